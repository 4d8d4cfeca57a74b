//! What is in a stream and what is wrong with it, and the edits that mend it.

mod agreements;
mod detectors;
mod finding;
mod mending;
pub mod national_readings;
mod places;
mod repair;
mod report;
pub mod separator_tree;
pub mod sides;
mod walk;

pub use agreements::Agreement;
pub use finding::{Advice, Finding, FindingKind, Severity};
pub use mending::Mending;
pub use repair::{EditSink, Repair};
pub use report::{Frame, Report};

use crate::{
    device::Setup,
    protocol::{Framing, PreparedStream, Reader},
    stream::{Coding, Stream},
};
use detectors::{AllDetectors, Detector, Ending};
use report::ReportBuilder;
use walk::Walk;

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
pub struct Diagnosis {
    walk: Walk,
    detectors: AllDetectors,
}

impl Diagnosis {
    fn of(prepared: &PreparedStream, setup: &Setup) -> Report {
        let mut diagnosis = Self::default();
        diagnosis.study(prepared.stream(), &prepared.reader, usize::MAX);
        diagnosis.report(prepared.stream(), &prepared.reader, setup)
    }

    /// What it has studied depends on no byte from this offset on.
    pub fn horizon(&self) -> usize {
        self.walk.horizon()
    }

    /// The bytes studied so far.
    pub fn studied(&self) -> usize {
        self.walk.offset()
    }

    /// Studies the tokens that start before `limit`.
    pub fn study(&mut self, stream: Stream, reader: &Reader, limit: usize) {
        self.walk.advance(stream, reader, limit, &mut self.detectors);
    }

    pub fn report(&self, stream: Stream, reader: &Reader, setup: &Setup) -> Report {
        let (mut report, returns) = (ReportBuilder::default(), setup.returns_for(stream.coding.code, true));
        self.detectors.report(&Ending { stream, reader, returns }, &mut report);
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
