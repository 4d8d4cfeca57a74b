//! Base64 in either alphabet of RFC 4648, with or without padding and line breaks.

use super::{Notation, Reading, fault, is_blank, is_textual};
use crate::Error;
use base64::{
    Engine, alphabet,
    engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig},
};

pub const NOTATION: Notation =
    Notation { read, write: |bytes| Ok(ENGINE.encode(bytes)), recognise, width: 2 };

static ENGINE: GeneralPurpose = GeneralPurpose::new(
    &alphabet::STANDARD,
    GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent),
);

fn decode(text: &str) -> Result<Vec<u8>, Error> {
    let mut digits = Vec::with_capacity(text.len());
    let mut last = "";
    for (offset, symbol) in text.char_indices().filter(|(_, symbol)| !is_blank(*symbol)) {
        last = &text[offset..offset + symbol.len_utf8()];
        digits.push(match symbol {
            '=' => b'=',
            _ if digits.last() == Some(&b'=') => {
                return Err(fault(text, last, "comes after the padding of base64."));
            }
            '-' => b'+',
            '_' => b'/',
            'A'..='Z' | 'a'..='z' | '0'..='9' | '+' | '/' => symbol as u8,
            _ => return Err(fault(text, last, "is not a base64 digit.")),
        });
    }
    ENGINE.decode(digits).map_err(|_| fault(text, last, "ends the base64 in the middle of a byte."))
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
