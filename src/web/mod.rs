//! The browser layer: yew components that show an explorer, and the script interface.

mod components;
mod events;
mod file;
mod hooks;
mod host;
mod panic;
mod script;
mod store;
mod widget;

use store::Store;
pub use widget::Widget;
