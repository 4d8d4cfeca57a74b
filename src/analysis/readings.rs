//! The same bytes under every version, likeliest first.

use crate::{
    code::{Code, Position, VERSIONS, Version, is_letter},
    words::parts,
};

/// Bytes that the ranking looks at, and bytes that are shown.
const SCORED: usize = 4096;
const SHOWN: usize = 120;

/// One way that a text reads, and the versions in which it does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NationalReading {
    /// An excerpt of the text.
    pub text: String,
    /// The versions that give it, likeliest first.
    pub codes: Vec<Code>,
}

/// The text near `offset` under every version. Equal readings are merged, and the likeliest comes first.
///
/// The order is a guess from where letters fall in words: the bytes cannot prove it.
///
/// ```
/// assert_eq!(septet::readings(b"Gr|~e", 0)[0].text, "Größe");
/// ```
pub fn readings(bytes: &[u8], offset: usize) -> Vec<NationalReading> {
    let before = &bytes[..offset.min(bytes.len())];
    let start = before.len()
        - before.iter().rev().take(SHOWN / 3).take_while(|byte| !byte.is_ascii_control()).count();
    let sample = &bytes[start..bytes.len().min(start + SCORED)];
    let shown = &sample[..sample.len().min(SHOWN)];
    let mut ranked: Vec<(i32, Code)> = Vec::new();
    for version in VERSIONS {
        let score = score(sample, version);
        ranked.insert(
            ranked.iter().take_while(|other| other.0 >= score).count(),
            (score, Code::Version(version)),
        );
    }
    let mut readings: Vec<NationalReading> = Vec::new();
    for (_, code) in ranked {
        let text = text(shown, code);
        match readings.iter_mut().find(|reading| reading.text == text) {
            Some(reading) => reading.codes.push(code),
            None => readings.push(NationalReading { text, codes: vec![code] }),
        }
    }
    readings
}

/// The graphics of bytes in a code, with a space for each control.
pub(crate) fn text(bytes: &[u8], code: Code) -> String {
    let symbol = |&byte: &u8| match Position::new(byte) {
        _ if byte.is_ascii_control() => ' ',
        position => {
            position.and_then(|position| code.graphic(position)).unwrap_or(char::REPLACEMENT_CHARACTER)
        }
    };
    bytes.iter().map(symbol).collect()
}

fn score(sample: &[u8], version: &'static Version) -> i32 {
    let is_open = |byte: u8| Position::new(byte).is_some_and(Position::is_open);
    // A version with a word list was in everyday use, which breaks ties.
    let mut score = i32::from(!version.common_words.is_empty()) + i32::from(version.id == "us")
        - version.others.len().min(2) as i32;
    for word in sample.split(|&byte| !byte.is_ascii_alphabetic() && !is_open(byte)) {
        if parts(version.common_words, " ").any(|common| common.as_bytes() == word) {
            score += 6;
        }
        for (index, &byte) in word.iter().enumerate().filter(|&(_, &byte)| is_open(byte)) {
            let neighbours = [word.get(index.wrapping_sub(1)), word.get(index + 1)];
            score += fit(version.graphic(Position::low_bits(byte)), byte, neighbours);
        }
    }
    score
}

/// How well a character suits its neighbours in a word.
fn fit(symbol: Option<char>, byte: u8, neighbours: [Option<&u8>; 2]) -> i32 {
    const CONSONANTS: &str = "ßçÇñÑŠšŽžĐđĆćČč";
    let Some(symbol) = symbol else { return -8 };
    let letters = neighbours.iter().flatten().filter(|byte| byte.is_ascii_alphabetic()).count();
    let vowels = neighbours.iter().flatten().filter(|byte| b"aeiouAEIOU".contains(byte)).count() as i32;
    let is_small = matches!(symbol, 'ß'..='ÿ' | 'š' | 'ž' | 'đ' | 'ć' | 'č');
    let follows_small = neighbours[0].is_some_and(u8::is_ascii_lowercase);
    match (is_letter(symbol), letters) {
        (false, 2) => -4,
        (false, _) => 2 * i32::from(symbol == char::from(byte)),
        (true, 0) if neighbours == [None; 2] => 0,
        _ if follows_small && !is_small => -2,
        _ if CONSONANTS.contains(symbol) => 2 + 2 * vowels.min(1),
        _ => 6 - 3 * vowels,
    }
}
