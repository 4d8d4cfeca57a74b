//! The detectors. Each is one file and one line of the list below, and knows nothing of the others.

pub mod controls;
pub mod damage;
mod escapes;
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
    protocol::{Framer, OpenFrame, Role},
    stream::{Stream, Token, Tokenizer},
};

/// Sees every token in order, and then reports. It may look a few hundred bytes to either side.
pub trait Detector {
    fn see(&mut self, _token: &Token, _role: &Role, _stream: Stream) {}

    fn report(&self, ending: &Ending, report: &mut ReportBuilder);
}

/// What is known once the tokens have been seen.
pub struct Ending<'a> {
    pub stream: Stream<'a>,
    /// The frame that was begun and never closed.
    pub unclosed: Option<OpenFrame>,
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
            fn see(&mut self, token: &Token, role: &Role, stream: Stream) {
                $(self.$module.see(token, role, stream);)+
            }

            fn report(&self, ending: &Ending, report: &mut ReportBuilder) {
                $(self.$module.report(ending, report);)+
            }
        }
    };
}

detectors! {
    controls::Controls,
    damage::Damages,
    escapes::Escapes,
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
    framer: Framer,
    detector: D,
}

impl<D: Detector> Pass<D> {
    /// Takes a detector through a whole stream.
    fn over(stream: Stream, detector: D) -> Self {
        let mut pass = Self { tokenizer: Tokenizer::default(), framer: Framer::default(), detector };
        pass.advance(stream, usize::MAX);
        pass
    }

    pub fn offset(&self) -> usize {
        self.tokenizer.offset
    }

    /// Shows it the tokens that start before `limit`.
    pub fn advance(&mut self, stream: Stream, limit: usize) {
        while let Some(token) = self.tokenizer.next(stream, limit) {
            let role = self.framer.see(&token, stream);
            self.detector.see(&token, &role, stream);
        }
    }

    fn ending<'a>(&self, stream: Stream<'a>, returns: Returns) -> Ending<'a> {
        Ending { stream, unclosed: self.framer.open, returns }
    }

    pub fn report(&self, stream: Stream, returns: Returns) -> Report {
        let mut report = ReportBuilder::default();
        self.detector.report(&self.ending(stream, returns), &mut report);
        let report = report.build(stream.coding.edition);
        match stream.side {
            Some(side) => report.of_side(side),
            None => report,
        }
    }
}
