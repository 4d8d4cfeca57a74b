//! What the fuzz targets share.

use septet::explorer::{
    Action, Explorer,
    export::{Export, TableFormat},
    view::card,
};

/// Asks for everything that the page would draw.
pub fn look(explorer: &mut Explorer) {
    explorer.finish();
    let step = explorer.step();
    let code = explorer.code_in_force(step.as_ref());
    let rows = explorer.paper_extent().0 as u32;
    explorer.sheet(rows.saturating_sub(20)..rows, step.as_ref());
    explorer.strip(0..64);
    explorer.sentence(step.as_ref());
    explorer.caveat(step.as_ref());
    explorer.error_in_box();
    explorer.tape(100);
    for node in explorer.separator_tree() {
        explorer.excerpt(node.bytes);
    }
    card::title(&code.character(explorer.settings.select));
    let _ = explorer.converted();
}

/// Checks that the state survives a link.
pub fn share(explorer: &mut Explorer) {
    explorer.apply(Action::Download(Export::Table(TableFormat::Json)));
    explorer.settings.coding.code.verdict();
    let (link, mut recipient) = (explorer.link(), Explorer::default());
    recipient.apply(Action::OpenLink(link.clone()));
    if explorer.link_warning().is_none() && explorer.input.error.is_none() {
        assert_eq!(recipient.capture.bytes(), explorer.capture.bytes(), "{link}");
        assert_eq!(
            (recipient.settings.coding, &recipient.settings.setup),
            (explorer.settings.coding, &explorer.settings.setup)
        );
    }
}
