//! Escape sequences: unfinished ones, those that are not executed, and sets that Septet does not hold.

use super::{Detector, Remedy, Report, Severity, Subject, finding::Places};
use crate::{
    device::{Device, display_function},
    limits,
    stream::{Kind, Set, Source, Token, sequence::Sequence},
    words::{agreeing, counted},
};

#[derive(Clone, Default)]
pub struct Escapes {
    unfinished: Places,
    extensions: Places,
    executed: Places,
    ignored: Places,
    unheld: Places,
    unheld_set: Set,
}

impl Detector for Escapes {
    fn see(&mut self, token: &Token, source: &Source) {
        let places = match token.kind {
            Kind::Unfinished(_) => &mut self.unfinished,
            Kind::Sequence(Sequence::Extension) => &mut self.extensions,
            Kind::Sequence(_) if display_function(&source.data[token.span()]).is_some() => &mut self.executed,
            Kind::Sequence(_) => &mut self.ignored,
            Kind::Unheld(set) => {
                self.unheld_set = set;
                &mut self.unheld
            }
            _ => return,
        };
        places.add(token.offset);
    }

    fn report(&self, _: &Subject, report: &mut Report) {
        let sequences = |places: &Places| counted(places.count, "escape sequence");
        let message = format!(
            "{} {} unfinished or longer than {} KiB, {}. What follows is read as ordinary bytes.",
            sequences(&self.unfinished),
            agreeing(self.unfinished.count, "is", "are"),
            limits::SEQUENCE >> 10,
            self.unfinished.whereabouts()
        );
        report.add("unfinished", Severity::Problem, &self.unfinished, message, &[]);

        let (count, set) = (counted(self.unheld.count, "character"), self.unheld_set.title());
        let message = format!(
            "The stream has {count} of {set}, which Septet does not hold. Each is marked on the page."
        );
        report.add("other-set", Severity::Notice, &self.unheld, message, &[]);

        let message = format!(
            "{} for colour, emphasis or erasing. Only the display executes these.",
            sequences(&self.executed)
        );
        report.add(
            "escapes",
            Severity::Notice,
            &self.executed,
            message,
            &[Remedy::UseDevice(Device::Display)],
        );

        let message = format!(
            "{} that Septet names but does not execute, {}.",
            sequences(&self.ignored),
            self.ignored.whereabouts()
        );
        report.add("not-executed", Severity::Notice, &self.ignored, message, &[]);

        let verb = agreeing(self.extensions.count, "changes", "change");
        let message = format!("{} {verb} the graphic set (ISO 2022).", sequences(&self.extensions));
        report.add("code-extension", Severity::Fine, &self.extensions, message, &[]);
    }
}
