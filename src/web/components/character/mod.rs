//! The chosen character.

mod bit_switches;
mod character_history;
mod character_panel;
mod serial_signal;
mod written_forms;

pub use bit_switches::BitSwitches;
pub use character_panel::{CharacterPanel, glyph_and_name, stream_buttons};
