//! The pieces that a stream falls into. Every byte belongs to exactly one.

use super::{GraphicSet, check::Check, sequence::Sequence};
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub offset: usize,
    pub length: usize,
    pub kind: TokenKind,
}

/// It converts into the stable name that scripts see.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum TokenKind {
    /// A run of graphics and spaces from one set.
    Text(GraphicSet),
    /// One control character, by its value.
    Control(u8),
    /// SO or SI, with a G1 set designated for it to shift to or from.
    #[strum(serialize = "control")]
    Shift,
    /// An escape sequence, control sequence or control string.
    #[strum(serialize = "escape")]
    Sequence(Sequence),
    /// The start of one that does not end properly.
    Unfinished(Sequence),
    /// DLE, and this byte after it.
    Link(u8),
    /// A control's value inside transparent text.
    Data,
    /// A check that is no part of the text, such as the one after ETX.
    Check(Check),
    /// A position that has no character in the set.
    Unused,
    /// One character of a set that Septet does not hold.
    OtherSet(GraphicSet),
    /// A UTF-8 character beyond ASCII.
    #[strum(serialize = "non-ascii")]
    Utf8(char),
    /// Any other byte with the eighth bit set.
    #[strum(serialize = "non-ascii")]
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

impl TokenKind {
    /// Whether it takes its meaning from the graphic set in force.
    pub fn is_graphic(self) -> bool {
        matches!(self, Self::Text(_) | Self::Unused | Self::OtherSet(_))
    }
}
