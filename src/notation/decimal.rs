//! Decimal values, one for each byte.

use super::{
    Notation, Output, append, is_textual,
    list::{Items, byte, write_list},
};
use crate::{Error, code::control::STX};

pub const NOTATION: Notation = Notation { read, write, recognise, width: 4 };

/// Java prints bytes with a sign.
fn value(item: &str) -> Option<u8> {
    if item.starts_with('-') { item.parse().ok().map(i8::cast_unsigned) } else { byte(item, "#", 10) }
}

fn read(text: &str, output: &mut Output) -> Result<(), Error> {
    Items::read(text, output, |item, bytes| {
        bytes.push(
            value(item).ok_or("is not a decimal number from 0 to 255, or from -128 if it has a sign.")?,
        );
        Ok(())
    })
}

fn write(bytes: &[u8]) -> Result<String, Error> {
    Ok(write_list(bytes, 16, |text, byte| append!(text, "{byte}")))
}

fn recognise(text: &str) -> bool {
    let list = Items::of(text);
    let Some(bytes) = list.clone().map(value).collect::<Option<Vec<u8>>>() else { return false };
    let is_padded = list.clone().any(|item| item.len() > 1 && item.starts_with('0'));
    let is_framed =
        bytes.is_ascii() && bytes.iter().any(u8::is_ascii_alphanumeric) && matches!(*bytes, [..=STX, ..]);
    let enough = if list.is_array { 2 } else { 3 };
    !is_padded && !text.contains([':', '-']) && bytes.len() >= enough && (is_textual(&bytes) || is_framed)
}
