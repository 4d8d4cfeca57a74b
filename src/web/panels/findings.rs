//! The findings, each leading to its bytes and its remedies.

use crate::{
    Finding, Severity,
    explorer::{Action, settings::Drawer},
    limits,
    web::ui::{self, Ui, collect, element, span, with},
    words::{Named, grouped},
};
use yew::prelude::*;

/// More are folded away, unless they are problems.
const SHOWN: usize = 2;

pub fn view(ui: &Ui) -> Html {
    let findings = ui.explorer.findings();
    let unfolded =
        findings.iter().filter(|(_, finding)| finding.severity == Severity::Problem).count().max(SHOWN);
    let shown = if ui.is_open(Drawer::Findings) { findings.len() } else { unfolded };
    let mut items =
        collect(&mut findings.iter().take(shown).map(|&(index, finding)| item(ui, index, finding)));
    let is_clean =
        findings.is_empty() && ui.explorer.capture.is_done() && !ui.explorer.capture.bytes().is_empty();
    items.push(ui::when(is_clean, &|| {
        element(
            "li",
            "fine",
            vec![span("severity", "Fine"), span("", "Plain 7-bit text, with nothing to report.")],
        )
    }));
    let more = ui::when(findings.len() > unfolded, &|| {
        ui.toggle(&format!("{} more", findings.len() - unfolded), Drawer::Findings)
    });
    ui::div(
        "findings",
        [with(element("ul", "", items), &[("aria-label", "Findings"), ("aria-live", "polite")]), more],
    )
}

fn item(ui: &Ui, index: usize, finding: &Finding) -> Html {
    let current =
        ui.explorer.focus().and_then(|focus| finding.places.iter().position(|&place| place == focus));
    let label = match (current, finding.places.len()) {
        (Some(current), listed @ 2..) => {
            let capped = if listed == limits::PLACES && finding.count > listed { "the first " } else { "" };
            format!("Next ({} of {capped}{})", current + 1, grouped(listed))
        }
        _ => "Show".into(),
    };
    let text = vec![
        ui::text(&finding.message),
        ui::text(" "),
        ui.button("link", &label, Action::Visit(index)),
        ui.offers(ui.explorer.remedies(finding)),
    ];
    let item = element(
        "li",
        finding.severity.name(),
        vec![span("severity", finding.severity.label()), element("span", "", text)],
    );
    with(item, &[("data-kind", finding.kind)])
}
