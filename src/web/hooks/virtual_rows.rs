use super::{Target, use_listener, use_selector};
use crate::explorer::view::scroll::List;
use std::ops::Range;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// Rows drawn beyond each edge while the user scrolls, so that no gap shows.
const MARGIN: usize = 2;

/// The part of a list to draw. The scrolling element holds a spacer, and the spacer holds the rows.
pub struct Rows {
    pub range: Range<usize>,
    /// Set these with `~style`: a content security policy blocks the attribute, but not the property.
    pub spacer_style: String,
    pub rows_style: String,
}

#[derive(Default)]
struct Scroll {
    top: f64,
    /// Where the scroll bar was last seen or put.
    bar: f64,
    /// The request to reveal that the user has scrolled away from.
    left_behind: Option<u32>,
}

/// Keeps only the rows in sight of a scrolling element in the page.
///
/// It shows the row `wanted` until the user scrolls, and again whenever the selection is revealed.
#[hook]
pub fn use_virtual_rows(node: &NodeRef, list: List, wanted: Option<usize>) -> Rows {
    let request = *use_selector(|explorer| explorer.selection.reveal.count);
    let (scroll, redraw) = (use_mut_ref(Scroll::default), use_force_update());

    let on_user_scroll = {
        let (node, scroll) = (node.clone(), scroll.clone());
        Callback::from(move |event: Event| {
            let Some(element) = node.cast::<Element>() else { return };
            let Scroll { top, bar, .. } = *scroll.borrow();
            let moved_bar = f64::from(element.scroll_top());
            let (top, bar) = match distance_asked(&event, list) {
                Some(distance) => {
                    event.prevent_default();
                    (top + distance, bar)
                }
                None if moved_bar != bar => (list.top_at(moved_bar), moved_bar),
                None => return,
            };
            scroll.replace(Scroll { top, bar, left_behind: Some(request) });
            redraw.force_update();
        })
    };
    use_listener(Target::Node(node.clone()), "scroll", on_user_scroll.clone());
    use_listener(Target::Node(node.clone()), "wheel", on_user_scroll.clone());
    use_listener(Target::Node(node.clone()), "keydown", on_user_scroll);

    let is_following = scroll.borrow().left_behind != Some(request);
    let top = list.clamp(scroll.borrow().top);
    let top =
        wanted.filter(|_| is_following && list.viewport > 0.0).map_or(top, |row| list.showing(row, top));
    scroll.borrow_mut().top = top;

    let node = node.clone();
    use_effect(move || {
        if let Some(element) =
            node.cast::<Element>().filter(|_| (list.bar_at(top) - scroll.borrow().bar).abs() > 1.0)
        {
            element.set_scroll_top(list.bar_at(top) as i32);
            scroll.borrow_mut().bar = element.scroll_top().into();
        }
    });

    let range = list.rows_at(top, if is_following { 0 } else { MARGIN });
    Rows {
        spacer_style: format!("height:{}px", list.height() as usize),
        rows_style: format!("top:{}px", list.place_of(range.start, top).round() as isize),
        range,
    }
}

/// How far a wheel or key asks to scroll a list on which the browser's own steps would skip rows.
fn distance_asked(event: &Event, list: List) -> Option<f64> {
    if !list.is_scaled() || event.default_prevented() {
        return None;
    }
    if let Some(wheel) =
        event.dyn_ref::<WheelEvent>().filter(|wheel| !wheel.ctrl_key() && wheel.delta_y() != 0.0)
    {
        let unit = if wheel.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { list.row_height };
        return Some(wheel.delta_y() * unit);
    }
    match event.dyn_ref::<KeyboardEvent>()?.key().as_str() {
        "ArrowUp" => Some(-list.row_height),
        "ArrowDown" => Some(list.row_height),
        "PageUp" => Some(-list.viewport),
        "PageDown" => Some(list.viewport),
        _ => None,
    }
}
