use super::page::Page;
use crate::web::Store;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct AppProps {
    pub store: Store,
}

/// The root, which gives every component the store.
#[component]
pub fn App(AppProps { store }: &AppProps) -> Html {
    html! {
        <ContextProvider<Store> context={store.clone()}>
            <Page />
        </ContextProvider<Store>>
    }
}
