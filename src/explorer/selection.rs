//! The one selection, which ties a byte to its cell, its bits and its mark; and playback, which moves it.

use super::{Explorer, settings::ByteRange};
use crate::{
    code::{Code, Position},
    device::Step,
};
use std::ops::Range;

/// A tick of playback is at least this long, in milliseconds; higher speeds play several bytes in one.
const SHORTEST_TICK: u32 = 33;

impl Explorer {
    pub fn selected_bytes(&self) -> Option<Range<usize>> {
        self.settings.range.map(ByteRange::offsets)
    }

    /// The byte that was chosen last.
    pub fn focus(&self) -> Option<usize> {
        self.settings.range.map(|range| range.focus)
    }

    /// What the chosen byte did.
    pub fn step(&self) -> Option<Step> {
        self.capture.step(self.focus()?)
    }

    /// The code that the table shows: the set in force at the chosen byte.
    pub fn code_in_force(&self, step: Option<&Step>) -> Code {
        step.and_then(|step| step.set.code(self.capture.stream().coding)).unwrap_or(self.settings.coding.code)
    }

    /// Whether a byte is chosen, or made the chosen mark.
    pub(super) fn is_chosen(&self, offset: usize) -> bool {
        let Some(ByteRange { anchor, focus }) = self.settings.range else { return false };
        (anchor <= offset && offset <= focus)
            || (focus <= offset && offset <= anchor)
            || self.strikes.contains(&offset)
    }

    /// Whether a byte is an occurrence of the chosen cell.
    pub(super) fn is_occurrence(&self, offset: usize) -> bool {
        self.settings.range.is_none()
            && self.capture.stream().data.get(offset) == Some(&self.settings.select.value())
    }

    /// The bytes that the device has been given.
    pub fn played(&self) -> usize {
        self.settings.at.unwrap_or(self.capture.bytes().len())
    }

    pub(super) fn reveal_byte(&mut self, offset: usize) {
        self.reveal = (offset, self.reveal.1.wrapping_add(1));
    }

    pub(super) fn select_cell(&mut self, position: Position) {
        (self.settings.select, self.settings.range) = (position, None);
        self.strikes.clear();
    }

    pub(super) fn select_bytes(&mut self, anchor: usize, focus: usize) {
        self.settings.range = Some(ByteRange { anchor, focus });
        self.strikes.clear();
        self.clamp_selection();
        let Some(focus) = self.focus() else { return };
        self.reveal_byte(focus);
        if self.input.error.is_none()
            && self.input.window.as_ref().is_some_and(|window| !window.contains(&focus))
        {
            self.refresh_input(focus);
        }
    }

    /// Keeps the selection within the stream, and the cell in step with the byte.
    pub(super) fn clamp_selection(&mut self) {
        let (bytes, settings) = (self.capture.bytes(), &mut self.settings);
        let last = bytes.len().checked_sub(1);
        settings.at = settings.at.filter(|&at| at < bytes.len());
        settings.range = settings.range.zip(last).map(|(ByteRange { anchor, focus }, last)| ByteRange {
            anchor: anchor.min(last),
            focus: focus.min(last),
        });
        if let Some(ByteRange { focus, .. }) = settings.range {
            settings.select = Position::low_bits(bytes[focus]);
        }
    }

    pub(super) fn select_mark(&mut self, row: u32, column: usize) {
        let Some(row) = self.capture.rows(row..row.saturating_add(1), self.played()).pop() else { return };
        let strikes: Vec<usize> = row.line.strikes(column).map(|strike| strike.offset as usize).collect();
        if let Some(&last) = strikes.first() {
            self.select_bytes(last, last);
            self.strikes = strikes;
        }
    }

    /// Goes to the first of `places` after the chosen byte, or round to the first of all.
    pub(super) fn visit(&mut self, places: &[usize]) {
        let is_among = self.focus().filter(|focus| places.contains(focus));
        if let Some(&next) = places.iter().find(|&&place| Some(place) > is_among).or(places.first()) {
            self.select_bytes(next, next);
        }
    }

    pub(super) fn select_next_occurrence(&mut self) {
        let (data, value) = (self.capture.stream().data, self.settings.select.value());
        let start = self.focus().map_or(0, |focus| focus + 1);
        let find = |from: usize| memchr::memchr(value, &data[from..]).map(|found| from + found);

        match find(start).or_else(|| find(0)) {
            Some(offset) => self.select_bytes(offset, offset),
            None => self.absent = Some((self.settings.select, self.capture.revision())),
        }
    }

    /// Gives the device `count` bytes, or a few more to finish a sequence, and chooses the last.
    pub(super) fn seek(&mut self, count: usize) {
        let length = self.capture.bytes().len();
        match count.min(length).checked_sub(1) {
            Some(last) => {
                let span = self.capture.step(last).map_or(last..last + 1, |step| step.token.span());
                self.settings.at = Some(span.end);
                self.select_bytes(span.end - 1, span.start);
            }
            None => {
                self.settings.at = Some(0);
                self.select_cell(self.settings.select);
                self.clamp_selection();
                self.reveal_byte(0);
            }
        }
        self.is_playing &= self.settings.at.is_some();
    }

    /// At the end, a step starts again: after the chosen byte if there is one before the last.
    pub(super) fn step_forward(&mut self, count: usize) {
        let after_chosen = self.selected_bytes().map(|bytes| bytes.end).filter(|&end| end < self.played());
        self.seek(self.settings.at.or(after_chosen).unwrap_or(0) + count);
    }

    /// At the end, a step goes back from the chosen byte if there is one.
    pub(super) fn step_back(&mut self) {
        let last =
            self.focus().filter(|_| self.settings.at.is_none()).unwrap_or(self.played().saturating_sub(1));
        self.seek(self.capture.step(last).map_or(last, |step| step.token.offset));
    }

    pub fn speed(&self) -> u32 {
        self.settings.speed.unwrap_or(self.capture.setup().model.characters_a_second).into()
    }

    /// The milliseconds between two ticks of playback.
    pub fn tick_length(&self) -> u32 {
        (1000 / self.speed()).max(SHORTEST_TICK)
    }

    pub(super) fn tick(&mut self) {
        self.step_forward(((self.speed() * self.tick_length() + 500) / 1000).max(1) as usize);
    }
}
