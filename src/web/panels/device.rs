//! The imaging device: its paper, its keyboard and its settings.

use super::{paper, signal};
use crate::{
    Device, Named, NewLine,
    code::{control::BEL, symbol, symbol::Glyph},
    explorer::{Action, Explorer, export::Export, settings::Drawer},
    web::{dom::*, ui::*},
    words::counted,
};
use yew::Html;

pub fn view(ui: &Ui) -> Html {
    let header = nodes![
        ui.choice("Device", "device", ("", ""), Device::NAMES),
        keyboard(ui),
        ui.toggle("Options", Drawer::DeviceOptions),
    ];
    let tape = when(ui.explorer.capture.setup().model.has_tape, &|| signal::tape(ui));
    panel(
        "device",
        "Device",
        header,
        nodes![ui.drawer(Drawer::DeviceOptions, options), paper::view(ui), status(ui), tape],
    )
}

fn keyboard(ui: &Ui) -> Html {
    const LABEL: &str = "Type at the device";
    let field = with(
        raw_field("input", "keyboard", LABEL),
        &[("placeholder", LABEL), ("title", "Ctrl keys send controls. Enter sends CR LF. Tab leaves.")],
    );
    let field = ui.store.on(
        ListenerKind::onkeydown,
        field,
        Box::new(|store, event| press(store, event, &Explorer::device_key)),
    );
    // On-screen keyboards and input methods send text, not keys.
    let take_text: Handler = Box::new(|store, event| {
        let typed = value_of(event);
        set_value(&event.target()?.into(), "");
        Some(store.explorer().typed(&typed))
    });
    ui.store.on(ListenerKind::oninput, field, take_text)
}

/// The active position, the bell, and whatever has been assumed.
fn status(ui: &Ui) -> Html {
    let explorer = ui.explorer;
    let carriage = explorer.capture.carriage(explorer.played());
    let (page, line) = (carriage.page.saturating_add(1), carriage.line.saturating_add(1));
    let mut parts = nodes![span("", &format!("Page {page}, line {line}, column {}.", carriage.column + 1))];
    if explorer.assumes_new_line() {
        parts.push(span("", "Assumed that LF also returns."));
        parts.push(ui.button("link", "Keep the column", set("newline", "lf")));
    }
    if carriage.has_overflowed && explorer.settings.setup.columns.is_none() {
        parts.push(span("", &format!("Some lines pass {} columns.", explorer.capture.setup().columns)));
        parts.push(ui.button("link", "Widen the page", set("columns", "1000")));
    }
    if let Some(parity) = explorer.assumed_parity() {
        parts.push(span("", &format!("Assumed {}.", parity.label())));
        parts.push(ui.button("link", "Use none", set("parity", "none")));
    }
    if let Some(bell) = symbol::of(BEL).filter(|_| carriage.bells > 0) {
        // Each ring changes the class, which starts the flash again.
        let content = nodes![
            glyph(&Glyph::Drawn(bell)),
            text("Bell: "),
            text(&counted(carriage.bells as usize, "ring"))
        ];
        parts.push(element(
            "span",
            if carriage.bells.is_multiple_of(2) { "bell even" } else { "bell" },
            content,
        ));
    }
    div("status", parts)
}

fn options(ui: &Ui) -> Vec<Html> {
    let returns = ui.explorer.settings.setup.returns;
    let line_feed = labelled("LF", ui.choice("LF", "newline", ("", ""), NewLine::NAMES));
    let save = nodes![
        ui.button("", "Copy text", Action::Copy(Export::CleanText)),
        ui.button("", "Download text", Action::Download(Export::CleanText)),
        ui.button("", "Download SVG", Action::Download(Export::PageSvg)),
    ];
    nodes![
        row(
            "New Line",
            nodes![
                line_feed,
                ui.returns("VT returns", "vt", returns.vt, false),
                ui.returns("FF returns", "ff", returns.ff, false),
            ],
        ),
        row("Page", nodes![ui.field("Columns", "columns"), ui.field("Lines", "lines")]),
        row(
            "Tab stops",
            nodes![
                ui.field("Across", "tabs"),
                ui.field("Down", "vtabs"),
                span("quiet", "every 8, or at 9,17,40"),
            ],
        ),
        row(
            "Controls",
            nodes![
                ui.switch("Print their symbols", "symbols"),
                ui.check("Sound the bell", ui.explorer.has_sound, Action::ToggleSound),
            ],
        ),
        row("Save", save),
        row("Serial port", serial_port(ui)),
    ]
}

/// The host reads the two fields when it opens the port.
fn serial_port(ui: &Ui) -> Vec<Html> {
    let Some(is_open) = ui.store.host().and_then(|host| host.is_port_open()) else {
        return nodes![p("quiet", "This browser does not offer Web Serial on this page.")];
    };
    let list = |label, values: &'static str| {
        let mut choices = Vec::new();
        for value in values.split(' ') {
            choices.push((value, value));
        }
        labelled(label, with(select("", ("", ""), &choices), &[("name", label)]))
    };
    let toggle: Handler = Box::new(|store, _| {
        store.host()?.toggle_port();
        None
    });
    nodes![
        list("Baud", "9600 110 300 600 1200 2400 4800 19200 38400 57600 115200"),
        list("Framing", "8N1 7E1 7O1 7E2 7N2 8E1 8O1 8N2"),
        ui.clickable("", nodes![text(if is_open { "Disconnect" } else { "Connect" })], toggle),
    ]
}
