//! Plain text, whose bytes are its UTF-8.

use super::{Notation, Output};
use crate::{Error, ErrorKind};

pub const NOTATION: Notation = Notation { read, write, recognise: |_| true, width: 1 };

fn read(text: &str, output: &mut Output) -> Result<(), Error> {
    output.push(text.as_bytes(), text.as_bytes());
    Ok(())
}

fn write(bytes: &[u8]) -> Result<String, Error> {
    str::from_utf8(bytes).map(String::from).map_err(|error| {
        let offset = error.valid_up_to();
        let byte = bytes[offset];
        let message = format!(
            "Byte 0x{byte:02X} at offset {offset} cannot be written as plain text. Use hex or names."
        );
        Error::at(ErrorKind::Notation, offset..offset + 1, message)
    })
}
