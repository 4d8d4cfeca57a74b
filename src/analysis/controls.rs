//! Stray controls, as against those that frame, fill or pad.

use super::{
    Detector, Remedy, Report, Severity, Subject, finding::Places, frames::fix_field, repair::Repair,
};
use crate::{
    code::{Position, control::*},
    limits,
    stream::{Kind, Source, Token},
    words::{agreeing, counted, grouped, listed},
};

#[derive(Clone, Default)]
pub struct Controls {
    stray: Places,
    /// How often each value strayed.
    tally: Vec<(u8, usize)>,
    /// The SOH and the STX that are waiting for their ETX or ETB.
    openers: [Option<usize>; 2],
    has_frames: bool,
    fill: Places,
    fields: Places,
    /// The start and end of the latest run of SUB.
    substitutes: Option<(usize, usize)>,
}

impl Controls {
    fn stray(&mut self, offset: usize, byte: u8) {
        self.strays(&Places::one(offset), byte);
    }

    /// An opener is known to be stray only later, so places can come out of order.
    fn strays(&mut self, places: &Places, byte: u8) {
        self.stray.merge(places);
        match self.tally.iter_mut().find(|entry| entry.0 == byte) {
            Some(entry) => entry.1 += places.count,
            None => self.tally.push((byte, places.count)),
        }
    }

    fn abandon_openers(&mut self, first: usize) {
        for (slot, byte) in [SOH, STX].into_iter().enumerate().skip(first) {
            if let Some(offset) = self.openers[slot].take() {
                self.stray(offset, byte);
            }
        }
    }

    fn abandon_substitutes(&mut self) {
        if let Some((start, end)) = self.substitutes.take() {
            let offsets = (start..end).take(limits::PLACES).collect();
            self.strays(&Places { count: end - start, offsets }, SUB);
        }
    }
}

impl Detector for Controls {
    fn see(&mut self, token: &Token, source: &Source) {
        let (Kind::Control(byte), offset, data) = (token.kind, token.offset, source.data) else { return };
        let is_graphic =
            |offset: usize| data.get(offset).is_some_and(|byte| matches!(byte, b' '..=b'~' | 0x80..));
        let follows_text = is_graphic(offset.wrapping_sub(1));
        match byte {
            BS..=CR | FS..=US => {}
            // In 1963 these are more separators, and ACK and ESC in column 7.
            CAN..=ESC | 0x7C | 0x7E if source.syntax.code.is_1963() => {}
            ESC | SO | SI if !source.syntax.escapes => {}
            SOH if fix_field(data, offset).is_some() => self.fields.add(offset),
            SOH | STX => {
                let slot = usize::from(byte == STX);
                self.abandon_openers(slot);
                self.openers[slot] = Some(offset);
            }
            ETX | ETB if self.openers != [None; 2] => (self.openers, self.has_frames) = ([None; 2], true),
            ENQ | ACK | NAK | EOT | SYN if self.has_frames || !follows_text => {}
            NUL | DEL if !follows_text || data.get(offset + 1) == Some(&byte) => self.fill.add(offset),
            SUB => match self.substitutes {
                Some((start, end)) if end == offset => self.substitutes = Some((start, offset + 1)),
                _ => {
                    self.abandon_substitutes();
                    self.substitutes = Some((offset, offset + 1));
                }
            },
            _ => self.stray(offset, byte),
        }
    }

    fn report(&self, subject: &Subject, report: &mut Report) {
        if report.has("utf-16") {
            return;
        }
        let mut last = self.clone();
        last.abandon_openers(0);
        match last.substitutes {
            Some((start, end)) if end == subject.bytes.len() => {
                let count = end - start;
                let message = format!(
                    "The stream ends in {}: the end-of-file padding of CP/M and DOS.",
                    counted(count, "SUB byte")
                );
                report.add(
                    "padding",
                    Severity::Fine,
                    &Places { count, offsets: vec![start] },
                    message,
                    &[Remedy::Repair(Repair::Remove(SUB))],
                );
            }
            _ => last.abandon_substitutes(),
        }
        last.report_strays(subject, report);
        let message = format!(
            "{} of fill (NUL or DEL) {} no information.",
            counted(self.fill.count, "byte"),
            agreeing(self.fill.count, "carries", "carry")
        );
        // In binary data a zero is no fill.
        if !report.has("non-ascii") {
            report.add("fill", Severity::Fine, &self.fill, message, &[]);
        }
        let message =
            format!("SOH ends {} of the form tag=value, as in FIX.", counted(self.fields.count, "field"));
        report.add("fields", Severity::Fine, &self.fields, message, &[Remedy::ShowSymbols]);
    }
}

impl Controls {
    fn report_strays(&self, subject: &Subject, report: &mut Report) {
        const MOST_NAMED: usize = 5;
        let character = |byte| subject.coding.code.character(Position::low_bits(byte));
        let place = self.stray.whereabouts();
        let (message, remedy) = match *self.tally {
            [(byte, count)] => {
                let why = match byte {
                    SOH | STX => "It opens a frame that nothing closes.".into(),
                    ETX | ETB => "It closes a frame that nothing opened.".into(),
                    _ => character(byte).meaning(),
                };
                // Removing every such byte would also take those that do belong.
                let is_safe = self.fill.count + self.fields.count == 0 && !self.has_frames;
                let message = format!(
                    "{} stray {} (0x{byte:02X}), {place}. {why}",
                    grouped(count),
                    character(byte).label()
                );
                (message, is_safe.then_some(Remedy::Repair(Repair::Remove(byte))))
            }
            _ => {
                let named = self.tally.iter().take(MOST_NAMED);
                let mut names: Vec<String> = named
                    .map(|&(byte, count)| format!("{} {}", grouped(count), character(byte).label()))
                    .collect();
                if self.tally.len() > MOST_NAMED {
                    names.push("others".into());
                }
                (
                    format!("{}, {place}: {}.", counted(self.stray.count, "stray control"), listed(&names)),
                    None,
                )
            }
        };
        // A bell in a text is usually meant.
        let severity = if matches!(*self.tally, [(BEL, _)]) { Severity::Notice } else { Severity::Problem };
        let mut remedies = vec![Remedy::ShowSymbols];
        remedies.extend(remedy);
        report.add("stray-control", severity, &self.stray, message, &remedies);
    }
}
