//! What the detectors report.

use super::{Agreement, Frame, repair::Repair};
use crate::{
    code::Code,
    device::Device,
    limits,
    stream::Parity,
    words::{Named, grouped, named_enum},
};

named_enum! {
    /// How much a finding matters.
    pub enum Severity {
        Problem = ("problem", "Problem"),
        Notice = ("notice", "Note"),
        Fine = ("fine", "Fine"),
    }
}

/// One thing found in a stream.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    /// A stable name, such as `parity` or `stray-control`.
    pub kind: &'static str,
    /// How much it matters.
    pub severity: Severity,
    /// The offset of its first place.
    pub offset: usize,
    /// How many places it has.
    pub count: usize,
    /// The offsets of the first [`limits::PLACES`] of them.
    pub places: Vec<usize>,
    /// What it is, in plain words.
    pub message: String,
    pub(crate) remedies: Vec<Remedy>,
}

/// One click that follows from a finding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remedy {
    Repair(Repair),
    UseParity(Parity),
    UseCode(Code),
    UseDevice(Device),
    ShowSymbols,
    ShowReadings,
    ShowStructure,
}

impl Remedy {
    pub fn label(self) -> String {
        match self {
            Self::Repair(repair) => repair.label(),
            Self::UseParity(parity) => format!("Read with {}", parity.label()),
            Self::UseCode(code) => format!("Read as {}", code.title()),
            Self::UseDevice(device) => format!("Use the {}", device.name()),
            Self::ShowSymbols => "Print the controls".into(),
            Self::ShowReadings => "Compare countries".into(),
            Self::ShowStructure => "Structure".into(),
        }
    }
}

/// All that [`diagnose`](crate::diagnose) learns.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The findings, most important first.
    pub findings: Vec<Finding>,
    /// The first [`limits::PLACES`] frames and link controls.
    pub frames: Vec<Frame>,
    /// What sender and recipient must agree on for the stream to conform.
    pub agreements: Vec<Agreement>,
}

impl Report {
    /// Adds a finding, if it has any place, after those that matter as much.
    pub(crate) fn add(
        &mut self,
        kind: &'static str,
        severity: Severity,
        places: &Places,
        message: String,
        remedies: &[Remedy],
    ) {
        let Some(&offset) = places.offsets.first() else { return };
        let index =
            self.findings.iter().take_while(|finding| finding.severity.index() <= severity.index()).count();
        let (count, places, remedies) = (places.count, places.offsets.clone(), remedies.to_vec());
        self.findings.insert(index, Finding { kind, severity, offset, count, places, message, remedies });
    }

    pub(crate) fn has(&self, kind: &str) -> bool {
        self.findings.iter().any(|finding| finding.kind == kind)
    }
}

/// An exact count of places, with the first of their offsets.
#[derive(Clone, Debug, Default)]
pub struct Places {
    pub count: usize,
    pub offsets: Vec<usize>,
}

impl Places {
    pub fn one(offset: usize) -> Self {
        Self { count: 1, offsets: vec![offset] }
    }

    pub fn add(&mut self, offset: usize) {
        self.count += 1;
        if self.offsets.len() < limits::PLACES {
            self.offsets.push(offset);
        }
    }

    pub fn merge(&mut self, other: &Self) {
        self.count += other.count;
        for &offset in &other.offsets {
            self.offsets.insert(self.offsets.partition_point(|&known| known < offset), offset);
        }
        self.offsets.truncate(limits::PLACES);
    }

    /// `at offset 5`, or `first at offset 5`.
    pub fn whereabouts(&self) -> String {
        let first = grouped(self.offsets.first().copied().unwrap_or_default());
        format!("{}at offset {first}", if self.count > 1 { "first " } else { "" })
    }
}
