//! Backslash escapes, as in the string literals of C, Python, JSON and the shell.

use super::{Format, Notation, Output, append, fault, is_blank};
use crate::{
    Error,
    code::control::{self, ESC},
    digits,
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

fn read(text: &str, output: &mut Output) -> Result<(), Error> {
    for mut rest in literals(text).unwrap_or_else(|| vec![text]) {
        while let Some(backslash) = rest.find('\\') {
            let plain = &rest.as_bytes()[..backslash];
            output.push(plain, plain);
            rest = &rest[backslash..];
            let start = output.bytes.len();
            let length = escape(&rest[1..], &mut output.bytes).ok_or_else(|| {
                let shown = rest.char_indices().nth(2).map_or(rest, |(end, _)| &rest[..end]);
                fault(text, shown, "does not start a whole escape. Write \\\\ for a backslash.")
            })?;
            output.map(start..output.bytes.len(), &rest.as_bytes()[..=length]);
            rest = &rest[1 + length..];
        }
        output.push(rest.as_bytes(), rest.as_bytes());
    }
    Ok(())
}

/// The value and length of up to `most` digits.
fn leading_digits(text: &str, radix: u32, most: usize) -> Option<(u32, usize)> {
    let length = text.chars().take(most).take_while(|digit| digit.is_digit(radix)).count();
    Some((digits::parse(&text[..length], radix)?, length))
}

/// Appends the bytes of what follows a backslash, and gives its length.
fn escape(text: &str, bytes: &mut Vec<u8>) -> Option<usize> {
    let (value, length) = match *text.as_bytes().first()? {
        b'x' => leading_digits(&text[1..], 16, 2).map(|(value, length)| (value, length + 1))?,
        b'0'..=b'7' => leading_digits(text, 8, 3)?,
        b'e' | b'E' => (ESC.into(), 1),
        letter @ (b'\\' | b'\'' | b'"' | b'?' | b'/') => (letter.into(), 1),
        b'u' | b'U' => {
            let (symbol, length) = unicode(text)?;
            bytes.extend_from_slice(symbol.encode_utf8(&mut [0; 4]).as_bytes());
            return Some(length);
        }
        letter => (control::by_c_escape_letter(letter)?.into(), 1),
    };
    bytes.push(value.try_into().ok()?);
    Some(length)
}

/// The character of `u00E9`, `u{E9}`, `U000000E9` or a pair of surrogates, and the length of that text.
fn unicode(text: &str) -> Option<(char, usize)> {
    if let Some(braced) = text.strip_prefix("u{") {
        let (value, length) = leading_digits(braced, 16, 6)?;
        return braced[length..].starts_with('}').then_some((char::from_u32(value)?, length + "u{}".len()));
    }
    if let Some(long) = text.strip_prefix('U') {
        return Some((char::from_u32(digits::parse(long.get(..8)?, 16)?)?, "U000000E9".len()));
    }
    let unit = |text: &str| digits::parse::<u16>(text.strip_prefix('u')?.get(..4)?, 16);
    let first = unit(text)?;
    let second = text["u00E9".len()..].strip_prefix('\\').and_then(unit);
    let symbol = char::decode_utf16([first].into_iter().chain(second)).next()?.ok()?;
    Some((symbol, symbol.len_utf16() * "\\u00E9".len() - 1))
}

fn write(bytes: &[u8]) -> Result<String, Error> {
    let mut text = String::new();
    for (offset, &byte) in bytes.iter().enumerate() {
        match (byte, control::c_escape_letter(byte)) {
            (_, Some(letter)) => text.extend(['\\', letter]),
            (b'\\' | b'"' | b'\'', _) => text.extend(['\\', byte.into()]),
            (b' '..=b'~', _) => text.push(byte.into()),
            // C would take a following hex digit into a \x escape.
            _ if bytes.get(offset + 1).is_some_and(u8::is_ascii_hexdigit) => append!(text, "\\{byte:03o}"),
            _ => append!(text, "\\x{byte:02X}"),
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
