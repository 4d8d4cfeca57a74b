//! The ways a character is written in programs and typed at keyboards.

use super::{
    Code, Position,
    control::{self, *},
    graphic_names::code_point,
};

/// The HTML entities that are in everyday use.
pub const ENTITIES: [(&str, char); 5] =
    [("amp", '&'), ("lt", '<'), ("gt", '>'), ("quot", '"'), ("apos", '\'')];

/// A way to write or type a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::VariantArray)]
#[allow(missing_docs, reason = "each is named as the page shows it")]
pub enum Form {
    Decimal,
    Hex,
    Octal,
    Position,
    Keys,
    Caret,
    #[strum(to_string = "C escape")]
    CEscape,
    Unicode,
    #[strum(to_string = "HTML")]
    Html,
    Binary,
}

impl Form {
    /// The character at a position in this form, if the form applies to it.
    pub fn of(self, code: Code, position: Position) -> Option<String> {
        let value = position.value();
        match self {
            Self::Decimal => Some(value.to_string()),
            Self::Hex => Some(format!("0x{value:02X}")),
            Self::Octal => Some(format!("0o{value:03o}")),
            Self::Position => Some(position.to_string()),
            Self::Keys => control::ctrl_key(value).map(|key| format!("Ctrl-{key}")),
            Self::Caret => control::ctrl_key(value).map(|key| format!("^{key}")),
            Self::CEscape => Some(c_escape(value)),
            Self::Unicode => code.unicode(position).map(code_point),
            Self::Html => code.unicode(position).map(html_reference),
            Self::Binary => Some(format!("{value:07b}")),
        }
    }
}

fn c_escape(value: u8) -> String {
    match (value, control::c_escape_letter(value)) {
        (_, Some(letter)) => format!("\\{letter}"),
        (b'\\' | b'\'' | b'"', _) => format!("\\{}", char::from(value)),
        (NUL, _) => "\\0".into(),
        _ => format!("\\x{value:02X}"),
    }
}

fn html_reference(symbol: char) -> String {
    match ENTITIES.into_iter().find(|&(_, named)| named == symbol) {
        Some((name, _)) => format!("&{name};"),
        None => format!("&#{};", u32::from(symbol)),
    }
}

/// How to type a control, and why that key gives it.
pub fn how_to_type(position: Position) -> Option<String> {
    let value = position.value();
    let key = control::ctrl_key(value)?;
    let own_key = match value {
        BS => ", or sometimes Backspace",
        HT => ", or Tab",
        CR => ", or Enter",
        ESC => ", or Esc",
        DEL => return Some("Type Backspace on most systems. The form ^? is ? with b7 flipped.".into()),
        _ => "",
    };
    Some(format!(
        "Type Ctrl-{key}{own_key}: Ctrl clears b7, so {key} at {} becomes {position}.",
        position.flip(7)
    ))
}
