//! What one character, control or sequence did, and a sentence that says so.

use super::{
    Carriage, Device, Mechanism, Strike,
    machine::{display_function, is_effective},
};
use crate::{
    code::{Position, compose, control::*},
    stream::{Kind, Set, Source, Token, sequence::Sequence},
    words::Named,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub token: Token,
    pub before: Carriage,
    pub after: Carriage,
    /// The graphic set in force.
    pub set: Set,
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

    pub fn sentence(&self, source: Source, mechanism: &Mechanism) -> String {
        let (label, setup) = (self.token.label(source), &mechanism.setup);
        let place = format!("line {}, column {}", self.after.line.saturating_add(1), self.place().1 + 1);
        let bytes = &source.data[self.token.span()];
        match self.token.kind {
            Kind::Text(_) => self.printing(&label, &place, mechanism),
            Kind::Check(check) => {
                format!(
                    "This is the {label}. It is {} and prints nothing.",
                    if check.is_right() { "right," } else { "wrong," }
                )
            }
            Kind::Foreign(_) | Kind::EighthBit | Kind::ParityError | Kind::Unused | Kind::Unheld(_) => {
                match self.made {
                    Some(_) => format!("This is {label}. It is marked at {place}."),
                    None => format!("This is {label}."),
                }
            }
            _ if setup.show_controls => format!("{label} is imaged by its symbol, not executed."),
            Kind::Control(byte) if is_effective(byte, source, setup.device) => {
                format!("{label} {}: now at {place}.", self.movement(byte, mechanism))
            }
            Kind::Control(BEL) => format!("{label} rings the bell. Nothing is printed."),
            Kind::Control(NUL | DEL) => format!("{label} is fill: nothing is printed and nothing moves."),
            Kind::Control(BS | HT | VT | FF) if setup.device == Device::Model33 => {
                format!("{label} does nothing: the Model 33 lacks this function.")
            }
            Kind::Control(SO | SI) if source.syntax.escapes => {
                format!("{label} changes nothing: no second set has been designated.")
            }
            Kind::Control(byte) => {
                let meaning = source.syntax.code.character(Position::low_bits(byte)).meaning();
                format!("{label} prints nothing. {meaning}")
            }
            Kind::Shift => format!("{label} shifts to {}.", self.set.title()),
            Kind::Sequence(Sequence::Extension) => {
                format!("Escape sequence: {label}. Graphics now come from {}.", self.set.title())
            }
            Kind::Sequence(_) => match (display_function(bytes), setup.device) {
                (Some(_), Device::Display) => format!("{label}. The display executes it."),
                (Some(_), _) => format!("{label}. The display would execute it; the printer does not."),
                (None, device) => format!("{label}. The {} does not execute it.", device.name()),
            },
            Kind::Unfinished(_) => format!("This is an {label}. What follows is read as ordinary bytes."),
            Kind::Link(_) | Kind::Data => format!("{label}. Nothing is printed."),
        }
    }

    fn printing(&self, label: &str, place: &str, mechanism: &Mechanism) -> String {
        let was_full = self.before.column >= mechanism.columns;
        let margin = match mechanism.setup.device {
            _ if !was_full => "",
            Device::Model33 => " The carriage is at the margin and goes no further.",
            _ => " The line before was full.",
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

    fn movement(&self, byte: u8, mechanism: &Mechanism) -> String {
        let returns = mechanism.returns;
        let (movement, returns) = match byte {
            BS if self.before.column == 0 => return "cannot move back from the first column".into(),
            BS => return "moves back one position".into(),
            CR => return "returns to the start of the same line".into(),
            HT if self.after.column >= mechanism.columns => {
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
