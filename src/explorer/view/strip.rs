//! The strip of bytes, and the sentence under it.

use crate::{
    Named,
    code::{Character, Position, control, symbol::Glyph},
    device::Step,
    explorer::Explorer,
    stream::{Token, TokenKind, check},
    words::{counted, grouped},
};
use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Byte {
    pub offset: usize,
    /// As received, with any parity bit.
    pub value: u8,
    pub glyph: Glyph,
    /// Its class, or `sequence`, `check` or `outside`.
    pub class: &'static str,
    character: Character,
    /// What it is, where that is not simply its character.
    role: Option<String>,
    pub is_chosen: bool,
    pub is_occurrence: bool,
    pub is_played: bool,
}

impl Byte {
    /// What a screen reader and a tooltip say.
    pub fn spoken(&self) -> String {
        let shown = self.glyph.text().unwrap_or_else(|| self.character.label());
        let what = self.role.clone().unwrap_or_else(|| self.character.name());
        format!("{shown} {:02X}, {what}, offset {}", self.value, self.offset)
    }
}

impl Explorer {
    /// The bytes in a range, as far as they have been indexed.
    pub fn strip(&self, range: Range<usize>) -> Vec<Byte> {
        let mut bytes = Vec::new();
        for token in self.capture.tokens(range.clone()) {
            let offsets = token.offset.max(range.start)..token.end().min(range.end);
            bytes.extend(offsets.map(|offset| self.byte(&token, offset)));
        }
        bytes
    }

    fn byte(&self, token: &Token, offset: usize) -> Byte {
        let (stream, value) = (self.capture.stream(), self.capture.bytes()[offset]);
        let code = if let TokenKind::Text(set) = token.kind { set.code(stream.coding) } else { None };
        let character = code.unwrap_or(stream.coding.code).character(Position::low_bits(value));
        let own = Glyph::of(&character, self.settings.glyphs);
        let (glyph, class) = match token.kind {
            TokenKind::Text(set) if code.is_none() => {
                (set.graphic(value & 0x7F, stream.coding).map_or(Glyph::Empty, Glyph::graphic), "letter")
            }
            TokenKind::Control(_) if self.is_stray(offset) => (own, "outside"),
            TokenKind::Text(_) | TokenKind::Control(_) | TokenKind::Shift => (own, character.class.name()),
            TokenKind::Sequence(_) | TokenKind::Link(_) => (own, "sequence"),
            TokenKind::Check(check) if check.is_right() => (own, "check"),
            TokenKind::Data => (own, "check"),
            TokenKind::Check(_) | TokenKind::Unfinished(_) | TokenKind::ParityError => (own, "outside"),
            TokenKind::Utf8(symbol) if offset == token.offset && !symbol.is_control() => {
                (Glyph::Graphic(symbol), "outside")
            }
            TokenKind::Utf8(_) => (Glyph::Letters("…".into()), "outside"),
            TokenKind::EighthBit | TokenKind::Unused | TokenKind::OtherSet(_) => {
                (Glyph::Letters("?".into()), "outside")
            }
        };
        let role = match token.kind {
            TokenKind::Text(_) if code.is_none() => Some(Token { offset, length: 1, ..*token }.label(stream)),
            TokenKind::Text(_) | TokenKind::Control(_) | TokenKind::Shift => None,
            _ => Some(token.label(stream)),
        };
        Byte {
            offset,
            value,
            glyph,
            class,
            character,
            role,
            is_chosen: self.is_chosen(offset),
            is_occurrence: self.is_occurrence(offset),
            is_played: offset < self.played(),
        }
    }

    /// What the selection is or did, in a sentence.
    pub fn sentence(&self, step: Option<&Step>) -> String {
        let (stream, length) = (self.capture.stream(), self.capture.bytes().len());
        match (self.selected_bytes(), step) {
            (Some(bytes), _) if bytes.len() > 1 && step.is_none_or(|step| step.token.span() != bytes) => {
                let data = &stream.data[bytes.clone()];
                let (xor, sum) = (check::xor(data), check::sum(data));
                let (first, last) = (grouped(bytes.start), grouped(bytes.end - 1));
                format!(
                    "Offsets {first} to {last}: {}, XOR 0x{xor:02X}, sum modulo 256 0x{sum:02X} ({sum}).",
                    counted(bytes.len(), "byte")
                )
            }
            (_, Some(step)) => {
                let others: Vec<String> = self.strikes.iter().rev().map(|&offset| grouped(offset)).collect();
                let made = if others.len() > 1 {
                    format!(" The mark was made by offsets {}.", others.join(", "))
                } else {
                    String::new()
                };
                format!(
                    "Offset {}: {}{made}",
                    grouped(step.token.offset),
                    step.sentence(stream, self.capture.setup())
                )
            }
            (Some(_), None) => "Reading up to this byte…".into(),
            _ if self.absent == Some((self.settings.select, self.capture.revision())) => {
                format!("The stream has no byte 0x{:02X}.", self.settings.select.value())
            }
            _ if length == 0 => "No bytes yet. Type or paste above, or drop a file.".into(),
            _ => format!("{}. Choose one, or step through, to see what it does.", counted(length, "byte")),
        }
    }

    /// Why the chosen byte is not simply the character of its cell, if it is not.
    pub fn caveat(&self, step: Option<&Step>) -> Option<String> {
        let (token, stream) = (step?.token, self.capture.stream());
        let label = token.label(stream);
        match token.kind {
            TokenKind::Utf8(_) | TokenKind::EighthBit | TokenKind::ParityError => {
                Some(format!("Only the low seven bits show. You chose {label}."))
            }
            TokenKind::Check(_) | TokenKind::Data | TokenKind::OtherSet(_) => {
                Some(format!("Here it is not this character, but {label}."))
            }
            TokenKind::Sequence(_) if stream.data.get(self.focus()?) != Some(&control::ESC) => {
                Some(format!("Here the byte is part of {label}."))
            }
            _ => None,
        }
    }
}
