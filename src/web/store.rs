//! One explorer's state, shared between its element and its components.

use crate::explorer::{Action, Effect, Explorer};
use std::{
    cell::{Ref, RefCell},
    rc::Rc,
};
use wasm_bindgen::prelude::*;
use yew::Callback;

#[wasm_bindgen]
extern "C" {
    /// The browser services that static/host.js provides.
    #[derive(Clone)]
    pub type Host;

    #[wasm_bindgen(method)]
    fn copy(this: &Host, text: &str);
    #[wasm_bindgen(method)]
    fn download(this: &Host, name: &str, bytes: &[u8]);
    /// `names` are the settings that changed, and `bytes` if those did, parted by spaces.
    #[wasm_bindgen(method)]
    fn changed(this: &Host, names: &str);
    #[wasm_bindgen(method)]
    pub fn beep(this: &Host);
    /// The clipboard's text, if the edit now under way is a paste.
    #[wasm_bindgen(method, js_name = takePasted)]
    pub fn take_pasted(this: &Host) -> Option<String>;
    #[wasm_bindgen(method, getter, js_name = siteUrl)]
    pub fn site_url(this: &Host) -> String;
    #[wasm_bindgen(method, getter, js_name = loaderUrl)]
    pub fn loader_url(this: &Host) -> String;
    /// `None` where the browser has no Web Serial.
    #[wasm_bindgen(method, getter, js_name = isPortOpen)]
    pub fn is_port_open(this: &Host) -> Option<bool>;
    #[wasm_bindgen(method, js_name = togglePort)]
    pub fn toggle_port(this: &Host);
}

/// Why the components are asked to draw again.
#[derive(Clone, Copy, PartialEq)]
pub enum Wake {
    Changed,
    /// Bytes were appended. More may follow at once, so drawing can wait a moment.
    Fed,
    /// A timer has come round for the work that is left.
    Work,
}

#[derive(Default)]
struct Shared {
    explorer: RefCell<Explorer>,
    host: RefCell<Option<Host>>,
    wake: RefCell<Callback<Wake>>,
}

#[derive(Clone, Default)]
pub struct Store(Rc<Shared>);

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Store {
    pub fn new(explorer: Explorer) -> Self {
        Self(Rc::new(Shared { explorer: explorer.into(), ..Shared::default() }))
    }

    pub fn explorer(&self) -> Ref<'_, Explorer> {
        self.0.explorer.borrow()
    }

    pub fn host(&self) -> Option<Host> {
        self.0.host.borrow().clone()
    }

    pub fn set_host(&self, host: Option<Host>) {
        self.0.host.replace(host);
    }

    pub fn on_wake(&self, wake: Callback<Wake>) {
        self.0.wake.replace(wake);
    }

    pub fn wake(&self, reason: Wake) {
        let wake = self.0.wake.borrow().clone();
        wake.emit(reason);
    }

    /// Works on the stream for at most about this many milliseconds.
    pub fn work(&self, milliseconds: f64, only_urgent: bool) {
        let (deadline, mut explorer) = (js_sys::Date::now() + milliseconds, self.0.explorer.borrow_mut());
        while (!only_urgent || explorer.has_urgent_work())
            && !explorer.capture.is_done()
            && js_sys::Date::now() < deadline
        {
            explorer.capture.work();
        }
    }

    /// No borrow is held while the page or the host is called, since either may call back.
    pub fn dispatch(&self, action: Action) {
        let reason = if matches!(action, Action::Feed(_)) { Wake::Fed } else { Wake::Changed };
        let (effect, changed) = {
            let mut explorer = self.0.explorer.borrow_mut();
            let (before, revision) = (explorer.settings.clone(), explorer.capture.revision());
            let effect = explorer.apply(action);
            let differences = explorer.settings.differences(&before);
            let mut changed: Vec<String> =
                differences.iter().map(|setting| setting.name().to_string()).collect();
            if explorer.capture.revision() != revision {
                changed.push("bytes".into());
            }
            (effect, changed)
        };
        self.wake(reason);
        let Some(host) = self.host() else { return };
        match effect {
            Some(Effect::Copy(text)) => host.copy(&text),
            Some(Effect::Download { name, bytes }) => host.download(&name, &bytes),
            None => {}
        }
        if !changed.is_empty() {
            host.changed(&changed.join(" "));
        }
    }
}
