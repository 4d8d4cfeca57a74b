use crate::web::{file, hooks::use_store};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[component]
pub fn OpenFile() -> Html {
    let store = use_store();
    let onchange = move |event: Event| {
        let field: HtmlInputElement = event.target_unchecked_into();
        if let Some(chosen) = field.files().and_then(|files| files.get(0)) {
            file::open(&store, chosen);
        }
        // So that the same file can be opened again.
        field.set_value("");
    };
    html! { <label class="button">{"Open file"}<input class="unseen" type="file" {onchange} /></label> }
}
