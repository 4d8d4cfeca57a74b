//! The whole state as a URL fragment, and as a snippet to embed. docs/interface.md gives the format.

use super::{
    Explorer, Subject,
    export::escaped,
    settings::{self, SettingName, Settings},
};
use crate::{
    Named, digits,
    error::quoted,
    limits,
    notation::{self, Format},
    words::{counted, grouped},
};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const VERSION: &str = "1";

/// A full stop is escaped too: at the end of a link, mail and chat programs cut it off.
const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'/').remove(b':');

type Pairs = Vec<(String, String)>;

fn fragment(pairs: &Pairs) -> String {
    let mut fragment = format!("v={VERSION}");
    for (name, value) in pairs {
        if name == "input" {
            fragment += &format!("&length={}", value.len());
        }
        fragment.extend(["&", name.as_str(), "="]);
        fragment.extend(utf8_percent_encode(value, RESERVED));
    }
    fragment
}

impl Explorer {
    /// The settings that restore this state, and whether they had to leave the stream out.
    ///
    /// Text that stands for only a window, or (for HTML) holds controls gives way to the bytes.
    fn shared(&self, for_html: bool) -> (Pairs, bool) {
        let mut settings = self.settings.clone();
        settings.open -= settings::Drawer::Share;
        let changes = settings.differences(&Settings::default());
        let mut pairs: Pairs =
            changes.iter().map(|setting| (setting.name().to_string(), setting.to_string())).collect();
        let (text, bytes) = (&self.settings.input, self.capture.bytes());
        let has_controls = for_html && text.chars().any(|symbol| symbol.is_control() && symbol != '\n');
        if self.settings.format.is_some() && !pairs.iter().any(|pair| pair.0 == "input") {
            pairs.push(("input".into(), text.clone()));
        }
        if self.input.window.is_none() && !has_controls && fragment(&pairs).len() <= limits::LINK {
            return (pairs, false);
        }
        pairs.retain(|pair| !matches!(pair.0.as_str(), "format" | "input"));
        for format in [Format::Names, Format::Base64].into_iter().filter(|_| bytes.len() <= limits::LINK) {
            let mut whole = pairs.clone();
            whole.extend([
                ("format".into(), format.name().into()),
                ("input".into(), notation::write(bytes, format).unwrap_or_default()),
            ]);
            if fragment(&whole).len() <= limits::LINK {
                return (whole, false);
            }
        }
        pairs.retain(|pair| !matches!(pair.0.as_str(), "at" | "range"));
        pairs.push(("input".into(), String::new()));
        (pairs, true)
    }

    /// The fragment for this state, without its `#`.
    pub fn link(&self) -> String {
        match self.shared(false) {
            (pairs, false) => fragment(&pairs),
            (pairs, true) => format!("{}&omitted={}", fragment(&pairs), self.capture.bytes().len()),
        }
    }

    /// Why the link and the snippet lack the stream, if they do.
    pub fn link_warning(&self) -> Option<String> {
        self.shared(false).1.then(|| {
            let (size, most) = (counted(self.capture.bytes().len(), "byte"), grouped(limits::LINK));
            format!("The stream of {size} is too long for a link of {most} characters, so only the settings are shared. Send the file beside it.")
        })
    }

    /// The script and the tag that embed this state in a page.
    pub fn snippet(&self, loader: &str) -> String {
        let mut tag = String::new();
        for (name, value) in self.shared(true).0 {
            tag += &format!(" {name}=\"{}\"", escaped(&value));
        }
        format!(
            "<script type=\"module\" src=\"{}\"></script>\n<septet-explorer{tag}></septet-explorer>",
            escaped(loader)
        )
    }

    /// Restores what it can from a fragment, and complains of the rest.
    pub(super) fn open_link(&mut self, fragment: &str) {
        let (mut values, mut faults) = (Vec::new(), Vec::new());
        let (mut length, fragment) = (None, fragment.strip_prefix('#').unwrap_or(fragment));
        let is_base64 =
            fragment.split('&').filter(|pair| !pair.is_empty()).any(|pair| pair == "format=base64");
        for pair in fragment.split('&').filter(|pair| !pair.is_empty()) {
            let (name, raw) = pair.split_once('=').unwrap_or((pair, ""));
            // Forms write a space as +, but a lone + or one in base64 can only be itself.
            let spaced = if name == "select" || (name == "input" && is_base64) {
                raw.into()
            } else {
                raw.replace('+', " ")
            };
            let value = percent_decode_str(&spaced).decode_utf8_lossy().into_owned();
            let is_cut = raw.bytes().rev().take(2).any(|byte| byte == b'%') && raw.len() > 1;
            if is_cut || percent_decode_str(raw).decode_utf8().is_err() {
                faults.push(format!("Part of {} is damaged.", quoted(name)));
            }
            match (name, SettingName::named(name)) {
                ("v", _) if value == VERSION => {}
                ("v", _) => faults
                    .push(format!("It is in format {}, and this release knows {VERSION}.", quoted(&value))),
                ("length", _) => length = digits::parse::<usize>(&value, 10),
                ("omitted", _) => {
                    let size = counted(digits::parse(&value, 10).unwrap_or(0), "byte");
                    faults.push(format!("Its stream of {size} was too long for a link and is not in it."));
                }
                (_, Ok(_)) => values.push((name, value)),
                (_, Err(error)) => faults.push(error.to_string()),
            }
        }
        let found = values.iter().rfind(|value| value.0 == "input").map_or(0, |input| input.1.len());
        if let Some(length) = length.filter(|&length| length != found) {
            faults.push(format!(
                "Its input should have {} but has {}: it was cut or changed.",
                counted(length, "character"),
                grouped(found)
            ));
        }
        self.restore(&values.iter().map(|(name, value)| (*name, value.as_str())).collect::<Vec<_>>());
        if !faults.is_empty() {
            faults.truncate(5);
            self.complain(
                Subject::Link,
                format!("This link could not be restored in full. {}", faults.join(" ")),
            );
        }
    }
}
