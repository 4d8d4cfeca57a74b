//! The stream as a list of frames, link controls and lines.

use super::{
    Offer,
    bytes::{Byte, bytes},
    optional_choices,
};
use crate::{
    Chunk, Direction,
    code::control::{ACK, ENQ, NAK},
    explorer::{Explorer, dialogue::Entry, settings::Setting},
    protocol::MessageKind,
    stream::check::Method,
    words::{counted, grouped},
};
use std::ops::Range;

/// A control's chip is about as wide as this many characters.
const CHIP: usize = 6;
/// A cut row keeps the controls among its last bytes, such as ETX with its sum and line end, if it has this room.
const ENDING: usize = 5;
const ROOM_FOR_ENDING: usize = 56;
/// A message is written out in pieces of this length.
const PIECE: usize = 512;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MessageRow {
    /// Counted from 1.
    pub number: usize,
    /// That of its first byte.
    pub offset: usize,
    pub time: Option<String>,
    pub direction: Option<Direction>,
    /// The whole message, or as much of its start as fits.
    pub start: Vec<Byte>,
    /// What is kept of the end of a message that does not fit.
    pub ending: Option<Vec<Byte>>,
    pub verdict: String,
    /// Whether its check is right, if it has one.
    pub is_right: Option<bool>,
    pub is_chosen: bool,
}

pub fn count(explorer: &Explorer) -> usize {
    explorer.inspection.end().messages
}

/// The row of the message that holds an offset, if the index has reached it.
pub fn row_of(explorer: &Explorer, offset: usize) -> Option<usize> {
    explorer.inspection.row_of(explorer.capture(), offset)
}

fn entry(explorer: &Explorer, row: usize) -> Option<Entry<'_>> {
    explorer.inspection.messages(explorer.capture(), row..row + 1).pop().map(|(_, entry)| entry)
}

/// Some bytes of a message, without any reply that came between them.
fn bytes_of(explorer: &Explorer, entry: &Entry, own: Range<usize>) -> Vec<Byte> {
    entry.parts(own).into_iter().flat_map(|part| bytes(explorer, part)).collect()
}

/// The time of day in a stamp. The date would take room on every row, and is seldom news.
pub fn time_of_day(stamp: &str) -> &str {
    let is_part = |symbol: char| symbol.is_ascii_digit() || ":.,".contains(symbol);
    stamp
        .split(|symbol| !is_part(symbol))
        .find(|part| part.contains(':'))
        .map_or(stamp, |time| time.trim_start_matches([':', ',']))
}

/// The characters that the times of a log take in a row, and whether it has directions.
pub fn log_columns(explorer: &Explorer) -> (usize, bool) {
    let chunks = explorer.capture().chunks();
    let ends = || chunks.iter().take(20).chain(chunks.last());
    let longest = ends().filter_map(|chunk| Some(time_of_day(chunk.time.as_ref()?).len())).max();
    (
        longest.unwrap_or(0),
        !explorer.capture().sides().is_empty() || ends().any(|chunk| chunk.direction.is_some()),
    )
}

/// The filter by direction, for a stream that goes both ways.
pub fn directions(explorer: &Explorer) -> Option<Vec<Offer>> {
    (!explorer.capture().sides().is_empty())
        .then(|| optional_choices("Both", explorer.settings.direction, Setting::Direction))
}

fn width(byte: &u8) -> usize {
    if byte.is_ascii_control() { CHIP } else { 1 }
}

/// How many of some bytes fit the width of `room` characters.
fn fitting(data: &[u8], room: usize) -> usize {
    let widths = data.iter().scan(0, |total, byte| {
        *total += width(byte);
        Some(*total)
    });
    widths.take_while(|&total| total <= room).count()
}

/// How many bytes to show from the start and from the end of a message that does not fit.
fn cut(data: &[u8], room: usize) -> Option<(usize, usize)> {
    if fitting(data, room) == data.len() {
        return None;
    }
    let last_few = &data[data.len().saturating_sub(ENDING)..];
    let first_control = last_few.iter().position(u8::is_ascii_control).filter(|_| room >= ROOM_FOR_ENDING);
    let ending = first_control.map_or(&[][..], |first| &last_few[first..]);
    let left = room.saturating_sub(1 + ending.iter().map(width).sum::<usize>());
    Some((fitting(data, left).max(1), ending.len()))
}

/// Some rows, each with room for so many characters.
pub fn rows(explorer: &Explorer, rows: Range<usize>, room: usize) -> Vec<MessageRow> {
    let row = |(index, entry): (usize, Entry)| {
        let own = entry.message.bytes.clone();
        let cut = cut(&entry.stream.data[own.clone()], room);
        let chunk = Chunk::at(explorer.capture().chunks(), entry.start());
        let (verdict, is_right) = verdict(entry.message.kind);
        MessageRow {
            number: index + 1,
            offset: entry.start(),
            time: chunk.and_then(|chunk| chunk.time.clone()),
            direction: chunk.and_then(|chunk| chunk.direction),
            start: bytes_of(explorer, &entry, own.start..cut.map_or(own.end, |(first, _)| own.start + first)),
            ending: cut.map(|(_, last)| bytes_of(explorer, &entry, own.end - last..own.end)),
            verdict,
            is_right,
            is_chosen: explorer.selection.focus().and_then(|focus| entry.own(focus)).is_some(),
        }
    };
    explorer.inspection.messages(explorer.capture(), rows).into_iter().map(row).collect()
}

fn verdict(kind: MessageKind) -> (String, Option<bool>) {
    let plain = match kind {
        MessageKind::Frame(Some(check)) => {
            let noun = if check.method == Method::BlockCheck { "Check" } else { "Sum" };
            let words = if check.is_right() {
                format!("{noun} right")
            } else {
                format!("{noun} {}", check.comparison())
            };
            return (words, Some(check.is_right()));
        }
        MessageKind::Line => "",
        MessageKind::Frame(None) => "Frame",
        MessageKind::LinkControl(ENQ) => "Asks to send",
        MessageKind::LinkControl(ACK) => "Accepted",
        MessageKind::LinkControl(NAK) => "Refused",
        MessageKind::LinkControl(_) => "Finished",
    };
    (plain.into(), None)
}

/// The chosen message written out, when its row has too little room for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WholeMessage {
    pub heading: String,
    pub bytes: Vec<Byte>,
}

pub fn whole_message(explorer: &Explorer, room: usize) -> Option<WholeMessage> {
    let focus = explorer.selection.focus()?;
    let row = row_of(explorer, focus)?;
    let entry = entry(explorer, row)?;
    let (own, focus) = (entry.message.bytes.clone(), entry.own(focus)?);
    cut(&entry.stream.data[own.clone()], room)?;
    let start = focus - (focus - own.start) % PIECE;
    let piece = start..own.end.min(start + PIECE);
    let mut heading = format!("Message {}, {}", grouped(row + 1), counted(own.len(), "byte"));
    if piece != own {
        let [first, last] = [piece.start, piece.end - 1].map(|offset| grouped(entry.stream.in_whole(offset)));
        heading += &format!(": offsets {first} to {last}");
    }
    Some(WholeMessage { heading, bytes: bytes_of(explorer, &entry, piece) })
}

/// The start of the message some rows below the one that holds an offset.
pub fn start_rows_away(explorer: &Explorer, offset: usize, rows: isize) -> usize {
    let target = row_of(explorer, offset)
        .map(|row| row.saturating_add_signed(rows).min(count(explorer).saturating_sub(1)));
    // A byte that the filter hides has no row, so the keys start again from the first.
    entry(explorer, target.unwrap_or(0)).map_or(offset, |entry| entry.start())
}

/// The size of the stream, and where the selection is.
pub fn summary(explorer: &Explorer) -> String {
    let mut parts = vec![counted(explorer.document.len(), "byte"), counted(count(explorer), "message")];
    match explorer.selection.bytes() {
        Some(chosen) if chosen.len() == 1 => {
            parts.push(format!("offset {} (0x{:X}) chosen", grouped(chosen.start), chosen.start))
        }
        Some(_) => parts.push(super::bytes::sentence(explorer)),
        None if explorer.selection.is_absent => parts.push(super::bytes::sentence(explorer)),
        None => {}
    }
    parts.extend(explorer.editor.note.clone());
    parts.join(" · ")
}
