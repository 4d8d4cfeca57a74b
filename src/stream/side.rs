//! The bytes of one direction as a stream of their own, so that a reply cannot break a frame.

use super::{Chunk, Direction};
use std::ops::Range;

/// Where the bytes of one direction lie in the whole stream.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Side {
    pub direction: Option<Direction>,
    turns: Vec<Turn>,
}

/// Bytes that went one way with no other between them.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Turn {
    in_whole: Range<usize>,
    /// Where they start among the side's own bytes.
    own_start: usize,
}

impl Turn {
    fn own_end(&self) -> usize {
        self.own_start + self.in_whole.len()
    }
}

impl Side {
    /// TX, RX, and the chunks that say neither.
    pub const MOST: usize = 3;

    /// The sides of a log. A stream that goes only one way has none.
    pub fn all_of(chunks: &[Chunk]) -> Vec<Self> {
        let sides =
            [Some(Direction::Tx), Some(Direction::Rx), None].map(|direction| Self::of(chunks, direction));
        let sides: Vec<Self> = sides.into_iter().filter(|side| !side.turns.is_empty()).collect();
        if sides.len() > 1 { sides } else { Vec::new() }
    }

    fn of(chunks: &[Chunk], direction: Option<Direction>) -> Self {
        let mut turns: Vec<Turn> = Vec::new();
        for chunk in chunks.iter().filter(|chunk| chunk.direction == direction && chunk.length > 0) {
            match turns.last_mut() {
                Some(last) if last.in_whole.end == chunk.offset => last.in_whole.end = chunk.bytes().end,
                last => {
                    let own_start = last.map_or(0, |last| last.own_end());
                    turns.push(Turn { in_whole: chunk.bytes(), own_start });
                }
            }
        }
        Self { direction, turns }
    }

    /// The offset in the whole after its last byte.
    pub fn end(&self) -> usize {
        self.turns.last().map_or(0, |turn| turn.in_whole.end)
    }

    /// Its own bytes, out of those of the whole stream.
    pub fn bytes(&self, whole: &[u8]) -> Vec<u8> {
        let turns = self.turns.iter().map(|turn| whole.get(turn.in_whole.clone()).unwrap_or_default());
        turns.collect::<Vec<_>>().concat()
    }

    /// Its own chunks, out of those of the whole stream. They keep their direction and lose their time.
    pub fn chunks(&self, whole: &[Chunk]) -> Vec<Chunk> {
        let mut end = 0;
        let own = |chunk: &Chunk| {
            end += chunk.length;
            Chunk::new(end - chunk.length..end, self.direction, None)
        };
        whole.iter().filter(|chunk| chunk.direction == self.direction).map(own).collect()
    }

    /// Where one of its offsets is in the whole. Its end is just after its last byte.
    pub fn in_whole(&self, offset: usize) -> usize {
        let turn = &self.turns[self.turns.partition_point(|turn| turn.own_start <= offset) - 1];
        turn.in_whole.start + offset - turn.own_start
    }

    /// Its own offset of a byte of the whole, if that byte is its own.
    pub fn own(&self, offset: usize) -> Option<usize> {
        let turn = self.turns.get(self.turns.partition_point(|turn| turn.in_whole.end <= offset))?;
        Some(turn.own_start + offset.checked_sub(turn.in_whole.start)?)
    }

    /// The stretches of the whole that some of its bytes take.
    pub fn parts(&self, own: Range<usize>) -> impl Iterator<Item = Range<usize>> {
        let from_first = &self.turns[self.turns.partition_point(|turn| turn.own_end() <= own.start)..];
        from_first.iter().take_while(move |turn| turn.own_start < own.end).map(move |turn| {
            let place = |offset: usize| {
                turn.in_whole.start + offset.clamp(turn.own_start, turn.own_end()) - turn.own_start
            };
            place(own.start)..place(own.end)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn offsets_go_from_a_side_to_the_whole_and_back() {
        let chunks =
            [(0..2, Direction::Rx), (2..3, Direction::Tx), (3..4, Direction::Rx), (4..6, Direction::Rx)];
        let sides = Side::all_of(&chunks.map(|(bytes, direction)| Chunk::new(bytes, Some(direction), None)));
        let received = &sides[1];
        assert_eq!(received.bytes(b"ab!cde"), b"abcde");
        assert_eq!([1, 2, 5].map(|offset| received.in_whole(offset)), [1, 3, 6]);
        assert_eq!([1, 2, 3].map(|offset| received.own(offset)), [Some(1), None, Some(2)]);
        assert_eq!(received.parts(1..4).collect::<Vec<_>>(), [1..2, 3..5]);
    }
}
