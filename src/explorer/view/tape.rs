//! The stretch of punched tape that is at the Model 33's reader.

use super::bytes::{Byte, bytes};
use crate::explorer::Explorer;

/// So many rows of it, with the chosen byte in the middle; without one, the byte that every view shows.
pub fn tape(explorer: &Explorer, rows: usize) -> Vec<Byte> {
    let middle = explorer.selection.reveal.offset;
    let end = (middle + rows / 2).max(rows).min(explorer.document.len());
    bytes(explorer, end.saturating_sub(rows)..end)
}
