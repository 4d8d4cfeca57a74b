//! The Table view, and the code table in it.

mod code_cell;
mod code_grid;
mod comparison;
mod legend;
mod lens_note;
mod table_panel;
mod table_view;

pub use table_panel::TablePanel;
pub use table_view::TableView;
