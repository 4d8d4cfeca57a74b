//! The quick way to [`render`](super::render) ordinary lines: bytes go straight into the output.
//!
//! It gives up on a line that needs more than one byte a position, and the interpreter prints that one.

use super::{ResolvedSetup, interpreter::DeviceState};
use crate::{
    code::control::{BS, CR, DLE, EIGHTH_BIT, ESC, ETB, ETX, FF, HT, LF, SI, SO, SOH, SP, STX, VT},
    limits,
    stream::{Stream, framing::OpenBlock, scan},
};

/// The output is filled with blanks this far ahead: little enough to stay in the cache.
const ROOM: usize = 1 << 10;

pub struct PlainPrinter<'a> {
    stream: Stream<'a>,
    setup: &'a ResolvedSetup,
}

/// How far the printing has come.
#[derive(Clone, Copy)]
struct Head {
    offset: usize,
    column: usize,
    open_block: Option<OpenBlock>,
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
        (prints_bytes && setup.model.wraps && setup.lines.is_none()).then_some(Self { stream, setup })
    }

    /// Prints lines until one is not plain, and leaves the state at the start of that one.
    pub fn print_lines(&self, state: &mut DeviceState, text: &mut Vec<u8>) {
        let DeviceState { tokenizer, carriage, .. } = state;
        let columns = usize::from(self.setup.columns);
        let mut head = Head {
            offset: tokenizer.offset,
            column: carriage.column.into(),
            open_block: tokenizer.open_block,
        };
        let mut length = text.len();
        let mut lines = 0;
        while head.offset < self.stream.data.len() && length <= limits::OUTPUT {
            if text.len() <= length + columns {
                // The first line may well not be plain, so it gets no more blanks than it needs.
                let room = if lines > 0 { ROOM } else { 0 };
                text.resize(length + columns + 1 + room, SP);
            }
            let Some(printed) = self.print_line(head, &mut text[length..length + columns]) else { break };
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
        tokenizer.open_block = head.open_block;
        carriage.column = head.column as u16;
        carriage.row = carriage.row.saturating_add(lines);
        carriage.line = carriage.line.saturating_add(lines);
    }

    /// Prints on a blank `line`, unless that line turns out not to be plain.
    #[inline]
    fn print_line(&self, head: Head, line: &mut [u8]) -> Option<PrintedLine> {
        let Head { mut offset, mut column, mut open_block } = head;
        let data = self.stream.data;
        let overwrites = !self.setup.model.has_paper;
        let mut width = 0;
        let is_finished = loop {
            // Away from the margin and the end of the data, a block of graphics goes at a time.
            if let Some(block) = data[offset..].first_chunk()
                && let Some(target) = line[column..].first_chunk_mut()
            {
                let run = scan::copy_graphics(block, target);
                offset += run;
                column += run;
                if run == block.len() {
                    continue;
                }
            }
            width = width.max(column);
            let Some(&byte) = data.get(offset) else { break false };
            if matches!(byte, SP..=b'~') && column == line.len() {
                column = 0;
                break true;
            }
            offset += 1;
            match byte {
                SP..=b'~' => {
                    line[column] = byte;
                    column += 1;
                }
                BS if overwrites => column = column.saturating_sub(1),
                CR if overwrites || data.get(offset) == Some(&LF) => column = 0,
                LF => {
                    if self.setup.returns.lf || column == line.len() {
                        column = 0;
                    }
                    break true;
                }
                HT => column = self.setup.tab_stop_after(column as u16).into(),
                SOH | STX => open_block = Some(OpenBlock::after_opener(open_block, offset - 1, byte)),
                ETX | ETB => {
                    let check = open_block.take().and_then(|block| block.check(self.stream, offset));
                    offset += check.map_or(0, |check| check.length());
                }
                BS | CR | VT | FF | SO | SI | DLE | ESC | EIGHTH_BIT.. => return None,
                _ => {}
            }
        };
        let width = line[..width].trim_ascii_end().len();
        Some(PrintedLine { width, is_finished, head: Head { offset, column, open_block } })
    }
}
