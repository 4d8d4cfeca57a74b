//! The wasm module. Its exports are those of `septet::web`.

use septet as _;

fn main() {}
