//! Bytes to Unicode text and back: whole, a piece at a time, or through `std::io`.

mod decoder;
mod encoder;
mod io;
mod repertoire;

pub use decoder::{Decoder, decode};
pub use encoder::{Encoder, encode};
pub use io::{DecodeReader, EncodeWriter};

/// What to do with a byte or character that the code lacks. By default it is an error.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(default))]
pub struct Fallback {
    /// Encode a letter as two characters with BS between them (ISO 646 clause 5), where that makes it.
    pub compose: bool,
    /// Put U+FFFD in decoded text, and in encoded bytes `?`, or SUB if the code has no question mark.
    pub lossy: bool,
}

/// Spaces out the attempts on input that is held back for want of its end.
///
/// Each attempt reads all that is held, so one for every byte fed would take quadratic time.
#[derive(Clone, Copy, Debug, Default)]
struct Backoff {
    retry_at: usize,
}

impl Backoff {
    /// Up to this many bytes are tried again at once.
    const SHORT: usize = 256;

    fn after_holding(held: usize) -> Self {
        Self { retry_at: if held > Self::SHORT { held + held / 8 } else { 0 } }
    }

    fn is_due(self, held: usize) -> bool {
        held >= self.retry_at
    }
}
