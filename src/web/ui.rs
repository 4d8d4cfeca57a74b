//! The few elements and controls that the panels are made of.
//!
//! Each `html!` is compiled anew, so sharing these is what keeps the download small.

use super::store::Store;
use crate::{
    code::{Code, symbol::Glyph},
    device::Step,
    explorer::{Action, Explorer, Key, settings::Drawer, view::findings::Offer},
};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::{prelude::*, virtual_dom::VTag};

/// What every view is drawn from.
pub struct Ui<'a> {
    pub store: &'a Store,
    pub explorer: &'a Explorer,
    /// What the chosen byte did.
    pub step: Option<Step>,
    /// The code in force at that byte.
    pub code: Code,
}

/// An element with a class and children.
#[inline(never)]
pub fn element(tag: &'static str, class: impl Into<AttrValue>, children: Vec<Html>) -> Html {
    fn build(tag: &'static str, class: AttrValue, children: Vec<Html>) -> Html {
        let mut element = VTag::new(tag);
        if !class.is_empty() {
            element.add_attribute("class", class);
        }
        element.add_children(children);
        element.into()
    }
    build(tag, class.into(), children)
}

/// The same element with more attributes.
pub fn with(mut html: Html, attributes: &[(&'static str, &str)]) -> Html {
    if let Html::VTag(element) = &mut html {
        let element = std::rc::Rc::make_mut(element);
        attributes.iter().for_each(|&(name, value)| element.add_attribute(name, String::from(value)));
    }
    html
}

pub fn div(class: &'static str, children: impl IntoIterator<Item = Html>) -> Html {
    element("div", class, collect(&mut children.into_iter()))
}

#[inline(never)]
pub fn collect(children: &mut dyn Iterator<Item = Html>) -> Vec<Html> {
    children.collect()
}

pub fn text(text: &str) -> Html {
    String::from(text).into()
}

/// An element that holds only text.
pub fn leaf(tag: &'static str, class: &'static str, content: &str) -> Html {
    element(tag, class, vec![text(content)])
}

pub fn span(class: &'static str, content: &str) -> Html {
    leaf("span", class, content)
}

pub fn p(class: &'static str, content: &str) -> Html {
    leaf("p", class, content)
}

pub fn when(condition: bool, view: &dyn Fn() -> Html) -> Html {
    if condition { view() } else { Html::default() }
}

pub fn truth(value: bool) -> &'static str {
    if value { "true" } else { "false" }
}

/// A panel, with its title and controls in a header.
pub fn panel(name: &'static str, title: &str, mut header: Vec<Html>, mut body: Vec<Html>) -> Html {
    header.insert(0, leaf("h2", "", title));
    body.insert(0, element("div", "head", header));
    with(
        element("section", format!("panel {name}"), body),
        &[("part", name), ("role", "group"), ("aria-label", title)],
    )
}

/// A labelled row of a drawer.
pub fn row(label: &str, mut controls: Vec<Html>) -> Html {
    controls.insert(0, span("label", label));
    element("div", "row", controls)
}

pub fn glyph(glyph: &Glyph) -> Html {
    match glyph {
        Glyph::Drawn(symbol) => {
            let path = |class, data| with(element("path", class, Vec::new()), &[("d", data)]);
            svg(
                "symbol",
                "0 0 100 100",
                vec![path("", symbol.stroke), when(!symbol.fill.is_empty(), &|| path("solid", symbol.fill))],
            )
        }
        Glyph::Graphic(symbol) => span("graphic", symbol.encode_utf8(&mut [0; 4])),
        Glyph::Letters(letters) => span("letters", letters),
        Glyph::Empty => Html::default(),
    }
}

/// A drawing that adds nothing to the words beside it.
pub fn svg(class: &'static str, view_box: &str, children: Vec<Html>) -> Html {
    with(element("svg", class, children), &[("viewBox", view_box), ("aria-hidden", "true")])
}

pub fn select_all(root: &Element, selector: &str) -> Vec<Element> {
    let Ok(nodes) = root.query_selector_all(selector) else { return Vec::new() };
    (0..nodes.length()).filter_map(|index| nodes.get(index)).map(JsCast::unchecked_into).collect()
}

/// Gives each field its `data-value`, unless it is being typed in. An attribute alone would not reach a used field.
pub fn sync_fields(root: &Element) {
    for field in select_all(root, "[data-value]:not([type=text]:focus)") {
        let value = field.get_attribute("data-value").unwrap_or_default();
        let _ = js_sys::Reflect::set(&field, &"value".into(), &value.into());
    }
}

/// The value of the field that an event came from. It may be an input, a select or a text area.
pub fn value_of(event: &Event) -> String {
    let value = event.target().and_then(|target| js_sys::Reflect::get(&target, &"value".into()).ok());
    value.and_then(|value| value.as_string()).unwrap_or_default()
}

/// The nearest element at or above an event's target that has an attribute, and that attribute.
pub fn closest(event: &Event, attribute: &str) -> Option<(Element, String)> {
    let element = event.target()?.unchecked_into::<Element>().closest(&format!("[{attribute}]")).ok()??;
    element.get_attribute(attribute).map(|value| (element, value))
}

/// Offers a key press to the explorer. The browser keeps the keys that it declines.
pub fn press(store: &Store, event: &KeyboardEvent, interpret: &dyn Fn(&Explorer, Key) -> Option<Action>) {
    // AltGr arrives as Ctrl and Alt together, and types ordinary characters.
    let (name, ctrl) = (event.key(), event.ctrl_key() && !event.alt_key());
    let is_shortcut = event.meta_key() || (event.alt_key() && name.len() > 3);
    let action = interpret(&store.explorer(), Key { name: &name, ctrl, shift: event.shift_key() });
    if let Some(action) = action.filter(|_| !is_shortcut) {
        event.prevent_default();
        store.dispatch(action);
    }
}

/// Makes an action from the text of a field.
type Maker = Box<dyn Fn(String) -> Option<Action>>;

impl<'a> Ui<'a> {
    pub fn new(store: &'a Store, explorer: &'a Explorer) -> Self {
        let step = explorer.step();
        Self { store, explorer, code: explorer.code_in_force(step.as_ref()), step }
    }

    /// A button that holds any content.
    pub fn action(&self, class: &'static str, content: Vec<Html>, action: Action) -> Html {
        let store = self.store.clone();
        clickable(class, content, Callback::from(move |_| store.dispatch(action.clone())))
    }

    pub fn button(&self, class: &'static str, label: &str, action: Action) -> Html {
        self.action(class, vec![text(label)], action)
    }

    pub fn offers(&self, offers: Vec<Offer>) -> Html {
        element(
            "span",
            "offers",
            collect(&mut offers.into_iter().map(|offer| self.button("link", &offer.label, offer.action))),
        )
    }

    pub fn is_open(&self, drawer: Drawer) -> bool {
        self.explorer.settings.open.has(drawer)
    }

    pub fn toggle(&self, label: &str, drawer: Drawer) -> Html {
        with(
            self.button("toggle", label, Action::Toggle(drawer)),
            &[("aria-expanded", truth(self.is_open(drawer)))],
        )
    }

    pub fn drawer(&self, drawer: Drawer, view: fn(&Ui) -> Vec<Html>) -> Html {
        when(self.is_open(drawer), &|| element("div", "drawer", view(self)))
    }

    fn on_value<E: AsRef<Event> + 'static>(&self, make: Maker) -> Callback<E> {
        let store = self.store.clone();
        Callback::from(move |event: E| {
            if let Some(action) = make(value_of(event.as_ref())) {
                store.dispatch(action);
            }
        })
    }

    /// A drop-down list of values and their labels.
    pub fn menu(&self, label: &str, value: &str, options: &[(&str, &str)], make: Maker) -> Html {
        let options = collect(
            &mut options.iter().map(|(value, label)| with(leaf("option", "", label), &[("value", value)])),
        );
        let onchange = self.on_value::<Event>(make);
        with(
            html! { <select {onchange}>{ options }</select> },
            &[("aria-label", label), ("data-value", value)],
        )
    }

    /// A drop-down list for a setting: `first`, if it is not empty, then `options`.
    pub fn choice(
        &self,
        label: &str,
        name: &'static str,
        first: (&str, &str),
        options: &[(&str, &str)],
    ) -> Html {
        let options = [&[first][..usize::from(!first.0.is_empty())], options].concat();
        self.menu(label, &self.explorer.settings.get(name), &options, setter(name))
    }

    /// A field that acts on every keystroke.
    pub fn input(&self, kind: &str, label: &str, value: &str, make: Maker) -> Html {
        let oninput = self.on_value::<InputEvent>(make);
        let field = html! { <input {oninput} spellcheck="false" autocomplete="off" autocapitalize="off" /> };
        with(field, &[("type", kind), ("aria-label", label), ("data-value", value)])
    }

    /// A labelled field for a setting, which acts when it is left or Enter is pressed.
    pub fn field(&self, label: &str, name: &'static str) -> Html {
        let onchange = self.on_value::<Event>(setter(name));
        let field = with(
            html! { <input type="text" class="short" {onchange} /> },
            &[("data-value", &self.explorer.settings.get(name))],
        );
        labelled(label, field)
    }

    pub fn check(&self, label: &str, checked: bool, action: Action) -> Html {
        let store = self.store.clone();
        let onchange = Callback::from(move |_: Event| store.dispatch(action.clone()));
        element("label", "check", vec![html! { <input type="checkbox" {checked} {onchange} /> }, text(label)])
    }

    /// A check box for a setting that is on or off.
    pub fn switch(&self, label: &str, name: &'static str) -> Html {
        let is_on = self.explorer.settings.get(name) == "on";
        self.check(label, is_on, set(name, if is_on { "off" } else { "on" }))
    }
}

pub fn clickable(class: &'static str, content: Vec<Html>, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{ content }</button> }
}

pub fn labelled(label: &str, control: Html) -> Html {
    element("label", "", vec![span("label", label), control])
}

pub fn set(name: &'static str, value: &str) -> Action {
    Action::Set(name, Some(value.into()))
}

pub fn setter(name: &'static str) -> Maker {
    Box::new(move |value| Some(Action::Set(name, Some(value))))
}

/// Empties the field that an event came from.
pub fn clear(event: &Event) {
    event.target_unchecked_into::<HtmlInputElement>().set_value("");
}
