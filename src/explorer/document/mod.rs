//! The stream with its source text and its history. The bytes are the truth, and every change can be undone.

mod capture;
mod history;
mod source;
pub mod text_edit;

pub use capture::Capture;
pub use history::{Cause, Direction, Revision};
pub use source::SourceText;

use super::{Settings, examples::Example};
use crate::{Edit, Error, Format, notation::check_size};
use history::{Entry, History};
use std::ops::Range;

/// Where a stream came from.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Origin {
    #[default]
    User,
    /// The example that an explorer opens on. It makes way for any bytes that are fed.
    Welcome,
    Example(&'static Example),
    /// A file with this name.
    File(String),
}

#[derive(Default)]
pub struct Document {
    pub capture: Capture,
    pub source: SourceText,
    pub origin: Origin,
    /// The size of the file that is being read.
    pub loading: Option<usize>,
    history: History,
    /// The revision that is in a file, and how long it was then.
    saved: Option<(Revision, usize)>,
}

impl Document {
    pub fn len(&self) -> usize {
        self.capture.bytes().len()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The name under which the bytes are saved.
    pub fn file_name(&self) -> &str {
        if let Origin::File(name) = &self.origin { name } else { "stream.bin" }
    }

    pub fn revision(&self) -> Revision {
        self.history.revision()
    }

    pub fn to_undo(&self) -> Option<Cause> {
        self.history.to_undo()
    }

    pub fn to_redo(&self) -> Option<Cause> {
        self.history.to_redo()
    }

    pub fn is_saved(&self) -> bool {
        self.saved == Some((self.revision(), self.len()))
    }

    pub(super) fn mark_saved(&mut self) {
        self.history.seal();
        self.saved = Some((self.revision(), self.len()));
    }

    pub(super) fn forget_history(&mut self) {
        self.history.forget();
    }

    /// Ends the run of typing that one Undo takes back.
    pub(super) fn end_run(&mut self) {
        self.history.seal();
    }

    /// Makes the last change take back these settings too.
    pub(super) fn remember(&mut self, before: &Settings, after: &Settings) {
        self.history.remember(before.differences(after));
    }

    /// Changes the bytes and enters that in the history. The source text is left for the caller to set.
    fn record(&mut self, cause: Cause, edit: Edit) -> Result<(), Error> {
        check_size(self.len() - edit.range.len() + edit.replacement.len())?;
        self.loading = None;
        let inverse = self.capture.edit(edit);
        if let Err(edit) = self.history.continue_run(cause, inverse) {
            let (source, origin) = (self.source.stored(), self.origin.clone());
            self.history.push(Entry { cause, edit, source, origin, settings: Vec::new() });
        }
        if self.origin == Origin::Welcome {
            self.origin = Origin::User;
        }
        Ok(())
    }

    /// Puts `replacement` in place of some bytes, and brings the source text into line.
    pub(super) fn edit(
        &mut self,
        cause: Cause,
        range: Range<usize>,
        replacement: Vec<u8>,
    ) -> Result<(), Error> {
        let written = range.start..range.start + replacement.len();
        self.record(cause, Edit::new(range.clone(), replacement))?;
        let stream = self.capture.bytes();
        self.source = self.source.after(range, &stream[written], stream);
        Ok(())
    }

    /// Changes the stream into `bytes`, and keeps only what differs for Undo. Gives where that starts.
    pub(super) fn rewrite(&mut self, cause: Cause, bytes: &[u8]) -> Result<usize, Error> {
        let Edit { range, replacement } = Edit::between(self.capture.bytes(), bytes);
        self.edit(cause, range.clone(), replacement).map(|()| range.start)
    }

    /// Starts afresh with other bytes.
    pub(super) fn load(&mut self, cause: Cause, bytes: Vec<u8>, origin: Origin) -> Result<(), Error> {
        self.record(cause, Edit::new(0..self.len(), bytes))?;
        self.source = SourceText::showing(self.capture.bytes(), 0, None);
        self.origin = origin;
        Ok(())
    }

    pub(super) fn begin_file(&mut self, name: String, size: usize) -> Result<(), Error> {
        check_size(size)?;
        self.load(Cause::NewStream, Vec::with_capacity(size), Origin::File(name))?;
        self.loading = Some(size);
        Ok(())
    }

    /// Appends bytes. While a file is being read, they are part of it.
    pub(super) fn feed(&mut self, bytes: Vec<u8>, settings: &mut Settings) -> Result<(), Error> {
        check_size(self.len().saturating_add(bytes.len()))?;
        // Bytes that came from a port cannot be had again, so new ones must not push them out of the history.
        while self.to_redo() == Some(Cause::Feed) {
            self.travel(Direction::Redo, settings);
        }
        let end = self.len();
        let range = if self.origin == Origin::Welcome { 0..end } else { end..end };
        if self.loading.is_some() {
            let inverse = self.capture.edit(Edit::new(range, bytes));
            self.history.extend_last(inverse);
            if self.source.window.is_none() {
                self.source = SourceText::showing(self.capture.bytes(), 0, None);
            }
        } else if self.source.window.is_some() {
            self.record(Cause::Feed, Edit::new(range, bytes))?;
            self.source.long_text = None;
        } else {
            self.edit(Cause::Feed, range, bytes)?;
        }
        Ok(())
    }

    /// Puts a new text in the box, and reads it into the bytes of `window`, or into the whole stream.
    ///
    /// Gives the end of the bytes that changed. A text with an error stays in the box, and changes none.
    pub(super) fn read_text(
        &mut self,
        cause: Cause,
        text: String,
        format: Option<Format>,
        window: Option<Range<usize>>,
    ) -> Result<usize, Error> {
        let replaced = window.clone().unwrap_or(0..self.len());
        let (mut source, bytes) = SourceText::read(text, format);
        let is_long = source.text.len() > SourceText::LONGEST;
        let bytes = match (bytes, &source.error) {
            (Some(bytes), _) => bytes,
            // The text cannot wait in the box to be mended, so it is taken as it stands.
            (None, Some(error)) if is_long => {
                let note = format!("{error} The text was taken byte for byte.");
                let end = self.read_text(cause, source.text, Some(Format::Text), window)?;
                self.source.notes.push(note);
                return Ok(end);
            }
            (None, _) => {
                self.record(cause, Edit::new(replaced.start..replaced.start, []))?;
                self.source = SourceText { window, ..source };
                return Ok(replaced.start);
            }
        };
        let mut edit = Edit::between(&self.capture.bytes()[replaced.clone()], &bytes);
        edit.range = replaced.start + edit.range.start..replaced.start + edit.range.end;
        let end = edit.range.start + edit.replacement.len();
        self.record(cause, edit)?;
        source.window = window.map(|window| window.start..window.start + bytes.len());
        if is_long {
            let is_converted = source.window.is_none() && source.read_as != Format::Text;
            let mut shown = SourceText::showing(self.capture.bytes(), replaced.start, None);
            shown.long_text = is_converted.then(|| (source.text.into(), source.read_as));
            shown.notes = source.notes;
            source = shown;
        }
        self.source = source;
        Ok(end)
    }

    /// Writes the same bytes in another notation.
    pub(super) fn show_as(&mut self, format: Format, offset: usize) -> Result<(), Error> {
        let source = SourceText::showing(self.capture.bytes(), offset, Some(format));
        if source.read_as != format {
            // This fails as the writing did, and says where.
            crate::write(self.capture.bytes(), format)?;
        }
        self.record(Cause::Notation, Edit::new(0..0, []))?;
        self.source = source;
        Ok(())
    }

    /// Moves the window of the box so that it holds a byte.
    pub(super) fn follow(&mut self, offset: usize) {
        let source = &mut self.source;
        if source.error.is_none() && source.window.as_ref().is_some_and(|window| !window.contains(&offset)) {
            let mut moved = SourceText::showing(self.capture.bytes(), offset, source.lasting_format());
            moved.long_text = source.long_text.take();
            moved.notes = std::mem::take(&mut source.notes);
            *source = moved;
        }
    }

    /// Undoes or redoes one change. Gives the bytes that it has put back.
    pub(super) fn travel(&mut self, direction: Direction, settings: &mut Settings) -> Option<Range<usize>> {
        let mut restored = None;
        self.history.travel(direction, |entry| {
            let edit = self.capture.edit(entry.edit);
            restored = Some(edit.range.clone());
            self.loading = None;
            Entry {
                cause: entry.cause,
                edit,
                source: std::mem::replace(&mut self.source, entry.source.restored()).stored(),
                origin: std::mem::replace(&mut self.origin, entry.origin),
                settings: entry.settings.into_iter().map(|setting| settings.replace(setting)).collect(),
            }
        });
        restored
    }

    /// Undoes or redoes until a revision is reached. False if the history does not have it.
    pub(super) fn return_to(&mut self, revision: Revision, settings: &mut Settings) -> bool {
        while self.history.can_undo_to(revision) {
            self.travel(Direction::Undo, settings);
        }
        while self.history.can_redo_to(revision) {
            self.travel(Direction::Redo, settings);
        }
        self.revision() == revision
    }
}
