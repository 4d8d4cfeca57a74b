//! The stream: its input, findings, bytes and playback.

use super::{findings, stream_drawers, strip};
use crate::{
    Named,
    digits::parse as number,
    explorer::{Action, examples, settings::Drawer},
    notation::Format,
    web::{dom::*, script::utf16_length, store::Store, ui::*},
    words::grouped,
};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlTextAreaElement};
use yew::Html;

pub fn view(ui: &Ui) -> Html {
    let explorer = ui.explorer;
    let detected = format!("auto: {}", explorer.input.format.unwrap_or(Format::Text).label());
    let automatic = ("auto", if explorer.settings.format.is_none() { detected.as_str() } else { "auto" });
    let mut titles = Vec::new();
    for example in examples::ALL {
        titles.push((example.title, example.title));
    }
    let open_example =
        |title: &str| examples::ALL.iter().position(|example| example.title == title).map(Action::Example);
    let header = nodes![
        labelled("Read as", ui.choice("Read as", "format", automatic, Format::NAMES)),
        ui.menu("examples", "Examples", &titles, open_example),
        element("label", "file", nodes![text("Open file"), empty("input", "", &[("type", "file")])]),
        ui.toggle("Options", Drawer::StreamOptions),
    ];
    let body = nodes![
        ui.drawer(Drawer::StreamOptions, stream_drawers::options),
        text_box(ui),
        status(ui),
        findings::view(ui),
        ui.drawer(Drawer::Structure, stream_drawers::structure),
        ui.drawer(Drawer::Countries, stream_drawers::readings),
        strip::view(ui),
        playback(ui),
        // Thirty sentences a second would drown a screen reader.
        with(
            p("sentence", &explorer.sentence(ui.step.as_ref())),
            &[("aria-live", if explorer.is_playing { "off" } else { "polite" })],
        ),
    ];
    panel("stream", "Stream", header, body)
}

/// The text of the box that an event came from, and the length of the part after the caret.
fn text_and_tail(event: &Event) -> Option<(String, usize)> {
    let text = value_of(event);
    let mut units = event.target()?.unchecked_into::<HtmlTextAreaElement>().selection_end().ok()?? as usize;
    let mut after = text.chars();
    while units > 0 {
        units = units.saturating_sub(after.next()?.len_utf16());
    }
    let tail = after.as_str().len();
    Some((text, tail))
}

fn text_box(ui: &Ui) -> Html {
    let placeholder = "Paste text, hex, a dump or <STX> names, or drop a file. Nothing leaves your browser.";
    let text_box = with(
        text_area("input", "Input", placeholder, ui.explorer.input_text()),
        &[("aria-invalid", truth(ui.explorer.input.error.is_some()))],
    );
    let edit: Handler = Box::new(|store, event| {
        let (shown, tail) = text_and_tail(event)?;
        Some(Action::Edit { shown, tail, pasted: store.host()?.take_pasted() })
    });
    let leave: Handler = Box::new(|_, event| Some(Action::MoveCaret { tail: text_and_tail(event)?.1 }));
    ui.store.on(ListenerKind::onfocusout, ui.store.on(ListenerKind::oninput, text_box, edit), leave)
}

/// What is wrong with the text, or what was assumed about it.
fn status(ui: &Ui) -> Html {
    let (explorer, mut parts) = (ui.explorer, Vec::new());
    if let Some((task, percent)) = explorer.progress() {
        parts.push(span("", &task));
        parts.push(empty(
            "progress",
            "",
            &[("max", "100"), ("data-value", &format!("{percent}")), ("aria-label", &task)],
        ));
        parts.push(ui.button("link", "Cancel", Action::Cancel));
    }
    if let Some(error) = &explorer.input.error {
        parts.push(with(
            span("error", &format!("{error} Below is the last input that could be read.")),
            &[("role", "alert")],
        ));
        parts.push(when(error.span().is_some(), &|| {
            ui.clickable("link", nodes![text("Show me")], Box::new(select_fault))
        }));
    }
    if let Some(window) = &explorer.input.window {
        let (first, last) = (grouped(window.start), grouped(window.end.saturating_sub(1)));
        parts.push(span(
            "",
            &format!("The box holds only offsets {first} to {last}, and follows the chosen byte."),
        ));
    }
    for note in &explorer.input.notes {
        parts.push(span("", note));
    }
    let others = explorer.other_notations();
    if !others.is_empty() {
        parts.push(span("", "Or read as"));
        parts.push(ui.offers(&others));
    }
    if explorer.can_undo() {
        parts.push(ui.button("link", "Undo", Action::Undo));
    }
    if !explorer.settings.input.is_empty() {
        parts.push(ui.button("link last", "Clear", Action::Load(Vec::new())));
    }
    div("status", parts)
}

/// Selects the faulty text in the box.
fn select_fault(store: &Store, event: &Event) -> Option<Action> {
    let (before, fault) = store.explorer().error_in_box()?;
    let text_box: HtmlTextAreaElement = focus(&closest(event, "part")?.0, ".input")?.unchecked_into();
    let start = utf16_length(&before) as u32;
    text_box.set_selection_range(start, start + utf16_length(&fault) as u32).ok()?;
    None
}

fn playback(ui: &Ui) -> Html {
    const SPEEDS: Choices = &[
        ("2", "2 a second"),
        ("10", "10 a second"),
        ("30", "30 a second"),
        ("120", "120 a second"),
        ("960", "960 a second"),
    ];
    let explorer = ui.explorer;
    let button = |class, label: &str, icon: &str, action| {
        with(
            ui.action(class, nodes![svg("", "0 0 16 16", nodes![path("", icon)])], action),
            &[("aria-label", label), ("title", label)],
        )
    };
    let (play, icon) =
        if explorer.is_playing { ("Pause", "M3 2h4v12H3zM9 2h4v12H9z") } else { ("Play", "M4 2l10 6-10 6z") };
    let seek: Handler = Box::new(|_, event| Some(Action::Seek(number(&value_of(event), 10)?)));
    let scrubber = ui.input("range", "Bytes played", &format!("{}", explorer.played()), seek);
    // The present speed heads the list, since it may be the device's own or one that the list lacks.
    let speed = (&*ui.get("speed"), &*format!("{} a second", explorer.speed()));
    let controls = nodes![
        button("icon", "Rewind", "M2 3h2v10H2zM9 3v10L4 8zM14 3v10L9 8z", Action::Seek(0)),
        button("icon", "Step back", "M11 3h2v10h-2zM9 3v10L2 8z", Action::StepBack),
        button("icon primary", play, icon, Action::PlayOrPause),
        button("icon", "Step forward", "M3 3h2v10H3zM7 3v10l7-5z", Action::StepForward),
        with(scrubber, &[("max", &format!("{}", explorer.capture.bytes().len()))]),
        ui.choice("Speed", "speed", if SPEEDS.contains(&speed) { ("", "") } else { speed }, SPEEDS),
    ];
    div("playback", controls)
}
