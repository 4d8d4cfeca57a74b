//! Small helpers for names and sentences.

/// Declares an enum whose variants have a stable name (for settings and scripts) and a label (for people).
macro_rules! named_enum {
    ($(#[$meta:meta])* pub enum $type:ident { $($(#[$attribute:meta])* $variant:ident = ($name:literal, $label:literal),)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $type {
            $(#[doc = concat!("Named `", $name, "`, and shown as `", $label, "`.")] $(#[$attribute])* $variant,)+
        }

        impl $crate::words::Named for $type {
            const ALL: &'static [Self] = &[$(Self::$variant),+];
            const NAMES: &'static [(&'static str, &'static str)] = &[$(($name, $label)),+];

            fn index(self) -> usize {
                self as usize
            }
        }
    };
}
pub(crate) use named_enum;

/// A closed set of values, each with a stable name and a label for people.
pub trait Named: Copy + 'static {
    /// Every value, in order.
    const ALL: &'static [Self];
    /// The name and label of every value, in the same order.
    const NAMES: &'static [(&'static str, &'static str)];

    /// The place of this value in [`Self::ALL`].
    fn index(self) -> usize;

    /// The stable name, as settings and scripts spell it.
    fn name(self) -> &'static str {
        Self::NAMES[self.index()].0
    }

    /// The words shown to people.
    fn label(self) -> &'static str {
        Self::NAMES[self.index()].1
    }

    /// The value with this name, in any letter case.
    fn named(name: &str) -> Option<Self> {
        index_of(Self::NAMES, name).map(|index| Self::ALL[index])
    }
}

fn index_of(names: &[(&str, &str)], wanted: &str) -> Option<usize> {
    names.iter().position(|(name, _)| name.eq_ignore_ascii_case(wanted))
}

/// `1,048,576`.
pub fn grouped(number: usize) -> String {
    match number {
        0..1000 => format!("{number}"),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// `1 byte`, `2 bytes`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// The verb that agrees with a count.
pub fn agreeing(count: usize, singular: &'static str, plural: &'static str) -> &'static str {
    if count == 1 { singular } else { plural }
}

/// `a, b and c`.
pub fn listed(items: &[String]) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [most @ .., last] => format!("{} and {last}", most.join(", ")),
    }
}

/// The parts of `text` between separators, without the empty ones.
pub fn parts<'a>(text: &'a str, separators: &'static str) -> Parts<'a> {
    Parts { rest: text, separators }
}

/// One splitter for the whole crate, since each pattern given to `str::split` is compiled anew.
pub struct Parts<'a> {
    rest: &'a str,
    separators: &'static str,
}

impl<'a> Iterator for Parts<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let separates = |byte: u8| self.separators.as_bytes().contains(&byte);
        let rest = &self.rest[self.rest.bytes().position(|byte| !separates(byte))?..];
        let (part, rest) = rest.split_at(rest.bytes().position(separates).unwrap_or(rest.len()));
        self.rest = rest;
        Some(part)
    }
}

/// A number written in `radix` with digits alone: no sign, prefix or blank.
pub fn number(digits: &str, radix: u32) -> Option<u32> {
    if digits.is_empty() {
        return None;
    }
    digits.chars().try_fold(0u32, |sum, digit| sum.checked_mul(radix)?.checked_add(digit.to_digit(radix)?))
}

/// The only character of `text`.
pub fn single(text: &str) -> Option<char> {
    let mut chars = text.chars();
    chars.next().filter(|_| chars.next().is_none())
}
