use crate::{
    explorer::{Action, link},
    web::{
        components::controls::Button,
        hooks::{use_selector, use_selector_with, use_store},
    },
};
use yew::prelude::*;

/// The present state as a link, and as a tag for another page.
#[component]
pub fn Share() -> Html {
    let (site, loader) =
        use_store().host().map(|host| (host.site_url(), host.loader_url())).unwrap_or_default();
    let (fragment, warning) = (use_selector(link::fragment), use_selector(link::warning));
    let snippet = use_selector_with(loader, |explorer, loader| link::snippet(explorer, loader));
    let texts = [
        ("Link", "Copy link", format!("{site}#{fragment}")),
        ("Embed", "Copy snippet", String::clone(&snippet)),
    ];
    html! {
        <>
            if let Some(warning) = &*warning { <p class="warning">{warning}</p> }
            for (heading, label, text) in texts {
                <h3>{heading}</h3>
                <pre class="output" role="group" aria-label={heading} tabindex="0">{&text}</pre>
                <div class="row"><Button {label} action={Action::CopyText(text.clone())} /></div>
            }
            <p class="quiet">
                {"Add panels=\"table\" to the tag, or any of character, stream and device, to embed only those."}
            </p>
        </>
    }
}
