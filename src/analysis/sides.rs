//! A log's directions are judged apart, and their reports joined.

use super::{Diagnosis, Report};
use crate::{
    Chunk, Error, Named,
    device::Setup,
    limits,
    stream::{Coding, Parity, PreparedStream, Side, Stream, parity::ParityEvidence},
};
use std::sync::Arc;

/// As [`diagnose_for`](crate::diagnose_for), with the parity and the frames of each direction judged apart.
///
/// Offsets count in the whole stream, and each message opens with its direction.
///
/// # Errors
/// When the chunks do not cover the bytes in order.
///
/// ```
/// use septet::{Log, diagnose_log, read_log};
///
/// let log = read_log("RX <STX>1H|\\^&\nTX <ACK>\nRX <CR><ETX>E5<CR><LF>", None, &Log::Auto)?;
/// let report = diagnose_log(&log.bytes, &log.chunks, &Default::default(), &Default::default())?;
/// assert_eq!(report.findings[0].kind, "check-ok");
/// # Ok::<(), septet::Error>(())
/// ```
pub fn diagnose_log(bytes: &[u8], chunks: &[Chunk], coding: &Coding, setup: &Setup) -> Result<Report, Error> {
    Chunk::check_cover(chunks, bytes.len())?;
    let sides = Side::all_of(chunks);
    if sides.is_empty() {
        return Ok(super::diagnose_for(bytes, coding, setup));
    }
    let own_bytes: Vec<Vec<u8>> = sides.iter().map(|side| side.bytes(bytes)).collect();
    let shared = shared_parity(own_bytes.iter().map(Vec::as_slice), bytes);
    let report = |(side, own): (Side, &Vec<u8>)| {
        let prepared = PreparedStream::new(own, &side_coding(coding, own, shared));
        let side = Arc::new(side);
        let stream = Stream { side: Some(&side), ..prepared.stream() };
        let mut diagnosis = Diagnosis::default();
        diagnosis.study(stream, usize::MAX);
        diagnosis.report(stream, setup)
    };
    Ok(joined(sides.into_iter().zip(&own_bytes).map(report)))
}

/// The parity of the first side that shows one, or else that which they show together.
pub fn shared_parity<'a>(sides: impl Iterator<Item = &'a [u8]>, whole: &'a [u8]) -> Option<Parity> {
    sides.chain([whole]).find_map(ParityEvidence::of).map(|evidence| evidence.parity)
}

/// A side that sends only ACK and NAK shows no parity by itself. It has the other's, if that fits.
pub fn side_coding(coding: &Coding, own: &[u8], shared: Option<Parity>) -> Coding {
    let fits = |parity: &Parity| {
        ParityEvidence::of(own).is_none() && own.iter().all(|&byte| parity.apply(byte) == byte)
    };
    Coding { parity: coding.parity.or(shared.filter(fits)), ..*coding }
}

impl Report {
    /// Makes the report of one side count in the whole stream.
    pub(super) fn of_side(mut self, side: &Side) -> Self {
        for finding in &mut self.findings {
            finding.offset = side.in_whole(finding.offset);
            finding.places.iter_mut().for_each(|place| *place = side.in_whole(*place));
            if let Some(direction) = side.direction {
                finding.message = format!("{}: {}", direction.label(), finding.message);
            }
        }
        for frame in &mut self.frames {
            let end = side.in_whole(frame.offset + frame.length - 1) + 1;
            frame.offset = side.in_whole(frame.offset);
            frame.length = end - frame.offset;
        }
        self.agreements.iter_mut().for_each(|agreement| agreement.offset = side.in_whole(agreement.offset));
        self
    }
}

/// One report of those of the sides.
pub fn joined(reports: impl Iterator<Item = Report>) -> Report {
    let mut all = Report::default();
    for report in reports {
        all.findings.extend(report.findings);
        all.frames.extend(report.frames);
        for agreement in report.agreements {
            match all.agreements.iter_mut().find(|known| known.topic == agreement.topic) {
                Some(known) => {
                    (known.count, known.offset) =
                        (known.count + agreement.count, known.offset.min(agreement.offset))
                }
                None => all.agreements.push(agreement),
            }
        }
    }
    super::report::sort_findings(&mut all.findings);
    all.frames.sort_unstable_by_key(|frame| frame.offset);
    all.frames.truncate(limits::PLACES);
    all
}
