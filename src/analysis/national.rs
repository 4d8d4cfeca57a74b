//! Text that was probably written in a national version: brackets and bars in the middle of words.

use super::{Detector, Remedy, Report, Severity, Subject, finding::Places, readings::readings};
use crate::{
    stream::{Kind, Set, Source, Token},
    words::counted,
};

const LONGEST_WORD: usize = 40;

#[derive(Clone, Default)]
pub struct National {
    /// The starts of words that look national.
    words: Places,
    /// Uses of the same marks, and other signs, that look like source code or data.
    against: usize,
    seen_to: usize,
}

/// The seven positions that most versions give to letters.
fn is_mark(byte: u8) -> bool {
    matches!(byte, b'['..=b']' | b'{'..=b'~')
}

fn is_in_word(byte: &&u8) -> bool {
    byte.is_ascii_alphabetic() || is_mark(**byte)
}

fn is_vowel(byte: &u8) -> bool {
    b"aeiouAEIOU".contains(byte)
}

/// `Some(true)` for a word that looks national, `Some(false)` for one that looks like code.
fn judge(before: Option<&u8>, word: &[u8], after: &[u8]) -> Option<bool> {
    let holds = |byte| word.contains(&byte);
    let is_delimited = matches!(before, None | Some(..=b' ' | b'(' | b'"' | b'\'' | b'-' | b'/'))
        && matches!(
            after,
            [] | [..=b' ' | b',' | b'!' | b'?' | b')' | b'"' | b'\'' | b'-' | b'/', ..]
                | [b'.' | b':']
                | [b'.' | b':', ..=b' ', ..]
        );
    // Columns 4 and 5 are capitals in a version too, and columns 6 and 7 small letters.
    let is_small = word[1..].iter().all(|&byte| byte >= b'a');
    let is_bracketed =
        (holds(b'[') && word.ends_with(b"]")) || (word.starts_with(b"{") && word.ends_with(b"}"));
    let letters = word.iter().filter(|byte| byte.is_ascii_alphabetic()).count();
    if !is_delimited || !is_small || is_bracketed || letters == 0 {
        return Some(false);
    }
    let inner = (1..word.len() - 1).find(|&index| is_mark(word[index]))?;
    // Apart from ß they stand for vowels, and another vowel beside one is rare.
    let is_beside_vowel = word[inner] != b'~'
        && (is_vowel(&word[inner - 1]) || (is_vowel(&word[inner + 1]) && word[inner + 1] != b'u'));
    // A bar between two whole syllables is as likely a pipe or an alternative.
    let may_be_pipe = word[inner] == b'|' && word[..inner].iter().any(is_vowel);
    if is_beside_vowel { Some(false) } else { (!may_be_pipe).then_some(true) }
}

impl Detector for National {
    fn see(&mut self, token: &Token, source: &Source) {
        let (Kind::Text(Set::Initial), data) = (token.kind, source.data) else { return };
        for offset in token.span() {
            let byte = data[offset];
            self.against += usize::from(byte == b';' && matches!(data.get(offset + 1), Some(b'\n' | b'\r')));
            if offset < self.seen_to || !is_mark(byte) {
                continue;
            }
            let start =
                offset - data[..offset].iter().rev().take(LONGEST_WORD).take_while(is_in_word).count();
            self.seen_to = offset + data[offset..].iter().take(LONGEST_WORD).take_while(is_in_word).count();
            match judge(data.get(start.wrapping_sub(1)), &data[start..self.seen_to], &data[self.seen_to..]) {
                Some(true) => self.words.add(start),
                Some(false) => self.against += 1,
                None => {}
            }
        }
    }

    fn report(&self, subject: &Subject, report: &mut Report) {
        let Some(&first) = self.words.offsets.first() else { return };
        if self.words.count <= self.against || !subject.source.syntax.is_ascii {
            return;
        }
        let data = &subject.source.data[first..];
        let word = &data[..data.iter().take(LONGEST_WORD).take_while(is_in_word).count()];
        let Some(best) = readings(subject.source.data, first)
            .into_iter()
            .find_map(|reading| reading.codes.first().copied())
        else {
            return;
        };
        let as_read = |code| super::readings::text(word, code);
        let message = format!(
            "{} may be in a national version: “{}” would be “{}” in {}. The bytes alone cannot prove which.",
            counted(self.words.count, "word"),
            as_read(subject.coding.code),
            as_read(best),
            best.title(),
        );
        report.add(
            "national",
            Severity::Notice,
            &self.words,
            message,
            &[Remedy::UseCode(best), Remedy::ShowReadings],
        );
    }
}
