//! The code table as SVG, CSV, JSON or HTML.

use super::{escaped, svg_document, symbol_svg};
use crate::{
    code::{
        Character, Code, Position,
        symbol::{Glyph, Glyphs},
    },
    words::{Named, named_enum},
};

named_enum! {
    pub enum TableFormat {
        Svg = ("svg", "SVG"),
        Csv = ("csv", "CSV"),
        Json = ("json", "JSON"),
        Html = ("html", "HTML"),
    }
}

pub fn table(code: Code, glyphs: Glyphs, format: TableFormat) -> String {
    let characters: Vec<Character> = Position::all().map(|position| code.character(position)).collect();
    match format {
        TableFormat::Svg => svg(code, &characters, glyphs),
        TableFormat::Csv => csv(&characters),
        TableFormat::Json => json(code, &characters),
        TableFormat::Html => html(code, &characters, glyphs),
    }
}

/// Column and row stand apart, and numbers have prefixes, so that a spreadsheet makes no dates of them.
fn csv(characters: &[Character]) -> String {
    let mut text = String::from("\u{FEFF}column,row,decimal,hex,octal,binary,character,name,class\r\n");
    for character in characters {
        let (position, label) = (character.position, character.label());
        let (column, row, value) = (position.column(), position.row(), position.value());
        // A leading apostrophe keeps a spreadsheet from taking the cell for a formula.
        let guard = if matches!(label.as_bytes(), [b'=' | b'+' | b'-' | b'@' | b'\'']) { "'" } else { "" };
        let (label, name) = (label.replace("\"", "\"\""), character.name());
        text += &format!(
            "{column},{row},{value},0x{value:02X},0o{value:03o},0b{value:07b},\"{guard}{label}\",\"{name}\",{}\r\n",
            character.class_name()
        );
    }
    text
}

fn json(code: Code, characters: &[Character]) -> String {
    let string = |text: &str| format!("\"{}\"", text.replace("\\", "\\\\").replace("\"", "\\\""));
    let entry = |character: &Character| {
        let names: Vec<String> = character.names().iter().map(|name| string(name)).collect();
        format!(
            "    {{\"value\": {}, \"position\": \"{}\", \"symbol\": {}, \"acronym\": {}, \"names\": [{}], \"class\": \"{}\"}}",
            character.position.value(),
            character.position,
            character.symbol.map_or("null".into(), |_| string(&character.label())),
            character.acronym.map_or("null".into(), string),
            names.join(", "),
            character.class.name(),
        )
    };
    let entries: Vec<String> = characters.iter().map(entry).collect();
    format!(
        "{{\n  \"code\": {},\n  \"characters\": [\n{}\n  ]\n}}\n",
        string(&code.id()),
        entries.join(",\n")
    )
}

fn svg(code: Code, characters: &[Character], glyphs: Glyphs) -> String {
    const LEFT: usize = 110;
    const TOP: usize = 80;
    const WIDTH: usize = 72;
    const HEIGHT: usize = 32;
    let text = |x: usize, y: usize, size: usize, text: &str| {
        format!(
            "<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\" text-anchor=\"middle\">{}</text>\n",
            escaped(text)
        )
    };
    let mut body = text(LEFT + 4 * WIDTH, 26, 15, code.title())
        + &text(60, 52, 11, "b7 b6 b5")
        + &text(40, 72, 11, "b4-b1");
    for character in characters {
        let (column, row) = (usize::from(character.position.column()), usize::from(character.position.row()));
        let (x, y) = (LEFT + column * WIDTH, TOP + row * HEIGHT);
        if row == 0 {
            body += &(text(x + WIDTH / 2, 52, 11, &format!("{column:03b}"))
                + &text(x + WIDTH / 2, 72, 15, &format!("{column}")));
        }
        if column == 0 {
            body += &(text(40, y + 20, 11, &format!("{row:04b}")) + &text(90, y + 21, 15, &format!("{row}")));
        }
        body += &format!(
            "<rect x=\"{x}\" y=\"{y}\" width=\"{WIDTH}\" height=\"{HEIGHT}\" fill=\"none\" stroke=\"#999\"/>"
        );
        body += &match Glyph::of(character, glyphs) {
            Glyph::Drawn(symbol) => {
                symbol_svg(symbol, x + 5, y + 7, 18) + &text(x + 46, y + 20, 12, &character.label())
            }
            Glyph::Graphic(symbol) => text(x + WIDTH / 2, y + 22, 17, &String::from(symbol)),
            Glyph::Letters(letters) => text(x + WIDTH / 2, y + 20, 12, &letters),
            Glyph::Empty => String::new(),
        };
    }
    svg_document(LEFT + 8 * WIDTH + 20, TOP + 16 * HEIGHT + 20, "#fff", "#111", &body)
}

/// With the structure and classes of the live table, so that one can take the other's place.
fn html(code: Code, characters: &[Character], glyphs: Glyphs) -> String {
    let mut text = format!("<table class=\"grid\" aria-label=\"{}\"><thead>", code.title());
    for bit in [7, 6, 5] {
        text += &format!("<tr class=\"bits\"><th colspan=\"2\">b{bit}</th>");
        (0..8).for_each(|column| text += &format!("<td>{}</td>", column >> (bit - 5) & 1));
        text += "</tr>";
    }
    text += "<tr><th class=\"bits\">b4…b1</th><td></td>";
    (0..8).for_each(|column| text += &format!("<th scope=\"col\">{column}</th>"));
    text += "</tr></thead><tbody>";
    for row in 0..16 {
        text += &format!("\n<tr><td class=\"bits\">{row:04b}</td><th scope=\"row\">{row}</th>");
        for character in characters.iter().skip(row).step_by(16) {
            let symbol = if let Glyph::Drawn(symbol) = Glyph::of(character, glyphs) {
                symbol_svg(symbol, 0, 0, 16)
            } else {
                String::new()
            };
            let class = if character.acronym.is_some() { "letters" } else { "graphic" };
            text += &format!(
                "<td class=\"cell {}\" title=\"{}\">{symbol}<span class=\"{class}\">{}</span></td>",
                character.class.name(),
                character.name(),
                escaped(&character.label())
            );
        }
        text += "</tr>";
    }
    text + "</tbody></table>"
}
