//! Unicode's canonical forms (UAX 15), and its combining marks.
//!
//! JavaScript has them built in, so a page asks it, and does not download the same tables again.

#[cfg(not(all(feature = "web", target_arch = "wasm32")))]
mod forms {
    use unicode_normalization::UnicodeNormalization;

    pub fn composed(text: &str) -> String {
        text.nfc().collect()
    }

    pub fn decomposed(text: &str) -> String {
        text.nfd().collect()
    }

    pub use unicode_normalization::char::is_combining_mark;
}

#[cfg(all(feature = "web", target_arch = "wasm32"))]
mod forms {
    use js_sys::{JsString, RegExp};

    pub fn composed(text: &str) -> String {
        JsString::from(text).normalize("NFC").into()
    }

    pub fn decomposed(text: &str) -> String {
        JsString::from(text).normalize("NFD").into()
    }

    pub fn is_combining_mark(symbol: char) -> bool {
        thread_local!(static MARK: RegExp = RegExp::new(r"\p{M}", "u"));
        MARK.with(|mark| mark.test(symbol.encode_utf8(&mut [0; 4])))
    }
}

/// No character before this one combines with another.
const FIRST_MARK: char = '\u{300}';

pub fn nfc(text: &str) -> String {
    if text.is_ascii() { text.into() } else { forms::composed(text) }
}

pub fn nfd(text: &str) -> String {
    if text.is_ascii() { text.into() } else { forms::decomposed(text) }
}

/// The one character that two make together, if they do.
pub fn compose(base: char, mark: char) -> Option<char> {
    (mark >= FIRST_MARK).then(|| nfc(&String::from_iter([base, mark])).parse().ok())?
}

pub fn is_combining_mark(symbol: char) -> bool {
    symbol >= FIRST_MARK && forms::is_combining_mark(symbol)
}
