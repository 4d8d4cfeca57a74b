use crate::{
    explorer::{Change, examples, view::Offer},
    web::components::controls::{Menu, MenuGroup},
};
use yew::prelude::*;

pub fn examples_menu() -> Html {
    let groups = examples::GROUPS.iter().map(|group| {
        let offers = group.examples.iter().map(|example| Offer::new(example.title, Change::Example(example)));
        MenuGroup::new(offers).under(group.topic)
    });
    html! { <Menu class="examples" label="Examples" groups={Vec::from_iter(groups)} /> }
}
