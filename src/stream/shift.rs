//! Which graphic set is in force (ISO 2022): four slots, a locking shift and a single shift.

use super::Syntax;
use crate::code::{Code, Position, Version};

/// A graphic set that can fill a slot.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Set {
    /// The code that the stream starts in. A slot that was never designated holds it too.
    #[default]
    Initial,
    Version(&'static Version),
    /// The 96 characters of the upper half of Latin-1.
    Latin1,
    /// A set that Septet does not hold.
    Unheld {
        final_byte: u8,
        multibyte: bool,
    },
}

impl Set {
    /// The slot and set that an escape sequence designates. `body` is what follows ESC.
    pub fn designated(body: &[u8]) -> Option<(usize, Self)> {
        let final_byte = *body.last()?;
        let unheld = |multibyte| Self::Unheld { final_byte, multibyte };
        let (introducer, set) = match *body {
            [b'$', b'@'..=b'B'] => (b'(', unheld(true)),
            [b'$', slot @ (b'('..=b'+' | b'-'..=b'/'), _, ..] => (slot, unheld(true)),
            [slot @ b'('..=b'+', _, ..] => {
                (slot, Version::designated_by(&body[1..]).map_or(unheld(false), Self::Version))
            }
            [slot @ b'-'..=b'/', b'A'] => (slot, Self::Latin1),
            [slot @ b'-'..=b'/', _, ..] => (slot, unheld(false)),
            _ => return None,
        };
        Some((usize::from(introducer & 3), set))
    }

    /// The character of a byte in this set.
    #[inline]
    pub fn graphic(self, byte: u8, syntax: &Syntax) -> Option<char> {
        match self {
            Self::Initial => syntax.graphic(byte),
            Self::Version(version) => Code::Version(version).graphic(Position::new(byte)?),
            Self::Latin1 => matches!(byte, 0x20..=0x7F).then(|| char::from(byte | 0x80)),
            Self::Unheld { .. } => (byte == b' ').then_some(' '),
        }
    }

    /// The code table that shows this set, if there is one.
    pub fn code(self, syntax: &Syntax) -> Option<Code> {
        match self {
            Self::Initial => Some(syntax.code),
            Self::Version(version) => Some(Code::Version(version)),
            _ => None,
        }
    }

    pub fn title(self) -> String {
        match self {
            Self::Initial => "the first set",
            Self::Version(version) => version.title,
            Self::Latin1 => "the upper half of Latin-1",
            Self::Unheld { multibyte: true, final_byte: b'@' } => "JIS C 6226 (Japanese)",
            Self::Unheld { multibyte: true, final_byte: b'A' } => "GB 2312 (Chinese)",
            Self::Unheld { multibyte: true, final_byte: b'B' } => "JIS X 0208 (Japanese)",
            Self::Unheld { multibyte: true, final_byte: b'C' } => "KS C 5601 (Korean)",
            Self::Unheld { final_byte, .. } => {
                return format!("the set with final byte {}", char::from(final_byte));
            }
        }
        .into()
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Shifts {
    slots: [Set; 4],
    locked: u8,
    single: Option<u8>,
    /// Whether G1 has been designated, without which SO and SI change nothing.
    pub has_g1: bool,
}

impl Shifts {
    /// The set of the next graphic.
    #[inline]
    pub fn current(&self) -> Set {
        self.slots[usize::from(self.single.unwrap_or(self.locked) & 3)]
    }

    pub fn is_single(&self) -> bool {
        self.single.is_some()
    }

    pub fn end_single(&mut self) {
        self.single = None;
    }

    pub fn lock(&mut self, slot: u8) {
        self.locked = slot;
    }

    /// Carries out an escape sequence, if it is a designation or a shift.
    pub fn apply(&mut self, body: &[u8], syntax: &Syntax) -> bool {
        match (body, Set::designated(body)) {
            (_, Some((slot, set))) => {
                let is_initial =
                    syntax.is_ascii && matches!(set, Set::Version(version) if version.id == "us");
                self.slots[slot] = if is_initial { Set::Initial } else { set };
                self.has_g1 |= slot == 1;
            }
            (b"n", _) => self.locked = 2,
            (b"o", _) => self.locked = 3,
            (b"N", _) => self.single = Some(2),
            (b"O", _) => self.single = Some(3),
            _ => return false,
        }
        true
    }
}
