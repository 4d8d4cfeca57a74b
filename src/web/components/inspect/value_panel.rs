use super::frequency_table::FrequencyTable;
use crate::{
    explorer::{Action, Change, Select, view::card},
    web::{
        components::{
            character::{BitSwitches, big_glyph},
            controls::{Button, Look},
        },
        hooks::use_selector,
    },
};
use yew::prelude::*;

/// The chosen byte as a character, and its place among the others.
#[component]
pub fn ValuePanel() -> Html {
    let (card, bits_edit) = (use_selector(card::card), *use_selector(card::bits_edit));
    let (character, value) = (&card.character, card.character.position.value());
    html! {
        <section class="panel value" part="character" tabindex="-1">
            <div class="card">
                {big_glyph(&card)}
                <h2 class="name">
                    {card::heading(&character.name())}
                    {" "}
                    <span class="acronym">{card::acronyms(character)}</span>
                </h2>
                <p class="numbers">{format!("{value} · 0x{value:02X} · {}", character.position)}</p>
            </div>
            <BitSwitches />
            <p class="hint">
                if let Some(caveat) = &card.caveat {
                    <span class="warning">{caveat}</span>
                } else if bits_edit {
                    {"Flipping a bit changes the chosen byte."}
                } else {
                    {"Choose a byte to change its bits."}
                }
            </p>
            <div class="row">
                <Button
                    look={Look::Button}
                    label="Locate"
                    title="Go to its next place in the stream"
                    action={Action::from(Select::NextOccurrence)}
                />
                <Button
                    look={Look::Button}
                    label="Insert"
                    title="Put it in at the chosen byte"
                    action={Action::from(Change::InsertCharacter)}
                />
            </div>
            <h3 class="overline">{"Where this stream falls in the table"}</h3>
            <FrequencyTable />
        </section>
    }
}
