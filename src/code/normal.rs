//! Unicode's canonical forms (UAX 15).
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
}

#[cfg(all(feature = "web", target_arch = "wasm32"))]
mod forms {
    use js_sys::JsString;

    pub fn composed(text: &str) -> String {
        JsString::from(text).normalize("NFC").into()
    }

    pub fn decomposed(text: &str) -> String {
        JsString::from(text).normalize("NFD").into()
    }
}

pub fn nfc(text: &str) -> String {
    if text.is_ascii() { text.into() } else { forms::composed(text) }
}

pub fn nfd(text: &str) -> String {
    if text.is_ascii() { text.into() } else { forms::decomposed(text) }
}
