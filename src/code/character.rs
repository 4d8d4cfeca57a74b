//! What a code says about one position.

use super::{
    Code, Edition, Position, compose,
    control::{self, *},
    control_text::{CONTROLS, control_1963, meaning_1968},
    edition::Wording,
    graphic_names,
};
use crate::words::{Named, named_enum, parts};

named_enum! {
    /// The class of a character: the six of X3.4-1986 4.1, then the kinds of graphic.
    pub enum Class {
        Transmission = ("transmission", "Transmission control"),
        FormatEffector = ("format", "Format effector"),
        CodeExtension = ("extension", "Code extension"),
        DeviceControl = ("device", "Device control"),
        Separator = ("separator", "Information separator"),
        OtherControl = ("other", "Other control"),
        Space = ("space", "Space"),
        Digit = ("digit", "Digit"),
        Letter = ("letter", "Letter"),
        Special = ("special", "Punctuation or sign"),
        Unassigned = ("unassigned", "No character"),
    }
}

/// A position's character, as one code has it. This much is cheap; the methods build its prose.
///
/// ```
/// use septet::{Code, Edition, Position};
///
/// let position = Position::parse("1/11").unwrap();
/// assert_eq!(Code::default().character(position).name(), "ESCAPE");
/// assert_eq!(Code::Edition(Edition::Ascii1963).character(position).acronym, Some("S3"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Character {
    /// Where it stands.
    pub position: Position,
    /// Its class in this edition.
    pub class: Class,
    /// The symbol of a graphic character other than SP.
    pub symbol: Option<char>,
    /// The acronym of a control or SP.
    pub acronym: Option<&'static str>,
    /// The value since 1967 of the control that has this function.
    pub(crate) function: Option<u8>,
    edition: Edition,
}

impl Code {
    /// The character at a position.
    pub fn character(&self, position: Position) -> Character {
        let (edition, value) = (self.edition(), position.value());
        let empty = Character {
            position,
            class: Class::Unassigned,
            symbol: None,
            acronym: None,
            function: None,
            edition,
        };
        if self.is_1963()
            && let Some((acronym, _, class, _)) = control_1963(value)
        {
            let function = match value {
                0x7C => Some(ACK),
                0x7E => Some(ESC),
                SOH..=ETX | ACK | BS | DLE | NAK | ETB..=US => None,
                _ => Some(value),
            };
            return Character { class, acronym: Some(acronym), function, ..empty };
        }
        if edition == Edition::Ascii1965 && value == SUB {
            return Character { class: Class::OtherControl, acronym: Some("SS"), ..empty };
        }
        if let Some(row) = control::index(value) {
            let class = match CONTROLS[row].class {
                Class::CodeExtension if edition.wording() == Wording::Of1968 => Class::OtherControl,
                class => class,
            };
            let acronym = match value {
                // The versions keep the acronyms that their users know.
                FS..=US if edition.wording() == Wording::OfIso && matches!(self, Self::Edition(_)) => {
                    ISO_SEPARATORS[usize::from(value - FS)]
                }
                _ => control::acronym(value),
            };
            return Character { class, acronym: Some(acronym), function: Some(value), ..empty };
        }
        let Some(symbol) = self.graphic(position) else { return empty };
        let class = match symbol {
            '0'..='9' => Class::Digit,
            _ if is_letter(symbol) => Class::Letter,
            _ => Class::Special,
        };
        Character { class, symbol: Some(symbol), ..empty }
    }

    /// What two codes must share at a position to have the same character there.
    pub(crate) fn identity(&self, position: Position) -> (Option<char>, Option<&'static str>) {
        let character = self.character(position);
        let renamed = character.class == Class::Separator && !self.is_1963();
        (character.symbol, if renamed { Some(control::acronym(position.value())) } else { character.acronym })
    }
}

/// ISO 646 puts the general names of the separators first (table 5).
const ISO_SEPARATORS: [&str; 4] = ["IS4", "IS3", "IS2", "IS1"];

/// Latin, Greek and Cyrillic letters. `char::is_alphabetic` would bring its tables into the download.
pub(crate) fn is_letter(symbol: char) -> bool {
    matches!(symbol, 'A'..='Z' | 'a'..='z' | 'À'..='ɏ' | 'Α'..='ӿ') && !matches!(symbol, '×' | '÷')
}

impl Character {
    /// Its first name.
    pub fn name(&self) -> String {
        self.names().into_iter().next().unwrap_or_default()
    }

    /// Every name that the edition gives it.
    pub fn names(&self) -> Vec<String> {
        let (value, wording) = (self.position.value(), self.edition.wording());
        let names: String = match (self.symbol, self.acronym, control::index(value)) {
            (Some('‾'), ..) if value == b'~' => "TILDE|OVERLINE".into(),
            (Some(symbol), ..) => graphic_names::names(symbol, wording),
            (_, None, _) => self.vacancy().0.into(),
            _ if wording == Wording::Of1963 => control_1963(value).map_or("", |control| control.1).into(),
            (_, Some("SS"), _) => "SS".into(),
            (.., Some(row)) if matches!(wording, Wording::Of1968 | Wording::Of1977) => {
                CONTROLS[row].name_1968.into()
            }
            (.., row) => row.map_or("", |row| CONTROLS[row].names).into(),
        };
        let mut names: Vec<String> = parts(&names, "|").map(String::from).collect();
        if self.acronym.is_some_and(|acronym| acronym.starts_with("IS")) {
            names.reverse();
        }
        names
    }

    /// Its other acronym: a separator has two since 1983.
    pub fn second_acronym(&self) -> Option<&'static str> {
        let (value @ FS..=US, Wording::Of1986 | Wording::OfIso) =
            (self.position.value(), self.edition.wording())
        else {
            return None;
        };
        let (specific, general) = (control::acronym(value), ISO_SEPARATORS[usize::from(value - FS)]);
        Some(if self.acronym == Some(specific) { general } else { specific })
    }

    /// Its acronym or symbol; empty where the position has no character.
    pub fn label(&self) -> String {
        self.symbol.map_or_else(|| self.acronym.unwrap_or_default().into(), String::from)
    }

    /// The name of its class, in the words of the edition.
    pub fn class_name(&self) -> &'static str {
        match (self.class, self.edition.wording()) {
            (Class::Transmission, Wording::Of1968 | Wording::Of1977) => "Communication control",
            (Class::OtherControl, Wording::Of1968) if self.function == Some(DEL) => "Not strictly a control",
            (class, _) => class.label(),
        }
    }

    /// What it is for, in a sentence or two.
    pub fn meaning(&self) -> String {
        let value = self.position.value();
        let control = control::index(value).map_or("", |row| CONTROLS[row].meaning);
        match (self.symbol, self.acronym, self.edition.wording()) {
            (Some(symbol), ..) => return self.graphic_meaning(symbol),
            (_, None, _) => self.vacancy().1,
            (_, Some("SS"), _) => {
                "It held this position in 1965 alone, before SUB. Our sources do not define it."
            }
            (.., Wording::Of1963) => control_1963(value).map_or("", |control| control.3),
            (.., Wording::Of1968) if value == LF && self.edition != Edition::Ascii1968 => {
                "Moves down one line. The New Line option came in 1968."
            }
            (.., Wording::Of1968) => meaning_1968(value).unwrap_or(control),
            _ => control,
        }
        .into()
    }

    fn graphic_meaning(&self, symbol: char) -> String {
        let value = self.position.value();
        let mut meaning = String::from(match (self.edition, value) {
            (Edition::Ascii1963, _) => "One of the 64 graphics of 1963, in columns 2 to 5.",
            (_, b'#') => "Versions of ISO 646 have # or £ here.",
            (_, b'$') => "Versions of ISO 646 have $ or ¤ here.",
            _ if self.position.is_open() => {
                "A national-use position: other countries put their own letters here."
            }
            _ if symbol != char::from(value) => "It replaces one of the 82 invariant characters.",
            _ => "One of the 82 characters that are the same in every version of ISO 646.",
        });
        if self.edition != Edition::Ascii1963
            && let Some(accent) = compose::accent_of(symbol)
        {
            meaning +=
                &format!(" Struck over a letter with BS, it is the {}.", accent.name.to_ascii_lowercase());
        }
        if let Some(option) = self.edition.option(self.position) {
            meaning += " ";
            meaning += option;
        }
        meaning
    }

    /// The name and meaning of a position with no character.
    fn vacancy(&self) -> (&'static str, &'static str) {
        match (self.edition, self.position.value()) {
            (Edition::Ascii1963, 0x7D) => ("Unassigned control", "Kept for a control that was never chosen."),
            (Edition::Ascii1963, _) => {
                ("Unassigned", "Kept for later use. The small letters came here in 1965.")
            }
            (Edition::Basic, b'#') => ("NUMBER SIGN or POUND SIGN", "Each version takes # or £."),
            (Edition::Basic, b'$') => ("DOLLAR SIGN or CURRENCY SIGN", "Each version takes $ or ¤."),
            (Edition::Basic, _) => {
                ("National use", "Each version puts one graphic here, or declares it unused.")
            }
            _ => ("Unused", "This version has no character here."),
        }
    }

    /// The clause that defines it.
    pub fn clause(&self) -> String {
        let value = self.position.value();
        let control = control::index(value).filter(|_| value != SP).map(|row| &CONTROLS[row]);
        match (self.edition.wording(), control, value) {
            (Wording::Of1963, _, 0x60..=0x7B) => "X3.4-1963 5.3",
            (Wording::Of1963, ..) if self.symbol.is_some() => "X3.4-1963 2",
            (Wording::Of1963, ..) => "X3.4-1963 4",
            (Wording::Of1968, Some(_), _) => "X3.4-1968 5.2",
            (Wording::Of1968, _, SP) => "X3.4-1968 5.3",
            (Wording::Of1968, ..) => "X3.4-1968 4.2",
            (Wording::OfIso, Some(control), _) => return format!("ISO 646 8.{}", control.clause_iso),
            (Wording::OfIso, _, SP) => "ISO 646 4.2",
            (Wording::OfIso, _, b'#' | b'$') => "ISO 646 4.3.2",
            (Wording::OfIso, ..) if self.position.is_open() => "ISO 646 4.3.3",
            (Wording::OfIso, ..) => "ISO 646 4.3.1",
            (_, Some(control), _) => return format!("X3.4-1986 7.{}", control.clause_1986),
            (_, _, SP) => "X3.4-1986 4.2",
            _ => "X3.4-1986 4.3",
        }
        .into()
    }
}
