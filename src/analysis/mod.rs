//! What is in a stream and what is wrong with it, and the edits that mend it.

mod agreements;
mod detectors;
mod finding;
pub mod national_readings;
mod places;
mod repair;
mod report;
pub mod separator_tree;
pub mod sides;

pub use agreements::Agreement;
pub use finding::{Advice, Finding, FindingKind, Severity};
pub use repair::Repair;
pub use report::{Frame, Report};

use crate::{
    device::Setup,
    protocol::{Framing, PreparedStream, Reader},
    stream::{Coding, Stream},
};
use detectors::{AllDetectors, Pass};

/// Studies a stream: its findings, its frames, and what it needs agreement for.
///
/// ```
/// use septet::{FindingKind, diagnose};
///
/// let report = diagnose(&[0xAF, 0x3F, 0x21, 0x8D, 0x0A], &Default::default());
/// assert!(report.findings[0].is(FindingKind::Parity));
/// ```
pub fn diagnose(bytes: &[u8], coding: &Coding) -> Report {
    diagnose_for(bytes, coding, &Setup::default())
}

/// As [`diagnose`], for a device whose LF, VT or FF is set to return the carriage or not to.
///
/// ```
/// use septet::{Setup, diagnose_for};
///
/// let setup = Setup { returns: "vt".parse()?, ..Setup::default() };
/// assert_eq!(diagnose_for(b"a\x0Bb", &Default::default(), &setup).agreements[0].topic, "New Line");
/// # Ok::<(), septet::Error>(())
/// ```
pub fn diagnose_for(bytes: &[u8], coding: &Coding, setup: &Setup) -> Report {
    Diagnosis::of(&PreparedStream::new(bytes, coding, &Framing::default()), setup)
}

/// A diagnosis in progress, so that a long stream can be studied a piece at a time.
#[derive(Clone, Default)]
pub struct Diagnosis(Pass<AllDetectors>);

impl Diagnosis {
    fn of(prepared: &PreparedStream, setup: &Setup) -> Report {
        let mut diagnosis = Self::default();
        diagnosis.study(prepared.stream(), &prepared.reader, usize::MAX);
        diagnosis.report(prepared.stream(), &prepared.reader, setup)
    }

    /// What it has studied depends on no byte from this offset on.
    pub fn horizon(&self) -> usize {
        self.0.horizon()
    }

    /// The bytes studied so far.
    pub fn studied(&self) -> usize {
        self.0.offset()
    }

    /// Studies the tokens that start before `limit`.
    pub fn study(&mut self, stream: Stream, reader: &Reader, limit: usize) {
        self.0.advance(stream, reader, limit);
    }

    pub fn report(&self, stream: Stream, reader: &Reader, setup: &Setup) -> Report {
        self.0.report(stream, reader, setup.returns_for(stream.coding.code, true))
    }
}
