//! What a stream needs agreement for (X3.4-1986 2.1.1, ISO 646 6.4).

use super::{Detector, Report, Subject, finding::Places};
use crate::{
    code::{Code, Edition, Position, control::*},
    stream::{Kind, Set, Source, Token},
};

/// A use that conforms only if sender and recipient have agreed on it, or not at all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Agreement {
    /// What is used.
    pub topic: &'static str,
    /// What the standards ask.
    pub message: &'static str,
    /// Where they ask it.
    pub clauses: &'static str,
    /// The offset of the first use.
    pub offset: usize,
    /// The number of uses.
    pub count: usize,
}

#[derive(Clone, Default)]
pub struct Agreements {
    new_lines: Places,
    extensions: Places,
    national: Places,
    outside: Places,
}

impl Detector for Agreements {
    fn see(&mut self, token: &Token, source: &Source) {
        let (data, offset) = (source.data, token.offset);
        match token.kind {
            Kind::Control(LF)
                if data.get(offset.wrapping_sub(1)) != Some(&CR) && data.get(offset + 1) != Some(&CR) =>
            {
                self.new_lines.add(offset);
            }
            Kind::Sequence(_) | Kind::Unfinished(_) | Kind::Shift | Kind::Control(SO | SI | ESC) => {
                self.extensions.add(offset)
            }
            Kind::Foreign(_) | Kind::EighthBit | Kind::Unused => self.outside.add(offset),
            Kind::Text(Set::Initial) => {
                token
                    .span()
                    .filter(|&offset| Position::low_bits(data[offset]).is_open())
                    .for_each(|offset| self.national.add(offset));
            }
            _ => {}
        }
    }

    fn report(&self, subject: &Subject, report: &mut Report) {
        let code = subject.coding.code;
        let is_irv = matches!(code, Code::Edition(Edition::Irv1983 | Edition::Irv1991)) || code.id() == "irv";
        let overstrike = report.findings.iter().find(|finding| finding.kind == "overstrike");
        let composites = overstrike
            .map(|finding| Places { count: finding.count, offsets: vec![finding.offset] })
            .unwrap_or_default();
        let new_line = match is_irv {
            true => "The IRV does not allow LF to return the carriage. Send CR with it.",
            false => {
                "If LF is meant to return the carriage, that must be declared. CR LF needs no agreement."
            }
        };
        #[rustfmt::skip]
        let uses = [
            (&self.outside, "Bytes outside the code", "These do not conform: a bit combination may be used only as the standard defines it.", "X3.4-1986 2.1.1(3)"),
            (&composites, "Composite characters", "Overstriking must be declared, with the characters that it uses.", "X3.4-1986 2.1.1(4), ISO 646 6.4"),
            (&self.new_lines, "New Line", new_line, "X3.4-1986 2.1.1(5), ISO 646 4.1.2.2, 6.4"),
            (&self.extensions, "Code extension", "Escape sequences and shifts need agreement between the parties.", "X3.4-1986 2.1.1(3)"),
            (&self.national, "National-use positions", "These read differently in other versions, so between countries the version must be agreed. Without that, the IRV is assumed.", "X3.4-1986 B5.1, ISO 646 6.4"),
        ];
        for (places, topic, message, clauses) in uses {
            if let Some(&offset) = places.offsets.first() {
                report.agreements.push(Agreement { topic, message, clauses, offset, count: places.count });
            }
        }
    }
}
