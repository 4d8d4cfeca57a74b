//! A part of a view that is built and compared with the page only when what it shows has changed.

use super::{
    panels::{paper, strip, table},
    ui::{self, Choice},
};
use crate::code::Code;
use crate::explorer::view::{sheet::SheetLine, strip::Byte, table::Cell};
use yew::prelude::*;

/// One component serves all kinds, since each component adds to the download.
#[derive(PartialEq)]
pub enum Part {
    /// The options of a drop-down list: the value and label of the first, and the rest.
    Options(String, String, Vec<Choice>),
    /// The headings of a table with this many rows.
    TableHead(usize),
    Legend(Code),
    /// The number of a row of the table, the bits that this number takes, and its cells.
    TableRow(usize, usize, Vec<Cell>),
    /// A row of the strip, and how many bytes a full one has.
    StripRow(Vec<Byte>, usize),
    Line(SheetLine),
}

#[derive(PartialEq, Properties)]
struct Props {
    part: Part,
}

struct Memo;

impl Component for Memo {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self
    }

    fn view(&self, context: &Context<Self>) -> Html {
        match &context.props().part {
            Part::Options(value, label, rest) => ui::options((value, label), rest),
            Part::TableHead(rows) => table::head(*rows),
            Part::Legend(code) => table::legend(*code),
            Part::TableRow(number, bits, cells) => table::row(*number, *bits, cells),
            Part::StripRow(bytes, per_row) => strip::row(bytes, *per_row),
            Part::Line(line) => paper::line(line),
        }
    }
}

/// With its key, a row keeps its nodes while it scrolls, and so keeps any selected text.
pub fn memo(key: usize, part: Part) -> Html {
    html! { <Memo key={format!("{key}")} {part} /> }
}
