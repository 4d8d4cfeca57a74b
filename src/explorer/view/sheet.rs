//! The lines of the paper as layers of runs: the first strikes, then the second, and so on.

use crate::{
    code::{
        control,
        symbol::{self, Symbol},
    },
    device::{Aspect, Ink, Line, Rendition, Step, Strike},
    explorer::Explorer,
};
use std::ops::Range;

/// Characters that are drawn alike. One that may not be a cell wide in the font stands alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    pub column: usize,
    /// The column after its last character.
    end: usize,
    pub text: String,
    pub rendition: Rendition,
    pub class: &'static str,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SheetLine {
    pub row: u32,
    /// The number of the page that this line opens, if it is not the first.
    pub starts_page: Option<u32>,
    pub layers: Vec<Vec<Run>>,
    /// The line as it reads, where that is not what its one layer holds.
    pub reading: Option<String>,
    /// Blanks, of which some are `chosen` or `active`.
    pub lights: Vec<Run>,
    /// The columns that the chosen cell has struck.
    pub occurrences: Vec<Range<usize>>,
    pub is_capped: bool,
}

impl SheetLine {
    /// What is written in the margin.
    pub fn note(&self) -> String {
        match self.starts_page {
            _ if self.is_capped => format!("only {} strikes are kept at a position", crate::limits::STRIKES),
            Some(page) => format!("page {page}"),
            None => String::new(),
        }
    }
}

/// Appends a character, after blanks up to its column. It joins the last run if they are alike.
fn push(runs: &mut Vec<Run>, column: usize, glyph: char, rendition: Rendition, class: &'static str) {
    for blank in runs.last().map_or(0, |last| last.end)..column {
        push(runs, blank, ' ', Rendition::default(), "");
    }
    match runs.last_mut() {
        Some(last) if last.class == class && !class.starts_with(ONE) && last.rendition == rendition => {
            last.text.push(glyph);
            last.end += 1;
        }
        _ => runs.push(Run { column, end: column + 1, text: glyph.into(), rendition, class }),
    }
}

impl Run {
    /// The text for the screen. A font may lack U+FFFD, and binary data has too many to place one by one.
    pub fn shown(&self) -> String {
        let shown = |glyph| if glyph == char::REPLACEMENT_CHARACTER { '?' } else { glyph };
        self.text.chars().map(shown).collect()
    }

    /// The symbol to draw, if this is a control that is imaged.
    pub fn symbol(&self) -> Option<&'static Symbol> {
        control::by_picture(self.text.chars().next()?).filter(|_| self.class == IMAGED).and_then(symbol::of)
    }
}

/// The class of a character that stands alone.
const ONE: &str = "one";
const IMAGED: &str = "one imaged";
/// The class of bytes that stand for no character.
const UNKNOWN: &str = "unknown";

/// A character struck again on itself is drawn once, in bold.
fn layers(line: &Line) -> Vec<Vec<Run>> {
    let (mut layers, mut distinct): (Vec<Vec<Run>>, Vec<Strike>) = (Vec::new(), Vec::new());
    for column in 0..line.width() {
        distinct.clear();
        for strike in line.strikes(column) {
            match distinct.iter_mut().find(|known| known.glyph == strike.glyph) {
                Some(known) => known.rendition.aspects |= Aspect::Bold,
                None => distinct.push(*strike),
            }
        }
        for (depth, strike) in distinct.iter().enumerate() {
            if depth == layers.len() {
                layers.push(Vec::new());
            }
            let class = match strike.ink {
                _ if strike.glyph == char::REPLACEMENT_CHARACTER => UNKNOWN,
                Ink::Outside => "one outside",
                Ink::Symbol => IMAGED,
                // Today's fonts set these marks too low to clear a letter.
                Ink::Graphic
                    if matches!(strike.glyph, '\'' | '"' | '^' | '~') && !line.visible(column).is_ascii() =>
                {
                    "one accent"
                }
                Ink::Graphic if strike.glyph.is_ascii() => "",
                Ink::Graphic => ONE,
            };
            push(&mut layers[depth], column, strike.glyph, strike.rendition, class);
        }
    }
    layers
}

impl Explorer {
    /// The number of rows on the paper, and the row to bring into view.
    pub fn paper_extent(&self) -> (usize, usize) {
        let row = |end: usize| self.capture.carriage(end.min(self.played())).row as usize;
        (
            row(usize::MAX)
                .max(if self.settings.at.is_none() { self.capture.former_last_row() } else { 0 })
                .saturating_add(1),
            if self.reveal.0 == 0 { 0 } else { row(self.reveal.0 + 1) },
        )
    }

    /// The lines in a range of rows. `step` is that of the chosen byte.
    pub fn sheet(&self, rows: Range<u32>, step: Option<&Step>) -> Vec<SheetLine> {
        let active = self.capture.carriage(self.played());
        let chosen = step.filter(|step| step.token.offset < self.played()).map(Step::place);
        // A control has no mark, so it is shown between two positions.
        let is_between = step.is_some_and(|step| step.made.is_none() && !step.token.kind.is_graphic());
        let mut lines = Vec::new();
        for row in self.capture.rows(rows, self.played()) {
            let (line, number) = (&row.line, row.place.row);
            let column_on_row = |place: Option<(u32, u16)>| {
                place.filter(|place| place.0 == number).map(|place| usize::from(place.1))
            };
            let (active, chosen) = (column_on_row(Some((active.row, active.column))), column_on_row(chosen));
            let (mut lights, mut occurrences) = (Vec::new(), Vec::<Range<usize>>::new());
            for column in 0..=line.width().max(active.max(chosen).unwrap_or(0)) {
                let (mut is_chosen, mut occurs) = (chosen == Some(column), false);
                for strike in line.strikes(column) {
                    is_chosen |= self.is_chosen(strike.offset as usize);
                    occurs |= self.is_occurrence(strike.offset as usize);
                }
                match occurrences.last_mut() {
                    _ if !occurs => {}
                    Some(last) if last.end == column => last.end += 1,
                    _ => occurrences.push(column..column + 1),
                }
                let class = match (is_chosen, active == Some(column)) {
                    _ if chosen == Some(column) && is_between => "chosen between",
                    (true, true) => "chosen active",
                    (true, false) => "chosen",
                    (false, true) => "active",
                    _ => continue,
                };
                push(&mut lights, column, ' ', Rendition::default(), class);
            }
            let layers = layers(line);
            lines.push(SheetLine {
                row: number,
                starts_page: (row.place.line == 0 && row.place.page > 0)
                    .then(|| row.place.page.saturating_add(1)),
                reading: (layers.len() > 1 || layers.iter().flatten().any(|run| run.class == UNKNOWN))
                    .then(|| (0..line.width()).map(|column| line.visible(column)).collect()),
                layers,
                lights,
                occurrences,
                is_capped: line.is_capped,
            });
        }
        lines
    }
}
