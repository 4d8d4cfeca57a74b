//! The whole page as clean text.

use super::{Carriage, Line, Mechanism, NewLine, Setup, machine::Machine, plain::Plain};
use crate::{
    Error, ErrorKind,
    code::control::{FF, LF},
    limits,
    stream::{Coding, Source, Syntax},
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
    let coding = &setup.coding(coding);
    let syntax = &Syntax::for_bytes(coding, bytes);
    let source = Source { data: &syntax.checked(bytes), syntax };
    render_source(source, &setup.mechanism(coding, setup.newline == NewLine::Auto && source.has_bare_lf()))
}

pub fn render_source(source: Source, mechanism: &Mechanism) -> Result<String, Error> {
    // A run of text is cut this often, so that the size of the output is checked in time.
    const LONGEST_RUN: usize = 4096;
    let (mut machine, mut text) =
        (Machine::default(), Vec::with_capacity(source.data.len() + LONGEST_RUN * 4));
    let plain = Plain::for_device(source, mechanism);
    let mut tried_at = None;
    loop {
        let offset = machine.tokenizer.offset;
        if text.len() > limits::OUTPUT {
            let message = format!(
                "By offset {offset} the page is past the {} MiB of text that can be made.",
                limits::OUTPUT >> 20
            );
            return Err(Error::at(ErrorKind::Limit, offset..source.data.len(), message));
        }
        if let Some(plain) = &plain
            && tried_at != Some(machine.carriage.row)
            && machine.line.width() == 0
            && machine.tokenizer.is_at_rest()
        {
            plain.print_lines(&mut machine, &mut text);
            tried_at = Some(machine.carriage.row);
            continue;
        }
        let mut write = |line: &Line, before: Carriage, after: Carriage| {
            line.write_text(&mut text);
            let parting = if after.page > before.page { FF } else { LF };
            text.resize(text.len() + (after.row - before.row) as usize, parting);
        };
        if machine.advance(source, mechanism, offset + LONGEST_RUN, &mut write).is_none() {
            break;
        }
    }
    machine.line.write_text(&mut text);
    text.truncate(text.iter().rposition(|&byte| byte != LF).map_or(0, |last| last + 1));
    // Only whole characters were written.
    Ok(String::from_utf8(text).unwrap_or_default())
}
