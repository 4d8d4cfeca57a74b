//! The tools that open beside any view.

mod converter;
mod designer;
mod share;
mod tool_panel;

pub use tool_panel::ToolPanel;
