//! Blocks between SOH or STX and ETX or ETB, on which several protocols build.

use super::{
    ParsedFrame,
    check::{Algorithm, Recipe},
    field::Fields,
    span::Span,
};
use crate::{
    code::control::{ACK, ENQ, EOT, ETB, ETX, FS, NAK, SOH, STX, US},
    stream::check::{Numerals, Writing},
};

/// The exclusive or of all after the opener, up to and with the closer.
pub const BLOCK_CHECK: Recipe =
    Recipe::new("block check (ISO 1155)", Algorithm::XOR, Writing::new(Numerals::Raw, 1));
/// The sum of the same bytes (ASTM E1381).
pub const HEX_SUM: Recipe = Recipe::new("ASTM sum", Algorithm::SUM_8, Writing::new(Numerals::Hex, 2));

#[derive(Clone, Copy)]
pub struct Block<'a> {
    /// From its opener to its closer; without one, to where it was broken off.
    pub span: Span<'a>,
    pub after: Span<'a>,
    pub is_closed: bool,
    has_text: bool,
}

impl<'a> Block<'a> {
    /// The block that some bytes start with. `other_closer` closes it as ETX and ETB do.
    pub fn at(bytes: Span<'a>, other_closer: u8) -> Option<Self> {
        let opener = *bytes.first().filter(|byte| [SOH, STX].contains(byte))?;
        let stops = [SOH, STX, ETX, ETB, other_closer];
        let mut after = bytes.beyond(bytes.after(1).until(&stops));
        let has_text = opener == STX || after.starts_with(&[STX]);
        if opener == SOH && has_text {
            after = after.beyond(after.after(1).until(&stops));
        }
        let is_closed = after.first().is_some_and(|byte| ![SOH, STX].contains(byte));
        let span = match bytes.up_to(after.start) {
            unclosed if !is_closed => unclosed.until(&[EOT, ENQ, ACK, NAK]),
            _ => bytes.up_to(after.start + 1),
        };
        Some(Self { span, after: bytes.beyond(span), is_closed, has_text })
    }

    /// The bytes that its check covers.
    pub fn covered(self) -> Span<'a> {
        self.span.after(1)
    }

    /// It as a frame, still without its check.
    pub fn frame(self) -> ParsedFrame {
        let [with_etx, with_etb, with_eot] = match (self.span[0], self.has_text) {
            (SOH, false) => ["SOH heading ETX", "SOH heading ETB", "SOH heading EOT"],
            (SOH, true) => {
                ["SOH heading STX text ETX", "SOH heading STX text ETB", "SOH heading STX text EOT"]
            }
            _ => ["STX text ETX", "STX text ETB", "STX text EOT"],
        };
        match self.span.last() {
            _ if !self.is_closed => ParsedFrame::new(self.span, "Part of a frame").cut_off("ETX"),
            Some(&ETX) => ParsedFrame::new(self.span, with_etx),
            Some(&ETB) => ParsedFrame::new(self.span, with_etb),
            _ => ParsedFrame::new(self.span, with_eot),
        }
    }

    /// It as a frame of the editions before blocks, where the place of ETX held EOM.
    pub fn early_frame(self) -> Option<ParsedFrame> {
        let label = match (self.span[0], self.has_text) {
            (SOH, false) => "SOM address EOM",
            (SOH, true) => "SOM address EOA message EOM",
            _ => "EOA message EOM",
        };
        (self.is_closed && self.span.ends_with(&[ETX])).then(|| ParsedFrame::new(self.span, label))
    }
}

/// The heading and the text of a frame, without the controls around them.
pub fn heading_and_text(body: Span) -> (Span, Span) {
    let inner = body.beyond(body.head(1).run(u8::is_ascii_control));
    let closers = inner.iter().rev().take(2).take_while(|byte| byte.is_ascii_control()).count();
    let inner = inner.cut_last(closers).0;
    match inner.cut_by(STX) {
        Some(parts) if body.starts_with(&[SOH]) => parts,
        _ if body.starts_with(&[SOH]) => inner.cut_last(0),
        _ => inner.cut_at(0),
    }
}

/// The text is cut at a delimiter, or else at the highest separator in it.
pub fn fields(body: Span, delimiter: Option<u8>, fields: &mut Fields) {
    let (heading, text) = heading_and_text(body);
    fields.add("Heading", heading);
    match delimiter.into_iter().chain(FS..=US).find(|delimiter| text.contains(delimiter)) {
        Some(delimiter) => fields.add_parts(&[], text, &[delimiter]),
        None => fields.add("Text", text),
    }
}
