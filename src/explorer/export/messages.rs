//! The messages as CSV or JSON.

use super::{csv_file, spreadsheet_text};
use crate::{Error, Message, Named, explorer::Explorer};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum MessageFormat {
    Csv,
    Json,
}

const COLUMNS: [&str; 13] = [
    "number",
    "offset",
    "length",
    "time",
    "direction",
    "label",
    "text",
    "check",
    "expected",
    "found",
    "ok",
    "faults",
    "fields",
];

pub fn file(explorer: &Explorer, format: MessageFormat) -> Result<String, Error> {
    let (capture, settings) = (explorer.capture(), &explorer.settings);
    let listed = settings.framing.messages(capture.bytes(), capture.chunks(), &settings.coding)?;
    // Writing to memory cannot fail.
    Ok(match format {
        MessageFormat::Json => serde_json::to_string_pretty(&listed).unwrap_or_default() + "\n",
        MessageFormat::Csv => csv_file(&COLUMNS, (1..).zip(listed.messages).map(record)),
    })
}

fn record((number, message): (usize, Message)) -> Vec<String> {
    // A spreadsheet would make a number of 1E5, and drop the zero of 07.
    let as_text = |digits: String| format!("'{digits}");
    let check = message.check.map_or_else(Default::default, |check| {
        [check.name.into(), as_text(check.expected), as_text(check.found), check.ok.to_string()]
    });
    let fields: Vec<String> =
        message.fields.iter().map(|field| format!("{}: {}", field.name, field.value)).collect();
    let place = [number, message.offset, message.length].map(|number| number.to_string());
    let direction = message.direction.map(Named::label).unwrap_or_default();
    let texts =
        [&message.time.unwrap_or_default(), direction, message.label, &message.text].map(spreadsheet_text);
    [&place[..], &texts, &check, &[message.faults.join(" "), spreadsheet_text(&fields.join("\n"))]].concat()
}
