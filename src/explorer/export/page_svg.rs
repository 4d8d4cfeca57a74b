//! The page as SVG, with every strike.

use super::{escaped, svg_document, symbol_svg};
use crate::{
    Error, ErrorKind,
    device::Aspect,
    explorer::{
        Explorer,
        view::{
            colour,
            sheet::{self, Run},
        },
    },
    limits,
    words::grouped,
};

/// The size of a character position, and the margin.
const WIDTH: usize = 9;
const HEIGHT: usize = 18;
const MARGIN: usize = 18;
/// The size of the output is checked after this many rows.
const ROWS_AT_ONCE: u32 = 64;

pub fn svg(explorer: &Explorer) -> Result<String, Error> {
    let (capture, end) = (explorer.capture(), explorer.played());
    let lines = capture.carriage(end).row as usize + 1;
    let too_long = || {
        let message = format!(
            "A page of more than {} lines cannot be saved as SVG. Save the clean text.",
            grouped(limits::SVG_LINES)
        );
        Err(Error::new(ErrorKind::Limit, message))
    };
    if lines > limits::SVG_LINES || !capture.is_indexed() {
        return too_long();
    }
    let (paper, ink) =
        if capture.setup().model.has_paper { ("#fff", "#111") } else { ("#14171c", "#dfe3e8") };
    let (mut body, width) = (String::new(), usize::from(capture.setup().columns) * WIDTH + 2 * MARGIN);
    for first in (0..lines as u32).step_by(ROWS_AT_ONCE as usize) {
        for line in sheet::lines(explorer, first..first + ROWS_AT_ONCE) {
            let y = MARGIN + line.row as usize * HEIGHT;
            if line.starts_page.is_some() {
                body += &format!("<path d=\"M0 {y}H{width}\" stroke=\"#999\" stroke-dasharray=\"4\"/>\n");
            }
            line.layers.iter().flatten().for_each(|run| draw(&mut body, run, y, paper));
        }
        if body.len() > limits::STREAM {
            return too_long();
        }
    }
    Ok(svg_document(width, lines * HEIGHT + 2 * MARGIN, paper, ink, &body))
}

fn draw(body: &mut String, run: &Run, y: usize, paper: &str) {
    let (x, width) = (MARGIN + run.column * WIDTH, run.text.chars().count() * WIDTH);
    if let Some(symbol) = run.symbol() {
        return *body += &symbol_svg(symbol, x, y + 5, WIDTH);
    }
    let mut fill = run.rendition.foreground.map_or("currentColor".into(), colour::css);
    let mut ground = run.rendition.background.map(colour::css);
    let mut attributes = String::new();
    let mut decorations = Vec::new();
    for aspect in run.rendition.aspects {
        match aspect {
            Aspect::Bold => attributes += " font-weight=\"bold\"",
            Aspect::Faint => attributes += " opacity=\".6\"",
            Aspect::Italic => attributes += " font-style=\"italic\"",
            Aspect::Inverse => ground = Some(std::mem::replace(&mut fill, ground.unwrap_or(paper.into()))),
            Aspect::Underline => decorations.push("underline"),
            Aspect::Crossed => decorations.push("line-through"),
            Aspect::DoubleUnderline => {
                decorations.push("underline");
                attributes += " style=\"text-decoration-style:double\"";
            }
        }
    }
    if !decorations.is_empty() {
        attributes += &format!(" text-decoration=\"{}\"", decorations.join(" "));
    }
    if let Some(ground) = ground {
        *body +=
            &format!("<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{HEIGHT}\" fill=\"{ground}\"/>");
    }
    if !run.text.trim_ascii().is_empty() {
        let text = escaped(&run.text);
        *body += &format!(
            "<text x=\"{x}\" y=\"{}\" textLength=\"{width}\" fill=\"{fill}\"{attributes}>{text}</text>\n",
            y + 14
        );
    }
}
