//! The stream: its input, findings, bytes and playback.

use super::{findings, stream_drawers, strip};
use crate::{
    explorer::{Action, examples, settings::Drawer},
    notation::Format,
    web::{
        script::utf16_length,
        ui::{self, Ui, element, p, span, with},
    },
    words::{Named, grouped, number},
};
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

pub fn view(ui: &Ui) -> Html {
    let explorer = ui.explorer;
    let automatic = format!("auto: {}", explorer.input.format.unwrap_or(Format::Text).label());
    let automatic = if explorer.settings.format.is_none() { automatic.as_str() } else { "auto" };
    let numbers: Vec<String> = (0..examples::ALL.len()).map(|index| format!("{index}")).collect();
    let mut titles = vec![("", "Examples")];
    titles.extend(numbers.iter().zip(examples::ALL).map(|(index, example)| (index.as_str(), example.title)));
    let file = with(html! { <input type="file" /> }, &[("aria-label", "Open file")]);
    let header = vec![
        ui::labelled("Read as", ui.choice("Read as", "format", ("auto", automatic), Format::NAMES)),
        with(
            ui.menu(
                "Examples",
                "",
                &titles,
                Box::new(|index| Some(Action::Example(number(&index, 10)? as usize))),
            ),
            &[("class", "examples")],
        ),
        element("label", "file", vec![ui::text("Open file"), file]),
        ui.toggle("Options", Drawer::Stream),
    ];
    let body = vec![
        ui.drawer(Drawer::Stream, stream_drawers::options),
        text_box(ui),
        status(ui),
        findings::view(ui),
        ui.drawer(Drawer::Structure, stream_drawers::structure),
        ui.drawer(Drawer::Readings, stream_drawers::readings),
        strip::view(ui),
        playback(ui),
    ];
    ui::panel("stream", "Stream", header, body)
}

/// The text of the box that an event came from, and the length of the part after the caret.
fn text_and_tail(event: &Event) -> (String, usize) {
    let text = ui::value_of(event);
    let mut before =
        event.target_unchecked_into::<HtmlTextAreaElement>().selection_end().ok().flatten().unwrap_or(0)
            as usize;
    let passes = |symbol: char| before.checked_sub(symbol.len_utf16()).map(|left| before = left).is_some();
    let tail = text.trim_start_matches(passes).len();
    (text, tail)
}

fn text_box(ui: &Ui) -> Html {
    let store = ui.store.clone();
    let oninput = Callback::from(move |event: InputEvent| {
        let (shown, tail) = text_and_tail(&event);
        store.dispatch(Action::Edit {
            shown,
            tail,
            pasted: store.host().and_then(|host| host.take_pasted()),
        });
    });
    let store = ui.store.clone();
    let onfocusout = Callback::from(move |event: FocusEvent| {
        store.dispatch(Action::MoveCaret { tail: text_and_tail(&event).1 })
    });
    let text_box = html! {
        <textarea
            class="input" aria-label="Input" rows="2" spellcheck="false" autocomplete="off" autocapitalize="off"
            placeholder="Paste text, hex, a dump or <STX> names, or drop a file. Nothing leaves your browser."
            value={ui.explorer.input_text()} {oninput} {onfocusout}
        />
    };
    with(text_box, &[("aria-invalid", ui::truth(ui.explorer.input.error.is_some()))])
}

/// What is wrong with the text, or what was assumed about it.
fn status(ui: &Ui) -> Html {
    let (explorer, mut parts) = (ui.explorer, Vec::new());
    if let Some((task, percent)) = explorer.progress() {
        let bar = with(
            element("progress", "", Vec::new()),
            &[("max", "100"), ("data-value", &format!("{percent}")), ("aria-label", &task)],
        );
        parts.extend([span("", &task), bar, ui.button("link", "Cancel", Action::Cancel)]);
    }
    if let Some(error) = &explorer.input.error {
        parts.push(with(
            span("error", &format!("{error} The last good bytes are kept.")),
            &[("role", "alert")],
        ));
        parts.extend(
            explorer
                .error_in_box()
                .map(|(before, culprit)| show_me(utf16_length(&before), utf16_length(&culprit))),
        );
    }
    if let Some(window) = &explorer.input.window {
        let (first, last, all) = (
            grouped(window.start),
            grouped(window.end.saturating_sub(1)),
            grouped(explorer.capture.bytes().len()),
        );
        parts.push(span("", &format!("The box holds offsets {first} to {last} of {all} bytes.")));
    }
    parts.extend(explorer.input.notes.iter().map(|note| span("", note)));
    let others = explorer.other_readings();
    if !others.is_empty() {
        parts.extend([span("", "Or read as"), ui.offers(others)]);
    }
    parts.push(ui::when(explorer.can_undo(), &|| ui.button("link", "Undo", Action::Undo)));
    parts.push(ui::when(!explorer.settings.input.is_empty(), &|| {
        ui.button("link last", "Clear", Action::Load(Vec::new()))
    }));
    ui::div("status", parts)
}

/// A button that selects the faulty text in the box.
fn show_me(start: usize, length: usize) -> Html {
    let onclick = Callback::from(move |event: MouseEvent| {
        let Some(text_box) =
            ui::closest(&event, "part").and_then(|panel| ui::select_all(&panel.0, ".input").pop())
        else {
            return;
        };
        let text_box = text_box.unchecked_into::<HtmlTextAreaElement>();
        let _ = (text_box.focus(), text_box.set_selection_range(start as u32, (start + length) as u32));
    });
    ui::clickable("link", vec![ui::text("Show me")], onclick)
}

fn playback(ui: &Ui) -> Html {
    let explorer = ui.explorer;
    let button = |label: &str, icon: &str, action| {
        let icon = ui::svg("", "0 0 16 16", vec![with(element("path", "", Vec::new()), &[("d", icon)])]);
        with(ui.action("icon", vec![icon], action), &[("aria-label", label), ("title", label)])
    };
    let (play, icon) =
        if explorer.is_playing { ("Pause", "M3 2h4v12H3zM9 2h4v12H9z") } else { ("Play", "M4 2l10 6-10 6z") };
    let scrubber = ui.input(
        "range",
        "Bytes played",
        &format!("{}", explorer.played()),
        Box::new(|count| Some(Action::Seek(number(&count, 10)? as usize))),
    );
    let (speed, own) = (format!("{}", explorer.speed()), format!("{} a second", explorer.speed()));
    let speeds = [
        ("2", "2 a second"),
        ("10", "10 a second"),
        ("30", "30 a second"),
        ("120", "120 a second"),
        ("960", "960 a second"),
    ];
    let unusual = [(speed.as_str(), own.as_str())];
    let speeds = [&speeds, &unusual[..usize::from(!speeds.contains(&unusual[0]))]].concat();
    let controls = [
        button("Rewind", "M2 3h2v10H2zM9 3v10L4 8zM14 3v10L9 8z", Action::Seek(0)),
        button("Step back", "M11 3h2v10h-2zM9 3v10L2 8z", Action::StepBack),
        with(button(play, icon, Action::PlayOrPause), &[("class", "icon primary")]),
        button("Step forward", "M3 3h2v10H3zM7 3v10l7-5z", Action::StepForward),
        with(scrubber, &[("max", &format!("{}", explorer.capture.bytes().len()))]),
        ui.menu("Speed", &speed, &speeds, ui::setter("speed")),
    ];
    // Thirty sentences a second would drown a screen reader.
    let sentence = with(
        p("sentence", &explorer.sentence(ui.step.as_ref())),
        &[("aria-live", if explorer.is_playing { "off" } else { "polite" })],
    );
    ui::div("", [ui::div("playback", controls), sentence])
}
