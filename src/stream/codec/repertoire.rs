//! The characters that a code can encode.

use crate::{
    code::{
        Code, Position, VERSIONS, compose,
        control::{BS, SUB},
        normal::nfd,
        unicode_name,
    },
    words::listed,
};
use std::collections::BTreeMap;

#[derive(Clone, Debug)]
pub struct Repertoire {
    code: Code,
    bytes: BTreeMap<char, u8>,
    /// The same for the characters of ASCII, which most text is made of.
    ascii: [Option<u8>; 128],
    /// The same by each character's NFD, in which equivalent texts are equal.
    decomposed: BTreeMap<String, u8>,
}

impl Repertoire {
    pub fn of(code: Code) -> Self {
        let symbols = Position::all().filter_map(|position| code.unicode(position));
        let bytes: BTreeMap<char, u8> =
            symbols.filter_map(|symbol| Some((symbol, code.position_of(symbol)?.value()))).collect();
        Self {
            code,
            ascii: std::array::from_fn(|value| bytes.get(&char::from(value as u8)).copied()),
            decomposed: bytes.iter().map(|(symbol, &byte)| (nfd(&symbol.to_string()), byte)).collect(),
            bytes,
        }
    }

    /// The byte of exactly this character.
    pub fn byte(&self, symbol: char) -> Option<u8> {
        self.ascii.get(symbol as usize).copied().unwrap_or_else(|| self.bytes.get(&symbol).copied())
    }

    /// The byte of the character that Unicode holds to be the same as `text`.
    pub fn equivalent(&self, text: &str) -> Option<u8> {
        self.decomposed.get(&nfd(text)).copied()
    }

    /// A base character, BS and a mark.
    pub fn overstruck(&self, symbol: char) -> Option<[u8; 3]> {
        let (base, marks) = compose::strikes(symbol).filter(|_| self.code.facts().has_backspace)?;
        Some([self.byte(base)?, BS, marks.chars().find_map(|mark| self.byte(mark))?])
    }

    /// What stands for a character that cannot be encoded.
    pub fn substitute(&self) -> u8 {
        self.byte('?').unwrap_or(SUB)
    }

    /// Why a character cannot be encoded, and what could be done.
    pub fn lack(&self, symbol: char) -> String {
        const MOST_LISTED: usize = 8;
        let name = match u8::try_from(symbol).ok().and_then(Position::new) {
            Some(position) => Code::default().character(position).name(),
            None => unicode_name(symbol),
        };
        let holders: Vec<_> =
            VERSIONS.iter().filter(|version| Code::Version(version).position_of(symbol).is_some()).collect();
        let named = holders.iter().take(MOST_LISTED).map(|version| format!("{} ({version})", version.title));
        let others = (holders.len() > MOST_LISTED).then(|| format!("{} more", holders.len() - MOST_LISTED));
        let elsewhere = if holders.is_empty() {
            "No version has it".into()
        } else {
            format!("It is in {}", listed(named.chain(others)))
        };
        let advice = if self.overstruck(symbol).is_some() { " It can also be composed with BS." } else { "" };
        format!("({name}) is not in {}, {}. {elsewhere}.{advice}", self.code.title(), self.code.standard())
    }
}
