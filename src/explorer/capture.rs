//! The bytes, and all that is derived from them, worked out a little at a time.

use crate::{
    analysis::{Diagnosis, Report, Subject},
    device::{Carriage, Mechanism, Paper, Row, Setup, Step},
    limits,
    stream::{
        Coding, Parity, Source, Syntax, Token, Tokenizer,
        parity::{self, Evidence},
        scan,
    },
};
use std::ops::Range;

/// Bytes studied in one piece of work.
const PIECE: usize = 2 << 10;

pub struct Capture {
    bytes: Vec<u8>,
    /// The bytes with their parity checked. Empty when there is no parity.
    checked: Vec<u8>,
    coding: Coding,
    setup: Setup,
    first_eighth_bit: Option<usize>,
    evidence: Option<Evidence>,
    has_inner_bare_lf: bool,
    syntax: Syntax,
    mechanism: Mechanism,
    paper: Paper,
    /// Has studied only what further bytes cannot change, so that a feed never makes it start again.
    settled: Diagnosis,
    /// A copy of `settled` that goes on to the end.
    tail: Option<Diagnosis>,
    report: Report,
    is_reported: bool,
    revision: u32,
}

impl Default for Capture {
    fn default() -> Self {
        let (coding, setup) = (Coding::default(), Setup::default());
        Self {
            bytes: Vec::new(),
            checked: Vec::new(),
            first_eighth_bit: None,
            evidence: None,
            has_inner_bare_lf: false,
            syntax: Syntax::new(&coding, None),
            mechanism: setup.mechanism(&coding, false),
            coding,
            setup,
            paper: Paper::default(),
            settled: Diagnosis::default(),
            tail: None,
            report: Report::default(),
            is_reported: true,
            revision: 0,
        }
    }
}

impl Capture {
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// A number that changes whenever the bytes do.
    pub fn revision(&self) -> u32 {
        self.revision
    }

    pub fn source(&self) -> Source<'_> {
        source(&self.bytes, &self.checked, &self.syntax)
    }

    pub fn mechanism(&self) -> &Mechanism {
        &self.mechanism
    }

    /// The latest report. Until the work is done it may be of the bytes before an edit.
    pub fn report(&self) -> &Report {
        &self.report
    }

    pub fn configure(&mut self, coding: &Coding, setup: &Setup) {
        let coding = setup.coding(coding);
        if coding != self.coding {
            (self.tail, self.is_reported) = (None, false);
        }
        (self.coding, self.setup) = (coding, setup.clone());
        self.resolve();
    }

    /// Starts afresh with other bytes.
    pub fn replace(&mut self, bytes: Vec<u8>) {
        (self.bytes, self.checked, self.report) = (bytes, Vec::new(), Report::default());
        self.changed_from(0);
    }

    /// Starts afresh with room for a file. The old bytes are freed first, so that loads do not add up.
    pub fn prepare(&mut self, size: usize) {
        self.replace(Vec::new());
        self.bytes.reserve_exact(size);
    }

    /// Puts `bytes` in place of a range. An empty range at the end appends.
    pub fn splice(&mut self, range: Range<usize>, bytes: &[u8]) {
        let (length, end) = (self.bytes.len(), range.start + bytes.len());
        let after = length - range.end;
        if end + after > self.bytes.capacity() {
            self.bytes.reserve_exact(room_for(end + after) - length);
        }
        self.bytes.resize(length.max(end + after), 0);
        self.bytes.copy_within(range.end..length, end);
        self.bytes[range.start..end].copy_from_slice(bytes);
        self.bytes.truncate(end + after);
        if range.start < length && self.has_inner_bare_lf {
            self.has_inner_bare_lf = scan::has_bare_lf(&self.source().data[..range.start]);
        }
        self.changed_from(range.start);
    }

    /// Brings everything up to date, given that the bytes before `offset` are as they were.
    fn changed_from(&mut self, offset: usize) {
        self.revision = self.revision.wrapping_add(1);
        if self.first_eighth_bit.is_none_or(|first| first >= offset) {
            self.first_eighth_bit = scan::first_eighth_bit(&self.bytes[offset..]).map(|found| offset + found);
        }
        if self.first_eighth_bit.is_none_or(|first| offset < first + parity::REACH) {
            let sample =
                self.first_eighth_bit.map(|first| &self.bytes[parity::sample(first, self.bytes.len())]);
            self.evidence = sample.and_then(Evidence::in_sample);
        }
        if Syntax::new(&self.coding, self.evidence) == self.syntax {
            self.derive_from(offset);
        }
        self.resolve();
    }

    /// Settles what the settings leave open, and drops whatever that makes stale.
    fn resolve(&mut self) {
        let syntax = Syntax::new(&self.coding, self.evidence);
        if syntax != self.syntax {
            self.syntax = syntax;
            self.derive_from(0);
        }
        let mechanism = self
            .setup
            .mechanism(&self.coding, self.has_inner_bare_lf || self.source().has_bare_lf_at_an_end());
        if mechanism != self.mechanism {
            (self.mechanism, self.paper) = (mechanism, Paper::default());
        }
    }

    fn derive_from(&mut self, offset: usize) {
        if self.syntax.parity == Parity::None {
            self.checked = Vec::new();
        } else {
            self.checked.truncate(offset);
            self.checked.reserve_exact(self.bytes.capacity() - offset);
            self.checked.extend_from_slice(&self.bytes[offset..]);
            scan::check_parity(&mut self.checked[offset..], self.syntax.parity);
        }
        self.has_inner_bare_lf = (self.has_inner_bare_lf && offset > 0)
            || scan::has_bare_lf(&self.source().data[offset.saturating_sub(2)..]);
        self.paper.forget_from(offset);
        if self.settled.studied() > 0 && self.settled.studied() + Tokenizer::LOOKAHEAD > offset {
            self.settled = Diagnosis::default();
        }
        (self.tail, self.is_reported) = (None, false);
    }

    pub fn indexed(&self) -> usize {
        self.paper.indexed()
    }

    pub fn former_last_row(&self) -> usize {
        if self.is_indexed() { 0 } else { self.paper.former_last_row as usize }
    }

    pub fn is_indexed(&self) -> bool {
        self.paper.indexed() >= self.bytes.len()
    }

    pub fn is_done(&self) -> bool {
        self.is_reported && self.is_indexed()
    }

    /// The bytes indexed and the bytes studied, added up.
    pub fn progress(&self) -> usize {
        self.paper.indexed() + self.tail.as_ref().unwrap_or(&self.settled).studied()
    }

    /// Does a fraction of a millisecond of what is left: the paper first, since it is on screen.
    pub fn work(&mut self) {
        let source = source(&self.bytes, &self.checked, &self.syntax);
        if self.paper.indexed() < self.bytes.len() {
            return self.paper.index_some(source, &self.mechanism);
        }
        // A token that starts before the limit may reach one lookahead further, and depend on another.
        let limit = self.settled.studied() + PIECE;
        if limit + 2 * Tokenizer::LOOKAHEAD <= self.bytes.len() {
            return self.settled.study(source, limit);
        }
        let tail = self.tail.get_or_insert_with(|| self.settled.clone());
        tail.study(source, tail.studied() + PIECE);
        if tail.studied() >= self.bytes.len() {
            self.report = tail.report(&Subject { bytes: &self.bytes, coding: &self.coding, source });
            self.is_reported = true;
        }
    }

    /// Stops studying, and reports on the bytes studied so far. Gives their number.
    pub fn halt(&mut self) -> usize {
        self.report =
            self.settled.report(&Subject { bytes: &self.bytes, coding: &self.coding, source: self.source() });
        self.is_reported = true;
        self.settled.studied()
    }

    /// Says which byte the views will ask about.
    pub fn bookmark(&mut self, offset: usize) {
        self.paper.bookmark(source(&self.bytes, &self.checked, &self.syntax), &self.mechanism, offset);
    }

    pub fn carriage(&self, end: usize) -> Carriage {
        self.paper.carriage(self.source(), &self.mechanism, end)
    }

    pub fn rows(&self, rows: Range<u32>, end: usize) -> Vec<Row> {
        self.paper.rows(self.source(), &self.mechanism, rows, end)
    }

    pub fn tokens(&self, bytes: Range<usize>) -> Vec<Token> {
        self.paper.tokens(self.source(), bytes)
    }

    pub fn step(&self, offset: usize) -> Option<Step> {
        self.paper.step(self.source(), &self.mechanism, offset)
    }
}

/// The capacity for a stream that has grown to `length`. Each move is one long task, and wasm never gives
/// the old room back, so a long stream moves only twice.
fn room_for(length: usize) -> usize {
    match length >> 20 {
        0..2 => 2 * length,
        2..24 => 24 << 20,
        _ => length.max(limits::STREAM),
    }
}

fn source<'a>(bytes: &'a [u8], checked: &'a [u8], syntax: &'a Syntax) -> Source<'a> {
    Source { data: if syntax.parity == Parity::None { bytes } else { checked }, syntax }
}
