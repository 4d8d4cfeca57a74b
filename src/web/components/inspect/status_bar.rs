use crate::{
    explorer::{Action, view::messages},
    web::{
        components::controls::TextField,
        hooks::{use_selector, use_store},
    },
};
use yew::prelude::*;

/// The size of the stream, the place of the selection, and a way to any other.
#[component]
pub fn StatusBar() -> Html {
    let summary = use_selector(messages::summary);
    let offset = use_state_eq(String::new);
    let typed = String::clone(&offset);
    let on_enter = use_store().callback(move |_| Some(Action::GoTo(typed.clone())));
    html! {
        <footer class="status-bar">
            <p>{&*summary}</p>
            <TextField
                label="Go to offset"
                value={String::clone(&offset)}
                on_input={Callback::from(offset.setter())}
                {on_enter}
            />
        </footer>
    }
}
