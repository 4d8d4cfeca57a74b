//! What benches/browser/page.js times beside dist/. Each function works on the last workload made.

#[path = "../../workloads.rs"]
mod workloads;

use septet::{Parity, scan};
use std::{cell::RefCell, hint::black_box};

thread_local! {
    static INPUT: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
    static COPY: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// The names of the workloads, a line each, ended by NUL.
#[unsafe(no_mangle)]
pub extern "C" fn names() -> *const u8 {
    (workloads::NAMES.join("\n") + "\0").leak().as_ptr()
}

/// Makes a workload of exactly `size` bytes, and gives its address.
#[unsafe(no_mangle)]
pub extern "C" fn make(index: usize, size: usize) -> *const u8 {
    INPUT.set(workloads::workload(index, size));
    COPY.set(INPUT.with_borrow(Vec::clone));
    INPUT.with_borrow(|input| input.as_ptr())
}

/// Feeds avt, which keeps every line. Its text is not read out, which is to its advantage.
#[unsafe(no_mangle)]
pub extern "C" fn avt() {
    let Ok(mut terminal) = avt::Terminal::with_scrollback(132, 24, None) else { return };
    INPUT.with_borrow(|input| terminal.feed(str::from_utf8(input).unwrap_or_default()));
    black_box(terminal);
}

#[unsafe(no_mangle)]
pub extern "C" fn copy() {
    INPUT.with_borrow(|input| COPY.with_borrow_mut(|copy| black_box(copy).copy_from_slice(input)));
}

#[unsafe(no_mangle)]
pub extern "C" fn seven_bit_check() -> bool {
    INPUT.with_borrow(|input| scan::first_eighth_bit(input).is_none())
}

#[unsafe(no_mangle)]
pub extern "C" fn parity() {
    COPY.with_borrow_mut(|copy| scan::check_parity(black_box(copy), black_box(Parity::Even)));
}

#[unsafe(no_mangle)]
pub extern "C" fn next_control() -> usize {
    INPUT.with_borrow(|input| scan::graphic_run(input))
}
