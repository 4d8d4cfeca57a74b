//! One position across the editions and the countries.

use super::table::label_or_dash;
pub use crate::code::forms::{Form, how_to_type};
use crate::{
    Named,
    code::{Character, Code, Edition, Position, VERSIONS},
    words::{counted, listed},
};

/// The acronyms, the first name and the other names of a character, to be set in one line.
pub fn title(character: &Character) -> (String, String, String) {
    let acronyms = match (character.acronym, character.second_acronym()) {
        (Some(first), Some(second)) => format!("{first} ({second}) "),
        (Some(only), None) => format!("{only} "),
        _ => String::new(),
    };
    let (name, all) = (character.name(), character.names().join(", "));
    (acronyms, name.clone(), all[name.len()..].into())
}

/// A character, and the codes that have it at the position.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Holding {
    pub label: String,
    pub name: String,
    pub codes: Vec<Code>,
}

fn holdings(codes: impl Iterator<Item = Code>, position: Position, by_name: bool) -> Vec<Holding> {
    let mut holdings: Vec<Holding> = Vec::new();
    for code in codes {
        let character = code.character(position);
        let (label, name) = (label_or_dash(&character), character.name());
        // History is a sequence, so only neighbours merge there.
        let same = match by_name {
            true => holdings
                .last_mut()
                .filter(|last| last.label == label && last.name.eq_ignore_ascii_case(&name)),
            false => holdings.iter_mut().find(|holding| holding.label == label),
        };
        match same {
            Some(holding) => holding.codes.push(code),
            None => holdings.push(Holding { label, name, codes: vec![code] }),
        }
    }
    holdings
}

/// What each edition has at a position.
pub fn history(position: Position) -> Vec<Holding> {
    holdings(Edition::ALL.iter().copied().map(Code::Edition), position, true)
}

/// What the versions have there. Empty where they all agree.
pub fn countries(position: Position) -> Vec<Holding> {
    let holdings = holdings(VERSIONS.iter().map(Code::Version), position, false);
    if position.is_graphic() && holdings.len() > 1 { holdings } else { Vec::new() }
}

/// The titles of some codes. Of many versions, only the first few are named.
pub fn titles(codes: &[Code]) -> String {
    let most = if matches!(codes.first(), Some(Code::Version(_))) { 4 } else { codes.len() };
    let mut titles: Vec<String> = codes.iter().take(most).map(|code| code.title().into()).collect();
    if codes.len() > most {
        titles.push(counted(codes.len() - most, "other"));
    }
    listed(titles)
}
