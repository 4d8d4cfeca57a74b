//! One component a file. They show state and send actions.
//!
//! Styles lie beside them, and the sheet named after each folder imports the rest of that folder's.

mod app;
pub mod bar;
pub mod character;
mod complaints;
mod controls;
pub mod device;
pub mod findings;
pub mod inspect;
mod page;
pub mod stream;
pub mod table;
pub mod tools;

pub use app::{App, AppProps};
