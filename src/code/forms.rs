//! The ways a character is written in programs and typed at keyboards.

use super::{
    Code, Position,
    control::{self, *},
};

/// The HTML entities that are in everyday use.
pub const ENTITIES: [(&str, char); 5] =
    [("amp", '&'), ("lt", '<'), ("gt", '>'), ("quot", '"'), ("apos", '\'')];

/// Each form's label and text. Forms that do not apply to the character are left out.
pub fn forms(code: Code, position: Position) -> Vec<(&'static str, String)> {
    let value = position.value();
    let mut forms = vec![
        ("Position", format!("{position}")),
        ("Decimal", format!("{value}")),
        ("Hex", format!("0x{value:02X}")),
        ("Octal", format!("0o{value:03o}")),
        ("Binary", format!("{value:07b}")),
    ];
    let unicode = code.unicode(position);
    if let Some(symbol) = unicode {
        forms.push(("Unicode", format!("U+{:04X}", u32::from(symbol))));
    }
    if let Some(key) = control::ctrl_key(value) {
        forms.push(("Caret", format!("^{key}")));
        forms.push(("Keys", format!("Ctrl-{key}")));
    }
    forms.push(("C escape", c_escape(value)));
    if let Some(symbol) = unicode {
        let entity = ENTITIES.iter().find(|entity| entity.1 == symbol);
        forms.push((
            "HTML",
            entity.map_or(format!("&#{};", u32::from(symbol)), |entity| format!("&{};", entity.0)),
        ));
    }
    forms
}

fn c_escape(value: u8) -> String {
    match (value, C_ESCAPES.iter().find(|escape| escape.1 == value)) {
        (_, Some(&(letter, _))) | (letter @ (b'\\' | b'\'' | b'"'), _) => format!("\\{}", char::from(letter)),
        (NUL, _) => "\\0".into(),
        _ => format!("\\x{value:02X}"),
    }
}

/// How to type a control, and why that key gives it.
pub fn how_to_type(position: Position) -> Option<String> {
    let value = position.value();
    let key = control::ctrl_key(value)?;
    let own_key = match value {
        BS => ", or Backspace on some systems",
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
