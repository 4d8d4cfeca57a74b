use crate::{
    explorer::{Action, serial::Serial, view::sending},
    web::{
        components::controls::{Button, Checkbox, Select, TextField},
        hooks::{use_selector, use_store},
    },
};
use yew::prelude::*;

/// Text to send through the open port, with the bytes that it will be.
#[component]
pub fn SerialSender() -> Html {
    let (store, sending) = (use_store(), use_selector(sending::sending));
    html! {
        <div class="sender">
            <div class="row">
                <TextField
                    label="Text to send"
                    placeholder="/?!<CR><LF> or 2F 3F 21"
                    value={sending.text.clone()}
                    on_input={store.callback(|text| Some(Serial::SetText(text)))}
                    on_enter={store.callback(|_| Some(Serial::Send))}
                />
                <Button label="Send" action={Action::from(Serial::Send)} is_disabled={!sending.is_ready} />
            </div>
            <div class="row">
                <Select label="Send as" offers={sending.notations.clone()} />
                if let Some(check) = &sending.check {
                    <Checkbox label={check.label.clone()} is_checked={check.is_current} toggle={check.action.clone()} />
                }
            </div>
            <p class={if sending.is_ready { "quiet" } else { "error" }} aria-live="polite">{&sending.preview}</p>
        </div>
    }
}
