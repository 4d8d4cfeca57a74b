//! FS, GS, RS and US, and the tree that their ranks make (X3.4-1986 4.1.5).

use super::{Detector, Remedy, Report, Severity, Subject, finding::Places, frames::closes_mllp};
use crate::{
    code::control::{CR, FS, LF, US, acronym},
    limits,
    stream::{Kind, Source, Token},
    words::{counted, grouped, listed},
};
use std::ops::Range;

#[derive(Clone, Default)]
pub struct Separators {
    places: Places,
    counts: [usize; 4],
}

impl Detector for Separators {
    fn see(&mut self, token: &Token, source: &Source) {
        if let Kind::Control(byte @ FS..=US) = token.kind
            && !(byte == FS && closes_mllp(source.data, token.offset))
            && !source.syntax.code.is_1963()
        {
            self.places.add(token.offset);
            self.counts[usize::from(byte - FS)] += 1;
        }
    }

    fn report(&self, subject: &Subject, report: &mut Report) {
        if self.places.count == 0 {
            return;
        }
        let used = (FS..=US).zip(self.counts).filter(|used| used.1 > 0);
        let used: Vec<String> =
            used.map(|(byte, count)| format!("{} {}", grouped(count), acronym(byte))).collect();
        // A line end may follow the last separator.
        let ends_open =
            !matches!(subject.source.data, [.., FS..=US] | [.., FS..=US, LF] | [.., FS..=US, CR, LF]);
        let fields = counted(self.places.count + usize::from(ends_open), "field");
        let message = format!("{fields}, separated by {}, {}.", listed(&used), self.places.whereabouts());
        report.add("separators", Severity::Notice, &self.places, message, &[Remedy::ShowStructure]);
    }
}

/// A file, group, record or unit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Node {
    /// How many items it lies within.
    pub depth: usize,
    /// Such as "record 2".
    pub label: String,
    /// Its bytes, without the separator that ends it.
    pub bytes: Range<usize>,
    /// It holds no further separators.
    pub is_leaf: bool,
}

/// The tree in reading order, from the offsets of the separators. Ranks that are not used are left out.
pub fn tree(data: &[u8], separators: &[usize]) -> Vec<Node> {
    let end = if separators.len() < limits::PLACES {
        data.len()
    } else {
        separators.last().map_or(0, |last| last + 1)
    };
    let mut nodes = Vec::new();
    split(data, separators, 0..end, 0, &mut nodes);
    nodes
}

fn split(data: &[u8], separators: &[usize], bytes: Range<usize>, depth: usize, nodes: &mut Vec<Node>) {
    let Some(rank) = separators.iter().filter_map(|&offset| data.get(offset).copied()).min() else { return };
    let name = ["file", "group", "record", "unit"][usize::from(rank & 3)];
    let mut start = bytes.start;
    for (index, part) in separators.split(|&offset| data.get(offset) == Some(&rank)).enumerate() {
        let after_part = part.last().map_or(start, |last| last + 1);
        let end = separators.iter().copied().find(|&offset| offset >= after_part).unwrap_or(bytes.end);
        // A separator at the very end closes the last item; it does not open another.
        if start < end || end < bytes.end {
            nodes.push(Node {
                depth,
                label: format!("{name} {}", index + 1),
                bytes: start..end,
                is_leaf: part.is_empty(),
            });
            split(data, part, start..end, depth + 1, nodes);
        }
        start = end + 1;
    }
}
