//! The imaging device: its paper, its keyboard and its settings.

use super::{paper, signal};
use crate::{
    Device, NewLine,
    code::{control::BEL, symbol, symbol::Glyph},
    explorer::{Action, Explorer, export::Export, settings::Drawer},
    web::ui::{self, Ui, element, p, row, span, with},
    words::{Named, counted},
};
use yew::prelude::*;

pub fn view(ui: &Ui) -> Html {
    let header = vec![
        ui.choice("Device", "device", ("", ""), Device::NAMES),
        keyboard(ui),
        ui.toggle("Options", Drawer::Device),
    ];
    let tape = ui::when(ui.explorer.settings.setup.device == Device::Model33, &|| signal::tape(ui));
    ui::panel(
        "device",
        "Device",
        header,
        vec![ui.drawer(Drawer::Device, options), paper::view(ui), status(ui), tape],
    )
}

fn keyboard(ui: &Ui) -> Html {
    let store = ui.store.clone();
    let onkeydown = Callback::from(move |event| ui::press(&store, &event, &Explorer::device_key));
    // On-screen keyboards and input methods send text, not keys.
    let store = ui.store.clone();
    let oninput = Callback::from(move |event: InputEvent| {
        let action = store.explorer().typed(&ui::value_of(&event));
        ui::clear(&event);
        store.dispatch(action);
    });
    html! {
        <input
            type="text" class="keyboard" aria-label="Type at the device" placeholder="Type at the device"
            title="Ctrl keys send controls. Enter sends CR LF. Tab leaves." autocomplete="off" autocapitalize="off" {onkeydown} {oninput}
        />
    }
}

/// The active position, the bell, and whatever has been assumed.
fn status(ui: &Ui) -> Html {
    let explorer = ui.explorer;
    let carriage = explorer.capture.carriage(explorer.played());
    let (page, line) = (carriage.page.saturating_add(1), carriage.line.saturating_add(1));
    let mut parts = vec![span("", &format!("Page {page}, line {line}, column {}.", carriage.column + 1))];
    if let Some(bell) = symbol::of(BEL).filter(|_| carriage.bells > 0) {
        // Each ring changes the class, which starts the flash again.
        let content = vec![
            ui::glyph(&Glyph::Drawn(bell)),
            ui::text(&format!("Bell: {}", counted(carriage.bells as usize, "ring"))),
        ];
        parts.push(element("span", if carriage.bells % 2 == 0 { "bell even" } else { "bell" }, content));
    }
    if explorer.assumes_new_line() {
        parts.extend([
            span("", "Assumed that LF also returns."),
            ui.button("link", "Keep the column", ui::set("newline", "lf")),
        ]);
    }
    if let Some(parity) = explorer.assumed_parity() {
        parts.extend([
            span("", &format!("Assumed {}.", parity.label())),
            ui.button("link", "Use none", ui::set("parity", "none")),
        ]);
    }
    ui::div("status", parts)
}

fn options(ui: &Ui) -> Vec<Html> {
    let returns = ui.explorer.settings.setup.returns;
    let effector =
        |label, effector, is_on| ui.check(label, is_on, Action::ToggleReturn { effector, in_design: false });
    let save = |label, what, to_clipboard| ui.button("", label, Action::Export { what, to_clipboard });
    let line_feed = ui::labelled("LF", ui.choice("LF", "newline", ("", ""), NewLine::NAMES));
    vec![
        row(
            "New Line",
            vec![
                line_feed,
                effector("VT returns", "vt", returns.vt),
                effector("FF returns", "ff", returns.ff),
            ],
        ),
        row("Page", vec![ui.field("Columns", "columns"), ui.field("Lines", "lines")]),
        row(
            "Tab stops",
            vec![ui.field("Across", "tabs"), ui.field("Down", "vtabs"), span("quiet", "8, or 9,17,40")],
        ),
        row(
            "Controls",
            vec![
                ui.switch("Print their symbols", "symbols"),
                ui.check("Sound the bell", ui.explorer.has_sound, Action::ToggleSound),
            ],
        ),
        row(
            "Save",
            vec![
                save("Copy text", Export::CleanText, true),
                save("Download text", Export::CleanText, false),
                save("Download SVG", Export::PageSvg, false),
            ],
        ),
        row("Serial port", serial_port(ui)),
    ]
}

/// The host reads the two fields when it opens the port.
fn serial_port(ui: &Ui) -> Vec<Html> {
    let Some(host) = ui.store.host().filter(|host| host.port_state() != "unavailable") else {
        return vec![p("quiet", "This browser does not offer Web Serial on this page.")];
    };
    let list = |label, name, values: &[&str]| {
        let options = ui::collect(&mut values.iter().map(|value| ui::leaf("option", "", value)));
        ui::labelled(label, with(element("select", "", options), &[("name", name)]))
    };
    let label = if host.port_state() == "open" { "Disconnect" } else { "Connect" };
    vec![
        list(
            "Baud",
            "baud",
            &["9600", "110", "300", "600", "1200", "2400", "4800", "19200", "38400", "57600", "115200"],
        ),
        list("Framing", "framing", &["8N1", "7E1", "7O1", "7E2", "7N2", "8E1", "8O1", "8N2"]),
        ui::clickable("", vec![ui::text(label)], Callback::from(move |_| host.toggle_port())),
    ]
}
