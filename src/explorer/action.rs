//! Everything that can happen to an explorer.

use super::{
    Explorer, Subject, examples,
    export::Export,
    settings::{Drawer, Setting, SettingName},
};
use crate::{
    Repair,
    code::{Code, Design, Match, Position, lookup},
    notation::{Format, check_size},
    words::grouped,
};
use std::ops::Range;
use unicode_normalization::char::compose;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Set(Setting),
    /// Sets a setting from its text; `None` restores its default.
    SetText(SettingName, Option<String>),
    /// Restores all that a link holds.
    OpenLink(String),
    Toggle(Drawer),
    ToggleSound,
    Dismiss,
    Complain(String),

    SelectCell(Position),
    Find(String),
    Choose(Match),
    /// Opens the list of codes for the `code` or `compare` setting, narrowed by a search.
    SearchCodes(SettingName, String),
    ClosePopup,
    SelectByte {
        offset: usize,
        extends: bool,
    },
    SelectBytes(Range<usize>),
    SelectMark {
        row: u32,
        column: usize,
    },
    NextOccurrence,
    /// Goes to the next place of the finding with this index.
    Visit(usize),

    /// The box now shows `shown`, with `tail` bytes after the caret.
    Edit {
        shown: String,
        tail: usize,
        pasted: Option<String>,
    },
    MoveCaret {
        tail: usize,
    },
    /// Writes the same bytes in another notation.
    ShowAs(Format),
    Insert,
    Example(usize),
    Load(Vec<u8>),
    Feed(Vec<u8>),
    /// A file's chunks follow as `Feed`, then `EndFile`.
    BeginFile {
        name: String,
        size: usize,
    },
    EndFile,
    /// Stops reading a file, or else studying the stream.
    Cancel,
    Repair(Repair),
    Undo,

    PlayOrPause,
    Tick,
    StepForward,
    StepBack,
    Seek(usize),

    /// Puts the last character of the text at one of the twelve open positions; none declares it unused.
    Design {
        slot: usize,
        text: String,
    },
    Download(Export),
    Copy(Export),
    CopyText(String),
}

/// What an action asks of the browser.
#[derive(Clone, Debug, PartialEq)]
pub enum Effect {
    Copy(String),
    Download { name: String, bytes: Vec<u8> },
}

impl Explorer {
    pub fn apply(&mut self, action: Action) -> Option<Effect> {
        match action {
            Action::Set(setting) => self.set(setting),
            Action::SetText(name, text) => {
                let code = self.settings.coding.code;
                let outcome = text.map_or_else(|| Ok(name.default_value()), |text| name.parse(&text, code));
                let setting = self.report(Subject::Setting(name), outcome)?;
                self.set(setting);
            }
            Action::OpenLink(fragment) => self.open_link(&fragment),
            Action::Toggle(drawer) => self.toggle(drawer),
            Action::ToggleSound => self.has_sound ^= true,
            Action::Dismiss => self.complaints.clear(),
            Action::Complain(message) => self.complain(Subject::Browser, message),

            Action::SelectCell(position) => self.select_cell(position),
            Action::Find(query) => self.find(query),
            Action::SearchCodes(setting, search) => self.picker = Some((setting, search)),
            Action::ClosePopup => (self.picker, self.query) = (None, String::new()),
            Action::Choose(found) => {
                (self.settings.coding.code, self.query) = (found.code, String::new());
                self.select_cell(found.position);
            }
            Action::SelectByte { offset, extends } => {
                let anchor = self.settings.range.filter(|_| extends).map_or(offset, |range| range.anchor);
                self.select_bytes(anchor, offset);
            }
            Action::SelectBytes(bytes) => {
                self.select_bytes(bytes.end.saturating_sub(1).max(bytes.start), bytes.start)
            }
            Action::SelectMark { row, column } => self.select_mark(row, column),
            Action::NextOccurrence => self.select_next_occurrence(),
            Action::Visit(index) => self.visit(&self.capture.report().findings.get(index)?.places.clone()),

            Action::Edit { shown, tail, pasted } => self.edit(&shown, tail, pasted.as_deref()),
            Action::MoveCaret { tail } => self.input.tail = tail,
            Action::ShowAs(format) => self.show_as(format),
            Action::Insert => self.attempt(Self::insert),
            Action::Example(index) => self.open_example(examples::ALL.get(index)?),
            Action::Load(bytes) => {
                self.report(Subject::Stream, check_size(bytes.len()))?;
                self.leave_example();
                self.remember();
                self.load(bytes);
                self.show_bytes(0, None);
            }
            Action::Feed(bytes) => self.attempt(|explorer| explorer.feed(&bytes)),
            Action::BeginFile { name, size } => self.attempt(|explorer| explorer.begin_file(name, size)),
            Action::Cancel if self.loading.is_none() => {
                let studied = grouped(self.capture.halt());
                self.complain(
                    Subject::Stream,
                    format!("Stopped. The findings cover only the first {studied} bytes."),
                );
            }
            Action::EndFile | Action::Cancel => self.end_file(),
            Action::Repair(repair) => self.attempt(|explorer| explorer.repair(&repair)),
            Action::Undo => self.undo(),

            Action::PlayOrPause => {
                self.is_playing ^= true;
                if self.is_playing {
                    self.step_forward(1);
                }
            }
            Action::Tick if self.is_playing => self.tick(),
            Action::Tick => {}
            Action::StepForward => self.paused().step_forward(1),
            Action::StepBack => self.paused().step_back(),
            Action::Seek(count) => self.paused().seek(count),

            Action::Design { slot, text } => self.design(slot, &text),
            Action::Download(what) => {
                let (name, bytes) = self.report(Subject::Export, self.export(what))?;
                return Some(Effect::Download { name, bytes });
            }
            Action::Copy(what) => {
                return String::from_utf8(self.report(Subject::Export, self.export(what))?.1)
                    .ok()
                    .map(Effect::Copy);
            }
            Action::CopyText(text) => return Some(Effect::Copy(text)),
        }
        self.capture.configure(&self.settings.coding, &self.settings.setup);
        self.capture.bookmark(self.reveal.0);
        None
    }

    fn attempt(&mut self, change: impl FnOnce(&mut Self) -> Result<(), crate::Error>) {
        let outcome = change(self);
        self.report(Subject::Stream, outcome);
    }

    pub(super) fn complain(&mut self, subject: Subject, message: String) {
        self.complaints.retain(|complaint| complaint.0 != subject);
        self.complaints.push((subject, message));
    }

    fn paused(&mut self) -> &mut Self {
        self.is_playing = false;
        self
    }

    fn set(&mut self, setting: Setting) {
        let name = setting.name();
        self.picker = None;
        self.complaints.retain(|complaint| complaint.0 != Subject::Setting(name));
        self.settings.set(setting);
        match (name, self.settings.range) {
            (SettingName::Input, _) => {
                if std::mem::take(&mut self.input.is_pinned) {
                    self.settings.format = None;
                }
                (self.input.window, self.loading) = (None, None);
                self.read_input();
            }
            (SettingName::Format, _) if self.input.window.is_some() => self.attempt(Self::reread_whole),
            (SettingName::Format, _) => {
                self.input.is_pinned = false;
                self.read_input();
            }
            (SettingName::Select, _) => self.select_cell(self.settings.select),
            (SettingName::Range, Some(range)) => self.select_bytes(range.anchor, range.focus),
            _ => self.clamp_selection(),
        }
    }

    fn toggle(&mut self, drawer: Drawer) {
        if Drawer::TOOLS.contains(drawer) {
            self.settings.open -= Drawer::TOOLS - drawer;
        }
        self.settings.open ^= drawer;
    }

    fn design(&mut self, slot: usize, text: &str) {
        let mut design = Design::from_code(self.settings.coding.code);
        let Some(slot) = design.open.get_mut(slot) else { return };
        // The box still holds the old character, on either side of the new one.
        let mut typed: Vec<char> = text.chars().filter(|&symbol| Design::accepts(symbol)).collect();
        if let Some(old) = typed.iter().position(|&symbol| Some(symbol) == *slot).filter(|_| typed.len() > 1)
        {
            typed.remove(old);
        }
        *slot = match *typed {
            [.., letter, accent] => compose(letter, accent).or(Some(accent)),
            _ => typed.pop(),
        };
        self.settings.coding.code = Code::Designed(design);
    }

    fn find(&mut self, query: String) {
        let code = self.settings.coding.code;
        if let Some(best) = lookup(&query, code).first().filter(|best| best.code == code) {
            self.select_cell(best.position);
        }
        self.query = query;
    }

    fn open_example(&mut self, example: &'static examples::Example) {
        self.leave_example();
        self.remember();
        self.load(Vec::new());
        self.settings.input.clear();
        for name in examples::SETTINGS {
            self.set(name.default_value());
        }
        for setting in example.settings {
            self.set(setting.clone());
        }
        self.set(Setting::Input(example.input.into()));
        self.example = Some(example);
        // An example that sets a speed is there to be watched.
        if example.settings.iter().any(|setting| setting.name() == SettingName::Speed) {
            self.is_playing = true;
            self.step_forward(1);
        }
    }

    /// An example's settings end with it, unless the user has changed them since.
    pub(super) fn leave_example(&mut self) {
        for setting in self.example.take().map_or(&[][..], |example| example.settings) {
            if self.settings.get(setting.name()) == *setting {
                self.set(setting.name().default_value());
            }
        }
    }

    fn end_file(&mut self) {
        let Some((name, size)) = self.loading.take() else { return };
        let length = self.capture.bytes().len();
        if length < size {
            self.complain(
                Subject::Stream,
                format!(
                    "Only the first {} of the {} bytes of {name} were read.",
                    grouped(length),
                    grouped(size)
                ),
            );
        }
        self.input.notes.push(format!("Opened {name}."));
    }
}
