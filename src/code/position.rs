//! A bit combination, which is also a position of the code table (X3.4-1986 clauses 4 and 6).

use crate::words::number;
use std::fmt;

/// The twelve positions that ISO 646 leaves to each version (4.3.2 and 4.3.3), in table order.
pub const OPEN_POSITIONS: [u8; 12] = *b"#$@[\\]^`{|}~";

/// One of the 128 positions of a code table. It prints as column/row.
///
/// ```
/// let k = septet::Position::new(0x4B).unwrap();
/// assert_eq!((k.column(), k.row(), k.to_string()), (4, 11, "4/11".into()));
/// assert_eq!(k.flip(6).value(), b'k');
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position(u8);

impl Position {
    /// The position with this value, if it fits in seven bits.
    pub const fn new(value: u8) -> Option<Self> {
        if value < 0x80 { Some(Self(value)) } else { None }
    }

    /// The position named by b7 to b1 of `byte`.
    pub const fn low_bits(byte: u8) -> Self {
        Self(byte & 0x7F)
    }

    /// The position in this column (0 to 7) and row (0 to 15).
    pub const fn at(column: u8, row: u8) -> Option<Self> {
        if column < 8 && row < 16 { Some(Self(column << 4 | row)) } else { None }
    }

    /// Reads column/row, such as `4/11`.
    pub fn parse(text: &str) -> Option<Self> {
        Self::new(column_row(text)?)
    }

    /// All 128 positions in order.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..0x80).map(Self)
    }

    /// The value, 0 to 127.
    pub const fn value(self) -> u8 {
        self.0
    }

    /// The number made by b7 b6 b5.
    pub const fn column(self) -> u8 {
        self.0 >> 4
    }

    /// The number made by b4 b3 b2 b1.
    pub const fn row(self) -> u8 {
        self.0 & 0x0F
    }

    /// Whether bit b`number` is 1. The bits are b1 to b7.
    pub const fn bit(self, number: u8) -> bool {
        self.0 & weight(number) != 0
    }

    /// The position that differs in bit b`number` alone.
    pub const fn flip(self, number: u8) -> Self {
        Self(self.0 ^ weight(number))
    }

    /// Whether this is one of the twelve positions that ISO 646 leaves to each version.
    pub fn is_open(self) -> bool {
        self.open_slot().is_some()
    }

    /// The place of this position among [`OPEN_POSITIONS`].
    pub(crate) fn open_slot(self) -> Option<usize> {
        let slot = match self.0 {
            0x23..=0x24 => self.0 - 0x23,
            0x40 => 2,
            0x5B..=0x5E => self.0 - 0x5B + 3,
            0x60 => 7,
            0x7B..=0x7E => self.0 - 0x7B + 8,
            _ => return None,
        };
        Some(slot.into())
    }

    /// Whether this is one of the 94 positions from 2/1 to 7/14.
    pub const fn is_graphic(self) -> bool {
        self.0.is_ascii_graphic()
    }

    /// Reads column/row for any byte: columns 8 to 15 have the eighth bit set.
    pub(crate) fn parse_byte(text: &str) -> Option<u8> {
        column_row(text)
    }
}

const fn weight(number: u8) -> u8 {
    if matches!(number, 1..=7) { 1 << (number - 1) } else { 0 }
}

fn column_row(text: &str) -> Option<u8> {
    let (column, row) = text.split_once('/')?;
    let (column, row) = (number(column, 10)?, number(row, 10)?);
    (column < 16 && row < 16).then_some((column << 4 | row) as u8)
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.column(), self.row())
    }
}
