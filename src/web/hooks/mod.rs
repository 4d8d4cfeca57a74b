//! What components share: the store, timers, sizes and scrolling.

mod background_work;
mod listener;
mod playback;
mod selector;
mod size;
mod virtual_rows;

pub use background_work::use_background_work;
pub use listener::{Target, use_listener};
pub use playback::{use_bell, use_playback};
pub use selector::{use_selector, use_selector_with, use_store};
pub use size::use_size;
pub use virtual_rows::use_virtual_rows;
