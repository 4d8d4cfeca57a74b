//! Decimal values, one for each byte.

use super::{
    Notation, Reading, is_textual,
    numerals::{Items, byte, push_decimal, write_list},
};
use crate::Error;

pub const NOTATION: Notation =
    Notation { read, write: |bytes| write_list(bytes, 16, &push_decimal), recognise, width: 4 };

/// Java prints bytes with a sign.
fn value(item: &str) -> Option<u8> {
    match item.strip_prefix('-') {
        Some(digits) => byte(digits, "", 10).filter(|&size| size <= 128).map(u8::wrapping_neg),
        None => byte(item, "#", 10),
    }
}

fn read(text: &str, reading: &mut Reading) -> Result<(), Error> {
    Items::read(text, reading, |item, bytes| {
        bytes.push(value(item).ok_or("is not a decimal number from 0 to 255.")?);
        Ok(())
    })
}

fn recognise(text: &str) -> bool {
    let list = Items::of(text);
    let Some(bytes) = list.clone().map(value).collect::<Option<Vec<u8>>>() else { return false };
    let padded = list.clone().any(|item| item.len() > 1 && item.starts_with('0'));
    let framed = bytes.is_ascii() && bytes.iter().any(u8::is_ascii_alphanumeric) && bytes.first() < Some(&3);
    let enough = if list.is_array { 2 } else { 3 };
    !padded && !text.contains([':', '-']) && bytes.len() >= enough && (is_textual(&bytes) || framed)
}
