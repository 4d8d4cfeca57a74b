//! The browser services that static/host.js provides.

use crate::{explorer::Effect, limits};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Host;

    #[wasm_bindgen(method)]
    fn copy(this: &Host, text: &str);
    #[wasm_bindgen(method)]
    fn download(this: &Host, name: &str, bytes: &[u8]);
    #[wasm_bindgen(method, js_name = downloadPng)]
    fn download_png(this: &Host, name: &str, svg: &[u8], longest_side: usize);
    #[wasm_bindgen(method)]
    fn print(this: &Host, html: &str);
    #[wasm_bindgen(method, js_name = openPort)]
    fn open_port(this: &Host, baud: u32, frame: &str);
    #[wasm_bindgen(method, js_name = closePort)]
    fn close_port(this: &Host);
    #[wasm_bindgen(method)]
    fn send(this: &Host, bytes: &[u8]);
    /// `names` are the settings that changed, and `bytes` if those did.
    #[wasm_bindgen(method)]
    pub fn changed(this: &Host, names: Vec<String>);
    #[wasm_bindgen(method)]
    pub fn beep(this: &Host);
    /// `attributes` holds names and values in turn.
    #[wasm_bindgen(method)]
    pub fn preview(this: &Host, frame: &web_sys::Node, attributes: Vec<String>);
    /// Where the guide and the reference pages are, if the page has said so.
    #[wasm_bindgen(method, getter, js_name = pagesUrl)]
    pub fn pages_url(this: &Host) -> Option<String>;
    #[wasm_bindgen(method, getter, js_name = siteUrl)]
    pub fn site_url(this: &Host) -> String;
    #[wasm_bindgen(method, getter, js_name = loaderUrl)]
    pub fn loader_url(this: &Host) -> String;
    #[wasm_bindgen(method, getter, js_name = hasSerial)]
    pub fn has_serial(this: &Host) -> bool;
}

impl Host {
    pub fn perform(&self, effect: Effect) {
        match effect {
            Effect::Copy(text) => self.copy(&text),
            Effect::Download { name, bytes } => self.download(&name, &bytes),
            Effect::DownloadPng { name, svg } => self.download_png(&name, &svg, limits::PNG_SIDE),
            Effect::Print(html) => self.print(&html),
            Effect::OpenPort(options) => self.open_port(options.baud, &options.frame.to_string()),
            Effect::ClosePort => self.close_port(),
            Effect::Send(bytes) => self.send(&bytes),
        }
    }
}
