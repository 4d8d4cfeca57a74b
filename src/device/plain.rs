//! The quick way to [`render`](super::render) ordinary lines: bytes go straight into the output.
//!
//! It gives up on a line that needs more than one byte a position, and the machine prints that one.

use super::{Device, Mechanism, machine::Machine};
use crate::{
    code::control::{BS, CR, DLE, ESC, ETB, ETX, FF, HT, LF, SI, SO, SOH, SP, STX, VT},
    limits,
    stream::{Source, framing::Framing, scan},
};

/// The output is filled with blanks this far ahead: little enough to stay in the cache.
const ROOM: usize = 1 << 10;

pub struct Plain<'a> {
    data: &'a [u8],
    mechanism: &'a Mechanism,
    overwrites: bool,
}

/// How far the printing has come.
#[derive(Clone, Copy)]
struct Head {
    offset: usize,
    column: usize,
    framing: Framing,
}

impl<'a> Plain<'a> {
    pub fn for_device(source: Source<'a>, mechanism: &'a Mechanism) -> Option<Self> {
        let setup = &mechanism.setup;
        let applies = source.syntax.is_ascii
            && setup.device != Device::Model33
            && !setup.show_controls
            && setup.lines.is_none();
        applies.then_some(Self { data: source.data, mechanism, overwrites: setup.device == Device::Display })
    }

    /// Prints lines until one is not plain, and leaves the machine at the start of that one.
    pub fn print_lines(&self, machine: &mut Machine, text: &mut Vec<u8>) {
        let (tokenizer, carriage) = (&mut machine.tokenizer, &mut machine.carriage);
        let mut head =
            Head { offset: tokenizer.offset, column: carriage.column.into(), framing: tokenizer.framing };
        let (columns, mut length, mut lines) = (usize::from(self.mechanism.columns), text.len(), 0);
        while head.offset < self.data.len() && length <= limits::OUTPUT {
            if text.len() <= length + columns {
                text.resize(length + columns + 1 + if lines > 0 { ROOM } else { 0 }, SP);
            }
            let Some((width, ends)) = self.print_line(&mut head, &mut text[length..length + columns]) else {
                break;
            };
            length += width;
            if ends {
                text[length] = LF;
                length += 1;
                lines += 1;
            }
        }
        text.truncate(length);
        (tokenizer.offset, tokenizer.framing, carriage.column) =
            (head.offset, head.framing, head.column as u16);
        (carriage.row, carriage.line) =
            (carriage.row.saturating_add(lines), carriage.line.saturating_add(lines));
    }

    /// Prints on a blank `line`. Gives its width and whether the paper then moves; `None` leaves `head` as it was.
    #[inline(always)]
    fn print_line(&self, head: &mut Head, line: &mut [u8]) -> Option<(usize, bool)> {
        let (data, Head { mut offset, mut column, mut framing }) = (self.data, *head);
        let mut width = 0;
        let ends = loop {
            // Away from the margin and the end of the data, up to sixteen graphics go at a time.
            if let Some(block) = data[offset..].first_chunk::<16>()
                && let Some(target) = line[column..].first_chunk_mut::<16>()
            {
                let run = scan::copy_graphics(block, target);
                (offset, column) = (offset + run, column + run);
                if run == 16 {
                    continue;
                }
            }
            if column > width {
                width = column;
            }
            if offset >= data.len() {
                break false;
            }
            let byte = data[offset];
            offset += 1;
            match byte {
                SP..=b'~' if column < line.len() => (line[column], column) = (byte, column + 1),
                SP..=b'~' => {
                    (column, offset) = (0, offset - 1);
                    break true;
                }
                BS if self.overwrites => column -= usize::from(column > 0),
                CR if self.overwrites || data.get(offset) == Some(&LF) => column = 0,
                LF => {
                    if self.mechanism.returns.lf || column == line.len() {
                        column = 0;
                    }
                    break true;
                }
                HT => column = self.tab_stop(column, line.len()),
                SOH | STX => framing.open(offset - 1, byte),
                ETX | ETB => offset += framing.close(data, offset).map_or(0, |check| check.length()),
                BS | CR | VT | FF | SO | SI | DLE | ESC | 0x80.. => return None,
                _ => {}
            }
        };
        while width > 0 && line[width - 1] == SP {
            width -= 1;
        }
        *head = Head { offset, column, framing };
        Some((width, ends))
    }

    fn tab_stop(&self, column: usize, columns: usize) -> usize {
        self.mechanism.setup.tabs.after(column as u32).map_or(columns, |stop| columns.min(stop as usize))
    }
}
