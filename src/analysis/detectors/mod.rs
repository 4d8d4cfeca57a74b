//! The detectors. Each is one file and one line of the list below, and knows nothing of the others.

pub mod checks;
pub mod controls;
pub mod damage;
mod escapes;
mod faults;
mod frames;
pub mod line_ends;
mod national;
pub mod non_ascii;
mod overstrike;
pub mod parity;
mod saved;
mod separators;
mod unused;

use super::report::{Report, ReportBuilder};
use crate::{
    code::Returns,
    protocol::{Cursor, ParsedMessage, Reader},
    stream::{Stream, Token, TokenKind, Tokenizer},
};

/// What a token is to the frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Outside,
    /// A control that its frame has a job for.
    Framing,
    /// Anything else in a frame.
    Content,
    /// The line end after a frame.
    Trailer,
}

/// Sees every message and token in order, and then reports. It may look a few hundred bytes to either side.
pub trait Detector {
    /// It comes before the tokens of the message.
    fn see_message(&mut self, _message: &ParsedMessage, _stream: Stream) {}

    fn see(&mut self, _token: &Token, _role: Role, _stream: Stream) {}

    fn report(&self, ending: &Ending, report: &mut ReportBuilder);
}

/// What is known once the tokens have been seen.
pub struct Ending<'a> {
    pub stream: Stream<'a>,
    pub reader: &'a Reader,
    /// The format effectors that are taken to return the carriage where no CR comes with them.
    pub returns: Returns,
}

macro_rules! detectors {
    ($($module:ident::$detector:ident,)+) => {
        #[derive(Clone, Default)]
        pub struct AllDetectors {
            $($module: $module::$detector,)+
        }

        impl Detector for AllDetectors {
            fn see_message(&mut self, message: &ParsedMessage, stream: Stream) {
                $(self.$module.see_message(message, stream);)+
            }

            fn see(&mut self, token: &Token, role: Role, stream: Stream) {
                $(self.$module.see(token, role, stream);)+
            }

            fn report(&self, ending: &Ending, report: &mut ReportBuilder) {
                $(self.$module.report(ending, report);)+
            }
        }
    };
}

detectors! {
    checks::Checks,
    controls::Controls,
    damage::Damages,
    escapes::Escapes,
    faults::Faults,
    frames::Frames,
    line_ends::LineEnds,
    national::National,
    non_ascii::NonAscii,
    overstrike::Overstrike,
    parity::ParityBits,
    saved::SavedText,
    separators::Separators,
    unused::Unused,
}

/// A detector on its way through a stream.
#[derive(Clone, Default)]
pub struct Pass<D> {
    tokenizer: Tokenizer,
    cursor: Cursor,
    /// The message that the last token ended in.
    message: Option<ParsedMessage>,
    detector: D,
}

impl<D: Detector> Pass<D> {
    /// Takes a detector through a whole stream.
    fn over(stream: Stream, reader: &Reader, detector: D) -> D {
        let mut pass =
            Self { tokenizer: Tokenizer::default(), cursor: Cursor::default(), message: None, detector };
        pass.advance(stream, reader, usize::MAX);
        pass.detector
    }

    pub fn offset(&self) -> usize {
        self.tokenizer.offset
    }

    /// What it has seen depends on no byte from this offset on.
    pub fn horizon(&self) -> usize {
        if self.offset() == 0 { 0 } else { self.cursor.offset + Tokenizer::LOOKAHEAD }
    }

    /// Shows it the tokens that start before `limit`.
    pub fn advance(&mut self, stream: Stream, reader: &Reader, limit: usize) {
        while let Some(token) = self.tokenizer.next(stream, limit) {
            while self.cursor.offset < token.end()
                && let Some(message) = self.cursor.next(reader, stream)
            {
                self.detector.see_message(&message, stream);
                self.message = Some(message);
            }
            if let Some(role) = self.role(&token, reader) {
                self.detector.see(&token, role, stream);
            }
        }
    }

    /// `None` for data that may hold any byte, of which only the parity can be at fault.
    fn role(&self, token: &Token, reader: &Reader) -> Option<Role> {
        let Some(frame) = self.message.as_ref().and_then(ParsedMessage::frame) else {
            return Some(Role::Outside);
        };
        let data = frame.data.get(frame.data.partition_point(|data| data.end <= token.offset));
        Some(match token.kind {
            // In part of a frame, it may be a check that carries no parity.
            TokenKind::ParityError if !frame.is_cut_off() => Role::Content,
            _ if data.is_some_and(|data| data.start <= token.offset) => return None,
            _ if token.end() <= frame.bytes.start => Role::Outside,
            _ if token.offset >= frame.bytes.end => Role::Trailer,
            TokenKind::Control(byte) if reader.expects(frame, byte) => Role::Framing,
            _ => Role::Content,
        })
    }

    pub fn report(&self, stream: Stream, reader: &Reader, returns: Returns) -> Report {
        let mut report = ReportBuilder::default();
        self.detector.report(&Ending { stream, reader, returns }, &mut report);
        let mut report = report.build(stream.coding.edition);
        for repair in report.findings.iter_mut().flat_map(|finding| &mut finding.repairs) {
            repair.reader = reader.clone().into();
        }
        match stream.side {
            Some(side) => report.of_side(side),
            None => report,
        }
    }
}
