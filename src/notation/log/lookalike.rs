//! Numbers on a line that are characters of a message, and do not stand for its bytes.

use super::{direction, header};
use crate::{
    code::control::EIGHTH_BIT,
    notation::{
        escapes,
        list::separates,
        marks::{self, Mark},
        names,
        slices::{around, is_decimal},
        words,
    },
};

/// A longer list may have a text column after it, in which anything can stand.
const SHORT_LIST: usize = 24;

/// Whether the numbers belong to a message such as `<STX>01 02<ETX>`, `AB <CR>` or `+CSQ: 21,99`.
pub fn are_characters(line: &str, numbers: &str) -> bool {
    let (before, after) = around(line, numbers);
    let follows_mark = marks::find(before, control_at).last().is_some_and(|(offset, mark)| {
        let is_tag = before.ends_with(']') && !after.starts_with('[');
        offset + mark.length == before.len() && !is_tag
    });
    // Marks may also follow bytes to repeat them, but then they stand apart and have the same values.
    let precedes_mark = marks::find(after, control_at).next().is_some_and(|(offset, mark)| {
        let is_other_byte = mark.value().is_some_and(|value| !is_listed(value, numbers));
        offset == 0 || (is_other_byte && numbers.len() < SHORT_LIST && !after[offset..].starts_with('['))
    });
    let runs_on = numbers.len() < SHORT_LIST
        && matches!(after.as_bytes(), [b':' | b'.' | b',' | b'*', b'0'..=b'9', ..]);
    follows_mark || precedes_mark || runs_on || are_arguments(before, numbers)
}

/// Whether the numbers are those of a command in the message: `TX: SET 10 20`, `96.1.1(4530)`.
fn are_arguments(before: &str, numbers: &str) -> bool {
    let mut words_back = words(before).rev();
    let Some(word) = words_back.next() else { return false };
    let mut is_in_message =
        || words_back.any(|earlier| earlier.ends_with(':') && direction::find_word(earlier).is_some());
    let is_label = !word.ends_with(|symbol: char| symbol.is_ascii_uppercase() || symbol == '?')
        || header::describes_payload(word);
    let are_plain = || numbers.split(separates).all(|item| item.is_empty() || is_plain_number(item));
    let is_bracketed_value = matches!(word.as_bytes(), [.., b'.', b'0'..=b'9', b'(']);
    has_command_sign(word) || is_bracketed_value || (!is_label && are_plain() && is_in_message())
}

fn is_plain_number(item: &str) -> bool {
    is_decimal(item) && (item.len() == 1 || !item.starts_with('0'))
}

fn control_at(text: &str) -> Option<Mark> {
    let is_escape = text.starts_with("\\x") || text.starts_with("\\r");
    if is_escape { escapes::escape_at(text) } else { names::name_at(text) }
}

fn is_listed(value: u8, numbers: &str) -> bool {
    let numbers = numbers.to_ascii_uppercase();
    let is_spelt = |byte: u8| numbers.contains(&format!("{byte:02X}")) || numbers.contains(&byte.to_string());
    is_spelt(value) || is_spelt(value | EIGHTH_BIT)
}

/// `AT+CIPSEND=` or `$GPGSV,`, which no program would use as a label.
fn has_command_sign(word: &str) -> bool {
    word.as_bytes().windows(3).any(|bytes| matches!(bytes, [b'+' | b'$' | b'^', b'A'..=b'Z', b'A'..=b'Z']))
}
