//! The panels, and the drawers that fold out of them.

pub mod character;
pub mod device;
mod findings;
pub mod paper;
mod signal;
pub mod stream;
mod stream_drawers;
pub mod strip;
pub mod table;
pub mod tools;
