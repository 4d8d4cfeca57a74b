//! Base64 in either alphabet of RFC 4648, with or without padding and line breaks.
//!
//! The base64 crate would add 3 kB to the download, for speed that is not needed here.

use super::{Notation, Reading, fault, is_blank, is_textual};
use crate::Error;

pub const NOTATION: Notation = Notation { read, write, recognise, width: 2 };

const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

fn write(bytes: &[u8]) -> Result<String, Error> {
    let mut text = String::new();
    for group in bytes.chunks(3) {
        let bits =
            group.iter().fold(0, |bits, &byte| bits << 8 | usize::from(byte)) << (8 * (3 - group.len()));
        for place in 0..4 {
            text.push(if place <= group.len() {
                DIGITS[bits >> (18 - 6 * place) & 0x3F].into()
            } else {
                '='
            });
        }
    }
    Ok(text)
}

fn decode(text: &str) -> Result<Vec<u8>, Error> {
    let (mut bytes, mut bits, mut count, mut last) = (Vec::new(), 0u32, 0, "");
    for (offset, symbol) in text.char_indices().filter(|(_, symbol)| !is_blank(*symbol)) {
        let follows_padding = last == "=";
        last = &text[offset..offset + symbol.len_utf8()];
        let value = match symbol {
            '=' => continue,
            _ if follows_padding => return Err(fault(text, last, "comes after the padding of base64.")),
            'A'..='Z' => symbol as u8 - b'A',
            'a'..='z' => symbol as u8 - b'a' + 26,
            '0'..='9' => symbol as u8 - b'0' + 52,
            '+' | '-' => 62,
            '/' | '_' => 63,
            _ => return Err(fault(text, last, "is not a base64 digit.")),
        };
        (bits, count) = (bits << 6 | u32::from(value), count + 6);
        if count >= 8 {
            count -= 8;
            bytes.push((bits >> count) as u8);
            bits &= (1 << count) - 1;
        }
    }
    if count == 6 || bits != 0 {
        Err(fault(text, last, "ends the base64 in the middle of a byte."))
    } else {
        Ok(bytes)
    }
}

fn read(text: &str, reading: &mut Reading) -> Result<(), Error> {
    reading.bytes = decode(text)?;
    Ok(())
}

/// Nearly every word is valid base64, so only a long or padded one that gives text is assumed.
fn recognise(text: &str) -> bool {
    let text = text.trim_matches(is_blank);
    let enough = if text.ends_with('=') { 8 } else { 16 };
    text.len() >= enough && !text.contains(' ') && decode(text).is_ok_and(|bytes| is_textual(&bytes))
}
