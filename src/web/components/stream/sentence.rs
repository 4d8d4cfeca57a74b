use crate::{
    explorer::view::{bytes, device},
    web::{
        components::controls::{Look, offer_buttons},
        hooks::use_selector,
    },
};
use yew::prelude::*;

/// What the chosen byte did.
#[component]
pub fn Sentence() -> Html {
    let sentence = use_selector(bytes::sentence);
    let leads = use_selector(device::leads);
    // Thirty sentences a second would drown a screen reader.
    let is_playing = *use_selector(|explorer| explorer.playback.is_playing);
    html! {
        <p class="sentence" aria-live={if is_playing { "off" } else { "polite" }}>
            <span>{&*sentence}</span>
            if !is_playing { {offer_buttons(&leads, Look::Link)} }
        </p>
    }
}
