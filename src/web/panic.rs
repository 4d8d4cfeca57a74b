//! Says what a panic was, since wasm alone reports only "unreachable".

use wasm_bindgen::prelude::*;

/// Sends the message of any panic to the console, and to `report`.
#[wasm_bindgen(js_name = reportPanicsTo)]
pub fn report_panics_to(report: js_sys::Function) {
    thread_local! {
        static REPORT: std::cell::OnceCell<js_sys::Function> = const { std::cell::OnceCell::new() };
    }
    REPORT.with(|cell| _ = cell.set(report));
    // yew would otherwise put its own hook in place at the first mounting.
    yew::set_custom_panic_hook(Box::new(|panic| {
        let message = format!("Septet {panic}");
        gloo::console::error!(&message);
        REPORT.with(|cell| _ = cell.get().map(|report| report.call1(&JsValue::NULL, &message.into())));
    }));
}
