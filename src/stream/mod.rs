//! Bytes to tokens with spans: parity, escape syntax, shift state and block checks; decode and encode.

pub mod check;
mod chunk;
mod codec;
mod coding;
pub mod framing;
mod label;
pub mod parity;
pub mod scan;
pub mod sequence;
mod sequence_names;
mod shift;
mod side;
mod survey;
mod token;
mod tokenizer;

pub use chunk::{Chunk, Direction};
pub use codec::{DecodeReader, Decoder, EncodeWriter, Encoder, Fallback, decode, encode};
pub use coding::{Coding, PreparedStream, ResolvedCoding, Stream};
pub use label::{Explanation, explain};
pub use parity::Parity;
pub use shift::GraphicSet;
pub use side::Side;
pub use survey::CheckHabits;
pub use token::{Token, TokenKind};
pub use tokenizer::Tokenizer;
