//! Hexadecimal: pairs of digits with any usual prefix, suffix or separator.

use super::{
    Notation, Reading, is_textual,
    numerals::{Items, write_list},
    push_digits,
};
use crate::{Error, words::number};

pub const NOTATION: Notation = Notation { read, write, recognise, width: 3 };

const PREFIXES: [&str; 8] = ["0x", "0X", "\\x", "&H", "$", "%", "#", "x"];

fn read(text: &str, reading: &mut Reading) -> Result<(), Error> {
    Items::read(text, reading, item)
}

/// An item is split from its neighbours first, so that a one-digit byte shifts nothing.
fn item(item: &str, bytes: &mut Vec<u8>) -> Result<(), &'static str> {
    let item = item.strip_prefix('-').unwrap_or(item);
    if item.is_empty() {
        return Ok(());
    }
    let item =
        item.strip_suffix("u8").or(item.strip_suffix(['h', 'H']).map(without_assembler_zero)).unwrap_or(item);
    match PREFIXES.iter().find(|prefix| item.starts_with(**prefix)) {
        Some(prefix) => item[prefix.len()..].split(*prefix).try_for_each(|digits| run(digits, bytes)),
        None => item.split('.').try_for_each(|digits| run(digits, bytes)),
    }
}

/// Assemblers write `0FFh`.
fn without_assembler_zero(digits: &str) -> &str {
    digits.strip_prefix('0').filter(|rest| rest.len() == 2).unwrap_or(digits)
}

fn run(digits: &str, bytes: &mut Vec<u8>) -> Result<(), &'static str> {
    if digits.is_empty() || !digits.bytes().all(|digit| digit.is_ascii_hexdigit()) {
        return Err("is not hex: the digits are 0 to 9 and A to F.");
    }
    if digits.len() > 1 && digits.len() % 2 == 1 {
        return Err("has an odd number of digits: each byte takes two.");
    }
    for start in (0..digits.len()).step_by(2) {
        bytes.extend(number(&digits[start..digits.len().min(start + 2)], 16).map(|value| value as u8));
    }
    Ok(())
}

fn write(bytes: &[u8]) -> Result<String, Error> {
    write_list(bytes, 16, &|text, byte| push_digits(text, byte.into(), 16, 2))
}

fn recognise(text: &str) -> bool {
    let list = Items::of(text);
    let items: Vec<&str> = list.clone().collect();
    let all = |test: &dyn Fn(&str) -> bool| items.iter().all(|item| test(item));
    let any = |test: &dyn Fn(&str) -> bool| !all(&|item| !test(item));
    let has_digit = |item: &str| item.bytes().any(|byte| byte.is_ascii_digit());
    let has_letter = |item: &str| item.bytes().any(|byte| byte.is_ascii_alphabetic());
    let mut bytes = Vec::new();
    let faults = items.iter().filter(|part| item(part, &mut bytes).is_err()).count();
    if text.contains('\\') || !any(&has_digit) {
        return false;
    }
    if all(&|item| item.starts_with("0x") || item.starts_with("0X")) {
        return true;
    }
    if faults > 0 {
        // A slip in a row of pairs is better pointed at than read as prose.
        return faults * 3 <= items.len()
            && all(&|part| part.len() == 2 && (has_digit(part) || number(part, 16).is_some()));
    }
    let pairs = items
        .split_last()
        .is_some_and(|(last, most)| last.len() <= 2 && most.iter().all(|item| item.len() == 2));
    let unlike_decimal = any(&has_letter) || any(&|item| item.starts_with('0'));
    let like_a_date = items.len() <= 3 && !any(&has_letter) && text.contains([':', '-']) && !list.trimmed;
    if pairs && items.len() > 1 && !like_a_date {
        return unlike_decimal
            || (items.len() > 2
                && !list.is_array
                && all(&|item| item.len() == 2)
                && (items.len() > 3 || bytes.iter().all(u8::is_ascii_graphic)));
    }
    let marked = all(&|item| item.starts_with(['$', '%', '&']) || item.ends_with(['h', 'H']));
    match marked {
        true => bytes.len() > if unlike_decimal { 1 } else { 2 },
        false => {
            bytes.len() > 3 && any(&has_letter) && !any(&|item| item.contains('.')) && is_textual(&bytes)
        }
    }
}
