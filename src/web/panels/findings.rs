//! The findings, each leading to its bytes and its remedies.

use crate::{
    Finding, Named, Severity,
    explorer::{Action, settings::Drawer},
    web::{dom::*, ui::*},
};
use yew::Html;

/// More are folded away, unless they are problems.
const SHOWN: usize = 2;

pub fn view(ui: &Ui) -> Html {
    let (mut items, mut folded, capture) = (Vec::new(), 0usize, &ui.explorer.capture);
    for (index, finding) in ui.explorer.findings() {
        let folds = items.len() >= SHOWN && finding.severity != Severity::Problem;
        folded += usize::from(folds);
        if !folds || ui.is_open(Drawer::Findings) {
            items.push(item(ui, index, finding));
        }
    }
    if items.is_empty() && capture.is_done() && !capture.bytes().is_empty() {
        items.push(remark("fine", "Fine", nodes![text("Plain 7-bit text, with nothing to report.")]));
    }
    let more = when(folded > 0, &|| ui.toggle(&format!("{folded} more"), Drawer::Findings));
    div(
        "findings",
        nodes![with(element("ul", "", items), &[("aria-label", "Findings"), ("aria-live", "polite")]), more],
    )
}

fn item(ui: &Ui, index: usize, finding: &Finding) -> Html {
    let visit = ui.button("link", &ui.explorer.visit_label(finding), Action::Visit(index));
    let content = nodes![span("message", &finding.message), visit, ui.offers(&ui.explorer.remedies(finding))];
    with(remark(finding.severity.name(), finding.severity.label(), content), &[("data-kind", finding.kind)])
}
