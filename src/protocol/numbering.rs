//! Reads messages in order, and notices the frame numbers that are skipped.

use super::{Fault, LinkControl, MessageKind, ParsedFrame, ParsedMessage, Reader};
use crate::stream::Stream;

/// The number that a frame carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Number {
    pub offset: usize,
    pub value: usize,
    /// That of the frame which should follow.
    pub next: usize,
    /// Stands for the sender, where each counts by itself.
    pub sender: u64,
    /// It may have any number, as the first of a session may.
    pub restarts: bool,
}

impl Number {
    /// The next may have any number.
    pub const ANY: usize = usize::MAX;
}

/// A sender's last number, and its next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Count {
    sender: u64,
    last: usize,
    next: usize,
}

/// The start of a message, with what is remembered of those before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cursor {
    pub offset: usize,
    /// Those of the two latest senders, the later first.
    counts: [Option<Count>; 2],
}

impl Cursor {
    pub fn at(offset: usize) -> Self {
        Self { offset, ..Self::default() }
    }

    pub fn next(&mut self, reader: &Reader, stream: Stream) -> Option<ParsedMessage> {
        let mut message = reader.message_at(stream, self.offset)?;
        self.offset = message.bytes.end;
        match &mut message.kind {
            MessageKind::Frame(frame) => self.count(frame),
            MessageKind::Link(LinkControl::Enquiry | LinkControl::End) => self.counts = [None; 2],
            _ => {}
        }
        Some(message)
    }

    fn count(&mut self, frame: &mut ParsedFrame) {
        // The damage may be in the number, or in the name of the sender.
        if frame.wrong_check().is_some() || frame.is_cut_off() {
            self.counts = [None; 2];
            return;
        }
        let Some(Number { offset, value, next, sender, restarts }) = frame.number else { return };
        let is_own = |count: &Option<Count>| count.is_some_and(|count| count.sender == sender);
        if !is_own(&self.counts[0]) {
            self.counts.swap(0, 1);
        }
        // A frame that is sent again keeps its number.
        if let Some(count) =
            self.counts[0].filter(|count| count.sender == sender && !restarts && count.next != Number::ANY)
            && ![count.last, count.next].contains(&value)
        {
            frame.faults.push(Fault::SkippedNumber { offset, due: count.next, found: value });
        }
        self.counts[0] = Some(Count { sender, last: value, next });
    }
}
