//! What each panel shows, as plain data.

pub mod card;
pub mod colour;
pub mod findings;
pub mod picker;
pub mod sheet;
pub mod signal;
pub mod strip;
pub mod table;
