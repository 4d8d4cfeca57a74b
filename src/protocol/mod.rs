//! The frames of a stream: basic mode (ISO 1745), ASTM E1381, transparent text, HL7's MLLP and FIX.

mod fix;
mod framer;
#[cfg(feature = "explorer")]
mod message;

pub use fix::{FixMessage, WrongLength};
pub use framer::{ClosedFrame, Framer, OpenFrame, Role};
#[cfg(feature = "explorer")]
pub use message::{Message, MessageKind};
