//! Splits a stream into tokens. Its state is small, so it can be copied and resumed anywhere.

use super::{
    Kind, Parity, Set, Source, Token,
    framing::{self, Check, Framing},
    scan,
    sequence::{self, Sequence},
    shift::Shifts,
};
use crate::{
    code::control::{DLE, ESC, ETB, ETX, SI, SO, SOH, STX},
    limits,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tokenizer {
    pub offset: usize,
    pub framing: Framing,
    shifts: Shifts,
    /// The check that the last ETX or ETB was found to have.
    check: Option<Check>,
    /// How far any search for the end of a sequence has looked.
    searched_to: usize,
}

impl Tokenizer {
    /// No token depends on a byte further ahead than this.
    pub const LOOKAHEAD: usize = limits::SEQUENCE + 4;

    /// The tokens so far depend on no byte from this offset on.
    pub fn horizon(&self) -> usize {
        self.searched_to.max(self.offset + 4)
    }

    /// The set that the next graphic would come from.
    pub fn set(&self) -> Set {
        self.shifts.current()
    }

    /// Whether the next bytes are plain characters of the initial code.
    pub fn is_at_rest(&self) -> bool {
        self.set() == Set::Initial
            && !self.shifts.is_single()
            && self.check.is_none()
            && !self.framing.is_transparent
    }

    /// The next token, if it starts before `limit`. A run of text is cut there; no other token is.
    pub fn next(&mut self, source: Source, limit: usize) -> Option<Token> {
        let offset = self.offset;
        let rest = source.data.get(offset..).filter(|_| offset < limit)?;
        let &byte = rest.first()?;
        let (kind, length) = match (self.check.take(), byte) {
            (Some(check), _) => (Kind::Check(check), check.length()),
            (_, 0x80..) if source.syntax.parity != Parity::None => (Kind::ParityError, 1),
            (_, 0x80..) => foreign(rest),
            (_, b' '..=b'~') => self.graphics(source, &rest[..rest.len().min(limit - offset)], rest),
            (_, 0x7F) if self.set() == Set::Latin1 => self.graphics(source, &rest[..1], rest),
            _ if source.syntax.code.is_1963() => (Kind::Control(byte), 1),
            _ => self.control(source, rest),
        };
        match kind {
            Kind::Unfinished(Sequence::String) => self.note_search(sequence::string_end(rest)),
            Kind::Link(STX) => {
                self.note_search(framing::transparent_end(rest).unwrap_or_else(|sought| sought))
            }
            _ => {}
        }
        self.offset += length;
        Some(Token { offset, length, kind })
    }

    /// Notes a search of `length` bytes from the offset. A terminator would take two more.
    fn note_search(&mut self, length: usize) {
        self.searched_to = self.searched_to.max(self.offset + length + 2);
    }

    fn graphics(&mut self, source: Source, run: &[u8], rest: &[u8]) -> (Kind, usize) {
        let (set, syntax) = (self.set(), source.syntax);
        let run = if self.shifts.is_single() { &run[..1] } else { run };
        self.shifts.end_single();
        let length = match set {
            Set::Initial if syntax.is_full => scan::graphic_run(run),
            _ => run.iter().take_while(|&&byte| set.graphic(byte, syntax).is_some()).count(),
        };
        match (length, set) {
            (1.., _) => (Kind::Text(set), length),
            (_, Set::Unheld { multibyte, .. }) => (
                Kind::Unheld(set),
                1 + usize::from(multibyte && rest.get(1).is_some_and(u8::is_ascii_graphic)),
            ),
            _ if syntax.code.is_1963() && matches!(rest[0], 0x7C | 0x7E) => (Kind::Control(rest[0]), 1),
            _ => (Kind::Unused, 1),
        }
    }

    fn control(&mut self, source: Source, rest: &[u8]) -> (Kind, usize) {
        let byte = rest[0];
        if byte == DLE
            && let Some(second) = self.framing.link(rest)
        {
            return (Kind::Link(second), 2);
        }
        match byte {
            _ if self.framing.is_transparent => return (Kind::Data, 1),
            SOH | STX => self.framing.open(self.offset, byte),
            ETX | ETB => self.check = self.framing.close(source.data, self.offset + 1),
            ESC if source.syntax.escapes => return self.escape(source, rest),
            SO | SI if source.syntax.escapes => {
                self.shifts.lock(u8::from(byte == SO && self.shifts.has_g1));
                if self.shifts.has_g1 {
                    return (Kind::Shift, 1);
                }
            }
            _ => {}
        }
        (Kind::Control(byte), 1)
    }

    fn escape(&mut self, source: Source, rest: &[u8]) -> (Kind, usize) {
        match sequence::measure(rest) {
            (Sequence::Escape, Ok(length)) if self.shifts.apply(&rest[1..length], source.syntax) => {
                (Kind::Sequence(Sequence::Extension), length)
            }
            (sequence, Ok(length)) => (Kind::Sequence(sequence), length),
            (sequence, Err(length)) => (Kind::Unfinished(sequence), length),
        }
    }
}

/// A UTF-8 character, or else one byte.
fn foreign(bytes: &[u8]) -> (Kind, usize) {
    let length = bytes[0].leading_ones() as usize;
    let symbol = bytes.get(..length).and_then(|bytes| str::from_utf8(bytes).ok()?.chars().next());
    symbol.map_or((Kind::EighthBit, 1), |symbol| (Kind::Foreign(symbol), length))
}
