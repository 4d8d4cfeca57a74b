//! Bytes to tokens with spans: parity, escape syntax, shift state and block checks; decode and encode.

mod codec;
pub mod framing;
mod label;
pub mod parity;
pub mod scan;
pub mod sequence;
mod shift;
mod source;
mod token;
mod tokenizer;

pub use codec::{Fallback, decode, encode};
pub use label::{Explanation, explain};
pub use parity::Parity;
pub use shift::Set;
pub use source::{Coding, Source, Syntax};
pub use token::{Kind, Token};
pub use tokenizer::Tokenizer;
