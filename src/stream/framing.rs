//! Blocks between SOH or STX and ETX or ETB, as far as the tokenizer must know them.
//!
//! A check byte can have any value, so it has to be found before it is mistaken for a control.

use super::{Stream, check::Check, survey::Block};
use crate::{
    code::control::{DLE, ETB, ETX, SOH, STX},
    limits, work,
};

/// The block that has been opened and not yet closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OpenBlock {
    /// The offset of its SOH or STX.
    pub start: usize,
    is_in_heading: bool,
}

impl OpenBlock {
    /// The block that is open after the SOH or STX at `offset`. An STX after a heading continues that block.
    #[inline]
    pub fn after_opener(open: Option<Self>, offset: usize, opener: u8) -> Self {
        match open {
            Some(block) if block.is_in_heading && opener == STX => Self { is_in_heading: false, ..block },
            _ => Self { start: offset, is_in_heading: opener == SOH },
        }
    }

    /// The check that starts at `end`, just after the block's ETX or ETB, if one does.
    #[inline]
    pub fn check(self, stream: Stream, end: usize) -> Option<Check> {
        let (before, after) = stream.data.split_at_checked(end)?;
        stream.coding.checks.check_of(Block { covered: before.get(self.start + 1..)?, after })
    }
}

/// How the search for the end of a transparent text came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TransparentSearch {
    pub has_end: bool,
    /// The bytes that the answer depends on. If that is more than there are, further bytes may change it.
    pub reach: usize,
}

/// Looks for the DLE ETX or DLE ETB of the transparent text that starts `bytes` with DLE STX.
///
/// A text without one is not taken for transparent, since it would swallow every later control.
pub fn search_transparent(bytes: &[u8]) -> TransparentSearch {
    let searched = &bytes[..bytes.len().min(limits::SEQUENCE)];
    let mut outcome = TransparentSearch { has_end: false, reach: limits::SEQUENCE.min(bytes.len() + 1) };
    let mut reach = 2;
    while let Some(dle) = searched.get(reach..).and_then(|rest| memchr::memchr(DLE, rest)) {
        // DLE takes the next byte with it, so that DLE DLE ETX is data.
        reach += dle + 2;
        if let Some(&second @ (STX | ETX | ETB)) = searched.get(reach - 1) {
            outcome = TransparentSearch { has_end: second != STX, reach };
            break;
        }
    }
    work::count(outcome.reach);
    outcome
}

#[cfg(test)]
mod tests {
    use super::*;

    fn search(bytes: &[u8]) -> (bool, usize) {
        let search = search_transparent(bytes);
        (search.has_end, search.reach)
    }

    #[test]
    fn a_doubled_dle_does_not_end_the_text() {
        assert_eq!(search(b"\x10\x02A\x10\x10\x03B\x10\x03rest"), (true, 9));
    }

    #[test]
    fn another_start_ends_the_search() {
        assert_eq!(search(b"\x10\x02A\x10\x02B\x10\x03"), (false, 5));
    }

    #[test]
    fn a_search_that_runs_out_of_bytes_reaches_past_them() {
        assert_eq!(search(b"\x10\x02A\x10"), (false, 5));
    }
}
