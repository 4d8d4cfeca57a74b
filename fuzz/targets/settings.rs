//! Any value of any setting, and any typing, one after another. Byte 0xFF parts the steps.
#![no_main]

use septet::explorer::{Action, Explorer, settings::SettingName};
use strum::VariantArray;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let mut explorer = Explorer::new(&[]);
    for step in data.split(|&byte| byte == 0xFF).take(6) {
        let [choice, text @ ..] = step else { continue };
        let (choice, text) = (usize::from(*choice), String::from_utf8_lossy(text).into_owned());
        let action = match (SettingName::VARIANTS.get(choice), choice % 4) {
            (Some(&name), _) => Action::SetText(name, Some(text)),
            (_, 0) => Action::Find(text),
            (_, 1) => Action::Design { slot: choice / 16, text },
            (_, 2) => Action::Insert,
            _ => Action::Edit { shown: text.replace('\r', "\n"), tail: choice / 16, pasted: Some(text) },
        };
        explorer.apply(action);
        if explorer.capture.bytes().len() >= 1 << 16 {
            return;
        }
        septet_fuzz::look(&mut explorer);
    }
    septet_fuzz::share(&mut explorer);
});
