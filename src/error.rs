//! The one error type of the library.

use std::{fmt, ops::Range};

/// What went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Text does not follow the notation it was read in, or bytes cannot be written in it.
    Notation,
    /// The code has no character for a byte, or no position for a character.
    NotInCode,
    /// A byte fails the parity in force.
    Parity,
    /// A setting has a value it does not take.
    Setting,
    /// The input is past one of the [`limits`](crate::limits).
    Limit,
}

/// A failure, with its kind and its place in the input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    span: Option<Range<usize>>,
    message: String,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: String) -> Self {
        Self { kind, span: None, message }
    }

    pub(crate) fn at(kind: ErrorKind, span: Range<usize>, message: String) -> Self {
        Self { kind, span: Some(span), message }
    }

    /// An error about a part of `text`. The message opens with that part and its line and column.
    pub(crate) fn in_text(kind: ErrorKind, text: &str, span: Range<usize>, cause: &str) -> Self {
        let before = text.get(..span.start).unwrap_or_default();
        let line = before.bytes().filter(|&byte| byte == b'\n').count() + 1;
        let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
        let culprit = quoted(text.get(span.clone()).unwrap_or_default());
        Self::at(kind, span, format!("{culprit} at line {line}, column {column} {cause}"))
    }

    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The bytes of the input at fault. For text, these index its UTF-8.
    pub fn span(&self) -> Option<Range<usize>> {
        self.span.clone()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// A piece of user input in quotation marks, cut to a length that suits a message.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(32) {
        Some((cut, _)) => format!("“{}…”", &text[..cut]),
        None => format!("“{text}”"),
    }
}
