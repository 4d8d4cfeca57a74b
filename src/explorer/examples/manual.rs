//! A manual page, overstruck as nroff would send it to a printer.

/// Braces mark what is bold, and brackets what is underlined.
const SOURCE: &str = include_str!("manual.txt");

pub fn page() -> String {
    let (mut text, mut open) = (String::new(), None);
    for symbol in SOURCE.chars() {
        match (symbol, open) {
            ('{' | '[', _) => open = Some(symbol),
            ('}' | ']', _) => open = None,
            ('\n', _) => text += "<CR><LF>\n",
            (' ', _) | (_, None) => text.push(symbol),
            (_, Some('{')) => text += &format!("{symbol}<BS>{symbol}"),
            _ => text += &format!("_<BS>{symbol}"),
        }
    }
    text
}
