//! Dates and times, in the usual spellings.

use crate::notation::{
    is_blank, is_hex,
    slices::{around, is_among, is_decimal, leading},
    words,
};

/// A stamp starts this near to the start of its line.
const REACH: usize = 100;

const MONTHS: [&str; 12] =
    ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const DAYS: [&str; 7] = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

// In these shapes, 9 is a digit, 1 one or two digits, M a month's name and a space any number of spaces.
const DATES: [&str; 6] = ["9999-99-99", "9999/1/1", "9999.99.99", "1/1/9999", "1.1.9999", "99-99-9999"];
/// These could be bytes or words, unless a time follows.
const DATES_BEFORE_A_TIME: [&str; 13] = [
    "99-99-99",
    "1/1/99",
    "99.99.99",
    "99-99",
    "1/1",
    "99999999",
    "M 1, 9999",
    "M 1 9999",
    "M 1",
    "1 M 9999",
    "1-M-9999",
    "1-M-99",
    "1/M/9999",
];
const BETWEEN_DATE_AND_TIME: [&str; 7] = [" - ", ", ", " ", "T", "-", "_", ":"];
const AFTER_A_TIME: [&str; 11] =
    ["Z", "+99:99", "-99:99", "+9999", "-9999", " +9999", " -9999", " AM", " PM", " UTC", " GMT"];

/// What follows a shape that starts `text`.
fn after<'t>(text: &'t str, shape: &str) -> Option<&'t str> {
    let mut rest = text.as_bytes();
    for &wanted in shape.as_bytes() {
        rest = match (wanted, rest) {
            (b'1', [b'0'..=b'9', b'0'..=b'9', rest @ ..]) | (b'1' | b'9', [b'0'..=b'9', rest @ ..]) => rest,
            (b' ', [b' ', ..]) => &rest[rest.iter().take_while(|&&byte| byte == b' ').count()..],
            (b'M', _) if !shape.starts_with(' ') => {
                after_name(&text[text.len() - rest.len()..], &MONTHS)?.as_bytes()
            }
            (_, [first, rest @ ..]) if *first == wanted => rest,
            _ => return None,
        };
    }
    Some(&text[text.len() - rest.len()..])
}

fn after_name<'t>(text: &'t str, names: &[&str]) -> Option<&'t str> {
    let (name, rest) = leading(text, |symbol| symbol.is_ascii_alphabetic());
    is_among(name.get(..3)?, names).then_some(rest)
}

fn ends_here(rest: &&str) -> bool {
    !rest.starts_with(|symbol: char| symbol.is_ascii_alphanumeric())
}

/// What follows `18:30:04`, with any fraction and zone.
fn after_time(text: &str) -> Option<&str> {
    let rest = after(text, "1:99:99")?;
    let (hour, minutes) = text.split_at(text.len() - rest.len() - ":30:04".len());
    if (hour.len() == 2 && hour >= "24") || &minutes[1..3] >= "60" || &minutes[4..6] > "60" {
        return None;
    }
    let fraction = rest
        .strip_prefix(['.', ',', ':'])
        .map(|fraction| leading(fraction, |symbol| symbol.is_ascii_digit()));
    let rest = match fraction {
        Some((digits, after)) if digits.len() >= if rest.starts_with('.') { 1 } else { 3 } => after,
        _ => rest,
    };
    let is_more_bytes = rest.strip_prefix(':').and_then(|more| more.get(..2)).is_some_and(is_hex);
    let zoned = AFTER_A_TIME.iter().find_map(|shape| after(rest, shape).filter(ends_here));
    zoned.or(Some(rest).filter(|rest| ends_here(rest) && !is_more_bytes))
}

/// What follows a date with its time, or one that cannot be anything else.
fn after_date(text: &str) -> Option<&str> {
    if let [_, b':', ..] | [_, _, b':', ..] = text.as_bytes() {
        return None;
    }
    let text =
        after_name(text, &DAYS).and_then(|rest| after(rest.trim_start_matches(','), " ")).unwrap_or(text);
    let with_time = |rest| {
        let time = BETWEEN_DATE_AND_TIME.iter().find_map(|shape| after(rest, shape))?;
        after_time(time).or_else(|| {
            ["99.99.99.999", "99.99.99"].iter().find_map(|shape| after(time, shape)).filter(ends_here)
        })
    };
    if let Some(rest) = DATES.iter().find_map(|shape| after(text, shape)) {
        return with_time(rest)
            .or_else(|| after(rest, " 1:99").filter(ends_here))
            .or(Some(rest).filter(ends_here));
    }
    let rest = DATES_BEFORE_A_TIME.iter().find_map(|shape| with_time(after(text, shape)?))?;
    // ctime puts the year last.
    Some(after(rest, " 2099").filter(ends_here).unwrap_or(rest))
}

/// What follows seconds since the start or since 1970, or a date and time that are all digits.
fn after_count(text: &str) -> Option<&str> {
    let (whole, rest) = leading(text, |symbol| symbol.is_ascii_digit());
    match rest.strip_prefix('.').map(|fraction| leading(fraction, |symbol| symbol.is_ascii_digit())) {
        Some((fraction, rest)) => {
            (is_decimal(whole) && fraction.len() >= 3 && !rest.starts_with('.')).then_some(rest)
        }
        None => matches!(
            (whole.len(), whole.as_bytes()),
            (10 | 13, [b'1', b'2'..=b'9', ..]) | (14 | 17, [b'2', b'0', b'0'..=b'3', ..])
        )
        .then_some(rest)
        .filter(|rest| !rest.starts_with(", ") && !starts_with_sip2_time(rest)),
    }
    .filter(ends_here)
}

/// In SIP2, a code and a date make ten digits. A zone of four characters and the time follow them.
fn starts_with_sip2_time(text: &str) -> bool {
    ["    ", "   Z"]
        .iter()
        .any(|zone| text.strip_prefix(zone).and_then(|time| after(time, "999999")).is_some())
}

/// The time of an entry. One that comes after bytes is in their text column, or says nothing of their start.
pub fn find(line: &str) -> Option<&str> {
    anywhere(line).filter(|time| !follows_bytes(line, time))
}

/// Whether a time is known for one only in brackets, as `9:01` is.
pub fn needs_brackets(time: &str) -> bool {
    find(&format!("{time} TX")) != Some(time)
}

pub fn follows_bytes(line: &str, time: &str) -> bool {
    words(around(line, time).0).filter(|word| word.len() % 2 == 0 && is_hex(word)).count() > 2
}

/// The first date or time near the start of a line.
pub fn anywhere(line: &str) -> Option<&str> {
    let bytes = &line.as_bytes()[..line.len().min(REACH)];
    let first_word = bytes.iter().position(u8::is_ascii_alphanumeric)?;
    let could_start = |&start: &usize| {
        let before = start.checked_sub(1).map(|before| bytes[before]);
        let is_inside_a_number =
            matches!(bytes[..start], [.., previous, b':' | b'-' | b'.' | b'/'] if previous.is_ascii_digit());
        let is_shaped = match bytes[start..] {
            [b'0'..=b'9', _, b' ', b'0'..=b'9', ..] => false,
            [b'0'..=b'9', ..] | [b'A'..=b'Z', b'a'..=b'z', b'a'..=b'z', ..] => true,
            _ => false,
        };
        is_shaped && !before.is_some_and(|byte| byte.is_ascii_alphanumeric()) && !is_inside_a_number
    };
    (first_word..bytes.len()).filter(could_start).find_map(|start| {
        let text = &line[start..];
        let is_bracketed = line[..start].trim_end_matches(is_blank).ends_with(['[', '(']);
        let has_more = |rest: &&str| is_bracketed || !rest.chars().all(is_blank);
        // Three pairs that end a line may as well be three bytes.
        let is_unlike_bytes = |rest: &&str| has_more(rest) || text.len() - rest.len() > "18:30:04".len();
        let rest = after_date(text)
            .or_else(|| after_time(text).filter(is_unlike_bytes))
            .or_else(|| after(text, "1:99").filter(|rest| is_bracketed && rest.starts_with([']', ')'])))
            .or_else(|| after_count(text).filter(|rest| start == first_word && has_more(rest)))?;
        Some(&text[..text.len() - rest.len()])
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_spellings() {
        #[rustfmt::skip]
        let stamps = [
            "18:30:04", "8:30:04.9", "18:30:04,911", "18:30:04:911", "6:30:04 PM", "2024-01-02T18:30:04.5Z", "2024-01-02 18:30:04+01:00",
            "2024/01/02 18:30:04", "1/2/2024 6:30:04 PM", "02.01.2024 18:30", "01-02 18:30:04.911", "Jan  5 18:30:04", "Fri Jan 5 18:30:04 2024",
            "05/Jan/2024:18:30:04 +0100", "20240102-18:30:04.911", "12.345678", "1700000000.123", "1700000000123", "20240102183004",
        ];
        for stamp in stamps {
            for line in [format!("{stamp} 41 42"), format!("[{stamp}] 41")] {
                assert_eq!(find(&line), Some(stamp));
            }
        }
    }

    #[test]
    fn bytes_are_no_stamp() {
        for line in [
            "10:20:30",
            "TX 10:20:30:0D",
            "51:50:49 ok",
            "10-02-06-01",
            "192.168.100.1 up",
            "41 12.345 kg",
            "4/1 4/2 0/13",
        ] {
            assert_eq!(find(line), None, "{line}");
        }
    }
}
