//! A stream as a list of messages: its frames and link controls, and between them its lines.

use super::{Framer, OpenFrame, Role};
use crate::{
    code::control::{ACK, CR, ENQ, EOT, LF, NAK},
    limits,
    stream::{Stream, TokenKind, Tokenizer, check::Check},
};
use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// With any check, and the line end after it.
    pub bytes: Range<usize>,
    pub kind: MessageKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MessageKind {
    Line,
    Frame(Option<Check>),
    /// ENQ, ACK, NAK or EOT, standing alone.
    LinkControl(u8),
}

impl Message {
    /// A longer line is cut into several messages, and a longer frame is shown as its lines.
    pub const LONGEST: usize = limits::SEQUENCE;

    /// The message that starts at an offset, where the one before it ends. Only a frame runs past `line_limit`.
    pub fn at(stream: Stream, start: usize, line_limit: usize) -> Option<Self> {
        let (end, kind) = match *stream.data.get(start)? {
            byte @ (ENQ | ACK | NAK | EOT) => (start + 1, MessageKind::LinkControl(byte)),
            _ => frame_or_line(stream, start, line_limit),
        };
        let line_end = match stream.data[end..] {
            _ if kind == MessageKind::Line => 0,
            [CR, LF, ..] => 2,
            [CR | LF, ..] => 1,
            _ => 0,
        };
        Some(Self { bytes: start..end + line_end, kind })
    }
}

/// The end and kind of the frame that opens on this line, or else of the line.
fn frame_or_line(stream: Stream, start: usize, line_limit: usize) -> (usize, MessageKind) {
    let limit = start + Message::LONGEST;
    let (mut tokenizer, mut framer) = (Tokenizer::at(start), Framer::default());
    // Where the first line ends, and where a frame opens on it.
    let (mut line_end, mut opener) = (None, None);
    while let Some(token) =
        tokenizer.next(stream, if framer.open.is_some() { limit } else { limit.min(line_limit) })
    {
        match framer.see(&token, stream) {
            Role::Closes(frame) => {
                // Text before a frame is a message of its own, except for a log's prefix to a FIX message.
                if let Some(opener) = opener.filter(|&opener| opener > start) {
                    return (opener, MessageKind::Line);
                }
                let after = tokenizer.next(stream, usize::MAX);
                return match after.map(|token| (token.kind, token.end())) {
                    Some((TokenKind::Check(check), end)) => (end, MessageKind::Frame(Some(check))),
                    _ => (frame.bytes.end, MessageKind::Frame(frame.check.map(|(check, _)| check))),
                };
            }
            Role::Opens { abandoned: Some(OpenFrame::Fix(_)), frame: OpenFrame::Fix(next) }
                if line_end.is_none() =>
            {
                return (next.start, MessageKind::Line);
            }
            Role::Opens { abandoned: Some(_), .. } => {
                return (line_end.unwrap_or(token.offset), MessageKind::Line);
            }
            Role::Opens { frame: OpenFrame::Fix(_), .. } => {}
            Role::Opens { .. } => opener = Some(token.offset),
            _ => {}
        }
        let ends_line = match token.kind {
            TokenKind::Control(LF) => true,
            TokenKind::Control(CR) => !matches!(stream.data[token.end()..], [LF, ..] | [CR, LF, ..]),
            _ => {
                framer.open.is_none()
                    && matches!(stream.data.get(token.end()), Some(&(ENQ | ACK | NAK | EOT)))
            }
        };
        if ends_line {
            line_end.get_or_insert(token.end());
        }
        if line_end.is_some() && framer.open.is_none() {
            break;
        }
    }
    (line_end.unwrap_or(tokenizer.offset), MessageKind::Line)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Coding, stream::PreparedStream};

    /// The stream with a bar after each message.
    fn parted(text: &str) -> String {
        let prepared = PreparedStream::new(text.as_bytes(), &Coding::default());
        let at = |offset| Message::at(prepared.stream(), offset, usize::MAX);
        let messages = std::iter::successors(at(0), |last| at(last.bytes.end));
        messages.map(|message| format!("{}¦", &text[message.bytes])).collect()
    }

    #[test]
    fn frames_link_controls_and_lines() {
        for expected in [
            "\x05¦\x06¦\x021H|\\^&\r\x03E5\r\n¦\x04¦",
            "one\r\n¦two\r¦three\r\r\n¦four¦",
            "noise¦\x02a\r\nb\x03¦\x02c\x03¦text¦\x06¦",
            "/XYZ5\x02METER\r\n¦next\r\n¦",
            "12:00 8=FIX.4.4\x019=5\x0135=0\x0110=163\x01\n¦",
        ] {
            assert_eq!(parted(&expected.replace('¦', "")), expected);
        }
    }
}
