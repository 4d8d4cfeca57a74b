//! Plain text, whose bytes are its UTF-8.

use crate::{Error, ErrorKind};

pub fn write(bytes: &[u8]) -> Result<String, Error> {
    str::from_utf8(bytes).map(String::from).map_err(|error| {
        let offset = error.valid_up_to();
        let byte = bytes[offset];
        let message =
            format!("Byte 0x{byte:02X} at offset {offset} cannot be written as text. Use hex or names.");
        Error::at(ErrorKind::Notation, offset..offset + 1, message)
    })
}
