//! Tokens in words.

use super::{Coding, Kind, Source, Syntax, Token, Tokenizer, sequence};
use crate::{
    Error, ErrorKind,
    code::{Position, control::*, unicode_name},
    limits,
    words::{Named, grouped},
};

/// One token of a stream.
#[derive(Clone, Debug, PartialEq, Eq)]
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
    let syntax = &Syntax::for_bytes(coding, bytes);
    let source = Source { data: &syntax.checked(bytes), syntax };
    let mut tokenizer = Tokenizer::default();
    let mut tokens = Vec::new();
    while let Some(token) = tokenizer.next(source, usize::MAX) {
        let Token { offset, length, kind } = token;
        if tokens.len() == limits::TOKENS {
            let message = format!(
                "The bytes from offset {offset} are past the {} tokens that can be listed.",
                grouped(limits::TOKENS)
            );
            return Err(Error::at(ErrorKind::Limit, offset..bytes.len(), message));
        }
        tokens.push(Explanation { offset, length, kind: kind.name(), label: token.label(source) });
    }
    Ok(tokens)
}

impl Token {
    pub fn label(&self, source: Source) -> String {
        let bytes = &source.data[self.span()];
        let (syntax, first) = (source.syntax, source.received(self.offset));
        match self.kind {
            Kind::Text(set) => bytes.iter().filter_map(|&byte| set.graphic(byte, syntax)).collect(),
            Kind::Control(_) | Kind::Shift => syntax.code.character(Position::low_bits(first)).label(),
            Kind::Sequence(_) => sequence::name(&bytes[1..]),
            Kind::Unfinished(sequence::Sequence::String) => {
                format!("unfinished {}", sequence::name(&bytes[1..]))
            }
            Kind::Unfinished(_) => "unfinished escape sequence".into(),
            Kind::Link(second) => link_name(second).into(),
            Kind::Data => format!("data byte 0x{first:02X} in transparent text"),
            Kind::Check(check) => format!("{}: {}", check.name(), check.comparison()),
            Kind::Unused => {
                format!("position {}, which has no character in this code", Position::low_bits(first))
            }
            Kind::Unheld(set) => format!("a character of {}, which Septet lacks", set.title()),
            Kind::Foreign(symbol) => format!("{} in UTF-8, which is outside the code", unicode_name(symbol)),
            Kind::EighthBit => format!("byte 0x{first:02X}, which has the eighth bit set"),
            Kind::ParityError => format!("byte 0x{first:02X}, which fails {}", syntax.parity.label()),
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
