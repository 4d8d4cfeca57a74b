//! The source box, and what is said about how it was read.

use super::{Offer, Remark, optional_choices};
use crate::{
    Format, Named, Parity,
    explorer::{
        Explorer,
        document::{
            Origin,
            text_edit::{as_shown, shown_length},
        },
        settings::Setting,
    },
    words::grouped,
};
use std::ops::Range;

/// A text of more lines is a log, which reads best unwrapped, unless a line is very long.
const MOST_WRAPPED_LINES: usize = 4;
const LONGEST_UNWRAPPED: usize = 1000;
/// Progress is shown for a stream of more bytes.
const LONG: usize = 2 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SourceView {
    /// As a text box holds it.
    pub text: String,
    /// The part of `text` that stands for the chosen bytes, or that is at fault.
    pub mark: Option<Range<usize>>,
    pub has_error: bool,
    pub wraps: bool,
}

pub fn source(explorer: &Explorer) -> SourceView {
    let source = &explorer.document.source;
    let mark = match &source.error {
        Some(error) => error.span(),
        None => explorer.selection.bytes().and_then(|bytes| source.text_of(bytes)),
    };
    let in_shown = |offset: usize| Some(as_shown(source.text.get(..offset)?).len());
    let text = as_shown(&source.text);
    let is_log = text.lines().count() > MOST_WRAPPED_LINES || source.read_as == Format::Dump;
    SourceView {
        mark: mark.and_then(|mark| Some(in_shown(mark.start)?..in_shown(mark.end)?)),
        has_error: source.error.is_some(),
        wraps: !is_log || text.lines().any(|line| line.len() > LONGEST_UNWRAPPED),
        text,
    }
}

/// The faulty text, as the box counts.
pub fn fault(explorer: &Explorer) -> Option<Range<usize>> {
    let source = &explorer.document.source;
    let span = source.error.as_ref()?.span()?;
    Some(shown_length(source.text.get(..span.start)?)..shown_length(source.text.get(..span.end)?))
}

pub fn notations(explorer: &Explorer) -> Vec<Offer> {
    let source = &explorer.document.source;
    let automatic =
        if source.format.is_none() { format!("auto: {}", source.read_as.label()) } else { "auto".into() };
    optional_choices(&automatic, source.format, Setting::Format)
}

pub fn parities(explorer: &Explorer) -> Vec<Offer> {
    let (chosen, in_force): (Option<Parity>, Parity) =
        (explorer.settings.coding.parity, explorer.capture().stream().coding.parity);
    let automatic = if chosen.is_none() { format!("auto: {}", in_force.label()) } else { "auto".into() };
    optional_choices(&automatic, chosen, Setting::Parity)
}

/// What was left out of the text or of the box, and the other ways to read it.
pub fn remarks(explorer: &Explorer) -> Vec<Remark> {
    let source = &explorer.document.source;
    let window = source.window.as_ref().map(|window| {
        let (first, last) = (grouped(window.start), grouped(window.end.saturating_sub(1)));
        format!("The box holds only offsets {first} to {last}, and follows the chosen byte.")
    });
    let read_as = |&format: &Format| Offer::new(format.label(), Setting::Format(Some(format)));
    let others = (!source.alternatives.is_empty())
        .then(|| Remark::new("Or read as", source.alternatives.iter().map(read_as)));
    // The chooser beside the box already shows the notation that was assumed.
    let notes = source.notes.iter().filter(|&note| *note != source.read_as.assumption());
    window.into_iter().chain(notes.cloned()).map(|note| Remark::new(note, [])).chain(others).collect()
}

/// What is being done to a long stream, and how many hundredths of it are done.
pub fn progress(explorer: &Explorer) -> Option<(String, usize)> {
    let document = &explorer.document;
    match (document.loading, &document.origin) {
        (Some(size @ LONG..), Origin::File(name)) => {
            Some((format!("Reading {name}"), document.len() / (size / 100)))
        }
        _ if document.len() > LONG && !document.capture.is_done() => {
            Some(("Studying the stream".into(), (document.capture.progress() * 100.0) as usize))
        }
        _ => None,
    }
}
