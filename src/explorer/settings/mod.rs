//! Every setting, defined once for attributes, links and the options of functions.

mod choices;
mod value;

pub use choices::*;
pub use value::ByteRange;

use super::examples;
use crate::{
    Code, Coding, Device, Error, ErrorKind, Fallback, Format, NewLine, Parity, Position, Returns, Setup,
    Stops,
    code::{control::BS, lens::Lens, symbol::GlyphStyle},
    error::quoted,
};
use enumset::EnumSet;
use std::fmt;
use strum::VariantArray;
use value::Value;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    pub coding: Coding,
    pub setup: Setup,
    pub fallback: Fallback,
    pub compare: Option<Code>,
    pub select: Position,
    pub panels: EnumSet<Panel>,
    pub glyphs: GlyphStyle,
    pub theme: Theme,
    pub layout: Layout,
    pub lens: Option<Lens>,
    pub open: EnumSet<Drawer>,
    /// Characters a second; `None` is the device's own.
    pub speed: Option<u16>,
    /// The bytes played so far; `None` is all of them.
    pub at: Option<usize>,
    pub range: Option<ByteRange>,
    /// The two strings of the sorting lens.
    pub first: String,
    pub second: String,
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
            select: Position::low_bits(BS),
            panels: EnumSet::all(),
            glyphs: GlyphStyle::default(),
            theme: Theme::Auto,
            layout: Layout::Standard,
            lens: None,
            open: EnumSet::empty(),
            speed: None,
            at: None,
            range: None,
            first: "JOHNSON".into(),
            second: "JOHNS, A".into(),
            convert: String::new(),
            format: None,
            input: examples::WELCOME.into(),
        }
    }
}

/// Each line gives a setting's name, its type, any word that stands for `None`, and its field.
macro_rules! settings {
    ($($name:ident: $type:ty $(| $absent:literal)? => $($field:ident).+,)+) => {
        /// A setting with a value. It prints as that value is written.
        #[derive(Clone, Debug, PartialEq, Eq, strum::EnumDiscriminants)]
        #[strum_discriminants(name(SettingName), strum(serialize_all = "lowercase"))]
        #[strum_discriminants(derive(strum::Display, strum::EnumString, strum::VariantArray))]
        pub enum Setting {
            $($name(settings!(@type $type $(| $absent)?)),)+
        }

        impl SettingName {
            /// Reads a value of this setting. A character is looked up in `code`.
            pub fn parse(self, text: &str, code: Code) -> Result<Setting, Error> {
                match self {
                    $(Self::$name => settings!(@parse self, text, code, $type $(| $absent)?).map(Setting::$name),)+
                }
            }
        }

        impl fmt::Display for Setting {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self {
                    $(Self::$name(value) => f.write_str(&settings!(@print value $(| $absent)?)),)+
                }
            }
        }

        impl Settings {
            pub fn get(&self, name: SettingName) -> Setting {
                match name {
                    $(SettingName::$name => Setting::$name(Clone::clone(&self.$($field).+)),)+
                }
            }

            pub fn set(&mut self, setting: Setting) {
                match setting {
                    $(Setting::$name(value) => self.$($field).+ = value,)+
                }
            }
        }
    };
    (@type $type:ty) => { $type };
    (@type $type:ty | $absent:literal) => { Option<$type> };
    (@parse $name:expr, $text:expr, $code:expr, $type:ty) => { $name.parse_value::<$type>($text, $code, None) };
    (@parse $name:expr, $text:expr, $code:expr, $type:ty | $absent:literal) => {
        $name.parse_optional::<$type>($text, $code, $absent)
    };
    (@print $value:ident) => { $value.print() };
    (@print $value:ident | $absent:literal) => { $value.as_ref().map_or($absent.into(), Value::print) };
}

// In the order in which they are applied: `select` is looked up in `code`. `input` is last in a link.
settings! {
    Code: Code => coding.code,
    Compare: Code | "none" => compare,
    Select: Position => select,
    Panels: EnumSet<Panel> => panels,
    Glyphs: GlyphStyle => glyphs,
    Theme: Theme => theme,
    Layout: Layout => layout,
    Lens: Lens | "none" => lens,
    Open: EnumSet<Drawer> => open,
    Parity: Parity | "auto" => coding.parity,
    Escapes: bool => coding.escapes,
    Device: Device => setup.device,
    NewLine: NewLine => setup.newline,
    Returns: Returns => setup.returns,
    Columns: u16 | "auto" => setup.columns,
    Lines: u16 | "none" => setup.lines,
    Tabs: Stops => setup.tabs,
    VTabs: Stops => setup.vertical_tabs,
    Symbols: bool => setup.show_controls,
    Speed: u16 | "auto" => speed,
    At: usize | "end" => at,
    Range: ByteRange | "none" => range,
    Compose: bool => fallback.compose,
    Lossy: bool => fallback.lossy,
    First: String => first,
    Second: String => second,
    Convert: String => convert,
    Format: Format | "auto" => format,
    Input: String => input,
}

impl SettingName {
    /// The setting with this name, or an error that says there is none.
    pub fn named(name: &str) -> Result<Self, Error> {
        name.parse()
            .map_err(|_| Error::new(ErrorKind::Setting, format!("There is no setting {}.", quoted(name))))
    }

    pub fn default_value(self) -> Setting {
        Settings::default().get(self)
    }

    fn parse_value<T: Value>(self, text: &str, code: Code, absent: Option<&str>) -> Result<T, Error> {
        T::parse(text, code).ok_or_else(|| {
            let or_absent = absent.map(|word| format!("{word}, or ")).unwrap_or_default();
            let message = format!("{self} cannot be {}. It takes {or_absent}{}.", quoted(text), T::takes());
            Error::new(ErrorKind::Setting, message)
        })
    }

    fn parse_optional<T: Value>(self, text: &str, code: Code, absent: &str) -> Result<Option<T>, Error> {
        if text.is_empty() || text.eq_ignore_ascii_case(absent) {
            return Ok(None);
        }
        self.parse_value(text, code, Some(absent)).map(Some)
    }
}

impl Setting {
    pub fn name(&self) -> SettingName {
        self.into()
    }
}

impl Settings {
    /// Sets one from its name and value as they are written.
    pub fn set_text(&mut self, name: &str, text: &str) -> Result<(), Error> {
        self.set(SettingName::named(name)?.parse(text, self.coding.code)?);
        Ok(())
    }

    /// Those in which these differ from `other`.
    pub fn differences(&self, other: &Self) -> Vec<Setting> {
        let values = SettingName::VARIANTS.iter().map(|&name| self.get(name));
        values.filter(|value| *value != other.get(value.name())).collect()
    }
}
