//! Dumps with offsets, from xxd, hexdump, od, Wireshark, tcpdump and PowerShell.
//!
//! The offsets are the check: each line must begin where the one before it ends.

mod row;

use super::{Format, Notation, Reading, check_size, fault, is_blank, push_digits, span_of};
use crate::{Error, ErrorKind, limits, words::counted};
use row::{Groups, Layout, Row};

pub const NOTATION: Notation = Notation { read, write, recognise, width: 5 };

fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(['\n', '\r']).filter(|line| !line.chars().all(is_blank))
}

/// The layout of the first line that is a row, and the number of lines above it.
fn first_row(text: &str) -> Option<(usize, Row<'_>, Layout)> {
    let closed = lines(text).skip(1).any(|line| Row::of(line).is_some_and(|row| row.is_bare()));
    lines(text).enumerate().find_map(|(above, line)| {
        let row = Row::of(line).filter(Row::can_open)?;
        Some((above, row, Layout::of(&row, closed)?))
    })
}

fn read(text: &str, reading: &mut Reading) -> Result<(), Error> {
    let Some(first_line) = lines(text).next() else { return Ok(()) };
    let Some((above, _, layout)) = first_row(text) else {
        return Err(fault(text, first_line, "is not a line of a dump: an offset, then bytes."));
    };
    // od counts in octal and hexdump in hex, and nothing but the arithmetic tells them apart.
    let mut first_error = None;
    for &radix in layout.offset_radixes() {
        let mut attempt = reading.clone();
        match assemble(text, above, &layout, radix, &mut attempt) {
            Ok(()) => {
                if radix != 16 {
                    attempt.note(if radix == 8 {
                        "Offsets read as octal."
                    } else {
                        "Offsets read as decimal."
                    });
                }
                if layout.little_endian {
                    attempt.note("Words read low byte first.");
                }
                *reading = attempt;
                return Ok(());
            }
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    first_error.map_or(Ok(()), Err)
}

fn assemble(
    text: &str,
    above: usize,
    layout: &Layout,
    radix: u32,
    reading: &mut Reading,
) -> Result<(), Error> {
    // The offset of the last row, and where its bytes begin.
    let mut last: Option<(u64, usize)> = None;
    let (mut repeats, mut passed_over) = (None, above);
    for line in lines(text).skip(above) {
        if line.trim_matches(is_blank) == "*" {
            repeats = Some(line);
            continue;
        }
        let Some(row) = Row::of(line).filter(|row| row.offset.len() >= layout.offset_digits) else {
            passed_over += 1;
            continue;
        };
        let offset = u64::from_str_radix(row.offset, radix)
            .map_err(|_| fault(text, row.offset, "is not an offset."))?;
        match last {
            Some(_) if offset == 0 && repeats.is_none() => reading.note("Several dumps were joined."),
            Some((previous, start)) => {
                let distance = offset
                    .checked_sub(previous)
                    .map(|distance| usize::try_from(distance).unwrap_or(usize::MAX));
                let step = Step { start, repeats: repeats.take().is_some(), closes: row.is_bare(), layout };
                step.reach(distance, &mut reading.bytes)
                    .map_err(|(kind, cause)| Error::in_text(kind, text, span_of(text, row.offset), &cause))?;
            }
            None => {}
        }
        last = Some((offset, reading.bytes.len()));
        layout
            .read(&row, &mut reading.bytes)
            .map_err(|part| fault(text, part, "is not a byte of this dump."))?;
    }
    if let Some(star) = repeats {
        return Err(fault(text, star, "repeats a line, but no offset follows to say how often."));
    }
    if passed_over > 0 {
        reading.note(&format!("Passed over {} of other text.", counted(passed_over, "line")));
    }
    Ok(())
}

/// The move from one row's offset to the next row's.
struct Step<'a> {
    start: usize,
    repeats: bool,
    /// The next row is the closing offset, which may cut padding off.
    closes: bool,
    layout: &'a Layout,
}

impl Step<'_> {
    /// Makes the bytes since `start` as many as `distance`, if the dump's rules allow it.
    fn reach(&self, distance: Option<usize>, bytes: &mut Vec<u8>) -> Result<(), (ErrorKind, String)> {
        let mut length = bytes.len() - self.start;
        let mismatch = (
            ErrorKind::Notation,
            format!("does not follow from the {} on the line before.", counted(length, "byte")),
        );
        let Some(distance) = distance else { return Err(mismatch) };
        let end = self.start.saturating_add(distance);
        if check_size(end).is_err() && self.repeats {
            return Err((
                ErrorKind::Limit,
                format!("lies past the {} MiB a stream can hold.", limits::STREAM >> 20),
            ));
        }
        // In a dump of characters, spaces at the end of a line cannot be seen.
        if self.layout.groups == Groups::Characters
            && (distance <= 16 || self.repeats)
            && length < distance.min(16)
        {
            length = distance.min(16);
            bytes.resize(self.start + length, b' ');
        }
        let is_padded = self.closes && distance < length && length - distance < self.layout.word_size();
        if self.repeats && length > 0 && distance >= length && (distance % length == 0 || self.closes) {
            while bytes.len() < end {
                bytes.extend_from_within(self.start..);
            }
        } else if distance != length && !is_padded {
            return Err(mismatch);
        }
        bytes.truncate(end);
        Ok(())
    }
}

/// Writes what `xxd -u` does.
fn write(bytes: &[u8]) -> Result<String, Error> {
    let mut text = String::new();
    for (index, row) in bytes.chunks(16).enumerate() {
        let start = text.len();
        text += &format!("{:08x}:", index * 16);
        for (column, &byte) in row.iter().enumerate() {
            if column % 2 == 0 {
                text.push(' ');
            }
            push_digits(&mut text, byte.into(), 16, 2);
        }
        text.extend((text.len()..start + 51).map(|_| ' '));
        text.extend(row.iter().map(|&byte| if matches!(byte, b' '..=b'~') { char::from(byte) } else { '.' }));
        text.push('\n');
    }
    Ok(text)
}

fn recognise(text: &str) -> bool {
    let Some((above, row, _)) = first_row(text) else { return false };
    let rows = lines(text).filter(|line| Row::of(line).is_some() || line.starts_with('*')).count();
    let is_mostly_dump = above <= 8 && lines(text).count() <= rows * 2 + 8;
    // A dump from offset zero is one even if it is damaged, and then the error says where.
    let from_zero =
        row.offset.bytes().all(|digit| digit == b'0') && (row.offset.len() > 4 || row.is_set_off());
    is_mostly_dump
        && (from_zero || ((rows > 1 || row.colon) && super::read(text, Some(Format::Dump)).is_ok()))
}
