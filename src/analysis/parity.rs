//! Parity: which one fits, how surely, and the bytes that fail it.

use super::{
    Detector, Remedy, Report, Severity, Subject,
    finding::Places,
    repair::{Repair, windows_1252},
};
use crate::{
    code::control,
    stream::{
        Kind, Parity, Source, Token,
        parity::{Evidence, REACH},
        scan,
    },
    words::{Named, agreeing, counted},
};

#[derive(Clone, Default)]
pub struct ParityBits {
    failing: Places,
    blank: Places,
}

impl Detector for ParityBits {
    fn see(&mut self, token: &Token, source: &Source) {
        let end = token.end() - 1;
        let can_fail = matches!(token.kind, Kind::ParityError | Kind::Check(_) | Kind::Link(_));
        if can_fail && source.syntax.parity != Parity::None && !source.data[end].is_ascii() {
            if source.received(end) == 0 { &mut self.blank } else { &mut self.failing }.add(end);
        }
    }

    fn report(&self, subject: &Subject, report: &mut Report) {
        let (parity, is_assumed) = (subject.source.syntax.parity, subject.coding.parity.is_none());
        let mut failing = self.failing.clone();
        // Blank tape has no say in an assumed parity, so it is not held against it either.
        if !is_assumed {
            failing.merge(&self.blank);
        }
        let (count, verb) = (counted(failing.count, "byte"), agreeing(failing.count, "fails", "fail"));
        let message = format!(
            "{count} {verb} {}, {}. Either a bit was changed on the way, or this is the wrong parity.",
            parity.label(),
            failing.whereabouts()
        );
        report.add("parity-error", Severity::Problem, &failing, message, &[]);

        let Some(first) = scan::first_eighth_bit(subject.bytes) else { return };
        let Some(evidence) = Evidence::of(subject.bytes) else {
            return report_garbage(subject.bytes, first, report);
        };
        let is_in_force = parity == evidence.parity || Some(parity) == evidence.also;
        let strength = match evidence.is_strong() {
            true => format!("The evidence is strong: {} fit.", counted(evidence.distinct, "different byte")),
            false => {
                format!("The evidence is weak: only {} fit.", counted(evidence.distinct, "different byte"))
            }
        };
        let text = preview(subject.bytes);
        let message = format!(
            "The eighth bit looks like {}. Without it the bytes read “{text}”. {strength}",
            fitting(evidence)
        );
        let remedies = match is_in_force {
            true => vec![Remedy::Repair(Repair::SetParity(Parity::None)), Remedy::UseParity(Parity::None)],
            false => vec![Remedy::UseParity(evidence.parity)],
        };
        let places = Places { count: subject.bytes.len() - failing.count, offsets: vec![first] };
        report.add(
            "parity",
            if is_in_force { Severity::Notice } else { Severity::Problem },
            &places,
            message,
            &remedies,
        );
    }
}

/// Bytes with parity that some program showed as Latin-1 or Windows-1252, and that were then copied as text.
fn report_garbage(bytes: &[u8], first: usize, report: &mut Report) {
    let head = &bytes[..bytes.len().min(REACH)];
    let text = head.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    let Some(recovered) = text.chars().map(windows_1252).collect::<Option<Vec<u8>>>() else { return };
    // A text box adds line ends of its own, and makes LF of CR.
    let mut sample = recovered.clone();
    sample.retain(|&byte| byte != control::LF);
    let high = sample.iter().filter(|byte| !byte.is_ascii()).count();
    let Some(evidence) = Evidence::in_sample(&sample).filter(|_| text.len() + 4 > head.len() && high >= 3)
    else {
        return;
    };
    let hex: Vec<String> = recovered.iter().take(8).map(|byte| format!("{byte:02X}")).collect();
    let (hex, more) = (hex.join(" "), if recovered.len() > 8 { " …" } else { "" });
    let message = format!(
        "These look like the bytes {hex}{more} shown as Latin-1 or Windows-1252. With {}, they read “{}”.",
        fitting(evidence),
        preview(&recovered)
    );
    report.add(
        "parity",
        Severity::Problem,
        &Places::one(first),
        message,
        &[Remedy::Repair(Repair::Ungarble)],
    );
}

fn fitting(evidence: Evidence) -> String {
    match evidence.also {
        Some(other) => format!("{} or {} (both fit)", evidence.parity.label(), other.label()),
        None => evidence.parity.label().into(),
    }
}

/// The first few characters without their eighth bit, and without fill.
fn preview(bytes: &[u8]) -> String {
    let mut text = String::new();
    for value in bytes.iter().take(REACH).map(|byte| byte & 0x7F).filter(|&value| value != control::NUL) {
        match value {
            _ if text.len() >= 24 => return text + "…",
            b' '..=b'~' => text.push(value.into()),
            _ => text.extend(["<", control::acronym(value), ">"]),
        }
    }
    text
}
