use crate::{explorer::view::signal, web::hooks::use_selector, words::grouped};
use yew::prelude::*;

/// The rows that show, and the distance between two rows or tracks.
const ROWS: usize = 100;
const PITCH: usize = 10;

/// The stretch of the stream that is at the reader, on a device that has one.
#[component]
pub fn PunchedTape() -> Html {
    let tape = use_selector(|explorer| signal::tape(explorer, ROWS));
    html! {
        if let Some(tape) = &*tape {
            <figure class="tape">
                <svg viewBox="0 0 1000 100" aria-hidden="true">
                    if let Some(row) = tape.chosen {
                        <path class="chosen" d={format!("M{} 0h{PITCH}v100h-{PITCH}Z", row * PITCH)} />
                    }
                    {tape_holes(&tape.bytes, |row, track| (PITCH / 2 + PITCH * row, 90 - PITCH * track))}
                </svg>
                <figcaption class="detail">
                    {format!("Punched tape from offset {}. b1 is the lowest track.", grouped(tape.start))}
                </figcaption>
            </figure>
        }
    }
}

/// Holes are dots made by round line caps. `place` gives the point of a row and track.
pub fn tape_holes(bytes: &[u8], place: fn(usize, usize) -> (usize, usize)) -> Html {
    let dots = |wanted: Option<bool>| {
        let holes = bytes.iter().enumerate().flat_map(|(row, &byte)| {
            signal::tape_row(byte)
                .into_iter()
                .enumerate()
                .filter(move |&(_, hole)| hole == wanted)
                .map(move |(track, _)| place(row, track))
        });
        holes.map(|(x, y)| format!("M{x} {y}h0")).collect::<String>()
    };
    html! { <><path class="holes" d={dots(Some(true))} /><path class="holes feed" d={dots(None)} /></> }
}
