use super::{data_panel::DataPanel, source_panel::SourcePanel, value_panel::ValuePanel};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub has_source: bool,
}

#[component]
pub fn InspectView(&Props { has_source }: &Props) -> Html {
    html! {
        <div class="inspect-view">
            if has_source { <SourcePanel /> }
            <DataPanel />
            <ValuePanel />
        </div>
    }
}
