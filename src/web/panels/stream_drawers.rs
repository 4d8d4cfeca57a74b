//! What folds out of the stream panel: its options, its structure, and its national readings.

use crate::{
    Named, Parity, Repair,
    explorer::settings::Choice as _,
    explorer::{Action, export::Export, settings::Drawer, view::card},
    limits,
    notation::Format,
    web::{dom::*, ui::*},
    words::{counted, grouped},
};
use std::ops::Range;
use yew::Html;

pub fn options(ui: &Ui) -> Vec<Html> {
    const PARITIES: Choices =
        &[("none", "Strip the parity bit"), ("even", "Add even"), ("odd", "Add odd"), ("mark", "Add mark")];
    let bytes = nodes![
        ui.menu("menu", "Show as", Format::NAMES, |name| Format::named(name).map(Action::ShowAs)),
        ui.menu("menu", "Copy as", Format::NAMES, |name| {
            Some(Action::Copy(Export::Notation(Format::named(name)?)))
        }),
        ui.menu("menu", "Download as", Format::NAMES, |name| {
            Some(Action::Download(Export::Notation(Format::named(name)?)))
        }),
        ui.button("", "Download raw", Action::Download(Export::Bytes)),
    ];
    let parity = nodes![
        ui.choice("Parity", "parity", ("auto", "automatic"), Parity::NAMES),
        ui.menu("", "Change the bytes", PARITIES, |name| {
            Some(Action::Repair(Repair::set_parity(Parity::named(name)?)))
        }),
    ];
    nodes![
        row("Bytes", bytes),
        row("Parity", parity),
        row("Escapes", nodes![ui.switch("ESC, SO and SI act (code extension)", "escapes")]),
        row(
            "Look at",
            nodes![
                ui.field("Offset or range", "range"),
                ui.toggle("Structure", Drawer::Structure),
                ui.toggle("Countries", Drawer::Countries),
            ],
        ),
        leaf("h3", "", "Conformance"),
        conformance(ui),
    ]
}

fn conformance(ui: &Ui) -> Html {
    let mut lines = Vec::new();
    for agreement in &ui.explorer.capture.report().agreements {
        let topic = format!("{} ({})", agreement.topic, grouped(agreement.count));
        let topic =
            ui.button("link", &topic, Action::SelectByte { offset: agreement.offset, extends: false });
        lines.push(element(
            "p",
            "",
            nodes![topic, text(" "), text(agreement.message), span("clause", agreement.clauses)],
        ));
    }
    if lines.is_empty() {
        lines.push(p(
            "",
            "This stream needs no agreement beyond the code itself (X3.4-1986 2.1.1, ISO 646 6.4).",
        ));
    }
    fragment(lines)
}

pub fn structure(ui: &Ui) -> Vec<Html> {
    let (explorer, mut entries) = (ui.explorer, Vec::new());
    let mut add = |depth: usize, label: &str, bytes: Range<usize>, class: &str, detail: String| {
        let content = nodes![
            span("offset", &grouped(bytes.start)),
            span(&format!("depth-{depth}"), label),
            span(class, &detail),
        ];
        entries.push(ui.action("entry", content, Action::SelectBytes(bytes)));
    };
    for frame in &explorer.capture.report().frames {
        let bytes = frame.offset..frame.offset + frame.length;
        match frame.check() {
            Some((is_right, check)) => add(
                0,
                frame.label,
                bytes,
                if is_right { "right" } else { "error" },
                format!("{} {check}", if is_right { "✓" } else { "✗" }),
            ),
            None => add(0, frame.label, bytes.clone(), "excerpt", explorer.excerpt(bytes)),
        }
    }
    for node in &explorer.separator_tree() {
        let (class, detail) = if node.is_leaf {
            ("excerpt", explorer.excerpt(node.bytes.clone()))
        } else {
            ("quiet", counted(node.bytes.len(), "byte"))
        };
        add(node.depth, &node.label, node.bytes.clone(), class, detail);
    }
    let note = match entries.len() {
        0 => "The stream has no frames and no separators.",
        limits::PLACES.. => "Only the first 1,000 frames or separators are listed.",
        _ => "Choose an entry to select its bytes, and see their length, XOR and sum.",
    };
    outline(ui, Drawer::Structure, note, entries)
}

pub fn readings(ui: &Ui) -> Vec<Html> {
    let mut entries = Vec::new();
    for reading in &ui.explorer.national_readings() {
        let content = nodes![span("excerpt", &reading.text), span("detail", &card::titles(&reading.codes))];
        let is_current = truth(reading.codes.contains(&ui.explorer.settings.coding.code));
        entries.push(with(
            ui.action("option", content, set("code", &reading.codes[0].id())),
            &[("aria-current", is_current)],
        ));
    }
    let note = match entries.is_empty() {
        true => "The stream uses none of the twelve positions in which versions differ.",
        false => {
            "The likeliest reading comes first, but that is a guess: the bytes do not say which version they are in."
        }
    };
    outline(ui, Drawer::Countries, note, entries)
}

fn outline(ui: &Ui, drawer: Drawer, note: &str, entries: Vec<Html>) -> Vec<Html> {
    let heading = div(
        "row spread",
        nodes![leaf("h3", "", drawer.caption()), ui.button("link", "Close", Action::Toggle(drawer))],
    );
    nodes![heading, p("quiet", note), div(&format!("outline {}", drawer), entries)]
}
