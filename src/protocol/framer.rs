//! Follows the tokens of a stream, and says what each is to the frames.

use super::fix::{self, FixMessage, Soh, WrongLength};
use crate::{
    code::control::{CR, ETB, ETX, FS, SOH, STX, VT},
    stream::{Stream, Token, TokenKind, check::Check},
};
use std::ops::Range;

/// A frame that has begun. Each number is the offset of an opening control.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OpenFrame {
    Heading(usize),
    HeadingAndText(usize, usize),
    Text(usize),
    Transparent(usize),
    Mllp(usize),
    Fix(FixMessage),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ClosedFrame {
    /// Without a check that comes as a token of its own.
    pub bytes: Range<usize>,
    pub label: &'static str,
    /// A check inside the frame, and its offset.
    pub check: Option<(Check, usize)>,
    pub wrong_length: Option<WrongLength>,
}

/// What a token does to the frames.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Role {
    /// Nothing.
    Content,
    /// It begins a frame, in place of any that was left open.
    Opens {
        frame: OpenFrame,
        abandoned: Option<OpenFrame>,
    },
    /// It is the STX after a heading, or a control in a field whose length was given.
    Continues,
    /// It is the SOH after a `tag=value`. The first of a FIX message `Opens` instead.
    EndsField,
    Closes(ClosedFrame),
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Framer {
    pub open: Option<OpenFrame>,
}

impl Framer {
    #[inline]
    pub fn see(&mut self, token: &Token, stream: Stream) -> Role {
        match token.kind {
            TokenKind::Control(byte) if self.is_in_fix_data(stream, token.offset) && byte != SOH => {
                Role::Continues
            }
            TokenKind::Control(byte) => self.see_control(byte, token.offset, stream),
            TokenKind::Link(STX) => self.begin(OpenFrame::Transparent(token.offset)),
            TokenKind::Link(ETX | ETB) => match self.open {
                Some(OpenFrame::Transparent(start)) => self.close(start..token.end(), "Transparent text"),
                _ => Role::Content,
            },
            _ => Role::Content,
        }
    }

    fn is_in_fix_data(&self, stream: Stream, offset: usize) -> bool {
        matches!(self.open, Some(OpenFrame::Fix(message)) if message.is_in_data(stream.data, offset))
    }

    fn see_control(&mut self, byte: u8, offset: usize, stream: Stream) -> Role {
        let has_blocks = stream.coding.edition.has_block_framing;
        match (byte, self.open) {
            (SOH, _) if has_blocks => self.see_soh(offset, stream.data),
            (SOH, _) => self.begin(OpenFrame::Heading(offset)),
            (STX, Some(OpenFrame::Heading(start))) => {
                self.open = Some(OpenFrame::HeadingAndText(start, offset));
                Role::Continues
            }
            (STX, _) => self.begin(OpenFrame::Text(offset)),
            (ETX | ETB, Some(open)) => match block(open, byte, has_blocks) {
                Some((start, label)) => self.close(start..offset + 1, label),
                None => Role::Content,
            },
            (VT, None | Some(OpenFrame::Mllp(_))) if has_blocks => self.begin(OpenFrame::Mllp(offset)),
            (FS, Some(OpenFrame::Mllp(start))) if stream.after(offset) == Some(CR) => {
                self.close(start..offset + 2, "MLLP message")
            }
            _ => Role::Content,
        }
    }

    fn see_soh(&mut self, offset: usize, data: &[u8]) -> Role {
        let is_in_data =
            matches!(self.open, Some(OpenFrame::Fix(message)) if message.is_in_data(data, offset));
        if !is_in_data && let Some(message) = FixMessage::begun_by(data, offset) {
            return self.begin(OpenFrame::Fix(message));
        }
        if let Some(OpenFrame::Fix(message)) = &mut self.open {
            match message.see_soh(data, offset) {
                Soh::InData => return Role::Continues,
                Soh::EndsField => return Role::EndsField,
                Soh::EndsMessage { check, check_offset, wrong_length } => {
                    let bytes = message.start..offset + 1;
                    self.open = None;
                    let check = Some((check, check_offset));
                    return Role::Closes(ClosedFrame { bytes, label: "FIX message", check, wrong_length });
                }
                Soh::Foreign => {}
            }
        }
        if fix::ends_loose_field(data, offset) {
            Role::EndsField
        } else {
            self.begin(OpenFrame::Heading(offset))
        }
    }

    fn begin(&mut self, frame: OpenFrame) -> Role {
        Role::Opens { frame, abandoned: self.open.replace(frame) }
    }

    fn close(&mut self, bytes: Range<usize>, label: &'static str) -> Role {
        self.open = None;
        Role::Closes(ClosedFrame { bytes, label, check: None, wrong_length: None })
    }
}

/// The start and label of the block that ETX or ETB closes. Before blocks, their places held EOM and LEM.
fn block(open: OpenFrame, closer: u8, has_blocks: bool) -> Option<(usize, &'static str)> {
    let (start, [with_etx, with_etb, with_eom]) = match open {
        OpenFrame::Heading(start) => (start, ["SOH heading ETX", "SOH heading ETB", "SOM address EOM"]),
        OpenFrame::Text(start) => (start, ["STX text ETX", "STX text ETB", "EOA message EOM"]),
        OpenFrame::HeadingAndText(start, _) => {
            (start, ["SOH heading STX text ETX", "SOH heading STX text ETB", "SOM address EOA message EOM"])
        }
        _ => return None,
    };
    match closer {
        ETX if has_blocks => Some((start, with_etx)),
        ETX => Some((start, with_eom)),
        _ => has_blocks.then_some((start, with_etb)),
    }
}
