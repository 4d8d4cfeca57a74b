//! Sorting by a number.

/// Sorts by rising rank, and keeps equals in their order.
///
/// The compiler makes a copy of the sort for each type of key, so all callers share this one.
pub fn sort_by_rank<T>(items: &mut [T], rank: impl FnMut(&T) -> (i64, i64)) {
    items.sort_by_cached_key(rank);
}
