//! The lists that drop from the bar: codes to pick from, and what the Find box found.

use crate::{
    code::{Character, Code, Position, eighth_bit_query, lookup},
    explorer::{Action, Explorer},
};

/// One reading of the query.
pub struct Found {
    pub character: Character,
    pub detail: String,
    pub action: Action,
}

impl Explorer {
    pub fn found(&self) -> Vec<Found> {
        let own = self.settings.coding.code;
        let mut matches = lookup(&self.query, own);
        if let Some(byte) = eighth_bit_query(&self.query) {
            matches.push(crate::Match {
                position: Position::low_bits(byte),
                code: own,
                reading: "too large; without its eighth bit",
            });
        }
        let found = |found: crate::Match| {
            let (position, code) = (found.position, found.code);
            let elsewhere = if code == own { String::new() } else { format!(" in {}", code.title()) };
            let detail = format!("{position} · 0x{:02X} · {}{elsewhere}", position.value(), found.reading);
            Found { character: code.character(position), detail, action: Action::Choose(found) }
        };
        matches.into_iter().map(found).collect()
    }
}

/// Whether every word of a search is found in a code's names, country, standard or letters.
fn answers_to(code: Code, search: &str) -> bool {
    let mut text = format!("{code} {} {}", code.title(), code.standard());
    if let Code::Version(version) = code {
        text += &format!(" {} {} {}", version.country, version.names, version.open);
    }
    let text = text.to_lowercase();
    search.to_lowercase().split_whitespace().all(|word| text.contains(word))
}

/// The codes that answer to a search. The first edition and the first of each country come with a heading.
pub fn listing(search: &str) -> Vec<(Option<&'static str>, Code)> {
    let (mut listing, mut last) = (Vec::new(), "");
    for &code in Code::all().iter().filter(|code| answers_to(**code, search)) {
        let heading = if let Code::Version(version) = code { version.country() } else { "Editions" };
        listing.push(((heading != last).then_some(heading), code));
        last = heading;
    }
    listing
}

/// The standard, then for a version its number in the register and its designation.
pub fn registration(code: Code) -> String {
    let mut text = String::from(code.standard());
    if let Code::Version(version) = code {
        if let Some(number) = version.registration() {
            text += &format!(" · ISO-IR {number}");
        }
        if let Some(designation) = version.designation() {
            text += &format!(" · ESC ( {designation}");
        }
    }
    text
}

/// The names by which a link or attribute can ask for a code.
pub fn aliases(code: Code) -> String {
    if let Code::Version(version) = code { version.names.replace(" ", ", ") } else { code.id() }
}

/// The characters that a version has in place of ASCII's.
pub fn own_characters(code: Code) -> String {
    let differing =
        if matches!(code, Code::Version(_)) { code.differences(Code::default()) } else { Vec::new() };
    differing
        .into_iter()
        .filter_map(|position| code.graphic(position))
        .filter(|&symbol| symbol < '\u{E000}')
        .collect()
}
