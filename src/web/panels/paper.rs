//! The paper or screen: real text, with further strikes drawn over it.

use crate::{
    Device,
    code::symbol::Glyph,
    device::Rendition,
    digits::parse as number,
    explorer::{
        Action,
        view::colour,
        view::sheet::{Run, SheetLine},
    },
    web::{
        dom::*,
        memo::{Part, memo},
        scroller::{Content, Scroller},
        store::Store,
        ui::*,
    },
};
use std::ops::Range;
use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent, MouseEvent};
use yew::{Html, html};

/// The sizes are those of static/styles/device.css.
static PAPER: Content =
    Content { row_height: 16.0, headroom: 4.0, item_width: None, draw: lines, on_key: type_through };

pub fn view(ui: &Ui) -> Html {
    let (items, row) = ui.explorer.paper_extent();
    let attributes: &[_] = match ui.explorer.settings.setup.device {
        Device::Printer => &[("class", "sheet"), ("role", "group"), ("aria-label", "Paper")],
        Device::Display => &[("class", "sheet display"), ("role", "group"), ("aria-label", "Screen")],
        Device::Model33 => &[("class", "sheet model33"), ("role", "group"), ("aria-label", "Paper")],
    };
    html! { <Scroller store={ui.store.clone()} content={&PAPER} {attributes} {items} reveal={(row, ui.explorer.reveal.1)} /> }
}

fn lines(store: &Store, rows: Range<usize>, _: usize) -> Html {
    let (explorer, mut lines, mut marks) = (store.explorer(), Vec::new(), String::new());
    for mut line in explorer.sheet(rows.start as u32..rows.end as u32, explorer.step().as_ref()) {
        // All occurrences are one drawing behind the lines, so that choosing a cell leaves the text alone.
        for columns in std::mem::take(&mut line.occurrences) {
            marks += &format!("M{} {}.5H{}", columns.start, lines.len(), columns.end);
        }
        lines.push(memo(line.row as usize, Part::Line(line)));
    }
    let marks = with(svg("", "0 0 10000 1", nodes![path("", &marks)]), &[("preserveAspectRatio", "none")]);
    let content = nodes![div("occurrences", nodes![marks]), span("ruler", ""), div("", lines)];
    store.on(ListenerKind::onclick, div("", content), Box::new(choose_mark))
}

/// Typing on the paper goes on in the device's keyboard field.
fn type_through(_: &Store, event: &Event, _: usize) -> Option<Action> {
    let key: &KeyboardEvent = event.unchecked_ref();
    if key.key().parse::<char>().ok()? != ' ' && !key.ctrl_key() && !key.meta_key() {
        focus(&closest(event, "part")?.0, ".keyboard");
    }
    None
}

/// The ruler is one character wide, and starts where the lines do.
fn choose_mark(_: &Store, event: &Event) -> Option<Action> {
    let (line, row) = closest(event, "data-row")?;
    let ruler = line.parent_element()?.previous_element_sibling()?.get_bounding_client_rect();
    let column = (f64::from(event.unchecked_ref::<MouseEvent>().client_x()) - ruler.left()) / ruler.width();
    Some(Action::SelectMark { row: number(&row, 10)?, column: column as usize })
}

pub fn line(line: &SheetLine) -> Html {
    let layer = |class, runs: &[Run]| {
        let mut spans = Vec::new();
        for each in runs {
            spans.push(run(each));
        }
        with(element("span", class, spans), &[("aria-hidden", truth(class != "text"))])
    };
    // The first child is the text that is read out, selected and copied.
    let text = match (&line.reading, line.layers.first()) {
        (Some(reading), _) => span("reading", reading),
        (_, Some(runs)) => layer("text", runs),
        _ => empty("br", "", &[]),
    };
    let mut parts = nodes![text, when(!line.lights.is_empty(), &|| layer("layer lights", &line.lights))];
    for runs in line.layers.iter().filter(|_| line.reading.is_some()) {
        parts.push(layer("layer", runs));
    }
    let class = if line.starts_page.is_some() { "line new-page" } else { "line" };
    with(div(class, parts), &[("data-row", &format!("{}", line.row)), ("data-note", &line.note())])
}

fn run(run: &Run) -> Html {
    let Rendition { foreground, background, .. } = run.rendition;
    let mut class = String::from(run.class);
    for aspect in run.rendition.aspects {
        class = class + " " + aspect.into();
    }
    let html = match run.symbol() {
        Some(symbol) => {
            element("span", &class, nodes![span("reading", &run.text), glyph(&Glyph::Drawn(symbol))])
        }
        None => span(&class, &run.shown()),
    };
    if foreground.or(background).is_none() {
        return html;
    }
    let css = |colour: Option<crate::device::Colour>, usual: &str| colour.map_or(usual.into(), colour::css);
    with(
        html,
        &[
            ("data-ink", &css(foreground, "var(--sheet-ink)")),
            ("data-ground", &css(background, "var(--sheet)")),
        ],
    )
}
