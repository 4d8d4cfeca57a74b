//! What can be set on a device.

use crate::{
    code::Returns,
    limits,
    stream::Coding,
    words::{named_enum, number, parts},
};

named_enum! {
    /// An imaging device.
    #[derive(Default)]
    pub enum Device {
        /// Keeps every strike.
        #[default]
        Printer = ("printer", "Printer"),
        /// Keeps the last strike, and acts on SGR and erase-in-line.
        Display = ("display", "Display"),
        /// Prints capitals only, knows only CR, LF and SP, and piles up at the margin.
        Model33 = ("model33", "Teletype Model 33"),
    }
}

named_enum! {
    /// Whether LF also returns the carriage (X3.4-1986 4.1.2.2).
    #[derive(Default)]
    pub enum NewLine {
        /// New Line when some LF has no CR beside it.
        #[default]
        Auto = ("auto", "automatic"),
        Lf = ("lf", "only moves down"),
        Nl = ("nl", "also returns (New Line)"),
    }
}

/// Tab stops, written as for `expand -t`: one number is an interval, several are positions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stops {
    /// A stop after every so many positions.
    Every(u16),
    /// Stops at these positions, counted from 1.
    At(Vec<u16>),
}

impl Stops {
    /// Reads `8`, or a rising list such as `9,17,40`.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let stops: Vec<u16> = parts(text, ", ").map(size).collect::<Option<_>>()?;
        match *stops {
            [interval] => Some(Self::Every(interval)),
            _ => (!stops.is_empty() && stops.windows(2).all(|pair| pair[0] < pair[1]))
                .then_some(Self::At(stops)),
        }
    }

    pub(crate) fn text(&self) -> String {
        let stops = match self {
            Self::Every(interval) => std::slice::from_ref(interval),
            Self::At(stops) => stops,
        };
        stops.iter().map(|stop| format!("{stop}")).collect::<Vec<_>>().join(",")
    }

    /// The first stop after `position`. Both count from 0.
    pub(crate) fn after(&self, position: u32) -> Option<u32> {
        match self {
            Self::Every(interval) => {
                position.checked_add(u32::from(*interval) - position.checked_rem((*interval).into())?)
            }
            Self::At(stops) => {
                let passed = stops.partition_point(|&stop| u32::from(stop) <= position.saturating_add(1));
                stops
                    .get(passed)
                    .map(|&stop| u32::from(stop).saturating_sub(1))
                    .filter(|&stop| stop > position)
            }
        }
    }
}

/// A width, length or tab stop within [`limits::COLUMNS`].
pub fn size(text: &str) -> Option<u16> {
    u16::try_from(number(text, 10)?).ok().filter(|size| (1..=limits::COLUMNS).contains(size))
}

/// A device and its settings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Setup {
    /// The device.
    pub device: Device,
    /// Whether LF also returns the carriage.
    pub newline: NewLine,
    /// The format effectors that return the carriage whatever `newline` says.
    pub returns: Returns,
    /// Positions in a line; `None` is 80, or 72 on the Model 33.
    pub columns: Option<u16>,
    /// Lines in a page; with `None` only FF ends one.
    pub lines: Option<u16>,
    /// Where HT stops.
    pub tabs: Stops,
    /// Where VT stops.
    pub vertical_tabs: Stops,
    /// Images each control by its symbol (X3.4-1986 4.1.2.1(5)).
    pub show_controls: bool,
}

impl Default for Setup {
    fn default() -> Self {
        Self {
            device: Device::default(),
            newline: NewLine::default(),
            returns: Returns::default(),
            columns: None,
            lines: None,
            tabs: Stops::Every(8),
            vertical_tabs: Stops::Every(6),
            show_controls: false,
        }
    }
}

impl Setup {
    /// The coding as this device takes it: the Model 33 knows no escape sequences.
    pub(crate) fn coding(&self, coding: &Coding) -> Coding {
        Coding { escapes: coding.escapes && self.device != Device::Model33, ..*coding }
    }

    pub(crate) fn mechanism(&self, coding: &Coding, has_bare_lf: bool) -> Mechanism {
        let designed = coding.code.returns();
        let lf = match self.newline {
            NewLine::Auto => designed.lf || has_bare_lf,
            choice => choice == NewLine::Nl,
        };
        let returns = Returns {
            lf: lf || self.returns.lf,
            vt: designed.vt || self.returns.vt,
            ff: designed.ff || self.returns.ff,
        };
        let usual_columns = if self.device == Device::Model33 { 72 } else { 80 };
        Mechanism {
            columns: self.columns.unwrap_or(usual_columns).clamp(1, limits::COLUMNS),
            returns,
            setup: self.clone(),
        }
    }
}

/// A [`Setup`] with nothing left open.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mechanism {
    pub setup: Setup,
    pub columns: u16,
    pub returns: Returns,
}
