//! Hexadecimal: pairs of digits with any usual prefix, suffix or separator.

use super::{
    Notation, Output, append, is_hex, is_textual,
    list::{Items, write_list},
};
use crate::{Error, digits};

pub const NOTATION: Notation = Notation { read, write, recognise, width: 3 };

const PREFIXES: [&str; 8] = ["0x", "0X", "\\x", "&H", "$", "%", "#", "x"];

fn read(text: &str, output: &mut Output) -> Result<(), Error> {
    Items::read(text, output, read_item)?;
    if is_list_of_words(text) {
        output.note(
            "The order is ambiguous: each group was read high byte first, but od and hexdump swap them.",
        );
    }
    Ok(())
}

/// Whether every item has the four or eight digits of a machine word.
fn is_list_of_words(text: &str) -> bool {
    let mut lengths = Items::of(text).map(|item| item.strip_prefix("0x").unwrap_or(item)).map(str::len);
    let is_word = |item: &str| is_hex(item.strip_prefix("0x").unwrap_or(item));
    let Some(first @ (4 | 8)) = lengths.next() else { return false };
    lengths.all(|length| length == first) && Items::of(text).all(is_word)
}

/// An item is split from its neighbours first, so that a one-digit byte shifts nothing.
fn read_item(item: &str, bytes: &mut Vec<u8>) -> Result<(), &'static str> {
    if item.starts_with('-') {
        return Err("has a sign, which hex does not take. It may be decimal.");
    }
    let item =
        item.strip_suffix("u8").or(item.strip_suffix(['h', 'H']).map(without_assembler_zero)).unwrap_or(item);
    match PREFIXES.iter().find(|prefix| item.starts_with(**prefix)) {
        Some(prefix) => item[prefix.len()..].split(*prefix).try_for_each(|digits| read_run(digits, bytes)),
        None => item.split('.').try_for_each(|digits| read_run(digits, bytes)),
    }
}

/// Assemblers write `0FFh`.
fn without_assembler_zero(digits: &str) -> &str {
    digits.strip_prefix('0').filter(|rest| rest.len() == 2).unwrap_or(digits)
}

fn read_run(run: &str, bytes: &mut Vec<u8>) -> Result<(), &'static str> {
    if !is_hex(run) {
        return Err("is not hex: the digits are 0 to 9 and A to F.");
    }
    if run.len() > 1 && run.len() % 2 == 1 {
        return Err("has an odd number of digits: each byte takes two.");
    }
    let pairs = run.as_bytes().chunks(2).filter_map(|pair| str::from_utf8(pair).ok());
    bytes.extend(pairs.filter_map(|pair| digits::parse::<u8>(pair, 16)));
    Ok(())
}

fn write(bytes: &[u8]) -> Result<String, Error> {
    Ok(write_list(bytes, 16, |text, byte| append!(text, "{byte:02X}")))
}

fn has_digit(item: &str) -> bool {
    item.contains(|symbol: char| symbol.is_ascii_digit())
}

fn recognise(text: &str) -> bool {
    let list = Items::of(text);
    let items: Vec<&str> = list.clone().collect();
    let all = |test: fn(&str) -> bool| items.iter().all(|item| test(item));
    let any = |test: fn(&str) -> bool| items.iter().any(|item| test(item));
    if text.contains('\\') || !any(has_digit) || any(|item| item.starts_with('-')) {
        return false;
    }
    if all(|item| item.starts_with("0x") || item.starts_with("0X")) {
        return true;
    }
    let mut bytes = Vec::new();
    let faults = items.iter().filter(|item| read_item(item, &mut bytes).is_err()).count();
    if faults > 0 {
        // A slip in a row of pairs is better pointed at than read as prose.
        return faults * 3 <= items.len() && all(|item| item.len() == 2 && (has_digit(item) || is_hex(item)));
    }

    let has_letters = any(|item| item.contains(|symbol: char| symbol.is_ascii_alphabetic()));
    let is_unlike_decimal = has_letters || any(|item| item.starts_with('0'));
    let is_like_a_date = items.len() <= 3 && !has_letters && text.contains([':', '-']) && !list.has_skipped;
    // The last pair may be half typed.
    let is_pairs = matches!(items.as_slice(), [most @ .., last]
        if !most.is_empty() && most.iter().all(|item| item.len() == 2) && last.len() <= 2);
    if is_pairs && !is_like_a_date {
        let is_long_enough = items.len() > 3 || (items.len() == 3 && bytes.iter().all(u8::is_ascii_graphic));
        return is_unlike_decimal || (is_long_enough && !list.is_array && all(|item| item.len() == 2));
    }
    if all(|item| item.starts_with(['$', '%', '&']) || item.ends_with(['h', 'H'])) {
        return bytes.len() > if is_unlike_decimal { 1 } else { 2 };
    }
    bytes.len() > 3 && has_letters && !any(|item| item.contains('.')) && is_textual(&bytes)
}
