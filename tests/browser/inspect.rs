//! The messages, the byte editor and the search.

use crate::page::Page;
use wasm_bindgen_test::*;

async fn inspecting(input: &str) -> Page {
    Page::open(&["view", "inspect", "input", input]).await
}

#[wasm_bindgen_test]
async fn messages_show_their_content_and_their_verdict() {
    let page = inspecting("<ENQ><STX>1H|<CR><ETX>05<CR><LF><STX>2L|<CR><ETX>00<CR><LF><NAK>").await;
    assert_eq!(page.texts(".verdict"), ["Asks to send", "Sum right", "Sum is 0A, frame says 00", "Refused"]);
    assert_eq!(page.texts(".message-row .running")[1], "STX1H|CRETX05CRLF");
    assert!(page.text(".status-bar").starts_with("22 bytes · 4 messages"));
}

#[wasm_bindgen_test]
async fn the_tabs_switch_between_messages_bytes_and_page() {
    let page = inspecting("Hi<CR><LF>").await;
    page.click("Bytes").await;
    assert_eq!(page.texts("[role=tabpanel] [data-offset]"), ["48", "69", "0D", "0A"]);
    page.press("Bytes", "ArrowRight").await;
    assert_eq!((page.text("[role=tab][aria-selected=true]"), page.paper()), ("Page".into(), "Hi".into()));
}

#[wasm_bindgen_test]
async fn the_editor_changes_the_bytes_and_the_source_follows() {
    let page = Page::open(&["view", "inspect", "tab", "bytes", "input", "41 42 0D"]).await;
    page.click_byte(1).await;
    page.click("b6, weight 32").await;
    assert_eq!(page.value("Input"), "41 62 0D");
    page.click("Insert").await;
    page.fill("Bytes to put in", "<ETX>").await;
    page.press("Bytes to put in", "Enter").await;
    assert_eq!(page.value("Input"), "41 03 62 0D");
    page.click("Edit").await;
    page.click("Cut").await;
    assert_eq!((page.value("Input"), page.copied()), ("41 03 0D".into(), Some("62".into())));
}

#[wasm_bindgen_test]
async fn search_counts_goes_on_and_replaces() {
    let page = inspecting("a<GS>b<GS>c").await;
    page.fill("Search", "1D").await;
    page.click("Next match").await;
    assert_eq!((page.text(".count"), page.all(".message-row .match").len()), ("2 of 2".into(), 2));
    page.fill("Replace with", "2C").await;
    page.click("Replace all").await;
    assert_eq!(
        (page.text(".message-row .running"), page.text(".count")),
        ("a,b,c".into(), "No matches".into())
    );
}

#[wasm_bindgen_test]
async fn an_offset_is_gone_to_or_refused() {
    let page = inspecting("abcdefghijklmnopq").await;
    for (offset, said) in [("0x10", ""), ("17", "There is no offset 17")] {
        page.fill("Go to offset", offset).await;
        page.press("Go to offset", "Enter").await;
        assert!(page.selected() == "7/1" && page.text("[role=alert]").starts_with(said));
    }
}

#[wasm_bindgen_test]
async fn the_small_table_counts_each_position() {
    let page = inspecting("aaaab").await;
    let cell = |position: &str, name| {
        page.find(&format!("[data-position='{position}']")).get_attribute(name).unwrap()
    };
    assert_eq!(["6/1", "6/2", "6/3"].map(|position| cell(position, "data-heat")), ["5", "1", "0"]);
    assert_eq!(cell("6/1", "aria-label"), "a: 4 times");
}

#[wasm_bindgen_test]
async fn the_baud_rate_outlasts_its_drawer() {
    let page = inspecting("").await;
    page.click("Serial port").await;
    page.choose("Baud", "300 baud").await;
    page.click("Close").await;
    page.click("Serial port").await;
    assert_eq!(page.value("Baud"), "300 baud");
}
