//! Whether the blocks of a stream are followed by checks. It is decided once, by a vote of the blocks.
//!
//! One byte in 128 equals a block check by chance, so no block can settle that alone.

use super::check::{self, Check, Method};
use crate::{
    code::control::{ACK, CR, DLE, EIGHTH_BIT, ENQ, EOT, ETB, ETX, LF, NAK, NUL, SOH, STX},
    digits, work,
};

/// The survey stops after this many ETX and ETB.
const MOST_CLOSERS: usize = 512;

/// What a stream does about one method of checking.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Habit {
    #[default]
    Never,
    /// The evidence is thin: a right check is taken for one, but no block is said to fail.
    WhereRight,
    Always,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CheckHabits {
    pub block_check: Habit,
    pub astm_sum: Habit,
}

/// A block, and all that follows it in the stream.
#[derive(Clone, Copy)]
pub struct Block<'a> {
    /// From after the SOH or STX that opens it, up to and including its ETX or ETB.
    pub covered: &'a [u8],
    pub after: &'a [u8],
}

impl CheckHabits {
    /// The bytes after a block that [`Self::check_of`] may look at.
    pub const LOOKAHEAD: usize = 3;

    pub fn of(data: &[u8]) -> Self {
        let blocks: Vec<Block> = blocks(data).collect();
        let sums: Vec<Vote> =
            blocks.iter().filter_map(|block| Some(Vote::new(*block, block.astm_sum()?))).collect();
        let has_astm_record = sums.iter().any(|vote| vote.block.opens_astm_record());
        let astm_sum = if has_astm_record { Habit::Always } else { tally(sums) };

        let sums_only = Self { astm_sum, block_check: Habit::Never };
        let others = blocks.iter().filter(|&&block| sums_only.check_of(block).is_none());
        let votes: Vec<Vote> =
            others.filter_map(|block| Some(Vote::new(*block, block.block_check()?))).collect();
        let block_check = match votes.as_slice() {
            // Someone who brings a single frame with one byte after it is asking about that byte.
            [only] if blocks.len() == 1 && only.stands_alone() => Habit::Always,
            _ => tally(votes),
        };
        Self { block_check, astm_sum }
    }

    /// The check that follows a block, if one does.
    #[inline]
    pub fn check_of(self, block: Block) -> Option<Check> {
        let accepted = |habit: Habit, check: &Check| {
            check.is_right() || (habit == Habit::Always && !block.is_followed_by_layout())
        };
        if self.astm_sum != Habit::Never
            && let Some(check) = block.astm_sum().filter(|check| accepted(self.astm_sum, check))
        {
            return Some(check);
        }
        if self.block_check == Habit::Never {
            return None;
        }
        block.block_check().filter(|check| accepted(self.block_check, check))
    }
}

impl Block<'_> {
    /// The next byte, taken as a block check.
    fn block_check(self) -> Option<Check> {
        let found = self.after.first()? & !EIGHTH_BIT;
        let expected = check::xor(self.covered) & !EIGHTH_BIT;
        Some(Check { method: Method::BlockCheck, expected, found: Some(found.into()) })
    }

    /// The next two bytes, if they are hex digits that end the frame.
    fn astm_sum(self) -> Option<Check> {
        let (pair, rest) = self.after.split_first_chunk::<2>()?;
        let found =
            digits::parse(str::from_utf8(pair).ok()?, 16).filter(|_| usually_follows_a_frame(rest))?;
        Some(Check { method: Method::AstmSum, expected: check::sum(self.covered), found: Some(found) })
    }

    /// A frame number, a record letter and a field delimiter (ASTM E1381 and E1394).
    fn opens_astm_record(self) -> bool {
        matches!(self.covered, [b'0'..=b'7', b'A'..=b'Z', delimiter, ..] if delimiter.is_ascii_punctuation())
    }

    /// Whether a line end or the next frame follows, which is how a frame with no check looks.
    fn is_followed_by_layout(self) -> bool {
        matches!(self.after, [CR, LF, ..] | [SOH | STX, b' '..=b'~', ..])
    }
}

fn usually_follows_a_frame(bytes: &[u8]) -> bool {
    matches!(bytes, [] | [NUL | SOH | STX | EOT | ENQ | ACK | NAK | CR | LF, ..])
}

/// The first blocks of a stream, without transparent ones.
fn blocks(data: &[u8]) -> impl Iterator<Item = Block<'_>> {
    let mut searched_to = 0;
    memchr::memchr2_iter(ETX, ETB, data).take(MOST_CLOSERS).filter_map(move |closer| {
        let start = std::mem::replace(&mut searched_to, closer + 1);
        let since_last = &data[start..closer];
        work::count(since_last.len());
        let mut openers = memchr::memchr2_iter(SOH, STX, since_last).rev();
        let last = openers.next().filter(|_| since_last.last() != Some(&DLE))?;
        // An SOH straight after the last block, with an STX straight after it, is that block's check.
        let is_heading = |&earlier: &usize| since_last[earlier] == SOH && since_last[last] == STX && last > 1;
        let opener = openers.next().filter(is_heading).unwrap_or(last);
        Some(Block { covered: &data[start + opener + 1..=closer], after: &data[closer + 1..] })
    })
}

/// What one block says about one method.
struct Vote<'a> {
    block: Block<'a>,
    check: Check,
}

impl<'a> Vote<'a> {
    fn new(block: Block<'a>, check: Check) -> Self {
        Self { block, check }
    }

    /// Whether the would-be check is something between two frames that has no other job there.
    fn stands_alone(&self) -> bool {
        let (check, rest) = self.block.after.split_at(self.check.length());
        !usually_follows_a_frame(check) && check != b" " && usually_follows_a_frame(rest)
    }
}

fn tally(mut votes: Vec<Vote>) -> Habit {
    // A frame that is sent again is no new evidence.
    votes.sort_by_key(|vote| (vote.check.expected, vote.check.found));
    votes.dedup_by_key(|vote| vote.check);
    let (right, wrong): (Vec<&Vote>, Vec<&Vote>) = votes.iter().partition(|vote| vote.check.is_right());

    let is_telling = right.iter().any(|vote| !vote.block.is_followed_by_layout());
    let is_unusual = right.iter().any(|vote| !usually_follows_a_frame(vote.block.after));
    let is_beyond_chance = right.len() >= wrong.len() || (right.len() >= 3 && 3 * right.len() >= wrong.len());
    let is_fixed_trailer =
        !wrong.is_empty() && votes.iter().all(|vote| vote.check.found == wrong[0].check.found);
    if !is_telling || !is_beyond_chance || is_fixed_trailer {
        return Habit::Never;
    }
    let is_confirmed = right.len() >= 2 || matches!(wrong.as_slice(), [only] if only.stands_alone());
    if is_unusual && is_confirmed { Habit::Always } else { Habit::WhereRight }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn habit(data: &[u8]) -> Habit {
        CheckHabits::of(data).block_check
    }

    // The block checks of A, B and C between STX and ETX are B, A and @.
    #[test]
    fn two_right_checks_make_a_habit() {
        assert_eq!(habit(b"\x02A\x03B\x02B\x03A\x02C\x03x"), Habit::Always);
        assert_eq!(habit(b"\x02A\x03B\x02A\x03B"), Habit::WhereRight);
    }

    #[test]
    fn a_trailer_that_never_changes_is_no_check_even_where_it_fits() {
        assert_eq!(habit(b"\x02A\x03B\x02C\x03B"), Habit::Never);
        assert_eq!(habit(b"\x02C\x03;\x02C\x03;"), Habit::Never);
    }

    #[test]
    fn a_line_end_that_happens_to_fit_is_no_check() {
        assert_eq!(check::xor(b"4.8 kg\x03"), CR);
        assert_eq!(habit(b"\x024.8 kg\x03\r\n"), Habit::Never);
    }

    #[test]
    fn a_heading_is_covered_and_transparent_text_is_not_surveyed() {
        let covered = |data| blocks(data).map(|block| block.covered).collect::<Vec<_>>();
        assert_eq!(covered(b"\x01H\x02T\x03\x01\x02U\x03"), [b"H\x02T\x03".as_slice(), b"U\x03"]);
        assert!(covered(b"\x10\x02T\x10\x03xy").is_empty());
    }
}
