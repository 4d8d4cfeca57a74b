//! Files that are not the capture itself, but text saved from an editor or terminal.

use super::{Log, Notation, detect, guess::SAMPLE, read_log, slices::BYTE_ORDER_MARK};
use crate::{Error, ErrorKind, Named};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TextEncoding {
    /// UTF-8, and Latin-1 where it is not.
    Unmarked,
    Utf8WithMark,
    Utf16Le,
    Utf16Be,
}

/// Another way to read a file than as its exact bytes. It prints as, say, "hex dump in UTF-16".
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SavedForm {
    pub encoding: TextEncoding,
    notation: Notation,
}

impl SavedForm {
    /// How a file seems to have been saved, if not as exact bytes.
    pub fn recognise(bytes: &[u8]) -> Option<Self> {
        let head = &bytes[..bytes.len().min(2 * SAMPLE + size_of::<char>())];
        let encoding = TextEncoding::of(head);
        let (text, _) = encoding.text(head);
        let notation = detect(&text);
        (encoding != TextEncoding::Unmarked || notation != Notation::Text)
            .then_some(Self { encoding, notation })
    }

    pub fn is_numeric(self) -> bool {
        self.notation.is_numeric()
    }

    /// The text of the file, unless that is plain text.
    pub fn written(self, bytes: &[u8]) -> Result<Option<String>, Error> {
        (self.notation != Notation::Text).then(|| self.text(bytes)).transpose()
    }

    fn text(self, bytes: &[u8]) -> Result<String, Error> {
        match self.encoding.text(bytes) {
            (text, None) => Ok(text),
            (_, Some(offset)) => {
                let message = format!("The byte at offset {offset} is half of a UTF-16 character.");
                Err(Error::at(ErrorKind::Notation, offset..offset + 1, message))
            }
        }
    }

    /// The bytes that the file stands for.
    pub fn read(self, bytes: &[u8]) -> Result<Vec<u8>, Error> {
        match (self.encoding, self.notation) {
            (TextEncoding::Utf8WithMark, Notation::Text) => {
                Ok(bytes.get(BYTE_ORDER_MARK.len_utf8()..).unwrap_or_default().to_vec())
            }
            (_, Notation::Text) => Ok(self.text(bytes)?.into_bytes()),
            _ => Ok(read_log(&self.text(bytes)?, None, &Log::Auto)?.bytes),
        }
    }
}

impl fmt::Display for SavedForm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let suffix = match self.encoding {
            TextEncoding::Unmarked => "",
            TextEncoding::Utf8WithMark => " after a byte-order mark",
            TextEncoding::Utf16Le | TextEncoding::Utf16Be => " in UTF-16",
        };
        write!(f, "{}{suffix}", self.notation.label())
    }
}

impl TextEncoding {
    fn of(head: &[u8]) -> Self {
        let pairs = head.as_chunks::<2>().0;
        // Without a mark, UTF-16 shows by nine characters in ten being Latin-1.
        let is_mostly = |is_latin: fn(&&[u8; 2]) -> bool| {
            pairs.len() >= 3 && pairs.iter().filter(is_latin).count() * 10 >= pairs.len() * 9
        };
        match head {
            [0xEF, 0xBB, 0xBF, ..] => Self::Utf8WithMark,
            [0xFF, 0xFE, ..] => Self::Utf16Le,
            [0xFE, 0xFF, ..] => Self::Utf16Be,
            _ if is_mostly(|pair| matches!(pair, [1..=u8::MAX, 0])) => Self::Utf16Le,
            _ if is_mostly(|pair| matches!(pair, [0, 1..=u8::MAX])) => Self::Utf16Be,
            _ => Self::Unmarked,
        }
    }

    /// The text without its byte-order mark, up to any half of a character, and the offset of that.
    fn text(self, bytes: &[u8]) -> (String, Option<usize>) {
        let (mut text, fault) = match self {
            Self::Utf16Le => from_utf16(bytes, u16::from_le_bytes),
            Self::Utf16Be => from_utf16(bytes, u16::from_be_bytes),
            Self::Unmarked | Self::Utf8WithMark => {
                let chunks = bytes.utf8_chunks();
                let symbols = chunks.flat_map(|chunk| {
                    chunk.valid().chars().chain(chunk.invalid().iter().copied().map(char::from))
                });
                (symbols.collect(), None)
            }
        };
        if text.starts_with(BYTE_ORDER_MARK) {
            text.remove(0);
        }
        (text, fault)
    }
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> (String, Option<usize>) {
    let units = bytes.as_chunks().0.iter().copied().map(unit);
    let text: String = char::decode_utf16(units).map_while(Result::ok).collect();
    let decoded = text.encode_utf16().count() * size_of::<u16>();
    (text, (decoded < bytes.len()).then_some(decoded))
}
