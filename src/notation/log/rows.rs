//! The rows of dumps in a log, where each row has a header before it or each dump has one above it.

use super::{
    Census, Found, Layout,
    gather::{LONGEST_HEADER, gather},
    stamp,
};
use crate::notation::{
    dump::Row,
    is_blank, is_hex,
    slices::{around, head},
    span_of, words,
};

fn row(line: &str) -> Option<Found<'_>> {
    let sure = |payload| Found { payload, is_sure: true };
    let has_groups = |row: &Row| row.groups().next().is_some_and(is_hex);
    let time = stamp::find(line);
    if time.is_none_or(|time| span_of(line, time).start > 0)
        && (Row::of(line).is_some_and(|row| row.is_bare() || row.can_open() || has_groups(&row))
            || line.trim_matches(is_blank) == "*")
    {
        return Some(sure(line));
    }
    // The numbers of a header do not start with a zero, as an offset does.
    let offsets = words(head(time.map_or(line, |time| around(line, time).1), LONGEST_HEADER))
        .filter(|word| word.starts_with('0'));
    offsets
        .map(|offset| &line[span_of(line, offset).start..])
        .find(|rest| Row::of(rest).is_some_and(|row| has_groups(&row)))
        .map(sure)
}

/// A dump that has no header anywhere is left whole to its reader, which knows a damaged row from a title.
pub fn lay_out<'t>(text: &'t str, lines: impl Iterator<Item = &'t str>) -> Option<(Layout, Census)> {
    let (layout, census) = gather(text, lines, row, None)?;
    let is_log = census.directed > 0
        || layout.labels().count() > 1
        || layout.pieces.iter().any(|piece| {
            !text[..piece.text.start].is_empty()
                && !text[..piece.text.start].ends_with(['\n', '\r', '\u{FEFF}'])
        });
    is_log.then_some((layout, census))
}
