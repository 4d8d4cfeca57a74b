use crate::{
    explorer::{Action, view::card},
    web::{
        components::controls::{Button, Look},
        hooks::use_selector,
    },
};
use yew::prelude::*;

/// The ways to write the character. A click copies one.
#[component]
pub fn WrittenForms() -> Html {
    let forms = use_selector(card::forms);
    html! {
        <div class="forms">
            for (form, text) in forms.iter() {
                <Button look={Look::Bare} class="form" title="Copy" action={Action::CopyText(text.clone())}>
                    <span class="detail">{form.to_string()}</span>{" "}<span class="value">{text}</span>
                </Button>
            }
        </div>
    }
}
