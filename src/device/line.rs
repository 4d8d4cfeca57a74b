//! One line of character positions and the strikes on them.

use super::Rendition;
use crate::{code::compose, limits};
use std::ops::Range;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ink {
    #[default]
    Graphic,
    /// The symbol of a control. The glyph is its Unicode picture.
    Symbol,
    /// Something that is not a character of the code.
    Outside,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Strike {
    pub glyph: char,
    /// The offset of the byte that made it.
    pub offset: u32,
    pub ink: Ink,
    pub rendition: Rendition,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Cell {
    last: Strike,
    depth: u8,
    /// The index in `Line::covered` of the strike before, when `depth` is above 1.
    earlier: u32,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Line {
    cells: Vec<Cell>,
    covered: Vec<Cell>,
    /// Some position was struck more often than [`limits::STRIKES`].
    pub is_capped: bool,
}

impl Line {
    /// The number of positions up to the last one struck.
    pub fn width(&self) -> usize {
        self.cells.len()
    }

    /// The bytes of memory that a copy takes.
    pub fn size(&self) -> usize {
        (self.cells.len() + self.covered.len()) * size_of::<Cell>()
    }

    pub fn clear(&mut self) {
        self.cells.clear();
        self.covered.clear();
        self.is_capped = false;
    }

    pub fn erase(&mut self, columns: Range<usize>) {
        if columns.end >= self.cells.len() {
            self.cells.truncate(columns.start);
        } else {
            self.cells[columns].fill(Cell::default());
        }
    }

    /// Strikes a run of ASCII after the last position struck.
    pub fn append(&mut self, run: &[u8], offset: u32, rendition: Rendition) {
        let cell = |(&byte, offset): (&u8, u32)| Cell {
            last: Strike { glyph: byte.into(), offset, ink: Ink::Graphic, rendition },
            depth: 1,
            earlier: 0,
        };
        self.cells.extend(run.iter().zip(offset..offset + run.len() as u32).map(cell));
    }

    /// Strikes a position. On paper the earlier strikes stay, and a space adds nothing.
    #[inline]
    pub fn strike(&mut self, column: usize, strike: Strike, on_paper: bool) {
        let fresh = Cell { last: strike, depth: 1, earlier: 0 };
        let Some(cell) = self.cells.get_mut(column) else {
            self.cells.resize(column, Cell::default());
            return self.cells.push(fresh);
        };
        if !on_paper || cell.depth == 0 || cell.last.glyph == ' ' {
            *cell = fresh;
            return;
        }
        if strike.glyph == ' ' {
            return;
        }
        if usize::from(cell.depth) == limits::STRIKES {
            cell.last = strike;
            self.is_capped = true;
        } else {
            self.covered.push(*cell);
            *cell = Cell { last: strike, depth: cell.depth + 1, earlier: self.covered.len() as u32 - 1 };
        }
    }

    /// The strikes on a position, last first.
    pub fn strikes(&self, column: usize) -> impl Iterator<Item = &Strike> + Clone {
        let top = self.cells.get(column).filter(|cell| cell.depth > 0);
        let below = |cell: &&Cell| self.covered.get(cell.earlier as usize).filter(|_| cell.depth > 1);
        std::iter::successors(top, below).map(|cell| &cell.last)
    }

    /// The one character that a position shows: its composed character, else its last strike other than a low line.
    #[inline]
    pub fn visible(&self, column: usize) -> char {
        match self.cells.get(column) {
            Some(Cell { depth: 1, last, .. }) => last.glyph,
            Some(Cell { depth: 2.., .. }) => self.composite(column),
            _ => ' ',
        }
    }

    fn composite(&self, column: usize) -> char {
        let mut glyphs = self.strikes(column).map(|strike| strike.glyph).filter(|&glyph| glyph != '_');
        let Some(last) = glyphs.next() else { return '_' };
        let mut others = glyphs.filter(|&glyph| glyph != last);
        let only_other = others.next().filter(|&other| others.all(|glyph| glyph == other));
        only_other.and_then(|other| compose::overstrike(last, other)).unwrap_or(last)
    }

    /// Appends the line as UTF-8, without trailing blanks.
    pub fn write_text(&self, text: &mut Vec<u8>) {
        let is_inked = |cell: &Cell| cell.depth > 0 && cell.last.glyph != ' ';
        for column in 0..self.cells.iter().rposition(is_inked).map_or(0, |last| last + 1) {
            match self.visible(column) {
                ascii @ '\0'..='\x7F' => text.push(ascii as u8),
                other => text.extend_from_slice(other.encode_utf8(&mut [0; 4]).as_bytes()),
            }
        }
    }
}
