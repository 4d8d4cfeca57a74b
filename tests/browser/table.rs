//! The code table, and the character beside it.

use crate::page::Page;
use wasm_bindgen_test::*;

#[wasm_bindgen_test]
async fn the_grid_has_128_cells_and_one_tab_stop() {
    let page = Page::open(&["select", "K"]).await;
    let counts = ["[role=gridcell][data-position]", ".grid [tabindex='0']", ".grid .symbol"]
        .map(|selector| page.all(selector).len());
    assert_eq!(counts, [128, 1, 34]);
    assert_eq!(
        page.find("[data-position='1/11']").get_attribute("aria-label").unwrap(),
        "ESC 1B ESCAPE, 1/11"
    );
    page.press("ASCII 1986", "ArrowRight").await;
    assert_eq!(page.selected(), "5/11");
    page.press("ASCII 1986", "~").await;
    assert_eq!(page.selected(), "7/14");
}

#[wasm_bindgen_test]
async fn cells_show_the_chosen_kind_of_number() {
    let page = Page::open(&[]).await;
    for (choice, text) in [("Dec", "K 75"), ("Oct", "K 113"), ("None", "K"), ("Hex", "K 4B")] {
        page.click(choice).await;
        assert_eq!(page.text("[data-position='4/11']"), text);
    }
}

#[wasm_bindgen_test]
async fn each_glyph_style_is_drawn() {
    for (style, text) in
        [("acronym", "ESC 1B"), ("two-letter", "EC 1B"), ("picture", "␛ 1B"), ("caret", "^[ 1B")]
    {
        assert_eq!(Page::open(&["glyphs", style]).await.text("[data-position='1/11']"), text);
    }
}

#[wasm_bindgen_test]
async fn a_lens_lights_its_cells_and_says_why() {
    let page = Page::open(&["select", "ESC"]).await;
    page.choose("Why the table is as it is", "The Ctrl key").await;
    assert!(page.text(".partner").starts_with('[') && page.text(".note").contains("b7"));
}

#[wasm_bindgen_test]
async fn a_comparison_shows_both_characters_and_explains_the_other() {
    let page = Page::open(&["select", "ENQ"]).await;
    page.click("Compare").await;
    page.click("ASCII 1963").await;
    assert_eq!(page.text("[data-position='0/5']"), "ENQ WRU");
    assert!(page.text(".compared").contains("WRU (Who are you?)"));
}

#[wasm_bindgen_test]
async fn a_bit_switch_moves_the_selection() {
    let page = Page::open(&["select", "K"]).await;
    page.click("b6, weight 32").await;
    assert_eq!((page.selected(), page.text("h2.name")), ("6/11".into(), "Small letter k".into()));
    assert_eq!(page.all("[role=switch][aria-checked=true]").len(), 5);
}

#[wasm_bindgen_test]
async fn a_written_form_is_copied_by_a_click() {
    let page = Page::open(&["select", "ESC"]).await;
    page.click("C escape").await;
    assert_eq!(page.copied().as_deref(), Some("\\x1B"));
}

#[wasm_bindgen_test]
async fn details_give_the_history_and_the_signal() {
    let page = Page::open(&["select", "K"]).await;
    page.click("Details").await;
    assert!(page.text(".drawer").contains("0110100101: a start bit"));
}

#[wasm_bindgen_test]
async fn only_the_panels_asked_for_are_there() {
    let page = Page::open(&["panels", "character device", "columns", "wide"]).await;
    assert_eq!([".panel", ".grid", ".bar"].map(|selector| page.all(selector).len()), [2, 0, 0]);
    assert!(page.text("[role=alert]").contains("columns cannot be “wide”"));
    page.click("Dismiss").await;
    assert_eq!(page.text("[role=alert]"), "");
}
