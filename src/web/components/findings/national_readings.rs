use crate::{
    explorer::{
        Action,
        settings::Setting,
        view::{card, outline},
    },
    web::{
        components::controls::{Button, Look},
        hooks::use_selector,
    },
};
use yew::prelude::*;

/// The same bytes, as each version of ISO 646 reads them.
#[component]
pub fn NationalReadings() -> Html {
    let readings = use_selector(outline::national_readings);
    let code = *use_selector(|explorer| explorer.settings.coding.code);
    let note = if readings.is_empty() {
        "The stream uses none of the twelve positions in which versions differ."
    } else {
        "The likeliest reading comes first, but that is a guess: the bytes do not say which version they are in."
    };
    html! {
        <>
            <p class="quiet">{note}</p>
            <div class="outline readings">
                for reading in readings.iter() {
                    <Button
                        look={Look::Bare}
                        class="option"
                        is_current={reading.codes.contains(&code)}
                        action={Action::from(Setting::Code(reading.codes[0]))}
                    >
                        <span class="excerpt">{&reading.text}</span>
                        <span class="detail">{card::titles(&reading.codes)}</span>
                    </Button>
                }
            </div>
        </>
    }
}
