//! Stray controls, as against those that frame, fill, pad or ring.

use super::{Detector, Ending, Pass};
use crate::{
    analysis::{
        Advice, Finding, FindingKind, Repair, Severity,
        agreements::Usage,
        places::Places,
        repair::{Change, EditSink},
        report::ReportBuilder,
    },
    code::{Position, Returns, control::*},
    protocol::{OpenFrame, Role},
    stream::{Stream, Token, TokenKind},
    words::{agreeing, counted, grouped, listed},
};
use std::{collections::BTreeMap, ops::Range};

/// Places, by the value of the control that is there.
#[derive(Clone, Default)]
struct ByValue {
    places: BTreeMap<u8, Places>,
    /// What each value's places start as.
    empty: Places,
}

impl ByValue {
    fn add(&mut self, byte: u8, offset: usize) {
        self.places.entry(byte).or_insert_with(|| self.empty.clone()).add(offset);
    }

    fn all(&self) -> Places {
        Places::union(self.places.values())
    }
}

#[derive(Clone, Default)]
pub struct Controls {
    strays: ByValue,
    fill: ByValue,
    bells: Places,
    fields: Places,
    cancels: Places,
    /// A frame has been opened, so the stream is the traffic of a link.
    is_link_traffic: bool,
    /// The latest run of SUB, which is padding if the stream ends with it.
    substitutes: Range<usize>,
}

impl Detector for Controls {
    fn see(&mut self, token: &Token, role: &Role, stream: Stream) {
        if let Role::Opens { abandoned, .. } = role {
            self.abandon(*abandoned);
        }
        let (TokenKind::Control(byte), offset) = (token.kind, token.offset) else { return };
        match (role, byte) {
            (Role::Content, _) | (Role::Opens { .. }, VT) => self.see_outside_framing(byte, offset, stream),
            (Role::EndsField | Role::Opens { frame: OpenFrame::Fix(_), .. } | Role::Closes(_), SOH) => {
                self.fields.add(offset);
            }
            _ => self.is_link_traffic = true,
        }
    }

    fn report(&self, ending: &Ending, report: &mut ReportBuilder) {
        let stream = ending.stream;
        let code = stream.coding.code;
        let (strays, padding) = self.clone().conclude(ending);
        report.add(stray_finding(&strays, ending));
        report.add_usage(Usage::Cancel, &self.cancels);

        let name = code.label_of(SUB);
        let bytes = counted(padding.len(), &format!("{name} byte"));
        let message = format!("The stream ends in {bytes}: the end-of-file padding of CP/M and DOS.");
        let places = Places::stretch(padding.start, padding.len());
        let repair = Repair::new(format!("Remove the final {name}"), Change::RemovePadding, stream);
        report
            .add(Finding::new(FindingKind::Padding, Severity::Fine, &places, message).with_repairs([repair]));

        let fill = self.fill.all();
        let names = listed(self.fill.places.keys().map(|&byte| code.label_of(byte)));
        let verb = agreeing(fill.count, "carries", "carry");
        let message = format!("{} of fill ({names}) {verb} no information.", counted(fill.count, "byte"));
        report.add(Finding::new(FindingKind::Fill, Severity::Fine, &fill, message));

        let message = format!("{} rings the bell {}.", code.label_of(BEL), counted(self.bells.count, "time"));
        report.add(Finding::new(FindingKind::Bell, Severity::Fine, &self.bells, message));

        let message =
            format!("SOH ends {} of the form tag=value, as in FIX.", counted(self.fields.count, "field"));
        let fields = Finding::new(FindingKind::Fields, Severity::Fine, &self.fields, message);
        report.add(fields.with_advice([Advice::ShowControls]));
    }
}

impl Controls {
    fn see_outside_framing(&mut self, byte: u8, offset: usize, stream: Stream) {
        let (edition, next) = (stream.coding.edition, stream.after(offset));
        let is_text = |byte: u8| !byte.is_ascii_control();
        let is_in_word = |byte: u8| byte.is_ascii_alphanumeric();
        let follows_text = stream.before(offset).is_some_and(is_text);
        let splits_a_word = stream.before(offset).is_some_and(is_in_word) && next.is_some_and(is_in_word);
        let is_link_control = self.is_link_traffic || !follows_text;
        let is_run = next == Some(byte);
        match byte {
            _ if edition.separators.contains(&byte) || edition.moved_control(byte).is_some() => {}
            VT if stream.data[offset + 1..].starts_with(b"MSH") => {}
            VT | FF if splits_a_word => self.strays.add(byte, offset),
            BS..=CR => {}
            ESC | SO | SI if !stream.coding.escapes => {}
            BEL if !splits_a_word => self.bells.add(offset),
            ENQ | ACK | NAK | EOT if is_link_control => {}
            // These two end a message and a poll, so text before them is no surprise.
            ENQ | EOT if !next.is_some_and(is_text) => {}
            SYN if is_link_control || is_run => self.fill.add(byte, offset),
            NUL | DEL if !follows_text || is_run => self.fill.add(byte, offset),
            NUL if next.is_none() => self.fill.add(byte, offset),
            SUB if self.substitutes.end == offset => self.substitutes.end += 1,
            SUB => {
                self.abandon_substitutes();
                self.substitutes = offset..offset + 1;
            }
            _ => self.strays.add(byte, offset),
        }
        if byte == CAN && !edition.separators.contains(&byte) {
            self.cancels.add(offset);
        }
    }

    fn abandon(&mut self, frame: Option<OpenFrame>) {
        if let Some(OpenFrame::Heading(soh) | OpenFrame::HeadingAndText(soh, _)) = frame {
            self.strays.add(SOH, soh);
        }
        if let Some(OpenFrame::Text(stx) | OpenFrame::HeadingAndText(_, stx)) = frame {
            self.strays.add(STX, stx);
        }
    }

    fn abandon_substitutes(&mut self) {
        std::mem::take(&mut self.substitutes).for_each(|offset| self.strays.add(SUB, offset));
    }

    /// The strays and the padding, now that nothing more can give a control a job.
    fn conclude(mut self, ending: &Ending) -> (ByValue, Range<usize>) {
        self.abandon(ending.unclosed);
        if self.substitutes.end < ending.stream.data.len() {
            self.abandon_substitutes();
        }
        let Returns { vt, ff, .. } = ending.returns;
        self.strays.places.retain(|&byte, _| !(byte == VT && vt || byte == FF && ff));
        (self.strays, self.substitutes)
    }
}

fn stray_finding(strays: &ByValue, ending: &Ending) -> Finding {
    const MOST_NAMED: usize = 5;
    let (stream, places) = (ending.stream, strays.all());
    let character = |byte| stream.coding.code.character(Position::low_bits(byte));
    let values: Vec<u8> = strays.places.keys().copied().collect();
    let (message, label) = if let [byte] = *values {
        let why = match byte {
            SOH | STX => "It opens a frame that nothing closes.".into(),
            ETX => "It closes a frame that nothing opened.".into(),
            ETB if stream.coding.edition.has_block_framing => "It closes a frame that nothing opened.".into(),
            VT | FF | BEL => format!("It stands in the middle of a word. {}", character(byte).meaning()),
            _ => character(byte).meaning(),
        };
        let (count, name) = (grouped(places.count), character(byte));
        (
            format!("{count} stray {name} (0x{byte:02X}), {}. {why}", places.whereabouts(ending.stream)),
            name.to_string(),
        )
    } else {
        let mut by_first_place: Vec<_> = strays.places.iter().collect();
        by_first_place.sort_by_key(|(_, places)| places.first());
        let named = by_first_place.iter().take(MOST_NAMED);
        let names = named.map(|&(&byte, places)| format!("{} {}", grouped(places.count), character(byte)));
        let names = listed(names.chain((values.len() > MOST_NAMED).then(|| "others".into())));
        (
            format!(
                "{}, {}: {names}.",
                counted(places.count, "stray control"),
                places.whereabouts(ending.stream)
            ),
            "controls".into(),
        )
    };
    let severity = if values == [BEL] { Severity::Notice } else { Severity::Problem };
    let change = Change::RemoveStrays { agreed: ending.returns };
    Finding::new(FindingKind::StrayControl, severity, &places, message)
        .with_advice([Advice::ShowControls])
        .with_repairs([Repair::new(format!("Remove the stray {label}"), change, stream)])
}

pub fn remove_strays(stream: Stream, agreed: Returns, sink: &mut EditSink) {
    let strays = ByValue { empty: Places::unlimited(), ..ByValue::default() };
    let pass = Pass::over(stream, Controls { strays, ..Controls::default() });
    let ending = pass.ending(stream, agreed);
    let (strays, _) = pass.detector.conclude(&ending);
    for run in strays.all().offsets.chunk_by(|&offset, &next| offset + 1 == next) {
        sink(run[0]..run[0] + run.len(), &[]);
    }
}

pub fn remove_padding(stream: Stream, sink: &mut EditSink) {
    let pass = Pass::over(stream, Controls::default());
    let ending = pass.ending(stream, Returns::default());
    let (_, padding) = pass.detector.conclude(&ending);
    if !padding.is_empty() {
        sink(padding, &[]);
    }
}
