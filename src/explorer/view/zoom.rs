//! How large the page is drawn.

use super::line::LINES_OF_A_SHEET;
use crate::explorer::{Explorer, settings::Zoom};

/// The height of a line at 100%, and its limits, in pixels.
const ACTUAL: u32 = 16;
const SMALLEST: u32 = 5;
const LARGEST: u32 = 40;
/// The heights that a pane tries, to show a short text large.
const PANE_STEPS: [u32; 2] = [28, 21];
/// The height of a line in a short figure, and the most lines that such a figure has.
const FIGURE: (u32, usize) = (24, 6);
/// The width of a position over the height of a line: 0.6 of the font's size, which is 7/8 of the line.
const ASPECT: f64 = 0.525;
/// The positions that the two margins take, and the lines above and below.
const MARGINS: (usize, usize) = (12, 2);
/// A whole page has at least a screen's lines.
const FEWEST_LINES: usize = 24;
/// A text of up to this many lines, such as a picture, is one page. A longer one counts as pages of 11 inches.
const LONGEST_SINGLE_PAGE: usize = 100;
/// Where a whole sheet would make a line lower than this, only the columns in use are fitted.
const LEGIBLE: u32 = 10;
/// Of a wider screen, only what is written on is drawn.
const WIDEST_SCREEN: u16 = 500;

/// How the page is sized to the room that it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fit {
    Zoom(Zoom),
    /// At 100%, or larger if all of it then still fits.
    Pane,
    /// The same where the room grows with the page: a few short lines are shown large.
    Figure,
}

/// The size of what the whole stream prints, so that the scale holds still during playback.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PageSize {
    /// The columns that are printed on, and those of the sheet.
    pub widest: usize,
    pub columns: usize,
    /// The lines of one page.
    pub lines: usize,
}

impl PageSize {
    pub fn of(explorer: &Explorer) -> Self {
        let (end, setup) = (explorer.capture().carriage(explorer.document.len()), explorer.capture().setup());
        let (widest, rows) = (end.widest.max(end.column), end.last_row as usize + 1);
        let whole = if rows <= LONGEST_SINGLE_PAGE { rows } else { LINES_OF_A_SHEET as usize };
        if let Some(lines) = setup.screen_height() {
            let columns = widest.max(setup.columns.min(WIDEST_SCREEN)).into();
            return Self { widest: columns, columns, lines };
        }
        let lines = if setup.has_commands { explorer.settings.rows.map(usize::from) } else { None };
        Self {
            widest: widest.into(),
            columns: widest.max(setup.columns.min(setup.model.columns)).into(),
            lines: lines.unwrap_or(setup.lines.map_or(whole, |lines| rows.min(lines.into()))),
        }
    }

    /// The height of a line, in a room of this width and height.
    pub fn line_height(self, fit: Fit, width: f64, height: f64) -> u32 {
        let across = |columns: usize| (width / ((columns + MARGINS.0) as f64 * ASPECT)) as u32;
        let down = |lines: usize| (height / (lines + MARGINS.1) as f64) as u32;
        let sheet = match across(self.columns) {
            ..LEGIBLE => across(self.widest).min(ACTUAL),
            whole => whole,
        };
        let fitted = match fit {
            Fit::Zoom(Zoom::Actual) => ACTUAL,
            Fit::Zoom(Zoom::Width) => sheet,
            Fit::Zoom(Zoom::Page) => sheet.min(down(self.lines.max(FEWEST_LINES))),
            Fit::Figure if self.lines <= FIGURE.1 && across(self.widest) >= FIGURE.0 => FIGURE.0,
            Fit::Figure => ACTUAL,
            Fit::Pane => {
                let largest = across(self.widest).min(down(self.lines));
                PANE_STEPS.into_iter().find(|&step| step <= largest).unwrap_or(ACTUAL)
            }
        };
        fitted.clamp(SMALLEST, LARGEST)
    }
}
