//! Controls by name, as logs show them: `<STX>`, `[STX]`, `<2>`, `<0x02>` or `␂`.

use super::{Notation, Output, append};
use crate::{
    Error,
    code::control::{self, CR, DEL, EM, LF, SP, STX, SUB},
    digits,
};

pub const NOTATION: Notation = Notation { read, write, recognise, width: 6 };

/// The byte named at the start of `text`, and the length of its name.
fn name_at(text: &[u8]) -> Option<(u8, usize)> {
    let close = match text {
        [b'<', ..] => b'>',
        [b'[', ..] => b']',
        [..=DEL, ..] => return None,
        _ => {
            let picture = str::from_utf8(text.get(..'␀'.len_utf8())?).ok()?;
            return Some((control::by_picture(picture.parse().ok()?)?, picture.len()));
        }
    };
    let end = text.iter().take("<0x00>".len()).position(|&byte| byte == close)?;
    let name = str::from_utf8(&text[1..end]).ok()?;
    let value = match name.as_bytes() {
        [b'0', b'x' | b'X', ..] => digits::parse(&name[2..], 16),
        [b'0' | b'1', b'A'..=b'F' | b'a'..=b'f'] | [b'0', _] => digits::parse(name, 16),
        // A number in square brackets is far more often an index or a footnote.
        [b'0'..=b'9', ..] if close == b'>' => digits::parse(name, 10),
        _ => control::by_acronym(name),
    };
    Some((value?, end + 1))
}

fn read(text: &str, output: &mut Output) -> Result<(), Error> {
    let mut rest = text.as_bytes();
    while let Some(&first) = rest.first() {
        let (byte, length) = name_at(rest).unwrap_or((first, 1));
        output.push(&[byte], &rest[..length]);
        rest = &rest[length..];
        if length > 1
            && matches!(byte, CR | LF)
            && let Some(after) = rest.strip_prefix(b"\r\n").or(rest.strip_prefix(b"\n"))
        {
            output.note("A line break after <CR> or <LF> is layout, not a byte.");
            rest = after;
        }
    }
    Ok(())
}

fn write(bytes: &[u8]) -> Result<String, Error> {
    let mut text = String::new();
    for (offset, &byte) in bytes.iter().enumerate() {
        if byte.is_ascii_control() {
            text.extend(["<", control::acronym(byte), ">"]);
            if byte == LF && offset + 1 < bytes.len() {
                text.push('\n');
            }
        } else if !byte.is_ascii() || name_at(&bytes[offset..]).is_some() {
            append!(text, "<0x{byte:02X}>");
        } else {
            text.push(byte.into());
        }
    }
    Ok(text)
}

/// A name counts unless it stands as a word in a sentence ("press <ESC> now") or is markup.
fn recognise(text: &str) -> bool {
    let bytes = text.as_bytes();
    let is_markup = text.contains("</");
    (0..bytes.len()).any(|offset| {
        let Some((byte, length)) = name_at(&bytes[offset..]) else { return false };
        let (name, after) = bytes[offset..].split_at(length);
        let before = &bytes[..offset];
        let word_before = matches!(before, [.., letter, b' '] if letter.is_ascii_alphabetic());
        let word_after = matches!(after, [b' ', letter, ..] if letter.is_ascii_alphabetic());
        let in_sentence = (word_before && matches!(after, [] | [b' ' | b'.' | b',' | b'\n', ..]))
            || (word_after && name[0] == b'[');
        match name {
            _ if !name.is_ascii() => true,
            [b'<', b'0', b'x', ..] => true,
            [b'[', b'0'..=b'9', ..] => offset == 0 && byte <= STX,
            [_, b'0'..=b'9', ..] => byte < SP && (offset == 0 || matches!(byte, CR | LF)) && !in_sentence,
            // `<EM>` and `<SUB>` are also elements of HTML.
            _ if is_markup => name[1].is_ascii_uppercase() && !matches!(byte, EM | SUB),
            [b'[', b'a'..=b'z', ..] => false,
            _ => !in_sentence,
        }
    })
}
