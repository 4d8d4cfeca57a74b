//! The selected character: its names, meaning, bits and written forms.

use super::signal;
use crate::{
    Named,
    code::{Character, Position, symbol::Glyph},
    explorer::{
        Action,
        settings::{Drawer, Panel},
        view::card::{self, Holding},
    },
    web::{dom::*, ui::*},
};
use yew::Html;

pub fn view(ui: &Ui) -> Html {
    let settings = &ui.explorer.settings;
    let (character, position) = (&ui.code.character(settings.select), settings.select);
    let mut header = Vec::new();
    if settings.panels.contains(Panel::Stream) {
        header.push(titled(
            ui.button("plain", "Locate", Action::NextOccurrence),
            "Go to its next place in the stream",
        ));
        header
            .push(titled(ui.button("plain", "Insert", Action::Insert), "Put it in the stream, at the caret"));
    }
    header.push(ui.toggle("Details", Drawer::Details));
    let mut forms = Vec::new();
    for (label, form) in <card::Form as strum::VariantArray>::VARIANTS
        .iter()
        .filter_map(|form| Some((form.to_string(), form.of(ui.code, position)?)))
        .collect::<Vec<_>>()
        .iter()
    {
        forms.push(titled(
            ui.action(
                "form",
                nodes![span("label", label), text(" "), span("value", form)],
                Action::CopyText(form.clone()),
            ),
            "Copy",
        ));
    }
    let symbol = div(
        &format!("big {}", character.class.name()),
        nodes![glyph(&Glyph::of(character, settings.glyphs))],
    );
    let bits = nodes![
        bit_group(ui, position, &[7, 6, 5], "column", position.column()),
        bit_group(ui, position, &[4, 3, 2, 1], "row", position.row()),
    ];
    let hint = match ui.explorer.caveat(ui.step.as_ref()) {
        Some(caveat) => p("hint warning", &caveat),
        None => p("hint quiet", &card::how_to_type(position).unwrap_or_default()),
    };
    let card = div("card", nodes![symbol, description(character), div("bit-switches", bits), hint]);
    panel(
        "character",
        "Character",
        header,
        nodes![card, div("forms", forms), ui.drawer(Drawer::Details, history)],
    )
}

fn description(character: &Character) -> Html {
    let (acronyms, name, others) = card::title(character);
    let title = element("p", "name", nodes![span("acronym", &acronyms), text(&name), span("quiet", &others)]);
    let meaning = nodes![
        span("class", character.class_name()),
        text(". "),
        text(&character.meaning()),
        span("clause", &character.clause()),
    ];
    div("description", nodes![title, element("p", "", meaning)])
}

fn bit_group(ui: &Ui, position: Position, bits: &[u8], name: &str, value: u8) -> Html {
    let mut switches = Vec::new();
    for &bit in bits {
        let (name, weight, is_set) = (format!("b{bit}"), format!("{}", 1u8 << (bit - 1)), position.bit(bit));
        let content = nodes![
            span("label", &name),
            span("value", if is_set { "1" } else { "0" }),
            span("label", &weight)
        ];
        let attributes = [
            ("role", "switch"),
            ("aria-checked", truth(is_set)),
            ("aria-label", &format!("{name}, weight {weight}")),
        ];
        switches.push(with(ui.action("bit", content, Action::SelectCell(position.flip(bit))), &attributes));
    }
    div("bit-group", nodes![div("", switches), span("label", &format!("{name} {value}"))])
}

fn history(ui: &Ui) -> Vec<Html> {
    let position = ui.explorer.settings.select;
    let list = |each: &str, holdings: Vec<Holding>| {
        let mut items = nodes![leaf("h3", "", &format!("{position} in each {each}"))];
        for holding in &holdings {
            items.push(ui.option(
                &holding.label,
                &holding.name,
                &card::titles(&holding.codes),
                set("code", &holding.codes[0].id()),
            ));
        }
        if holdings.is_empty() { Html::default() } else { div("", items) }
    };
    nodes![div(
        "columns",
        nodes![
            list("edition", card::history(position)),
            list("country", card::countries(position)),
            signal::character(ui),
        ],
    )]
}
