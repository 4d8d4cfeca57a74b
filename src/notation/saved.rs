//! Files that are not the capture itself, but text saved from an editor or terminal.

use super::{Format, SAMPLE, detect, read};
use crate::{Error, ErrorKind, words::Named};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Encoding {
    Plain,
    Utf8WithMark,
    Utf16 { big_endian: bool },
}

/// Another way to read a file than as its exact bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Saved {
    encoding: Encoding,
    format: Format,
}

impl Saved {
    /// How a file seems to have been saved, if not as exact bytes.
    pub(crate) fn recognise(bytes: &[u8]) -> Option<Self> {
        let head = &bytes[..bytes.len().min(SAMPLE * 4)];
        let is_utf16 = |high: usize| {
            let latin = head.chunks_exact(2).filter(|unit| unit[high] == 0 && unit[1 - high] != 0).count();
            head.len() >= 6 && latin * 20 >= head.len() * 9
        };
        let encoding = match head {
            [0xEF, 0xBB, 0xBF, ..] => Encoding::Utf8WithMark,
            [0xFF, 0xFE, ..] => Encoding::Utf16 { big_endian: false },
            [0xFE, 0xFF, ..] => Encoding::Utf16 { big_endian: true },
            _ if is_utf16(1) => Encoding::Utf16 { big_endian: false },
            _ if is_utf16(0) => Encoding::Utf16 { big_endian: true },
            _ => Encoding::Plain,
        };
        let format = detect(&encoding.text(head));
        (encoding != Encoding::Plain || format != Format::Text).then_some(Self { encoding, format })
    }

    pub(crate) fn is_utf16(self) -> bool {
        matches!(self.encoding, Encoding::Utf16 { .. })
    }

    pub(crate) fn is_numeric(self) -> bool {
        !matches!(self.format, Format::Text | Format::Names | Format::Escapes | Format::Caret)
    }

    /// What the file looks like, such as "hex dump in UTF-16".
    pub(crate) fn description(self) -> String {
        let suffix = match self.encoding {
            Encoding::Plain => "",
            Encoding::Utf8WithMark => " after a byte-order mark",
            Encoding::Utf16 { .. } => " in UTF-16",
        };
        format!("{}{suffix}", self.format.label())
    }

    /// The bytes that the file stands for.
    pub(crate) fn read(self, bytes: &[u8]) -> Result<Vec<u8>, Error> {
        if self.is_utf16() && bytes.len() % 2 == 1 {
            let last = bytes.len() - 1;
            let message = format!("The byte at offset {last} is half of a UTF-16 character.");
            return Err(Error::at(ErrorKind::Notation, last..last + 1, message));
        }
        match (self.encoding, self.format) {
            (Encoding::Utf8WithMark, Format::Text) => Ok(bytes.get(3..).unwrap_or_default().to_vec()),
            _ => Ok(read(&self.encoding.text(bytes), Some(self.format))?.bytes),
        }
    }
}

impl Encoding {
    /// The text without its byte-order mark. What is not UTF-8 is taken as Latin-1.
    fn text(self, bytes: &[u8]) -> String {
        let mut text = String::new();
        if let Self::Utf16 { big_endian } = self {
            let high = usize::from(!big_endian);
            let units = bytes.chunks_exact(2).map(|unit| u16::from_be_bytes([unit[high], unit[1 - high]]));
            text.extend(char::decode_utf16(units).map(|unit| unit.unwrap_or(char::REPLACEMENT_CHARACTER)));
        } else {
            for chunk in bytes.utf8_chunks() {
                text.push_str(chunk.valid());
                text.extend(chunk.invalid().iter().copied().map(char::from));
            }
        }
        if text.starts_with('\u{FEFF}') {
            text.remove(0);
        }
        text
    }
}
