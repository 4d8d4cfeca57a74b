//! What folds out of the stream panel: its options, its structure, and its national readings.

use crate::{
    Parity,
    analysis::{Remedy, repair::Repair},
    explorer::{Action, export::Export, settings::Drawer, view::card},
    limits,
    notation::Format,
    web::ui::{self, Ui, collect, element, leaf, p, row, span},
    words::{Named, counted, grouped},
};
use yew::prelude::*;

pub fn options(ui: &Ui) -> Vec<Html> {
    let menu = |label: &str, title, options: &[(&str, &str)], make: fn(&str) -> Option<Action>| {
        ui.menu(label, "", &[&[("", title)], options].concat(), Box::new(move |name| make(&name)))
    };
    fn export(name: &str, to_clipboard: bool) -> Option<Action> {
        Some(Action::Export { what: Export::Notation(Format::named(name)?), to_clipboard })
    }
    let rewrite = |name: &str| Some(Action::Remedy(Remedy::Repair(Repair::SetParity(Parity::named(name)?))));
    let parities = [("none", "Strip it"), ("even", "Add even"), ("odd", "Add odd"), ("mark", "Add mark")];
    let bytes = vec![
        menu("Show the same bytes as", "Show as", Format::NAMES, |name| {
            Format::named(name).map(Action::ShowAs)
        }),
        menu("Copy the bytes as", "Copy as", Format::NAMES, |name| export(name, true)),
        menu("Download the bytes as", "Download as", Format::NAMES, |name| export(name, false)),
        ui.button("", "Download raw", Action::Export { what: Export::Bytes, to_clipboard: false }),
    ];
    let parity = vec![
        ui.choice("Parity", "parity", ("auto", "automatic"), Parity::NAMES),
        menu("Change the parity bit", "Change the bytes", &parities, rewrite),
    ];
    vec![
        row("Bytes", bytes),
        row("Parity", parity),
        row("Escapes", vec![ui.switch("ESC, SO and SI act (code extension)", "escapes")]),
        row(
            "Look at",
            vec![
                ui.toggle("Structure", Drawer::Structure),
                ui.toggle("Countries", Drawer::Readings),
                ui.field("Offset or range", "range"),
            ],
        ),
        leaf("h3", "", "Conformance"),
        conformance(ui),
    ]
}

fn conformance(ui: &Ui) -> Html {
    let agreements = &ui.explorer.capture.report().agreements;
    if agreements.is_empty() {
        return p(
            "",
            "This stream needs no agreement beyond the code itself (X3.4-1986 2.1.1, ISO 646 6.4).",
        );
    }
    ui::div(
        "",
        agreements.iter().map(|agreement| {
            let topic = format!("{} ({})", agreement.topic, grouped(agreement.count));
            let topic =
                ui.button("link", &topic, Action::SelectByte { offset: agreement.offset, extends: false });
            element(
                "p",
                "",
                vec![topic, ui::text(" "), ui::text(agreement.message), span("clause", agreement.clauses)],
            )
        }),
    )
}

pub fn structure(ui: &Ui) -> Vec<Html> {
    let (explorer, frames) = (ui.explorer, &ui.explorer.capture.report().frames);
    let entry = |class, label: &str, bytes: std::ops::Range<usize>, detail: Html| {
        ui.action(
            class,
            vec![span("offset", &grouped(bytes.start)), span("what", label), detail],
            Action::SelectBytes(bytes),
        )
    };
    let mut entries = collect(&mut frames.iter().take(LISTED).map(|frame| {
        let bytes = frame.offset..frame.offset + frame.length;
        let detail = match frame.check() {
            Some((true, check)) => span("right", &format!("✓ {check}")),
            Some((false, check)) => span("error", &format!("✗ {check}")),
            None => span("excerpt", &explorer.excerpt(bytes.clone())),
        };
        entry("entry", frame.label, bytes, detail)
    }));
    let tree = explorer.separator_tree();
    entries.extend(tree.iter().take(LISTED).map(|node| {
        let detail = if node.is_leaf {
            span("excerpt", &explorer.excerpt(node.bytes.clone()))
        } else {
            span("quiet", &counted(node.bytes.len(), "byte"))
        };
        entry(
            ["entry", "entry depth-1", "entry depth-2", "entry depth-3"][node.depth & 3],
            &node.label,
            node.bytes.clone(),
            detail,
        )
    }));
    let note = match frames.len().max(tree.len()) {
        0 => "The stream has no frames and no separators.".into(),
        LISTED.. => format!("Only the first {} entries are listed.", grouped(LISTED)),
        _ => "Choose an entry to select its bytes, and see their length, XOR and sum.".into(),
    };
    vec![heading(ui, Drawer::Structure), p("quiet", &note), ui::div("outline", entries)]
}

const LISTED: usize = limits::PLACES;

pub fn readings(ui: &Ui) -> Vec<Html> {
    let readings = ui.explorer.national_readings();
    let note = match readings.is_empty() {
        true => "The stream uses none of the twelve positions in which versions differ.",
        false => {
            "The likeliest reading comes first, but that is a guess: the bytes do not say which version they are in."
        }
    };
    let entries = readings.iter().map(|reading| {
        let content = vec![span("excerpt", &reading.text), span("detail", &card::titles(&reading.codes))];
        let is_current = ui::truth(reading.codes.contains(&ui.explorer.settings.coding.code));
        ui::with(
            ui.action("option", content, ui::set("code", &reading.codes[0].id())),
            &[("aria-current", is_current)],
        )
    });
    vec![heading(ui, Drawer::Readings), p("quiet", note), ui::div("outline readings", entries)]
}

fn heading(ui: &Ui, drawer: Drawer) -> Html {
    ui::div(
        "row spread",
        [leaf("h3", "", drawer.label()), ui.button("link", "Close", Action::Toggle(drawer))],
    )
}
