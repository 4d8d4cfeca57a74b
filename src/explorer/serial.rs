//! The serial port that feeds the stream. The browser's side is static/serial.js.

use super::Effect;
use strum::{Display, EnumMessage, EnumString, VariantArray};

pub const BAUD_RATES: [u32; 11] = [110, 300, 600, 1200, 2400, 4800, 9600, 19_200, 38_400, 57_600, 115_200];

/// Data bits, parity and stop bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumMessage, EnumString, VariantArray)]
pub enum CharacterFrame {
    #[strum(serialize = "8N1", message = "8N1")]
    EightNoneOne,
    #[strum(serialize = "7E1", message = "7E1")]
    SevenEvenOne,
    #[strum(serialize = "7O1", message = "7O1")]
    SevenOddOne,
    #[strum(serialize = "7E2", message = "7E2")]
    SevenEvenTwo,
    #[strum(serialize = "7N2", message = "7N2")]
    SevenNoneTwo,
    #[strum(serialize = "8E1", message = "8E1")]
    EightEvenOne,
    #[strum(serialize = "8O1", message = "8O1")]
    EightOddOne,
    #[strum(serialize = "8N2", message = "8N2")]
    EightNoneTwo,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SerialOptions {
    pub baud: u32,
    pub frame: CharacterFrame,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SerialPort {
    pub options: SerialOptions,
    pub is_open: bool,
}

impl Default for SerialPort {
    fn default() -> Self {
        Self { options: SerialOptions { baud: 9600, frame: CharacterFrame::EightNoneOne }, is_open: false }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Serial {
    SetBaud(u32),
    SetFrame(CharacterFrame),
    /// Asks the browser to connect, or to disconnect.
    Toggle,
    /// The browser says that the port is now open, or closed.
    IsOpen(bool),
}

impl SerialPort {
    pub(super) fn apply(&mut self, action: Serial) -> Option<Effect> {
        match action {
            Serial::SetBaud(baud) => self.options.baud = baud,
            Serial::SetFrame(frame) => self.options.frame = frame,
            Serial::IsOpen(is_open) => self.is_open = is_open,
            Serial::Toggle if self.is_open => return Some(Effect::ClosePort),
            Serial::Toggle => return Some(Effect::OpenPort(self.options)),
        }
        None
    }
}
