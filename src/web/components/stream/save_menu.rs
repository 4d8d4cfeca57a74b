use crate::{
    Format, Named,
    explorer::{Action, export::Export, view::Offer},
    web::{
        components::controls::{Menu, MenuGroup},
        hooks::use_selector,
    },
};
use yew::prelude::*;

/// The stream and its page, as files and for the clipboard.
#[component]
pub fn SaveMenu() -> Html {
    let name = use_selector(|explorer| explorer.document.file_name().to_owned());
    let in_each_notation = |action: fn(Export) -> Action| {
        MenuGroup::new(
            Format::ALL.iter().map(|&format| Offer::new(format.label(), action(Export::Notation(format)))),
        )
    };
    let page = [
        Offer::new("Download text", Action::Download(Export::CleanText)),
        Offer::new("Download SVG", Action::Download(Export::PageSvg)),
        Offer::new("Copy text", Action::Copy(Export::CleanText)),
    ];
    let groups = vec![
        MenuGroup::new([Offer::new(format!("Save the bytes as {name}"), Action::Download(Export::Bytes))]),
        MenuGroup::new(page).under("The page"),
        in_each_notation(Action::Copy).under("Copy as"),
        in_each_notation(Action::Download).under("Download as"),
    ];
    html! { <Menu class="save" label="Save" {groups} /> }
}
