//! A scrolling view that keeps only its visible rows in the page.
//!
//! Browsers cap the height of an element, the lower the denser the screen. Past `TALLEST`, the scroll
//! bar stands for a fraction of the rows, and the first row shown is the truth.

use super::{dom::*, store::Store};
use crate::explorer::Action;
use std::ops::Range;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

const TALLEST: f64 = 4_000_000.0;
/// Rows drawn beyond each edge while the user scrolls, so that no gap shows.
const MARGIN: usize = 1;

/// What a scroller holds.
pub struct Content {
    pub row_height: f64,
    /// The room that the style sheet leaves above the first row.
    pub headroom: f64,
    /// The least width of an item and of the label before a row; `None` for one item to a row.
    pub item_width: Option<(i32, i32)>,
    /// Both take the number of items in a row last.
    pub draw: fn(&Store, Range<usize>, usize) -> Html,
    pub on_key: fn(&Store, &Event, usize) -> Option<Action>,
}

#[derive(Properties)]
pub struct Props {
    pub store: Store,
    pub content: &'static Content,
    pub attributes: &'static [(&'static str, &'static str)],
    pub items: usize,
    /// An item to bring into view whenever this changes.
    pub reveal: (usize, u32),
}

/// The rows are drawn from the store, which may have changed even when these have not.
impl PartialEq for Props {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

pub enum Message {
    /// A scroll, wheel or key event.
    Event(Event),
    /// Every component has written to the page, so one layout now serves them all.
    Drawn,
}

#[derive(Default)]
pub struct Scroller {
    node: NodeRef,
    size: (i32, i32),
    scroll_top: i32,
    first: usize,
    revealed: Option<(usize, u32)>,
    /// The first row to scroll to, once the content has its new height.
    wanted: Option<usize>,
    follows_sideways: bool,
    /// The user has scrolled since the last request to reveal.
    is_browsing: bool,
}

impl Scroller {
    fn per_row(&self, props: &Props) -> usize {
        props
            .content
            .item_width
            .map_or(1, |(item, label)| ((self.size.0 - label) / item / 4 * 4).max(4) as usize)
    }

    fn rows(&self, props: &Props) -> usize {
        props.items.div_ceil(self.per_row(props))
    }

    fn whole_rows_shown(&self, props: &Props) -> usize {
        (((f64::from(self.size.1) - props.content.headroom) / props.content.row_height) as usize).max(1)
    }

    fn is_scaled(&self, props: &Props) -> bool {
        self.rows(props) as f64 * props.content.row_height > TALLEST
    }

    fn last_first(&self, props: &Props) -> usize {
        self.rows(props).saturating_sub(self.whole_rows_shown(props))
    }

    fn pixels_per_row(&self, props: &Props) -> f64 {
        // Two pixels short, since browsers round the greatest offset.
        if self.is_scaled(props) {
            (TALLEST - f64::from(self.size.1) - 2.0) / self.last_first(props) as f64
        } else {
            props.content.row_height
        }
    }

    fn scroll_to(&mut self, props: &Props, node: &HtmlElement, first: usize) {
        self.first = first.min(self.last_first(props));
        node.set_scroll_top((self.first as f64 * self.pixels_per_row(props)) as i32);
        self.scroll_top = node.scroll_top();
    }

    /// Takes in the size and scroll offset, and answers a request to reveal. True if the view must be drawn again.
    fn measure(&mut self, props: &Props, node: &HtmlElement) -> bool {
        let (before, per_row) = ((self.size, self.window(props)), self.per_row(props));
        self.size = (node.client_width(), node.client_height());
        if self.per_row(props) != per_row {
            // The height of the content must follow first.
            self.revealed = None;
            return true;
        }
        if self.wanted.is_none() && (node.scroll_top() != self.scroll_top || !self.is_scaled(props)) {
            self.is_browsing |= node.scroll_top() != self.scroll_top;
            self.scroll_top = node.scroll_top();
            self.first = (f64::from(self.scroll_top) / self.pixels_per_row(props)) as usize;
        }
        self.first = self.first.min(self.last_first(props));
        self.reveal(props);
        if let Some(first) = self.wanted.take() {
            self.scroll_to(props, node, first);
        }
        before != (self.size, self.window(props))
    }

    /// Answers a new request to reveal. This needs no layout, so it can come before the drawing.
    fn reveal(&mut self, props: &Props) {
        if self.revealed.replace(props.reveal) == Some(props.reveal) {
            return;
        }
        let (row, shown) = (props.reveal.0 / self.per_row(props), self.whole_rows_shown(props));
        (self.follows_sideways, self.is_browsing) = (true, false);
        self.wanted = match row.checked_sub(self.first) {
            None | Some(0) => Some(row),
            Some(below) if below < shown => None,
            Some(below) if below > 2 * shown => Some(row - shown / 2),
            Some(_) => Some(row + 1 - shown),
        };
        self.first = self.wanted.unwrap_or(self.first).min(self.last_first(props));
    }

    /// Brings the chosen mark of a wide line into view.
    fn follow_sideways(&mut self, node: &HtmlElement) {
        if std::mem::take(&mut self.follows_sideways)
            && let Some(mark) = select_all(node, ".chosen").pop()
        {
            let left = mark.offset_left();
            if !(node.scroll_left()..node.scroll_left() + self.size.0 - 24).contains(&left) {
                node.set_scroll_left(left - self.size.0 / 2);
            }
        }
    }

    /// The rows by which a wheel or key event asks to scroll.
    fn rows_asked(&self, props: &Props, event: &Event) -> isize {
        let (wheel, page) = (event.unchecked_ref::<WheelEvent>(), self.whole_rows_shown(props) as isize);
        match event.type_().as_str() {
            "wheel" if !wheel.ctrl_key() && wheel.delta_y() != 0.0 => {
                let rows =
                    wheel.delta_y() / if wheel.delta_mode() == 0 { props.content.row_height } else { 1.0 };
                (rows + 0.99 * rows.signum()) as isize
            }
            "keydown" => match event.unchecked_ref::<KeyboardEvent>().key().as_str() {
                "ArrowUp" => -1,
                "ArrowDown" => 1,
                "PageUp" => -page,
                "PageDown" => page,
                _ => 0,
            },
            _ => 0,
        }
    }

    /// The rows to draw, and the offset of the first in pixels.
    fn window(&self, props: &Props) -> (Range<usize>, usize) {
        let (rows, height) = (self.rows(props), self.size.1 as usize);
        let (row, headroom) = (props.content.row_height as usize, props.content.headroom as usize);
        if self.is_scaled(props) {
            let end = rows.min(self.first + height.div_ceil(row));
            return (self.first.min(end)..end, self.scroll_top as usize);
        }
        // Where the browser will put the view, which need not be at the edge of a row.
        let top = self.wanted.map_or(self.scroll_top as usize, |_| self.first * row);
        let top = top.min((rows * row + headroom).saturating_sub(height));
        let margin = if self.is_browsing { MARGIN } else { 0 };
        let start = (top.saturating_sub(headroom) / row).saturating_sub(margin);
        (start..rows.min((top + height).div_ceil(row) + margin), start * row)
    }
}

impl Component for Scroller {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let (props, Some(node)) = (context.props(), self.node.cast::<HtmlElement>()) else { return false };
        let Message::Event(event) = message else {
            let is_stale = self.measure(props, &node);
            if !is_stale {
                self.follow_sideways(&node);
            }
            return is_stale;
        };
        // When a pixel is many rows, the browser's own steps would skip some.
        let rows = self.rows_asked(props, &event);
        if rows == 0 || !self.is_scaled(props) || event.default_prevented() {
            return self.measure(props, &node);
        }
        event.prevent_default();
        self.scroll_to(props, &node, self.first.saturating_add_signed(rows));
        true
    }

    fn changed(&mut self, context: &Context<Self>, _: &Props) -> bool {
        self.reveal(context.props());
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { store, content, attributes, .. } = context.props();
        let (per_row, on_key) = (self.per_row(context.props()), content.on_key);
        let spacer = div("spacer", nodes![(content.draw)(store, self.window(context.props()).0, per_row)]);
        let mut scroller = with(with(div("", nodes![spacer]), attributes), &[("tabindex", "0")]);
        scroller = store.on(
            ListenerKind::onkeydown,
            scroller,
            Box::new(move |store, event| on_key(store, event, per_row)),
        );
        for kind in [ListenerKind::onscroll, ListenerKind::onwheel, ListenerKind::onkeydown] {
            let link = context.link().clone();
            let pass_on: Handler = Box::new(move |_, event| {
                link.send_message(Message::Event(event.clone()));
                None
            });
            scroller = store.on(kind, scroller, pass_on);
        }
        if let Some(tag) = tag_of(&mut scroller) {
            tag.node_ref = self.node.clone();
        }
        scroller
    }

    /// Styles are set as properties, since a content security policy blocks the `style` attribute.
    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let (props, Some(node)) = (context.props(), self.node.cast::<HtmlElement>()) else { return };
        let set =
            |element: &HtmlElement, name: &str, value: &str| drop(element.style().set_property(name, value));
        if let Some(spacer) = node.first_element_child() {
            let height =
                (self.rows(props) as f64 * props.content.row_height + props.content.headroom).min(TALLEST);
            set(spacer.unchecked_ref(), "height", &format!("{}px", height as usize));
            set(spacer.unchecked_ref(), "padding-top", &format!("{}px", self.window(props).1));
        }
        for element in select_all(&node, "[data-ink]") {
            for (attribute, property) in [("data-ink", "--run-ink"), ("data-ground", "--run-ground")] {
                set(&element, property, &element.get_attribute(attribute).unwrap_or_default());
            }
        }
        context.link().send_message(Message::Drawn);
    }
}
