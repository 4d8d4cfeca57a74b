//! The settings that take one or several of a few names.

use crate::{
    Device, Format, NewLine, Parity,
    code::{lens::Lens, symbol::GlyphStyle},
};
use enumset::{EnumSet, EnumSetType, enum_set};
use std::{fmt::Display, str::FromStr};
use strum::{Display, EnumMessage, EnumString, VariantArray};

/// One of a few values. It prints as its name in a link, and parses from that.
pub trait Choice: Copy + PartialEq + Display + FromStr + EnumMessage + VariantArray {
    /// What the page calls it.
    fn caption(self) -> &'static str {
        self.get_message().unwrap_or_default()
    }
}

impl Choice for Device {}
impl Choice for Drawer {}
impl Choice for Format {}
impl Choice for GlyphStyle {}
impl Choice for Layout {}
impl Choice for Lens {}
impl Choice for NewLine {}
impl Choice for Panel {}
impl Choice for Parity {}
impl Choice for Theme {}

#[derive(Debug, EnumSetType, Display, EnumMessage, EnumString, strum::IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum Panel {
    #[strum(message = "Code table")]
    Table,
    #[strum(message = "Character")]
    Character,
    #[strum(message = "Stream")]
    Stream,
    #[strum(message = "Device")]
    Device,
}

/// A part of the page that is folded away until it is asked for.
#[derive(Debug, EnumSetType, Display, EnumMessage, EnumString, strum::IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum Drawer {
    #[strum(serialize = "table", message = "Table options")]
    TableOptions,
    #[strum(serialize = "history", message = "History and signal")]
    Details,
    #[strum(serialize = "stream", message = "Stream options")]
    StreamOptions,
    #[strum(message = "All findings")]
    Findings,
    #[strum(message = "Structure")]
    Structure,
    #[strum(serialize = "readings", message = "Countries")]
    Countries,
    #[strum(serialize = "device", message = "Device options")]
    DeviceOptions,
    #[strum(message = "Convert text")]
    Convert,
    #[strum(message = "Design a version")]
    Designer,
    #[strum(message = "Share")]
    Share,
}

impl Drawer {
    /// These share one place on the page.
    pub const TOOLS: EnumSet<Self> = enum_set!(Self::Convert | Self::Designer | Self::Share);
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Display, EnumMessage, EnumString, strum::IntoStaticStr, VariantArray,
)]
#[strum(ascii_case_insensitive)]
pub enum Layout {
    #[strum(serialize = "8x16", message = "8 × 16, as printed")]
    Standard,
    #[strum(serialize = "4x32", message = "4 × 32")]
    Long,
    #[strum(serialize = "list", message = "List")]
    List,
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Display, EnumMessage, EnumString, strum::IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum Theme {
    #[strum(message = "Automatic")]
    Auto,
    #[strum(message = "Light")]
    Light,
    #[strum(message = "Dark")]
    Dark,
}
