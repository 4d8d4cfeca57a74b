//! The bar above the panels: the code, a second to compare, Find, and the tools.

use super::{dom::*, ui::*};
use crate::{
    code::Code,
    explorer::{
        Action,
        settings::{Drawer, Panel, SettingName, Theme},
        view::{picker, table::label_or_dash},
    },
};
use wasm_bindgen::JsCast;
use web_sys::{Event, FocusEvent, KeyboardEvent};
use yew::Html;

/// It goes with the table. The tools go only with the whole explorer.
pub fn view(ui: &Ui, is_whole: bool) -> Html {
    let settings = &ui.explorer.settings;
    if !settings.panels.contains(Panel::Table) {
        return Html::default();
    }
    let tools = when(is_whole, &|| {
        let theme = ui.choice("Theme", "theme", ("auto", "Theme"), &names::<Theme>()[1..]);
        let tools = nodes![
            ui.toggle("Convert", Drawer::Convert),
            ui.toggle("Design", Drawer::Designer),
            ui.toggle("Share", Drawer::Share),
            theme,
        ];
        with(div("tools", tools), &[("part", "tools")])
    });
    let code = code_picker(ui, SettingName::Code, "Code", Some(settings.coding.code));
    let compare = code_picker(
        ui,
        SettingName::Compare,
        if settings.compare.is_some() { "vs" } else { "Compare" },
        settings.compare,
    );
    with(div("bar", nodes![code, compare, find(ui), tools]), &[("part", "bar")])
}

/// A control with a list that drops from it. Up and Down move in the list, and Enter in the field takes the first.
fn dropping(ui: &Ui, class: &str, control: Html, items: Vec<Html>) -> Html {
    let popup =
        if items.is_empty() { Html::default() } else { with(div("popup", items), &[("tabindex", "-1")]) };
    let root = with(div(class, nodes![control, popup]), &[("data-popup", "")]);
    ui.store.on(ListenerKind::onkeydown, root, Box::new(|_, event| popup_key(event)))
}

fn popup_key(event: &Event) -> Option<Action> {
    let stops = select_all(&closest(event, "data-popup")?.0, "input, .option");
    let current = stops.iter().position(|stop| stop.matches(":focus").unwrap_or(false))?;
    match event.unchecked_ref::<KeyboardEvent>().key().as_str() {
        "ArrowDown" => stops.get(current + 1)?.focus().ok()?,
        "ArrowUp" => stops.get(current.checked_sub(1)?)?.focus().ok()?,
        "Enter" if current == 0 => stops.get(1)?.click(),
        "Escape" => return close(event, Action::ClosePopup),
        _ => return None,
    }
    event.prevent_default();
    None
}

/// The list is about to go, so the focus returns to its control first.
fn close(event: &Event, action: Action) -> Option<Action> {
    focus(&closest(event, "data-popup")?.0, "button, input");
    Some(action)
}

fn option(ui: &Ui, content: Vec<Html>, action: Action) -> Html {
    ui.clickable("option", content, Box::new(move |_, event| close(event, action.clone())))
}

fn find(ui: &Ui) -> Html {
    let query = &ui.explorer.query;
    let field = ui.input(
        "search",
        "Find a character",
        query,
        Box::new(|_, event| Some(Action::Find(value_of(event)))),
    );
    let mut items = Vec::new();
    for found in &ui.explorer.found() {
        let content = nodes![
            span("sample", &label_or_dash(&found.character)),
            span("", &found.character.name()),
            span("detail", &found.detail),
        ];
        items.push(option(ui, content, found.action.clone()));
    }
    if items.is_empty() && !query.is_empty() {
        items.push(p("quiet", "Nothing found. Try a character, a name, a number or a key."));
    }
    dropping(ui, "find", with(field, &[("placeholder", "Find: ^[, 0x1D, 4/11, tilde, ä…")]), items)
}

fn code_picker(ui: &Ui, setting: SettingName, label: &str, current: Option<Code>) -> Html {
    let search =
        ui.explorer.picker.as_ref().filter(|picker| picker.0 == setting).map(|picker| picker.1.as_str());
    let content =
        nodes![span("label", label), text(" "), span("value", current.map_or("", |code| code.title()))];
    let action =
        if search.is_some() { Action::ClosePopup } else { Action::SearchCodes(setting, String::new()) };
    let button =
        with(ui.action("picker-button", content, action), &[("aria-expanded", truth(search.is_some()))]);
    let Some(search) = search else { return dropping(ui, "picker", button, Vec::new()) };

    let field = ui.input(
        "search",
        "Search the codes",
        search,
        Box::new(move |_, event| Some(Action::SearchCodes(setting, value_of(event)))),
    );
    let field = with(field, &[("placeholder", "Country, year, name or letter")]);
    let mut items = Vec::new();
    if setting == SettingName::Compare && current.is_some() && search.is_empty() {
        items.push(option(ui, nodes![text("Stop comparing")], Action::SetText(setting, None)));
    }
    for (heading, code) in picker::listing(search) {
        if let Some(heading) = heading {
            items.push(p("group", heading));
        }
        let content = nodes![
            span("", code.title()),
            span("own", &picker::own_characters(code)),
            span("detail", &picker::registration(code)),
        ];
        let attributes = [("title", &*picker::aliases(code)), ("aria-current", truth(Some(code) == current))];
        items.push(with(option(ui, content, Action::SetText(setting, Some(code.id()))), &attributes));
    }
    if items.is_empty() {
        items.push(p("quiet", "No code has that in its name."));
    }
    let leave: Handler = Box::new(|_, event| {
        let next = event.unchecked_ref::<FocusEvent>().related_target();
        (!closest(event, "data-popup")?.0.contains(next.as_ref().map(JsCast::unchecked_ref)))
            .then_some(Action::ClosePopup)
    });
    ui.store.on(
        ListenerKind::onfocusout,
        dropping(ui, "picker", button, nodes![field, fragment(items)]),
        leave,
    )
}
