//! The code table, as an ARIA grid.

use crate::{
    Named,
    code::{
        Code, Position,
        lens::Lens,
        symbol::{Glyph, GlyphStyle},
    },
    explorer::{
        Action, Explorer,
        export::{Export, TableFormat},
        settings::{Drawer, Layout, Panel},
        view::{
            picker,
            table::{self, Cell, label_or_dash},
        },
    },
    web::{
        dom::*,
        memo::{Part, memo},
        ui::{self, Ui, glyph, panel, press, setter},
    },
    words::counted,
};
use yew::Html;

pub fn view(ui: &Ui) -> Html {
    let (cells, settings) = (ui.explorer.cells(ui.code), &ui.explorer.settings);
    let header = nodes![
        ui.choice("Why the table is as it is", "lens", ("none", "Why this layout?"), &ui::names::<Lens>()),
        ui.toggle("Options", Drawer::TableOptions),
    ];
    let shifted = if ui.code == settings.coding.code { "" } else { "In force at the chosen byte: " };
    let corners = if cells.iter().any(|cell| cell.has_option) {
        "A corner marks a position with options. "
    } else {
        ""
    };
    let source = format!(
        "{shifted}{}. {corners}{}",
        picker::registration(ui.code),
        ui.code.secondary_source().unwrap_or_default()
    );
    let body = nodes![
        ui.drawer(Drawer::TableOptions, options),
        lens_note(ui),
        comparison(ui, &cells),
        grid(ui, &cells),
        p("caption", &table::caption(&ui.code.character(settings.select))),
        differences(ui, &cells),
        element("ul", "legend", nodes![memo(0, Part::Legend(ui.code))]),
        p("source", &source),
    ];
    panel("table", ui.code.title(), header, body)
}

pub fn legend(code: Code) -> Html {
    let mut items = Vec::new();
    for character in table::legend(code) {
        let swatch = span(&format!("swatch {}", character.class.name()), "");
        items.push(element("li", "", nodes![swatch, text(character.class_name())]));
    }
    fragment(items)
}

fn options(ui: &Ui) -> Vec<Html> {
    let download = |format: TableFormat| {
        ui.button("", &format.to_string().to_uppercase(), Action::Download(Export::Table(format)))
    };
    nodes![
        ui::row("Arrange as", nodes![ui.choice("Arrange as", "layout", ("", ""), &ui::names::<Layout>())]),
        ui::row(
            "Controls as",
            nodes![ui.choice("Controls as", "glyphs", ("", ""), &ui::names::<GlyphStyle>())]
        ),
        ui::row(
            "Download",
            nodes![download(TableFormat::Svg), download(TableFormat::Csv), download(TableFormat::Json)],
        ),
    ]
}

fn lens_note(ui: &Ui) -> Html {
    let settings = &ui.explorer.settings;
    let Some(lens) = settings.lens else { return Html::default() };
    let (explanation, clause) = lens.explanation();
    let mut note = nodes![element("p", "", nodes![text(explanation), span("clause", clause)])];
    if lens == Lens::Collating {
        let field = |label, name| ui.input("text", label, &ui.get(name), setter(name));
        note.push(div("row", nodes![field("First string", "first"), field("Second string", "second")]));
        note.push(p("", &settings.collation(ui.code).0));
    }
    div("note", note)
}

fn grid(ui: &Ui, cells: &[Cell]) -> Html {
    let settings = &ui.explorer.settings;
    let is_list = settings.layout == Layout::List;
    let (head, rows) = if is_list { list(cells) } else { columns(cells, settings.layout.rows().into()) };
    let grid = element("table", "grid", nodes![element("thead", "", head), element("tbody", "", rows)]);
    let mut grid = with(grid, &[("role", "grid"), ("aria-label", ui.code.title())]);
    grid = ui.store.on(
        ListenerKind::onkeydown,
        grid,
        Box::new(|store, event| press(store, event, &Explorer::table_key)),
    );
    grid = ui.store.on(
        ListenerKind::onclick,
        grid,
        Box::new(|_, event| Position::parse(&closest(event, "data-position")?.1).map(Action::SelectCell)),
    );
    if settings.panels.contains(Panel::Stream) {
        grid = ui.store.on(
            ListenerKind::ondblclick,
            grid,
            Box::new(|_, event| closest(event, "data-position").map(|_| Action::Insert)),
        );
    }
    div(if is_list { "listing" } else { "" }, nodes![grid])
}

fn heading(scope: &str, text: &str) -> Html {
    with(leaf("th", "", text), &[("scope", scope)])
}

fn columns(cells: &[Cell], rows: usize) -> (Vec<Html>, Vec<Html>) {
    let mut body = Vec::new();
    for number in 0..rows {
        let cells = cells.iter().skip(number).step_by(rows).cloned().collect();
        body.push(memo(number, Part::TableRow(number, rows.ilog2() as usize, cells)));
    }
    (nodes![memo(0, Part::TableHead(rows))], body)
}

/// The high bits above each column. The low bits stand beside each row.
pub fn head(rows: usize) -> Html {
    let (low_bits, count, mut head) = (rows.ilog2() as usize, 128 / rows, Vec::new());
    for bit in (low_bits..7).rev() {
        let mut line = nodes![with(leaf("th", "", &format!("b{}", bit + 1)), &[("colspan", "2")])];
        for column in 0..count {
            line.push(leaf("td", "", if column >> (bit - low_bits) & 1 == 1 { "1" } else { "0" }));
        }
        head.push(element("tr", "bits", line));
    }
    let mut numbers = nodes![leaf("th", "bits", &format!("b{low_bits}…b1")), leaf("td", "", "")];
    for column in 0..count {
        // A column of 32 holds two of the standard's.
        let title =
            if count == 8 { format!("{column}") } else { format!("{}, {}", column * 2, column * 2 + 1) };
        numbers.push(heading("col", &title));
    }
    head.push(element("tr", "", numbers));
    fragment(head)
}

pub fn row(number: usize, bits: usize, cells: &[Cell]) -> Html {
    let mut line =
        nodes![leaf("td", "bits", &format!("{number:0bits$b}")), heading("row", &format!("{}", number % 16))];
    for each in cells {
        line.push(cell(each));
    }
    element("tr", "", line)
}

fn list(cells: &[Cell]) -> (Vec<Html>, Vec<Html>) {
    let (mut head, mut body) = (Vec::new(), Vec::new());
    for title in &["Dec", "Hex", "Oct", "Char", "Name"] {
        head.push(heading("col", title));
    }
    let number = |digits: String| leaf("td", "number", &digits);
    for (value, entry) in cells.iter().enumerate() {
        let line = nodes![
            number(format!("{value}")),
            number(format!("{value:02X}")),
            number(format!("{value:03o}")),
            cell(entry),
            leaf("td", "name", &entry.character.name()),
        ];
        body.push(element("tr", "", line));
    }
    (nodes![element("tr", "", head)], body)
}

fn cell(cell: &Cell) -> Html {
    let character = &cell.character;
    let mut class = format!("cell {}", character.class.name());
    let states = [
        (cell.is_lit == Some(true), " lit"),
        (cell.is_lit == Some(false), " unlit"),
        (cell.is_partner, " partner"),
        (cell.other.is_some(), " differs"),
        (cell.is_open, " open"),
        (cell.has_option, " optional"),
    ];
    for (holds, state) in &states {
        class += if *holds { state } else { "" };
    }
    let content = match (&cell.other, &cell.glyph) {
        (Some(other), _) => nodes![
            span(if character.symbol.is_some() { "graphic" } else { "letters" }, &label_or_dash(character)),
            text(" "),
            span("theirs", other),
        ],
        (_, Glyph::Drawn(_)) => nodes![glyph(&cell.glyph), span("letters", &character.label())],
        _ => nodes![glyph(&cell.glyph)],
    };
    let attributes = [
        ("role", "gridcell"),
        ("data-position", &format!("{}", character.position)),
        ("aria-label", &cell.spoken()),
        ("aria-selected", truth(cell.is_selected)),
        ("tabindex", if cell.is_selected { "0" } else { "-1" }),
    ];
    with(element("td", &class, content), &attributes)
}

fn comparison(ui: &Ui, cells: &[Cell]) -> Html {
    let Some(other) = ui.explorer.settings.compare else { return Html::default() };
    let count = counted(cells.iter().filter(|cell| cell.other.is_some()).count(), "position");
    let rest = format!(" differ in {count}, listed below the table. A dash means no character.");
    element(
        "p",
        "note comparison",
        nodes![text(ui.code.title()), text(" and "), span("theirs", other.title()), text(&rest)],
    )
}

fn differences(ui: &Ui, cells: &[Cell]) -> Html {
    let mut items = Vec::new();
    for cell in cells {
        let (ours, Some(theirs)) = (&cell.character, &cell.other) else { continue };
        let content = nodes![
            span("quiet", &format!("{}", ours.position)),
            span("", &label_or_dash(ours)),
            span("theirs", theirs),
        ];
        items.push(ui.action("chip", content, Action::SelectCell(ours.position)));
    }
    div("chips", items)
}
