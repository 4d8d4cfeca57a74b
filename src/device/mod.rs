//! Tokens to lines of struck positions: the imaging device of X3.4-1986 2.1.2 and 4.1.2.

mod command;
mod interpreter;
mod line;
mod model;
#[cfg(feature = "explorer")]
mod paper;
mod plain;
mod render;
mod rendition;
mod setup;
#[cfg(feature = "explorer")]
mod step;

pub use command::DisplayCommand;
pub use interpreter::Carriage;
pub use line::{Ink, Line, Strike};
pub use model::Device;
pub use render::render;
pub use rendition::Rendition;
pub use setup::{NewLine, ResolvedSetup, Setup, Stops};
#[cfg(feature = "explorer")]
pub use {
    paper::{Paper, Row},
    render::render_stream,
    rendition::{Aspect, Colour},
    setup::parse_size,
    step::Step,
};
