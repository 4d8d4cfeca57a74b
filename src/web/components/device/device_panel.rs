use super::{DeviceStatus, Paper, device_options::DeviceOptions, keyboard::Keyboard};
use crate::{
    explorer::{
        settings::{Drawer, Setting, Zoom},
        view::{choices, zoom::Fit},
    },
    web::{
        components::{
            controls::{DrawerButton, OpenDrawer, Select},
            stream::Sentence,
        },
        hooks::use_selector,
    },
};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub has_stream: bool,
}

/// The device, as the Table view has room for it.
#[component]
pub fn DevicePanel(&Props { has_stream }: &Props) -> Html {
    let (device, is_site) = *use_selector(|explorer| (explorer.settings.setup.device, explorer.is_site));
    html! {
        <section class="panel device" part="device" tabindex="-1">
            <header class="head">
                <h2>{"Device"}</h2>
                if has_stream { <Sentence /> }
                <Select label="Device" offers={choices(device, Setting::Device)} />
                <DrawerButton label="Options" drawer={Drawer::DeviceOptions} />
            </header>
            <OpenDrawer drawer={Drawer::DeviceOptions}><DeviceOptions has_save=true /></OpenDrawer>
            <Paper fit={if is_site { Fit::Pane } else { Fit::Zoom(Zoom::Actual) }} />
            <footer><DeviceStatus /><Keyboard /></footer>
        </section>
    }
}
