use crate::{
    explorer::{Change, examples, view::Offer},
    web::components::controls::{Menu, MenuGroup},
};
use yew::prelude::*;

#[component]
pub fn ExamplesMenu() -> Html {
    let offers = examples::ALL.iter().map(|example| Offer::new(example.title, Change::Example(example)));
    html! { <Menu class="examples" label="Examples" groups={vec![MenuGroup::new(offers)]} /> }
}
