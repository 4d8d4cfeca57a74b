//! Keeps the text box and the bytes in step. The bytes are the truth.

use super::{Explorer, edit, examples};
use crate::{
    Error, Repair,
    code::control::{HT, LF},
    notation::{self, Format, check_size},
};
use std::ops::Range;

/// A stream up to this size is shown whole; a longer one through a window of `WINDOW` bytes.
const WHOLE: usize = 8 << 10;
const WINDOW: usize = 1 << 10;
/// Typed or pasted text stays as it is up to this length. A browser lays out a longer one too slowly.
const LONGEST_TEXT: usize = 32 << 10;
const LARGEST_UNDO: usize = 4 << 20;

impl Explorer {
    /// The text for the box.
    pub fn input_text(&self) -> String {
        edit::as_shown(&self.settings.input)
    }

    /// The text in the box before the place of the error, and the text at that place.
    pub fn error_in_box(&self) -> Option<(String, String)> {
        let (span, text) = (self.input.error.as_ref()?.span()?, &self.settings.input);
        Some((edit::as_shown(text.get(..span.start)?), edit::as_shown(text.get(span)?)))
    }

    pub fn can_undo(&self) -> bool {
        self.input.previous.is_some()
    }

    fn window(&self) -> Range<usize> {
        self.input.window.clone().unwrap_or(0..self.capture.bytes().len())
    }

    /// Reads the text into the bytes that it stands for.
    pub(super) fn read_input(&mut self) {
        let (window, text) = (self.window(), &self.settings.input);
        let others = self.capture.bytes().len() - window.len();
        let reading = notation::read(text, self.settings.format)
            .and_then(|reading| check_size(others + reading.bytes.len()).map(|()| reading));
        let is_short = text.len() <= LONGEST_TEXT;
        let reading = match reading {
            Ok(reading) => reading,
            Err(error) => {
                self.input.format = self.settings.format.or(Some(notation::detect(text)));
                (self.input.error, self.input.notes, self.input.alternatives) =
                    (Some(error), Vec::new(), vec![Format::Text]);
                return;
            }
        };
        let offers = is_short && self.settings.format.is_none() && reading.bytes.len() <= LONGEST_TEXT;
        self.input.alternatives =
            if offers { notation::alternatives(text, &reading.bytes) } else { Vec::new() };
        (self.input.format, self.input.notes, self.input.error) = (Some(reading.format), reading.notes, None);

        let old = &self.capture.bytes()[window.clone()];
        let same = old.iter().zip(&reading.bytes).take_while(|(old, new)| old == new).count();
        if same < old.len().max(reading.bytes.len()) {
            self.capture.splice(window.start + same..window.end, &reading.bytes[same..]);
            self.bytes_changed(window.start + same);
        }
        if let Some(window) = &mut self.input.window {
            window.end = window.start + reading.bytes.len();
        }
        if !is_short {
            let notes = std::mem::take(&mut self.input.notes);
            // The text is about to go from the box, so Undo is the way back to it.
            let was_converted = self.input.window.is_none()
                && reading.format != Format::Text
                && self.settings.input.len() <= LARGEST_UNDO;
            self.input.previous = was_converted.then(|| self.settings.input.clone().into_bytes());
            self.show_bytes(window.start, None);
            self.input.notes = notes;
        }
    }

    /// Reads a long stream as the text of a notation: reading only its window so would garble it.
    pub(super) fn reread_whole(&mut self) -> Result<(), Error> {
        let chosen = std::mem::replace(&mut self.settings.format, self.input.format);
        let Some(format) = chosen.filter(|&format| format != Format::Text) else { return Ok(()) };
        let text = notation::write(self.capture.bytes(), Format::Text)?;
        let bytes = notation::read(&text, Some(format))?.bytes;
        self.remember();
        self.load(bytes);
        self.show_bytes(0, None);
        Ok(())
    }

    fn bytes_changed(&mut self, offset: usize) {
        (self.settings.at, self.settings.range, self.is_playing) = (None, None, false);
        self.strikes.clear();
        self.reveal_byte(offset);
    }

    pub(super) fn edit(&mut self, shown: &str, tail: usize, pasted: Option<&str>) {
        // The caret is at the end, and nothing is left of the start.
        let keeps_start = shown.len() > 1 && shown.bytes().next() == self.settings.input.bytes().next();
        let replaces_all =
            tail == 0 && (!keeps_start || pasted.is_some_and(|pasted| edit::as_shown(pasted) == shown));
        self.input.previous = None;
        if replaces_all {
            self.leave_example();
            if std::mem::take(&mut self.input.is_pinned) {
                self.settings.format = None;
            }
            if self.input.window.is_some() {
                self.remember();
                self.load(Vec::new());
            }
        }
        self.settings.input = edit::edited(&self.settings.input, shown, tail, pasted);
        self.input.tail = tail;
        self.read_input();
    }

    /// Writes the bytes, or those around `offset`, into the box: in `format` if that can hold them.
    pub(super) fn show_bytes(&mut self, offset: usize, format: Option<Format>) {
        let length = self.capture.bytes().len();
        let start = offset.min(length.saturating_sub(1)).saturating_sub(WINDOW / 8) / 16 * 16;
        let is_wordy = format.is_some_and(|format| format != Format::Text && length > WHOLE / 4);
        self.input.window = (length > WHOLE || is_wordy).then(|| start..length.min(start + WINDOW));
        let bytes = &self.capture.bytes()[self.window()];
        // Text that opens with blank lines would make the box look empty.
        let is_plain = bytes.first() != Some(&LF)
            && !bytes.iter().any(|&byte| byte.is_ascii_control() && byte != LF && byte != HT);
        let mut formats = format.into_iter().chain(is_plain.then_some(Format::Text)).chain([Format::Names]);
        let Some((format, text)) =
            formats.find_map(|format| Some((format, notation::write(bytes, format).ok()?)))
        else {
            return;
        };
        self.input.is_pinned = self.input.window.is_some() || notation::detect(&text) != format;
        self.settings.format = self.input.is_pinned.then_some(format);
        (self.settings.input, self.input.format, self.input.error, self.input.tail) =
            (text, Some(format), None, 0);
        self.input.notes.clear();
        self.input.alternatives.clear();
    }

    /// Shows changed bytes in the notation that the user is working in, if it is one that shows every byte.
    pub(super) fn refresh_input(&mut self, offset: usize) {
        self.show_bytes(
            offset,
            self.input.format.filter(|format| !matches!(format, Format::Text | Format::Names)),
        );
    }

    pub(super) fn show_as(&mut self, format: Format) {
        let written = notation::write(
            &self.capture.bytes()[self.window()].iter().copied().take(WHOLE).collect::<Vec<u8>>(),
            format,
        );
        if self.report(super::Subject::Stream, written).is_some() {
            self.show_bytes(self.window().start + WINDOW / 8, Some(format));
        }
    }

    /// Keeps the bytes for Undo, before a click replaces them.
    pub(super) fn remember(&mut self) {
        let bytes = self.capture.bytes();
        let is_worth_keeping =
            (1..=LARGEST_UNDO).contains(&bytes.len()) && self.settings.input != examples::WELCOME;
        self.input.previous = is_worth_keeping.then(|| bytes.to_vec());
    }

    pub(super) fn undo(&mut self) {
        if let Some(previous) = self.input.previous.take() {
            self.load(previous);
            self.refresh_input(0);
        }
    }

    /// Replaces the stream. The box is left for the caller to fill.
    pub(super) fn load(&mut self, bytes: Vec<u8>) {
        (self.loading, self.input.window) = (None, None);
        self.capture.replace(bytes);
        self.bytes_changed(0);
    }

    pub(super) fn begin_file(&mut self, name: String, size: usize) -> Result<(), Error> {
        check_size(size)?;
        self.leave_example();
        self.remember();
        self.load(Vec::new());
        self.capture.reserve(size);
        self.loading = Some((name, size));
        self.show_bytes(0, None);
        Ok(())
    }

    /// Appends bytes. The opening example makes way for them.
    pub(super) fn feed(&mut self, bytes: &[u8]) -> Result<(), Error> {
        if self.settings.input == examples::WELCOME {
            self.load(Vec::new());
        }
        let length = self.capture.bytes().len();
        check_size(length.saturating_add(bytes.len()))?;
        self.capture.splice(length..length, bytes);
        if self.input.window.is_none() {
            self.refresh_input(0);
        }
        if self.loading.is_none() && self.settings.range.is_none() {
            self.reveal_byte(length + bytes.len());
        }
        Ok(())
    }

    /// Puts the selected character in at the caret.
    pub(super) fn insert(&mut self) -> Result<(), Error> {
        check_size(self.capture.bytes().len() + 1)?;
        let (window, text) = (self.window(), &self.settings.input);
        let caret = edit::true_offset(text, self.input_text().len().saturating_sub(self.input.tail));
        let head = text.get(..caret).and_then(|head| notation::read(head, self.input.format).ok());
        let offset = head.map_or(window.end, |head| window.end.min(window.start + head.bytes.len()));
        let byte = self.capture.stream().coding.parity.apply(self.settings.select.value());
        self.capture.splice(offset..offset, &[byte]);
        self.bytes_changed(offset);
        self.refresh_input(offset);
        self.settings.range = Some(super::settings::ByteRange::at(offset));
        let head = self.capture.bytes().get(self.window().start..=offset).unwrap_or_default();
        let written = notation::write(head, self.input.format.unwrap_or(Format::Names))?;
        self.input.tail = self.settings.input.len().saturating_sub(written.len());
        Ok(())
    }

    pub(super) fn repair(&mut self, repair: &Repair) -> Result<(), Error> {
        let repaired = repair.apply(self.capture.bytes())?;
        check_size(repaired.len())?;
        self.remember();
        self.load(repaired);
        if let Some(parity) = repair.new_parity() {
            self.settings.coding.parity = Some(parity).filter(|&parity| parity != crate::Parity::None);
        }
        self.refresh_input(0);
        Ok(())
    }
}
