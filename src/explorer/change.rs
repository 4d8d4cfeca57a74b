//! The actions that change the stream as a whole, or through its source text.

use super::{
    Explorer, Play, Subject,
    document::{
        Cause, Direction, Origin,
        text_edit::{self, TextEdit},
    },
    examples::{self, Example},
    settings::{ByteRange, Setting, View},
};
use crate::{
    Device, Error, FindingKind, Format, Parity, Position, Repair,
    code::control::{BS, LF},
    diagnose, notation,
    words::grouped,
};

#[derive(Clone, Debug, PartialEq)]
pub enum Change {
    Type(TextEdit),
    /// Replaces the text of the box, as the attribute `input` does.
    SetInput(String),
    /// Reads the same text in another notation, which changes the bytes.
    ReadAs(Option<Format>),
    /// Writes the same bytes in another notation.
    ShowAs(Format),
    /// Puts the selected character in before the byte that was chosen last.
    InsertCharacter,
    Example(&'static Example),
    Load(Vec<u8>),
    Clear,
    Feed(Vec<u8>),
    /// A file's pieces follow as `Feed`, then `EndFile`.
    BeginFile {
        name: String,
        size: usize,
    },
    EndFile,
    /// Stops reading a file, or else studying the stream.
    Cancel,
    Repair(Repair),
    Undo,
    Redo,
}

impl Change {
    pub(super) fn apply(self, explorer: &mut Explorer) {
        explorer.complaints.withdraw(Subject::Stream);
        let is_travel = matches!(self, Self::Undo | Self::Redo | Self::Feed(_));
        let before = explorer.settings.clone();
        if let Err(error) = self.make(explorer) {
            explorer.complaints.add(Subject::Stream, error.to_string());
        }
        if !is_travel {
            explorer.document.remember(&before, &explorer.settings);
        }
    }

    fn make(self, explorer: &mut Explorer) -> Result<(), Error> {
        let Explorer { document, settings, selection, .. } = explorer;
        match self {
            Self::Type(edit) => type_text(explorer, &edit)?,
            Self::SetInput(text) => replace_text(explorer, Cause::NewStream, text)?,
            Self::ReadAs(format) => read_as(explorer, format)?,
            Self::ShowAs(format) => document.show_as(format, selection.reveal.offset)?,
            Self::InsertCharacter => {
                let offset = selection.insertion_point(document.len());
                let byte = document.capture.stream().coding.parity.apply(selection.position.value());
                document.edit(Cause::Insert, offset..offset, vec![byte])?;
                explorer.bytes_changed(offset);
                explorer.selection.range = Some(ByteRange::at(offset));
                explorer.selection.caret = Some(offset + 1);
            }
            Self::Example(example) => open_example(explorer, example)?,
            Self::Load(bytes) => start_afresh(explorer, |explorer| {
                explorer.document.load(Cause::NewStream, bytes, Origin::User)
            })?,
            Self::Clear => start_afresh(explorer, |explorer| {
                explorer.document.load(Cause::Clear, Vec::new(), Origin::User)
            })?,
            Self::Feed(bytes) => {
                let starts_file = document.loading.is_some() && document.is_empty();
                document.feed(bytes, settings)?;
                if document.loading.is_none() && selection.range.is_none() {
                    selection.reveal(document.len());
                }
                if starts_file {
                    show_suitable_view(explorer);
                }
            }
            Self::BeginFile { name, size } => {
                start_afresh(explorer, |explorer| explorer.document.begin_file(name, size))?;
            }
            Self::Cancel if document.loading.is_none() => {
                let message = format!(
                    "Stopped. The findings cover only the first {} bytes.",
                    grouped(document.capture.halt())
                );
                explorer.complaints.add(Subject::Stream, message);
            }
            Self::EndFile | Self::Cancel => end_file(explorer),
            Self::Repair(repair) => {
                let offset = document.rewrite(Cause::Repair, &repair.apply(document.capture.bytes())?)?;
                if let Some(parity) = repair.new_parity() {
                    settings.coding.parity = Some(parity).filter(|&parity| parity != Parity::None);
                }
                explorer.bytes_changed(offset);
            }
            Self::Undo | Self::Redo => {
                let direction = if self == Self::Undo { Direction::Undo } else { Direction::Redo };
                if let Some(restored) = document.travel(direction, settings) {
                    let is_whole = restored.len() == document.len();
                    explorer.bytes_changed(restored.start);
                    explorer.selection.caret = (!is_whole).then_some(restored.end);
                    // In the byte editor, the cursor goes to what came back.
                    if explorer.is_inspecting() && !is_whole {
                        explorer.selection.range = Some(ByteRange::at(restored.start));
                    }
                }
            }
        }
        Ok(())
    }
}

impl Explorer {
    /// Ends the playback and the selection of bytes, whose offsets no longer hold, and shows the change.
    pub(super) fn bytes_changed(&mut self, offset: usize) {
        self.playback.at = None;
        self.playback.is_playing = false;
        self.editor.forget_entry();
        self.selection.clear_bytes();
        self.selection.caret = None;
        self.selection.reveal(offset);
    }
}

/// Replaces the stream by `replace`. What was set or assumed for the old one ends with it.
fn start_afresh(
    explorer: &mut Explorer,
    replace: impl FnOnce(&mut Explorer) -> Result<(), Error>,
) -> Result<(), Error> {
    let old_origin = explorer.document.origin.clone();
    replace(explorer)?;
    if let Origin::Example(example) = old_origin {
        for setting in example.settings {
            if explorer.settings.get(setting.name()) == *setting {
                explorer.settings.set(setting.name().default_value());
            }
        }
    }
    if std::mem::take(&mut explorer.settings.is_parity_pinned) {
        explorer.settings.coding.parity = None;
    }
    explorer.bytes_changed(0);
    Ok(())
}

fn replace_text(explorer: &mut Explorer, cause: Cause, text: String) -> Result<(), Error> {
    start_afresh(explorer, |Explorer { document, .. }| {
        let format = document.source.format.filter(|_| !document.source.is_pinned);
        let is_welcome = text == examples::WELCOME;
        document.end_run();
        document.read_text(cause, text, format, None)?;
        document.origin = if is_welcome { Origin::Welcome } else { Origin::User };
        Ok(())
    })
}

fn type_text(explorer: &mut Explorer, edit: &TextEdit) -> Result<(), Error> {
    let source = &explorer.document.source;
    let range = edit.range_in(&source.text);
    let cause = if edit.is_paste { Cause::Paste } else { Cause::Typing };
    let text = [&source.text[..range.start], &edit.inserted, &source.text[range.end..]].concat();
    let caret = text_edit::shown_length(&text[..range.start + edit.inserted.len()]);
    let replaces_all = range.len() == source.text.len() && (source.window.is_none() || !range.is_empty());
    if replaces_all {
        replace_text(explorer, cause, text)?;
        if edit.is_paste && text_edit::as_shown(edit.inserted.trim()).contains('\n') {
            show_suitable_view(explorer);
        }
    } else {
        let (format, is_pinned, window) = (source.format, source.is_pinned, source.window.clone());
        let end = explorer.document.read_text(cause, text, format, window)?;
        explorer.document.source.is_pinned |= is_pinned;
        explorer.bytes_changed(end.saturating_sub(1));
        explorer.selection.caret = Some(end);
    }
    explorer.selection.text_caret = edit.is_paste.then_some(caret);
    Ok(())
}

fn read_as(explorer: &mut Explorer, format: Option<Format>) -> Result<(), Error> {
    let document = &mut explorer.document;
    let text = match (&document.source.long_text, &document.source.window) {
        (Some((text, _)), _) => text.to_string(),
        (None, None) => document.source.text.clone(),
        // Reading only the window would garble the stream, so all of it is taken as the text.
        (None, Some(_)) => {
            let Some(format) = format.filter(|&format| format != Format::Text) else { return Ok(()) };
            let text = notation::write(document.capture.bytes(), Format::Text)?;
            notation::read(&text, Some(format))?;
            text
        }
    };
    document.read_text(Cause::Notation, text, format, None)?;
    explorer.bytes_changed(0);
    Ok(())
}

fn open_example(explorer: &mut Explorer, example: &'static Example) -> Result<(), Error> {
    start_afresh(explorer, |Explorer { document, .. }| {
        document.read_text(Cause::Example, example.input.into(), None, None)?;
        document.origin = Origin::Example(example);
        Ok(())
    })?;
    let defaults = examples::SETTINGS.iter().map(|name| name.default_value());
    defaults.chain(example.settings.iter().cloned()).for_each(|setting| explorer.settings.set(setting));
    if example.plays {
        explorer.settle();
        Play::Toggle.apply(explorer);
    }
    Ok(())
}

fn end_file(explorer: &mut Explorer) {
    let document = &mut explorer.document;
    let (Some(size), Origin::File(name)) = (document.loading.take(), &document.origin) else { return };
    if document.len() < size {
        let (read, size) = (grouped(document.len()), grouped(size));
        explorer
            .complaints
            .add(Subject::Stream, format!("Only the first {read} of the {size} bytes of {name} were read."));
    }
    document.mark_saved();
}

/// Leaves the site's Table view, which has little room for a stream, for the view that suits its start.
fn show_suitable_view(explorer: &mut Explorer) {
    const SAMPLE: usize = 16 << 10;
    if !explorer.is_site || explorer.settings.view != View::Table {
        return;
    }
    let sample = &explorer.capture().bytes()[..explorer.document.len().min(SAMPLE)];
    let report = diagnose(sample, &explorer.settings.coding);
    let has = |kind| report.finding(kind).is_some();
    // Records that end in CR alone look overstruck too, but a printout moves its paper or backspaces.
    let moves = sample.iter().any(|&byte| matches!(Position::low_bits(byte).value(), LF | BS));
    let is_printout =
        has(FindingKind::Overstrike) && moves && report.frames.is_empty() && !has(FindingKind::NonAscii);
    let is_terminal_output = has(FindingKind::Escapes) && report.frames.is_empty();
    if is_terminal_output {
        explorer.settings.setup.device = Device::Display;
    }
    explorer.set(Setting::View(if is_printout || is_terminal_output { View::Device } else { View::Inspect }));
}
