use super::{data_panel::DataPanel, source_panel::SourcePanel, value_panel::ValuePanel};
use yew::prelude::*;

pub fn inspect_view(has_source: bool) -> Html {
    html! {
        <div class="inspect-view">
            if has_source { <SourcePanel /> }
            <DataPanel />
            <ValuePanel />
        </div>
    }
}
