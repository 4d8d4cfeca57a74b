use crate::{
    explorer::keys,
    web::{
        events::{on_key, pasted, when},
        hooks::use_store,
    },
};
use web_sys::HtmlInputElement;
use yew::prelude::*;

const LABEL: &str = "Type at the device";

/// A field whose keys go straight to the device.
#[component]
pub fn Keyboard() -> Html {
    let store = use_store();
    // On-screen keyboards and input methods send text, not keys.
    let take_text = {
        let reader = store.clone();
        store.callback(move |event: InputEvent| {
            let field: HtmlInputElement = event.target_unchecked_into();
            let typed = field.value();
            field.set_value("");
            Some(keys::typed_at_device(&reader.explorer(), &typed))
        })
    };
    let press = on_key(&store, keys::at_device);
    html! {
        <input
            class="keyboard"
            type="text"
            aria-label={LABEL}
            placeholder={LABEL}
            title="Ctrl keys send controls, and Ctrl-Shift-V pastes a new stream. Enter sends CR LF. Tab leaves."
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            onkeydown={when(&press, |event: KeyboardEvent| (!event.meta_key()).then_some(event))}
            onpaste={store.callback(|event: Event| pasted(&event))}
            oninput={take_text}
        />
    }
}
