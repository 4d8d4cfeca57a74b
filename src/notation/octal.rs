//! Octal values, one for each byte.

use super::{
    Notation, Output, append, is_textual,
    list::{Items, byte, write_list},
};
use crate::Error;

pub const NOTATION: Notation = Notation { read, write, recognise, width: 4 };

fn read(text: &str, output: &mut Output) -> Result<(), Error> {
    Items::read(text, output, |item, bytes| {
        bytes.push(byte(item, "0o", 8).ok_or("is not an octal number from 0 to 377.")?);
        Ok(())
    })
}

fn write(bytes: &[u8]) -> Result<String, Error> {
    Ok(write_list(bytes, 16, |text, byte| append!(text, "{byte:03o}")))
}

fn recognise(text: &str) -> bool {
    let list = Items::of(text);
    let Some(bytes) = list.clone().map(|item| byte(item, "0o", 8)).collect::<Option<Vec<u8>>>() else {
        return false;
    };
    let prefixed = !bytes.is_empty() && list.clone().all(|item| item.starts_with("0o"));
    prefixed || (bytes.len() > 2 && list.clone().all(|item| item.len() == 3) && is_textual(&bytes))
}
