//! Controls by name, as logs show them: `<STX>`, `[STX]`, `<2>`, `<0x02>` or `␂`.

use super::{Notation, Reading, push_digits};
use crate::{
    Error,
    code::control::{self, CR, LF},
    words::number,
};

pub const NOTATION: Notation = Notation { read, write, recognise, width: 6 };

/// The byte named at the start of `text`, and the length of its name.
fn name_at(text: &[u8]) -> Option<(u8, usize)> {
    let close = match text {
        [b'<', ..] => b'>',
        [b'[', ..] => b']',
        [0xE2, 0x90, last, ..] => {
            let picture = char::from_u32(0x2400 + u32::from(last & 0x3F))?;
            return control::by_picture(picture).map(|byte| (byte, 3));
        }
        _ => return None,
    };
    let end = text.iter().take(6).position(|&byte| byte == close)?;
    let name = str::from_utf8(&text[1..end]).ok()?;
    let value = match name.as_bytes() {
        [b'0', b'x' | b'X', ..] => number(&name[2..], 16),
        [b'0' | b'1', b'A'..=b'F' | b'a'..=b'f'] | [b'0', _] => number(name, 16),
        // A number in square brackets is far more often an index or a footnote.
        [b'0'..=b'9', ..] if close == b'>' => number(name, 10),
        _ => control::by_acronym(name).map(u32::from),
    };
    Some((value?.try_into().ok()?, end + 1))
}

fn read(text: &str, reading: &mut Reading) -> Result<(), Error> {
    let mut rest = text.as_bytes();
    while let Some(&first) = rest.first() {
        let (byte, length) = name_at(rest).unwrap_or((first, 1));
        reading.bytes.push(byte);
        rest = &rest[length..];
        if length > 1
            && matches!(byte, CR | LF)
            && let Some(after) = rest.strip_prefix(b"\r\n").or(rest.strip_prefix(b"\n"))
        {
            reading.note("A line break after <CR> or <LF> is layout, not a byte.");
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
            text.push_str("<0x");
            push_digits(&mut text, byte.into(), 16, 2);
            text.push('>');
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
            [0xE2, ..] | [b'<', b'0', b'x', ..] => true,
            [_, b'0'..=b'9', ..] if name[0] == b'[' => offset == 0 && byte < 3,
            [_, b'0'..=b'9', ..] => byte < 32 && (offset == 0 || matches!(byte, CR | LF)) && !in_sentence,
            _ if is_markup => name[1].is_ascii_uppercase() && !matches!(byte, control::EM | control::SUB),
            [b'[', b'a'..=b'z', ..] => false,
            _ => !in_sentence,
        }
    })
}
