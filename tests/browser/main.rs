//! The components in a browser, each through what a user sees and does.

#![cfg(all(target_arch = "wasm32", feature = "web"))]

mod bar;
mod device;
mod inspect;
mod logs;
mod messages;
mod page;
mod stream;
mod table;
mod vector;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
