//! Where the device stands, what it has assumed, and how fast it can go.

use super::{Offer, Remark};
use crate::{
    Named, NewLine, Parity,
    code::{
        NewLineOption,
        control::{CR, LF},
    },
    explorer::{Explorer, settings::Setting},
    limits,
};

const SPEEDS: [u16; 5] = [2, 10, 30, 120, 960];

#[derive(Clone, Debug, PartialEq)]
pub struct Status {
    pub remarks: Vec<Remark>,
    /// How often the bell has rung.
    pub bells: u32,
}

pub fn status(explorer: &Explorer) -> Status {
    let (capture, settings) = (explorer.capture(), &explorer.settings);
    let (carriage, coding) = (capture.carriage(explorer.played()), capture.stream().coding);
    let (page, line) = (carriage.page.saturating_add(1), carriage.line.saturating_add(1));
    let mut remarks =
        vec![Remark::new(format!("Page {page}, line {line}, column {}.", carriage.column + 1), [])];
    if settings.setup.newline == NewLine::Auto && !settings.setup.returns.lf && capture.setup().returns.lf {
        let against = match coding.edition.new_line {
            NewLineOption::ByAgreement => "",
            NewLineOption::NotYetDefined => ", an option that came only in 1968",
            NewLineOption::RuledOut => ", which ISO 646 6.4 rules out for the IRV",
        };
        let keep = Offer::new("Keep the column", Setting::NewLine(NewLine::Lf));
        remarks.push(Remark::new(format!("Assumed that LF also returns{against}."), [keep]));
    }
    if carriage.has_overflowed && settings.setup.columns.is_none() {
        let widen = Offer::new("Widen the page", Setting::Columns(Some(limits::COLUMNS)));
        remarks.push(Remark::new(format!("Some lines pass {} columns.", capture.setup().columns), [widen]));
    }
    if coding.parity != Parity::None && (coding.is_parity_assumed || settings.is_parity_pinned) {
        let use_none = Offer::new("Use none", Setting::Parity(Some(Parity::None)));
        remarks.push(Remark::new(format!("Assumed {}.", coding.parity.label()), [use_none]));
    }
    if settings.framing.records {
        remarks.push(Remark::new(
            "Each record has a line.",
            [Offer::new("Print as sent", Setting::Records(false))],
        ));
    } else if runs_records_together(explorer) {
        remarks.push(Remark::new(
            "The records run together.",
            [Offer::new("Give each a line", Setting::Records(true))],
        ));
    }
    Status { remarks, bells: carriage.bells }
}

/// Whether a CR in one of the first frames starts another record, or a frame follows the last on its line.
fn runs_records_together(explorer: &Explorer) -> bool {
    const FRAMES: usize = 4;
    const SAMPLE: usize = 512;
    let (data, frames) = (explorer.capture().stream().data, &explorer.capture().report().frames);
    let mut frames = frames.iter().filter(|frame| frame.length > 2).take(FRAMES);
    frames.clone().any(|frame| {
        let bytes = data.get(frame.offset..frame.offset + frame.length.min(SAMPLE)).unwrap_or_default();
        bytes.windows(2).any(|pair| pair[0] == CR && pair[1].is_ascii_graphic())
    }) || frames.next().zip(frames.next()).is_some_and(|(first, second)| {
        data.get(first.offset + 1..=second.offset).is_some_and(|bytes| !bytes.contains(&LF))
    })
}

/// The usual speeds, and the present one if it is not among them.
pub fn speeds(explorer: &Explorer) -> Vec<Offer> {
    let current = explorer.speed() as u16;
    let mut speeds = SPEEDS.to_vec();
    if let Err(place) = speeds.binary_search(&current) {
        speeds.insert(place, current);
    }
    let offer = |speed| {
        Offer::new(format!("{speed} a second"), Setting::Speed(Some(speed))).current_if(speed == current)
    };
    speeds.into_iter().map(offer).collect()
}
