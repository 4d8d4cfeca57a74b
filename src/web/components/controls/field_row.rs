use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub children: Html,
}

/// Controls that belong together, after their label.
#[component]
pub fn FieldRow(Props { label, children }: &Props) -> Html {
    html! {
        <div class="field-row" role="group" aria-label={label}>
            <span class="quiet" aria-hidden="true">{label}</span>
            <div class="row">{children.clone()}</div>
        </div>
    }
}
