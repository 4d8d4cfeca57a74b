//! What a key does in the table, in the strip of bytes and at the device.

use super::{
    Action, Explorer,
    settings::{Layout, Panel},
};
use crate::{
    code::{Position, control::*},
    stream::{Coding, Fallback, encode},
};

/// A key press, named as in the UI Events specification.
#[derive(Clone, Copy, Debug, Default)]
pub struct Key<'a> {
    pub name: &'a str,
    pub ctrl: bool,
    pub shift: bool,
}

impl Layout {
    /// The rows of the grid.
    pub fn rows(self) -> u8 {
        match self {
            Self::Standard => 16,
            Self::Long => 32,
            Self::List => 128,
        }
    }
}

impl Explorer {
    /// The keys of the ARIA grid pattern. Any other character jumps to its cell.
    pub fn table_key(&self, key: Key) -> Option<Action> {
        let (value, rows) = (self.settings.select.value(), self.settings.layout.rows());
        let (row, top) = (value % rows, value - value % rows);
        let target = match key.name {
            "ArrowUp" => top + row.saturating_sub(1),
            "ArrowDown" => top + (row + 1).min(rows - 1),
            "PageUp" => top + row.saturating_sub(8),
            "PageDown" => top + (row + 8).min(rows - 1),
            "ArrowLeft" => value.checked_sub(rows).unwrap_or(value),
            "ArrowRight" => Position::new(value + rows).map_or(value, Position::value),
            "Home" if key.ctrl => NUL,
            "End" if key.ctrl => DEL,
            "Home" => row,
            "End" => 128 - rows + row,
            "Enter" if self.settings.panels.contains(Panel::Stream) => return Some(Action::Insert),
            "Escape" => ESC,
            "Backspace" => BS,
            "Delete" => DEL,
            _ if key.ctrl => return None,
            name => self.code_in_force(self.step().as_ref()).position_of(name.parse::<char>().ok()?)?.value(),
        };
        Some(Action::SelectCell(Position::low_bits(target)))
    }

    /// Arrows move among the bytes, `per_row` to a row. With Shift they extend the selection.
    pub fn strip_key(&self, key: Key, per_row: usize) -> Option<Action> {
        let focus = self.focus().unwrap_or(0);
        let offset = match key.name {
            "ArrowLeft" => focus.saturating_sub(1),
            "ArrowRight" => self.focus().map_or(0, |focus| focus + 1),
            "ArrowUp" => focus.saturating_sub(per_row),
            "ArrowDown" => self.focus().map_or(0, |focus| focus + per_row),
            "PageUp" => focus.saturating_sub(per_row * 8),
            "PageDown" => focus + per_row * 8,
            "Home" => 0,
            "End" => usize::MAX,
            "a" if key.ctrl => return Some(Action::SelectBytes(0..usize::MAX)),
            _ => return None,
        };
        Some(Action::SelectByte { offset, extends: key.shift })
    }

    /// The bytes that a key sends to the device. Tab is left to move the focus; Ctrl-I sends HT.
    pub fn device_key(&self, key: Key) -> Option<Action> {
        let bytes = match key.name {
            "Enter" => vec![CR, LF],
            "Backspace" => vec![BS],
            "Delete" => vec![DEL],
            "Escape" => vec![ESC],
            " " if key.ctrl => vec![NUL],
            name if key.ctrl => vec![by_ctrl_key(name.parse::<char>().ok()?)?],
            name => return name.parse::<char>().ok().map(|_| self.typed(name)),
        };
        let parity = self.capture.stream().coding.parity;
        Some(Action::Feed(bytes.into_iter().map(|byte| parity.apply(byte)).collect()))
    }

    /// Typed text in the present code. What it lacks goes in as UTF-8, where the findings point it out.
    pub fn typed(&self, text: &str) -> Action {
        let coding = Coding { parity: Some(self.capture.stream().coding.parity), ..self.settings.coding };
        Action::Feed(encode(text, &coding, Fallback::default()).unwrap_or_else(|_| text.into()))
    }
}
