use super::{converter::Converter, designer::Designer, share::Share};
use crate::{
    explorer::{
        Action,
        settings::{Choice, Drawer},
    },
    web::{
        components::controls::{Button, Icon, Look},
        events::find,
        hooks::{use_selector, use_store},
    },
};
use web_sys::{HtmlElement, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

/// The tool that is open, if one is.
#[component]
pub fn ToolPanel() -> Html {
    let (store, node) = (use_store(), use_node_ref());
    let open = *use_selector(|explorer| (explorer.settings.open & Drawer::TOOLS).iter().next());
    {
        let node = node.clone();
        use_effect_with(open, move |_| _ = come_into_sight(&node));
    }
    let Some(tool) = open else { return Html::default() };
    let onkeydown =
        store.callback(move |event: KeyboardEvent| (event.key() == "Escape").then_some(Action::Toggle(tool)));
    html! {
        <section ref={node} class={classes!("panel", "tool", (tool == Drawer::Share).then_some("share"))} part="tool" tabindex="-1" {onkeydown}>
            <header class="head">
                <h2>{tool.caption()}</h2>
                <Button label="Close" look={Look::Square} icon={Icon::Close} action={Action::Toggle(tool)} />
            </header>
            {match tool {
                Drawer::Convert => html! { <Converter /> },
                Drawer::Designer => html! { <Designer /> },
                _ => html! { <Share /> },
            }}
        </section>
    }
}

/// Takes the focus when the user has opened it. One that an attribute opens must not move its page.
fn come_into_sight(node: &NodeRef) -> Option<()> {
    let panel: HtmlElement = node.cast()?;
    panel.closest(".septet:focus-within").ok()??;
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    panel.scroll_into_view_with_scroll_into_view_options(&options);
    find(node, "textarea").unwrap_or(panel).focus().ok()
}
