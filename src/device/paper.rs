//! Any line or byte of a long stream, quickly: sparse copies of the machine, and replay from the nearest.
//!
//! The paper only moves forward, so a finished line never changes and need not be kept.

use super::{Carriage, Line, Mechanism, Step, machine::Machine};
use crate::stream::{Kind, Source, Token};
use std::ops::Range;

/// The fewest bytes between two checkpoints.
const SPACING: usize = 1 << 10;
/// How far a checkpoint waits for a line to end, and how far the bookmark stays behind its byte.
const NEAR: usize = 256;

/// A line of the paper and its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    /// The column means nothing here.
    pub place: Carriage,
    pub line: Line,
}

/// The index of one stream under one mechanism. Every call must be given that same pair.
#[derive(Clone, Debug, Default)]
pub struct Paper {
    checkpoints: Vec<Machine>,
    frontier: Machine,
    /// One more copy, just before the byte in view: each frame asks about that byte several times.
    bookmark: Machine,
    /// The last row before an edit, which stands in for the true one until the index has caught up.
    pub former_last_row: u32,
}

impl Paper {
    /// Enough bytes to fill a screen with most streams.
    pub const SCREEN: usize = 8 << 10;

    /// The bytes indexed so far.
    pub fn indexed(&self) -> usize {
        self.frontier.tokenizer.offset
    }

    /// Forgets whatever the bytes from `offset` on may have affected.
    pub fn forget_from(&mut self, offset: usize) {
        self.former_last_row =
            if offset == 0 { 0 } else { self.former_last_row.max(self.frontier.carriage.row) };
        self.checkpoints
            .truncate(self.checkpoints.partition_point(|machine| machine.tokenizer.horizon() <= offset));
        if self.bookmark.tokenizer.horizon() > offset {
            self.bookmark = Machine::default();
        }
        self.frontier = self.checkpoints.last().cloned().unwrap_or_default();
    }

    /// Makes questions about the bytes around `offset` quick to answer.
    pub fn bookmark(&mut self, source: Source, mechanism: &Mechanism, offset: usize) {
        let before = offset.min(self.indexed()).saturating_sub(NEAR) / NEAR * NEAR;
        self.bookmark = self.machine_at(source, mechanism, before);
    }

    /// Indexes about a thousand bytes more.
    pub fn index_some(&mut self, source: Source, mechanism: &Mechanism) {
        let limit = self.indexed() + SPACING;
        while self.frontier.advance(source, mechanism, limit, &mut |_, _, _| {}).is_some() {}
        // A copy is smallest at the start of a line.
        while self.frontier.line.width() > 0
            && self.frontier.advance(source, mechanism, limit + NEAR, &mut |_, _, _| {}).is_some()
        {}
        if self.indexed() >= source.data.len() {
            self.former_last_row = 0;
        }
        // A wide or much overstruck line makes a large checkpoint; spacing them out keeps all below half of the stream.
        let since = self.indexed() - self.checkpoints.last().map_or(0, |machine| machine.tokenizer.offset);
        if since >= SPACING.max(4 * self.frontier.line.size()) {
            self.checkpoints.push(self.frontier.clone());
        }
    }

    /// The latest copy that passes a test which holds up to some place in the stream.
    fn checkpoint(&self, is_early: &dyn Fn(&Machine) -> bool) -> Option<&Machine> {
        let mut latest = self.checkpoints[..self.checkpoints.partition_point(is_early)].last();
        for other in [&self.bookmark, &self.frontier] {
            if is_early(other) && latest.is_none_or(|latest| latest.tokenizer.offset < other.tokenizer.offset)
            {
                latest = Some(other);
            }
        }
        latest
    }

    /// The machine as it is after the tokens that start before `end`.
    fn machine_at(&self, source: Source, mechanism: &Mechanism, end: usize) -> Machine {
        let mut machine =
            self.checkpoint(&|machine| machine.tokenizer.offset <= end).cloned().unwrap_or_default();
        while machine.advance(source, mechanism, end, &mut |_, _, _| {}).is_some() {}
        machine
    }

    /// The active position after `end` bytes, or as far as the index has come.
    pub fn carriage(&self, source: Source, mechanism: &Mechanism, end: usize) -> Carriage {
        if end >= self.indexed() {
            self.frontier.carriage
        } else {
            self.machine_at(source, mechanism, end).carriage
        }
    }

    /// The rows in a range, as they stand after `end` bytes, or at most a screen past the index.
    pub fn rows(&self, source: Source, mechanism: &Mechanism, wanted: Range<u32>, end: usize) -> Vec<Row> {
        let end = end.min(self.indexed() + Self::SCREEN);
        let (mut rows, mut machine) = (Vec::new(), Machine::default());
        while rows.len() < wanted.len() {
            let row = wanted.start + rows.len() as u32;
            let nearest =
                self.checkpoint(&|machine| machine.carriage.row <= row && machine.tokenizer.offset <= end);
            if let Some(nearest) =
                nearest.filter(|nearest| nearest.tokenizer.offset > machine.tokenizer.offset)
            {
                machine = nearest.clone();
            }
            let mut keep = |line: &Line, before: Carriage, after: Carriage| {
                for row in before.row.max(wanted.start)..after.row.min(wanted.end) {
                    let place = Carriage { row, line: before.line + (row - before.row), column: 0, ..before };
                    rows.push(Row {
                        place,
                        line: if row == before.row { line.clone() } else { Line::default() },
                    });
                }
            };
            while machine.carriage.row <= row {
                let limit = end.min(machine.tokenizer.offset + SPACING);
                if machine.advance(source, mechanism, limit, &mut keep).is_none() {
                    let last = machine.carriage;
                    keep(&machine.line, last, Carriage { row: last.row.saturating_add(1), ..last });
                    return rows;
                }
            }
        }
        rows
    }

    /// The tokens that overlap a range of indexed bytes.
    pub fn tokens(&self, source: Source, bytes: Range<usize>) -> Vec<Token> {
        let checkpoint = self.checkpoint(&|machine| machine.tokenizer.offset <= bytes.start);
        let mut tokenizer = checkpoint.map(|machine| machine.tokenizer).unwrap_or_default();
        let (mut tokens, limit) = (Vec::new(), bytes.end.min(self.indexed()));
        while bytes.start < limit
            && let Some(token) = tokenizer.next(source, limit)
        {
            if token.end() > bytes.start {
                tokens.push(token);
            }
        }
        tokens
    }

    /// What the character, control or sequence at an indexed offset did.
    pub fn step(&self, source: Source, mechanism: &Mechanism, offset: usize) -> Option<Step> {
        let token = self.tokens(source, offset..offset + 1).pop()?;
        let start = if matches!(token.kind, Kind::Text(_)) { offset } else { token.offset };
        let mut machine = self.machine_at(source, mechanism, start);
        let (before, set_before) = (machine.carriage, machine.tokenizer.set());
        let token = machine.advance(source, mechanism, start + 1, &mut |_, _, _| {})?;
        let after = machine.carriage;
        let mut strikes = machine.line.strikes(usize::from(after.column).wrapping_sub(1)).copied();
        let made = strikes.next().filter(|strike| token.span().contains(&(strike.offset as usize)));
        let set = if token.kind.is_graphic() { set_before } else { machine.tokenizer.set() };
        Some(Step { token, before, after, set, made, covered: made.and(strikes.next()) })
    }
}
