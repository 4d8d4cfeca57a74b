//! The panels, and the drawers that fold out of them.

pub mod character;
pub mod device;
mod findings;
mod paper;
mod signal;
pub mod stream;
mod stream_drawers;
mod strip;
pub mod table;
pub mod tools;
