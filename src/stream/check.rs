//! The checks that end a frame, and how each is computed.

use crate::work;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, strum::Display)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "kebab-case"))]
pub enum Method {
    /// One byte: the exclusive or of the block.
    #[strum(to_string = "block check (ISO 1155)")]
    BlockCheck,
    /// Two hex digits: the sum of the frame modulo 256 (ASTM E1381).
    #[strum(to_string = "ASTM sum")]
    AstmSum,
    /// Three decimal digits in tag 10: the sum of the message modulo 256.
    #[strum(to_string = "FIX checksum")]
    FixChecksum,
}

/// A check found in the stream, beside the value computed for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Check {
    pub method: Method,
    pub expected: u8,
    /// `None` where the check is not a number of the form that the method asks for.
    pub found: Option<u16>,
}

impl Check {
    pub fn is_right(self) -> bool {
        self.found == Some(self.expected.into())
    }

    /// The bytes that it takes.
    pub fn length(self) -> usize {
        match self.method {
            Method::BlockCheck => 1,
            Method::AstmSum => 2,
            Method::FixChecksum => 3,
        }
    }

    /// `expected 7B, found 7C`.
    pub fn comparison(self) -> String {
        let written = |value: u16| match self.method {
            Method::FixChecksum => format!("{value:03}"),
            _ => format!("{value:02X}"),
        };
        let found = self.found.map_or("something other than three digits".into(), written);
        format!("expected {}, found {found}", written(self.expected.into()))
    }

    /// `ASTM sum: expected 7B, found 7C`.
    pub fn description(self) -> String {
        format!("{}: {}", self.method, self.comparison())
    }
}

/// The exclusive or of the bytes.
pub fn xor(bytes: &[u8]) -> u8 {
    work::count(bytes.len());
    bytes.iter().fold(0, |sum, byte| sum ^ byte)
}

/// The sum of the bytes modulo 256.
pub fn sum(bytes: &[u8]) -> u8 {
    work::count(bytes.len());
    bytes.iter().fold(0, |sum, &byte| sum.wrapping_add(byte))
}
