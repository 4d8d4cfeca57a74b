//! Every byte with its glyph.

use crate::{
    digits::parse as number,
    explorer::{Action, view::strip::Byte},
    web::{
        dom::*,
        memo::{Part, memo},
        scroller::{Content, Scroller},
        store::Store,
        ui::{Ui, glyph, press},
    },
};
use std::ops::Range;
use wasm_bindgen::JsCast;
use web_sys::{Event, MouseEvent};
use yew::{Html, html};

/// The sizes are those of static/styles/stream.css.
static STRIP: Content = Content {
    row_height: 38.0,
    headroom: 0.0,
    item_width: Some((26, 44)),
    draw: rows,
    on_key: |store, event, per_row| press(store, event, &|explorer, key| explorer.strip_key(key, per_row)),
};

pub fn view(ui: &Ui) -> Html {
    let items = ui.explorer.capture.bytes().len();
    let attributes: &[_] = match items {
        0 => &[("class", "strip"), ("role", "group"), ("aria-label", "Bytes")],
        _ => &[
            ("class", "strip"),
            ("role", "listbox"),
            ("aria-label", "Bytes"),
            ("aria-multiselectable", "true"),
        ],
    };
    html! { <Scroller store={ui.store.clone()} content={&STRIP} {attributes} {items} reveal={ui.explorer.reveal} /> }
}

fn rows(store: &Store, rows: Range<usize>, per_row: usize) -> Html {
    let bytes = store.explorer().strip(rows.start * per_row..rows.end * per_row);
    let mut lines = Vec::new();
    for row in bytes.chunks(per_row) {
        lines.push(memo(row[0].offset, Part::StripRow(row.to_vec(), per_row)));
    }
    let lines = store.on(
        ListenerKind::onmousedown,
        div("", lines),
        Box::new(|store, event| select_byte(store, event, false)),
    );
    store.on(ListenerKind::onmousemove, lines, Box::new(|store, event| select_byte(store, event, true)))
}

fn select_byte(store: &Store, event: &Event, is_drag: bool) -> Option<Action> {
    let mouse: &MouseEvent = event.unchecked_ref();
    let (cell, offset) = closest(event, "data-offset")?;
    // Only the cell under the pointer needs a tooltip.
    cell.set_attribute("title", &cell.get_attribute("aria-label")?).ok()?;
    let offset = number::<usize>(&offset, 10)?;
    let moves = !is_drag || (mouse.buttons() == 1 && store.explorer().focus() != Some(offset));
    moves.then_some(Action::SelectByte { offset, extends: is_drag || mouse.shift_key() })
}

pub fn row(bytes: &[Byte], per_row: usize) -> Html {
    let mut cells = nodes![with(span("offset", &format!("{}", bytes[0].offset)), &[("aria-hidden", "true")])];
    for index in 0..per_row {
        cells.push(bytes.get(index).map_or_else(|| span("gap", ""), byte));
    }
    div("bytes", cells)
}

fn byte(byte: &Byte) -> Html {
    let class = format!(
        "byte {}{}{}",
        byte.class,
        if byte.is_occurrence { " occurrence" } else { "" },
        if byte.is_played { "" } else { " unplayed" }
    );
    let cell =
        element("span", &class, nodes![glyph(&byte.glyph), span("hex", &format!(" {:02X}", byte.value))]);
    let attributes = [
        ("role", "option"),
        ("data-offset", &format!("{}", byte.offset)),
        ("aria-label", &byte.spoken()),
        ("aria-selected", truth(byte.is_chosen)),
    ];
    with(cell, &attributes)
}
