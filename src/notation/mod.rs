//! Text that people paste, to bytes and back. Each notation is one file, and one line in each list below.

mod base64;
mod binary;
mod caret;
mod decimal;
mod dump;
mod escapes;
mod hex;
mod list;
mod names;
mod octal;
mod output;
mod positions;
pub mod saved;
mod surroundings;
mod text;

use crate::{Error, ErrorKind, Named, error::TextPlace, limits, named::named_enum, words::grouped};
use output::Output;
pub use output::SourceMap;
use std::ops::Range;

named_enum! {
    /// A way to write bytes as text. Detection tries them in this order.
    pub enum Format {
        Binary = ("binary", "binary"),
        Dump = ("dump", "hex dump"),
        Hex = ("hex", "hex"),
        Positions = ("positions", "column/row"),
        Decimal = ("decimal", "decimal"),
        Octal = ("octal", "octal"),
        Base64 = ("base64", "base64"),
        Names = ("names", "<STX> names"),
        Escapes = ("escapes", "\\x02 escapes"),
        Caret = ("caret", "^B carets"),
        Text = ("text", "plain text"),
    }
}

impl Format {
    /// The note that says this notation was guessed.
    pub(crate) fn assumption(self) -> String {
        format!("Assumed {}.", self.label())
    }

    fn notation(self) -> &'static Notation {
        match self {
            Self::Binary => &binary::NOTATION,
            Self::Dump => &dump::NOTATION,
            Self::Hex => &hex::NOTATION,
            Self::Positions => &positions::NOTATION,
            Self::Decimal => &decimal::NOTATION,
            Self::Octal => &octal::NOTATION,
            Self::Base64 => &base64::NOTATION,
            Self::Names => &names::NOTATION,
            Self::Escapes => &escapes::NOTATION,
            Self::Caret => &caret::NOTATION,
            Self::Text => &text::NOTATION,
        }
    }
}

/// How one notation is read, written and recognised.
struct Notation {
    read: fn(&str, &mut Output) -> Result<(), Error>,
    write: fn(&[u8]) -> Result<String, Error>,
    /// Whether the start of a text is so clearly in this notation that it may be assumed.
    recognise: fn(&str) -> bool,
    /// The most characters that one byte is written with.
    width: usize,
}

/// Bytes read from text.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Reading {
    /// The bytes.
    pub bytes: Vec<u8>,
    /// The notation they were read in.
    pub format: Format,
    /// What was assumed or passed over, in sentences.
    pub notes: Vec<String>,
}

/// Detection looks at this many bytes of a text.
const SAMPLE: usize = 4096;

/// Reads text in a notation, or with `None` in the one it seems to be in. Prose is read as plain text.
///
/// It gives every byte or refuses. Whatever it assumes or passes over is in the notes.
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
    read_mapped(text, format).map(|(reading, _)| reading)
}

/// As [`read`], with the place of each byte in a text that is not too long.
pub fn read_mapped(text: &str, format: Option<Format>) -> Result<(Reading, SourceMap), Error> {
    let chosen = format.unwrap_or_else(|| detect(text));
    let mut output = Output::new(text);
    if format.is_none() && chosen != Format::Text {
        output.note(&chosen.assumption());
        if chosen == Format::Hex && (decimal::NOTATION.recognise)(sample(text)) {
            output.note("That is ambiguous: the numbers also make sense as decimal.");
        }
    }
    (chosen.notation().read)(text, &mut output)?;
    check_size(output.bytes.len())?;
    Ok((Reading { bytes: output.bytes, format: chosen, notes: output.notes }, output.map))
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
    let notation = format.notation();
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
    let message = format!("That is more than the {} MiB a stream can hold.", limits::STREAM >> 20);
    Err(Error::new(ErrorKind::Limit, message))
}

/// The notation that a text seems to be in.
pub fn detect(text: &str) -> Format {
    let sample = sample(text);
    // Text that holds real controls has not been written out in any notation.
    if sample.bytes().any(|byte| byte.is_ascii_control() && !b"\t\r\n".contains(&byte)) {
        return Format::Text;
    }
    Format::ALL.iter().copied().find(|format| (format.notation().recognise)(sample)).unwrap_or(Format::Text)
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
    let boundary = (0..=SAMPLE).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
    let head = &text[..boundary];
    let cut =
        ['\n', ' ', ','].into_iter().find_map(|parting| head.rfind(parting).filter(|&cut| cut > SAMPLE / 2));
    &head[..cut.unwrap_or(boundary)]
}

/// Whether bytes are 7-bit and at least two thirds graphics, as a guess at a notation should give.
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

/// The parts of a text between blanks.
fn words(text: &str) -> impl DoubleEndedIterator<Item = &str> + Clone {
    text.split(is_blank).filter(|word| !word.is_empty())
}

fn is_hex(digits: &str) -> bool {
    !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_hexdigit())
}

/// Where `part`, a slice of `text`, lies in it.
fn span_of(text: &str, part: impl AsRef<[u8]>) -> Range<usize> {
    let part = part.as_ref();
    let start = part.as_ptr().addr().saturating_sub(text.as_ptr().addr());
    start..start + part.len()
}

/// An error of this kind about `part`, a slice of `text`.
fn error_about(kind: ErrorKind, text: &str, part: &str, cause: &str) -> Error {
    let before = text.get(..span_of(text, part).start).unwrap_or_default();
    Error::in_text(kind, TextPlace::default().after(before), part, cause)
}

/// Says why `part`, a slice of `text`, does not follow the notation.
fn fault(text: &str, part: &str, cause: &str) -> Error {
    error_about(ErrorKind::Notation, text, part, cause)
}

/// Appends formatted text to a `String`, which cannot fail.
macro_rules! append {
    ($text:expr, $($format:tt)+) => {{
        use std::fmt::Write;
        _ = write!($text, $($format)+);
    }};
}
use append;
