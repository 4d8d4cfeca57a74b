use crate::{
    explorer::view::{messages, protocol},
    web::{
        components::controls::{Checkbox, Look, Segmented, offer_buttons},
        hooks::use_selector,
    },
};
use std::slice;
use yew::prelude::*;

/// The filters of the list of messages, and the search for their check.
#[component]
pub fn MessageTools() -> Html {
    let (directions, faulty) = (use_selector(messages::directions), use_selector(messages::faulty_filter));
    let (search, rules) = (use_selector(protocol::search_offer), use_selector(protocol::rules));
    html! {
        <>
            if directions.is_some() || faulty.is_some() || search.is_some() {
                <div class="message-tools row">
                    if let Some(offers) = &*directions { <Segmented label="Direction" offers={offers.clone()} /> }
                    if let Some(filter) = &*faulty {
                        <Checkbox label={filter.label.clone()} is_checked={filter.is_current} toggle={filter.action.clone()} />
                    }
                    <span class="last">{offer_buttons(search.as_slice(), Look::Link)}</span>
                </div>
            }
            <div class="check-rules" aria-live="polite">
                for rule in rules.iter() {
                    <div class="check-rule">
                        <p>{&rule.description}{" "}<span class="quiet">{&rule.evidence}</span></p>
                        {offer_buttons(slice::from_ref(&rule.offer), Look::Button)}
                    </div>
                }
            </div>
        </>
    }
}
