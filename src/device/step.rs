//! What one character, control or sequence did, and a sentence that says so.

use super::{Carriage, DisplayCommand, ResolvedSetup, Strike};
use crate::{
    code::{Position, compose, control::*},
    stream::{
        GraphicSet, Stream, Token, TokenKind,
        sequence::{self, Sequence},
    },
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub token: Token,
    pub before: Carriage,
    pub after: Carriage,
    /// The graphic set in force.
    pub set: GraphicSet,
    /// The strike that it made, and the one under that.
    pub made: Option<Strike>,
    pub covered: Option<Strike>,
}

impl Step {
    /// The row and column of its mark; for a control, of where it left the active position.
    pub fn place(&self) -> (u32, u16) {
        let has_mark = self.made.is_some() || self.token.kind.is_graphic();
        (self.after.row, self.after.column.saturating_sub(has_mark.into()))
    }

    pub fn sentence(&self, stream: Stream, setup: &ResolvedSetup) -> String {
        let (label, model) = (self.token.label(stream), setup.model);
        let place = format!("line {}, column {}", self.after.line.saturating_add(1), self.place().1 + 1);
        let bytes = &stream.data[self.token.span()];
        match self.token.kind {
            TokenKind::Text(_) => self.printing(&label, &place, setup),
            TokenKind::Check(check) => {
                let verdict = if check.is_right() { "right" } else { "wrong" };
                format!("This is the {label}. It is {verdict}, and prints nothing.")
            }
            TokenKind::Utf8(_)
            | TokenKind::EighthBit
            | TokenKind::ParityError
            | TokenKind::Unused
            | TokenKind::OtherSet(_) => match self.made {
                Some(_) => format!("This is {label}. It is marked at {place}."),
                None => format!("This is {label}."),
            },
            _ if setup.show_controls => format!("{label} is imaged by its symbol, not executed."),
            TokenKind::Control(byte) if setup.executes(byte, stream.coding) => {
                format!("{label} {}: now at {place}.", self.movement(byte, setup))
            }
            TokenKind::Control(BEL) => format!("{label} rings the bell. Nothing is printed."),
            TokenKind::Control(NUL | DEL) => {
                format!("{label} is fill: nothing is printed and nothing moves.")
            }
            TokenKind::Control(byte @ BS..=CR) if !model.format_effectors.contains(&byte) => {
                format!("{label} does nothing: the {} lacks this function.", model.noun)
            }
            TokenKind::Control(SO | SI) if stream.coding.escapes => {
                format!("{label} changes nothing: no second set has been designated.")
            }
            TokenKind::Control(byte) => {
                let meaning = stream.coding.code.character(Position::low_bits(byte)).meaning();
                format!("{label} prints nothing. {meaning}")
            }
            TokenKind::Shift => format!("{label} shifts to {}.", self.set.title()),
            TokenKind::Sequence(Sequence::Extension) => {
                format!("Escape sequence: {label}. Graphics now come from {}.", self.set.title())
            }
            TokenKind::Sequence(_) => match DisplayCommand::of(&sequence::body(bytes)) {
                Some(_) if model.has_commands => format!("{label}. The {} executes it.", model.noun),
                Some(_) => format!("{label}. The display would execute it; the {} does not.", model.noun),
                None => format!("{label}. The {} does not execute it.", model.noun),
            },
            TokenKind::Unfinished(_) => {
                format!("This is an {label}. What follows is read as ordinary bytes.")
            }
            TokenKind::Link(_) | TokenKind::Data => format!("{label}. Nothing is printed."),
        }
    }

    fn printing(&self, label: &str, place: &str, setup: &ResolvedSetup) -> String {
        let was_full = self.before.column >= setup.columns;
        let margin = if !was_full {
            ""
        } else if setup.model.wraps {
            " The line before was full."
        } else {
            " The carriage is at the margin and goes no further."
        };
        let (made, covered) = (self.made.map(|strike| strike.glyph), self.covered.map(|strike| strike.glyph));
        let action = match (made, covered) {
            (None | Some(' '), _) => format!("SP passes over {place}"),
            (Some(glyph), Some(under)) => {
                let result = match compose::overstrike(glyph, under) {
                    Some(composite) => format!(", which makes {composite}"),
                    None if glyph == under => ", which makes it bold".into(),
                    None if glyph == '_' || under == '_' => ", which underlines it".into(),
                    None => String::new(),
                };
                format!("“{glyph}” is struck over “{under}” at {place}{result}")
            }
            (Some(glyph), None) if !label.starts_with(glyph) => {
                format!("“{label}” is printed as “{glyph}” at {place}")
            }
            _ => format!("“{label}” is printed at {place}"),
        };
        format!("{action}.{margin}")
    }

    fn movement(&self, byte: u8, setup: &ResolvedSetup) -> String {
        let returns = setup.returns;
        let (movement, returns) = match byte {
            BS if self.before.column == 0 => return "cannot move back from the first column".into(),
            BS => return "moves back one position".into(),
            CR => return "returns to the start of the same line".into(),
            HT if self.after.column >= setup.columns => {
                return "finds no more tab stops and moves to the margin".into();
            }
            HT => return "moves to the next tab stop".into(),
            _ if self.after.page > self.before.page => {
                ("starts a new page", self.after.column < self.before.column)
            }
            LF => ("moves down one line", returns.lf),
            _ => ("moves down to the next vertical tab stop", returns.vt),
        };
        let column = if returns || self.after.column < self.before.column {
            "returns to the first column"
        } else {
            "keeps the column"
        };
        format!("{movement} and {column}")
    }
}
