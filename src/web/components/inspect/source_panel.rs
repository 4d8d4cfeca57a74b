use crate::{
    explorer::{
        Action, Change,
        settings::Drawer,
        view::{protocol, source},
    },
    web::{
        components::{
            controls::{Button, DrawerButton, Look, OpenDrawer, Select},
            stream::{OpenFile, SerialPort, SourceBox, SourceStatus, StreamOptions, examples_menu},
        },
        hooks::use_selector,
    },
};
use yew::prelude::*;

/// Where the stream comes from, and how it is read.
#[component]
pub fn SourcePanel() -> Html {
    let (notations, parities) = (use_selector(source::notations), use_selector(source::parities));
    let (wrappers, protocols) = (use_selector(source::wrappers), use_selector(protocol::protocols));
    html! {
        <section class="panel source" part="stream" tabindex="-1">
            <header class="head">
                <h2>{"Source"}</h2>
                {examples_menu()}
                <OpenFile />
            </header>
            <OpenDrawer drawer={Drawer::Serial}><SerialPort /></OpenDrawer>
            <OpenDrawer drawer={Drawer::StreamOptions}><StreamOptions /></OpenDrawer>
            <SourceBox />
            <div class="status">
                <DrawerButton look={Look::Link} label="Serial port" drawer={Drawer::Serial} />
                <DrawerButton look={Look::Link} label="Options" drawer={Drawer::StreamOptions} />
                <span class="actions">
                    <Button look={Look::Link} label="Clear" action={Action::from(Change::Clear)} />
                </span>
            </div>
            <SourceStatus />
            <h3 class="overline">{"Read as"}</h3>
            <div class="row">
                <Select label="Take off the lines" offers={Vec::clone(&wrappers)} />
                <Select label="Read as" offers={Vec::clone(&notations)} />
                <Select label="Parity" offers={Vec::clone(&parities)} />
                <Select label="Protocol" offers={Vec::clone(&protocols)} />
            </div>
        </section>
    }
}
