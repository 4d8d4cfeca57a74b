//! One line of a dump: its offset, its bytes, and the text column that must not pass for bytes.

use crate::{
    code::control::C_ESCAPES,
    notation::{is_blank, span_of},
    words::number,
};

#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub offset: &'a str,
    pub colon: bool,
    rest: &'a str,
}

impl<'a> Row<'a> {
    pub fn of(line: &'a str) -> Option<Self> {
        let line = line.trim_start_matches(is_blank);
        let line = line.strip_prefix("0x").unwrap_or(line);
        let (offset, rest) = line.split_at(line.bytes().take_while(u8::is_ascii_hexdigit).count());
        let (colon, rest) = rest.strip_prefix(':').map_or((false, rest), |rest| (true, rest));
        let is_offset = (4..=16).contains(&offset.len()) && rest.chars().next().is_none_or(is_blank);
        is_offset.then_some(Self { offset, colon, rest })
    }

    /// An offset alone, with which hexdump and od close.
    pub fn is_bare(&self) -> bool {
        self.rest.chars().all(is_blank)
    }

    /// A year at the start of a title is no offset.
    pub fn can_open(&self) -> bool {
        self.offset.starts_with('0') || (self.colon && self.offset.len() >= 8)
    }

    pub fn is_set_off(&self) -> bool {
        self.colon || self.rest.chars().take(2).all(is_blank)
    }

    fn words(&self) -> impl Iterator<Item = &'a str> {
        self.rest.split(is_blank).filter(|word| !word.is_empty())
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Groups {
    /// Numbers of this many digits, in this radix.
    Digits { width: usize, radix: u32 },
    /// Cells four wide, as from `od -c` and `od -b`.
    Characters,
}

#[derive(Clone, Copy)]
pub struct Layout {
    pub groups: Groups,
    pub little_endian: bool,
    pub offset_digits: usize,
    /// The dump ends in a bare offset, so it is from hexdump or od and marks any text column.
    closed: bool,
}

impl Layout {
    /// The layout of a dump that opens with this row.
    pub fn of(row: &Row, closed: bool) -> Option<Self> {
        let layout =
            |groups, little_endian| Self { groups, little_endian, offset_digits: row.offset.len(), closed };
        let is_unix = !row.colon && matches!(row.offset.len(), 6 | 7);
        if is_unix && (closed || !row.is_bare()) && characters(row, &mut Vec::new()).is_ok() {
            return Some(layout(Groups::Characters, false));
        }
        let width = row.words().next()?.len();
        let digits = |radix, little_endian| layout(Groups::Digits { width, radix }, little_endian);
        let candidates = match width {
            6 if is_unix => vec![digits(8, true)],
            2 => vec![digits(16, false)],
            8 if !is_unix => vec![digits(16, false), digits(2, false), digits(16, true)],
            _ => vec![digits(16, is_unix), digits(16, !is_unix)],
        };
        let confirmed = candidates.iter().find(|layout| layout.read_up_to_text(row, &mut Vec::new()));
        let layout = *confirmed.unwrap_or(&candidates[0]);
        layout.group(row.words().next()?, &mut Vec::new()).then_some(layout)
    }

    /// The radixes that the offsets may be in, likeliest first.
    pub fn offset_radixes(&self) -> &'static [u32] {
        match (self.offset_digits, self.groups) {
            (7, Groups::Digits { width: 4, .. }) => &[16, 8, 10],
            (7, _) => &[8, 16, 10],
            _ => &[16],
        }
    }

    pub fn word_size(&self) -> usize {
        match self.groups {
            Groups::Digits { radix: 8, .. } => 2,
            Groups::Digits { width, radix: 16 } => width / 2,
            _ => 1,
        }
    }

    /// Appends the bytes of a row, or gives the part that is not one.
    pub fn read<'a>(&self, row: &Row<'a>, bytes: &mut Vec<u8>) -> Result<(), &'a str> {
        if self.groups == Groups::Characters {
            return characters(row, bytes);
        }
        if self.read_up_to_text(row, bytes) {
            return Ok(());
        }
        let (start, mut end) = (bytes.len(), 0);
        for word in row.words() {
            let span = span_of(row.rest, word);
            let (gap, count) = (row.rest[end..span.start].chars().count(), bytes.len() - start);
            let is_set_off = count > 0 && !self.closed && gap > if count == 8 && !row.colon { 2 } else { 1 };
            if is_set_off || (count > 0 && word.starts_with(['|', '>'])) {
                break;
            }
            if !self.group(word, bytes) {
                return if count >= 16 { Ok(()) } else { Err(word) };
            }
            end = span.end;
        }
        Ok(())
    }

    /// Appends the groups before a text column that spells them. False, with nothing appended, if there is none.
    fn read_up_to_text(&self, row: &Row, bytes: &mut Vec<u8>) -> bool {
        const WIDEST_ROW: usize = 256;
        let start = bytes.len();
        for word in row.words().take(if self.closed { 0 } else { WIDEST_ROW }) {
            if !self.group(word, bytes) {
                break;
            }
            if spells(&row.rest[span_of(row.rest, word).end..], &bytes[start..]) {
                return true;
            }
        }
        bytes.truncate(start);
        false
    }

    /// Appends the bytes of one group, which may be short at the end of a dump.
    fn group(&self, word: &str, bytes: &mut Vec<u8>) -> bool {
        let Groups::Digits { width, radix } = self.groups else { return false };
        let fits = if radix == 16 {
            word.len() <= width && word.len().is_multiple_of(2)
        } else {
            word.len() == width
        };
        if !fits || !word.chars().all(|digit| digit.is_digit(radix)) {
            return false;
        }
        let start = bytes.len();
        match (radix, number(word, radix)) {
            (2, Some(value)) => bytes.push(value as u8),
            (8, Some(value)) if value <= 0xFFFF => bytes.extend((value as u16).to_be_bytes()),
            (16, _) => bytes.extend(
                (0..word.len() / 2)
                    .filter_map(|pair| number(&word[pair * 2..][..2], 16))
                    .map(|value| value as u8),
            ),
            _ => return false,
        }
        if self.little_endian {
            bytes[start..].reverse();
        }
        true
    }
}

/// Whether `text` is the text column for `bytes`. Blanks are ignored, since pasting changes them.
fn spells(text: &str, bytes: &[u8]) -> bool {
    let mut shown = text.chars().filter(|&symbol| !is_blank(symbol));
    let matches = bytes.iter().filter(|&&byte| byte != b' ').all(|&byte| {
        shown.next().is_some_and(|symbol| {
            if byte.is_ascii_graphic() { symbol == char::from(byte) } else { !symbol.is_ascii_alphanumeric() }
        })
    });
    matches && shown.next().is_none()
}

fn characters<'a>(row: &Row<'a>, bytes: &mut Vec<u8>) -> Result<(), &'a str> {
    let mut rest = row.rest.trim_end_matches(is_blank);
    while !rest.is_empty() {
        let (cell, after) = rest.split_at(rest.char_indices().nth(4).map_or(rest.len(), |(end, _)| end));
        let content = cell.trim_start_matches(is_blank);
        let byte = match *content.as_bytes() {
            _ if cell.chars().count() < 4 => None,
            [] => Some(b' '),
            [graphic] => Some(graphic),
            [b'\\', b'0'] => Some(0),
            [b'\\', letter] => C_ESCAPES.iter().find(|escape| escape.0 == letter).map(|escape| escape.1),
            [_, _, _] => number(content, 8).and_then(|value| value.try_into().ok()),
            _ => None,
        };
        bytes.push(byte.ok_or(content)?);
        rest = after;
    }
    Ok(())
}
