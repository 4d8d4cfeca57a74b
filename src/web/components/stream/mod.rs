//! The stream: its source, its bytes, and what can be done with it as a whole.

mod byte_strip;
mod close_call;
mod examples_menu;
mod open_file;
mod playback_bar;
mod save_menu;
mod sentence;
mod serial_port;
mod serial_sender;
mod source_box;
mod source_progress;
mod source_status;
mod stream_options;
mod stream_panel;
mod strip_byte;
mod undo_buttons;

pub use byte_strip::{ByteStrip, byte_classes};
pub use examples_menu::examples_menu;
pub use open_file::OpenFile;
pub use playback_bar::PlaybackBar;
pub use save_menu::SaveMenu;
pub use sentence::Sentence;
pub use serial_port::SerialPort;
pub use source_box::SourceBox;
pub use source_progress::SourceProgress;
pub use source_status::SourceStatus;
pub use stream_options::StreamOptions;
pub use stream_panel::StreamPanel;
pub use undo_buttons::UndoButtons;
