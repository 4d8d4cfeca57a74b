use super::message_row::running_text;
use crate::{
    explorer::view::messages,
    web::{
        events::{find, on_byte_pointer},
        hooks::{use_selector_with, use_store},
    },
};
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The characters that a row of the list has room for.
    pub room: usize,
}

/// The chosen message written out, when its row had to cut it.
#[component]
pub fn WholeMessage(&Props { room }: &Props) -> Html {
    let (node, on_pointer) = (use_node_ref(), on_byte_pointer(&use_store()));
    let message = use_selector_with(room, |explorer, &room| messages::whole_message(explorer, room));
    {
        let node = node.clone();
        use_effect(move || {
            if let (Some(text), Some(chosen)) = (node.cast::<Element>(), find(&node, ".chosen")) {
                let lowest = chosen.offset_top() + chosen.offset_height() - text.client_height();
                text.set_scroll_top(text.scroll_top().max(lowest).min(chosen.offset_top()));
            }
        });
    }
    html! {
        if let Some(message) = &*message {
            <div class="whole-message">
                <h3 class="overline">{&message.heading}</h3>
                <div
                    ref={node}
                    class="running"
                    role="group"
                    aria-label="Whole message"
                    tabindex="0"
                    onmousedown={&on_pointer}
                    onmousemove={on_pointer}
                >
                    {running_text(&message.bytes, true)}
                </div>
            </div>
        }
    }
}
