//! What is in a stream and what is wrong with it. Each detector is one file and one line below.

mod agreements;
mod controls;
mod escapes;
mod finding;
mod frames;
mod line_ends;
mod national;
mod non_ascii;
mod overstrike;
mod parity;
pub mod readings;
pub mod repair;
mod saved;
pub mod separators;
mod unused;

pub use agreements::Agreement;
pub use finding::{Finding, Remedy, Report, Severity};
pub use frames::Frame;

use crate::stream::{Coding, Source, Syntax, Token, Tokenizer};

fn detectors() -> Vec<Box<dyn Detector>> {
    fn new<T: Detector + Default + 'static>() -> Box<dyn Detector> {
        Box::<T>::default()
    }
    // Findings of equal severity keep this order.
    vec![
        new::<saved::SavedText>(),
        new::<parity::ParityBits>(),
        new::<non_ascii::NonAscii>(),
        new::<frames::Frames>(),
        new::<controls::Controls>(),
        new::<escapes::Escapes>(),
        new::<unused::Unused>(),
        new::<national::National>(),
        new::<separators::Separators>(),
        new::<overstrike::Overstrike>(),
        new::<line_ends::LineEnds>(),
        new::<agreements::Agreements>(),
    ]
}

/// The stream under study.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub bytes: &'a [u8],
    pub coding: &'a Coding,
    pub source: Source<'a>,
}

/// Sees every token in order, and then reports. It may look a few hundred bytes ahead.
trait Detector: Duplicate {
    fn see(&mut self, _token: &Token, _source: &Source) {}

    fn see_all(&mut self, tokens: &[Token], source: &Source) {
        for token in tokens {
            self.see(token, source);
        }
    }

    fn report(&self, subject: &Subject, report: &mut Report);
}

trait Duplicate {
    fn duplicate(&self) -> Box<dyn Detector>;
}

impl<T: Detector + Clone + 'static> Duplicate for T {
    fn duplicate(&self) -> Box<dyn Detector> {
        Box::new(self.clone())
    }
}

/// A diagnosis in progress, so that a long stream can be studied between frames.
pub struct Diagnosis {
    tokenizer: Tokenizer,
    detectors: Vec<Box<dyn Detector>>,
}

impl Default for Diagnosis {
    fn default() -> Self {
        Self { tokenizer: Tokenizer::default(), detectors: detectors() }
    }
}

impl Clone for Diagnosis {
    fn clone(&self) -> Self {
        Self {
            tokenizer: self.tokenizer,
            detectors: self.detectors.iter().map(|detector| detector.duplicate()).collect(),
        }
    }
}

impl Diagnosis {
    /// The bytes studied so far.
    pub fn studied(&self) -> usize {
        self.tokenizer.offset
    }

    /// Studies the tokens that start before `limit`.
    pub fn study(&mut self, source: Source, limit: usize) {
        // A detector takes a batch at a time, which saves a dynamic call for each token.
        const BATCH: usize = 256;
        let mut tokens = Vec::new();
        loop {
            tokens.clear();
            while tokens.len() < BATCH
                && let Some(token) = self.tokenizer.next(source, limit)
            {
                tokens.push(token);
            }
            if tokens.is_empty() {
                return;
            }
            for detector in &mut self.detectors {
                detector.see_all(&tokens, &source);
            }
        }
    }

    pub fn report(&self, subject: &Subject) -> Report {
        let mut report = Report::default();
        for detector in &self.detectors {
            detector.report(subject, &mut report);
        }
        report
    }
}

/// Studies a stream: its findings, its frames, and what it needs agreement for.
///
/// ```
/// let report = septet::diagnose(&[0xAF, 0x3F, 0x21, 0x8D, 0x0A], &Default::default());
/// assert_eq!(report.findings[0].kind, "parity");
/// ```
pub fn diagnose(bytes: &[u8], coding: &Coding) -> Report {
    let syntax = &Syntax::for_bytes(coding, bytes);
    let source = Source { data: &syntax.checked(bytes), syntax };
    let mut diagnosis = Diagnosis::default();
    diagnosis.study(source, usize::MAX);
    diagnosis.report(&Subject { bytes, coding, source })
}
