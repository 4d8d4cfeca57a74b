//! The pieces that a stream falls into. Every byte belongs to exactly one.

use super::{Set, framing::Check, sequence::Sequence};
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub offset: usize,
    pub length: usize,
    pub kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A run of graphics and spaces from one set.
    Text(Set),
    /// One control character, by its value.
    Control(u8),
    /// SO or SI, with a G1 set designated for it to shift to or from.
    Shift,
    /// An escape sequence, control sequence or control string.
    Sequence(Sequence),
    /// The start of one that does not end properly.
    Unfinished(Sequence),
    /// DLE and the byte that it changes.
    Link(u8),
    /// A control's value inside transparent text.
    Data,
    /// The check that follows ETX or ETB.
    Check(Check),
    /// A position that has no character in the set.
    Unused,
    /// One character of a set that Septet does not hold.
    Unheld(Set),
    /// A UTF-8 character beyond ASCII.
    Foreign(char),
    /// Any other byte with the eighth bit set.
    EighthBit,
    /// A byte that fails the parity in force.
    ParityError,
}

impl Token {
    pub fn end(&self) -> usize {
        self.offset + self.length
    }

    pub fn span(&self) -> Range<usize> {
        self.offset..self.end()
    }
}

impl Kind {
    /// Whether it takes its meaning from the graphic set in force.
    pub fn is_graphic(self) -> bool {
        matches!(self, Self::Text(_) | Self::Unused | Self::Unheld(_))
    }

    /// The stable name that scripts see.
    pub fn name(self) -> &'static str {
        match self {
            Self::Text(_) => "text",
            Self::Control(_) | Self::Shift => "control",
            Self::Sequence(_) => "escape",
            Self::Unfinished(_) => "unfinished",
            Self::Link(_) => "link",
            Self::Data => "data",
            Self::Check(_) => "check",
            Self::Unused => "unused",
            Self::Unheld(_) => "other-set",
            Self::Foreign(_) | Self::EighthBit => "non-ascii",
            Self::ParityError => "parity-error",
        }
    }
}
