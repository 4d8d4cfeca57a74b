//! A version made by the user, by taking the options that ISO 646 clause 6.1 leaves open.

use super::{Code, OPEN_POSITIONS, Position};
use crate::words::{number, parts};

/// The vertical format effectors that also return the carriage (ISO 646 4.1.2.2).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Returns {
    /// LF acts as New Line.
    pub lf: bool,
    /// VT also returns to the first column.
    pub vt: bool,
    /// FF also returns to the first column.
    pub ff: bool,
}

impl Returns {
    /// Reads a list such as `lf ff`.
    pub(crate) fn parse(list: &str) -> Option<Self> {
        let mut returns = Self::default();
        for name in parts(list, " ,.") {
            *returns.flag(name)? = true;
        }
        Some(returns)
    }

    pub(crate) fn flag(&mut self, name: &str) -> Option<&mut bool> {
        match name {
            "lf" => Some(&mut self.lf),
            "vt" => Some(&mut self.vt),
            "ff" => Some(&mut self.ff),
            _ => None,
        }
    }

    pub(crate) fn list(self, separator: &str) -> String {
        let flags = [("lf", self.lf), ("vt", self.vt), ("ff", self.ff)];
        let names: Vec<String> = flags.iter().filter(|flag| flag.1).map(|flag| flag.0.into()).collect();
        names.join(separator)
    }
}

/// A version of one's own. [`Code::verdict`] says whether it conforms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Design {
    /// The characters at 2/3, 2/4, 4/0, 5/11 to 5/14, 6/0 and 7/11 to 7/14. `None` declares one unused.
    pub open: [Option<char>; 12],
    /// The format effectors that also return the carriage.
    pub returns: Returns,
}

const PREFIX: &str = "own:";

impl Design {
    /// A design that starts with the open positions of `code`.
    pub fn from_code(code: Code) -> Self {
        match code {
            Code::Designed(design) => design,
            _ => Self {
                open: OPEN_POSITIONS.map(|value| code.graphic(Position::low_bits(value))),
                returns: Returns::default(),
            },
        }
    }

    /// Reads `own:` and twelve hex code points parted by dots (`x` for unused), then `:` and the returns.
    pub(crate) fn parse(id: &str) -> Option<Self> {
        let mut sections = parts(id.strip_prefix(PREFIX)?, ":");
        let mut points = parts(sections.next()?, ".");
        let mut open = [None; 12];
        for slot in &mut open {
            *slot = match points.next()? {
                "x" => None,
                hex => Some(char::from_u32(number(hex, 16)?).filter(|&symbol| Self::accepts(symbol))?),
            };
        }
        let returns = Returns::parse(sections.next().unwrap_or_default())?;
        (points.next().is_none() && sections.next().is_none()).then_some(Self { open, returns })
    }

    /// Whether a character can stand at a graphic position at all.
    pub(crate) fn accepts(symbol: char) -> bool {
        !matches!(symbol, '\0'..=' ' | '\u{7F}'..='\u{9F}' | '\u{FFFE}' | '\u{FFFF}')
    }

    pub(crate) fn id(&self) -> String {
        let point =
            |slot: &Option<char>| slot.map_or("x".into(), |symbol| format!("{:X}", u32::from(symbol)));
        let points: Vec<String> = self.open.iter().map(point).collect();
        let returns = self.returns.list(".");
        format!("{PREFIX}{}{}{returns}", points.join("."), if returns.is_empty() { "" } else { ":" })
    }
}
