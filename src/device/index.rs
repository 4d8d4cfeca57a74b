//! Any line or byte of a long stream, quickly: sparse copies of the device's state, and replay from the nearest.
//!
//! The paper only moves forward, so a finished line never changes and need not be kept.

use super::{
    Carriage, Line, ResolvedSetup, Step,
    interpreter::{DeviceState, FinishedLine},
};
use crate::stream::{Stream, Token, TokenKind};
use std::ops::Range;

/// The fewest bytes between two checkpoints.
const SPACING: usize = 1 << 10;
/// How far a checkpoint waits for a line to end, and how far the bookmark stays behind its byte.
const NEAR: usize = 256;
/// Checkpoints lie at least this many times their own size apart, so that together they stay small.
const SPACING_BY_SIZE: usize = 4;

/// A line of the paper and its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    /// The column means nothing here.
    pub place: Carriage,
    pub line: Line,
}

/// The index of one stream on one device. Every call must be given that same pair.
#[derive(Clone, Debug, Default)]
pub struct Paper {
    checkpoints: Vec<DeviceState>,
    /// The state after the last byte that has been indexed.
    frontier: DeviceState,
    /// One more copy, just before the byte in view, which the page asks about again and again.
    bookmark: DeviceState,
    /// The last row before an edit, which stands in for the true one until the index has caught up.
    pub former_last_row: u32,
}

impl DeviceState {
    fn offset(&self) -> usize {
        self.tokenizer.offset
    }

    /// Executes the next token and keeps no finished line. False if no token starts before `limit`.
    fn skip(&mut self, stream: Stream, setup: &ResolvedSetup, limit: usize) -> bool {
        self.advance(stream, setup, limit, |_| {}).is_some()
    }
}

impl Paper {
    /// Enough bytes to fill a screen with most streams.
    pub const SCREEN: usize = 8 << 10;

    /// The bytes indexed so far.
    pub fn indexed(&self) -> usize {
        self.frontier.offset()
    }

    /// Forgets whatever the bytes from `offset` on may have affected.
    pub fn forget_from(&mut self, offset: usize) {
        self.former_last_row =
            if offset == 0 { 0 } else { self.former_last_row.max(self.frontier.carriage.row) };
        let is_unaffected = |state: &DeviceState| state.tokenizer.horizon() <= offset;
        self.checkpoints.truncate(self.checkpoints.partition_point(is_unaffected));
        if !is_unaffected(&self.bookmark) {
            self.bookmark = DeviceState::default();
        }
        self.frontier = self.checkpoints.last().cloned().unwrap_or_default();
    }

    /// Makes questions about the bytes around `offset` quick to answer.
    pub fn bookmark(&mut self, stream: Stream, setup: &ResolvedSetup, offset: usize) {
        let behind = offset.min(self.indexed()).saturating_sub(NEAR);
        // Rounding down lets one bookmark serve many steps back.
        self.bookmark = self.state_at(stream, setup, behind - behind % NEAR);
    }

    /// Indexes about a thousand bytes more.
    pub fn index_some(&mut self, stream: Stream, setup: &ResolvedSetup) {
        let limit = self.indexed() + SPACING;
        while self.frontier.skip(stream, setup, limit) {}
        // A copy is smallest at the start of a line.
        while self.frontier.line.width() > 0 && self.frontier.skip(stream, setup, limit + NEAR) {}
        if self.indexed() >= stream.data.len() {
            self.former_last_row = 0;
        }
        let since_last = self.indexed() - self.checkpoints.last().map_or(0, DeviceState::offset);
        if since_last >= SPACING.max(SPACING_BY_SIZE * self.frontier.line.size()) {
            self.checkpoints.push(self.frontier.clone());
        }
    }

    /// The latest copy that passes a test which holds up to some place in the stream.
    fn latest(&self, is_early: impl Fn(&DeviceState) -> bool) -> Option<&DeviceState> {
        let checkpoint = self.checkpoints[..self.checkpoints.partition_point(&is_early)].last();
        let others = [&self.bookmark, &self.frontier].into_iter().filter(|state| is_early(state));
        others.chain(checkpoint).max_by_key(|state| state.offset())
    }

    /// The state after the tokens that start before `end`.
    fn state_at(&self, stream: Stream, setup: &ResolvedSetup, end: usize) -> DeviceState {
        let mut state = self.latest(|state| state.offset() <= end).cloned().unwrap_or_default();
        while state.skip(stream, setup, end) {}
        state
    }

    /// The active position after `end` bytes, or as far as the index has come.
    pub fn carriage(&self, stream: Stream, setup: &ResolvedSetup, end: usize) -> Carriage {
        if end >= self.indexed() {
            self.frontier.carriage
        } else {
            self.state_at(stream, setup, end).carriage
        }
    }

    /// The rows in a range, as they stand after `end` bytes, or at most a screen past the index.
    pub fn rows(&self, stream: Stream, setup: &ResolvedSetup, wanted: Range<u32>, end: usize) -> Vec<Row> {
        let end = end.min(self.indexed() + Self::SCREEN);
        let mut rows = Vec::new();
        let mut state = DeviceState::default();
        while rows.len() < wanted.len() {
            let row = wanted.start + rows.len() as u32;
            // One row can take megabytes to print, so each starts from the nearest copy.
            let nearest = self.latest(|state| state.carriage.row <= row && state.offset() <= end);
            if let Some(nearest) = nearest.filter(|nearest| nearest.offset() > state.offset()) {
                state = nearest.clone();
            }
            while state.carriage.row <= row {
                let limit = end.min(state.offset() + SPACING);
                if state.advance(stream, setup, limit, |line| rows.extend(line.rows_in(&wanted))).is_none() {
                    let before = state.carriage;
                    let after = Carriage { row: before.row.saturating_add(1), ..before };
                    rows.extend(FinishedLine { line: &state.line, before, after }.rows_in(&wanted));
                    return rows;
                }
            }
        }
        rows
    }

    /// The tokens that overlap a range of indexed bytes.
    pub fn tokens(&self, stream: Stream, bytes: Range<usize>) -> Vec<Token> {
        let limit = bytes.end.min(self.indexed());
        if bytes.start >= limit {
            return Vec::new();
        }
        let start = self.latest(|state| state.offset() <= bytes.start);
        let mut tokenizer = start.map(|state| state.tokenizer).unwrap_or_default();
        std::iter::from_fn(|| tokenizer.next(stream, limit))
            .filter(|token| token.end() > bytes.start)
            .collect()
    }

    /// What the character, control or sequence at an indexed offset did.
    pub fn step(&self, stream: Stream, setup: &ResolvedSetup, offset: usize) -> Option<Step> {
        let token = self.tokens(stream, offset..offset + 1).pop()?;
        let start = if matches!(token.kind, TokenKind::Text(_)) { offset } else { token.offset };
        let mut state = self.state_at(stream, setup, start);
        let (before, set_before) = (state.carriage, state.tokenizer.set());
        let token = state.advance(stream, setup, start + 1, |_| {})?;
        let after = state.carriage;
        let last_column = after.column.checked_sub(1);
        let mut strikes =
            last_column.into_iter().flat_map(|column| state.line.strikes(column.into())).copied();
        let made = strikes.next().filter(|strike| token.span().contains(&(strike.offset as usize)));
        let set = if token.kind.is_graphic() { set_before } else { state.tokenizer.set() };
        Some(Step { token, before, after, set, made, covered: made.and(strikes.next()) })
    }
}

impl FinishedLine<'_> {
    /// Those of this line and of the blank ones that the move passed over which are wanted.
    fn rows_in(self, wanted: &Range<u32>) -> impl Iterator<Item = Row> {
        let Self { line, before, after } = self;
        (before.row.max(wanted.start)..after.row.min(wanted.end)).map(move |row| Row {
            place: Carriage { row, line: before.line + (row - before.row), column: 0, ..before },
            line: if row == before.row { line.clone() } else { Line::default() },
        })
    }
}
