//! The explorer as pure state: settings, one selection and the actions that change them.
//!
//! The components in `web` show the models in [`view`] and send an [`Action`]; they decide nothing.

mod action;
mod capture;
mod edit;
pub mod examples;
pub mod export;
mod input;
mod keys;
mod link;
mod selection;
pub mod settings;
pub mod view;

pub use action::{Action, Effect};
pub use capture::Capture;
pub use keys::Key;
pub use settings::Settings;

use crate::{Error, device::Paper, notation::Format};
use settings::SettingName;
use std::ops::Range;
use strum::VariantArray;

/// What a complaint is about. A later attempt at the same thing withdraws it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Setting(SettingName),
    Stream,
    Link,
    Export,
    Browser,
}

#[derive(Default)]
pub struct Explorer {
    /// All that a link or the attributes can say.
    pub settings: Settings,
    pub capture: Capture,
    pub input: Input,
    /// The bytes that struck the chosen mark.
    strikes: Vec<usize>,
    /// The byte that the strip and the paper should bring into view, and a count of such requests.
    pub reveal: (usize, u32),
    pub is_playing: bool,
    pub has_sound: bool,
    /// The example whose settings are in force.
    example: Option<&'static examples::Example>,
    /// The cell that was looked for in vain, and the revision of the bytes that lack it.
    absent: Option<(crate::Position, u32)>,
    /// The text in the Find box.
    pub query: String,
    /// The setting whose list of codes is open, and the search typed in it.
    pub picker: Option<(SettingName, String)>,
    /// The file being read, and its size.
    pub loading: Option<(String, usize)>,
    /// What could not be done, each under the name of the setting or action concerned.
    pub complaints: Vec<(Subject, String)>,
}

/// The text box, which is a view of the bytes. Its text is `Settings::input`.
#[derive(Default)]
pub struct Input {
    /// The bytes that the box stands for, when the stream is too long to show whole.
    pub window: Option<Range<usize>>,
    /// The notation that the text was last read in.
    pub format: Option<Format>,
    pub notes: Vec<String>,
    pub alternatives: Vec<Format>,
    /// Why the text cannot be read. The stream then keeps its last good bytes.
    pub error: Option<Error>,
    /// `Settings::format` was chosen to show bytes, so it need not bind new text.
    is_pinned: bool,
    /// The length of the text after the caret.
    tail: usize,
    /// The bytes as they were before a click replaced them.
    previous: Option<Vec<u8>>,
}

impl Explorer {
    /// An explorer with these settings, given by name. Bad ones become complaints.
    pub fn new(values: &[(&str, &str)]) -> Self {
        let mut explorer = Self::default();
        explorer.restore(values);
        explorer
    }

    /// Replaces every setting. Those not given take their defaults.
    fn restore(&mut self, values: &[(&str, &str)]) {
        let given = |name: &str| values.iter().rfind(|value| value.0 == name).map(|value| value.1);
        (self.settings, self.is_playing, self.example) = (Settings::default(), false, None);
        self.complaints.clear();
        for &name in SettingName::VARIANTS {
            let outcome = given(&name.to_string()).map(|text| name.parse(text, self.settings.coding.code));
            if let Some(setting) = outcome.and_then(|outcome| self.report(Subject::Setting(name), outcome)) {
                self.settings.set(setting);
            }
        }
        if given("input").is_none() && self.settings.format.is_some() {
            self.settings.input.clear();
        }
        let (at, range) = (self.settings.at, self.settings.range);
        self.capture.configure(&self.settings.coding, &self.settings.setup);
        self.load(Vec::new());
        self.input = Input::default();
        self.read_input();
        (self.settings.at, self.settings.range) = (at, range);
        self.clamp_selection();
        self.reveal_byte(self.selected_bytes().map_or(0, |bytes| bytes.start));
    }

    /// Shows the error of an attempt, or withdraws the one from the last attempt.
    fn report<T>(&mut self, subject: Subject, outcome: Result<T, Error>) -> Option<T> {
        self.complaints.retain(|complaint| complaint.0 != subject);
        outcome.map_err(|error| self.complaints.push((subject, error.to_string()))).ok()
    }

    /// Whether a frame had better wait for more work: a short stream is finished at once, and a long
    /// one indexed as far as what is in view.
    pub fn has_urgent_work(&self) -> bool {
        const SHORT: usize = 32 << 10;
        // After an edit the paper keeps its length, and reads ahead by itself.
        let ahead = if self.capture.former_last_row() > 0 { 512 } else { Paper::SCREEN };
        let (length, in_view) = (self.capture.bytes().len(), self.reveal.0.saturating_add(ahead));
        if length <= SHORT { !self.capture.is_done() } else { self.capture.indexed() < in_view.min(length) }
    }

    /// Does all the work that is left, for callers that have no frames to draw.
    pub fn finish(&mut self) {
        while !self.capture.is_done() {
            self.capture.work();
        }
    }
}
