//! Base64 in either alphabet of RFC 4648, with or without padding and line breaks.

use super::{Notation, Output, fault, is_blank, is_textual};
use crate::Error;
use base64::{
    Engine,
    engine::general_purpose::{STANDARD, STANDARD_NO_PAD},
};

pub const NOTATION: Notation = Notation { read, write, recognise, width: 2 };

fn write(bytes: &[u8]) -> Result<String, Error> {
    Ok(STANDARD.encode(bytes))
}

fn decode(text: &str) -> Result<Vec<u8>, Error> {
    let unpadded = text.trim_end_matches(|symbol| symbol == '=' || is_blank(symbol));
    let symbols = || unpadded.matches(|symbol| !is_blank(symbol));
    let is_digit = |symbol: char| symbol.is_ascii_alphanumeric() || "+/-_".contains(symbol);
    match symbols().find(|symbol| !symbol.starts_with(is_digit)) {
        Some(padding @ "=") => return Err(fault(text, padding, "is padding, but more base64 follows it.")),
        Some(other) => return Err(fault(text, other, "is not a base64 digit.")),
        None => {}
    }
    let digits = symbols().collect::<String>().replace('-', "+").replace('_', "/");
    STANDARD_NO_PAD.decode(digits).map_err(|_| {
        fault(text, symbols().next_back().unwrap_or(text), "ends the base64 in the middle of a byte.")
    })
}

fn read(text: &str, output: &mut Output) -> Result<(), Error> {
    output.push(&decode(text)?, text.as_bytes());
    Ok(())
}

/// Nearly every word is valid base64, so only a long or padded one that gives text is assumed.
fn recognise(text: &str) -> bool {
    let text = text.trim_matches(is_blank);
    let enough = if text.ends_with('=') { 8 } else { 16 };
    text.len() >= enough && !text.contains(' ') && decode(text).is_ok_and(|bytes| is_textual(&bytes))
}
