//! Tokens to lines of struck positions: the imaging device of X3.4-1986 2.1.2 and 4.1.2.

mod line;
mod machine;
mod paper;
mod plain;
mod render;
mod rendition;
mod setup;
mod step;

pub use line::{Ink, Line, Strike};
pub use machine::{Carriage, display_function};
pub use paper::{Paper, Row};
pub use render::{render, render_source};
pub use rendition::Rendition;
pub use setup::{Device, Mechanism, NewLine, Setup, Stops, size};
pub use step::Step;
