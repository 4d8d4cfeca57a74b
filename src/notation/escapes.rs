//! Backslash escapes, as in the string literals of C, Python, JSON and the shell.

use super::{Format, Notation, Reading, fault, is_blank, push_digits};
use crate::{
    Error,
    code::control::{C_ESCAPES, ESC},
    words::number,
};

pub const NOTATION: Notation = Notation { read, write, recognise, width: 4 };

/// What may stand before the opening quotation mark.
const OPENERS: [&str; 8] = ["bytearray(b", "b", "B", "$", "u8", "printf ", "echo -e ", ""];

/// The contents of each quoted literal, if the text is nothing but literals.
fn literals(text: &str) -> Option<Vec<&str>> {
    let mut contents = Vec::new();
    let mut rest = text.trim_matches(is_blank);
    while !rest.is_empty() {
        let quoted = OPENERS
            .iter()
            .find_map(|opener| rest.strip_prefix(opener).filter(|rest| rest.starts_with(['"', '\''])))?;
        let bytes = quoted.as_bytes();
        let mut end = 1;
        while *bytes.get(end)? != bytes[0] {
            end += if bytes[end] == b'\\' { 2 } else { 1 };
        }
        contents.push(&quoted[1..end]);
        rest = quoted[end + 1..].trim_start_matches(|c| is_blank(c) || matches!(c, ')' | ';' | '+'));
    }
    (!contents.is_empty()).then_some(contents)
}

fn read(text: &str, reading: &mut Reading) -> Result<(), Error> {
    for mut rest in literals(text).unwrap_or_else(|| vec![text]) {
        while let Some(backslash) = rest.find('\\') {
            reading.bytes.extend_from_slice(&rest.as_bytes()[..backslash]);
            rest = &rest[backslash..];
            let length = escape(&rest[1..], reading).ok_or_else(|| {
                let shown = rest.char_indices().nth(2).map_or(rest, |(end, _)| &rest[..end]);
                fault(text, shown, "does not start a whole escape. Write \\\\ for a backslash.")
            })?;
            rest = &rest[1 + length..];
        }
        reading.bytes.extend_from_slice(rest.as_bytes());
    }
    Ok(())
}

/// The value and length of up to `most` digits.
fn digits(text: &str, radix: u32, most: usize) -> Option<(u32, usize)> {
    let length = text.chars().take(most).take_while(|digit| digit.is_digit(radix)).count();
    Some((number(&text[..length], radix)?, length))
}

/// Reads what follows a backslash, and gives its length.
fn escape(text: &str, reading: &mut Reading) -> Option<usize> {
    let (value, length) = match *text.as_bytes().first()? {
        b'x' => digits(&text[1..], 16, 2).map(|(value, length)| (value, length + 1))?,
        b'0'..=b'7' => digits(text, 8, 3)?,
        b'e' | b'E' => (ESC.into(), 1),
        letter @ (b'\\' | b'\'' | b'"' | b'?' | b'/') => (letter.into(), 1),
        b'u' | b'U' => {
            let (symbol, length) = unicode(text)?;
            reading.push_char(symbol);
            return Some(length);
        }
        letter => (C_ESCAPES.iter().find(|escape| escape.0 == letter)?.1.into(), 1),
    };
    reading.bytes.push(value.try_into().ok()?);
    Some(length)
}

fn unicode(text: &str) -> Option<(char, usize)> {
    let exactly = |start: usize, count: usize| number(text.get(start..start + count)?, 16);
    let (value, length) = if let Some(braced) = text.strip_prefix("u{") {
        digits(braced, 16, 6)
            .filter(|&(_, length)| braced[length..].starts_with('}'))
            .map(|(value, length)| (value, length + 3))?
    } else if text.starts_with('U') {
        (exactly(1, 8)?, 9)
    } else {
        match (exactly(1, 4)?, text.get(5..7), exactly(7, 4)) {
            (high @ 0xD800..=0xDBFF, Some("\\u"), Some(low @ 0xDC00..=0xDFFF)) => {
                (0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00), 11)
            }
            (value, ..) => (value, 5),
        }
    };
    Some((char::from_u32(value)?, length))
}

fn write(bytes: &[u8]) -> Result<String, Error> {
    let mut text = String::new();
    for (offset, &byte) in bytes.iter().enumerate() {
        match (byte, C_ESCAPES.iter().find(|escape| escape.1 == byte)) {
            (_, Some(&(letter, _))) | (letter @ (b'\\' | b'"' | b'\''), _) => {
                text.extend(['\\', letter.into()])
            }
            (b' '..=b'~', _) => text.push(byte.into()),
            // C would take a following hex digit into a \x escape.
            _ if bytes.get(offset + 1).is_some_and(u8::is_ascii_hexdigit) => {
                text.push('\\');
                push_digits(&mut text, byte.into(), 8, 3);
            }
            _ => {
                text.push_str("\\x");
                push_digits(&mut text, byte.into(), 16, 2);
            }
        }
    }
    Ok(text)
}

fn recognise(text: &str) -> bool {
    let text = text.trim_matches(is_blank);
    let is_literal = literals(text).is_some();
    if is_literal && text.starts_with(['b', '$']) {
        return true;
    }
    let is_path = text.as_bytes().windows(3).enumerate().any(|(offset, window)| {
        let starts_word = offset == 0 || !text.as_bytes()[offset - 1].is_ascii_alphanumeric();
        starts_word && matches!(window, [b'A'..=b'Z' | b'a'..=b'z', b':', b'\\'])
    });
    let telling =
        ["\\x", "\\u00", "\\00", "\\01", "\\03", "\\e[", "\\r\\n"].iter().any(|sign| text.contains(sign));
    let ends_a_line = text.ends_with("\\n") || text.ends_with("\\r");
    // Several lines that hold escapes are source code, unless each is a literal.
    let likely =
        if is_literal { text.contains('\\') } else { (telling || ends_a_line) && !text.contains('\n') };
    likely && (!is_path || text.contains("\\\\")) && super::read(text, Some(Format::Escapes)).is_ok()
}
