//! A searchable list of every edition and version.

use super::{
    store::Store,
    ui::{self, span},
};
use crate::{code::Code, explorer::view::picker};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, Node};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// `code` or `compare`.
    pub setting: &'static str,
    pub code: Option<Code>,
}

pub enum Message {
    Toggle,
    /// The focus has gone elsewhere.
    Leave,
    Search(String),
    Pick(String),
    Key(KeyboardEvent),
}

pub struct CodePicker {
    root: NodeRef,
    /// What has been typed, while the list is open.
    search: Option<String>,
    /// What to focus after the next drawing.
    focus: Option<&'static str>,
}

/// Up and Down move between a popup's field and its options.
pub fn move_among_options(event: &KeyboardEvent) {
    let step: isize = match event.key().as_str() {
        "ArrowDown" => 1,
        "ArrowUp" => -1,
        _ => return,
    };
    let Some((root, _)) = ui::closest(event, "data-popup") else { return };
    let stops = ui::select_all(&root, "input, .option");
    let current = stops.iter().position(|stop| stop.matches(":focus").unwrap_or(false));
    if let Some(next) = current.and_then(|current| stops.get(current.checked_add_signed(step)?)) {
        event.prevent_default();
        let _ = next.unchecked_ref::<HtmlElement>().focus();
    }
}

impl Component for CodePicker {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self { root: NodeRef::default(), search: None, focus: None }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Toggle if self.search.is_none() => {
                (self.search, self.focus) = (Some(String::new()), Some("input"))
            }
            Message::Toggle => (self.search, self.focus) = (None, Some("button")),
            Message::Leave => self.search = None,
            Message::Search(search) => self.search = Some(search),
            Message::Pick(id) => {
                context.props().store.dispatch(ui::set(context.props().setting, &id));
                (self.search, self.focus) = (None, Some("button"));
            }
            Message::Key(event) => {
                move_among_options(&event);
                let Some(search) = &self.search else { return false };
                let first = picker::groups(search).first().map(|group| group.1[0].id());
                return match (event.key().as_str(), first) {
                    ("Escape", _) => Component::update(self, context, Message::Toggle),
                    ("Enter", Some(id)) if ui::closest(&event, "placeholder").is_some() => {
                        event.prevent_default();
                        Component::update(self, context, Message::Pick(id))
                    }
                    _ => false,
                };
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (Props { setting, code, .. }, link) = (context.props(), context.link());
        let label = match (*setting, code) {
            ("code", _) => "Code",
            (_, Some(_)) => "Against",
            _ => "Compare",
        };
        let content =
            vec![span("label", label), ui::text(" "), span("value", code.map_or("", |code| code.title()))];
        let button = ui::clickable("picker-button", content, link.callback(|_| Message::Toggle));
        let root = self.root.clone();
        let onfocusout = link.batch_callback(move |event: FocusEvent| {
            let next = event.related_target();
            (!root.get()?.contains(next.as_ref().map(JsCast::unchecked_ref::<Node>)))
                .then_some(Message::Leave)
        });
        html! {
            <div class={format!("picker {setting}")} data-popup="" ref={&self.root} {onfocusout} onkeydown={link.callback(Message::Key)}>
                { ui::with(button, &[("aria-expanded", ui::truth(self.search.is_some()))]) }
                { self.search.as_ref().map(|search| list(context, search)) }
            </div>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        let target = self.focus.take().zip(self.root.cast::<Element>());
        if let Some(element) =
            target.and_then(|(selector, root)| ui::select_all(&root, selector).into_iter().next())
        {
            let _ = element.unchecked_ref::<HtmlElement>().focus();
        }
    }
}

fn list(context: &Context<CodePicker>, search: &str) -> Html {
    let (props, link) = (context.props(), context.link());
    let option = |id: String, content, is_current| {
        let button = ui::clickable("option", content, link.callback(move |_| Message::Pick(id.clone())));
        ui::with(button, &[("aria-current", ui::truth(is_current))])
    };
    let oninput = link.callback(|event: InputEvent| Message::Search(ui::value_of(&event)));
    let mut items = vec![
        html! { <input type="search" aria-label="Search the codes" placeholder="Country, year, name or letter" {oninput} /> },
    ];
    if props.setting == "compare" && props.code.is_some() {
        items.push(option("none".into(), vec![span("", "Stop comparing")], false));
    }
    let groups = picker::groups(search);
    items.push(ui::when(groups.is_empty(), &|| ui::p("quiet", "No code has that in its name.")));
    for (heading, codes) in groups {
        items.push(ui::p("group", heading));
        for code in codes {
            let content = vec![
                span("", code.title()),
                span("own", &picker::own_characters(code)),
                span("detail", &picker::registration(code)),
            ];
            items.push(ui::with(
                option(code.id(), content, Some(code) == props.code),
                &[("title", &picker::aliases(code))],
            ));
        }
    }
    ui::with(ui::div("popup", items), &[("tabindex", "-1")])
}
