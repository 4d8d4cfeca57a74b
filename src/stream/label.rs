//! Tokens in words.

use super::{Coding, PreparedStream, Stream, Token, TokenKind, Tokenizer, sequence, sequence_names};
use crate::{
    Error, ErrorKind, Named,
    code::{Position, control::*, unicode_name},
    limits,
    words::grouped,
};

/// One token of a stream.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Explanation {
    /// The offset of its first byte.
    pub offset: usize,
    /// Its length in bytes.
    pub length: usize,
    /// One of `text`, `control`, `escape`, `unfinished`, `link`, `data`, `check`, `unused`, `other-set`,
    /// `non-ascii` and `parity-error`.
    pub kind: &'static str,
    /// The text of a run, the acronym of a control, or a description.
    pub label: String,
}

/// Splits bytes into tokens that cover them exactly.
///
/// # Errors
/// When there would be more than [`limits::TOKENS`].
///
/// ```
/// let tokens = septet::explain(b"Hi\x1b[1m\r", &Default::default())?;
/// let labels: Vec<_> = tokens.iter().map(|token| token.label.as_str()).collect();
/// assert_eq!(labels, ["Hi", "CSI SGR: select graphic rendition", "CR"]);
/// # Ok::<(), septet::Error>(())
/// ```
pub fn explain(bytes: &[u8], coding: &Coding) -> Result<Vec<Explanation>, Error> {
    let prepared = PreparedStream::new(bytes, coding);
    let stream = prepared.stream();
    let mut tokenizer = Tokenizer::default();
    let mut tokens = Vec::new();
    while let Some(token) = tokenizer.next(stream, usize::MAX) {
        let Token { offset, length, kind } = token;
        if tokens.len() == limits::TOKENS {
            let message = format!(
                "The bytes from offset {offset} are past the {} tokens that can be listed.",
                grouped(limits::TOKENS)
            );
            return Err(Error::at(ErrorKind::Limit, offset..bytes.len(), message));
        }
        tokens.push(Explanation { offset, length, kind: kind.into(), label: token.label(stream) });
    }
    Ok(tokens)
}

impl Token {
    pub fn label(&self, stream: Stream) -> String {
        let bytes = &stream.data[self.span()];
        let (coding, first) = (stream.coding, stream.received[self.offset]);
        match self.kind {
            TokenKind::Text(set) => bytes.iter().filter_map(|&byte| set.graphic(byte, coding)).collect(),
            TokenKind::Control(_) | TokenKind::Shift => coding.code.label_of(first),
            TokenKind::Sequence(_) => sequence_names::name(&sequence::body(bytes)),
            TokenKind::Unfinished(sequence::Sequence::String) => {
                format!("unfinished {}", sequence_names::name(&sequence::body(bytes)))
            }
            TokenKind::Unfinished(_) => "unfinished escape sequence".into(),
            TokenKind::Link(second) => link_name(second).into(),
            TokenKind::Data => format!("data byte 0x{first:02X} in transparent text"),
            TokenKind::Check(check) => check.description(),
            TokenKind::Unused => {
                format!("position {}, which has no character in this code", Position::low_bits(first))
            }
            TokenKind::OtherSet(set) => format!("a character of {}, which Septet lacks", set.title()),
            TokenKind::Utf8(symbol) => {
                format!("{} in UTF-8, which is outside the code", unicode_name(symbol))
            }
            TokenKind::EighthBit => format!("byte 0x{first:02X}, which has the eighth bit set"),
            TokenKind::ParityError => format!("byte 0x{first:02X}, which fails {}", coding.parity.label()),
        }
    }
}

fn link_name(second: u8) -> &'static str {
    match second {
        EOT => "DLE EOT: hang up",
        STX => "DLE STX: start of transparent text",
        ETX => "DLE ETX: end of transparent text",
        ETB => "DLE ETB: end of a transparent block",
        DLE => "DLE DLE: one data byte 0x10",
        SYN => "DLE SYN: idle fill",
        b'0' => "DLE 0: acknowledgement ACK0",
        b'1' => "DLE 1: acknowledgement ACK1",
        b';' => "DLE ;: accepted, but wait (WACK)",
        b'<' => "DLE <: the receiver wants the line (RVI)",
        _ => "DLE sequence",
    }
}
