//! Blocks between SOH or STX and ETX or ETB, as far as the tokenizer must know them.
//!
//! A check byte can have any value, so it has to be found before it is mistaken for a control.

use super::scan;
use crate::{
    code::control::{ACK, CR, DLE, ENQ, EOT, ETB, ETX, LF, NAK, NUL, SOH, STX},
    limits,
    words::number,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// One byte: the exclusive or of the block (ISO 1155).
    BlockCheck,
    /// Two hex digits: the sum of the frame modulo 256 (ASTM E1381).
    AstmSum,
    /// Three decimal digits in tag 10: the sum of the message modulo 256.
    FixChecksum,
}

/// A check found in the stream, beside the value computed for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Check {
    pub method: Method,
    pub expected: u8,
    pub found: u16,
}

impl Check {
    pub fn is_right(self) -> bool {
        u16::from(self.expected) == self.found
    }

    /// Its length after ETX or ETB.
    pub fn length(self) -> usize {
        if self.method == Method::AstmSum { 2 } else { 1 }
    }

    pub fn name(self) -> &'static str {
        match self.method {
            Method::BlockCheck => "block check (ISO 1155)",
            Method::AstmSum => "ASTM sum",
            Method::FixChecksum => "FIX checksum",
        }
    }

    /// `expected 7B, found 7C`.
    pub fn comparison(self) -> String {
        match self.method {
            Method::FixChecksum => format!("expected {:03}, found {:03}", self.expected, self.found),
            _ => format!("expected {:02X}, found {:02X}", self.expected, self.found),
        }
    }
}

/// The sum of the bytes modulo 256.
pub fn sum(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, &byte| sum.wrapping_add(byte))
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Framing {
    /// The offset of the SOH or STX that opened the block, and whether it is still in its heading.
    open: Option<(usize, bool)>,
    /// Above zero when recent blocks had a check byte, below when they had none.
    habit: i8,
    pub is_transparent: bool,
}

impl Framing {
    /// Notes an SOH or STX. An STX after a heading continues that block.
    #[inline(always)]
    pub fn open(&mut self, offset: usize, byte: u8) {
        self.open = match self.open {
            Some((start, true)) if byte == STX => Some((start, false)),
            _ => Some((offset, byte == SOH)),
        };
    }

    /// Notes the ETX or ETB before `end`, and gives the check that follows it, if one does.
    pub fn close(&mut self, data: &[u8], end: usize) -> Option<Check> {
        let (start, _) = self.open.take()?;
        let (block, after) = (data.get(start + 1..end)?, data.get(end..)?);
        if let Some(check) = astm_sum(block, after) {
            return Some(check);
        }
        let (expected, &found) = (scan::xor(block) & 0x7F, after.first()?);
        let follows_a_block = |byte: Option<&u8>| {
            matches!(byte, None | Some(&(NUL | SOH | STX | EOT | ENQ | ACK | NAK | CR | LF)))
        };
        let is_check = match (found & 0x7F == expected, follows_a_block(after.first())) {
            (true, false) => true,
            // Such a byte may be the check or what comes next, so earlier blocks decide.
            (true, true) => self.habit >= 0,
            (false, true) => self.habit > 0 && !matches!(found, SOH | STX) && follows_a_block(after.get(1)),
            (false, false) => self.habit > 0 || follows_a_block(after.get(1)),
        };
        self.habit = (self.habit + if is_check { 1 } else { -1 }).clamp(-3, 3);
        is_check.then_some(Check { method: Method::BlockCheck, expected, found: (found & 0x7F).into() })
    }

    /// The second byte of the DLE sequence at the start of `bytes`, if there is one.
    pub fn link(&mut self, bytes: &[u8]) -> Option<u8> {
        let &second = bytes.get(1)?;
        match second {
            ETX | ETB if self.is_transparent => self.is_transparent = false,
            _ if self.is_transparent => {}
            STX => (self.open, self.is_transparent) = (None, transparent_end(bytes).is_ok()),
            EOT | ETX | ETB | b'0' | b'1' | b';' | b'<' => {}
            _ => return None,
        }
        Some(second)
    }
}

/// Two hex digits that end the frame. They count if they are right, or if the frame is numbered as ASTM's are.
fn astm_sum(block: &[u8], after: &[u8]) -> Option<Check> {
    let (digits, rest) = after.split_first_chunk::<2>()?;
    if !digits[0].is_ascii_hexdigit()
        || !matches!(rest.first(), None | Some(&(CR | LF | STX | EOT | ACK | NAK)))
    {
        return None;
    }
    let found = number(str::from_utf8(digits).ok()?, 16)? as u16;
    let check = Check { method: Method::AstmSum, expected: sum(block), found };
    (check.is_right() || matches!(block, [b'0'..=b'7', ..])).then_some(check)
}

/// The length of the transparent text that starts `bytes`; an `Err` is how far its end was sought in vain.
///
/// Without its DLE ETX or DLE ETB it would swallow every later control.
pub fn transparent_end(bytes: &[u8]) -> Result<usize, usize> {
    let (bytes, mut end) = (&bytes[..bytes.len().min(limits::SEQUENCE)], 2);
    while let Some(&byte) = bytes.get(end) {
        end += 1 + usize::from(byte == DLE);
        match (byte, bytes.get(end - 1)) {
            (DLE, Some(&(ETX | ETB))) => return Ok(end),
            (DLE, Some(&STX)) => break,
            _ => {}
        }
    }
    Err(end)
}
