//! A row that is built and compared with the page only when what it shows has changed.

use super::panels::{paper, strip, table};
use crate::explorer::view::{sheet::SheetLine, strip::Byte, table::Cell};
use yew::prelude::*;

/// One component serves all three kinds of row, since each component adds to the download.
#[derive(PartialEq)]
pub enum Row {
    /// The number of a row of the table, the bits that this number takes, and its cells.
    Table(usize, usize, Vec<Cell>),
    /// A row of the strip, and how many bytes a full one has.
    Strip(Vec<Byte>, usize),
    Paper(SheetLine),
}

#[derive(PartialEq, Properties)]
struct Props {
    row: Row,
}

struct Memo;

impl Component for Memo {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self
    }

    fn view(&self, context: &Context<Self>) -> Html {
        match &context.props().row {
            Row::Table(number, bits, cells) => table::row(*number, *bits, cells),
            Row::Strip(bytes, per_row) => strip::row(bytes, *per_row),
            Row::Paper(line) => paper::line(line),
        }
    }
}

/// With its key, a row keeps its nodes while it scrolls, and so keeps any selected text.
pub fn memo(key: usize, row: Row) -> Html {
    html! { <Memo key={format!("{key}")} {row} /> }
}
