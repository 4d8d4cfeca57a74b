//! Bytes at positions where the code has no character.

use super::{Detector, Remedy, Report, Severity, Subject, finding::Places};
use crate::{
    code::Code,
    stream::{Kind, Source, Token},
    words::{agreeing, counted},
};

#[derive(Clone, Default)]
pub struct Unused(Places);

impl Detector for Unused {
    fn see(&mut self, token: &Token, _: &Source) {
        if matches!(token.kind, Kind::Unused) {
            self.0.add(token.offset);
        }
    }

    fn report(&self, subject: &Subject, report: &mut Report) {
        let (bytes, verb) = (counted(self.0.count, "byte"), agreeing(self.0.count, "has", "have"));
        let message = format!(
            "{bytes} {verb} no character in {}, {}.",
            subject.coding.code.title(),
            self.0.whereabouts()
        );
        report.add("unused", Severity::Problem, &self.0, message, &[Remedy::UseCode(Code::default())]);
    }
}
