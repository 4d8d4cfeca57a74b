//! The Inspect view: source, data and character.

mod byte_editor;
mod data_panel;
mod editor_row;
mod editor_tools;
mod frequency_cell;
mod frequency_table;
mod inspect_view;
mod message_list;
mod message_row;
mod message_tools;
mod opened_message;
mod search_results;
mod source_panel;
mod status_bar;
mod value_panel;

pub use inspect_view::inspect_view;
