//! Every setting, defined once for attributes, links and the options of functions.

use super::examples;
use crate::{
    Error, ErrorKind,
    code::{Code, Position, Returns, control, lens::Lens, lookup, symbol::Glyphs},
    device::{Setup, Stops, size},
    error::quoted,
    notation::Format,
    stream::{Coding, Fallback},
    words::{Named, named_enum, number, parts},
};

named_enum! {
    pub enum Panel {
        Table = ("table", "Code table"),
        Character = ("character", "Character"),
        Stream = ("stream", "Stream"),
        Device = ("device", "Device"),
    }
}

named_enum! {
    /// A part of the page that is folded away until it is asked for.
    pub enum Drawer {
        Table = ("table", "Table options"),
        History = ("history", "History and signal"),
        Stream = ("stream", "Stream options"),
        Findings = ("findings", "All findings"),
        Structure = ("structure", "Structure"),
        Readings = ("readings", "Countries"),
        Device = ("device", "Device options"),
        Convert = ("convert", "Convert text"),
        Designer = ("designer", "Design a version"),
        Share = ("share", "Share"),
    }
}

named_enum! {
    pub enum Layout {
        Standard = ("8x16", "8 × 16, as printed"),
        Long = ("4x32", "4 × 32"),
        List = ("list", "List"),
    }
}

named_enum! {
    pub enum Theme {
        Auto = ("auto", "Automatic"),
        Light = ("light", "Light"),
        Dark = ("dark", "Dark"),
    }
}

impl Drawer {
    /// These share one place on the page.
    pub const TOOLS: [Self; 3] = [Self::Convert, Self::Designer, Self::Share];
}

/// A set of the values of one named enum.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Flags(u32);

type Names = &'static [(&'static str, &'static str)];

impl Flags {
    pub fn has(self, value: impl Named) -> bool {
        self.0 & 1 << value.index() != 0
    }

    pub fn set(&mut self, value: impl Named, on: bool) {
        self.0 = self.0 & !(1 << value.index()) | u32::from(on) << value.index();
    }

    fn parse(text: &str, names: Names) -> Option<Self> {
        let bit = |word: &str| names.iter().position(|name| name.0.eq_ignore_ascii_case(word));
        parts(text, " ,\n\t").try_fold(Self(0), |flags, word| Some(Self(flags.0 | 1 << bit(word)?)))
    }

    fn text(self, names: Names) -> String {
        let held = names.iter().enumerate().filter(|(index, _)| self.0 & 1 << index != 0);
        held.map(|(_, name)| name.0.into()).collect::<Vec<String>>().join(" ")
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    pub coding: Coding,
    pub setup: Setup,
    pub fallback: Fallback,
    pub compare: Option<Code>,
    pub select: Position,
    pub panels: Flags,
    pub glyphs: Glyphs,
    pub theme: Theme,
    pub layout: Layout,
    pub lens: Option<Lens>,
    pub open: Flags,
    /// Characters a second; `None` is the device's own.
    pub speed: Option<u16>,
    /// The bytes played so far; `None` is all of them.
    pub at: Option<usize>,
    /// The offsets at which the selection of bytes began and ends.
    pub range: Option<(usize, usize)>,
    /// The two strings of the sorting lens.
    pub sort: [String; 2],
    /// The text in the converter.
    pub convert: String,
    pub format: Option<Format>,
    pub input: String,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            coding: Coding::default(),
            setup: Setup::default(),
            fallback: Fallback::default(),
            compare: None,
            select: Position::low_bits(control::BS),
            panels: Flags(0b1111),
            glyphs: Glyphs::default(),
            theme: Theme::Auto,
            layout: Layout::Standard,
            lens: None,
            open: Flags::default(),
            speed: None,
            at: None,
            range: None,
            sort: ["JOHNSON".into(), "JOHNS, A".into()],
            convert: String::new(),
            format: None,
            input: examples::WELCOME.into(),
        }
    }
}

pub struct Setting {
    pub name: &'static str,
    /// What it takes, in words, before any `choices`.
    takes: &'static str,
    choices: Names,
    parse: fn(&mut Settings, &str) -> Option<()>,
    print: fn(&Settings) -> String,
}

/// Defines a setting by its place in [`Settings`], and how that is parsed and printed.
macro_rules! setting {
    ($name:literal, $($field:tt).+, $takes:expr, $choices:expr, $parse:expr, $print:expr) => {
        Setting {
            name: $name,
            takes: $takes,
            choices: $choices,
            parse: |settings, text| $parse(text).map(|value| settings.$($field).+ = value),
            print: |settings| $print(&settings.$($field).+),
        }
    };
    ($name:literal, $($field:tt).+, one of $type:ty) => {
        setting!($name, $($field).+, "", <$type>::NAMES, <$type>::named, |value: &$type| value.name().into())
    };
    ($name:literal, $($field:tt).+, $absent:literal or one of $type:ty) => {
        setting!(
            $name, $($field).+, $absent, <$type>::NAMES,
            |text| optional(text, $absent, <$type>::named(text)),
            |value: &Option<$type>| value.map_or($absent, Named::name).into()
        )
    };
    ($name:literal, $($field:tt).+, $absent:literal or a size) => {
        setting!(
            $name, $($field).+, concat!($absent, " or a number from 1 to 10000"), &[],
            |text| optional(text, $absent, size(text)),
            |value: &Option<u16>| value.map_or($absent.into(), |size| format!("{size}"))
        )
    };
    ($name:literal, $($field:tt).+, a switch) => {
        setting!($name, $($field).+, "on or off", &[], switch, |&on: &bool| if on { "on" } else { "off" }.into())
    };
}

const CODES: &str = "an edition such as ascii-1968, or a version’s IANA name such as DIN_66003";
const STOPS: &str = "an interval such as 8, or rising positions such as 9,17,40";

/// In the order in which they are applied: `select` is looked up in `code`. `input` is last in a link.
#[rustfmt::skip]
pub static ALL: &[Setting] = &[
    setting!("code", coding.code, CODES, &[], code, Code::id),
    setting!("compare", compare, CODES, &[], |text| optional(text, "none", code(text)), |code: &Option<Code>| code.map_or("none".into(), |code| code.id())),
    Setting {
        name: "select", takes: "a character, its name or its value, such as ESC, 1/11 or 0x1B", choices: &[],
        parse: |settings, text| lookup(text, settings.coding.code).first().map(|found| settings.select = found.position),
        print: |settings| settings.select.to_string(),
    },
    setting!("panels", panels, "any of", Panel::NAMES, |text| Flags::parse(text, Panel::NAMES).filter(|flags| flags.0 != 0), |flags: &Flags| flags.text(Panel::NAMES)),
    setting!("glyphs", glyphs, one of Glyphs),
    setting!("theme", theme, one of Theme),
    setting!("layout", layout, one of Layout),
    setting!("lens", lens, "none" or one of Lens),
    setting!("open", open, "any of", Drawer::NAMES, |text| Flags::parse(text, Drawer::NAMES), |flags: &Flags| flags.text(Drawer::NAMES)),
    setting!("parity", coding.parity, "auto" or one of crate::Parity),
    setting!("escapes", coding.escapes, a switch),
    setting!("device", setup.device, one of crate::Device),
    setting!("newline", setup.newline, one of crate::NewLine),
    setting!("returns", setup.returns, "any of lf, vt and ff", &[], Returns::parse, |returns: &Returns| returns.list(" ")),
    setting!("columns", setup.columns, "auto" or a size),
    setting!("lines", setup.lines, "none" or a size),
    setting!("tabs", setup.tabs, STOPS, &[], Stops::parse, Stops::text),
    setting!("vtabs", setup.vertical_tabs, STOPS, &[], Stops::parse, Stops::text),
    setting!("symbols", setup.show_controls, a switch),
    setting!("speed", speed, "auto" or a size),
    setting!("at", at, "end or a number of bytes", &[], |text| optional(text, "end", offset(text)), |at: &Option<usize>| at.map_or("end".into(), |at| format!("{at}"))),
    setting!("range", range, "an offset, or two such as 4-9", &[], |text| optional(text, "none", range(text)), range_text),
    setting!("compose", fallback.compose, a switch),
    setting!("lossy", fallback.lossy, a switch),
    Setting { name: "first", takes: "", choices: &[], parse: |settings, text| any(text).map(|text| settings.sort[0] = text), print: |settings| settings.sort[0].clone() },
    Setting { name: "second", takes: "", choices: &[], parse: |settings, text| any(text).map(|text| settings.sort[1] = text), print: |settings| settings.sort[1].clone() },
    setting!("convert", convert, "", &[], any, String::clone),
    setting!("format", format, "auto" or one of Format),
    setting!("input", input, "", &[], any, String::clone),
];

fn optional<T>(text: &str, absent: &str, value: Option<T>) -> Option<Option<T>> {
    if text.is_empty() || text.eq_ignore_ascii_case(absent) { Some(None) } else { value.map(Some) }
}

fn any(text: &str) -> Option<String> {
    Some(text.into())
}

fn code(text: &str) -> Option<Code> {
    text.trim_ascii().parse().ok()
}

fn switch(text: &str) -> Option<bool> {
    match text {
        "on" | "true" | "" => Some(true),
        "off" | "false" => Some(false),
        _ => None,
    }
}

fn offset(text: &str) -> Option<usize> {
    text.strip_prefix("0x").map_or(number(text, 10), |hex| number(hex, 16)).map(|value| value as usize)
}

fn range(text: &str) -> Option<(usize, usize)> {
    let (anchor, focus) = text.split_once('-').unwrap_or((text, text));
    Some((offset(anchor.trim_ascii())?, offset(focus.trim_ascii())?))
}

fn range_text(range: &Option<(usize, usize)>) -> String {
    match *range {
        Some((anchor, focus)) if anchor == focus => format!("{anchor}"),
        Some((anchor, focus)) => format!("{anchor}-{focus}"),
        None => "none".into(),
    }
}

/// The definition of the setting with this name.
pub fn find(name: &str) -> Result<&'static Setting, Error> {
    let setting = ALL.iter().find(|setting| setting.name == name);
    setting.ok_or_else(|| Error::new(ErrorKind::Setting, format!("There is no setting {}.", quoted(name))))
}

impl Settings {
    /// Sets one by name; `None` restores its default. After an error it is as it was.
    pub fn set(&mut self, name: &str, value: Option<&str>) -> Result<(), Error> {
        let setting = find(name)?;
        let default = (setting.print)(&Self::default());
        let value = value.unwrap_or(&default);
        (setting.parse)(self, value).ok_or_else(|| {
            let choices: Vec<String> = setting.choices.iter().map(|choice| choice.0.into()).collect();
            let joint = match setting.takes {
                "any of" => " ",
                takes if takes.is_empty() || choices.is_empty() => "",
                _ => ", ",
            };
            let message = format!(
                "{name} cannot be {}. It takes {}{joint}{}.",
                quoted(value),
                setting.takes,
                choices.join(", ")
            );
            Error::new(ErrorKind::Setting, message)
        })
    }

    /// The value of one, as text.
    pub fn get(&self, name: &str) -> String {
        find(name).map(|setting| (setting.print)(self)).unwrap_or_default()
    }

    /// The settings that are not at their defaults.
    pub fn changes(&self) -> Vec<(&'static str, String)> {
        differing(&Self::default(), self).into_iter().map(|name| (name, self.get(name))).collect()
    }
}

/// The names of the settings in which two differ.
pub fn differing(before: &Settings, after: &Settings) -> Vec<&'static str> {
    let candidates = if before == after { &[] } else { ALL };
    candidates
        .iter()
        .filter(|setting| (setting.print)(before) != (setting.print)(after))
        .map(|setting| setting.name)
        .collect()
}
