//! The code table, as an ARIA grid.

use crate::{
    code::{
        Position,
        lens::Lens,
        symbol::{Glyph, Glyphs},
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
    web::ui::{self, Ui, collect, element, leaf, p, span, with},
    words::{Named, counted},
};
use yew::prelude::*;

pub fn view(ui: &Ui) -> Html {
    let cells = ui.explorer.cells(ui.code);
    let header = vec![
        ui.choice("Why the table is as it is", "lens", ("none", "Why this layout?"), Lens::NAMES),
        ui.toggle("Options", Drawer::Table),
    ];
    let legend = table::legend(&cells).into_iter().map(|character| {
        element(
            "li",
            "",
            vec![
                element("i", format!("swatch {}", character.class.name()), Vec::new()),
                ui::text(character.class_name()),
            ],
        )
    });
    let is_shifted = ui.code != ui.explorer.settings.coding.code;
    let source = format!(
        "{}{}. {}",
        if is_shifted { "In force at the chosen byte: " } else { "" },
        picker::registration(ui.code),
        ui.code.secondary_source().unwrap_or_default()
    );
    let body = vec![
        ui.drawer(Drawer::Table, options),
        ui.explorer.settings.lens.map(|lens| lens_note(ui, lens)).unwrap_or_default(),
        grid(ui, &cells),
        differences(ui, &cells),
        element("ul", "legend", collect(&mut { legend })),
        p("source", &source),
    ];
    ui::panel("table", ui.code.title(), header, body)
}

fn options(ui: &Ui) -> Vec<Html> {
    let download = |&format: &TableFormat| {
        ui.button("", format.label(), Action::Export { what: Export::Table(format), to_clipboard: false })
    };
    vec![
        ui::row("Arrange as", vec![ui.choice("Arrange as", "layout", ("", ""), Layout::NAMES)]),
        ui::row("Controls as", vec![ui.choice("Controls as", "glyphs", ("", ""), Glyphs::NAMES)]),
        ui::row("Download", collect(&mut TableFormat::ALL[..3].iter().map(download))),
    ]
}

fn lens_note(ui: &Ui, lens: Lens) -> Html {
    let ((explanation, clause), settings) = (lens.explanation(), &ui.explorer.settings);
    let strings = ui::when(lens == Lens::Collating, &|| {
        let field = |label, name| ui.input("text", label, &settings.get(name), ui::setter(name));
        ui::div(
            "",
            [
                ui::div("row", [field("First string", "first"), field("Second string", "second")]),
                p("", &settings.collation(ui.code).0),
            ],
        )
    });
    ui::div("note", [element("p", "", vec![ui::text(explanation), span("clause", clause)]), strings])
}

fn grid(ui: &Ui, cells: &[Cell]) -> Html {
    let layout = ui.explorer.settings.layout;
    let (head, rows) =
        if layout == Layout::List { list(cells) } else { columns(cells, layout.rows().into()) };
    let on_cell = |inserts: bool| {
        let store = ui.store.clone();
        Callback::from(move |event: MouseEvent| {
            let Some(position) =
                ui::closest(&event, "data-position").and_then(|cell| Position::parse(&cell.1))
            else {
                return;
            };
            store.dispatch(if inserts { Action::Insert } else { Action::SelectCell(position) });
        })
    };
    let store = ui.store.clone();
    let onkeydown = Callback::from(move |event| ui::press(&store, &event, &Explorer::table_key));
    let ondblclick = ui.explorer.settings.panels.has(Panel::Stream).then(|| on_cell(true));
    let grid = html! {
        <table role="grid" class="grid" onclick={on_cell(false)} {ondblclick} {onkeydown}>
            { element("thead", "", head) }{ element("tbody", "", rows) }
        </table>
    };
    ui::div(
        if layout == Layout::List { "listing" } else { "" },
        [with(grid, &[("aria-label", ui.code.title())])],
    )
}

fn heading(scope: &str, text: &str) -> Html {
    with(leaf("th", "", text), &[("scope", scope)])
}

/// The high bits above each column, and the low bits beside each row.
fn columns(cells: &[Cell], rows: usize) -> (Vec<Html>, Vec<Html>) {
    let (low_bits, count) = (rows.ilog2() as usize, cells.len() / rows);
    let mut head = Vec::new();
    for bit in (low_bits + 1..=7).rev() {
        let mut row = vec![with(leaf("th", "", &format!("b{bit}")), &[("colspan", "2")])];
        row.extend(
            (0..count).map(|column| {
                leaf("td", "", if column >> (bit - low_bits - 1) & 1 == 1 { "1" } else { "0" })
            }),
        );
        head.push(element("tr", "bits", row));
    }
    let mut numbers = vec![leaf("th", "bits", &format!("b{low_bits}…b1")), element("td", "", Vec::new())];
    numbers.extend((0..count).map(|column| heading("col", &format!("{column}"))));
    head.push(element("tr", "", numbers));
    let row = |row: usize| {
        let mut line =
            vec![leaf("td", "bits", &format!("{row:0low_bits$b}")), heading("row", &format!("{row}"))];
        line.extend((0..count).map(|column| cell(&cells[column * rows + row])));
        element("tr", "", line)
    };
    (head, collect(&mut (0..rows).map(row)))
}

fn list(cells: &[Cell]) -> (Vec<Html>, Vec<Html>) {
    let head =
        collect(&mut ["Dec", "Hex", "Oct", "Char", "Name"].into_iter().map(|title| heading("col", title)));
    let row = |entry: &Cell| {
        let value = entry.character.position.value();
        let numbers = [format!("{value}"), format!("{value:02X}"), format!("{value:03o}")];
        let mut line = collect(&mut numbers.iter().map(|number| leaf("td", "number", number)));
        line.extend([cell(entry), leaf("td", "name", &entry.character.name())]);
        element("tr", "", line)
    };
    (vec![element("tr", "", head)], collect(&mut cells.iter().map(row)))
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
    ];
    class.extend(states.iter().filter(|state| state.0).map(|state| state.1));
    let content = match (&cell.other, &cell.glyph) {
        (Some(other), _) => vec![
            span(if character.symbol.is_some() { "graphic" } else { "letters" }, &label_or_dash(character)),
            span("other", other),
        ],
        (_, Glyph::Drawn(_)) => vec![ui::glyph(&cell.glyph), span("letters", &character.label())],
        _ => vec![ui::glyph(&cell.glyph)],
    };
    let attributes = [
        ("role", "gridcell"),
        ("data-position", &character.position.to_string()),
        ("aria-label", &cell.spoken()),
        ("aria-selected", ui::truth(cell.is_selected)),
        ("tabindex", if cell.is_selected { "0" } else { "-1" }),
    ];
    with(element("td", class, content), &attributes)
}

fn differences(ui: &Ui, cells: &[Cell]) -> Html {
    let Some(other) = ui.explorer.settings.compare else { return Html::default() };
    let items = collect(&mut cells.iter().filter_map(|cell| {
        let (ours, theirs) = (&cell.character, cell.other.as_ref()?);
        let content = vec![
            span("quiet", &ours.position.to_string()),
            span("", &label_or_dash(ours)),
            span("other", theirs),
        ];
        Some(ui.action("chip", content, Action::SelectCell(ours.position)))
    }));
    let summary =
        format!("{} and {} differ in {}.", ui.code.title(), other.title(), counted(items.len(), "position"));
    let key = ui::when(!items.is_empty(), &|| span("other", other.title()));
    ui::div("differences", [element("p", "", vec![ui::text(&summary), key]), ui::div("chips", items)])
}
