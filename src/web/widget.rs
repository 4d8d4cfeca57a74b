//! The handle that static/element.js holds on one explorer. Its state outlives any one mounting.

use super::{
    app::{App, Props},
    script::{self, CharacterObject},
    store::{Host, Store, Wake},
};
use crate::explorer::{Action, Explorer, settings::SettingName};
use wasm_bindgen::prelude::*;
use yew::AppHandle;

#[wasm_bindgen]
pub struct Widget {
    store: Store,
    app: std::cell::Cell<Option<AppHandle<App>>>,
}

#[wasm_bindgen]
impl Widget {
    /// `attributes` holds names and values in turn.
    #[wasm_bindgen(constructor)]
    pub fn new(attributes: Vec<String>) -> Self {
        let values: Vec<(&str, &str)> =
            attributes.as_chunks().0.iter().map(|[name, value]| (name.as_str(), value.as_str())).collect();
        Self { store: Store::new(Explorer::new(&values)), app: None.into() }
    }

    pub fn mount(&self, root: web_sys::Element, host: Host) {
        self.unmount();
        self.store.set_host(Some(host));
        self.app.set(Some(
            yew::Renderer::<App>::with_root_and_props(root, Props { store: self.store.clone() }).render(),
        ));
    }

    /// Stops every timer, and lets go of the host so that the element can be collected.
    pub fn unmount(&self) {
        if let Some(app) = self.app.take() {
            app.destroy();
        }
        self.store.set_host(None);
    }

    pub fn redraw(&self) {
        self.store.wake(Wake::Changed);
    }

    pub fn set(&self, name: &str, value: Option<String>) {
        if let Ok(name) = name.parse() {
            self.store.dispatch(Action::SetText(name, value));
        }
    }

    pub fn get(&self, name: &str) -> String {
        SettingName::named(name)
            .map(|name| self.store.explorer().settings.get(name).to_string())
            .unwrap_or_default()
    }

    pub fn bytes(&self) -> js_sys::Uint8Array {
        self.store.explorer().capture.bytes().into()
    }

    pub fn load(&self, bytes: Vec<u8>) {
        self.store.dispatch(Action::Load(bytes));
    }

    pub fn feed(&self, bytes: Vec<u8>) {
        self.store.dispatch(Action::Feed(bytes));
    }

    #[wasm_bindgen(js_name = beginFile)]
    pub fn begin_file(&self, name: String, size: f64) {
        self.store.dispatch(Action::BeginFile { name, size: size as usize });
    }

    #[wasm_bindgen(js_name = isLoading)]
    pub fn is_loading(&self) -> bool {
        self.store.explorer().loading.is_some()
    }

    #[wasm_bindgen(js_name = endFile)]
    pub fn end_file(&self) {
        self.store.dispatch(Action::EndFile);
    }

    pub fn complain(&self, message: String) {
        self.store.dispatch(Action::Complain(message));
    }

    pub fn link(&self) -> String {
        self.store.explorer().link()
    }

    #[wasm_bindgen(js_name = openLink)]
    pub fn open_link(&self, fragment: String) {
        self.store.dispatch(Action::OpenLink(fragment));
    }

    /// The detail of a `septet-select` event.
    pub fn selection(&self) -> Result<JsValue, JsValue> {
        #[derive(serde::Serialize)]
        struct Detail {
            #[serde(flatten)]
            character: CharacterObject,
            offset: Option<usize>,
        }
        let explorer = self.store.explorer();
        let code = explorer.code_in_force(explorer.step().as_ref());
        script::to_js(&Detail {
            character: code.character(explorer.settings.select).into(),
            offset: explorer.focus(),
        })
    }
}
