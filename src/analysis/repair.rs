//! Remedies that change the bytes.

use crate::{
    Error,
    code::{Code, control::*},
    notation::saved::Saved,
    stream::Parity,
    words::Named,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repair {
    /// Gives every byte this parity bit. No parity strips it.
    SetParity(Parity),
    /// Takes the file as the text it seems to be saved as.
    Unsave(Saved),
    /// Takes each character as the byte that Windows-1252 shows so.
    Ungarble,
    /// Puts the code's own characters in place of the UTF-8 ones that it has, or has look-alikes for.
    Replace(Code),
    /// Ends every line with CR LF, or with LF.
    EndLines { with_cr: bool },
    /// Removes every byte with this value.
    Remove(u8),
}

impl Repair {
    pub fn label(self) -> String {
        match self {
            Self::SetParity(Parity::None) => "Strip the parity bit".into(),
            Self::SetParity(parity) => format!("Add {}", parity.label()),
            Self::Unsave(saved) => format!("Read as {}", saved.description()),
            Self::Ungarble => "Recover the bytes".into(),
            Self::Replace(_) => "Replace with 7-bit characters".into(),
            Self::EndLines { with_cr } => format!("Make all {}", if with_cr { "CR LF" } else { "LF" }),
            Self::Remove(byte) => format!("Remove {}", acronym(byte)),
        }
    }

    /// The repaired bytes. `parity` is the one in force, which bytes that are put in must have.
    pub fn apply(self, bytes: &[u8], parity: Parity) -> Result<Vec<u8>, Error> {
        let mut repaired = Vec::with_capacity(bytes.len());
        let (cr, lf) = (parity.apply(CR), parity.apply(LF));
        match self {
            Self::Unsave(saved) => return saved.read(bytes),
            Self::SetParity(parity) => repaired.extend(bytes.iter().map(|&byte| parity.apply(byte))),
            Self::Remove(unwanted) => {
                repaired.extend(bytes.iter().filter(|&&byte| byte != parity.apply(unwanted)))
            }
            Self::Ungarble => {
                rewrite(bytes, &mut repaired, &|symbol| windows_1252(symbol).map(|byte| vec![byte]))
            }
            Self::Replace(code) => rewrite(bytes, &mut repaired, &|symbol| replacement(symbol, code)),
            Self::EndLines { with_cr } => {
                let mut rest = bytes;
                while let Some(&byte) = rest.first() {
                    let returns = rest.iter().take_while(|&&next| next == cr).count();
                    let feeds = usize::from(rest.get(returns) == Some(&lf));
                    // CR CR LF is one line end, but CR CR alone is two.
                    let ends = if feeds > 0 { 1 } else { returns };
                    match ends {
                        0 => repaired.push(byte),
                        _ => (0..ends)
                            .for_each(|_| repaired.extend_from_slice(&[cr, lf][usize::from(!with_cr)..])),
                    }
                    rest = &rest[(returns + feeds).max(1)..];
                }
            }
        }
        Ok(repaired)
    }
}

/// Replaces the UTF-8 characters beyond ASCII for which `replace` has bytes, and keeps everything else.
fn rewrite(bytes: &[u8], repaired: &mut Vec<u8>, replace: &dyn Fn(char) -> Option<Vec<u8>>) {
    for chunk in bytes.utf8_chunks() {
        for symbol in chunk.valid().chars() {
            match Some(symbol).filter(|symbol| !symbol.is_ascii()).and_then(replace) {
                Some(bytes) => repaired.extend_from_slice(&bytes),
                None => repaired.extend_from_slice(symbol.encode_utf8(&mut [0; 4]).as_bytes()),
            }
        }
        repaired.extend_from_slice(chunk.invalid());
    }
}

/// The byte that Latin-1 or Windows-1252 shows as this character.
pub fn windows_1252(symbol: char) -> Option<u8> {
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";
    u8::try_from(symbol)
        .ok()
        .or_else(|| FROM_0X80.chars().position(|shown| shown == symbol).map(|index| 0x80 + index as u8))
}

/// The bytes for a character in a code, or for the plain characters that it usually stands in for.
pub fn replacement(symbol: char, code: Code) -> Option<Vec<u8>> {
    if let Some(position) = code.position_of(symbol) {
        return Some(vec![position.value()]);
    }
    let plain = match symbol {
        '‘' | '’' | '‚' => "'",
        '“' | '”' | '„' => "\"",
        '‐' | '‑' | '–' | '−' => "-",
        '—' => "--",
        '…' => "...",
        '\u{A0}' | '\u{2009}' | '\u{202F}' => " ",
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}' => "",
        _ => return None,
    };
    Some(plain.into())
}
