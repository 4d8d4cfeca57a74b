//! Every byte with its glyph.

use crate::{
    explorer::{Action, view::strip::Byte},
    web::{
        scroller::{Scroller, Viewport},
        store::Store,
        ui::{self, Ui, element, span, with},
    },
    words::number,
};
use yew::prelude::*;

/// In pixels, as in static/styles/stream.css: a byte's least width, the offset before a row, a row's height.
const WIDTHS: (i32, i32) = (26, 44);
const ROW_HEIGHT: f64 = 38.0;

pub fn view(ui: &Ui) -> Html {
    let (explorer, store) = (ui.explorer, ui.store.clone());
    let draw = Callback::from(move |viewport| rows(&store, viewport));
    let store = ui.store.clone();
    let on_key = Callback::from(move |(event, per_row)| {
        ui::press(&store, &event, &|explorer, key| explorer.strip_key(key, per_row))
    });
    let items = explorer.capture.bytes().len();
    let role = if items == 0 { "group" } else { "listbox" };
    let mut attributes =
        vec![("class", "strip".into()), ("role", role.into()), ("aria-label", "Bytes".into())];
    attributes.extend((items > 0).then(|| ("aria-multiselectable", "true".into())));
    html! { <Scroller {attributes} {items} item_width={Some(WIDTHS)} row_height={ROW_HEIGHT} reveal={explorer.reveal} {draw} {on_key} /> }
}

fn rows(store: &Store, Viewport { rows, per_row }: Viewport) -> Html {
    let bytes = store.explorer().strip(rows.start * per_row..rows.end * per_row);
    let rows = ui::collect(&mut bytes.chunks(per_row).map(|row| {
        let mut cells = vec![with(span("offset", &format!("{}", row[0].offset)), &[("aria-hidden", "true")])];
        cells.extend((0..per_row).map(|index| row.get(index).map_or_else(|| span("gap", ""), byte)));
        element("div", "bytes", cells)
    }));
    let on_byte = |is_drag: bool| {
        let store = store.clone();
        Callback::from(move |event: MouseEvent| {
            let offset = ui::closest(&event, "data-offset").and_then(|byte| number(&byte.1, 10));
            if let Some(offset) = offset.filter(|_| event.buttons() == 1) {
                store.dispatch(Action::SelectByte {
                    offset: offset as usize,
                    extends: is_drag || event.shift_key(),
                });
            }
        })
    };
    html! { <div onmousedown={on_byte(false)} onmouseover={on_byte(true)}>{ rows }</div> }
}

fn byte(byte: &Byte) -> Html {
    let class = format!(
        "byte {}{}{}",
        byte.class,
        if byte.is_occurrence { " occurrence" } else { "" },
        if byte.is_played { "" } else { " unplayed" }
    );
    let cell =
        element("span", class, vec![ui::glyph(&byte.glyph), span("hex", &format!("{:02X}", byte.value))]);
    let attributes = [
        ("role", "option"),
        ("data-offset", &format!("{}", byte.offset)),
        ("title", &byte.spoken),
        ("aria-label", &byte.spoken),
        ("aria-selected", ui::truth(byte.is_chosen)),
    ];
    with(cell, &attributes)
}
