use super::{data_panel::DataPanel, source_panel::SourcePanel, value_panel::ValuePanel};
use yew::prelude::*;

#[component]
pub fn InspectView() -> Html {
    html! {
        <div class="inspect-view">
            <SourcePanel />
            <DataPanel />
            <ValuePanel />
        </div>
    }
}
