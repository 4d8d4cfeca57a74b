//! The outline of frames and link controls, and the verdicts on their checks.

use super::{Detector, Ending};
use crate::{
    analysis::{Finding, FindingKind, Frame, Severity, places::Places, report::ReportBuilder},
    code::control::*,
    limits,
    protocol::{ClosedFrame, FixMessage, OpenFrame, Role, WrongLength},
    stream::{
        Stream, Token, TokenKind,
        check::{Check, Method},
    },
    words::{agreeing, counted, grouped, listed},
};
use std::{collections::BTreeMap, ops::Range};

/// Places, and the first thing that was found at one.
#[derive(Clone)]
struct Instances<T> {
    places: Places,
    first: Option<T>,
}

impl<T> Default for Instances<T> {
    fn default() -> Self {
        Self { places: Places::default(), first: None }
    }
}

impl<T> Instances<T> {
    fn add(&mut self, offset: usize, instance: T) {
        self.places.add(offset);
        self.first.get_or_insert(instance);
    }
}

#[derive(Clone, Default)]
struct Verdicts {
    right: Instances<Check>,
    wrong: Instances<Check>,
}

#[derive(Clone, Default)]
pub struct Frames {
    outline: Vec<Frame>,
    frames: Places,
    checks: BTreeMap<Method, Verdicts>,
    wrong_lengths: Instances<WrongLength>,
    /// FIX messages that another frame follows before their tag 10.
    cut_messages: Instances<FixMessage>,
}

impl Detector for Frames {
    fn see(&mut self, token: &Token, role: &Role, stream: Stream) {
        match (role, token.kind) {
            (Role::Closes(frame), _) => self.close(frame),
            (Role::Opens { abandoned: Some(OpenFrame::Fix(message)), .. }, _) => {
                self.cut_messages.add(message.start, *message);
            }
            (Role::Content, TokenKind::Check(check)) => {
                let closed =
                    self.outline.last_mut().filter(|frame| frame.offset + frame.length == token.offset);
                if let Some(frame) = closed {
                    frame.check = Some(check);
                    frame.length += token.length;
                }
                self.count_check(check, token.offset);
            }
            (Role::Content, kind) if stream.coding.edition.has_block_framing => {
                if let Some(label) = link_label(kind) {
                    self.list(token.span(), label, None);
                }
            }
            _ => {}
        }
    }

    fn report(&self, ending: &Ending, report: &mut ReportBuilder) {
        report.add_frames(&self.outline);
        report.add(self.wrong_checks(ending.stream));
        report.add(self.right_checks());
        if self.checks.is_empty() {
            let message =
                format!("{}, with no check that Septet knows.", counted(self.frames.count, "frame"));
            report.add(Finding::new(FindingKind::Frames, Severity::Fine, &self.frames, message));
        }
        if let Instances { places, first: Some(wrong) } = &self.wrong_lengths {
            let stated = wrong.stated.map_or("no number".into(), grouped);
            let message = format!(
                "The body length is wrong in {}, {}: tag 9 says {stated}, but the body has {}.",
                counted(places.count, "FIX message"),
                places.whereabouts(ending.stream),
                counted(wrong.actual, "byte")
            );
            report.add(Finding::new(FindingKind::WrongLength, Severity::Problem, places, message));
        }
        // The end of a capture may cut a message; another message may not.
        let severity = if self.cut_messages.first.is_some() { Severity::Problem } else { Severity::Notice };
        let mut unchecked = self.cut_messages.clone();
        if let Some(OpenFrame::Fix(message)) = ending.unclosed {
            unchecked.add(message.start, message);
        }
        if let Instances { places, first: Some(first) } = unchecked {
            let message = format!(
                "{} {} no checksum field, {}. Its sum modulo 256 is {}.",
                counted(places.count, "FIX message"),
                agreeing(places.count, "has", "have"),
                places.whereabouts(ending.stream),
                first.sum(ending.stream.data)
            );
            report.add(Finding::new(FindingKind::Frames, severity, &places, message));
        }
    }
}

fn link_label(kind: TokenKind) -> Option<&'static str> {
    Some(match kind {
        TokenKind::Control(ENQ) => "ENQ: asks for a reply",
        TokenKind::Control(ACK) | TokenKind::Link(b'0' | b'1') => "ACK: accepted",
        TokenKind::Control(NAK) => "NAK: refused",
        TokenKind::Control(EOT) | TokenKind::Link(EOT) => "EOT: finished",
        TokenKind::Link(b';' | b'<') => "DLE sequence: wait or interrupt",
        _ => return None,
    })
}

impl Frames {
    fn list(&mut self, bytes: Range<usize>, label: &'static str, check: Option<Check>) {
        if self.outline.len() < limits::PLACES {
            self.outline.push(Frame { offset: bytes.start, length: bytes.len(), label, check });
        }
    }

    fn close(&mut self, frame: &ClosedFrame) {
        self.frames.add(frame.bytes.start);
        self.list(frame.bytes.clone(), frame.label, frame.check.map(|(check, _)| check));
        if let Some((check, offset)) = frame.check {
            self.count_check(check, offset);
        }
        if let Some(wrong) = frame.wrong_length {
            self.wrong_lengths.add(wrong.offset, wrong);
        }
    }

    fn count_check(&mut self, check: Check, offset: usize) {
        let verdicts = self.checks.entry(check.method).or_default();
        let same_verdict = if check.is_right() { &mut verdicts.right } else { &mut verdicts.wrong };
        same_verdict.add(offset, check);
    }

    fn wrong_checks(&self, stream: Stream) -> Finding {
        let sentence = |Verdicts { right, wrong }: &Verdicts| {
            let first = wrong.first?;
            Some(format!(
                "The {} is wrong in {} of {}, {}: {}.",
                first.method,
                grouped(wrong.places.count),
                counted(wrong.places.count + right.places.count, "frame"),
                wrong.places.whereabouts(stream),
                first.comparison()
            ))
        };
        let message = self.checks.values().filter_map(sentence).collect::<Vec<_>>().join(" ");
        let places = Places::union(self.checks.values().map(|verdicts| &verdicts.wrong.places));
        Finding::new(FindingKind::CheckFailed, Severity::Problem, &places, message)
    }

    fn right_checks(&self) -> Finding {
        let places = Places::union(self.checks.values().map(|verdicts| &verdicts.right.places));
        let clause = |Verdicts { right, .. }: &Verdicts| {
            let (first, count) = (right.first?, right.places.count);
            let check = if places.count == 1 { first.description() } else { first.method.to_string() };
            Some(format!("{} {} the right {check}", counted(count, "frame"), agreeing(count, "has", "have")))
        };
        let message = format!("{}.", listed(self.checks.values().filter_map(clause)));
        Finding::new(FindingKind::CheckOk, Severity::Fine, &places, message)
    }
}
