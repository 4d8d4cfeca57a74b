//! Where an escape sequence ends (ISO 2022, ECMA-48 5.4 and 5.6), and what it is called.

use super::Set;
use crate::{
    code::control::{BEL, BS, CR, ESC, LF},
    limits,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sequence {
    /// A designation or shift, which changes the graphic set.
    Extension,
    /// Any other escape sequence.
    Escape,
    /// CSI, parameters and a final byte.
    Control,
    /// OSC, DCS, PM, APC or SOS, up to the string terminator.
    String,
}

/// The kind and length of the sequence that starts `bytes`; an `Err` if it is unfinished.
///
/// An unfinished string is only its two opening bytes, so that it cannot swallow what follows.
pub fn measure(bytes: &[u8]) -> (Sequence, Result<usize, usize>) {
    let bytes = &bytes[..bytes.len().min(limits::SEQUENCE)];
    let skip = |from: usize, low: u8, high: u8| {
        from + bytes[from..].iter().take_while(|&&b| low <= b && b <= high).count()
    };
    let finish = |end: usize, lowest_final: u8| match bytes.get(end) {
        Some(&last) if lowest_final <= last && last <= b'~' => Ok(end + 1),
        _ => Err(end),
    };
    match bytes.get(1) {
        Some(b'[') => (Sequence::Control, finish(skip(skip(2, b'0', b'?'), b' ', b'/'), b'@')),
        Some(&opener @ (b']' | b'P' | b'^' | b'_' | b'X')) => {
            let (end, is_osc) = (string_end(bytes), opener == b']');
            let length = match bytes[end..] {
                [ESC, b'\\', ..] => Ok(end + 2),
                [BEL, ..] if is_osc => Ok(end + 1),
                _ => Err(2),
            };
            (Sequence::String, length)
        }
        _ => (Sequence::Escape, finish(skip(1, b' ', b'/'), b'0')),
    }
}

/// Where the content of the control string that starts `bytes` stops, whether or not a terminator follows.
pub fn string_end(bytes: &[u8]) -> usize {
    let is_osc = bytes.get(1) == Some(&b']');
    let is_content = |&&byte: &&u8| (byte >= b' ' || (BS..=CR).contains(&byte)) && !(is_osc && byte == LF);
    2 + bytes.iter().take(limits::SEQUENCE).skip(2).take_while(is_content).count()
}

#[rustfmt::skip]
const CONTROL_SEQUENCES: [(u8, &str); 18] = [
    (b'@', "ICH: insert characters"), (b'A', "CUU: cursor up"), (b'B', "CUD: cursor down"), (b'C', "CUF: cursor right"),
    (b'D', "CUB: cursor left"), (b'G', "CHA: cursor to column"), (b'H', "CUP: cursor position"), (b'J', "ED: erase in page"),
    (b'K', "EL: erase in line"), (b'L', "IL: insert lines"), (b'M', "DL: delete lines"), (b'P', "DCH: delete characters"),
    (b'c', "DA: device attributes"), (b'f', "HVP: cursor position"), (b'h', "SM: set mode"), (b'l', "RM: reset mode"),
    (b'm', "SGR: select graphic rendition"), (b'n', "DSR: device status report"),
];

/// The name of a whole sequence. `body` is what follows ESC.
pub fn name(body: &[u8]) -> String {
    if let Some((slot, set)) = Set::designated(body) {
        return format!("designation of {} as G{slot}", set.title());
    }
    match body {
        [b'[', .., last] => {
            let known = CONTROL_SEQUENCES.iter().find(|known| known.0 == *last);
            return format!("CSI {}", known.map_or("control sequence", |known| known.1));
        }
        [b']', ..] => "OSC: operating system command",
        [b'P', ..] => "DCS: device control string",
        [b'^', ..] => "PM: privacy message",
        [b'_', ..] => "APC: application program command",
        [b'X', ..] => "SOS: start of string",
        b"\\" => "ST: string terminator",
        b"n" => "LS2: locking shift to G2",
        b"o" => "LS3: locking shift to G3",
        b"N" => "SS2: single shift to G2",
        b"O" => "SS3: single shift to G3",
        b"c" => "RIS: reset to initial state",
        b"D" => "IND: index",
        b"E" => "NEL: next line",
        b"M" => "RI: reverse line feed",
        [b'!', ..] => "selection of a C0 set",
        [b'"', ..] => "selection of a C1 set",
        [b' ', ..] => "announcer",
        [b'%', ..] => "switch to another coding system",
        [b'&', ..] => "revision mark",
        [b'0'..=b'?'] => "private escape sequence",
        _ => "escape sequence",
    }
    .into()
}
