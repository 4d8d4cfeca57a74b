//! Carries an edit from a text box, which turns CR and CR LF into LF, to the text that has them.

/// The text as a text box holds it.
pub fn as_shown(text: &str) -> String {
    text.replace("\r\n", "\n").replace("\r", "\n")
}

/// `text` after the edit that left its box showing `shown`, with `tail` bytes after the caret.
///
/// If the edit was a paste, `pasted` is the clipboard's text, which goes in with its own line ends.
pub fn edited(text: &str, shown: &str, tail: usize, pasted: Option<&str>) -> String {
    let before = as_shown(text);
    let common = |pairs: &mut dyn Iterator<Item = (char, char)>, most: usize| {
        let mut length = 0;
        while let Some((symbol, _)) = pairs.next().filter(|(a, b)| a == b && length + a.len_utf8() <= most) {
            length += symbol.len_utf8();
        }
        length
    };
    let suffix = common(&mut before.chars().rev().zip(shown.chars().rev()), tail);
    let (old, new) = (&before[..before.len() - suffix], &shown[..shown.len() - suffix]);
    let paste = pasted.and_then(|pasted| Some((new.strip_suffix(as_shown(pasted).as_str())?, pasted)));
    let (typed, pasted) = paste.unwrap_or((new, ""));
    let prefix = common(&mut old.chars().zip(typed.chars()), usize::MAX);
    [&text[..true_offset(text, prefix)], &typed[prefix..], pasted, &text[true_offset(text, old.len())..]]
        .concat()
}

/// The offset in `text` of an offset in its shown form.
pub fn true_offset(text: &str, shown: usize) -> usize {
    let bytes = text.as_bytes();
    (0..shown).fold(0, |offset, _| {
        (offset + if bytes[offset..].starts_with(b"\r\n") { 2 } else { 1 }).min(bytes.len())
    })
}
