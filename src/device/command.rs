//! The control sequences that the display executes.

use crate::stream::sequence::{self, ControlSequence};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DisplayCommand<'a> {
    /// SGR, with its parameter bytes.
    SelectRendition(&'a [u8]),
    /// EL, in its three forms. Each takes in the active position.
    EraseToEnd,
    EraseFromStart,
    EraseLine,
}

impl<'a> DisplayCommand<'a> {
    /// The command that the [`body`](sequence::body) of a sequence gives, if it gives one.
    pub fn of(body: &'a [u8]) -> Option<Self> {
        let is_standard =
            |sequence: &ControlSequence| !sequence.is_private() && sequence.intermediates.is_empty();
        let ControlSequence { parameters, final_byte, .. } = ControlSequence::of(body).filter(is_standard)?;
        let first = || parameters.split(|byte| !byte.is_ascii_digit()).next().map_or(0, sequence::parameter);
        match final_byte {
            b'm' => Some(Self::SelectRendition(parameters)),
            b'K' => [Self::EraseToEnd, Self::EraseFromStart, Self::EraseLine].get(first() as usize).copied(),
            _ => None,
        }
    }
}
