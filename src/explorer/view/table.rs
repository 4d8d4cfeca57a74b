//! The cells of the code table.

use crate::{
    Named,
    code::{
        Character, Code, Position, control,
        lens::{Lens, collate},
        symbol::{Glyph, GlyphStyle},
    },
    explorer::{Explorer, Settings},
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    pub character: Character,
    pub glyph: Glyph,
    /// What the compared code has here, if that differs.
    pub other: Option<String>,
    /// Whether the lens lights it; `None` without a lens.
    pub is_lit: Option<bool>,
    /// The lens pairs it with the selected cell.
    pub is_partner: bool,
    pub is_selected: bool,
    /// It is one of the twelve that the basic table leaves open.
    pub is_open: bool,
    /// The edition allows another shape or character here.
    pub has_option: bool,
}

impl Cell {
    /// What a screen reader says. It starts with the text that shows (WCAG 2.5.3).
    pub fn spoken(&self) -> String {
        let character = &self.character;
        let (shown, differs) = match &self.other {
            Some(other) => (format!("{} / {other}", label_or_dash(character)), ", differs"),
            None => (self.glyph.text().unwrap_or_else(|| character.label()), ""),
        };
        let lit = if self.is_lit == Some(true) { ", lit" } else { "" };
        format!("{shown} {}, {}{differs}{lit}", character.name(), character.position)
    }
}

/// The selected character in one line, for when its panel is not beside the table.
pub fn caption(character: &Character) -> String {
    let value = character.position.value();
    let keys = control::ctrl_key(value).map(|key| format!(" · Ctrl-{key}")).unwrap_or_default();
    format!("{} · {} · 0x{value:02X}{keys}", character.name(), character.position)
}

/// The label of a character in a comparison, where an empty position must show too.
pub fn label_or_dash(character: &Character) -> String {
    Glyph::of(character, GlyphStyle::Acronym).text().unwrap_or_else(|| "–".into())
}

impl Settings {
    /// How the two strings of the sorting lens compare, and the positions that decide it.
    pub fn collation(&self, code: Code) -> (String, Vec<Position>) {
        collate(code, &self.first, &self.second)
    }
}

impl Explorer {
    /// All 128 cells, in order of value.
    pub fn cells(&self, code: Code) -> Vec<Cell> {
        let Settings { lens, select, compare, glyphs, .. } = self.settings;
        let deciding =
            if lens == Some(Lens::Collating) { self.settings.collation(code).1 } else { Vec::new() };
        let cell = |position: Position| {
            let character = code.character(position);
            let differing = compare.filter(|&other| code.differs_at(other, position));
            Cell {
                glyph: Glyph::of(&character, glyphs),
                other: differing.map(|other| label_or_dash(&other.character(position))),
                is_lit: lens.map(|lens| lens.lights(position) || deciding.contains(&position)),
                is_partner: lens.and_then(|lens| lens.partner(select)) == Some(position),
                is_selected: position == select,
                is_open: position.is_open() && code == Code::Edition(crate::Edition::Basic),
                has_option: code.facts().option(position).is_some(),
                character,
            }
        };
        Position::all().map(cell).collect()
    }
}

/// A character of each class that a code has, for the legend.
pub fn legend(code: Code) -> Vec<Character> {
    let first_of = |&class| {
        Position::all().map(|position| code.character(position)).find(|character| character.class == class)
    };
    crate::Class::ALL.iter().filter_map(first_of).collect()
}
