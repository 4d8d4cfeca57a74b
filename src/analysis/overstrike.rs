//! Positions and lines that are struck more than once.

use super::{Detector, Remedy, Report, Severity, Subject, finding::Places};
use crate::{
    code::control::{BS, CR, FF, LF, VT},
    device::Device,
    stream::{Kind, Source, Token},
    words::{counted, listed},
};

#[derive(Clone, Default)]
pub struct Overstrike {
    backspaces: Places,
    returns: Places,
    line_has_text: bool,
    /// The BS or CR that has moved back over text, until a graphic follows it.
    moved_back: Option<(usize, u8)>,
}

impl Detector for Overstrike {
    fn see(&mut self, token: &Token, source: &Source) {
        match token.kind {
            Kind::Control(BS) if source.syntax.code.is_1963() => {}
            Kind::Control(byte @ (BS | CR)) if self.line_has_text => {
                self.moved_back = Some((token.offset, byte))
            }
            Kind::Control(LF | VT | FF) => (self.line_has_text, self.moved_back) = (false, None),
            Kind::Text(_) | Kind::Foreign(_) => {
                self.line_has_text = true;
                if let Some((offset, byte)) = self.moved_back.take() {
                    if byte == BS { &mut self.backspaces } else { &mut self.returns }.add(offset);
                }
            }
            _ => {}
        }
    }

    fn report(&self, _: &Subject, report: &mut Report) {
        let mut ways = Vec::new();
        for (places, way) in [(&self.backspaces, "BS"), (&self.returns, "CR")] {
            if places.count > 0 {
                ways.push(format!("{} after {way}", counted(places.count, "time")));
            }
        }
        let mut places = self.backspaces.clone();
        places.merge(&self.returns);
        let message = format!("Text is overstruck {}. A display shows only the last strike.", listed(&ways));
        report.add(
            "overstrike",
            Severity::Notice,
            &places,
            message,
            &[Device::Printer, Device::Display].map(Remedy::UseDevice),
        );
    }
}
