use crate::{
    explorer::{
        editor::EditBytes,
        settings::Setting,
        view::{Offer, choices, optional_choices},
    },
    web::{
        components::controls::{Menu, MenuGroup, Segmented, Select, TextField},
        hooks::{use_selector, use_store},
    },
};
use yew::prelude::*;

/// The editor's modes, and all that its keys do, for those who have none.
#[component]
pub fn EditorTools() -> Html {
    let (mode, notation, breaks) =
        *use_selector(|explorer| (explorer.editor.mode, explorer.editor.notation, explorer.settings.breaks));
    let entry = use_state_eq(String::new);
    let on_enter = {
        let entry = entry.clone();
        use_store().callback(move |_| {
            let text = String::clone(&entry);
            entry.set(String::new());
            (!text.is_empty()).then_some(EditBytes::Paste(text))
        })
    };
    let edits = [("Cut", EditBytes::Cut), ("Copy", EditBytes::Copy), ("Delete", EditBytes::Delete)];
    let groups = vec![
        MenuGroup::new(edits.map(|(label, edit)| Offer::new(label, edit))),
        MenuGroup::new(optional_choices("whatever suits", notation, EditBytes::SetNotation))
            .under("Copy and paste as"),
    ];
    html! {
        <div class="editor-tools row">
            <Segmented label="Typing" offers={choices(mode, EditBytes::SetMode)} />
            <Menu class="from-left" label="Edit" {groups} />
            <TextField
                label="Bytes to put in"
                placeholder="Type below, or here: 0D 0A, <ETX>"
                value={String::clone(&entry)}
                on_input={Callback::from(entry.setter())}
                {on_enter}
            />
            <Select label="Rows" offers={choices(breaks, Setting::Breaks)} />
        </div>
    }
}
