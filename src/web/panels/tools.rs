//! The tools that open above the panels: the converter, the version designer and Share.

use crate::{
    code::{Code, Design, OPEN_POSITIONS, Position},
    explorer::settings::Choice as _,
    explorer::{Action, export::Export, settings::Drawer},
    notation::{self, Format},
    web::{dom::*, ui::*},
};
use yew::Html;

pub fn view(ui: &Ui) -> Html {
    let (drawer, body) = match Drawer::TOOLS.iter().find(|&tool| ui.is_open(tool)) {
        Some(drawer @ Drawer::Convert) => (drawer, converter(ui)),
        Some(drawer @ Drawer::Designer) => (drawer, designer(ui)),
        Some(drawer) => (drawer, share(ui)),
        None => return Html::default(),
    };
    panel("tool", drawer.caption(), nodes![ui.button("plain", "Close", Action::Toggle(drawer))], body)
}

fn converter(ui: &Ui) -> Vec<Html> {
    let settings = &ui.explorer.settings;
    let text_box = text_area("", "Text to convert", "Any text, such as Größe", settings.convert.clone());
    let mut fields = nodes![
        p(
            "quiet",
            &format!(
                "Unicode text into {}. To go the other way, put bytes in the stream and compare countries.",
                settings.coding.code.title()
            ),
        ),
        ui.store.on(ListenerKind::oninput, text_box, setter("convert")),
        div(
            "row",
            nodes![
                ui.switch("Compose missing letters with BS", "compose"),
                ui.switch("Put ? for the rest", "lossy"),
                ui.toggle("Compare countries", Drawer::Countries),
            ],
        ),
    ];
    let mut body = Vec::new();
    match ui.explorer.converted() {
        Ok(bytes) if bytes.is_empty() => {}
        Ok(bytes) => {
            let hex = notation::write(&bytes, Format::Hex).unwrap_or_default();
            body.push(output("Bytes in hex", &hex));
            let actions = nodes![
                ui.button("", "Copy hex", Action::CopyText(hex)),
                ui.button("", "Download file", Action::Download(Export::Converted)),
                ui.button("", "Open as the stream", Action::Load(bytes)),
            ];
            body.push(div("row", actions));
        }
        Err(error) => {
            body.push(with(p("error", &format!("{error}")), &[("role", "alert")]));
            body.push(ui.offers(&ui.explorer.codes_for_conversion()));
        }
    }
    fields.push(fragment(body));
    fields
}

fn output(label: &str, text: &str) -> Html {
    with(leaf("pre", "output", text), &[("tabindex", "0"), ("role", "group"), ("aria-label", label)])
}

fn designer(ui: &Ui) -> Vec<Html> {
    let code = ui.explorer.settings.coding.code;
    let (Design { open, returns }, mut slots) = (Design::from_code(code), Vec::new());
    for (slot, symbol) in open.iter().enumerate() {
        let position = format!("{}", Position::low_bits(OPEN_POSITIONS[slot]));
        let fill: Handler = Box::new(move |_, event| Some(Action::Design { slot, text: value_of(event) }));
        let field = ui.input("search", &position, &symbol.map(String::from).unwrap_or_default(), fill);
        slots.push(labelled(&position, with(field, &[("placeholder", "–")])));
    }
    let effectors = nodes![
        ui.returns("LF", "lf", returns.lf, true),
        ui.returns("VT", "vt", returns.vt, true),
        ui.returns("FF", "ff", returns.ff, true),
    ];
    nodes![
        p(
            "quiet",
            "Fill the twelve positions that ISO 646 leaves open. An empty box declares its position unused.",
        ),
        div("slots", slots),
        row("Also return the carriage", effectors),
        with(verdict(code), &[("aria-live", "polite")]),
    ]
}

fn verdict(code: Code) -> Html {
    let (mut items, mut conforms) = (Vec::new(), true);
    for each in &code.verdict() {
        let (class, label) = if each.breaks_rule { ("problem", "Rule") } else { ("notice", "Advice") };
        items.push(remark(
            class,
            label,
            nodes![text(&each.message), span("clause", &format!("ISO 646 {}", each.clause))],
        ));
        conforms &= !each.breaks_rule;
    }
    let (class, judgement) =
        if conforms { ("right", "conforms to") } else { ("error", "is not a version of") };
    div(
        "verdict",
        nodes![p(class, &format!("{} {judgement} ISO 646.", code.title())), element("ul", "", items)],
    )
}

fn share(ui: &Ui) -> Vec<Html> {
    let Some(host) = ui.store.host() else { return Vec::new() };
    let copyable = |label: &str, button: &str, text: String| {
        row(label, nodes![output(label, &text), ui.button("", button, Action::CopyText(text))])
    };
    nodes![
        p("warning", &ui.explorer.link_warning().unwrap_or_default()),
        copyable("Link", "Copy link", host.site_url() + "#" + &ui.explorer.link()),
        copyable("Embed", "Copy snippet", ui.explorer.snippet(&host.loader_url())),
        p(
            "quiet",
            "Add panels=\"table\" to the tag, or any of character, stream and device, to embed only those.",
        ),
    ]
}
