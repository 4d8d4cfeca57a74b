//! The device at work: each token moves the active position or strikes the current line.

use super::{DisplayCommand, Ink, Line, Rendition, ResolvedSetup, Strike};
use crate::{
    code::{
        Position,
        control::{self, BEL, BS, CR, FF, HT, LF, NUL, VT},
    },
    stream::{
        Breaks, GraphicSet, Stream, Token, TokenKind, Tokenizer,
        sequence::{self, Sequence},
    },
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
    /// The width of the widest line that the paper has left.
    pub widest: u16,
    /// How often BEL has rung.
    pub bells: u32,
    /// Whether a graphic has ever met the margin.
    pub has_overflowed: bool,
}

/// All that a device remembers at one place in a stream.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct DeviceState {
    pub tokenizer: Tokenizer,
    pub carriage: Carriage,
    pub line: Line,
    pub rendition: Rendition,
    /// While records break lines: the last move down was that of an LF, so another makes a blank line.
    has_met_lf: bool,
}

/// A line that the paper has left, with the active position before and after the move.
pub struct FinishedLine<'a> {
    pub line: &'a Line,
    pub before: Carriage,
    pub after: Carriage,
}

impl DeviceState {
    /// Executes the next token, if one starts before `limit`.
    pub fn advance(
        &mut self,
        stream: Stream,
        setup: &ResolvedSetup,
        limit: usize,
        on_line: impl FnMut(FinishedLine),
    ) -> Option<Token> {
        let token = self.tokenizer.next(stream, limit)?;
        let breaks = self.tokenizer.stretch.breaks;
        let mut interpreter = Interpreter { state: self, stream, setup, on_line };
        match breaks {
            Breaks::Nowhere => interpreter.execute(token),
            _ => interpreter.execute_in_record(token, breaks),
        }
        Some(token)
    }
}

enum Feed {
    Lines(u32),
    Page,
}

struct Interpreter<'a, F> {
    state: &'a mut DeviceState,
    stream: Stream<'a>,
    setup: &'a ResolvedSetup,
    on_line: F,
}

impl<F: FnMut(FinishedLine)> Interpreter<'_, F> {
    fn execute(&mut self, token: Token) {
        let (stream, setup) = (self.stream, self.setup);
        match token.kind {
            TokenKind::Text(set) => self.image_text(token, set),
            TokenKind::Utf8(symbol) => self.image(symbol, Ink::Outside, token.offset),
            // Blank tape fails odd and mark parity, but it is still blank.
            TokenKind::ParityError if Position::low_bits(stream.data[token.offset]).value() == NUL => {}
            TokenKind::Unused | TokenKind::OtherSet(_) | TokenKind::EighthBit | TokenKind::ParityError => {
                self.image(char::REPLACEMENT_CHARACTER, Ink::Outside, token.offset);
            }
            _ if setup.show_controls => self.image_controls(token),
            TokenKind::Control(byte) if setup.executes(byte, stream.coding) => self.format_effector(byte),
            TokenKind::Control(BEL) => self.state.carriage.bells += 1,
            TokenKind::Sequence(Sequence::Control) if setup.model.has_commands => {
                if let Some(command) = DisplayCommand::of(&sequence::body(&stream.data[token.span()])) {
                    self.command(command);
                }
            }
            _ => {}
        }
    }

    /// Gives each record a line, however many of CR, LF and the end of its frame come after it.
    fn execute_in_record(&mut self, token: Token, breaks: Breaks) {
        let is_shown = self.setup.show_controls;
        let is_blank = self.state.line.width() == 0;
        match token.kind {
            TokenKind::Control(LF) if !is_shown => {
                if std::mem::replace(&mut self.state.has_met_lf, true) || !is_blank {
                    self.feed(Feed::Lines(1), true);
                }
            }
            // It opens a frame of MLLP.
            TokenKind::Control(VT) if !is_shown && is_blank && breaks == Breaks::AtReturnsAndEnd => {}
            _ => self.execute(token),
        }
        // Where controls are shown, those that follow a CR stay on its line.
        let stays = is_shown && self.stream.after(token.offset).is_some_and(|next| next.is_ascii_control());
        let ends_record = (token.kind == TokenKind::Control(CR) && !stays)
            || (breaks == Breaks::AtReturnsAndEnd && token.end() == self.state.tokenizer.stretch.end);
        if ends_record && self.state.line.width() > 0 {
            self.feed(Feed::Lines(1), true);
            self.state.has_met_lf = false;
        }
    }

    fn image_text(&mut self, token: Token, set: GraphicSet) {
        /// b6. A type wheel without small letters ignores it, so columns 6 and 7 print as 4 and 5.
        const CASE_BIT: u8 = 0x20;
        let (stream, model) = (self.stream, self.setup.model);
        let is_plain = set == GraphicSet::Initial && stream.coding.is_ascii && model.has_small_letters;
        let mut offset = token.offset;
        while offset < token.end() {
            let appended = if is_plain { self.append(&stream.data[offset..token.end()], offset) } else { 0 };
            if appended == 0 {
                let byte = stream.data[offset];
                let byte = if byte >= b'`' && !model.has_small_letters { byte & !CASE_BIT } else { byte };
                let glyph = set.graphic(byte, stream.coding).unwrap_or(char::REPLACEMENT_CHARACTER);
                self.image(glyph, Ink::Graphic, offset);
            }
            offset += appended.max(1);
        }
    }

    /// Images as much of a run of ASCII as fits on the untouched end of the line, and gives its length.
    fn append(&mut self, run: &[u8], offset: usize) -> usize {
        let DeviceState { line, carriage, rendition, .. } = &mut *self.state;
        if usize::from(carriage.column) != line.width() {
            return 0;
        }
        let length = run.len().min(self.setup.columns.saturating_sub(carriage.column).into());
        line.append(&run[..length], offset as u32, *rendition);
        carriage.column += length as u16;
        length
    }

    #[inline]
    fn image(&mut self, glyph: char, ink: Ink, offset: usize) {
        let ResolvedSetup { columns, model, .. } = *self.setup;
        if self.state.carriage.column >= columns {
            self.state.carriage.has_overflowed = true;
            if model.wraps {
                self.feed(Feed::Lines(1), true);
            } else {
                self.state.carriage.column = columns - 1;
            }
        }
        let state = &mut *self.state;
        let strike = Strike { glyph, ink, offset: offset as u32, rendition: state.rendition };
        state.line.strike(state.carriage.column.into(), strike, model.has_paper);
        state.carriage.column += 1;
    }

    /// Images each byte in place of executing it. The vertical effectors still end the line, to keep it readable.
    fn image_controls(&mut self, token: Token) {
        let is_sequence = matches!(token.kind, TokenKind::Sequence(_) | TokenKind::Unfinished(_));
        for offset in token.span() {
            let unicode = Position::new(self.stream.data[offset]).and_then(|position| {
                if is_sequence {
                    Some(position.value().into())
                } else {
                    self.stream.coding.code.unicode(position)
                }
            });
            match unicode.filter(char::is_ascii_control).and_then(|symbol| control::picture(symbol as u8)) {
                Some(picture) => self.image(picture, Ink::Symbol, offset),
                None => self.image(unicode.unwrap_or(char::REPLACEMENT_CHARACTER), Ink::Graphic, offset),
            }
        }
        match token.kind {
            TokenKind::Control(LF | VT) => self.feed(Feed::Lines(1), true),
            TokenKind::Control(FF) => self.feed(Feed::Page, true),
            _ => {}
        }
    }

    fn format_effector(&mut self, byte: u8) {
        let setup = self.setup;
        let Carriage { column, line, .. } = self.state.carriage;
        match byte {
            BS => self.state.carriage.column = column.saturating_sub(1),
            CR => self.state.carriage.column = 0,
            HT => self.state.carriage.column = setup.tab_stop_after(column),
            LF => self.feed(Feed::Lines(1), setup.returns.lf),
            VT => {
                let to_stop = setup.vertical_tabs.after(line).map(|stop| Feed::Lines(stop - line));
                self.feed(to_stop.unwrap_or(Feed::Page), setup.returns.vt);
            }
            _ => self.feed(Feed::Page, setup.returns.ff),
        }
    }

    fn feed(&mut self, feed: Feed, returns: bool) {
        let (before, setup) = (self.state.carriage, self.setup);
        let mut after = before;
        after.widest = before.widest.max(self.state.line.width() as u16);
        let fits_page =
            |lines| setup.lines.is_none_or(|length| before.line.saturating_add(lines) < length.into());
        match feed {
            Feed::Lines(lines) if fits_page(lines) => {
                after.row = before.row.saturating_add(lines);
                after.line = before.line.saturating_add(lines);
            }
            _ => {
                after.row = before.row.saturating_add(1);
                after.page = before.page.saturating_add(1);
                after.line = 0;
            }
        }
        // After a full line this move counts as the wrap, so that no blank line follows (4.1.2.1(7)).
        if returns || (before.column >= setup.columns && setup.model.wraps) {
            after.column = 0;
        }
        (self.on_line)(FinishedLine { line: &self.state.line, before, after });
        self.state.line.clear();
        self.state.carriage = after;
    }

    fn command(&mut self, command: DisplayCommand) {
        let DeviceState { line, carriage, rendition, .. } = &mut *self.state;
        let column = usize::from(carriage.column);
        match command {
            DisplayCommand::SelectRendition(parameters) => rendition.select(parameters),
            DisplayCommand::EraseToEnd => line.erase(column..usize::MAX),
            DisplayCommand::EraseFromStart => line.erase(0..column + 1),
            DisplayCommand::EraseLine => line.erase(0..usize::MAX),
        }
    }
}
