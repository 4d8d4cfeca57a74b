use super::editor_row::EditorLine;
use crate::{
    explorer::{
        Action, Effect, Select,
        editor::{Column, EditBytes, TypingMode},
        keys,
        view::{editor, scroll::List},
    },
    web::{
        Store,
        events::{closest, on_byte_pointer, on_key},
        hooks::{
            Target, use_listener, use_selector, use_selector_with, use_size, use_store, use_virtual_rows,
        },
    },
};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element};
use yew::prelude::*;

/// The height of a row, the width of a byte in both columns, and that of all else, as byte_editor.css has them.
const HEIGHT: f64 = 24.0;
const BYTE: f64 = 38.0;
const MARGINS: f64 = 116.0;
const ROW_LENGTHS: [usize; 5] = [32, 24, 16, 8, 6];

const KEYS: &str =
    "Type to change bytes. Enter changes column, and Insert the mode. Shift with an arrow selects.";

/// Offsets, hex and glyphs, to type in.
#[component]
pub fn ByteEditor() -> Html {
    let (store, node) = (use_store(), use_node_ref());
    let state = use_selector(|explorer| explorer.editor.clone());
    let (count, wanted, focus) = *use_selector(|explorer| {
        (
            editor::row_count(explorer),
            editor::row_of(explorer, explorer.selection.reveal.offset),
            explorer.selection.focus(),
        )
    });
    let size = use_size(&node);
    {
        let store = store.clone();
        let fitting =
            ROW_LENGTHS.into_iter().find(|&length| length as f64 * BYTE + MARGINS <= size.width).unwrap_or(4);
        use_effect_with((size.width > 0.0).then_some(fitting), move |&fitting| {
            fitting.into_iter().for_each(|length| store.dispatch(EditBytes::FitRows(length)))
        });
    }
    let rows =
        use_virtual_rows(&node, List { rows: count, row_height: HEIGHT, viewport: size.height }, wanted);
    let shown = use_selector_with(rows.range, |explorer, rows| editor::rows(explorer, rows.clone()));

    // Browsers send these to the document when the focus is on something that is not a text field.
    use_listener(Target::DocumentOf(node.clone()), "copy", on_clipboard(&store, &node));
    use_listener(Target::DocumentOf(node.clone()), "cut", on_clipboard(&store, &node));
    use_listener(Target::DocumentOf(node.clone()), "paste", on_clipboard(&store, &node));

    let on_pointer = on_byte_pointer(&store);
    let onmousedown = {
        let (store, on_pointer) = (store.clone(), on_pointer.clone());
        move |event: MouseEvent| {
            if closest(&event, ".byte").is_some() {
                store.dispatch(EditBytes::SetColumn(if closest(&event, ".glyphs").is_some() {
                    Column::Glyphs
                } else {
                    Column::Hex
                }));
            }
            if closest(&event, ".end").is_some() {
                store.dispatch(Select::End);
            }
            on_pointer.emit(event);
        }
    };
    let is_shown =
        |offset: &usize| shown.iter().flat_map(|row| &row.bytes).any(|byte| byte.offset == *offset);
    let active = focus.filter(is_shown).map(|focus| format!("byte-{focus}"));
    let class = classes!(
        "editor",
        "scroller",
        if state.column == Column::Hex { "in-hex" } else { "in-glyphs" },
        (state.mode == TypingMode::Insert).then_some("inserting"),
        state.awaits_low_digit.then_some("half-typed"),
    );
    html! {
        <div
            ref={node}
            {class}
            role={if shown.is_empty() { "group" } else { "listbox" }}
            aria-label="Bytes"
            aria-description={KEYS}
            aria-multiselectable={(!shown.is_empty()).then_some("true")}
            aria-activedescendant={active}
            tabindex="0"
            onkeydown={on_key(&store, keys::in_editor)}
            {onmousedown}
            onmousemove={on_pointer}
        >
            <div class="spacer" ~style={format!("{};--bytes:{}", rows.spacer_style, state.bytes_per_row)}>
                <div class="rows" ~style={rows.rows_style}>
                    for row in shown.iter() { <EditorLine key={row.offset} row={row.clone()} /> }
                </div>
            </div>
        </div>
    }
}

fn on_clipboard(store: &Store, node: &NodeRef) -> Callback<Event> {
    let (store, node) = (store.clone(), node.clone());
    Callback::from(move |event: Event| {
        let has_focus = node.cast::<Element>().is_some_and(|editor| editor.matches(":focus") == Ok(true));
        let Some(clipboard) = event.unchecked_ref::<ClipboardEvent>().clipboard_data().filter(|_| has_focus)
        else {
            return;
        };
        event.prevent_default();
        let edit = match event.type_().as_str() {
            "copy" => EditBytes::Copy,
            "cut" => EditBytes::Cut,
            _ => EditBytes::Paste(clipboard.get_data("text/plain").unwrap_or_default()),
        };
        if let Some(Effect::Copy(text)) = store.reduce(Action::from(edit)) {
            _ = clipboard.set_data("text/plain", &text);
        }
    })
}
