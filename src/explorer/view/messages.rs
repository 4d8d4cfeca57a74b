//! The stream as a list of frames, link controls and lines.

use super::bytes::{Byte, bytes};
use crate::{
    code::control::{ACK, ENQ, NAK},
    explorer::Explorer,
    protocol::{Message, MessageKind},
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
    pub offsets: Range<usize>,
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
    explorer.inspection.row_of(explorer.capture().stream(), offset)
}

fn message(explorer: &Explorer, row: usize) -> Option<Message> {
    explorer.inspection.messages(explorer.capture().stream(), row..row + 1).pop().map(|(_, message)| message)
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
    let stream = explorer.capture().stream();
    let row = |number: usize, Message { bytes: offsets, kind }| {
        let cut = cut(&stream.data[offsets.clone()], room);
        let ending = cut.map(|(_, last)| bytes(explorer, offsets.end - last..offsets.end));
        let (verdict, is_right) = verdict(kind);
        MessageRow {
            number,
            start: bytes(
                explorer,
                offsets.start..cut.map_or(offsets.end, |(first, _)| offsets.start + first),
            ),
            ending,
            verdict,
            is_right,
            is_chosen: explorer.selection.focus().is_some_and(|focus| offsets.contains(&focus)),
            offsets,
        }
    };
    explorer
        .inspection
        .messages(stream, rows)
        .into_iter()
        .map(|(place, message)| row(place.messages + 1, message))
        .collect()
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
    let offsets = message(explorer, row)?.bytes;
    cut(&explorer.capture().stream().data[offsets.clone()], room)?;
    let start = focus - focus.checked_sub(offsets.start)? % PIECE;
    let piece = start..offsets.end.min(start + PIECE);
    let mut heading = format!("Message {}, {}", grouped(row + 1), counted(offsets.len(), "byte"));
    if piece != offsets {
        heading += &format!(": offsets {} to {}", grouped(piece.start), grouped(piece.end - 1));
    }
    Some(WholeMessage { heading, bytes: bytes(explorer, piece) })
}

/// The start of the message some rows below the one that holds an offset.
pub fn start_rows_away(explorer: &Explorer, offset: usize, rows: isize) -> usize {
    let target = row_of(explorer, offset)
        .map(|row| row.saturating_add_signed(rows).min(count(explorer).saturating_sub(1)));
    target.and_then(|row| message(explorer, row)).map_or(offset, |message| message.bytes.start)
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
