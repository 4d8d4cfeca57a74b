use crate::{
    explorer::{
        Action, Change,
        export::Export,
        settings::{Drawer, Setting},
        view::tools::{Conversion, conversion},
    },
    web::{
        components::controls::{Button, Checkbox, DrawerButton, Look, offer_buttons},
        events::value_of,
        hooks::{use_selector, use_store},
    },
};
use yew::prelude::*;

/// Unicode text into the bytes of the present code.
#[component]
pub fn Converter() -> Html {
    let settings = use_selector(|explorer| explorer.settings.clone());
    let (conversion, fallback) = (use_selector(conversion), settings.fallback);
    let oninput = use_store().callback(|event: InputEvent| Some(Setting::Convert(value_of(&event))));
    html! {
        <>
            <p class="quiet">
                {format!("Unicode text into {}. To go the other way, put bytes in the stream and ", settings.coding.code.title())}
                <DrawerButton look={Look::Link} label="compare countries" drawer={Drawer::Countries} />
            </p>
            <textarea
                aria-label="Text to convert"
                placeholder="Any text, such as Größe"
                rows="3"
                spellcheck="false"
                value={settings.convert.clone()}
                {oninput}
            />
            <div class="row">
                <Checkbox
                    label="Compose missing letters with BS"
                    is_checked={fallback.compose}
                    toggle={Action::from(Setting::Compose(!fallback.compose))}
                />
                <Checkbox
                    label="Put ? for the rest"
                    is_checked={fallback.lossy}
                    toggle={Action::from(Setting::Lossy(!fallback.lossy))}
                />
            </div>
            {match &*conversion {
                Conversion::Empty => Html::default(),
                Conversion::Done { bytes, hex } => html! {
                    <>
                        <pre class="output" role="group" aria-label="Bytes in hex" tabindex="0">{hex}</pre>
                        <div class="row">
                            <Button label="Copy hex" action={Action::CopyText(hex.clone())} />
                            <Button label="Download file" action={Action::Download(Export::Converted)} />
                            <Button
                                label="Open as the stream"
                                action={Action::from(Change::Load(bytes.clone()))}
                            />
                        </div>
                    </>
                },
                Conversion::Failed { message, versions } => html! {
                    <>
                        <p class="error" role="alert">{message}</p>
                        <div class="row">{offer_buttons(versions, Look::Button)}</div>
                    </>
                },
            }}
        </>
    }
}
