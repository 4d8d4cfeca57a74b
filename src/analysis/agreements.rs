//! What a stream needs agreement for (X3.4-1986 2.1.1, ISO 646 6.4).

use super::places::Places;
use crate::code::{EditionFacts, NewLineOption, Wording};

/// A use that conforms only if sender and recipient have agreed on it, or not at all.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Agreement {
    /// What is used.
    pub topic: &'static str,
    /// What the standards ask.
    pub message: &'static str,
    /// Where they ask it.
    pub clauses: &'static str,
    /// The offset of the first use.
    pub offset: usize,
    /// The number of uses.
    pub count: usize,
}

/// The uses that need agreement, in the order in which they are listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::IntoStaticStr)]
pub enum Usage {
    #[strum(serialize = "Bytes outside the code")]
    OutsideTheCode,
    #[strum(serialize = "Composite characters")]
    Composites,
    #[strum(serialize = "New Line")]
    NewLine,
    #[strum(serialize = "Code extension")]
    CodeExtension,
    Cancel,
    #[strum(serialize = "Information separators")]
    Separators,
    #[strum(serialize = "National-use positions")]
    NationalPositions,
}

impl Usage {
    /// The agreement that these uses need, if there are any.
    pub fn agreement(self, places: &Places, edition: &EditionFacts) -> Option<Agreement> {
        Some(Agreement {
            topic: self.into(),
            message: self.message(edition),
            clauses: self.clauses(edition.wording),
            offset: places.first()?,
            count: places.count,
        })
    }

    fn message(self, edition: &EditionFacts) -> &'static str {
        match self {
            Self::OutsideTheCode => {
                "These do not conform: a bit combination may be used only as the standard defines it."
            }
            Self::Composites => "Overstriking must be declared, with the characters that it uses.",
            Self::NewLine => match edition.new_line {
                NewLineOption::ByAgreement => {
                    "If a move down is meant to return the carriage too, that must be declared. With CR it needs \
                     no agreement."
                }
                NewLineOption::RuledOut => {
                    "The IRV does not allow a move down to return the carriage. Send CR with it."
                }
                NewLineOption::NotYetDefined => {
                    "This edition has no New Line: it is a deviation. Send CR too."
                }
            },
            Self::CodeExtension => "Escape sequences and shifts need agreement between the parties.",
            Self::Cancel => "How much data CAN takes back must be agreed.",
            Self::Separators => "What each separator sets apart must be defined for the application.",
            Self::NationalPositions => {
                "These read differently in other versions, so between countries the version must be agreed. \
                 Without that, the IRV is assumed."
            }
        }
    }

    fn clauses(self, wording: Wording) -> &'static str {
        match (wording, self) {
            (Wording::Of1963, Self::OutsideTheCode) => "X3.4-1963 5.3",
            (Wording::Of1963, Self::Separators) => "X3.4-1963 A7.2",
            (Wording::Of1963, _) => "X3.4-1963 5.2",
            (Wording::Of1968, Self::OutsideTheCode) => "X3.4-1968 6.2",
            (Wording::Of1968, Self::Composites) => "X3.4-1968 4.2, note 2",
            (Wording::Of1968, Self::NationalPositions) => "X3.4-1968 4.2, note 3",
            (Wording::Of1968, _) => "X3.4-1968 5.2",
            (Wording::OfIso, Self::OutsideTheCode) => "ISO 646 2.1",
            (Wording::OfIso, Self::Composites) => "ISO 646 5, 6.4",
            (Wording::OfIso, Self::NewLine) => "ISO 646 4.1.2.2, 6.4",
            (Wording::OfIso, Self::CodeExtension) => "ISO 646 8.15, 8.27, 8.28",
            (Wording::OfIso, Self::Cancel) => "ISO 646 8.4",
            (Wording::OfIso, Self::Separators) => "ISO 646 8.20 to 8.23",
            (Wording::OfIso, Self::NationalPositions) => "ISO 646 4.3.3, 6.4",
            (_, Self::OutsideTheCode | Self::CodeExtension) => "X3.4-1986 2.1.1(3)",
            (_, Self::Composites) => "X3.4-1986 2.1.1(4), ISO 646 6.4",
            (_, Self::NewLine) => "X3.4-1986 2.1.1(5), ISO 646 4.1.2.2, 6.4",
            (_, Self::Cancel) => "X3.4-1986 7.4",
            (_, Self::Separators) => "X3.4-1986 7.19, 7.20, 7.25, 7.32",
            (_, Self::NationalPositions) => "X3.4-1986 B5.1, ISO 646 6.4",
        }
    }
}
