//! From what each line might hold to the payload of the log. What the lines have in common is the evidence.

use super::{
    Label, Layout, Piece,
    direction::{self, Sign},
    header, is_break_a_byte, stamp,
};
use crate::{
    Direction, Notation,
    notation::{
        is_blank,
        slices::{around, head},
        span_of,
        surroundings::is_prose,
        words,
    },
};
use std::collections::HashSet;

/// Only so much of the text before a payload is searched for a time and a direction.
pub const LONGEST_HEADER: usize = 240;

/// The lines of ruling and titles that may stand between a heading and its rows.
const MOST_RULERS: usize = 5;

/// What may be the payload of a line.
#[derive(Clone, Copy, Debug)]
pub struct Found<'t> {
    pub payload: &'t str,
    /// It is payload whatever the other lines are like.
    pub is_sure: bool,
}

impl Found<'_> {
    /// Whether the rest of its line is no more than a header, and a trailer that may repeat it in another notation.
    fn is_most_of(&self, line: &str) -> bool {
        const WIDEST_REPEAT: usize = 6;
        let (before, after) = around(line, self.payload);
        before.len() <= LONGEST_HEADER
            && after.len() <= LONGEST_HEADER / 2 + WIDEST_REPEAT * self.payload.len()
    }
}

/// How the lines of a text fall out. It tells a log from a document that happens to hold some bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Census {
    pub payload: usize,
    /// Of the lines with payload, those that would have it whatever the others were like.
    pub sure: usize,
    /// Those with other text before it, or on a line above.
    pub wrapped: usize,
    pub timed: usize,
    pub directed: usize,
    /// Those that say TX or RX.
    pub abbreviated: usize,
    pub has_both_directions: bool,
    /// The lines without payload that have a time or a direction.
    pub logged: usize,
    /// Of those, the ones that have a direction and no payload below them.
    pub unanswered: usize,
    /// The other lines that have words.
    pub foreign: usize,
    /// Of the lines without payload, those that end as lines of a program do.
    pub code: usize,
}

impl Census {
    pub fn is_mostly_wrapped(&self) -> bool {
        self.wrapped * 3 >= self.payload
    }

    pub fn is_mostly_directed(&self) -> bool {
        self.directed * 2 > self.payload
    }

    pub fn is_mostly_timed(&self) -> bool {
        self.timed * 2 > self.payload
    }
}

struct Line<'t> {
    text: &'t str,
    found: Option<Found<'t>>,
    time: Option<&'t str>,
    sign: Option<(Sign, Direction)>,
}

impl<'t> Line<'t> {
    fn new(text: &'t str, found: Option<Found<'t>>) -> Self {
        let before = found.map_or(text, |found| around(text, found.payload).0);
        let time = stamp::find(text).filter(|time| span_of(text, time).end <= before.len());
        Self { text, found, time, sign: direction::find(head(before, LONGEST_HEADER)) }
    }

    fn before(&self) -> &'t str {
        self.found.map_or(self.text, |found| around(self.text, found.payload).0)
    }

    /// The header with all that differs from entry to entry left out.
    fn skeleton(&self) -> Vec<&'t str> {
        let after_time = self.time.map_or(self.before(), |time| around(self.before(), time).1);
        let parts = head(after_time, LONGEST_HEADER).split_inclusive(|symbol: char| !symbol.is_alphabetic());
        let parts =
            parts.map(|part| part.trim_matches(|symbol: char| is_blank(symbol) || symbol.is_ascii_digit()));
        parts.filter(|part| !part.is_empty()).collect()
    }

    /// Whether a line without payload says when or which way the lines below it went.
    fn is_heading(&self) -> bool {
        match self.sign {
            _ if self.time.is_some() => true,
            // Python's prompt is an arrow too.
            Some((Sign::Arrow | Sign::LoneArrow, _)) => {
                self.text.starts_with(direction::is_arrow_part)
                    || (self.text.ends_with(direction::is_arrow_part) && words(self.text).any(is_prose))
            }
            sign => sign.is_some(),
        }
    }
}

/// `characters` is the notation, if it is one in which a line break can be a byte.
pub fn gather<'t>(
    text: &'t str,
    lines: impl Iterator<Item = &'t str>,
    find: impl Fn(&'t str) -> Option<Found<'t>>,
    characters: Option<Notation>,
) -> Option<(Layout, Census)> {
    let filled = lines.map(|line| line.trim_end_matches(is_blank)).filter(|line| !line.is_empty());
    let found: Vec<_> =
        filled.map(|line| (line, find(line).filter(|found| found.is_most_of(line)))).collect();
    found.iter().find_map(|(_, found)| *found)?;
    let mut lines: Vec<Line> = found.into_iter().map(|(line, found)| Line::new(line, found)).collect();
    settle_arrows(&mut lines);
    settle_doubts(&mut lines, characters.is_some());

    let mut gathering = Gathering::default();
    for line in &lines {
        match line.found {
            Some(found) => gathering.add_payload(text, line, found.payload, characters),
            None => gathering.pass_over(line),
        }
    }
    let Gathering { pieces, mut census, .. } = gathering;
    let layout = Layout { pieces };
    census.has_both_directions = [Direction::Tx, Direction::Rx]
        .iter()
        .all(|&way| layout.labels().any(|label| label.direction == Some(way)));
    (census.payload > 0).then_some((layout, census))
}

/// An arrow that points only one way, all through a log, may be a prompt or a separator.
fn settle_arrows(lines: &mut [Line]) {
    if lines.iter().any(|line| {
        line.sign == Some((Sign::Arrow, Direction::Rx)) && (line.found.is_some() || line.is_heading())
    }) {
        return;
    }
    for line in lines {
        let is_prompt = line.text.starts_with(">>>") && (line.found.is_none() || line.before().contains('('));
        if matches!(line.sign, Some((Sign::LoneArrow, _))) || is_prompt {
            line.sign = words(head(line.before(), LONGEST_HEADER))
                .filter_map(direction::find)
                .filter(|(sign, _)| !matches!(sign, Sign::Arrow | Sign::LoneArrow))
                .max();
        }
    }
}

/// Keeps a doubtful payload where its line is like those that are sure, or says which way it went.
fn settle_doubts(lines: &mut [Line], has_characters: bool) {
    let is_sure = |line: &&Line| line.found.is_some_and(|found| found.is_sure);
    if lines.iter().all(|line| line.found.is_none() || is_sure(&line)) {
        return;
    }
    let skeletons: HashSet<Vec<&str>> = lines.iter().filter(is_sure).map(Line::skeleton).collect();
    let has_bare_payload = lines.iter().filter(is_sure).any(|line| line.before().is_empty());
    let mut follows_heading = false;
    for index in 0..lines.len() {
        // In `READ: 4B` above the rows of a dump, that is their length.
        let next = lines[index + 1..]
            .iter()
            .take(MOST_RULERS)
            .find(|next| next.found.is_some() || next.is_heading());
        let heads_rows = !has_characters
            && next.is_some_and(|next| {
                is_sure(&next)
                    && next.time.is_none()
                    && next.sign.is_none()
                    && !words(next.before()).any(is_prose)
            });
        let heads_column = heads_rows
            && next.and_then(|next| next.found).is_some_and(|next| !next.payload.contains([' ', ',']));
        let line = &mut lines[index];
        if let Some(Found { payload, is_sure: false }) = line.found {
            let (before, after) = around(line.text, payload);
            let is_set_off = header::is_set_off(before) || matches!(line.sign, Some((Sign::Abbreviation, _)));
            let is_directed = line.sign.is_some() && is_set_off && !heads_rows && !words(after).any(is_prose);
            // Any remark of a program has the same time and level before it as its payloads have.
            let is_remark = has_characters && line.sign.is_none() && header::has_level(before);
            let is_alike = if before.is_empty() {
                has_bare_payload || follows_heading
            } else {
                skeletons.contains(&line.skeleton()) || (heads_column && is_set_off && after.is_empty())
            };
            if !is_directed && (is_remark || !is_alike) {
                *line = Line { found: None, ..*line };
            }
        }
        follows_heading = line.found.is_none() && line.is_heading();
    }
}

#[derive(Default)]
struct Gathering<'t> {
    pieces: Vec<Piece>,
    census: Census,
    /// The time and sign of the last line that had no payload, while only payload has followed it.
    heading: Option<(Option<&'t str>, Option<(Sign, Direction)>)>,
    follows_heading: bool,
    last_payload: &'t str,
    /// The last chunk has a direction, and a time.
    last_label: (Option<(Sign, Direction)>, bool),
}

impl<'t> Gathering<'t> {
    fn pass_over(&mut self, line: &Line<'t>) {
        if !line.text.contains(|symbol: char| symbol.is_alphanumeric() || "{}".contains(symbol))
            && line.sign.is_none()
        {
            return;
        }
        self.census.code += usize::from(
            line.text.ends_with(['{', '}', ';']) && line.time.is_none() || line.text.starts_with("#!"),
        );
        if line.is_heading() {
            self.census.logged += 1;
            self.census.unanswered += usize::from(line.sign.is_some());
            self.heading = Some((line.time, line.sign));
            self.follows_heading = true;
        } else {
            self.census.foreign += 1;
            // A ruler or the titles of columns may stand between a heading and its rows.
            self.heading = self.heading.filter(|_| self.follows_heading);
        }
    }

    fn add_payload(
        &mut self,
        text: &'t str,
        line: &Line<'t>,
        payload: &'t str,
        characters: Option<Notation>,
    ) {
        let follows_heading = std::mem::take(&mut self.follows_heading);
        let has_own_label = line.time.is_some() || line.sign.is_some() || words(line.before()).any(is_prose);
        // A heading with a time is an entry of its own beside lines that have times too, unless it announces them.
        let heading =
            self.heading.filter(|&(_, sign)| line.sign.is_none() && (sign.is_some() || line.time.is_none()));
        self.heading = heading;
        let (heading_time, heading_sign) = heading.unwrap_or_default();
        self.census.unanswered -= usize::from(follows_heading && heading_sign.is_some());
        let starts_chunk = has_own_label || follows_heading;
        let (time, sign) =
            (line.time.or(heading_time.filter(|_| follows_heading)), line.sign.or(heading_sign));
        if starts_chunk {
            self.last_label = (sign, time.is_some());
        }
        if let (Some(notation), Some(last)) = (characters, self.pieces.last_mut()) {
            let is_cat_return = notation == Notation::Caret && self.last_payload.ends_with("^M");
            last.ends_line = is_break_a_byte(self.last_payload, notation)
                && (!starts_chunk || notation == Notation::Text || is_cat_return);
        }
        let label = Label {
            direction: sign.map(|(_, direction)| direction),
            time: time.map(|time| span_of(text, time)),
        };
        self.pieces
            .push(Piece { label: starts_chunk.then_some(label), ..Piece::bare(span_of(text, payload)) });
        self.last_payload = payload;

        let (census, (sign, is_timed)) = (&mut self.census, self.last_label);
        census.payload += 1;
        census.sure += usize::from(line.found.is_some_and(|found| found.is_sure));
        census.wrapped += usize::from(!line.before().chars().all(is_blank) || heading.is_some());
        census.timed += usize::from(is_timed);
        census.directed += usize::from(sign.is_some());
        census.abbreviated += usize::from(matches!(sign, Some((Sign::Abbreviation, _))));
    }
}
