use gloo::events::{EventListener, EventListenerOptions};
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub enum Target {
    Node(NodeRef),
    /// The document that holds a node, which may be that of a frame.
    DocumentOf(NodeRef),
}

/// Listens where `html!` cannot: to a document, or to an event that yew lacks.
#[hook]
pub fn use_listener(target: Target, event_type: &'static str, callback: Callback<Event>) {
    let latest = use_mut_ref(Callback::noop);
    latest.replace(callback);
    use_effect_with(target, move |target| {
        let node = match target {
            Target::Node(node) => node.get(),
            Target::DocumentOf(node) => node.get().and_then(|node| node.owner_document()).map(Into::into),
        };
        let emit = move |event: &Event| {
            let callback = latest.borrow().clone();
            callback.emit(event.clone());
        };
        let options = EventListenerOptions::enable_prevent_default();
        let listener = node.map(|node| EventListener::new_with_options(&node, event_type, options, emit));
        || drop(listener)
    });
}
