//! Line ends, counted by kind.

use super::{Detector, Remedy, Report, Severity, Subject, finding::Places, repair::Repair};
use crate::{
    code::control::{CR, ETB, ETX, FF, LF, VT},
    stream::{Kind, Source, Token},
    words::{grouped, listed},
};

const NAMES: [&str; 5] = ["CR LF", "LF", "CR", "CR CR LF", "LF CR"];
const LONE_LF: usize = 1;
const LONE_CR: usize = 2;

#[derive(Clone, Default)]
pub struct LineEnds {
    kinds: [Places; 5],
    /// The bytes before this offset belong to a line end that has been counted.
    counted_to: usize,
    /// CRs that end a record inside a frame, as in ASTM.
    in_frames: usize,
}

impl Detector for LineEnds {
    fn see(&mut self, token: &Token, source: &Source) {
        if !matches!(token.kind, Kind::Control(CR | LF)) || token.offset < self.counted_to {
            return;
        }
        let (kind, length) = match source.data[token.offset..] {
            [CR, LF, ..] => (0, 2),
            [CR, CR, LF, ..] => (3, 3),
            [LF, CR, LF, ..] | [LF, CR, CR, LF, ..] => (LONE_LF, 1),
            [LF, CR, ..] => (4, 2),
            [LF, ..] => (LONE_LF, 1),
            [CR, VT | FF, ..] => return,
            [CR, ETX | ETB, ..] => return self.in_frames += 1,
            _ => (LONE_CR, 1),
        };
        self.kinds[kind].add(token.offset);
        self.counted_to = token.offset + length;
    }

    fn report(&self, _: &Subject, report: &mut Report) {
        // A lone CR is the usual line end only where there is no other.
        let rank = |&kind: &usize| {
            (self.kinds[kind].count > 0 && kind != LONE_CR, self.kinds[kind].count, NAMES.len() - kind)
        };
        let Some(usual) = (0..NAMES.len()).max_by_key(rank) else {
            return;
        };
        if report.has("utf-16") {
            return;
        }
        let (mut counts, mut unusual) = (Vec::new(), Places::default());
        for (kind, places) in self.kinds.iter().enumerate().filter(|(_, places)| places.count > 0) {
            counts.push(format!("{} {}", grouped(places.count), NAMES[kind]));
            if kind != usual {
                unusual.merge(places);
            }
        }
        let counts = listed(&counts);
        let remedies = [true, false].map(|with_cr| Remedy::Repair(Repair::EndLines { with_cr }));
        if unusual.count > 0 {
            let message = format!(
                "Line ends are mixed: {counts}. They depart from {} {}.",
                NAMES[usual],
                unusual.whereabouts()
            );
            // In a picture or a progress bar, lone CRs outnumber the lines, and are meant to overprint.
            let is_meant = report.has("overstrike") && self.kinds[LONE_CR].count > self.kinds[usual].count;
            let (severity, remedies) =
                if is_meant { (Severity::Fine, &[][..]) } else { (Severity::Problem, &remedies[..]) };
            report.add("line-ends", severity, &unusual, message, remedies);
        } else if usual == LONE_CR {
            let message = format!(
                "Line ends: {counts} and no LF. CR alone does not move down, so each line lands on the one before."
            );
            report.add("line-ends", Severity::Notice, &self.kinds[usual], message, &remedies);
        } else {
            let records = if self.in_frames > 0 {
                format!(" Inside frames, {} CR.", grouped(self.in_frames))
            } else {
                String::new()
            };
            report.add(
                "line-ends",
                Severity::Fine,
                &self.kinds[usual],
                format!("Line ends: {counts}.{records}"),
                &[],
            );
        }
    }
}
