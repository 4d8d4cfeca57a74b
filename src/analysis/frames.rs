//! Frames and their checks: basic mode (ISO 1745), ASTM E1381, HL7's MLLP and FIX.

use super::{Detector, Remedy, Report, Severity, Subject, finding::Places};
use crate::{
    code::control::*,
    limits,
    stream::{
        Kind, Source, Token,
        framing::{Check, Method, sum},
    },
    words::{agreeing, counted, number},
};

/// One entry in the outline of a stream: a frame, or a link control between frames.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// The offset of its first byte.
    pub offset: usize,
    /// Its length, with any check.
    pub length: usize,
    /// What it is, such as "STX text ETX".
    pub label: &'static str,
    pub(crate) check: Option<Check>,
}

impl Frame {
    /// Whether its check is right, and the expected value beside the one found.
    pub fn check(&self) -> Option<(bool, String)> {
        self.check.map(|check| (check.is_right(), format!("{}: {}", check.name(), check.comparison())))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Opener {
    Heading,
    HeadingAndText,
    Text,
    Transparent,
    Mllp,
    Fix,
}

#[derive(Clone, Default)]
pub struct Frames {
    outline: Vec<Frame>,
    open: Option<(usize, Opener)>,
    frames: Places,
    right: Places,
    wrong: Places,
    /// The last right check and the first wrong one.
    examples: [Option<Check>; 2],
}

/// The `tag=value` field that the SOH at `offset` ends, as its start and its bytes.
pub fn fix_field(data: &[u8], offset: usize) -> Option<(usize, &[u8])> {
    const LONGEST_FIELD: usize = 4096;
    let before = &data[offset.saturating_sub(LONGEST_FIELD)..offset];
    let field = &before[before.iter().rposition(u8::is_ascii_control).map_or(0, |control| control + 1)..];
    // A log may put a time stamp before the first field.
    let field = &field[field.windows(5).position(|five| five == b"8=FIX").unwrap_or(0)..];
    let digits = field.iter().take_while(|byte| byte.is_ascii_digit()).count();
    (digits > 0 && field.get(digits) == Some(&b'=')).then_some((offset - field.len(), field))
}

/// Whether the FS at `offset` closes an MLLP message and is no separator.
pub fn closes_mllp(data: &[u8], offset: usize) -> bool {
    data.get(offset + 1) == Some(&CR)
}

impl Frames {
    fn list(&mut self, offset: usize, end: usize, label: &'static str) {
        if self.outline.len() < limits::PLACES {
            self.outline.push(Frame { offset, length: end - offset, label, check: None });
        }
    }

    fn close(&mut self, end: usize, label: &'static str) {
        if let Some((start, _)) = self.open.take() {
            self.frames.add(start);
            self.list(start, end, label);
        }
    }

    /// Records a check at `offset`, and joins it to the frame that ends at `frame_end`.
    fn check(&mut self, check: Check, offset: usize, frame_end: usize, end: usize) {
        if let Some(frame) = self.outline.last_mut().filter(|frame| frame.offset + frame.length == frame_end)
        {
            (frame.check, frame.length) = (Some(check), end - frame.offset);
        }
        if check.is_right() { &mut self.right } else { &mut self.wrong }.add(offset);
        self.examples[usize::from(!check.is_right())].get_or_insert(check);
    }

    fn see_fix(&mut self, token: &Token, data: &[u8], start: usize, field: &[u8]) {
        match (self.open, field.strip_prefix(b"10=")) {
            _ if field.starts_with(b"8=FIX") => self.open = Some((start, Opener::Fix)),
            (Some((message, Opener::Fix)), Some(digits)) => {
                let found =
                    str::from_utf8(digits).ok().and_then(|digits| number(digits, 10)?.try_into().ok());
                let check = Check {
                    method: Method::FixChecksum,
                    expected: sum(&data[message..start]),
                    found: found.unwrap_or(u16::MAX),
                };
                self.close(token.end(), "FIX message");
                self.check(check, start + 3, token.end(), token.end());
            }
            _ => {}
        }
    }
}

impl Detector for Frames {
    fn see(&mut self, token: &Token, source: &Source) {
        let (offset, end, data) = (token.offset, token.end(), source.data);
        match (token.kind, self.open.map(|open| open.1)) {
            (Kind::Text(_), _) => {}
            _ if source.syntax.code.is_1963() => {}
            (Kind::Control(SOH), _) => match fix_field(data, offset) {
                Some((start, field)) => self.see_fix(token, data, start, field),
                None => self.open = Some((offset, Opener::Heading)),
            },
            (Kind::Control(STX), Some(Opener::Heading)) => {
                self.open = self.open.map(|open| (open.0, Opener::HeadingAndText))
            }
            (Kind::Control(STX), _) => self.open = Some((offset, Opener::Text)),
            (Kind::Link(STX), _) => self.open = Some((offset, Opener::Transparent)),
            (Kind::Control(VT), None | Some(Opener::Mllp)) => self.open = Some((offset, Opener::Mllp)),
            (Kind::Control(FS), Some(Opener::Mllp)) if closes_mllp(data, offset) => {
                self.close(end + 1, "MLLP message")
            }
            (Kind::Control(ETX), Some(Opener::Heading)) => self.close(end, "SOH heading ETX"),
            (Kind::Control(ETB), Some(Opener::Heading)) => self.close(end, "SOH heading ETB"),
            (Kind::Control(ETX), Some(Opener::HeadingAndText)) => self.close(end, "SOH heading STX text ETX"),
            (Kind::Control(ETB), Some(Opener::HeadingAndText)) => self.close(end, "SOH heading STX text ETB"),
            (Kind::Control(ETX), Some(Opener::Text)) => self.close(end, "STX text ETX"),
            (Kind::Control(ETB), Some(Opener::Text)) => self.close(end, "STX text ETB"),
            (Kind::Link(ETX | ETB), Some(Opener::Transparent)) => self.close(end, "Transparent text"),
            (Kind::Check(check), _) => self.check(check, offset, offset, end),
            (Kind::Control(ENQ), _) => self.list(offset, end, "ENQ: asks for a reply"),
            (Kind::Control(ACK) | Kind::Link(b'0' | b'1'), _) => self.list(offset, end, "ACK: accepted"),
            (Kind::Control(NAK), _) => self.list(offset, end, "NAK: refused"),
            (Kind::Control(EOT) | Kind::Link(EOT), _) => self.list(offset, end, "EOT: finished"),
            (Kind::Link(b';' | b'<'), _) => self.list(offset, end, "DLE sequence: wait or interrupt"),
            _ => {}
        }
    }

    fn report(&self, subject: &Subject, report: &mut Report) {
        report.frames.clone_from(&self.outline);
        let structure = &[Remedy::ShowStructure];
        if let Some(check) = self.examples[1] {
            let (wrong, all) = (self.wrong.count, counted(self.wrong.count + self.right.count, "frame"));
            let message = format!(
                "The {} is wrong in {wrong} of {all}, {}: {}.",
                check.name(),
                self.wrong.whereabouts(),
                check.comparison()
            );
            report.add("check-failed", Severity::Problem, &self.wrong, message, structure);
        }
        if let Some(check) = self.examples[0] {
            let (frames, verb) =
                (counted(self.right.count, "frame"), agreeing(self.right.count, "has", "have"));
            let values =
                if self.right.count == 1 { format!(": {}", check.comparison()) } else { String::new() };
            report.add(
                "check-ok",
                Severity::Fine,
                &self.right,
                format!("{frames} {verb} the right {}{values}.", check.name()),
                structure,
            );
        }
        if self.examples == [None; 2] && !report.has("non-ascii") {
            let message =
                format!("{}, with no check that Septet knows.", counted(self.frames.count, "frame"));
            report.add("frames", Severity::Fine, &self.frames, message, structure);
        }
        if let Some((start, Opener::Fix)) = self.open {
            let rest = &subject.source.data[start..];
            let fields = &rest[..rest.iter().rposition(|&byte| byte == SOH).map_or(0, |last| last + 1)];
            let message =
                format!("A FIX message has no checksum field. Its sum modulo 256 is {}.", sum(fields));
            report.add("frames", Severity::Notice, &Places::one(start), message, &[]);
        }
    }
}
