use super::serial_sender::SerialSender;
use crate::{
    explorer::{
        Action,
        serial::{BAUD_RATES, Serial},
        view::{Offer, choices},
    },
    web::{
        components::controls::{Button, Select},
        hooks::{use_selector, use_store},
    },
};
use yew::prelude::*;

/// Connects to a serial port, whose bytes in both directions are then added to the stream.
#[component]
pub fn SerialPort() -> Html {
    let (options, is_open) = *use_selector(|explorer| (explorer.serial.options, explorer.serial.is_open));
    if !use_store().host().is_some_and(|host| host.has_serial()) {
        return html! { <p class="quiet">{"This browser does not offer Web Serial on this page."}</p> };
    }
    let rate = |baud: u32| {
        Offer::new(format!("{baud} baud"), Serial::SetBaud(baud)).current_if(baud == options.baud)
    };
    html! {
        <div class="serial-port">
            <div class="row">
                <Select label="Baud" offers={BAUD_RATES.map(rate).to_vec()} />
                <Select label="Framing" offers={choices(options.frame, Serial::SetFrame)} />
                <Button label={if is_open { "Disconnect" } else { "Connect" }} action={Action::from(Serial::Toggle)} />
            </div>
            if is_open {
                <SerialSender />
            } else {
                <p class="quiet">{"Opening a port resets some boards, such as many an Arduino. Nothing is sent until you press Send."}</p>
            }
        </div>
    }
}
