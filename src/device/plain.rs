//! The quick way to [`render`](super::render) ordinary lines: bytes go straight into the output.
//!
//! It gives up on a line whose positions it cannot keep track of, and the interpreter prints that one.

use super::{ResolvedSetup, interpreter::width_of, state::DeviceState};
use crate::{
    code::{
        compose,
        control::{BS, CR, DLE, EIGHTH_BIT, ESC, FF, HT, LF, SI, SO, SP, VT},
    },
    limits,
    stream::{Framer, Parity, Stream, Stretch, scan, sequence, utf8_at},
};

/// The output is filled with blanks this far ahead: little enough to stay in the cache.
const ROOM: usize = 1 << 10;
/// The bytes by which UTF-8 may make a line longer than its columns.
const SURPLUS: usize = 256;

pub struct PlainPrinter<'a> {
    stream: Stream<'a>,
    setup: &'a ResolvedSetup,
}

/// How far the printing has come.
#[derive(Clone, Copy)]
struct Head {
    offset: usize,
    column: usize,
}

struct PrintedLine {
    /// Without trailing blanks.
    width: usize,
    /// The paper moved on. If not, the stream has ended.
    is_finished: bool,
    head: Head,
}

impl<'a> PlainPrinter<'a> {
    /// One for this stream and device, if each graphic byte prints as itself and pages have no length.
    pub fn new(stream: Stream<'a>, setup: &'a ResolvedSetup) -> Option<Self> {
        let prints_bytes = stream.coding.is_ascii && setup.model.has_small_letters && !setup.show_controls;
        let breaks_records = stream.framer.is_some_and(Framer::breaks_records);
        (prints_bytes
            && setup.model.wraps
            && setup.lines.is_none()
            && setup.terminal.is_none()
            && !breaks_records)
            .then_some(Self { stream, setup })
    }

    /// Prints lines until one is not plain, and leaves the state at the start of that one.
    pub fn print_lines(&self, state: &mut DeviceState, text: &mut Vec<u8>) {
        let DeviceState { tokenizer, carriage, .. } = state;
        let longest = usize::from(self.setup.columns) + SURPLUS;
        let mut head = Head { offset: tokenizer.offset, column: carriage.column.into() };
        let mut length = text.len();
        let mut lines = 0;
        while head.offset < self.stream.data.len() && length <= limits::OUTPUT {
            if text.len() <= length + longest {
                // The first line may well not be plain, so it gets no more blanks than it needs.
                let room = if lines > 0 { ROOM } else { 0 };
                text.resize(length + longest + 1 + room, SP);
            }
            let mut stretch = tokenizer.stretch;
            let Some(printed) = self.print_line(head, &mut stretch, &mut text[length..length + longest])
            else {
                break;
            };
            tokenizer.stretch = stretch;
            head = printed.head;
            length += printed.width;
            if printed.is_finished {
                text[length] = LF;
                length += 1;
                lines += 1;
            }
        }
        text.truncate(length);
        tokenizer.offset = head.offset;
        carriage.column = head.column as u16;
        carriage.move_paper_to(carriage.row.saturating_add(lines));
        carriage.line = carriage.line.saturating_add(lines);
    }

    /// Prints on a blank `line`, unless that line turns out not to be plain.
    #[inline]
    fn print_line(&self, head: Head, stretch: &mut Stretch, line: &mut [u8]) -> Option<PrintedLine> {
        let Head { mut offset, mut column } = head;
        let mut data =
            if self.stream.framer.is_some() { &self.stream.data[..offset] } else { self.stream.data };
        let overwrites = !self.setup.model.has_paper;
        let columns = usize::from(self.setup.columns);
        // These and `column` count bytes. After UTF-8 those are not positions, and the line can only grow.
        let (mut width, mut margin) = (0, columns);
        let is_finished = loop {
            // Away from the margin and the end of the data, a block of graphics goes at a time.
            if (overwrites || column >= width)
                && let Some(block) = data[offset..].first_chunk()
                && let Some(target) = line[column..margin].first_chunk_mut()
            {
                let run = scan::copy_graphics(block, target);
                offset += run;
                column += run;
                if run == block.len() {
                    continue;
                }
            }
            width = width.max(column);
            let Some(&byte) = data.get(offset) else {
                let Some(framer) = self.stream.framer.filter(|_| offset < self.stream.data.len()) else {
                    break false;
                };
                // It prints as far as the next check or message, and passes over a check.
                stretch.follow(self.stream, framer, offset);
                let check = stretch.check_from(offset).map_or(stretch.end..stretch.end, |(bytes, _)| bytes);
                if check.start == offset {
                    offset = check.end;
                }
                data = &self.stream.data[..offset.max(check.start)];
                continue;
            };
            if matches!(byte, SP..=b'~') && column == margin {
                column = 0;
                break true;
            }
            offset += 1;
            match byte {
                SP..=b'~' => {
                    line[column] = if overwrites { byte } else { overstruck(line[column], byte)? };
                    column += 1;
                }
                CR if margin == columns || data.get(offset) == Some(&LF) => column = 0,
                LF => {
                    let returns = self.setup.returns.lf || column == margin;
                    column = if returns { 0 } else { column.saturating_sub(margin - columns) };
                    break true;
                }
                BS if margin == columns && self.stream.coding.edition.has_backspace => {
                    column = column.saturating_sub(1)
                }
                HT if margin == columns => column = self.setup.tab_stop_after(column as u16).into(),
                ESC if self.stream.coding.escapes => {
                    let length = sequence::usual_length(&data[offset - 1..])?;
                    offset += length - 1;
                    match (data[offset - 1], length) {
                        (b'K', 3) if overwrites => line[column..width].fill(SP),
                        (b'K', _) if overwrites => return None,
                        _ => {}
                    }
                }
                EIGHTH_BIT.. if column == width && self.stream.coding.parity == Parity::None => {
                    let glyph = utf8_at(&data[offset - 1..])?;
                    let positions = if self.setup.has_commands { width_of(glyph).into() } else { 1 };
                    let length = glyph.len_utf8();
                    if positions == 0 || column + positions > margin || margin + length > line.len() {
                        return None;
                    }
                    glyph.encode_utf8(&mut line[column..]);
                    offset += length - 1;
                    column += length;
                    margin += length - positions;
                }
                BS | HT | CR | VT | FF | SO | SI | DLE | ESC | EIGHTH_BIT.. => return None,
                _ => {}
            }
        };
        let width = line[..width].trim_ascii_end().len();
        Some(PrintedLine { width, is_finished, head: Head { offset, column } })
    }
}

/// What a position on paper reads as after another strike, unless that depends on more than the last one.
#[inline]
fn overstruck(under: u8, strike: u8) -> Option<u8> {
    match (under, strike) {
        (_, SP) => Some(under),
        (SP | b'_', _) => Some(strike),
        (_, b'_') => None,
        _ if under == strike || (under.is_ascii_alphanumeric() && strike.is_ascii_alphanumeric()) => {
            Some(strike)
        }
        _ => compose::overstrike(under.into(), strike.into()).is_none().then_some(strike),
    }
}
