//! The findings as the page offers them, and what the page has assumed.

pub use crate::analysis::separator_tree::Node;
use crate::{
    Named,
    analysis::{
        Advice, Finding, FindingKind,
        national_readings::{NationalReading, graphics_of, readings},
        separator_tree::tree,
    },
    code::Position,
    device::NewLine,
    explorer::{
        Action, Explorer,
        settings::{Drawer, Panel, Setting},
    },
    notation::Format,
    stream::Parity,
    words::grouped,
};

/// Something assumed or on offer, with the click that changes it.
pub struct Offer {
    pub label: String,
    pub action: Action,
}

impl Explorer {
    /// The findings with their indexes. That text is in a notation is no news once the user has chosen how to read it.
    pub fn findings(&self) -> Vec<(usize, &Finding)> {
        let is_chosen = self.settings.format.is_some() && !self.input.is_pinned;
        self.capture
            .report()
            .findings
            .iter()
            .enumerate()
            .filter(|(_, finding)| !(is_chosen && finding.is(FindingKind::Notation)))
            .collect()
    }

    /// The remedies of a finding that would change something.
    pub fn remedies(&self, finding: &Finding) -> Vec<Offer> {
        let repairs = finding.repairs().iter();
        let repairs =
            repairs.map(|repair| Offer { label: repair.to_string(), action: Action::Repair(repair.clone()) });
        let advice = finding.advice.iter().filter_map(|&advice| self.offer_for(advice));
        let drawer = match finding.topic {
            FindingKind::National => Some(("Compare countries", Drawer::Countries)),
            FindingKind::CheckFailed
            | FindingKind::CheckOk
            | FindingKind::Frames
            | FindingKind::Separators => Some(("Structure", Drawer::Structure)),
            _ => None,
        };
        let drawer =
            drawer.map(|(label, drawer)| Offer { label: label.into(), action: Action::Toggle(drawer) });
        repairs.chain(advice).chain(drawer).collect()
    }

    /// The click that takes a piece of advice, unless it would change nothing that shows.
    fn offer_for(&self, advice: Advice) -> Option<Offer> {
        let (label, setting) = match advice {
            Advice::UseDevice(_) | Advice::ShowControls if !self.settings.panels.contains(Panel::Device) => {
                return None;
            }
            Advice::UseDevice(device) => {
                (format!("Use the {}", device.model().noun), Setting::Device(device))
            }
            Advice::ShowControls => ("Print the controls".into(), Setting::Symbols(true)),
            Advice::UseParity(parity) => {
                (format!("Read with {}", parity.label()), Setting::Parity(Some(parity)))
            }
            Advice::UseCode(code) => (format!("Read as {}", code.title()), Setting::Code(code)),
        };
        (self.settings.get(setting.name()) != setting)
            .then_some(Offer { label, action: Action::Set(setting) })
    }

    /// The label of the link that goes from place to place of a finding.
    pub fn visit_label(&self, finding: &Finding) -> String {
        let current = self.focus().and_then(|focus| finding.places.iter().position(|&place| place == focus));
        match (current, finding.places.len()) {
            (Some(current), listed @ 2..) => {
                let capped = if finding.count > listed { "the first " } else { "" };
                format!("Next ({} of {capped}{})", current + 1, grouped(listed))
            }
            _ => "Locate".into(),
        }
    }

    /// The other notations that the text could be read in.
    pub fn other_notations(&self) -> Vec<Offer> {
        let offer = |format: &Format| Offer {
            label: format.label().into(),
            action: Action::Set(Setting::Format(Some(*format))),
        };
        self.input.alternatives.iter().map(offer).collect()
    }

    /// The first few versions that hold all of the text in the converter.
    pub fn codes_for_conversion(&self) -> Vec<Offer> {
        let mut offers = Vec::new();
        for code in crate::VERSIONS.iter().map(crate::Code::Version) {
            if offers.len() < 4
                && crate::encode(&self.settings.convert, &code.into(), self.settings.fallback).is_ok()
            {
                offers.push(Offer {
                    label: format!("Use {}", code.title()),
                    action: Action::Set(Setting::Code(code)),
                });
            }
        }
        offers
    }

    /// Whether LF is taken as New Line only because the stream seems to want it.
    pub fn assumes_new_line(&self) -> bool {
        let setup = &self.settings.setup;
        setup.newline == NewLine::Auto && !setup.returns.lf && self.capture.setup().returns.lf
    }

    /// The parity that is in force only because the bytes show it.
    pub fn assumed_parity(&self) -> Option<Parity> {
        Some(self.capture.stream().coding.parity)
            .filter(|&parity| parity != Parity::None && self.settings.coding.parity.is_none())
    }

    fn finding(&self, kind: FindingKind) -> Option<&Finding> {
        self.capture.report().finding(kind)
    }

    pub(super) fn is_stray(&self, offset: usize) -> bool {
        let strays = self
            .finding(FindingKind::StrayControl)
            .filter(|finding| finding.severity == crate::Severity::Problem);
        strays.is_some_and(|finding| finding.places.binary_search(&offset).is_ok())
    }

    pub fn separator_tree(&self) -> Vec<Node> {
        let separators = self.finding(FindingKind::Separators).filter(|_| self.capture.is_done());
        separators.map(|finding| tree(self.capture.stream(), &finding.places)).unwrap_or_default()
    }

    /// The first characters of a range of bytes, for an outline.
    pub fn excerpt(&self, bytes: std::ops::Range<usize>) -> String {
        const LENGTH: usize = 48;
        let data = self
            .capture
            .stream()
            .data
            .get(bytes.start..bytes.end.min(bytes.start + LENGTH))
            .unwrap_or_default();
        graphics_of(data, self.settings.coding.code) + if bytes.len() > LENGTH { "…" } else { "" }
    }

    /// Where the stream first uses a position that the versions differ in.
    pub fn national_offset(&self) -> Option<usize> {
        let agreement = self.capture.report().agreements.iter().find(|agreement| {
            self.capture
                .stream()
                .data
                .get(agreement.offset)
                .copied()
                .and_then(Position::new)
                .is_some_and(Position::is_open)
        });
        self.finding(FindingKind::National)
            .map(|finding| finding.offset)
            .or(agreement.map(|agreement| agreement.offset))
    }

    pub fn national_readings(&self) -> Vec<NationalReading> {
        self.national_offset().map(|offset| readings(self.capture.stream().data, offset)).unwrap_or_default()
    }

    /// What is being done to a long stream, and how many hundredths of it are done.
    pub fn progress(&self) -> Option<(String, usize)> {
        const LONG: usize = 2 << 20;
        let length = self.capture.bytes().len();
        match &self.loading {
            Some((name, size)) if *size > LONG => Some((format!("Reading {name}"), length / (size / 100))),
            _ if length > LONG && !self.capture.is_done() => {
                Some(("Studying the stream".into(), (self.capture.progress() * 100.0) as usize))
            }
            _ => None,
        }
    }
}
