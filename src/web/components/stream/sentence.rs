use crate::{explorer::view::bytes, web::hooks::use_selector};
use yew::prelude::*;

/// What the chosen byte did.
#[component]
pub fn Sentence() -> Html {
    let sentence = use_selector(bytes::sentence);
    // Thirty sentences a second would drown a screen reader.
    let is_playing = *use_selector(|explorer| explorer.playback.is_playing);
    html! { <p class="sentence" aria-live={if is_playing { "off" } else { "polite" }}>{&*sentence}</p> }
}
