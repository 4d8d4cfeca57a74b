//! The table, the bytes and the page as files.

mod page;
mod table;

pub use table::{TableFormat, table};

use super::Explorer;
use crate::{
    Error, Named,
    code::symbol::Symbol,
    device::render_stream,
    notation::{self, Format},
    stream::encode,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    Table(TableFormat),
    /// The exact bytes.
    Bytes,
    Notation(Format),
    CleanText,
    PageSvg,
    /// The bytes of the text in the converter.
    Converted,
}

impl Explorer {
    /// The name and contents of a file.
    pub(super) fn export(&self, what: Export) -> Result<(String, Vec<u8>), Error> {
        let (capture, code) = (&self.capture, self.code_in_force(self.step().as_ref()));
        let (name, text) = match what {
            Export::Table(format) => {
                (format!("code-table.{format}"), table(code, self.settings.glyphs, format))
            }
            Export::Bytes => return Ok(("stream.bin".into(), capture.bytes().to_vec())),
            Export::Converted => return Ok(("converted.bin".into(), self.converted()?)),
            Export::Notation(format) => {
                (format!("stream-{}.txt", format.name()), notation::write(capture.bytes(), format)?)
            }
            Export::CleanText => {
                ("page.txt".into(), render_stream(capture.stream(), capture.setup())? + "\n")
            }
            Export::PageSvg => ("page.svg".into(), page::svg(self)?),
        };
        Ok((name, text.into_bytes()))
    }

    /// The text in the converter, in the present code.
    pub fn converted(&self) -> Result<Vec<u8>, Error> {
        encode(&self.settings.convert, &self.settings.coding, self.settings.fallback)
    }
}

/// Text that stays text in an element or a quoted attribute, in HTML and in XML.
pub fn escaped(text: &str) -> String {
    let mut safe = String::new();
    for symbol in text.chars() {
        match symbol {
            '&' => safe.push_str("&amp;"),
            '<' => safe.push_str("&lt;"),
            '>' => safe.push_str("&gt;"),
            '"' => safe.push_str("&quot;"),
            '\n' => safe.push_str("&#10;"),
            // XML has no way to write these two.
            '\u{FFFE}' | '\u{FFFF}' => safe.push(char::REPLACEMENT_CHARACTER),
            _ => safe.push(symbol),
        }
    }
    safe
}

const FONT: &str = "font-family=\"'DejaVu Sans Mono',Menlo,Consolas,monospace\"";

/// A control's symbol as a nested SVG of this size.
fn symbol_svg(symbol: &Symbol, x: usize, y: usize, size: usize) -> String {
    format!(
        "<svg class=\"symbol\" x=\"{x}\" y=\"{y}\" width=\"{size}\" height=\"{size}\" viewBox=\"0 0 100 100\" aria-hidden=\"true\">\
         <path d=\"{}\" fill=\"none\" stroke=\"currentColor\" stroke-width=\"7\" stroke-linecap=\"round\" stroke-linejoin=\"round\"/>\
         <path d=\"{}\" fill=\"currentColor\"/></svg>",
        symbol.stroke, symbol.fill
    )
}

fn svg_document(width: usize, height: usize, paper: &str, ink: &str, body: &str) -> String {
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         {FONT} font-size=\"15\" color=\"{ink}\" fill=\"currentColor\" xml:space=\"preserve\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"{paper}\"/>\n{body}</svg>\n"
    )
}
