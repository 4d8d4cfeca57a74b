use crate::code::symbol::Glyph;
use yew::prelude::*;

/// A character's shape. A view holds a thousand of these, so it is markup and not a component.
pub fn glyph(glyph: &Glyph) -> Html {
    match glyph {
        Glyph::Drawn(symbol) => html! {
            <svg class="symbol" viewBox="0 0 100 100" aria-hidden="true">
                <path d={symbol.stroke} />
                if !symbol.fill.is_empty() { <path class="solid" d={symbol.fill} /> }
            </svg>
        },
        Glyph::Graphic(symbol) => html! { <span class="graphic">{symbol}</span> },
        Glyph::Letters(letters) => html! { <span class="letters">{letters}</span> },
        Glyph::Empty => html! { <span class="graphic" /> },
    }
}
