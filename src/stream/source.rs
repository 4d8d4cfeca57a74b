//! A stream as the tokenizer sees it: parity checked, with the rules that it is read by.

use super::{Parity, parity::Evidence, scan};
use crate::code::{
    Code, Position,
    control::{CR, LF},
};
use std::borrow::Cow;

/// How bytes stand for characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Coding {
    /// The code in force at the start.
    pub code: Code,
    /// The parity, or `None` to assume one where the bytes show it.
    pub parity: Option<Parity>,
    /// Whether ESC, SO and SI act. If not, they are null functions (X3.4-1986 2.1.2).
    pub escapes: bool,
}

impl Default for Coding {
    fn default() -> Self {
        Code::default().into()
    }
}

impl From<Code> for Coding {
    fn from(code: Code) -> Self {
        Self { code, parity: None, escapes: true }
    }
}

/// A [`Coding`] with nothing left open, and its code as a table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Syntax {
    pub code: Code,
    pub parity: Parity,
    pub escapes: bool,
    graphics: [Option<char>; 128],
    /// All 94 positions hold a graphic.
    pub is_full: bool,
    /// Each of them is ASCII's.
    pub is_ascii: bool,
}

impl Syntax {
    pub fn new(coding: &Coding, evidence: Option<Evidence>) -> Self {
        let code = coding.code;
        let graphics: [Option<char>; 128] =
            std::array::from_fn(|value| code.graphic(Position::low_bits(value as u8)));
        Self {
            code,
            parity: coding.parity.or(evidence.map(|evidence| evidence.parity)).unwrap_or(Parity::None),
            escapes: coding.escapes && !code.is_1963(),
            is_full: !graphics[0x20..0x7F].contains(&None),
            is_ascii: (b' '..=b'~').all(|value| graphics[usize::from(value)] == Some(value.into())),
            graphics,
        }
    }

    /// The syntax for a whole stream, with any parity that it shows.
    pub fn for_bytes(coding: &Coding, bytes: &[u8]) -> Self {
        Self::new(coding, if coding.parity.is_none() { Evidence::of(bytes) } else { None })
    }

    #[inline]
    pub fn graphic(&self, byte: u8) -> Option<char> {
        *self.graphics.get(usize::from(byte))?
    }

    /// The bytes with their parity checked. See [`Source::data`].
    pub fn checked<'a>(&self, bytes: &'a [u8]) -> Cow<'a, [u8]> {
        let mut data = Cow::Borrowed(bytes);
        if self.parity != Parity::None {
            scan::check_parity(data.to_mut(), self.parity);
        }
        data
    }
}

/// A stream and its syntax.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    /// The bytes. Where a parity is in force, the eighth bit is set on just those that fail it.
    pub data: &'a [u8],
    pub syntax: &'a Syntax,
}

impl Source<'_> {
    /// The byte at an offset as it was received.
    pub fn received(&self, offset: usize) -> u8 {
        let byte = self.data[offset];
        byte ^ (self.syntax.parity.apply(byte) & 0x80)
    }

    /// Whether some LF has no CR beside it.
    pub fn has_bare_lf(&self) -> bool {
        self.has_bare_lf_at_an_end() || scan::has_bare_lf(self.data)
    }

    /// The part of [`Self::has_bare_lf`] that the bulk pass leaves out.
    pub fn has_bare_lf_at_an_end(&self) -> bool {
        let is_bare = |end: Option<&u8>, neighbour: Option<&u8>| end == Some(&LF) && neighbour != Some(&CR);
        let data = self.data;
        is_bare(data.first(), data.get(1)) || is_bare(data.last(), data.iter().nth_back(1))
    }
}
