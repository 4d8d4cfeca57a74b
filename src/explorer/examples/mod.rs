//! Short streams that each teach one thing.

use super::settings::{Setting, SettingName};
use crate::{Device, NewLine};

#[derive(Debug, PartialEq)]
pub struct Example {
    pub title: &'static str,
    pub input: &'static str,
    pub settings: &'static [Setting],
    /// It is there to be watched, so it starts at once.
    pub plays: bool,
}

/// The settings that opening an example puts back to their defaults, before it sets its own.
pub const SETTINGS: [SettingName; 11] = {
    use SettingName::*;
    [Code, Parity, Escapes, Protocol, Check, Records, Faulty, Device, NewLine, Columns, Symbols]
};

/// What an explorer opens on when it is given no input.
pub const WELCOME: &str = "Hello,<CR><LF>cafe<BS>'";

const fn example(title: &'static str, input: &'static str, settings: &'static [Setting]) -> Example {
    Example { title, input, settings, plays: false }
}

impl Example {
    const fn playing(self) -> Self {
        Self { plays: true, ..self }
    }
}

#[rustfmt::skip]
pub static ALL: &[Example] = &[
    example("LF without CR: the staircase", "one<LF>two<LF>three<CR><LF>four", &[Setting::NewLine(NewLine::Lf)]),
    example(
        "A man page, overstruck",
        "N<BS>NA<BS>AM<BS>ME<BS>E<LF>\n  s<BS>se<BS>ep<BS>pt<BS>te<BS>et<BS>t _<BS>f_<BS>i_<BS>l_<BS>e<LF>\n  Bold is struck twice.", &[Setting::Speed(Some(10))],
    ).playing(),
    example("Accents made with BS", "cafe<BS>' \"<BS>uber garc<BS>,on man<BS>~ana 1 =<BS>/ 2", &[]),
    example("CR on a display: a progress bar", "[#...] 25%<CR>[##..] 50%<CR>[####] done<CR><LF>", &[Setting::Device(Device::Display)]),
    example("Tabs and pages", "Item<HT>Price<CR><LF>\nTape<HT>0.25<CR><FF>Page two<CR><VT>after VT", &[]),
    example("The bell", "Wake up<BEL>!", &[]),
    example("German in brackets", "Sch|ne Gr}~e aus K|ln", &[]),
    example("A meter with even parity", "AF 3F 21 8D 0A", &[]),
    example("A stray control in a reading", "T=21.5<CR><LF>\nT=2<SUB>.6<CR><LF>\nT=21.6<CR><LF>", &[]),
    example("A frame with a wrong check", "<STX>1.8.0(001284.5*kWh)<CR><LF>!<CR><LF><ETX>{", &[]),
    example(
        "An analyser sends a frame again",
        "10:00:01.120 RX <ENQ>\n10:00:01.131 TX <ACK>\n10:00:01.204 RX <STX>1H|\\^&|||LAB1<CR><ETX>59<CR><LF>\n10:00:01.215 TX <ACK>\n\
         10:00:01.290 RX <STX>2O|1|S0042<CR><ETX>D3<CR><LF>\n10:00:01.301 TX <ACK>\n\
         10:00:01.377 RX <STX>3R|1|^^^GLU|5.t|mmol/L<CR><ETX>7F<CR><LF>\n10:00:01.388 TX <NAK>\n\
         10:00:01.460 RX <STX>3R|1|^^^GLU|5.4|mmol/L<CR><ETX>7F<CR><LF>\n10:00:01.471 TX <ACK>\n\
         10:00:01.540 RX <STX>4L|1|N<CR><ETX>07<CR><LF>\n10:00:01.551 TX <ACK>\n10:00:01.600 RX <EOT>", &[],
    ),
    example(
        "A check that nobody documented",
        "@01,V,12.6*de9e<CR>\n@01,I,0.35*559a<CR>\n@02,RUN*2a0a<CR>\n@17,T,-4*633c<CR>", &[Setting::Records(true)],
    ),
    example("Records and fields", "Ada<US>1815<RS>Alan<US>1912<GS>Z3<US>1941", &[Setting::Symbols(true)]),
    example("Line drawing with SO and SI", "<ESC>)0<SO>lqqk<CR><LF>\nx<SI>Hi<SO>x<CR><LF>\nmqqj<SI>", &[]),
    example("Colour on a terminal", "<ESC>[1;32mok<ESC>[m 12 <ESC>[31mfailed<ESC>[m 1", &[Setting::Device(Device::Display)]),
    example("Teletype Model 33", "Capitals only,<CR><LF>\nten a second.<BEL>", &[Setting::Device(Device::Model33), Setting::Speed(Some(10))]).playing(),
];
