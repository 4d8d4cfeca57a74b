//! The paper, and the device's keyboard and options.

use crate::page::Page;
use wasm_bindgen_test::*;

#[wasm_bindgen_test]
async fn paper_keeps_every_strike_and_a_screen_the_last() {
    let page = Page::open(&["view", "device", "input", "e<BS>'"]).await;
    assert_eq!((page.paper(), page.texts(".layer")), ("é".into(), vec!["'".into(), "e".into()]));
    page.click("Display").await;
    assert_eq!((page.paper(), page.all(".layer").len()), ("'".into(), 0));
}

#[wasm_bindgen_test]
async fn keys_go_straight_to_the_device() {
    let page = Page::open(&["view", "device"]).await;
    page.press("Type at the device", "H i ^g Enter !").await;
    assert_eq!((page.paper(), page.text(".bell")), ("Hi\n!".into(), "Bell: 1 ring".into()));
}

#[wasm_bindgen_test]
async fn the_model_33_prints_capitals_and_shows_its_tape() {
    let page = Page::open(&["panels", "device", "input", "Hi"]).await;
    page.choose("Device", "Teletype Model 33").await;
    assert!(page.paper() == "HI" && page.text("figcaption").starts_with("Punched tape"));
}

#[wasm_bindgen_test]
async fn an_assumed_new_line_is_one_click_from_changing() {
    let page = Page::open(&["input", "ab\ncd"]).await;
    page.click("Keep the column").await;
    assert_eq!(page.find("[data-row='1']").text_content().unwrap(), "  cd");
}
