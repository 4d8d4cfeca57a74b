//! A coded character set, whether an edition, a version or a design.

use super::{Design, Edition, Position, Returns, VERSIONS, Version, control};
use crate::{
    Error, ErrorKind,
    error::quoted,
    words::{Named, parts},
};
use std::str::FromStr;

/// A 7-bit code. The default is ASCII 1986.
///
/// ```
/// use septet::{Code, Position};
///
/// let german: Code = "DIN_66003".parse()?;
/// assert_eq!(german.graphic(Position::parse("7/14").unwrap()), Some('ß'));
/// assert_eq!(german.differences(Code::default()).len(), 8);
/// # Ok::<(), septet::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Code {
    /// An edition of ASCII or a table of ISO 646.
    Edition(Edition),
    /// One of the [`VERSIONS`].
    Version(&'static Version),
    /// A version of one's own.
    Designed(Design),
}

impl Default for Code {
    fn default() -> Self {
        Self::Edition(Edition::Ascii1986)
    }
}

impl FromStr for Code {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let code = Edition::named(name).map(Self::Edition);
        let code = code.or_else(|| Version::named(name).map(Self::Version));
        code.or_else(|| Design::parse(name).map(Self::Designed)).ok_or_else(|| {
            let hint = "try an edition such as ascii-1968, or a version’s IANA name such as DIN_66003";
            Error::new(ErrorKind::Setting, format!("{} is not a known code: {hint}", quoted(name)))
        })
    }
}

impl Code {
    /// Every edition, then every version.
    pub fn all() -> Vec<Self> {
        let editions = Edition::ALL.iter().copied().map(Self::Edition);
        editions.chain(VERSIONS.iter().map(Self::Version)).collect()
    }

    /// The name that parses back to this code.
    pub fn id(&self) -> String {
        match self {
            Self::Edition(edition) => edition.name().into(),
            Self::Version(version) => version.id.into(),
            Self::Designed(design) => design.id(),
        }
    }

    /// A short name for people.
    pub fn title(&self) -> &'static str {
        match self {
            Self::Edition(edition) => edition.label(),
            Self::Version(version) => version.title,
            Self::Designed(_) => "Your version",
        }
    }

    /// The standard that defines it.
    pub fn standard(&self) -> &'static str {
        match self {
            Self::Edition(edition) => edition.standard(),
            Self::Version(version) => version.standard,
            Self::Designed(_) => "ISO 646:1983, clause 6",
        }
    }

    /// What its data rests on, where that is not the text of the standard.
    pub fn secondary_source(&self) -> Option<&'static str> {
        match self {
            Self::Edition(edition) => edition.secondary_source(),
            Self::Version(_) => Some("This table rests on secondary sources: glibc, RFC 1345 and ecma35lib."),
            Self::Designed(_) => None,
        }
    }

    /// The edition whose controls and names it has.
    pub(crate) fn edition(&self) -> Edition {
        match self {
            Self::Edition(edition) => *edition,
            Self::Version(version) if version.id == "us" => Edition::Ascii1986,
            _ => Edition::Irv1983,
        }
    }

    /// The code of 1963 has no BS, no escape syntax and no block framing.
    pub(crate) fn is_1963(&self) -> bool {
        matches!(self, Self::Edition(Edition::Ascii1963))
    }

    pub(crate) fn returns(&self) -> Returns {
        if let Self::Designed(design) = self { design.returns } else { Returns::default() }
    }

    /// The graphic character at a position, SP included. `None` for a control or an empty position.
    pub fn graphic(&self, position: Position) -> Option<char> {
        if !position.is_graphic() {
            return (position.value() == control::SP).then_some(' ');
        }
        match self {
            Self::Edition(edition) => edition.graphic(position),
            Self::Version(version) => version.graphic(position),
            Self::Designed(design) => {
                position.open_slot().map_or(Some(position.value().into()), |slot| design.open[slot])
            }
        }
    }

    /// The Unicode character for a position. Columns 0 and 1 keep their values in every edition.
    pub fn unicode(&self, position: Position) -> Option<char> {
        match position.value() {
            0x7C if self.is_1963() => Some(control::ACK.into()),
            0x7E if self.is_1963() => Some(control::ESC.into()),
            value if value.is_ascii_control() => Some(value.into()),
            _ => self.graphic(position),
        }
    }

    /// The position of a Unicode character.
    pub fn position_of(&self, symbol: char) -> Option<Position> {
        let holds = |position: &Position| self.unicode(*position) == Some(symbol);
        // In 1963, ACK and ESC are in column 7, and other controls have their values.
        let usual = Position::new(symbol as u8).filter(|_| !self.is_1963()).filter(holds);
        usual.or_else(|| (0..0x80).rev().map(Position::low_bits).find(holds))
    }

    /// The positions that hold another character in `other`.
    pub fn differences(&self, other: Self) -> Vec<Position> {
        Position::all().filter(|&position| self.differs_at(other, position)).collect()
    }

    pub(crate) fn differs_at(&self, other: Self, position: Position) -> bool {
        let (ours, theirs) = (self.identity(position), other.identity(position));
        ours != theirs
    }

    /// Whether every word of a search is found in its names, country, standard or letters.
    pub(crate) fn answers_to(&self, search: &str) -> bool {
        let mut text = format!("{} {} {}", self.id(), self.title(), self.standard());
        if let Self::Version(version) = self {
            text += &format!(" {} {} {}", version.country, version.names, version.open);
        }
        text.make_ascii_lowercase();
        parts(&search.to_ascii_lowercase(), " ").all(|word| text.contains(word))
    }
}
