//! The device at work: each token moves the active position or strikes the current line.

use super::{Device, Ink, Line, Mechanism, Rendition, Strike};
use crate::{
    code::{
        Position,
        control::{self, BEL, BS, CR, FF, HT, LF, NUL, VT},
    },
    stream::{Kind, Set, Source, Token, Tokenizer, sequence::Sequence},
};

/// The active position. Everything counts from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Carriage {
    /// Lines since the start of the stream.
    pub row: u32,
    pub page: u32,
    /// Lines since the top of the page.
    pub line: u32,
    /// Equal to the width when the line is full: the wrap waits for the next graphic (4.1.2.1(7)).
    pub column: u16,
    /// How often BEL has rung.
    pub bells: u32,
    /// Whether a graphic has ever met the margin.
    pub has_overflowed: bool,
}

/// Takes a line that the paper has left, with the active position before and after the move.
pub type Sink<'a> = dyn FnMut(&Line, Carriage, Carriage) + 'a;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Machine {
    pub tokenizer: Tokenizer,
    pub carriage: Carriage,
    pub line: Line,
    pub rendition: Rendition,
}

impl Machine {
    /// Executes the next token, if one starts before `limit`.
    pub fn advance(
        &mut self,
        source: Source,
        mechanism: &Mechanism,
        limit: usize,
        sink: &mut Sink,
    ) -> Option<Token> {
        let token = self.tokenizer.next(source, limit)?;
        Run { machine: self, source, mechanism, sink }.execute(token);
        Some(token)
    }
}

/// The function of a control sequence that the display executes, and its parameters.
pub fn display_function(bytes: &[u8]) -> Option<(u8, &[u8])> {
    let [_, b'[', parameters @ .., last @ (b'm' | b'K')] = bytes else { return None };
    parameters.iter().all(|byte| matches!(byte, b'0'..=b';')).then_some((*last, parameters))
}

/// Whether a device executes a control as a format effector.
pub fn is_effective(byte: u8, source: Source, device: Device) -> bool {
    match byte {
        CR | LF => true,
        BS if source.syntax.code.is_1963() => false,
        BS | HT | VT | FF => device != Device::Model33,
        _ => false,
    }
}

struct Run<'a, 'b> {
    machine: &'a mut Machine,
    source: Source<'a>,
    mechanism: &'a Mechanism,
    sink: &'a mut Sink<'b>,
}

impl Run<'_, '_> {
    fn execute(&mut self, token: Token) {
        let (source, setup) = (self.source, &self.mechanism.setup);
        let bytes = &source.data[token.span()];
        match token.kind {
            Kind::Text(set) => {
                let is_plain =
                    matches!(set, Set::Initial) && source.syntax.is_ascii && setup.device != Device::Model33;
                let mut offset = token.offset;
                while offset < token.end() {
                    if is_plain {
                        offset += self.append(&source.data[offset..token.end()], offset);
                    }
                    let Some(&byte) = bytes.get(offset - token.offset) else { break };
                    // The Model 33's wheel ignores b6, so columns 6 and 7 print as 4 and 5.
                    let byte =
                        if setup.device == Device::Model33 && byte >= 0x60 { byte - 0x20 } else { byte };
                    self.image(
                        set.graphic(byte, source.syntax).unwrap_or(char::REPLACEMENT_CHARACTER),
                        Ink::Graphic,
                        offset,
                    );
                    offset += 1;
                }
            }
            Kind::Foreign(symbol) => self.image(symbol, Ink::Outside, token.offset),
            // Blank tape fails odd and mark parity, but it is still blank.
            Kind::ParityError if bytes[0] & 0x7F == NUL => {}
            Kind::Unused | Kind::Unheld(_) | Kind::EighthBit | Kind::ParityError => {
                self.image(char::REPLACEMENT_CHARACTER, Ink::Outside, token.offset);
            }
            _ if setup.show_controls => self.image_controls(token),
            Kind::Control(byte) if is_effective(byte, source, setup.device) => self.format_effector(byte),
            Kind::Control(BEL) => self.machine.carriage.bells += 1,
            Kind::Sequence(Sequence::Control) if setup.device == Device::Display => {
                self.control_sequence(bytes)
            }
            _ => {}
        }
    }

    /// Images as much of a run of ASCII as fits on the untouched end of the line, and gives its length.
    fn append(&mut self, run: &[u8], offset: usize) -> usize {
        let Machine { line, carriage, rendition, .. } = &mut *self.machine;
        if usize::from(carriage.column) != line.width() {
            return 0;
        }
        let length = run.len().min(self.mechanism.columns.saturating_sub(carriage.column).into());
        line.append(&run[..length], offset as u32, *rendition);
        carriage.column += length as u16;
        length
    }

    #[inline]
    fn image(&mut self, glyph: char, ink: Ink, offset: usize) {
        let device = self.mechanism.setup.device;
        if self.machine.carriage.column >= self.mechanism.columns {
            self.machine.carriage.has_overflowed = true;
            match device {
                Device::Model33 => self.machine.carriage.column = self.mechanism.columns - 1,
                _ => self.feed(Some(1), true),
            }
        }
        let machine = &mut *self.machine;
        let strike = Strike { glyph, ink, offset: offset as u32, rendition: machine.rendition };
        machine.line.strike(machine.carriage.column.into(), strike, device != Device::Display);
        machine.carriage.column += 1;
    }

    /// Images each byte in place of executing it. The vertical effectors still end the line, to keep it readable.
    fn image_controls(&mut self, token: Token) {
        for offset in token.span() {
            let unicode = Position::new(self.source.data[offset])
                .and_then(|position| self.source.syntax.code.unicode(position));
            match unicode.filter(char::is_ascii_control).and_then(|symbol| control::picture(symbol as u8)) {
                Some(picture) => self.image(picture, Ink::Symbol, offset),
                None => self.image(unicode.unwrap_or(char::REPLACEMENT_CHARACTER), Ink::Graphic, offset),
            }
        }
        match token.kind {
            Kind::Control(LF | VT) => self.feed(Some(1), true),
            Kind::Control(FF) => self.feed(None, true),
            _ => {}
        }
    }

    fn format_effector(&mut self, byte: u8) {
        let Mechanism { setup, columns, returns } = self.mechanism;
        let Carriage { column, line, .. } = self.machine.carriage;
        match byte {
            BS => self.machine.carriage.column = column.saturating_sub(1),
            CR => self.machine.carriage.column = 0,
            HT => {
                let stop = setup.tabs.after(column.into()).unwrap_or(u32::MAX);
                self.machine.carriage.column = stop.min((*columns).into()) as u16;
            }
            LF => self.feed(Some(1), returns.lf),
            // Past the last stop, VT goes to the next page.
            VT => self.feed(setup.vertical_tabs.after(line).map(|stop| stop - line), returns.vt),
            _ => self.feed(None, returns.ff),
        }
    }

    /// Moves down so many lines, or with `None` to the next page.
    fn feed(&mut self, lines: Option<u32>, returns: bool) {
        let (before, setup) = (self.machine.carriage, &self.mechanism.setup);
        let fits =
            |lines: &u32| setup.lines.is_none_or(|length| before.line.saturating_add(*lines) < length.into());
        // A full line is owed a wrap, and this move pays it: otherwise a blank line would follow (4.1.2.1(7)).
        let is_full = before.column >= self.mechanism.columns && setup.device != Device::Model33;
        let column = if returns || is_full { 0 } else { before.column };
        let after = match lines.filter(fits) {
            Some(lines) => Carriage {
                row: before.row.saturating_add(lines),
                line: before.line.saturating_add(lines),
                column,
                ..before
            },
            None => Carriage {
                row: before.row.saturating_add(1),
                page: before.page.saturating_add(1),
                line: 0,
                column,
                ..before
            },
        };
        (self.sink)(&self.machine.line, before, after);
        self.machine.line.clear();
        self.machine.carriage = after;
    }

    fn control_sequence(&mut self, bytes: &[u8]) {
        let column = usize::from(self.machine.carriage.column);
        match display_function(bytes) {
            Some((b'm', parameters)) => self.machine.rendition.select(parameters),
            Some((_, b"" | b"0")) => self.machine.line.erase(column..usize::MAX),
            Some((_, b"1")) => self.machine.line.erase(0..column + 1),
            Some((_, b"2")) => self.machine.line.erase(0..usize::MAX),
            _ => {}
        }
    }
}
