//! Splits a stream into tokens. Its state is small, so it can be copied and resumed anywhere.

use super::{
    CheckHabits, GraphicSet, Parity, Stream, Token, TokenKind,
    framing::{self, OpenBlock},
    scan,
    sequence::{self, Sequence},
    shift::Shifts,
    survey::Habit,
};
use crate::{
    code::control::{DEL, DLE, EOT, ESC, ETB, ETX, SI, SO, SOH, STX},
    limits,
};

/// The kind and length of a token.
type Found = (TokenKind, usize);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tokenizer {
    pub offset: usize,
    pub open_block: Option<OpenBlock>,
    /// The block that the last token closed, whose check may come next.
    closed_block: Option<OpenBlock>,
    is_transparent: bool,
    /// No transparent text ends before this offset. Without it, each DLE STX would search the same bytes again.
    no_transparent_end_before: usize,
    shifts: Shifts,
    /// How far any token has looked past its own end.
    looked_to: usize,
}

impl Tokenizer {
    /// No token depends on a byte further than this from its start.
    pub const LOOKAHEAD: usize = limits::SEQUENCE;

    /// One that starts afresh at an offset.
    pub fn at(offset: usize) -> Self {
        Self { offset, ..Self::default() }
    }

    /// The tokens so far depend on no byte from this offset on, except that a run of text may be longer.
    pub fn horizon(&self) -> usize {
        self.looked_to.max(self.offset)
    }

    /// The earliest offset that a later token may depend on.
    pub fn earliest_needed(&self) -> usize {
        self.open_block.or(self.closed_block).map_or(self.offset, |block| block.start)
    }

    /// Counts offsets anew, after the caller has dropped `count` bytes that are no longer needed.
    pub fn rebase(&mut self, count: usize) {
        for block in [&mut self.open_block, &mut self.closed_block].into_iter().flatten() {
            block.start -= count;
        }
        self.offset -= count;
        self.looked_to = self.looked_to.saturating_sub(count);
        self.no_transparent_end_before = self.no_transparent_end_before.saturating_sub(count);
    }

    /// The set that the next graphic would come from.
    pub fn set(&self) -> GraphicSet {
        self.shifts.current()
    }

    /// Whether the next bytes are plain characters of the initial code.
    pub fn is_at_rest(&self) -> bool {
        self.set() == GraphicSet::Initial
            && !self.shifts.is_single()
            && self.closed_block.is_none()
            && !self.is_transparent
    }

    /// The next token, if it starts before `limit`. A run of text is cut there; no other token is.
    #[inline]
    pub fn next(&mut self, stream: Stream, limit: usize) -> Option<Token> {
        let offset = self.offset;
        let rest = stream.data.get(offset..).filter(|rest| offset < limit && !rest.is_empty())?;
        let (kind, length) = self.check(stream).unwrap_or_else(|| match rest[0] {
            b' '..=b'~' => self.graphics(stream, rest, limit - offset),
            DEL if self.set() == GraphicSet::Latin1 => self.graphics(stream, rest, 1),
            ..b' ' | DEL => self.control(stream, rest),
            _ if stream.coding.parity != Parity::None => (TokenKind::ParityError, 1),
            _ => self.beyond_ascii(rest),
        });
        self.offset += length;
        Some(Token { offset, length, kind })
    }

    /// Notes that the token being read depends on `length` bytes from its start.
    fn look(&mut self, length: usize) {
        self.looked_to = self.looked_to.max(self.offset + length);
    }

    fn check(&mut self, stream: Stream) -> Option<Found> {
        let block = self.closed_block.take()?;
        let CheckHabits { block_check, astm_sum } = stream.coding.checks;
        if block_check == Habit::Always || astm_sum != Habit::Never {
            self.look(CheckHabits::LOOKAHEAD);
        }
        block.check(stream, self.offset).map(|check| (TokenKind::Check(check), check.length()))
    }

    fn graphics(&mut self, stream: Stream, rest: &[u8], longest: usize) -> Found {
        let (set, coding) = (self.set(), stream.coding);
        let longest = if self.shifts.is_single() { 1 } else { longest };
        let run = &rest[..rest.len().min(longest)];
        self.shifts.end_single();
        let length = match set {
            GraphicSet::Initial if coding.is_full => scan::graphic_run(run),
            _ => run.iter().take_while(|&&byte| set.graphic(byte, coding).is_some()).count(),
        };
        match set {
            _ if length > 0 => (TokenKind::Text(set), length),
            GraphicSet::Other { is_multibyte: true, .. } => {
                self.look(2);
                let has_second_byte = rest.get(1).is_some_and(u8::is_ascii_graphic);
                (TokenKind::OtherSet(set), if has_second_byte { 2 } else { 1 })
            }
            GraphicSet::Other { .. } => (TokenKind::OtherSet(set), 1),
            _ if coding.edition.moved_control(rest[0]).is_some() => (TokenKind::Control(rest[0]), 1),
            _ => (TokenKind::Unused, 1),
        }
    }

    fn control(&mut self, stream: Stream, rest: &[u8]) -> Found {
        let (byte, coding) = (rest[0], stream.coding);
        let has_blocks = coding.edition.has_block_framing;
        match byte {
            DLE if has_blocks && self.opens_link_sequence(rest) => return (TokenKind::Link(rest[1]), 2),
            _ if self.is_transparent => return (TokenKind::Data, 1),
            SOH | STX if has_blocks => {
                self.open_block = Some(OpenBlock::after_opener(self.open_block, self.offset, byte));
            }
            ETX | ETB => self.closed_block = self.open_block.take(),
            ESC if coding.escapes => return self.escape(stream, rest),
            SO | SI if coding.escapes => {
                self.shifts.lock(if byte == SO { 1 } else { 0 });
                if self.shifts.has_g1() {
                    return (TokenKind::Shift, 1);
                }
            }
            _ => {}
        }
        (TokenKind::Control(byte), 1)
    }

    /// Whether the DLE that starts `rest` joins with the next byte. If so, this carries the pair out.
    fn opens_link_sequence(&mut self, rest: &[u8]) -> bool {
        self.look(2);
        match rest.get(1) {
            Some(&(ETX | ETB)) => self.is_transparent = false,
            Some(_) if self.is_transparent => {}
            Some(&STX) => self.open_transparent_text(rest),
            Some(&(EOT | b'0' | b'1' | b';' | b'<')) => {}
            _ => return false,
        }
        true
    }

    fn open_transparent_text(&mut self, rest: &[u8]) {
        self.open_block = None;
        if self.offset < self.no_transparent_end_before {
            return;
        }
        let search = framing::search_transparent(rest);
        self.look(search.reach);
        self.is_transparent = search.has_end;
        // The search may have stopped at another DLE STX, which gets a search of its own.
        self.no_transparent_end_before = self.offset + search.reach - 2;
    }

    fn escape(&mut self, stream: Stream, rest: &[u8]) -> Found {
        let measure = sequence::measure(rest);
        self.look(measure.reach);
        let bytes = &rest[..measure.length];
        let kind = match measure.sequence {
            sequence if !measure.is_finished => TokenKind::Unfinished(sequence),
            Sequence::Escape if self.shifts.apply(&sequence::body(bytes), stream.coding) => {
                TokenKind::Sequence(Sequence::Extension)
            }
            sequence => TokenKind::Sequence(sequence),
        };
        (kind, measure.length)
    }

    /// A UTF-8 character, or else one byte.
    fn beyond_ascii(&mut self, rest: &[u8]) -> Found {
        let length = match rest[0] {
            lead @ 0xC2..=0xF4 => lead.leading_ones() as usize,
            _ => return (TokenKind::EighthBit, 1),
        };
        self.look(length);
        let symbol = rest.get(..length).and_then(|bytes| str::from_utf8(bytes).ok()?.chars().next());
        symbol.map_or((TokenKind::EighthBit, 1), |symbol| (TokenKind::Utf8(symbol), length))
    }
}
