//! The paper or screen: real text, with further strikes drawn over it.

use crate::{
    code::symbol::Glyph,
    device::Rendition,
    explorer::{
        Action,
        view::sheet::{Run, SheetLine},
    },
    limits,
    web::{
        scroller::{Scroller, Viewport},
        store::Store,
        ui::{self, Ui, element, span, with},
    },
    words::{Named, number, single},
};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

/// In pixels, as in static/styles/device.css.
const ROW_HEIGHT: f64 = 18.0;
/// The width of a line's ruler, in characters.
const RULER: f64 = 100.0;

pub fn view(ui: &Ui) -> Html {
    let (explorer, store, step) = (ui.explorer, ui.store.clone(), ui.step);
    let draw = Callback::from(move |Viewport { rows, .. }| {
        let lines = store.explorer().sheet(rows.start as u32..rows.end as u32, step.as_ref());
        html! { <div onclick={choose_mark(&store)}>{ span("ruler", "") }<>{ ui::collect(&mut lines.iter().map(line)) }</></div> }
    });
    let (items, row) = explorer.paper_extent();
    let device = explorer.settings.setup.device;
    let attributes = vec![
        ("class", format!("sheet {}", device.name())),
        ("role", "group".into()),
        ("aria-label", format!("Page of the {}", device.label())),
    ];
    let on_key = Callback::from(|(event, _)| type_through(&event));
    html! { <Scroller {attributes} {items} item_width={None} row_height={ROW_HEIGHT} reveal={(row, explorer.reveal.1)} {draw} {on_key} /> }
}

/// Typing on the paper goes on in the device's keyboard field.
fn type_through(event: &KeyboardEvent) {
    let is_typing =
        single(&event.key()).is_some_and(|key| key != ' ') && !event.ctrl_key() && !event.meta_key();
    if let Some(field) = ui::closest(event, "part")
        .filter(|_| is_typing)
        .and_then(|panel| ui::select_all(&panel.0, ".keyboard").pop())
    {
        let _ = field.unchecked_ref::<HtmlElement>().focus();
    }
}

fn choose_mark(store: &Store) -> Callback<MouseEvent> {
    let store = store.clone();
    Callback::from(move |event: MouseEvent| {
        let Some((line, row)) = ui::closest(&event, "data-row") else { return };
        let Some(ruler) = line.parent_element().and_then(|lines| lines.first_element_child()) else { return };
        let ruler = ruler.get_bounding_client_rect();
        let column = (f64::from(event.client_x()) - ruler.left()) * RULER / ruler.width();
        store.dispatch(Action::SelectMark { row: number(&row, 10).unwrap_or(0), column: column as usize });
    })
}

fn line(line: &SheetLine) -> Html {
    let layer = |class, runs: &[Run]| element("span", class, ui::collect(&mut runs.iter().map(run)));
    let hidden = |layer| with(layer, &[("aria-hidden", "true")]);
    // The first child is the text that is read out, selected and copied.
    let mut parts = match &line.reading {
        Some(reading) => vec![span("reading", reading)],
        None => vec![layer("text", line.layers.first().map_or(&[], Vec::as_slice))],
    };
    parts.push(ui::when(line.layers.is_empty(), &|| element("br", "", Vec::new())));
    parts.push(ui::when(!line.lights.is_empty(), &|| hidden(layer("layer lights", &line.lights))));
    parts.extend(
        line.layers.iter().filter(|_| line.reading.is_some()).map(|runs| hidden(layer("layer", runs))),
    );
    let mut html = with(element("div", "line", parts), &[("data-row", &format!("{}", line.row))]);
    if let Some(page) = line.starts_page {
        html = with(html, &[("data-page", &format!("page {page}"))]);
    }
    if line.is_capped {
        html =
            with(html, &[("data-note", &format!("only {} strikes are kept at a position", limits::STRIKES))]);
    }
    // With a key, a line keeps its nodes while it scrolls, and so keeps any selection.
    if let Html::VTag(tag) = &mut html {
        std::rc::Rc::make_mut(tag).key = Some(format!("{}", line.row).into());
    }
    html
}

fn run(run: &Run) -> Html {
    let Rendition { foreground, background, .. } = run.rendition;
    let mut class = String::from(run.class);
    run.rendition.aspects().for_each(|aspect| class.extend([" ", aspect]));
    let content = match run.symbol {
        Some(symbol) => vec![span("reading", &run.text), ui::glyph(&Glyph::Drawn(symbol))],
        None => vec![ui::text(&run.text)],
    };
    let html = element("span", class, content);
    if foreground.or(background).is_none() {
        return html;
    }
    let css = |colour: Option<u8>, usual: &str| colour.map_or(usual.into(), Rendition::css);
    with(
        html,
        &[
            ("data-ink", &css(foreground, "var(--sheet-ink)")),
            ("data-ground", &css(background, "var(--sheet)")),
        ],
    )
}
