//! Text that people paste, to bytes and back. Each notation is one file and one line below.

mod base64;
mod binary;
mod caret;
mod decimal;
mod dump;
mod escapes;
mod hex;
mod names;
mod numerals;
mod octal;
mod positions;
pub mod saved;
mod text;

use crate::{
    Error, ErrorKind, limits,
    words::{Named, grouped, named_enum},
};

/// How one notation is read, written and recognised.
struct Notation {
    read: fn(&str, &mut Reading) -> Result<(), Error>,
    write: fn(&[u8]) -> Result<String, Error>,
    /// Whether the start of a text is so clearly in this notation that it may be assumed.
    recognise: fn(&str) -> bool,
    /// The most characters that one byte is written with.
    width: usize,
}

macro_rules! notations {
    ($($variant:ident = ($name:literal, $label:literal) in $module:ident,)+) => {
        named_enum! {
            /// A way to write bytes as text. Detection tries them in this order.
            pub enum Format { $($variant = ($name, $label),)+ }
        }
        static NOTATIONS: &[Notation] = &[$($module::NOTATION),+];
    };
}

notations! {
    Binary = ("binary", "binary") in binary,
    Dump = ("dump", "hex dump") in dump,
    Hex = ("hex", "hex") in hex,
    Positions = ("positions", "column/row") in positions,
    Decimal = ("decimal", "decimal") in decimal,
    Octal = ("octal", "octal") in octal,
    Base64 = ("base64", "base64") in base64,
    Names = ("names", "<STX> names") in names,
    Escapes = ("escapes", "\\x02 escapes") in escapes,
    Caret = ("caret", "^B carets") in caret,
    Text = ("text", "plain text") in text,
}

/// Bytes read from text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    /// The bytes.
    pub bytes: Vec<u8>,
    /// The notation they were read in.
    pub format: Format,
    /// What was assumed or passed over, in sentences.
    pub notes: Vec<String>,
}

impl Reading {
    fn note(&mut self, note: &str) {
        if !self.notes.iter().any(|known| known == note) {
            self.notes.push(note.into());
        }
    }

    fn push_char(&mut self, symbol: char) {
        self.bytes.extend_from_slice(symbol.encode_utf8(&mut [0; 4]).as_bytes());
    }
}

/// Detection looks at this many bytes of a text.
const SAMPLE: usize = 4096;

/// Reads text in a notation, or with `None` in the one it seems to be in. Prose is read as plain text.
///
/// # Errors
/// When the text does not follow the notation, or makes more than [`limits::STREAM`] bytes.
///
/// ```
/// use septet::{Format, read};
///
/// assert_eq!(read("<STX>A<ETX>", None)?.bytes, [2, 0x41, 3]);
/// assert_eq!(read("41 4G 43", Some(Format::Hex)).unwrap_err().span(), Some(3..5));
/// # Ok::<(), septet::Error>(())
/// ```
pub fn read(text: &str, format: Option<Format>) -> Result<Reading, Error> {
    let chosen = format.unwrap_or_else(|| detect(text));
    let mut reading = Reading { bytes: Vec::new(), format: chosen, notes: Vec::new() };
    if format.is_none() && chosen != Format::Text {
        reading.note(&format!("Assumed {}.", chosen.label()));
    }
    (NOTATIONS[chosen.index()].read)(text, &mut reading)?;
    check_size(reading.bytes.len())?;
    Ok(reading)
}

/// Writes bytes so that [`read`] in the same notation gives them back.
///
/// # Errors
/// When plain text is asked for and the bytes are not UTF-8, or the text could pass [`limits::OUTPUT`].
///
/// ```
/// assert_eq!(septet::write(b"\x02Hi\r", septet::Format::Names)?, "<STX>Hi<CR>");
/// # Ok::<(), septet::Error>(())
/// ```
pub fn write(bytes: &[u8], format: Format) -> Result<String, Error> {
    let notation = &NOTATIONS[format.index()];
    let most = limits::OUTPUT / notation.width;
    if bytes.len() > most {
        let message = format!("At most {} bytes can be written as {}.", grouped(most), format.label());
        return Err(Error::new(ErrorKind::Limit, message));
    }
    (notation.write)(bytes)
}

/// Refuses a stream past the limit.
pub fn check_size(length: usize) -> Result<(), Error> {
    if length <= limits::STREAM {
        return Ok(());
    }
    Err(Error::new(
        ErrorKind::Limit,
        format!("That is more than the {} MiB a stream can hold.", limits::STREAM >> 20),
    ))
}

/// The notation that a text seems to be in.
pub fn detect(text: &str) -> Format {
    let sample = sample(text);
    // Text that holds real controls has not been written out in any notation.
    if sample.bytes().any(|byte| byte.is_ascii_control() && !b"\t\r\n".contains(&byte)) {
        return Format::Text;
    }
    let found = NOTATIONS.iter().position(|notation| (notation.recognise)(sample));
    found.map_or(Format::Text, |index| Format::ALL[index])
}

/// The other notations in which a text can be read, to other bytes than `bytes`.
pub fn alternatives(text: &str, bytes: &[u8]) -> Vec<Format> {
    let mut seen = vec![bytes.to_vec()];
    let mut formats = Vec::new();
    for &format in [Format::Text].iter().chain(Format::ALL) {
        if let Ok(reading) = read(text, Some(format))
            && !reading.bytes.is_empty()
            && !seen.contains(&reading.bytes)
            // Almost any word is valid base64, so it must also give something like text.
            && (format != Format::Base64 || is_textual(&reading.bytes))
        {
            seen.push(reading.bytes);
            formats.push(format);
        }
    }
    formats
}

/// The start of a text, cut where it splits no line or word if that can be done.
fn sample(text: &str) -> &str {
    if text.len() <= SAMPLE {
        return text;
    }
    let head = &text.as_bytes()[..SAMPLE];
    let cut =
        b"\n ,".iter().find_map(|&wanted| head.iter().rposition(|&byte| byte == wanted && byte != head[0]));
    let cut = cut.filter(|&cut| cut > SAMPLE / 2).unwrap_or(SAMPLE);
    (0..=cut).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}

/// Whether bytes are 7-bit and mostly graphics, as a guess at a notation should give.
fn is_textual(bytes: &[u8]) -> bool {
    let graphics = bytes.iter().filter(|byte| matches!(byte, b' '..=b'~' | b'\r' | b'\n')).count();
    bytes.is_ascii() && graphics * 3 >= bytes.len().max(1) * 2
}

/// White space, with the kinds that editors and web pages put in its place.
fn is_blank(symbol: char) -> bool {
    matches!(
        symbol,
        ' ' | '\t' | '\r' | '\n' | '\u{A0}' | '\u{2007}' | '\u{202F}' | '\u{200B}' | '\u{3000}' | '\u{FEFF}'
    )
}

/// Where `part`, a slice of `text`, lies in it.
fn span_of(text: &str, part: &str) -> std::ops::Range<usize> {
    let start = part.as_ptr().addr().saturating_sub(text.as_ptr().addr());
    start..start + part.len()
}

/// An error about `part`, a slice of `text`.
fn fault(text: &str, part: &str, cause: &str) -> Error {
    Error::in_text(ErrorKind::Notation, text, span_of(text, part), cause)
}

/// Appends `value` as `width` digits.
fn push_digits(text: &mut String, value: usize, radix: usize, width: u32) {
    for place in (0..width).rev() {
        text.push(char::from(b"0123456789ABCDEF"[value / radix.pow(place) % radix]));
    }
}
