//! Characters and bytes outside the 7-bit code.

use super::{
    Detector, Remedy, Report, Severity, Subject,
    finding::Places,
    repair::{Repair, replacement},
};
use crate::{
    code::unicode_name,
    stream::{Kind, Source, Token},
    words::{agreeing, counted, grouped, listed},
};

/// Different characters named in the message.
const NAMED: usize = 4;

#[derive(Clone, Default)]
pub struct NonAscii {
    characters: Places,
    /// The first few different ones, each with its first offset.
    kinds: Vec<(char, usize)>,
    has_more_kinds: bool,
    lost: Places,
    bytes: Places,
    latin1_letters: usize,
}

impl Detector for NonAscii {
    fn see(&mut self, token: &Token, source: &Source) {
        match token.kind {
            Kind::Foreign(char::REPLACEMENT_CHARACTER) => self.lost.add(token.offset),
            Kind::Foreign(symbol) => {
                self.characters.add(token.offset);
                match self.kinds.iter().any(|kind| kind.0 == symbol) {
                    false if self.kinds.len() < NAMED => self.kinds.push((symbol, token.offset)),
                    known => self.has_more_kinds |= !known,
                }
            }
            Kind::EighthBit => {
                self.bytes.add(token.offset);
                let is_letter = |offset: usize| source.data.get(offset).is_some_and(u8::is_ascii_alphabetic);
                let in_word = is_letter(token.offset.wrapping_sub(1)) || is_letter(token.end());
                self.latin1_letters += usize::from(in_word && source.data[token.offset] >= 0xC0);
            }
            _ => {}
        }
    }

    fn report(&self, subject: &Subject, report: &mut Report) {
        let lost = counted(self.lost.count, "character");
        let message = format!(
            "Bytes were lost before this text was copied: U+FFFD stands for them in {lost}, {}. Capture again as hex or to a file.",
            self.lost.whereabouts()
        );
        report.add("lost", Severity::Problem, &self.lost, message, &[]);

        let mut names: Vec<String> = self
            .kinds
            .iter()
            .map(|&(symbol, offset)| format!("{} at offset {}", unicode_name(symbol), grouped(offset)))
            .collect();
        if self.has_more_kinds {
            names.push("others".into());
        }
        let (count, verb) =
            (counted(self.characters.count, "UTF-8 character"), agreeing(self.characters.count, "is", "are"));
        let code = subject.coding.code;
        let own = self.kinds.first().and_then(|kind| Some((kind.0, code.position_of(kind.0)?)));
        let own = own
            .map(|(symbol, position)| format!(" In {}, {symbol} is the one byte {position}.", code.title()))
            .unwrap_or_default();
        let message = format!("{count} {verb} not 7-bit: {}.{own}", listed(&names));
        let can_replace = self.kinds.iter().any(|kind| replacement(kind.0, code).is_some());
        let remedies = [Remedy::Repair(Repair::Replace(code))];
        report.add(
            "non-ascii",
            Severity::Problem,
            &self.characters,
            message,
            &remedies[..can_replace.into()],
        );

        let Some(&first) = self.bytes.offsets.first().filter(|_| !report.has("utf-16")) else { return };
        let (byte, verb) = (subject.bytes[first], agreeing(self.bytes.count, "has", "have"));
        let guess = match self.latin1_letters * 3 >= self.bytes.count * 2 {
            _ if report.has("parity") => "That may be parity.".into(),
            true => format!("This looks like Latin-1 text, in which 0x{byte:02X} is {}.", char::from(byte)),
            false => "That is not UTF-8 and fits no parity: it may be binary data, another code page, or the wrong baud rate.".into(),
        };
        let message = format!(
            "{} {verb} the eighth bit set, {}. {guess}",
            counted(self.bytes.count, "byte"),
            self.bytes.whereabouts()
        );
        report.add("non-ascii", Severity::Problem, &self.bytes, message, &[]);
    }
}
