//! Finds the payload in a log, and what the text around it says.
//!
//! No tool is known by name. A finder says what could be the payload of one line, and `gather` keeps the
//! lines that are sure, with those that are laid out like them.

mod direction;
mod envelope;
mod gather;
mod header;
mod layout;
pub mod notes;
mod numbers;
mod rows;
mod setting;
mod stamp;
mod strings;
mod template;

pub use envelope::is_fenced;
pub use gather::Census;
pub use layout::{Label, Layout, Piece};
pub use setting::Log;
pub use template::Template;

use super::{Notation, catalogue::Grammar, is_blank, literal, marks, slices, span_of};
use crate::code::control::{CR, LF};
use gather::{Found, gather};

/// A way to find the payload.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method<'a> {
    /// All the text.
    Whole,
    /// All but a code fence, the quote marks of mail and a prompt.
    Envelope,
    /// The list of numbers on each line.
    Lists,
    /// The run of hex digits on each line.
    Runs,
    /// The base64 on each line.
    Words,
    /// The row of a dump on each line.
    Rows,
    /// The string literal on each line.
    Strings,
    /// The echo or printf on each line.
    Commands,
    /// What follows the time, tags and direction of each line.
    Headers,
    Like(&'a Template),
}

/// The payload that a method finds. A method that looks line by line gives `None` if no line has any.
pub fn lay_out(text: &str, notation: Notation, method: Method) -> Option<(Layout, Census)> {
    let lines = || envelope::lines(text);
    let without_prompts = || lines().filter(|line| !envelope::is_prompt(line));
    let by_line = |find: fn(&str) -> Option<Found<'_>>| gather(text, without_prompts(), find, None);
    let of_characters = matches!(notation.grammar(), Grammar::Marks(_)).then_some(notation);
    match method {
        Method::Whole if notation == Notation::Text => Some((Layout::verbatim(text), Census::default())),
        Method::Whole => {
            let unmarked = text.trim_start_matches(slices::BYTE_ORDER_MARK);
            Some((running_text(text, slices::lines(unmarked), notation), Census::default()))
        }
        Method::Envelope => Some((running_text(text, envelope::body(text), notation), Census::default())),
        Method::Lists => by_line(numbers::list),
        Method::Runs => by_line(numbers::run),
        Method::Words => by_line(strings::base64),
        Method::Rows => rows::lay_out(text, without_prompts()),
        Method::Strings => by_line(strings::literal),
        Method::Commands => gather(text, lines(), strings::command, None),
        Method::Headers => {
            let found =
                gather(text, without_prompts(), |line| header::payload(line, notation), of_characters);
            found.filter(|(_, census)| census.is_mostly_wrapped())
        }
        Method::Like(template) => {
            gather(text, lines(), |line| template.payload(line, notation), of_characters)
        }
    }
}

/// Lines that are all payload, but for the blanks that an editor or a mailer may add.
fn running_text<'t>(text: &'t str, lines: impl Iterator<Item = &'t str>, notation: Notation) -> Layout {
    let is_literals = notation.format() == super::Format::Escapes && literal::all(text).is_some();
    let has_characters = matches!(notation.grammar(), Grammar::Marks(_)) && !is_literals;
    let lines: Vec<&str> = lines.collect();
    if !has_characters {
        return Layout::of_adjoining(text, &lines);
    }
    let mut lines: Vec<&str> = lines.into_iter().map(|line| without_last_blanks(line, notation)).collect();
    let filled = lines.iter().rposition(|line| !line.is_empty()).map_or(0, |last| last + 1);
    let has_blank_last_lines = filled < lines.len();
    lines.truncate(filled);

    let is_broken = |line: &str| {
        text[span_of(text, line).end..].trim_start_matches([' ', '\t']).starts_with(['\r', '\n'])
    };
    // `cat -A` puts a dollar at the end of each line.
    let has_dollars = notation == Notation::Caret
        && lines.iter().filter(|line| is_broken(line)).all(|line| line.ends_with('$'));
    let piece = |(index, &line): (usize, &&str)| {
        let is_last = index + 1 == lines.len();
        let (payload, ends_line) = match line.strip_suffix(['$', '=']) {
            Some(payload) if has_dollars && is_broken(line) => (payload, true),
            // The soft line break of RFC 2045.
            Some(payload) if notation == Notation::QuotedPrintable && line.ends_with('=') => (payload, false),
            _ if is_last => {
                // `cat -v` shows a last CR LF so.
                let ends_in_return = notation == Notation::Caret && line.ends_with("^M") && is_broken(line);
                (line, ends_in_return && (index > 0 || !has_blank_last_lines))
            }
            _ => (line, is_break_a_byte(line, notation)),
        };
        Piece { text: span_of(text, payload), ends_line, label: None }
    };
    Layout { pieces: lines.iter().enumerate().map(piece).collect() }
}

fn without_last_blanks(line: &str, notation: Notation) -> &str {
    let trimmed = line.trim_end_matches(|symbol| is_blank(symbol) && symbol != '\t');
    // The byte 0xA0 is `M-` and a space.
    let is_cut_mark =
        notation == Notation::Caret && trimmed.ends_with("M-") && line[trimmed.len()..].starts_with(' ');
    &line[..trimmed.len() + usize::from(is_cut_mark)]
}

/// In a notation that can spell LF, people break the line after a CR or LF only to make it readable.
fn is_break_a_byte(line: &str, notation: Notation) -> bool {
    use Notation::*;
    let (Names | Braces | Escapes | Percent | DecimalCaret, Grammar::Marks(mark_at)) =
        (notation, notation.grammar())
    else {
        return true;
    };
    let last = marks::find(line, mark_at).last().filter(|(offset, mark)| offset + mark.length == line.len());
    !last.is_some_and(|(_, mark)| matches!(mark.value(), Some(CR | LF)))
}
