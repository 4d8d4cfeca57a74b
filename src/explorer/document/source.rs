//! The text in the source box, which stands for the stream or for a window on it.

use crate::{
    Edit, Error, Format,
    code::control::{HT, LF},
    notation::{self, SourceMap},
};
use std::{ops::Range, rc::Rc};

/// A stream up to this size is written into the box whole; a longer one through a window.
const LONGEST_WHOLE: usize = 8 << 10;
/// The same for the notations that take several characters for every byte.
const LONGEST_WHOLE_AS_NUMBERS: usize = 2 << 10;
const WINDOW: usize = 2 << 10;
/// A window starts at least this far before the byte that it was made for, where a row of a dump would.
const LEAD_IN: usize = 256;
const DUMP_ROW: usize = 16;

#[derive(Clone)]
pub struct SourceText {
    pub text: String,
    /// The notation that was asked for. With `None` it is detected.
    pub format: Option<Format>,
    /// Septet set `format` itself, so it does not bind the next new text.
    pub is_pinned: bool,
    /// The notation that the text was last read in.
    pub read_as: Format,
    pub notes: Vec<String>,
    /// The other notations in which the text gives other bytes.
    pub alternatives: Vec<Format>,
    /// Why the text cannot be read. The stream then keeps its last good bytes.
    pub error: Option<Error>,
    /// The bytes that the text stands for, when the stream is too long to show whole.
    pub window: Option<Range<usize>>,
    /// A text that was too long to stay in the box, and its notation, until its bytes are changed.
    pub long_text: Option<(Rc<str>, Format)>,
    pub(super) map: SourceMap,
}

impl Default for SourceText {
    fn default() -> Self {
        Self::read(String::new(), None).0
    }
}

impl SourceText {
    /// Typed or pasted text stays in the box up to this length. A browser lays out a longer one too slowly.
    pub const LONGEST: usize = 32 << 10;

    /// Reads a text. The bytes are `None` if it has an error.
    pub fn read(text: String, format: Option<Format>) -> (Self, Option<Vec<u8>>) {
        let mut source = Self {
            read_as: format.unwrap_or_else(|| notation::detect(&text)),
            text,
            format,
            is_pinned: false,
            notes: Vec::new(),
            alternatives: vec![Format::Text],
            error: None,
            window: None,
            long_text: None,
            map: SourceMap::default(),
        };
        match notation::read_mapped(&source.text, format) {
            Ok((reading, map)) => {
                let is_guess =
                    format.is_none() && source.text.len().max(reading.bytes.len()) <= Self::LONGEST;
                source.alternatives =
                    if is_guess { notation::alternatives(&source.text, &reading.bytes) } else { Vec::new() };
                source.notes = reading.notes;
                source.map = map;
                (source, Some(reading.bytes))
            }
            Err(error) => {
                source.error = Some(error);
                (source, None)
            }
        }
    }

    /// Writes a stream, or the part of it around `offset`: in `preferred` if that notation can hold it.
    pub fn showing(stream: &[u8], offset: usize, preferred: Option<Format>) -> Self {
        let is_numeric = preferred.is_some_and(|format| !matches!(format, Format::Text | Format::Names));
        let fits = stream.len() <= if is_numeric { LONGEST_WHOLE_AS_NUMBERS } else { LONGEST_WHOLE };
        let window = (!fits).then(|| window_at(offset, stream.len()));
        let bytes = window.clone().map_or(stream, |window| &stream[window]);
        let formats =
            preferred.into_iter().chain(is_plain(bytes).then_some(Format::Text)).chain([Format::Names]);
        let mut written = formats.filter_map(|format| Some((notation::write(bytes, format).ok()?, format)));
        let (text, format) = written.next().unwrap_or((String::new(), Format::Text));
        Self { window, notes: Vec::new(), ..Self::pinned_to(text, format, !fits).0 }
    }

    /// Reads a text in a known notation, and leaves that to detection if detection finds it.
    fn pinned_to(text: String, format: Format, is_window: bool) -> (Self, Option<Vec<u8>>) {
        let is_pinned = is_window || notation::detect(&text) != format;
        let (source, bytes) = Self::read(text, Some(format));
        (Self { format: is_pinned.then_some(format), is_pinned, ..source }, bytes)
    }

    /// Leaves the notation to detection, if that gives these same bytes.
    pub fn unpin(&mut self, stream: &[u8]) {
        if let (detected, Some(bytes)) = Self::read(self.text.clone(), None)
            && bytes == stream
        {
            *self = detected;
        }
    }

    /// The notation to go on writing in, unless that is best chosen anew from the bytes.
    pub fn lasting_format(&self) -> Option<Format> {
        Some(self.read_as).filter(|format| !matches!(format, Format::Text | Format::Names))
    }

    /// The text for `stream`, which is this text's stream after an edit. It keeps the user's layout if it can.
    pub fn after(&self, edit_range: Range<usize>, replacement: &[u8], stream: &[u8]) -> Self {
        self.patched(edit_range.clone(), replacement, stream).unwrap_or_else(|| {
            let is_in_window = self.window.as_ref().filter(|window| window.contains(&edit_range.start));
            let offset = is_in_window.map_or(edit_range.start, |window| window.start + LEAD_IN);
            Self::showing(stream, offset, self.lasting_format())
        })
    }

    fn patched(&self, bytes: Range<usize>, replacement: &[u8], stream: &[u8]) -> Option<Self> {
        let can_patch = match self.read_as {
            // A dump's offsets and text column would go stale, and base64 has no place for one byte.
            Format::Dump | Format::Base64 => false,
            Format::Text => is_plain(replacement),
            _ => true,
        };
        if !can_patch || self.window.is_some() || self.error.is_some() || stream.len() > LONGEST_WHOLE {
            return None;
        }
        let written = notation::write(replacement, self.read_as).ok()?;
        self.patches(bytes, &written)?.into_iter().find_map(|Edit { range, replacement }| {
            let text = [
                self.text.get(..range.start)?,
                str::from_utf8(&replacement).ok()?,
                self.text.get(range.end..)?,
            ];
            let (source, read) = Self::pinned_to(text.concat(), self.read_as, false);
            let chosen = self.format.filter(|_| !self.is_pinned);
            let source =
                if chosen.is_some() { Self { format: chosen, is_pinned: false, ..source } } else { source };
            (read? == stream).then_some(source)
        })
    }

    /// The edits of the text that might put `written` in place of some bytes, neatest first.
    fn patches(&self, bytes: Range<usize>, written: &str) -> Option<Vec<Edit>> {
        let end_of = |offset: usize| Some(self.map.text_of(offset.checked_sub(1)?)?.end);
        let start = self.map.text_of(bytes.start).map(|text| text.start).or_else(|| end_of(bytes.start))?;
        let end = if bytes.is_empty() { start } else { end_of(bytes.end)? };
        let patches = if written.is_empty() {
            let after = self.text.get(end..)?.starts_with(' ').then_some(start..end + 1);
            after.into_iter().chain(Some(start..end)).map(|range| Edit::new(range, [])).collect()
        } else if bytes.is_empty() {
            let is_last = self.map.text_of(bytes.start).is_none();
            let spaced = if is_last { format!(" {written}") } else { format!("{written} ") };
            vec![Edit::new(start..end, spaced), Edit::new(start..end, written)]
        } else {
            vec![Edit::new(start..end, written)]
        };
        Some(patches)
    }

    fn first_byte(&self) -> usize {
        self.window.as_ref().map_or(0, |window| window.start)
    }

    /// The text that stands for those of some bytes that are in the box.
    pub fn text_of(&self, bytes: Range<usize>) -> Option<Range<usize>> {
        let shown = self.window.clone().unwrap_or(0..usize::MAX);
        let first = bytes.start.max(shown.start) - shown.start;
        let last = bytes.end.min(shown.end).checked_sub(shown.start + 1).filter(|&last| last >= first)?;
        let (start, end) = (self.map.text_of(first)?.start, self.map.text_of(last)?.end);
        let is_boundary = |place: &usize| self.text.is_char_boundary(*place);
        Some((0..=start).rfind(is_boundary)?..(end..=self.text.len()).find(is_boundary)?)
    }

    /// The first byte that is written at or after a place in the text.
    pub fn byte_from(&self, place: usize) -> Option<usize> {
        Some(self.first_byte() + self.map.byte_from(place)?)
    }

    /// A copy for the history, without what [`Self::restored`] can work out again.
    pub fn stored(&self) -> Self {
        let Self { text, notes, alternatives, error, window, long_text, .. } = self;
        Self {
            text: text.clone(),
            notes: notes.clone(),
            alternatives: alternatives.clone(),
            error: error.clone(),
            window: window.clone(),
            long_text: long_text.clone(),
            map: SourceMap::default(),
            ..*self
        }
    }

    pub fn restored(self) -> Self {
        let map = notation::read_mapped(&self.text, Some(self.read_as)).map(|(_, map)| map);
        Self { map: map.unwrap_or_default(), ..self }
    }

    /// About the memory that a stored copy takes.
    pub fn size(&self) -> usize {
        self.text.len() + self.long_text.as_ref().map_or(0, |(text, _)| text.len())
    }
}

/// Whether bytes can stand in the box as they are. Blank lines at the start would make it look empty.
fn is_plain(bytes: &[u8]) -> bool {
    bytes.first() != Some(&LF)
        && !bytes.iter().any(|&byte| byte.is_ascii_control() && byte != LF && byte != HT)
}

fn window_at(offset: usize, length: usize) -> Range<usize> {
    let earliest = offset.min(length - 1).saturating_sub(LEAD_IN);
    let start = earliest - earliest % DUMP_ROW;
    start..length.min(start + WINDOW)
}
