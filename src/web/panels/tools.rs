//! The tools that open above the panels: the converter, the version designer and Share.

use crate::{
    code::{Code, Design, OPEN_POSITIONS, Position},
    explorer::{Action, export::Export, settings::Drawer},
    notation::{self, Format},
    web::ui::{self, Ui, collect, element, leaf, p, row, span, with},
    words::Named,
};
use yew::prelude::*;

pub fn view(ui: &Ui) -> Html {
    let tools: [(Drawer, fn(&Ui) -> Vec<Html>); 3] =
        [(Drawer::Convert, converter), (Drawer::Designer, designer), (Drawer::Share, share)];
    let Some((drawer, view)) = tools.into_iter().find(|tool| ui.is_open(tool.0)) else {
        return Html::default();
    };
    ui::panel("tool", drawer.label(), vec![ui.button("plain", "Close", Action::Toggle(drawer))], view(ui))
}

fn converter(ui: &Ui) -> Vec<Html> {
    let (settings, store) = (&ui.explorer.settings, ui.store.clone());
    let oninput =
        Callback::from(move |event: InputEvent| store.dispatch(ui::set("convert", &ui::value_of(&event))));
    let result = match ui.explorer.converted() {
        Ok(bytes) if bytes.is_empty() => Html::default(),
        Ok(bytes) => {
            let hex = notation::write(&bytes, Format::Hex).unwrap_or_default();
            let actions = [
                ui.button("", "Copy hex", Action::Copy(hex.clone())),
                ui.button(
                    "",
                    "Download file",
                    Action::Export { what: Export::Converted, to_clipboard: false },
                ),
                ui.button("", "Open as the stream", Action::Load(bytes)),
            ];
            ui::div("", [output("Bytes in hex", &hex), ui::div("row", actions)])
        }
        Err(error) => with(p("error", &error.to_string()), &[("role", "alert")]),
    };
    vec![
        p(
            "quiet",
            &format!(
                "Unicode text into {}. To go the other way, put bytes in the stream and compare countries.",
                settings.coding.code.title()
            ),
        ),
        html! { <textarea aria-label="Text to convert" rows="2" placeholder="Größe, café, £5" value={settings.convert.clone()} {oninput} /> },
        ui::div(
            "row",
            [
                ui.switch("Compose missing letters with BS", "compose"),
                ui.switch("Put ? for the rest", "lossy"),
                ui.toggle("Compare countries", Drawer::Readings),
            ],
        ),
        result,
    ]
}

fn output(label: &str, text: &str) -> Html {
    with(leaf("pre", "output", text), &[("tabindex", "0"), ("role", "group"), ("aria-label", label)])
}

fn designer(ui: &Ui) -> Vec<Html> {
    let code = ui.explorer.settings.coding.code;
    let design = Design::from_code(code);
    let slots = OPEN_POSITIONS.into_iter().zip(design.open).enumerate().map(|(slot, (value, symbol))| {
        let position = Position::low_bits(value).to_string();
        let text = symbol.map(String::from).unwrap_or_default();
        let field =
            ui.input("search", &position, &text, Box::new(move |text| Some(Action::Design { slot, text })));
        ui::labelled(&position, with(field, &[("placeholder", "–")]))
    });
    let effector =
        |label, effector, is_on| ui.check(label, is_on, Action::ToggleReturn { effector, in_design: true });
    let returns = design.returns;
    vec![
        p(
            "quiet",
            "Fill the twelve positions that ISO 646 leaves open. An empty box declares its position unused.",
        ),
        ui::div("slots", slots),
        row(
            "Also return",
            vec![
                effector("LF", "lf", returns.lf),
                effector("VT", "vt", returns.vt),
                effector("FF", "ff", returns.ff),
            ],
        ),
        with(verdict(code), &[("aria-live", "polite")]),
    ]
}

fn verdict(code: Code) -> Html {
    const MOST: usize = 16;
    let remarks = code.verdict();
    let summary = match remarks.iter().any(|remark| remark.breaks_rule) {
        true => p("error", &format!("{} is not a version of ISO 646.", code.title())),
        false => p("right", &format!("{} conforms to ISO 646.", code.title())),
    };
    let items = collect(&mut remarks.iter().take(MOST).map(|remark| {
        let (class, label) = if remark.breaks_rule { ("problem", "Rule") } else { ("notice", "Advice") };
        let text = vec![ui::text(&remark.message), span("clause", &format!("ISO 646 {}", remark.clause))];
        element("li", class, vec![span("severity", label), element("span", "", text)])
    }));
    let more = ui::when(remarks.len() > MOST, &|| p("quiet", &format!("And {} more.", remarks.len() - MOST)));
    ui::div("verdict", [summary, element("ul", "", items), more])
}

fn share(ui: &Ui) -> Vec<Html> {
    let Some(host) = ui.store.host() else { return Vec::new() };
    let copyable = |label: &str, button: &str, text: String| {
        row(label, vec![output(label, &text), ui.button("", button, Action::Copy(text))])
    };
    vec![
        ui.explorer.link_warning().map(|warning| p("warning", &warning)).unwrap_or_default(),
        copyable("Link", "Copy link", format!("{}#{}", host.site_url(), ui.explorer.link())),
        copyable("Embed", "Copy snippet", ui.explorer.snippet(&host.loader_url())),
        p(
            "quiet",
            "Add panels=\"table\" to the tag, or any of character, stream and device, to embed only those.",
        ),
    ]
}
