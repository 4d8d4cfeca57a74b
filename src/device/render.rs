//! The whole page as clean text.

use super::{
    NewLine, ResolvedSetup, Setup,
    interpreter::{DeviceState, FinishedLine},
    plain::PlainPrinter,
};
use crate::{
    Error, ErrorKind,
    code::control::{FF, LF},
    limits,
    protocol::{Framing, PreparedStream},
    stream::{Coding, Stream},
};

/// What a device makes of bytes, as text: lines joined by LF, without trailing blanks, FF between pages.
///
/// An overstruck position gives its composed character, else its last strike other than a low line.
/// A byte with no character gives U+FFFD.
///
/// # Errors
/// When the text would be longer than [`limits::OUTPUT`].
///
/// ```
/// let text = septet::render(b"H\x08Hi cafe\x08'\r\n", &Default::default(), &Default::default())?;
/// assert_eq!(text, "Hi café");
/// # Ok::<(), septet::Error>(())
/// ```
pub fn render(bytes: &[u8], coding: &Coding, setup: &Setup) -> Result<String, Error> {
    Framing::default().render(bytes, coding, setup)
}

impl Framing {
    /// As [`render`].
    ///
    /// # Errors
    /// As for [`render`].
    pub fn render(&self, bytes: &[u8], coding: &Coding, setup: &Setup) -> Result<String, Error> {
        let prepared = PreparedStream::new(bytes, &setup.coding(coding), self);
        let stream = prepared.stream();
        let has_bare_lf = setup.newline == NewLine::Auto && stream.first_bare_lf(0).is_some();
        render_stream(stream, &setup.resolve(coding.code, has_bare_lf))
    }
}

pub fn render_stream(stream: Stream, setup: &ResolvedSetup) -> Result<String, Error> {
    // A run of text is cut this often, so that the size of the output is checked in time.
    const LONGEST_RUN: usize = 4096;
    let mut state = DeviceState::default();
    let mut text = Vec::with_capacity(stream.data.len() + LONGEST_RUN);
    let plain = PlainPrinter::new(stream, setup);
    let mut last_row_tried = None;
    loop {
        let offset = state.tokenizer.offset;
        if text.len() > limits::OUTPUT {
            let message = format!(
                "By offset {offset} the page is past the {} MiB of text that can be made.",
                limits::OUTPUT >> 20
            );
            return Err(Error::at(ErrorKind::Limit, offset..stream.data.len(), message));
        }
        if let Some(plain) = &plain
            && last_row_tried != Some(state.carriage.row)
            && state.line.width() == 0
            && state.tokenizer.is_at_rest()
        {
            plain.print_lines(&mut state, &mut text);
            last_row_tried = Some(state.carriage.row);
            continue;
        }
        let write = |FinishedLine { line, before, after }: FinishedLine| {
            line.write_text(&mut text);
            let parting = if after.page > before.page { FF } else { LF };
            text.resize(text.len() + (after.row - before.row) as usize, parting);
        };
        if state.advance(stream, setup, offset + LONGEST_RUN, write).is_none() {
            break;
        }
    }
    state.line.write_text(&mut text);
    text.truncate(text.iter().rposition(|&byte| byte != LF).map_or(0, |last| last + 1));
    // Only whole characters were written.
    Ok(String::from_utf8(text).unwrap_or_default())
}
