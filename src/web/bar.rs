//! The bar above the panels: the code, a second to compare, Find, and the tools.

use super::{
    code_picker::CodePicker,
    ui::{self, Ui},
};
use crate::{
    explorer::{
        Action,
        settings::{Drawer, Panel, Theme},
        view::table::label_or_dash,
    },
    words::Named,
};
use yew::prelude::*;

/// It goes with the table. The tools go only with the whole explorer.
pub fn view(ui: &Ui, is_whole: bool) -> Html {
    let settings = &ui.explorer.settings;
    if !settings.panels.has(Panel::Table) {
        return Html::default();
    }
    let picker = |setting, code| html! { <CodePicker store={ui.store.clone()} {setting} {code} /> };
    let tools = ui::when(is_whole, &|| {
        let toggles = [("Convert", Drawer::Convert), ("Design", Drawer::Designer), ("Share", Drawer::Share)];
        let themes = [("auto", "Theme"), Theme::NAMES[1], Theme::NAMES[2]];
        let toggles = toggles.into_iter().map(|(label, drawer)| ui.toggle(label, drawer));
        ui::with(
            ui::div("tools", toggles.chain([ui.choice("Theme", "theme", ("", ""), &themes)])),
            &[("part", "tools")],
        )
    });
    let bar = ui::div(
        "bar",
        [picker("code", Some(settings.coding.code)), picker("compare", settings.compare), find(ui), tools],
    );
    ui::with(bar, &[("part", "bar")])
}

fn find(ui: &Ui) -> Html {
    let query = &ui.explorer.query;
    let field = ui.input("search", "Find a character", query, Box::new(|query| Some(Action::Find(query))));
    let field = ui::with(field, &[("placeholder", "Find: ^[, 0x1D, 4/11, tilde, ä…")]);
    let found = ui.explorer.found();
    let results = ui::when(!query.is_empty(), &|| {
        let results = found.iter().map(|found| {
            let label = ui::span("sample", &label_or_dash(&found.character));
            ui.action(
                "option",
                vec![label, ui::span("", &found.character.name()), ui::span("detail", &found.detail)],
                found.action.clone(),
            )
        });
        let none = ui::when(found.is_empty(), &|| {
            ui::p("quiet", "Nothing found. Try a character, a name, a number or a key.")
        });
        ui::with(ui::div("popup", results.chain([none])), &[("tabindex", "-1")])
    });
    let (store, best) = (ui.store.clone(), found.into_iter().next().map(|found| found.action));
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        let in_field = ui::closest(&event, "placeholder").is_some();
        ui::press(&store, &event, &|_, key| match key.name {
            "Enter" if in_field => best.clone(),
            "Escape" => Some(Action::Find(String::new())),
            _ => None,
        });
        super::code_picker::move_among_options(&event);
    });
    html! { <div class="find" data-popup="" {onkeydown}>{ field }{ results }</div> }
}
