//! The selected character: its names, meaning, bits and written forms.

use super::signal;
use crate::{
    code::{Character, symbol::Glyph},
    explorer::{
        Action,
        settings::{Drawer, Panel},
        view::card::{self, Holding},
    },
    web::ui::{self, Ui, collect, element, p, span, with},
    words::Named,
};
use yew::prelude::*;

pub fn view(ui: &Ui) -> Html {
    let settings = &ui.explorer.settings;
    let character = &ui.code.character(settings.select);
    let has_stream = settings.panels.has(Panel::Stream);
    let header = vec![
        ui::when(has_stream, &|| {
            with(
                ui.button("plain", "Find next", Action::NextOccurrence),
                &[("title", "Go to its next place in the stream")],
            )
        }),
        ui::when(has_stream, &|| {
            with(
                ui.button("plain", "Insert", Action::Insert),
                &[("title", "Put it in the stream, at the caret")],
            )
        }),
        ui.toggle("History", Drawer::History),
    ];
    let forms = card::forms(ui.code, settings.select).into_iter().map(|(label, form)| {
        let button = ui.action(
            "form",
            vec![span("label", label), ui::text(" "), span("value", &form)],
            Action::Copy(form),
        );
        with(button, &[("title", "Copy")])
    });
    let symbol = element(
        "div",
        format!("big {}", character.class.name()),
        vec![ui::glyph(&Glyph::of(character, settings.glyphs))],
    );
    let card = ui::div("card", [symbol, description(ui, character), bits(ui, character)]);
    ui::panel(
        "character",
        "Character",
        header,
        vec![card, ui::div("forms", forms), ui.drawer(Drawer::History, history)],
    )
}

fn description(ui: &Ui, character: &Character) -> Html {
    let second = character.second_acronym().map_or(String::new(), |second| format!(" ({second})"));
    let acronym =
        character.acronym.map(|acronym| span("acronym", &format!("{acronym}{second} "))).unwrap_or_default();
    let names = character.names();
    let others = names.iter().skip(1).map(|name| format!(", {name}")).collect::<String>();
    let title = element("p", "name", vec![acronym, ui::text(&character.name()), span("quiet", &others)]);
    let meaning = vec![
        span("class", &format!("{}. ", character.class_name())),
        ui::text(&character.meaning()),
        span("clause", &character.clause()),
    ];
    let last_line = match (ui.explorer.caveat(ui.step.as_ref()), card::how_to_type(character.position)) {
        (Some(caveat), _) => p("warning", &caveat),
        (_, Some(typing)) => p("quiet", &typing),
        _ => Html::default(),
    };
    ui::div("description", [title, element("p", "", meaning), last_line])
}

fn bits(ui: &Ui, character: &Character) -> Html {
    let position = character.position;
    let switch = |bit: u8| {
        let (name, weight, is_set) = (format!("b{bit}"), format!("{}", 1 << (bit - 1)), position.bit(bit));
        let content =
            vec![span("label", &name), span("value", if is_set { "1" } else { "0" }), span("label", &weight)];
        let button = ui.action("bit", content, Action::SelectCell(position.flip(bit)));
        with(
            button,
            &[
                ("role", "switch"),
                ("aria-checked", ui::truth(is_set)),
                ("aria-label", &format!("{name}, weight {weight}")),
            ],
        )
    };
    let group = |bits: &[u8], caption: String| {
        ui::div("bit-group", [ui::div("", bits.iter().copied().map(switch)), span("label", &caption)])
    };
    ui::div(
        "bit-switches",
        [
            group(&[7, 6, 5], format!("column {}", position.column())),
            group(&[4, 3, 2, 1], format!("row {}", position.row())),
        ],
    )
}

fn history(ui: &Ui) -> Vec<Html> {
    let position = ui.explorer.settings.select;
    let holdings = |title: &str, holdings: Vec<Holding>| {
        let item = |holding: &Holding| {
            let content = vec![
                span("sample", &holding.label),
                span("", &holding.name),
                span("detail", &card::titles(&holding.codes)),
            ];
            ui.action("option", content, ui::set("code", &holding.codes[0].id()))
        };
        ui::when(!holdings.is_empty(), &|| {
            ui::div("", [ui::leaf("h3", "", title), ui::div("", collect(&mut holdings.iter().map(item)))])
        })
    };
    let editions = holdings(&format!("{position} in each edition"), card::history(position));
    vec![ui::div(
        "columns",
        [
            editions,
            holdings(&format!("{position} in each country"), card::countries(position)),
            signal::character(ui),
        ],
    )]
}
