//! The messages of both directions of a stream, in the order in which they start.

use super::Capture;
use crate::{
    Chunk, Direction,
    code::control::{CR, HT, LF, NUL},
    protocol::{Message, MessageKind},
    stream::{Side, Stream},
};
use std::ops::Range;

/// A line is followed this far into the next entries of a log, since a port delivers it in pieces.
const LONGEST_CONTINUATION: usize = 512;

/// How far each side has been read, in its own offsets.
pub type Cursor = [usize; Side::MOST];

/// A message, and the stream of its own direction that its offsets count in.
#[derive(Clone)]
pub struct Entry<'a> {
    pub stream: Stream<'a>,
    pub message: Message,
}

impl Entry<'_> {
    /// The offset in the whole stream of its first byte.
    pub fn start(&self) -> usize {
        self.stream.in_whole(self.message.bytes.start)
    }

    /// The offsets in the whole stream of some of its own.
    pub fn parts(&self, own: Range<usize>) -> Vec<Range<usize>> {
        self.stream.side.map_or_else(|| vec![own.clone()], |side| side.parts(own.clone()).collect())
    }

    /// Its own offset of a byte of the whole stream, if the byte is one of its.
    pub fn own(&self, offset: usize) -> Option<usize> {
        self.stream.own(offset).filter(|own| self.message.bytes.contains(own))
    }
}

pub struct Dialogue<'a> {
    streams: Vec<Stream<'a>>,
    chunks: &'a [Chunk],
    length: usize,
}

/// The place of a stream's side in a cursor.
fn lane(stream: &Stream) -> usize {
    stream.side.and_then(|side| side.direction).map_or(Side::MOST - 1, |direction| direction as usize)
}

impl<'a> Dialogue<'a> {
    /// With a direction, only the messages that went that way.
    pub fn of(capture: &'a Capture, only: Option<Direction>) -> Self {
        let is_wanted =
            |stream: &Stream| only.is_none() || stream.side.is_some_and(|side| side.direction == only);
        let streams = match capture.sides() {
            [] => vec![capture.stream()],
            sides => sides.iter().map(Capture::stream).filter(is_wanted).collect(),
        };
        Self { streams, chunks: capture.chunks(), length: capture.bytes().len() }
    }

    /// The stream whose next message starts first, and that offset in the whole.
    fn next_to_speak(&self, cursor: Cursor) -> Option<(Stream<'a>, usize)> {
        let unfinished = self.streams.iter().filter(|stream| cursor[lane(stream)] < stream.data.len());
        unfinished
            .map(|stream| (*stream, stream.in_whole(cursor[lane(stream)])))
            .min_by_key(|&(_, offset)| offset)
    }

    /// Where the next message starts in the whole stream, or its end.
    pub fn offset_at(&self, cursor: Cursor) -> usize {
        self.next_to_speak(cursor).map_or(self.length, |(_, offset)| offset)
    }

    pub fn next(&self, cursor: &mut Cursor) -> Option<Entry<'a>> {
        let (stream, offset) = self.next_to_speak(*cursor)?;
        let start = cursor[lane(&stream)];
        let message = match Chunk::at(self.chunks, offset) {
            Some(chunk) => logged_message(stream, start, start + chunk.bytes().end - offset)?,
            None => Message::at(stream, start, usize::MAX)?,
        };
        cursor[lane(&stream)] = message.bytes.end;
        Some(Entry { stream, message })
    }

    /// A test of whether a cursor is past a byte of the whole stream, unless that byte is left out.
    pub fn passing(&self, offset: usize) -> Option<impl Fn(Cursor) -> bool + use<>> {
        let (lane, own) = self.streams.iter().find_map(|stream| Some((lane(stream), stream.own(offset)?)))?;
        Some(move |cursor: Cursor| cursor[lane] > own)
    }
}

/// A frame runs on through any entries of a log, and a line of text until the other side speaks. All else
/// ends with its entry.
fn logged_message(stream: Stream, start: usize, entry_end: usize) -> Option<Message> {
    let message = Message::at(stream, start, entry_end + LONGEST_CONTINUATION)?;
    let whole_entry =
        Message { bytes: start..entry_end.min(start + Message::LONGEST), kind: MessageKind::Line };
    let is_binary = || {
        stream.data[start..entry_end]
            .iter()
            .take(LONGEST_CONTINUATION)
            .any(|&byte| byte == NUL || !byte.is_ascii())
    };
    let bytes = message.bytes.clone();
    let is_one_line = || {
        let is_text = stream.data[bytes.clone()]
            .iter()
            .all(|&byte| !byte.is_ascii_control() || matches!(byte, HT | CR | LF));
        let is_unbroken = stream.in_whole(bytes.end - 1) - stream.in_whole(start) < bytes.len();
        is_text && is_unbroken && matches!(stream.data[bytes.end - 1], CR | LF)
    };
    Some(match message.kind {
        MessageKind::Frame(_) => message,
        _ if is_binary() && entry_end - start <= LONGEST_CONTINUATION => whole_entry,
        MessageKind::Line if bytes.end > entry_end && !is_one_line() => whole_entry,
        _ => message,
    })
}
