//! The components in a browser, and the vector passes against their scalar twins.

#![cfg(all(target_arch = "wasm32", feature = "web"))]

use septet::{Named, Parity, scan, web::Widget};
use wasm_bindgen::JsCast;
use wasm_bindgen_test::*;
use web_sys::{
    Element, Event, EventInit, HtmlElement, HtmlTextAreaElement, KeyboardEvent, KeyboardEventInit,
};
use yew::scheduler::flush;

wasm_bindgen_test_configure!(run_in_browser);

struct Page {
    widget: Widget,
    root: Element,
}

impl Page {
    async fn open(attributes: &[&str]) -> Self {
        let document = web_sys::window().unwrap().document().unwrap();
        let root = document.create_element("div").unwrap();
        document.body().unwrap().append_child(&root).unwrap();
        let host = js_sys::Function::new_no_args(
            "return { changed() {}, takePasted() {}, siteUrl: 'site/', loaderUrl: 'septet.js' }",
        );
        let widget = Widget::new(attributes.iter().map(|&text| text.into()).collect());
        widget.mount(root.clone(), host.call0(&root).unwrap().unchecked_into());
        flush().await;
        Self { widget, root }
    }

    fn find(&self, selector: &str) -> HtmlElement {
        self.root
            .query_selector(selector)
            .unwrap()
            .unwrap_or_else(|| panic!("no {selector}"))
            .unchecked_into()
    }

    fn count(&self, selector: &str) -> u32 {
        self.root.query_selector_all(selector).unwrap().length()
    }

    fn text(&self, selector: &str) -> String {
        self.find(selector).text_content().unwrap()
    }

    fn selected(&self) -> String {
        self.find(".grid [aria-selected=true]").get_attribute("data-position").unwrap()
    }

    async fn click(&self, selector: &str) {
        self.find(selector).click();
        flush().await;
    }

    async fn press(&self, selector: &str, key: &str) {
        let init = KeyboardEventInit::new();
        init.set_key(key);
        init.set_bubbles(true);
        self.find(selector)
            .dispatch_event(&KeyboardEvent::new_with_keyboard_event_init_dict("keydown", &init).unwrap())
            .unwrap();
        flush().await;
    }
}

impl Drop for Page {
    fn drop(&mut self) {
        self.widget.unmount();
        self.root.remove();
    }
}

#[wasm_bindgen_test]
async fn the_grid_has_128_cells_and_one_tab_stop() {
    let page = Page::open(&["select", "K"]).await;
    assert_eq!((page.count("[role=gridcell][data-position]"), page.count(".grid [tabindex='0']")), (128, 1));
    assert_eq!(page.count(".grid .symbol"), 34);
    assert_eq!(page.find("[data-position='1/11']").get_attribute("aria-label").unwrap(), "ESC ESCAPE, 1/11");
    page.press(".grid", "ArrowRight").await;
    assert_eq!(page.selected(), "5/11");
    page.press(".grid", "~").await;
    assert_eq!(page.selected(), "7/14");
}

#[wasm_bindgen_test]
async fn a_bit_switch_moves_the_selection() {
    let page = Page::open(&["select", "K"]).await;
    page.click("[aria-label='b6, weight 32']").await;
    assert_eq!((page.selected(), page.text(".name")), ("6/11".into(), "SMALL LETTER k".into()));
    assert_eq!(page.count(".bit[aria-checked=true]"), 5);
}

#[wasm_bindgen_test]
async fn each_glyph_style_is_drawn() {
    for (style, text) in [("acronym", "ESC"), ("two-letter", "EC"), ("picture", "␛"), ("caret", "^[")] {
        assert_eq!(Page::open(&["glyphs", style]).await.text("[data-position='1/11']"), text);
    }
}

#[wasm_bindgen_test]
async fn typing_reaches_the_strip_the_findings_and_the_paper() {
    let page = Page::open(&["input", ""]).await;
    let text_box: HtmlTextAreaElement = page.find(".input").unchecked_into();
    text_box.set_value("<b>&<BEL>");
    let init = EventInit::new();
    init.set_bubbles(true);
    text_box.dispatch_event(&Event::new_with_event_init_dict("input", &init).unwrap()).unwrap();
    flush().await;
    assert_eq!((page.count(".byte"), page.text(".line .text")), (5, "<b>&".into()));
    assert!(page.text("[data-kind=stray-control]").contains("BEL"));
    assert_eq!(page.text(".bell"), "Bell: 1 ring");
}

#[wasm_bindgen_test]
async fn stepping_says_what_each_byte_did() {
    let page = Page::open(&["input", "ab<CR>"]).await;
    page.click("[aria-label='Step forward']").await;
    assert_eq!((page.text(".line .text"), page.selected()), ("a".into(), "6/1".into()));
    assert_eq!(page.text(".sentence"), "Offset 0: “a” is printed at line 1, column 1.");
}

#[wasm_bindgen_test]
async fn only_the_panels_asked_for_are_there() {
    let page = Page::open(&["panels", "character device", "columns", "wide"]).await;
    assert_eq!((page.count(".panel"), page.count(".grid"), page.count(".bar")), (2, 0, 0));
    assert!(page.text("[role=alert]").contains("columns cannot be “wide”"));
}

#[wasm_bindgen_test]
fn the_vector_passes_equal_the_scalar_ones() {
    const { assert!(cfg!(target_feature = "simd128")) };
    let mut random = fastrand::Rng::with_seed(9);
    for round in 0..4000 {
        let mut bytes: Vec<u8> = (0..random.usize(..200)).map(|_| random.u8(b' '..=b'~')).collect();
        for _ in 0..random.usize(..4).min(bytes.len()) {
            let (place, byte) = (random.usize(..bytes.len()), [b'\n', b'\r', round as u8][random.usize(..3)]);
            bytes[place..]
                .iter_mut()
                .zip([byte, b'\n'])
                .take(random.usize(1..3))
                .for_each(|(old, new)| *old = new);
        }
        assert_eq!(scan::first_eighth_bit(&bytes), scan::scalar::first_eighth_bit(&bytes));
        assert_eq!(scan::graphic_run(&bytes), scan::scalar::graphic_run(&bytes));
        if let Some(block) = bytes.first_chunk() {
            let (mut vector, mut scalar) = ([b'.'; 16], [b'.'; 16]);
            assert_eq!(
                scan::copy_graphics(block, &mut vector),
                scan::scalar::copy_graphics(block, &mut scalar)
            );
            assert_eq!(vector, scalar);
        }
    }
    for &parity in Parity::ALL {
        let mut vector: Vec<u8> = (0..=255).chain((0..999).map(|_| random.u8(..))).collect();
        let mut scalar = vector.clone();
        scan::check_parity(&mut vector, parity);
        scan::scalar::check_parity(&mut scalar, parity);
        assert_eq!(vector, scalar);
    }
}
