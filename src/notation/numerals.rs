//! What the numeric notations share: lists and array literals, split into their items.

use super::{Reading, fault, is_blank, push_digits, span_of};
use crate::{Error, words::number};

/// Appends the bytes of one item, or says what is wrong with it.
type ItemReader = fn(&str, &mut Vec<u8>) -> Result<(), &'static str>;

/// The items of a list, with any declaration, title or comment left out.
#[derive(Clone)]
pub struct Items<'a> {
    rest: &'a str,
    /// Whether text around the list was left out.
    pub trimmed: bool,
    /// Whether the list is in brackets or braces.
    pub is_array: bool,
}

impl<'a> Items<'a> {
    pub fn of(text: &'a str) -> Self {
        let whole = text.trim_matches(is_blank);
        let untitled = without_title(whole);
        let rest = without_label(untitled).or_else(|| array_body(untitled)).unwrap_or(untitled);
        Self { rest, trimmed: rest.len() != whole.len(), is_array: rest.starts_with(['[', '{']) }
    }

    /// The next line that is not blank, if nothing is left on this one.
    fn next_line(&self) -> Option<&'a str> {
        let next = self.rest.trim_start_matches(is_blank);
        self.rest.as_bytes()[..self.rest.len() - next.len()].contains(&b'\n').then_some(next)
    }

    /// Reads every item as bytes.
    pub fn read(text: &str, reading: &mut Reading, item: ItemReader) -> Result<(), Error> {
        let items = Items::of(text);
        if items.trimmed {
            reading.note("The text around the list was passed over.");
        }
        for part in items {
            item(part, &mut reading.bytes).map_err(|cause| fault(text, part, cause))?;
        }
        Ok(())
    }
}

fn separates(symbol: char) -> bool {
    is_blank(symbol)
        || matches!(
            symbol,
            ',' | ';' | ':' | '-' | '[' | ']' | '{' | '}' | '(' | ')' | '<' | '>' | '"' | '\''
        )
}

impl<'a> Iterator for Items<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        loop {
            let text = self.next_line().and_then(without_label).unwrap_or(self.rest);
            let rest = text.trim_start_matches(separates);
            let comment_end = match rest.as_bytes() {
                [] => return None,
                [b'/', b'/', ..] | [b'#', b' ', ..] => "\n",
                [b'/', b'*', ..] => "*/",
                _ => {
                    // A sign stays with its number, which a hyphen between two numbers does not.
                    let gap = &text[..text.len() - rest.len()];
                    let start = gap.len() - usize::from(gap.len() > 1 && gap.ends_with('-'));
                    let end = gap.len() + rest.find(separates).unwrap_or(rest.len());
                    self.rest = &text[end..];
                    return Some(&text[start..end]);
                }
            };
            self.rest = rest.split_once(comment_end).map_or("", |(_, after)| after);
        }
    }
}

/// What follows the label on a line of a serial log, such as `[12:00:01] RX:`.
fn without_label(text: &str) -> Option<&str> {
    const LABELS: [&str; 7] = ["tx", "rx", "send", "sent", "recv", "received", "buffer"];
    const LONGEST: usize = 48;
    let text = text.trim_start_matches(is_blank);
    let head = text.get(..text.bytes().take(LONGEST).take_while(|&byte| byte != b'\n').count())?;
    let label =
        head.split(separates).find(|word| LABELS.iter().any(|label| label.eq_ignore_ascii_case(word)))?;
    // After the label come the bytes; `buffer[] = {…}` is a declaration.
    Some(&text[span_of(text, label).end..]).filter(|rest| {
        rest.trim_start_matches(separates).starts_with(|c: char| c.is_ascii_hexdigit()) && !head.contains('=')
    })
}

/// Drops a command prompt or title: up to three first lines, each with a word that is no numeral.
fn without_title(text: &str) -> &str {
    let is_word = |word: &str| {
        word.len() > 2 && word.bytes().all(|byte| !byte.is_ascii_digit()) && number(word, 16).is_none()
    };
    let mut rest = text;
    for _ in 0..3 {
        let Some((line, after)) = rest.split_once('\n') else { break };
        let starts_with_number = line.starts_with(|c: char| c.is_ascii_digit() || c == '[' || c == '{');
        let is_prompt = line.starts_with("$ ");
        if starts_with_number
            || without_label(line).is_some()
            || line.contains(['{', '['])
            || !(is_prompt || line.split(separates).any(is_word))
        {
            break;
        }
        rest = after.trim_start_matches(is_blank);
    }
    rest
}

/// The bracketed part of a declaration such as `char a[] = {…};` or a call such as `bytes([…])`.
fn array_body(text: &str) -> Option<&str> {
    let after_name = text.find('=').map_or(0, |equals| equals + 1);
    let (open, close) = if text.contains('{') { ('{', '}') } else { ('[', ']') };
    let start = after_name + text[after_name..].find(open)?;
    let head = text[..start].trim_end_matches(is_blank);
    let is_code = head.starts_with(|c: char| c.is_ascii_alphabetic())
        && (after_name > 0 || head.ends_with(['(', ']', '!']));
    let end = text[start..].rfind(close).map_or(text.len(), |close| start + close + 1);
    is_code.then(|| &text[start..end])
}

/// One byte written in `radix`, with or without `prefix`.
pub fn byte(item: &str, prefix: &str, radix: u32) -> Option<u8> {
    number(item.strip_prefix(prefix).unwrap_or(item), radix)?.try_into().ok()
}

/// Writes bytes parted by spaces, `per_line` to a line.
pub fn write_list(bytes: &[u8], per_line: usize, item: &dyn Fn(&mut String, u8)) -> Result<String, Error> {
    let mut text = String::new();
    for (index, &byte) in bytes.iter().enumerate() {
        if index > 0 {
            text.push(if index % per_line == 0 { '\n' } else { ' ' });
        }
        item(&mut text, byte);
    }
    Ok(text)
}

/// Appends a number below 1000 without leading zeros.
pub fn push_decimal(text: &mut String, value: u8) {
    push_digits(text, value.into(), 10, value.max(1).ilog10() + 1);
}
