//! The lines of the paper as layers of runs: the first strikes, then the second, and so on.

use crate::{
    code::{
        control,
        symbol::{self, Symbol},
    },
    device::{Aspect, Ink, Line, Rendition, Row, Strike},
    explorer::Explorer,
    limits,
};
use std::ops::Range;

/// How a run is drawn. It converts into its class in the style sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Look {
    Plain,
    /// Bytes that stand for no character.
    Unknown,
    /// One graphic that may not be a position wide in the font.
    Single,
    /// One character from outside the code.
    Outside,
    /// One control, imaged by its symbol.
    Imaged,
    /// One mark that serves as an accent, which today's fonts set too low to clear a letter.
    Accent,
}

/// Characters that are drawn alike.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    pub column: usize,
    /// The column after its last character.
    end: usize,
    pub text: String,
    pub rendition: Rendition,
    pub look: Look,
}

impl Run {
    /// The text for the screen. A font may lack U+FFFD, and binary data has too many to place one by one.
    pub fn shown(&self) -> String {
        self.text.replace(char::REPLACEMENT_CHARACTER, "?")
    }

    /// The symbol to draw, if this is a control that is imaged.
    pub fn symbol(&self) -> Option<&'static Symbol> {
        control::by_picture(self.text.chars().next()?)
            .filter(|_| self.look == Look::Imaged)
            .and_then(symbol::of)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SheetLine {
    pub row: u32,
    /// The number of the page that this line opens, if it is not the first.
    pub starts_page: Option<u32>,
    pub layers: Vec<Vec<Run>>,
    /// The line as it reads, where that is not what its one layer holds.
    pub clean_text: Option<String>,
    pub is_capped: bool,
}

impl SheetLine {
    fn of(Row { place, line }: &Row) -> Self {
        let layers = layers(line);
        let is_plain = layers.len() <= 1 && layers.iter().flatten().all(|run| run.look != Look::Unknown);
        Self {
            row: place.row,
            starts_page: (place.line == 0 && place.page > 0).then(|| place.page.saturating_add(1)),
            clean_text: (!is_plain).then(|| (0..line.width()).map(|column| line.visible(column)).collect()),
            layers,
            is_capped: line.is_capped,
        }
    }

    /// What is written in the margin.
    pub fn note(&self) -> Option<String> {
        let capped =
            self.is_capped.then(|| format!("only {} strikes are kept at a position", limits::STRIKES));
        capped.or(self.starts_page.map(|page| format!("page {page}")))
    }
}

/// Appends a character, after blanks up to its column. It joins the last run if they are alike.
fn push(runs: &mut Vec<Run>, column: usize, glyph: char, rendition: Rendition, look: Look) {
    for blank in runs.last().map_or(0, |last| last.end)..column {
        push(runs, blank, ' ', Rendition::default(), Look::Plain);
    }
    match runs.last_mut() {
        Some(last)
            if matches!(look, Look::Plain | Look::Unknown)
                && (last.look, last.rendition) == (look, rendition) =>
        {
            last.text.push(glyph);
            last.end += 1;
        }
        _ => runs.push(Run { column, end: column + 1, text: glyph.into(), rendition, look }),
    }
}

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
        layers.resize(layers.len().max(distinct.len()), Vec::new());
        for (layer, strike) in layers.iter_mut().zip(&distinct) {
            let look = match (strike.ink, strike.glyph) {
                (_, char::REPLACEMENT_CHARACTER) => Look::Unknown,
                (Ink::Outside, _) => Look::Outside,
                (Ink::Symbol, _) => Look::Imaged,
                (Ink::Graphic, '\'' | '"' | '^' | '~') if !line.visible(column).is_ascii() => Look::Accent,
                (Ink::Graphic, glyph) if glyph.is_ascii() => Look::Plain,
                (Ink::Graphic, _) => Look::Single,
            };
            push(layer, column, strike.glyph, strike.rendition, look);
        }
    }
    layers
}

/// Some positions side by side.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stretch {
    pub row: u32,
    pub columns: Range<usize>,
}

/// Some lines, and what is lit behind them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sheet {
    pub lines: Vec<SheetLine>,
    /// The marks of the chosen bytes, and those of the chosen cell.
    pub chosen: Vec<Stretch>,
    pub occurrences: Vec<Stretch>,
    /// The row and column at which a chosen control left the carriage, since it has no mark.
    pub after_control: Option<(u32, u16)>,
    pub active_position: (u32, u16),
}

fn light(stretches: &mut Vec<Stretch>, row: u32, column: usize) {
    match stretches.last_mut() {
        Some(last) if last.row == row && last.columns.end == column => last.columns.end += 1,
        _ => stretches.push(Stretch { row, columns: column..column + 1 }),
    }
}

pub fn lines(explorer: &Explorer, rows: Range<u32>) -> Vec<SheetLine> {
    explorer.capture().rows(rows, explorer.played()).iter().map(SheetLine::of).collect()
}

pub fn sheet(explorer: &Explorer, rows: Range<u32>) -> Sheet {
    let (capture, selection) = (explorer.capture(), &explorer.selection);
    let active = capture.carriage(explorer.played());
    let mut sheet = Sheet { active_position: (active.row, active.column), ..Sheet::default() };
    for row in capture.rows(rows, explorer.played()) {
        for column in 0..row.line.width() {
            let mut offsets = row.line.strikes(column).map(|strike| strike.offset as usize);
            if offsets.clone().any(|offset| selection.holds(offset)) {
                light(&mut sheet.chosen, row.place.row, column);
            } else if offsets.any(|offset| {
                capture.stream().data.get(offset).is_some_and(|&value| selection.occurs_as(value))
            }) {
                light(&mut sheet.occurrences, row.place.row, column);
            }
        }
        sheet.lines.push(SheetLine::of(&row));
    }
    if let Some(step) = explorer.step().filter(|step| step.token.offset < explorer.played()) {
        let (row, column) = step.place();
        let is_lit = |lit: &Stretch| lit.row == row && lit.columns.contains(&column.into());
        if step.made.is_none() && !step.token.kind.is_graphic() {
            sheet.after_control = Some((row, column));
        } else if !sheet.chosen.iter().any(is_lit) {
            // A space leaves no strike, and on a screen a strike may be gone.
            light(&mut sheet.chosen, row, column.into());
        }
    }
    sheet
}

pub fn row_count(explorer: &Explorer) -> usize {
    let capture = explorer.capture();
    let before_edit = if explorer.playback.at.is_none() { capture.former_last_row() } else { 0 };
    (capture.carriage(explorer.played()).row as usize).max(before_edit).saturating_add(1)
}

/// The row and column to bring into view.
pub fn place_to_show(explorer: &Explorer) -> (usize, usize) {
    let offset = explorer.selection.reveal.offset;
    let end = if offset == 0 { 0 } else { explorer.played().min(offset + 1) };
    let carriage = explorer.capture().carriage(end);
    (carriage.row as usize, carriage.column.into())
}
