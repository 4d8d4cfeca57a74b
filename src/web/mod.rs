//! The browser layer: yew components that show an [`Explorer`](crate::explorer::Explorer), and the script interface.

mod app;
mod bar;
mod dom;
mod memo;
mod panels;
mod panic;
mod script;
mod scroller;
mod store;
mod ui;
mod widget;

pub use store::Host;
pub use widget::Widget;
