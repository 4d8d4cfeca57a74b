//! The editions of ASCII and of ISO 646's own tables, each as its differences from ASCII 1986.

use super::Position;
use crate::words::{Named, named_enum};

named_enum! {
    /// An edition of ASCII, or a table of ISO 646 itself.
    pub enum Edition {
        Ascii1963 = ("ascii-1963", "ASCII 1963"),
        Ascii1965 = ("ascii-1965", "ASCII 1965"),
        Ascii1967 = ("ascii-1967", "ASCII 1967"),
        Ascii1968 = ("ascii-1968", "ASCII 1968"),
        Ascii1977 = ("ascii-1977", "ASCII 1977"),
        Ascii1986 = ("ascii-1986", "ASCII 1986"),
        Irv1983 = ("irv-1983", "ISO 646 IRV 1983"),
        Irv1991 = ("irv-1991", "ISO 646 IRV 1991"),
        Basic = ("basic", "ISO 646 basic table"),
    }
}

use Edition::*;

/// The standard whose names and clauses an edition uses.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wording {
    Of1963,
    Of1968,
    Of1977,
    Of1986,
    OfIso,
}

struct Facts {
    standard: &'static str,
    wording: Wording,
    /// Graphics that differ from ASCII 1986.
    changes: &'static [(u8, char)],
    /// What the data rests on, where that is not the standard's own text.
    secondary_source: Option<&'static str>,
}

const FISCHER: Option<&str> = Some(
    "This table rests on secondary sources: Eric Fischer’s history of character codes and Teletype Bulletin 310B. \
     Names and meanings are those of 1968.",
);

#[rustfmt::skip]
static FACTS: [Facts; 9] = [
    Facts { standard: "ASA X3.4-1963", wording: Wording::Of1963, changes: &[(0x5E, '↑'), (0x5F, '←')], secondary_source: None },
    Facts {
        standard: "ASA X3.4-1965, approved but never published", wording: Wording::Of1968,
        changes: &[(0x40, '`'), (0x5C, '~'), (0x60, '@'), (0x7C, '¬'), (0x7E, '|')], secondary_source: FISCHER,
    },
    Facts { standard: "USAS X3.4-1967", wording: Wording::Of1968, changes: &[], secondary_source: FISCHER },
    Facts { standard: "USAS X3.4-1968, RFC 20", wording: Wording::Of1968, changes: &[], secondary_source: None },
    Facts {
        standard: "ANSI X3.4-1977", wording: Wording::Of1977, changes: &[],
        secondary_source: Some("This table rests on a secondary source: appendix D of X3.4-1986, which lists what changed."),
    },
    Facts { standard: "ANSI X3.4-1986", wording: Wording::Of1986, changes: &[], secondary_source: None },
    Facts { standard: "ISO 646:1983, table 11", wording: Wording::OfIso, changes: &[(0x24, '¤'), (0x7E, '‾')], secondary_source: None },
    Facts {
        standard: "ISO/IEC 646:1991", wording: Wording::OfIso, changes: &[],
        secondary_source: Some("This table rests on a secondary source: RFC 1345. Names and meanings are those of 1983."),
    },
    Facts { standard: "ISO 646:1983, table 10", wording: Wording::OfIso, changes: &[], secondary_source: None },
];

impl Edition {
    fn facts(self) -> &'static Facts {
        &FACTS[self.index()]
    }

    pub(crate) fn standard(self) -> &'static str {
        self.facts().standard
    }

    pub(crate) fn wording(self) -> Wording {
        self.facts().wording
    }

    pub(crate) fn secondary_source(self) -> Option<&'static str> {
        self.facts().secondary_source
    }

    /// The graphic at one of the 94 positions.
    pub(crate) fn graphic(self, position: Position) -> Option<char> {
        let value = position.value();
        if (self == Ascii1963 && value >= 0x60) || (self == Basic && position.is_open()) {
            return None;
        }
        Some(changed(self.facts().changes, value))
    }

    /// An option that the edition allows at a position.
    pub(crate) fn option(self, position: Position) -> Option<&'static str> {
        Some(match (self, position.value()) {
            (Ascii1967 | Ascii1968, b'!') => "It may be styled as a bar, for logical OR (X3.4-1968 6.4).",
            (Ascii1967 | Ascii1968, b'^') => "It may be styled as ¬, for logical NOT (X3.4-1968 6.4).",
            (Ascii1968, b'#') => "£ may take this place where # is not needed (X3.4-1968 4.2, note 4).",
            (Ascii1967 | Ascii1968, b'|') => "It was drawn with a gap, ¦, to tell it from 2/1 styled as OR.",
            _ => return None,
        })
    }
}

/// The character at `value` after `changes` are made to ASCII.
pub fn changed(changes: &[(u8, char)], value: u8) -> char {
    changes.iter().find(|change| change.0 == value).map_or(char::from(value), |change| change.1)
}
