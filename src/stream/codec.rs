//! Bytes to Unicode text and back.

use super::{Coding, Kind, Parity, Source, Syntax, Tokenizer, parity::Evidence, sequence::Sequence};
use crate::{
    Error, ErrorKind,
    code::{Code, Position, VERSIONS, compose, control::BS, unicode_name},
    words::{Named, listed},
};

/// What to do with a byte or character that the code lacks. By default it is an error.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Fallback {
    /// Encode a letter as two characters with BS between them (ISO 646 clause 5), where that makes it.
    pub compose: bool,
    /// Put U+FFFD in decoded text and `?` in encoded bytes.
    pub lossy: bool,
}

/// The Unicode text of bytes. Designations and shifts are carried out; other controls are kept.
///
/// A parity is assumed only on strong evidence, since the result cannot say that it was.
///
/// # Errors
/// At the first byte that has no character or fails the parity, unless `fallback` is lossy.
///
/// ```
/// let german = "de".parse::<septet::Code>()?.into();
/// assert_eq!(septet::decode(b"Gr|~e", &german, Default::default())?, "Größe");
/// # Ok::<(), septet::Error>(())
/// ```
pub fn decode(bytes: &[u8], coding: &Coding, fallback: Fallback) -> Result<String, Error> {
    let evidence = if coding.parity.is_none() { Evidence::of(bytes) } else { None };
    let syntax = &Syntax::new(coding, evidence.filter(Evidence::is_strong));
    let source = Source { data: &syntax.checked(bytes), syntax };
    let mut tokenizer = Tokenizer::default();
    let mut text = String::with_capacity(bytes.len());
    while let Some(token) = tokenizer.next(source, usize::MAX) {
        for (&byte, offset) in source.data[token.span()].iter().zip(token.span()) {
            let symbol = match token.kind {
                Kind::Text(set) => set.graphic(byte, syntax),
                Kind::Shift | Kind::Sequence(Sequence::Extension) => break,
                Kind::Unheld(_) if offset > token.offset => break,
                Kind::Unused | Kind::Unheld(_) => None,
                _ => Position::new(byte).and_then(|position| syntax.code.unicode(position)),
            };
            if symbol.is_none() && !fallback.lossy {
                let kind =
                    if token.kind == Kind::ParityError { ErrorKind::Parity } else { ErrorKind::NotInCode };
                let mut message = format!(
                    "At offset {offset}, {} cannot decode {}.",
                    syntax.code.title(),
                    token.label(source)
                );
                if let Some(weak) = evidence.filter(|evidence| !evidence.is_strong()) {
                    message +=
                        &format!(" The bytes fit {}: set it if that is what they are.", weak.parity.label());
                }
                return Err(Error::at(kind, offset..token.end(), message));
            }
            text.push(symbol.unwrap_or(char::REPLACEMENT_CHARACTER));
        }
    }
    Ok(text)
}

/// The bytes for Unicode text, NFC or NFD, with the parity bit if one is set.
///
/// # Errors
/// At the first character that the code lacks and `fallback` does not cover. The message names the
/// versions that have it.
///
/// ```
/// use septet::{Coding, Fallback, encode};
///
/// let compose = Fallback { compose: true, ..Default::default() };
/// assert_eq!(encode("café", &Coding::default(), compose)?, b"cafe\x08'");
/// assert_eq!(encode("café", &Coding::default(), Fallback::default()).unwrap_err().span(), Some(3..5));
/// # Ok::<(), septet::Error>(())
/// ```
pub fn encode(text: &str, coding: &Coding, fallback: Fallback) -> Result<Vec<u8>, Error> {
    let repertoire = Repertoire::of(coding.code);
    let mut bytes = Vec::with_capacity(text.len());
    let mut symbols = text.char_indices().peekable();
    while let Some((offset, mut symbol)) = symbols.next() {
        if let Some(accented) =
            symbols.peek().filter(|next| !next.1.is_ascii()).and_then(|next| compose::combine(symbol, next.1))
        {
            symbol = accented;
            symbols.next();
        }
        if let Some(byte) = repertoire.byte(symbol) {
            bytes.push(byte);
        } else if let Some(strikes) = fallback.compose.then(|| repertoire.strikes(symbol)).flatten() {
            bytes.extend(strikes);
        } else if fallback.lossy {
            bytes.push(b'?');
        } else {
            let end = symbols.peek().map_or(text.len(), |next| next.0);
            return Err(Error::in_text(ErrorKind::NotInCode, text, offset..end, &repertoire.lack(symbol)));
        }
    }
    if let Some(parity) = coding.parity.filter(|&parity| parity != Parity::None) {
        bytes.iter_mut().for_each(|byte| *byte = parity.apply(*byte));
    }
    Ok(bytes)
}

struct Repertoire {
    code: Code,
    characters: [Option<char>; 128],
}

impl Repertoire {
    fn of(code: Code) -> Self {
        Self { code, characters: std::array::from_fn(|value| code.unicode(Position::low_bits(value as u8))) }
    }

    fn byte(&self, symbol: char) -> Option<u8> {
        if self.characters.get(symbol as usize) == Some(&Some(symbol)) && !self.code.is_1963() {
            return Some(symbol as u8);
        }
        self.characters.iter().rposition(|&own| own == Some(symbol)).map(|value| value as u8)
    }

    fn strikes(&self, symbol: char) -> Option<[u8; 3]> {
        let (base, marks) = compose::strikes(symbol).filter(|_| !self.code.is_1963())?;
        Some([self.byte(base)?, BS, marks.chars().find_map(|mark| self.byte(mark))?])
    }

    /// Why a character cannot be encoded, and what could be done.
    fn lack(&self, symbol: char) -> String {
        const MOST_LISTED: usize = 8;
        let name = match Position::new(symbol as u8).filter(|_| symbol.is_ascii()) {
            Some(position) => Code::default().character(position).name(),
            None => unicode_name(symbol),
        };
        let holders = VERSIONS.iter().filter(|version| Code::Version(version).position_of(symbol).is_some());
        let mut holders: Vec<String> =
            holders.map(|version| format!("{} ({})", version.title, version.id)).collect();
        if holders.len() > MOST_LISTED {
            let others = holders.len() - MOST_LISTED;
            holders.truncate(MOST_LISTED);
            holders.push(format!("{others} more"));
        }
        let holders = if holders.is_empty() {
            "No version has it".into()
        } else {
            format!("It is in {}", listed(&holders))
        };
        let advice = if self.strikes(symbol).is_some() { " It can also be composed with BS." } else { "" };
        format!("({name}) is not in {}, {}. {holders}.{advice}", self.code.title(), self.code.standard())
    }
}
