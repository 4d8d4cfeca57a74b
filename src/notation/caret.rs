//! Caret and M- notation, as `cat -v` prints it.
//!
//! `cat -v` cannot tell a control from the text `^A`. Where that text is meant, this notation
//! writes `‸A`, and `M‐` (with U+2010) for the text `M-`.

use super::{Notation, Output};
use crate::{
    Error,
    code::control::{self, EIGHTH_BIT, LF},
};

pub const NOTATION: Notation = Notation { read, write, recognise, width: 4 };

const LITERAL_CARET: &str = "‸";
const LITERAL_HYPHEN: &str = "‐";

/// The 7-bit byte written at the start of `text`, and the length of its form.
fn seven_bit(text: &[u8]) -> (u8, usize) {
    match text {
        [b'^', key @ b'?'..=b'_', ..] => (control::by_ctrl_key(char::from(*key)).unwrap_or(*key), 2),
        _ if text.starts_with(LITERAL_CARET.as_bytes()) => (b'^', LITERAL_CARET.len()),
        _ if text.starts_with(LITERAL_HYPHEN.as_bytes()) => (b'-', LITERAL_HYPHEN.len()),
        _ => (text.first().copied().unwrap_or_default(), 1),
    }
}

fn read(text: &str, output: &mut Output) -> Result<(), Error> {
    let mut rest = text.as_bytes();
    let line_ends = memchr::memchr_iter(LF, rest).count();
    let dollars = line_ends > 0 && text.matches("$\n").count() == line_ends;
    if dollars {
        output.note("The $ that cat -A puts at each line end was passed over.");
    }
    while !rest.is_empty() {
        let (byte, length) = match rest {
            [b'$', LF, ..] if dollars => (LF, 2),
            [b'M', b'-', next, ..]
                if matches!(next, b' '..=b'~') || rest[2..].starts_with(LITERAL_CARET.as_bytes()) =>
            {
                let (byte, length) = seven_bit(&rest[2..]);
                (byte | EIGHTH_BIT, length + 2)
            }
            _ => seven_bit(rest),
        };
        output.push(&[byte], &rest[..length]);
        rest = &rest[length..];
    }
    Ok(())
}

fn write(bytes: &[u8]) -> Result<String, Error> {
    let mut text = String::new();
    for (offset, &byte) in bytes.iter().enumerate() {
        let previous = offset.checked_sub(1).map(|before| bytes[before]);
        let next_is_key =
            bytes.get(offset + 1).is_some_and(|next| !matches!(next, b' '..=b'>' | b'`'..=b'~'));
        if !byte.is_ascii() {
            text.push_str("M-");
        }
        match (byte & !EIGHTH_BIT, control::ctrl_key(byte & !EIGHTH_BIT)) {
            _ if byte == LF && previous.map(|byte| byte & !EIGHTH_BIT) != Some(b'$') => text.push('\n'),
            (_, Some(key)) => text.extend(['^', key]),
            (b'^', _) if next_is_key => text.push_str(LITERAL_CARET),
            _ if byte == b'-' && previous == Some(b'M') => text.push_str(LITERAL_HYPHEN),
            (graphic, _) => text.push(graphic.into()),
        }
    }
    Ok(text)
}

/// Carets are common in HL7, regular expressions and formulas, so only telling patterns count.
fn recognise(text: &str) -> bool {
    let bytes = text.as_bytes();
    let framed = (text.starts_with("^B") || text.starts_with("^A")) && text.contains("^C");
    let only_controls = !bytes.is_empty() && bytes.chunks(2).all(|pair| matches!(pair, [b'^', b'?'..=b'_']));
    let telling = |rest: &[u8]| match rest {
        [b'^', b'M'] | [b'^', b'M', b'\n' | b'\r' | b'$', ..] | [b'^', b'M', b'^', b'J', ..] => true,
        [b'^', b'[', b'[', b'0'..=b'9' | b'm' | b'K' | b'?', ..] | [b'M', b'-', b'^', ..] => true,
        [b'M', b'-', _, b'M', b'-', ..] | [b'_', b'^', b'H', _, ..] => true,
        [first, b'^', b'H', second, ..] => first == second && first.is_ascii_lowercase(),
        [b'^', b'A', b'0'..=b'9', tag @ ..] => tag.iter().find(|byte| !byte.is_ascii_digit()) == Some(&b'='),
        _ => false,
    };
    framed || only_controls || (0..bytes.len()).any(|offset| telling(&bytes[offset..]))
}
