//! Builds yew's nodes with plain functions.
//!
//! `html!` compiles each element and each listener anew, which the download budget cannot afford.

use super::store::Store;
use crate::explorer::Action;
use std::{cell::RefCell, rc::Rc};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement};
pub use yew::virtual_dom::ListenerKind;
use yew::{
    AttrValue, Html,
    virtual_dom::{AttributeOrProperty, Attributes, Listener, VList, VTag},
};

/// Like `vec!`, but each length allocates in one shared function, which takes 1.4 kB off the download.
macro_rules! nodes {
    ($($node:expr),* $(,)?) => { $crate::web::dom::gathered([$($node),*]) };
}
pub(super) use nodes;

#[inline(never)]
pub fn gathered<const N: usize>(nodes: [Html; N]) -> Vec<Html> {
    nodes.into()
}

/// An element with a class, which may be empty, and children.
pub fn element(tag: &'static str, class: &str, children: Vec<Html>) -> Html {
    holding(tag, class, fragment(children))
}

fn holding(tag: &'static str, class: &str, content: Html) -> Html {
    let mut element = VTag::new(tag);
    if let Some(slot) = element.children_mut() {
        *slot = content;
    }
    if class.is_empty() { element.into() } else { with(element.into(), &[("class", class)]) }
}

/// A varying number of nodes as one. yew pairs children from the last, so a field before them would be rebuilt.
pub fn fragment(children: Vec<Html>) -> Html {
    VList::with_children(children, None).into()
}

/// The tag of an element that has just been built.
pub fn tag_of(html: &mut Html) -> Option<&mut VTag> {
    if let Html::VTag(tag) = html { Rc::get_mut(tag) } else { None }
}

/// The same element with more attributes.
pub fn with(mut html: Html, attributes: &[(&'static str, &str)]) -> Html {
    let Some(tag) = tag_of(&mut html) else { return html };
    let (mut names, mut values) = match &mut tag.attributes {
        Attributes::Dynamic { keys, values } => (keys.to_vec(), std::mem::take(values).into_vec()),
        _ => (Vec::new(), Vec::new()),
    };
    for &(name, value) in attributes {
        names.push(name);
        values.push(Some(AttributeOrProperty::Attribute(AttrValue::Rc(value.into()))));
    }
    tag.attributes = Attributes::Dynamic { keys: interned(names), values: values.into() };
    html
}

/// yew compares attributes fastest when their names are one static list. The views use a few dozen lists.
fn interned(names: Vec<&'static str>) -> &'static [&'static str] {
    thread_local! {
        static LISTS: RefCell<Vec<&'static [&'static str]>> = const { RefCell::new(Vec::new()) };
    }
    LISTS.with_borrow_mut(|lists| {
        let is_same = |list: &&[&str]| {
            list.len() == names.len() && list.iter().zip(&names).all(|(a, b)| std::ptr::eq(*a, *b))
        };
        lists.iter().copied().find(is_same).unwrap_or_else(|| {
            let list = &*names.leak();
            lists.push(list);
            list
        })
    })
}

/// Turns an event into an action, or into nothing.
pub type Handler = Box<dyn Fn(&Store, &Event) -> Option<Action>>;

struct Listening {
    kind: ListenerKind,
    store: Store,
    handler: Handler,
}

impl Listener for Listening {
    fn kind(&self) -> ListenerKind {
        self.kind.clone()
    }

    fn handle(&self, event: Event) {
        if let Some(action) = (self.handler)(&self.store, &event) {
            self.store.dispatch(action);
        }
    }

    fn passive(&self) -> bool {
        false
    }
}

impl Store {
    /// The same element with a listener.
    pub fn on(&self, kind: ListenerKind, mut html: Html, handler: Handler) -> Html {
        if let Some(tag) = tag_of(&mut html) {
            tag.add_listener(Rc::new(Listening { kind, store: self.clone(), handler }));
        }
        html
    }
}

pub fn div(class: &str, children: Vec<Html>) -> Html {
    element("div", class, children)
}

pub fn text(text: &str) -> Html {
    AttrValue::Rc(text.into()).into()
}

/// An element that holds only text.
pub fn leaf(tag: &'static str, class: &str, content: &str) -> Html {
    holding(tag, class, text(content))
}

pub fn span(class: &str, content: &str) -> Html {
    leaf("span", class, content)
}

pub fn p(class: &str, content: &str) -> Html {
    leaf("p", class, content)
}

/// An element with attributes and no children.
pub fn empty(tag: &'static str, class: &str, attributes: &[(&'static str, &str)]) -> Html {
    with(element(tag, class, Vec::new()), attributes)
}

/// A drawing that adds nothing to the words beside it.
pub fn svg(class: &str, view_box: &str, children: Vec<Html>) -> Html {
    with(element("svg", class, children), &[("viewBox", view_box), ("aria-hidden", "true")])
}

pub fn path(class: &str, data: &str) -> Html {
    empty("path", class, &[("d", data)])
}

/// A view that may be absent. It keeps its place among its siblings either way.
pub fn when(condition: bool, view: &dyn Fn() -> Html) -> Html {
    if condition { view() } else { Html::default() }
}

pub fn truth(value: bool) -> &'static str {
    if value { "true" } else { "false" }
}

pub fn select_all(root: &Element, selector: &str) -> Vec<HtmlElement> {
    let mut elements = Vec::new();
    if let Ok(nodes) = root.query_selector_all(selector) {
        while let Some(node) = nodes.get(elements.len() as u32) {
            elements.push(node.unchecked_into());
        }
    }
    elements
}

/// Focuses the first element that a selector finds.
pub fn focus(root: &Element, selector: &str) -> Option<HtmlElement> {
    let element: HtmlElement = root.query_selector(selector).ok()??.unchecked_into();
    element.focus().ok().map(|()| element)
}

/// Gives each field its `data-value`, unless it is being typed in. An attribute alone would not reach a used field.
pub fn sync_fields(root: &Element) {
    for field in select_all(root, "[data-value]:not([type=text]:focus)") {
        // Setting even the same value would make the browser lay the field out again.
        if let Some(value) =
            field.get_attribute("data-value").filter(|value| Some(value) != value_in(&field).as_ref())
        {
            set_value(&field, &value);
        }
    }
}

/// Inputs, selects, text areas and progress bars all have a `value`, but no common type.
pub fn set_value(field: &wasm_bindgen::JsValue, value: &str) {
    let _ = js_sys::Reflect::set(field, &"value".into(), &value.into());
}

fn value_in(field: &wasm_bindgen::JsValue) -> Option<String> {
    js_sys::Reflect::get(field, &"value".into()).ok()?.as_string()
}

/// The value of the field that an event came from.
pub fn value_of(event: &Event) -> String {
    event.target().and_then(|target| value_in(&target)).unwrap_or_default()
}

/// The nearest element at or above an event's target that has an attribute, and that attribute.
pub fn closest(event: &Event, attribute: &str) -> Option<(Element, String)> {
    let element = event.target()?.unchecked_into::<Element>().closest(&format!("[{attribute}]")).ok()??;
    element.get_attribute(attribute).map(|value| (element, value))
}
