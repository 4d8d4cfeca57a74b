//! The bar, and the tools that open from it.

use crate::page::Page;
use wasm_bindgen_test::*;

#[wasm_bindgen_test]
async fn find_lists_several_values_and_can_make_them_the_stream() {
    let page = Page::open(&[]).await;
    page.fill("Find a character", "65 66 67").await;
    assert_eq!(page.text(".popup .group"), "As decimal: ABC");
    assert!(page.text(".popup .option").contains("65 · 0x41 · 4/1"));
    page.click("Open as the stream").await;
    assert_eq!((page.paper(), page.value("Find a character")), ("ABC".into(), "".into()));
}

#[wasm_bindgen_test]
async fn the_picker_is_searched_and_changes_the_code() {
    let page = Page::open(&["input", "K|ln"]).await;
    page.click("Code").await;
    page.fill("Search the codes", "DIN").await;
    page.click("German").await;
    assert_eq!((page.paper(), page.all(".popup").len()), ("Köln".into(), 0));
}

#[wasm_bindgen_test]
async fn the_selection_goes_from_view_to_view() {
    let page = Page::open(&["input", "abc"]).await;
    page.click_byte(1).await;
    for view in ["Inspect", "Device", "Table"] {
        page.click(view).await;
        assert_eq!(page.find(".byte.chosen").get_attribute("data-offset").unwrap(), "1", "{view}");
    }
}

#[wasm_bindgen_test]
async fn the_converter_offers_a_version_that_has_the_letters() {
    let page = Page::open(&[]).await;
    page.click("Tools").await;
    page.click("Convert text").await;
    page.fill("Text to convert", "Größe").await;
    page.click("Use German").await;
    assert_eq!(page.text(".output"), "47 72 7C 7E 65");
}

#[wasm_bindgen_test]
async fn the_designer_lights_its_cells_and_judges_what_is_typed() {
    let page = Page::open(&["open", "designer"]).await;
    page.fill("5/11", "A").await;
    assert!(page.all(".lit").len() == 12 && page.text(".verdict").contains("is not a version of ISO 646"));
}

#[wasm_bindgen_test]
async fn share_gives_a_link_with_what_was_assumed() {
    let page = Page::open(&["input", "41 0D"]).await;
    page.click("Share").await;
    page.click("Copy link").await;
    assert_eq!(
        page.copied().unwrap(),
        "site/#v=2&format=hex&log=off&assumed=format%20log&length=5&input=41%200D"
    );
}
