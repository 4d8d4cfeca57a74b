//! Bytes as a literal to put in a program.

use super::append;
use crate::code::control::{CR, HT, LF};

/// `escape` writes each byte that is not in `plain`, and has no escape common to all these languages.
fn string(bytes: &[u8], plain: impl Fn(u8) -> bool, escape: impl Fn(&mut String, u8)) -> String {
    let mut text = String::new();
    for &byte in bytes {
        match byte {
            HT => text.push_str("\\t"),
            LF => text.push_str("\\n"),
            CR => text.push_str("\\r"),
            b'\\' => text.push_str("\\\\"),
            b' '..=b'~' if plain(byte) => text.push(byte.into()),
            _ => escape(&mut text, byte),
        }
    }
    text
}

fn in_octal(text: &mut String, byte: u8) {
    append!(text, "\\{byte:03o}");
}

/// Python and Rust spell it alike.
pub fn byte_string(bytes: &[u8]) -> String {
    format!("b\"{}\"", string(bytes, |byte| byte != b'"', |text, byte| append!(text, "\\x{byte:02x}")))
}

/// C would take a following hex digit into a `\x` escape, and `??` for the start of a trigraph.
pub fn c_string(bytes: &[u8]) -> String {
    format!(
        "\"{}\"",
        string(bytes, |byte| byte != b'"', in_octal).replace("??", "?\\?").replace("??", "?\\?")
    )
}

/// One character for each byte, as `Encoding.Latin1` would make of it.
pub fn csharp_string(bytes: &[u8]) -> String {
    format!("\"{}\"", string(bytes, |byte| byte != b'"', |text, byte| append!(text, "\\x{byte:04X}")))
}

pub fn typed_array(bytes: &[u8]) -> String {
    let mut items = String::new();
    bytes.iter().for_each(|byte| append!(items, "0x{byte:02X}, "));
    format!("new Uint8Array([{}])", items.trim_end_matches([',', ' ']))
}

/// Only octal is in POSIX. A format that starts with a hyphen would be taken for an option.
pub fn printf_command(bytes: &[u8]) -> String {
    let format = string(bytes, |byte| !b"'%".contains(&byte), in_octal);
    match format.strip_prefix('-') {
        Some(rest) => format!("printf '\\055{rest}'"),
        None => format!("printf '{format}'"),
    }
}
