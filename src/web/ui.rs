//! The controls that the panels are made of.

use super::{
    dom::*,
    memo::{Part, memo},
    store::Store,
};
use crate::{
    code::{Code, symbol::Glyph},
    device::Step,
    explorer::{
        Action, Explorer, Key,
        settings::{self, Drawer, SettingName},
        view::findings::Offer,
    },
};
use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent};
use yew::Html;

/// What every view is drawn from.
pub struct Ui<'a> {
    pub store: &'a Store,
    pub explorer: &'a Explorer,
    /// What the chosen byte did.
    pub step: Option<Step>,
    /// The code in force at that byte.
    pub code: Code,
}

/// A value of a drop-down list, and its label.
pub type Choice = (&'static str, &'static str);
pub type Choices<'a> = &'a [Choice];

/// A panel, with its title and controls in a header.
pub fn panel(name: &str, title: &str, mut header: Vec<Html>, mut body: Vec<Html>) -> Html {
    header.insert(0, leaf("h2", "", title));
    body.insert(0, div("head", header));
    with(div(&format!("panel {name}"), body), &[("part", name), ("role", "group"), ("aria-label", title)])
}

/// A labelled row of a drawer.
pub fn row(label: &str, mut controls: Vec<Html>) -> Html {
    controls.insert(0, span("label", label));
    div("row", controls)
}

pub fn labelled(label: &str, control: Html) -> Html {
    element("label", "", nodes![span("label", label), control])
}

/// A line in a list of findings or remarks.
pub fn remark(class: &str, label: &str, content: Vec<Html>) -> Html {
    element("li", class, nodes![span("severity", label), element("span", "", content)])
}

pub fn titled(html: Html, title: &str) -> Html {
    with(html, &[("title", title)])
}

pub fn glyph(glyph: &Glyph) -> Html {
    match glyph {
        Glyph::Drawn(symbol) => svg(
            "symbol",
            "0 0 100 100",
            nodes![path("", symbol.stroke), when(!symbol.fill.is_empty(), &|| path("solid", symbol.fill))],
        ),
        Glyph::Graphic(symbol) => span("graphic", symbol.encode_utf8(&mut [0; 4])),
        Glyph::Letters(letters) => span("letters", letters),
        Glyph::Empty => Html::default(),
    }
}

/// A field for text that is not prose.
pub fn raw_field(tag: &'static str, class: &str, label: &str) -> Html {
    empty(
        tag,
        class,
        &[("aria-label", label), ("spellcheck", "false"), ("autocomplete", "off"), ("autocapitalize", "off")],
    )
}

pub fn text_area(class: &str, label: &str, placeholder: &str, value: String) -> Html {
    let mut area = with(raw_field("textarea", class, label), &[("rows", "2"), ("placeholder", placeholder)]);
    if let Some(tag) = tag_of(&mut area) {
        tag.set_value(value);
    }
    area
}

/// A drop-down list: `first` if it is not empty, then `choices`.
pub fn select(class: &str, first: (&str, &str), choices: Choices) -> Html {
    element("select", class, nodes![memo(0, Part::Options(first.0.into(), first.1.into(), choices.to_vec()))])
}

pub fn options(first: (&str, &str), choices: Choices) -> Html {
    let mut options = Vec::new();
    for (value, label) in [first].iter().chain(choices).filter(|choice| !choice.1.is_empty()) {
        // yew inserts the last option first, which would leave that one selected.
        let attributes = [("value", *value), ("selected", "")];
        options.push(with(leaf("option", "", label), &attributes[..if options.is_empty() { 2 } else { 1 }]));
    }
    fragment(options)
}

/// Offers a key press to the explorer. The browser keeps the keys that it declines.
pub fn press(
    store: &Store,
    event: &Event,
    interpret: &dyn Fn(&Explorer, Key) -> Option<Action>,
) -> Option<Action> {
    let event: &KeyboardEvent = event.unchecked_ref();
    // AltGr arrives as Ctrl and Alt together, and types ordinary characters.
    let (name, ctrl) = (event.key(), event.ctrl_key() && !event.alt_key());
    if event.meta_key() || (event.alt_key() && name.len() > 3) {
        return None;
    }
    let action = interpret(&store.explorer(), Key { name: &name, ctrl, shift: event.shift_key() })?;
    event.prevent_default();
    Some(action)
}

fn setting_name(name: &str) -> SettingName {
    name.parse().unwrap_or(SettingName::Convert)
}

pub fn names<T: settings::Choice>() -> Vec<Choice>
where
    &'static str: From<T>,
{
    T::VARIANTS.iter().map(|&value| (value.into(), value.caption())).collect()
}

pub fn set(name: &'static str, value: &str) -> Action {
    Action::SetText(setting_name(name), Some(value.into()))
}

/// Sets a setting to the value of the field.
pub fn setter(name: &'static str) -> Handler {
    Box::new(move |_, event| Some(set(name, &value_of(event))))
}

fn sender(action: Action) -> Handler {
    Box::new(move |_, _| Some(action.clone()))
}

impl<'a> Ui<'a> {
    pub fn new(store: &'a Store, explorer: &'a Explorer) -> Self {
        let step = explorer.step();
        Self { store, explorer, code: explorer.code_in_force(step.as_ref()), step }
    }

    pub fn clickable(&self, class: &str, content: Vec<Html>, handler: Handler) -> Html {
        self.store.on(ListenerKind::onclick, element("button", class, content), handler)
    }

    /// A button that holds any content.
    pub fn action(&self, class: &str, content: Vec<Html>, action: Action) -> Html {
        self.clickable(class, content, sender(action))
    }

    pub fn button(&self, class: &str, label: &str, action: Action) -> Html {
        self.action(class, nodes![text(label)], action)
    }

    /// An entry in a list of characters.
    pub fn option(&self, sample: &str, name: &str, detail: &str, action: Action) -> Html {
        self.action("option", nodes![span("sample", sample), span("", name), span("detail", detail)], action)
    }

    pub fn offers(&self, offers: &[Offer]) -> Html {
        let mut links = Vec::new();
        for offer in offers {
            links.push(self.button("link", &offer.label, offer.action.clone()));
        }
        element("span", "offers", links)
    }

    pub fn get(&self, name: &str) -> String {
        self.explorer.settings.get(setting_name(name)).to_string()
    }

    pub fn is_open(&self, drawer: Drawer) -> bool {
        self.explorer.settings.open.contains(drawer)
    }

    pub fn toggle(&self, label: &str, drawer: Drawer) -> Html {
        with(
            self.button("toggle", label, Action::Toggle(drawer)),
            &[("aria-expanded", truth(self.is_open(drawer)))],
        )
    }

    pub fn drawer(&self, drawer: Drawer, view: fn(&Ui) -> Vec<Html>) -> Html {
        if self.is_open(drawer) { div("drawer", view(self)) } else { Html::default() }
    }

    /// A drop-down list of things to do. It goes back to its title after each.
    pub fn menu(&self, class: &str, title: &str, choices: Choices, make: fn(&str) -> Option<Action>) -> Html {
        let menu = with(select(class, ("", title), choices), &[("aria-label", title), ("data-value", "")]);
        self.store.on(ListenerKind::onchange, menu, Box::new(move |_, event| make(&value_of(event))))
    }

    /// A drop-down list for a setting.
    pub fn choice(&self, label: &str, name: &'static str, first: (&str, &str), choices: Choices) -> Html {
        let list =
            with(select("", first, choices), &[("aria-label", label), ("data-value", &self.get(name))]);
        self.store.on(ListenerKind::onchange, list, setter(name))
    }

    /// A field that acts on every keystroke.
    pub fn input(&self, kind: &str, label: &str, value: &str, handler: Handler) -> Html {
        let field = with(raw_field("input", "", label), &[("type", kind), ("data-value", value)]);
        self.store.on(ListenerKind::oninput, field, handler)
    }

    /// A labelled field for a setting, which acts when it is left or Enter is pressed.
    pub fn field(&self, label: &str, name: &'static str) -> Html {
        let field = empty("input", "short", &[("type", "text"), ("data-value", &self.get(name))]);
        labelled(label, self.store.on(ListenerKind::onchange, field, setter(name)))
    }

    pub fn check(&self, label: &str, checked: bool, action: Action) -> Html {
        let mut field = empty("input", "", &[("type", "checkbox")]);
        if let Some(tag) = tag_of(&mut field) {
            tag.set_checked(checked);
        }
        element(
            "label",
            "check",
            nodes![self.store.on(ListenerKind::onchange, field, sender(action)), text(label)],
        )
    }

    /// A check box for a setting that is on or off.
    pub fn switch(&self, label: &str, name: &'static str) -> Html {
        let is_on = self.get(name) == "on";
        self.check(label, is_on, set(name, if is_on { "off" } else { "on" }))
    }

    /// A check box for whether a format effector returns the carriage.
    pub fn returns(&self, label: &str, effector: &'static str, checked: bool, in_design: bool) -> Html {
        let mut design = crate::Design::from_code(self.explorer.settings.coding.code);
        let mut own = self.explorer.settings.setup.returns;
        let returns = if in_design { &mut design.returns } else { &mut own };
        *match effector {
            "lf" => &mut returns.lf,
            "vt" => &mut returns.vt,
            _ => &mut returns.ff,
        } = !checked;
        let setting = if in_design {
            settings::Setting::Code(Code::Designed(design))
        } else {
            settings::Setting::Returns(own)
        };
        self.check(label, checked, Action::Set(setting))
    }
}
