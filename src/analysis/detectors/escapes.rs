//! Escape sequences: unfinished ones, those that are not executed, and sets that Septet does not hold.

use super::{Detector, Ending, Role};
use crate::{
    analysis::{
        Advice, Finding, FindingKind, Severity, agreements::Usage, places::Places, report::ReportBuilder,
    },
    code::control::{ESC, SI, SO},
    device::{Command, Device},
    limits,
    stream::{
        GraphicSet, Stream, Token, TokenKind,
        sequence::{self, Sequence},
    },
    words::{agreeing, counted},
};

#[derive(Clone, Default)]
pub struct Escapes {
    unfinished: Places,
    extensions: Places,
    executed: Places,
    ignored: Places,
    /// SO, SI, and an ESC that starts no sequence.
    single_controls: Places,
    of_other_set: Places,
    other_set: GraphicSet,
}

impl Detector for Escapes {
    fn see(&mut self, token: &Token, _: Role, stream: Stream) {
        let is_executed = || Command::of_sequence(&sequence::body(&stream.data[token.span()])).is_some();
        let places = match token.kind {
            TokenKind::Unfinished(_) => &mut self.unfinished,
            TokenKind::Sequence(Sequence::Extension) => &mut self.extensions,
            TokenKind::Sequence(_) if is_executed() => &mut self.executed,
            TokenKind::Sequence(_) => &mut self.ignored,
            TokenKind::Control(ESC) if !stream.coding.edition.has_escape_sequences => return,
            TokenKind::Shift | TokenKind::Control(SO | SI | ESC) => &mut self.single_controls,
            TokenKind::OtherSet(set) => {
                self.other_set = set;
                &mut self.of_other_set
            }
            _ => return,
        };
        places.add(token.offset);
    }

    fn report(&self, ending: &Ending, report: &mut ReportBuilder) {
        let sequences = |places: &Places| counted(places.count, "escape sequence");
        let message = format!(
            "{} {} unfinished or longer than {} KiB, {}. What follows is read as ordinary bytes.",
            sequences(&self.unfinished),
            agreeing(self.unfinished.count, "is", "are"),
            limits::SEQUENCE >> 10,
            self.unfinished.whereabouts(ending.stream)
        );
        report.add(Finding::new(FindingKind::Unfinished, Severity::Problem, &self.unfinished, message));

        let message = format!(
            "The stream has {} of {}, which Septet does not hold. Each is marked on the page.",
            counted(self.of_other_set.count, "character"),
            self.other_set.title()
        );
        report.add(Finding::new(FindingKind::OtherSet, Severity::Notice, &self.of_other_set, message));

        let message = format!(
            "{} for colour, moving the cursor or erasing. Only the display executes these.",
            sequences(&self.executed)
        );
        let finding = Finding::new(FindingKind::Escapes, Severity::Notice, &self.executed, message);
        report.add(finding.with_advice([Advice::UseDevice(Device::Display)]));

        let message = format!(
            "{} that Septet names but does not execute, {}.",
            sequences(&self.ignored),
            self.ignored.whereabouts(ending.stream)
        );
        report.add(Finding::new(FindingKind::NotExecuted, Severity::Notice, &self.ignored, message));

        let verb = agreeing(self.extensions.count, "changes", "change");
        let message = format!("{} {verb} the graphic set (ISO 2022).", sequences(&self.extensions));
        report.add(Finding::new(FindingKind::CodeExtension, Severity::Fine, &self.extensions, message));

        for places in
            [&self.unfinished, &self.extensions, &self.executed, &self.ignored, &self.single_controls]
        {
            report.add_usage(Usage::CodeExtension, places);
        }
    }
}
