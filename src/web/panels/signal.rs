//! Drawings of bytes on a serial line and on punched tape.

use crate::{
    Named,
    explorer::view::signal,
    web::{dom::*, ui::Ui},
    words::{counted, grouped},
};
use yew::Html;

fn caption(x: usize, y: usize, text: &str) -> Html {
    with(leaf("text", "", text), &[("x", &format!("{x}")), ("y", &format!("{y}"))])
}

/// Holes are dots made by round line caps. `place` gives the point of a row and track.
fn holes(parts: &mut Vec<Html>, bytes: &[u8], place: &dyn Fn(usize, usize) -> (usize, usize)) {
    let (mut data, mut feed) = (String::new(), String::new());
    for (row, &byte) in bytes.iter().enumerate() {
        for (track, hole) in
            signal::tape_row(byte).iter().enumerate().filter(|(_, hole)| **hole != Some(false))
        {
            let (x, y) = place(row, track);
            *(if hole.is_some() { &mut data } else { &mut feed }) += &format!("M{x} {y}h0");
        }
    }
    parts.push(path("holes", &data));
    parts.push(path("holes feed", &feed));
}

/// The selected character as a start-stop frame and as one row of tape.
pub fn character(ui: &Ui) -> Html {
    const UNIT: usize = 26;
    let (parity, stop_bits) = (ui.explorer.signal_parity(), ui.explorer.stop_bits());
    let byte = parity.apply(ui.explorer.settings.select.value());
    let (mut wave, mut parts, mut levels) = (String::from("M0 6H8"), Vec::new(), String::new());
    for (index, &(label, level)) in signal::frame(byte, stop_bits).iter().enumerate() {
        let (middle, digit) = (8 + index * UNIT + UNIT / 2, if level { "1" } else { "0" });
        wave += if level { "V6h26" } else { "V30h26" };
        parts.push(caption(middle, 22, digit));
        parts.push(caption(middle, 44, label));
        levels += digit;
    }
    parts.push(path("wave", &wave));
    let mut tape = nodes![path("paper", "M0 0H96V12H0Z")];
    holes(&mut tape, &[byte], &|_, track| (8 + 10 * track, 6));
    div(
        "",
        nodes![
            leaf("h3", "", "On a serial line"),
            svg("frame", "0 0 302 50", parts),
            p(
                "quiet",
                &format!(
                    "{levels}: a start bit, b1 to b7, {}, {}.",
                    parity.label(),
                    counted(stop_bits, "stop bit")
                ),
            ),
            leaf("h3", "", "On punched tape"),
            svg("tape-row", "0 0 96 12", tape),
            p("quiet", "From the left: b1 b2 b3, the feed hole, b4 to b7, parity. A hole is 1."),
        ],
    )
}

/// The stretch of the stream that is at the reader.
pub fn tape(ui: &Ui) -> Html {
    const ROWS: usize = 100;
    let (start, bytes) = ui.explorer.tape(ROWS);
    let mut parts = nodes![path("paper", "M0 0H1000V100H0Z")];
    if let Some(row) = ui.explorer.focus().and_then(|focus| focus.checked_sub(start)) {
        parts.push(path("chosen", &format!("M{} 0h10v100h-10Z", row * 10)));
    }
    holes(&mut parts, bytes, &|row, track| (5 + 10 * row, 90 - 10 * track));
    let words = format!("Punched tape from offset {}. b1 is the lowest track.", grouped(start));
    div("tape", nodes![svg("", "0 0 1000 100", parts), p("source", &words)])
}
