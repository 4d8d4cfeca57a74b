//! The bar above the views.

mod code_picker;
mod find_character;
mod top_bar;

pub use code_picker::CodePicker;
pub use find_character::FindCharacter;
pub use top_bar::Bar;
