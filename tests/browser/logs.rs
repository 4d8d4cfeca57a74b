use crate::page::Page;
use wasm_bindgen_test::wasm_bindgen_test;

const LOG: &str = "10:00:01.120 RX <ENQ>\n10:00:01.125 Port ready\n10:00:01.131 TX <ACK>";

#[wasm_bindgen_test]
async fn messages_have_their_times_and_are_filtered_by_direction() {
    let page = Page::open(&["view", "inspect", "input", LOG]).await;
    assert_eq!(page.texts(".message-row .time"), ["10:00:01.120", "10:00:01.131"]);
    assert_eq!(page.texts(".message-row .direction"), ["RX", "TX"]);
    page.click("TX").await;
    assert_eq!(page.texts(".verdict"), ["Accepted"]);
}

#[wasm_bindgen_test]
async fn what_is_passed_over_is_dim_until_nothing_is_taken_off() {
    let page = Page::open(&["view", "inspect", "input", LOG]).await;
    assert_eq!(page.texts(".backdrop span:not(.dim)"), ["<ENQ>", "<ACK>"]);
    assert!(page.text(".source-status").contains("Passed over 1 line"));
    page.choose("Take off the lines", "take nothing off").await;
    assert!(page.all(".backdrop .dim").is_empty() && page.all(".message-row .time").is_empty());
}

#[wasm_bindgen_test]
async fn two_close_readings_are_both_shown() {
    let page = Page::open(&["input", "49 50 13 10"]).await;
    assert_eq!(page.texts(".close-call code"), ["12<CR><LF>", "IP<DC3><DLE>"]);
    assert_eq!(page.paper(), "12");
    page.click("hex").await;
    assert_eq!((page.paper(), page.text(".close-call [aria-current=true]")), ("IP".into(), "hex".into()));
}
