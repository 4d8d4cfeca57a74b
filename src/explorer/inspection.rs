//! What only the Inspect view needs, worked out a little at a time: the messages, and how often each value occurs.

use crate::{
    Position,
    protocol::Message,
    stream::{Stream, Tokenizer},
};
use std::ops::Range;

/// The fewest bytes between two checkpoints, and about the bytes in one piece of work.
const SPACING: usize = 2 << 10;
/// Counting values is so quick that it takes this many bytes at a time.
const COUNTED_AT_ONCE: usize = 128 << 10;

/// The start of a message, and how many messages and rows come before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub offset: usize,
    pub messages: usize,
    pub rows: usize,
}

#[derive(Default)]
pub struct Inspection {
    /// A message takes as many rows of this length as it needs. With `None` it takes one.
    row_length: Option<usize>,
    checkpoints: Vec<Place>,
    /// The end before an edit, which stands in for the true one until the index has caught up.
    former_end: Place,
    /// How often each position occurs. Until a count is finished, this is the last that was.
    pub frequencies: Vec<usize>,
    counting: Vec<usize>,
    counted: usize,
    is_counted: bool,
}

impl Inspection {
    fn frontier(&self) -> Place {
        self.checkpoints.last().copied().unwrap_or_default()
    }

    pub fn indexed(&self) -> usize {
        self.frontier().offset
    }

    pub fn is_done(&self, stream: Stream) -> bool {
        self.indexed() >= stream.data.len() && self.is_counted
    }

    /// The numbers of messages and of rows, as far as they are known.
    pub fn end(&self) -> Place {
        if self.former_end.rows > self.frontier().rows { self.former_end } else { self.frontier() }
    }

    pub fn forget_from(&mut self, offset: usize) {
        self.former_end = if offset == 0 { Place::default() } else { self.end() };
        // Where a message ends can depend on all the bytes of the longest frame, and on its last token.
        let reach = Message::LONGEST + Tokenizer::LOOKAHEAD;
        self.checkpoints.truncate(self.checkpoints.partition_point(|place| place.offset + reach <= offset));
        if offset < self.counted {
            self.counted = 0;
            self.counting.clear();
        }
        self.is_counted = false;
    }

    pub fn fit_rows(&mut self, row_length: Option<usize>) {
        if std::mem::replace(&mut self.row_length, row_length) != row_length {
            self.checkpoints.clear();
            self.former_end = Place::default();
        }
    }

    pub fn work(&mut self, stream: Stream) {
        let start = self.frontier();
        if start.offset >= stream.data.len() {
            self.former_end = Place::default();
            return self.count_some(stream);
        }
        let is_far_enough = |end: &Place| end.offset >= stream.data.len().min(start.offset + SPACING);
        let end =
            self.walk(stream, start).map(|(place, message)| self.after(place, &message)).find(is_far_enough);
        self.checkpoints.extend(end);
    }

    fn count_some(&mut self, stream: Stream) {
        self.counting.resize(Position::all().count(), 0);
        let end = stream.data.len().min(self.counted + COUNTED_AT_ONCE);
        for &byte in &stream.data[self.counted..end] {
            if let Some(count) = self.counting.get_mut(usize::from(byte)) {
                *count += 1;
            }
        }
        self.counted = end;
        if end == stream.data.len() {
            self.frequencies.clone_from(&self.counting);
            self.is_counted = true;
        }
    }

    fn after(&self, place: Place, message: &Message) -> Place {
        let rows = self.row_length.map_or(1, |length| message.bytes.len().div_ceil(length));
        Place { offset: message.bytes.end, messages: place.messages + 1, rows: place.rows + rows }
    }

    fn walk<'a>(
        &'a self,
        stream: Stream<'a>,
        mut next: Place,
    ) -> impl Iterator<Item = (Place, Message)> + 'a {
        std::iter::from_fn(move || {
            let (place, message) = (next, Message::at(stream, next.offset)?);
            next = self.after(place, &message);
            Some((place, message))
        })
    }

    /// The last checkpoint that passes a test which holds up to some place.
    fn latest(&self, is_early: impl Fn(&Place) -> bool) -> Place {
        self.checkpoints[..self.checkpoints.partition_point(is_early)].last().copied().unwrap_or_default()
    }

    /// The messages that have a row in a range, as far as they have been indexed.
    pub fn messages(&self, stream: Stream, rows: Range<usize>) -> Vec<(Place, Message)> {
        if rows.start > self.frontier().rows {
            return Vec::new();
        }
        let from_checkpoint = self.walk(stream, self.latest(|place| place.rows <= rows.start));
        let up_to_end = from_checkpoint.take_while(|(place, _)| place.rows < rows.end);
        up_to_end.filter(|(place, message)| self.after(*place, message).rows > rows.start).collect()
    }

    /// The bytes of each row in a range.
    pub fn rows(&self, stream: Stream, rows: Range<usize>) -> Vec<Range<usize>> {
        let length = self.row_length.unwrap_or(usize::MAX);
        let rows_of = |(place, Message { bytes, .. }): (Place, Message)| {
            let end = bytes.end;
            (place.rows..)
                .zip(bytes.step_by(length).map(move |start| start..end.min(start.saturating_add(length))))
        };
        let numbered = self.messages(stream, rows.clone()).into_iter().flat_map(rows_of);
        numbered.filter_map(|(row, bytes)| rows.contains(&row).then_some(bytes)).collect()
    }

    /// The row of a byte, once the index has reached it. Past the last byte, that is the last row.
    pub fn row_of(&self, stream: Stream, offset: usize) -> Option<usize> {
        let offset = offset.min(stream.data.len().checked_sub(1)?);
        if offset >= self.indexed() {
            return None;
        }
        let mut from_checkpoint = self.walk(stream, self.latest(|place| place.offset <= offset));
        let (place, _) = from_checkpoint.find(|(_, message)| message.bytes.contains(&offset))?;
        Some(place.rows + self.row_length.map_or(0, |length| (offset - place.offset) / length))
    }
}
