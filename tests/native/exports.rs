//! Downloads, read back by Python's own parsers.

use crate::support::*;
use septet::explorer::{
    Action, Effect, Explorer,
    export::{Export, TableFormat},
};

fn file(explorer: &mut Explorer, what: Export) -> Vec<u8> {
    match act(explorer, Action::Download(what)) {
        Some(Effect::Download { bytes, .. }) => bytes,
        other => panic!("{other:?} {:?}", explorer.complaints),
    }
}

/// Prints a Python expression of `data`.
fn python(expression: &str, data: &[u8]) -> String {
    let start =
        "import csv, json, sys, xml.etree.ElementTree; data = sys.stdin.buffer.read().decode('utf-8-sig')";
    crate::support::python(&format!("{start}; print({expression})"), data).trim_end().into()
}

#[test]
fn csv_cells_stay_text() {
    let csv = file(&mut explorer(&[]), Export::Table(TableFormat::Csv));
    assert_eq!(
        python("len(list(csv.reader(data.splitlines()))),set(map(len,csv.reader(data.splitlines())))", &csv),
        "129 {9}"
    );
    let cell = |value: u8| python(&format!("list(csv.reader(data.splitlines()))[{}][6]", value + 1), &csv);
    assert_eq!(
        [b'=', b'+', b'-', b'@', b'"', b',', b'K'].map(cell),
        ["'=", "'+", "'-", "'@", "\"", ",", "K"]
    );
}

#[test]
fn json_holds_the_code() {
    let json = file(&mut explorer(&[("code", "gb")]), Export::Table(TableFormat::Json));
    let symbols =
        python("''.join(map(lambda*c:c[0]['symbol'],json.loads(data)['characters'][33:127]))", &json);
    assert_eq!(symbols, tool("iconv -f BS_4730 -t UTF-8", &(33..127).collect::<Vec<u8>>()));
}

#[test]
fn svg_is_well_formed_and_text_stays_text() {
    let texts = "'|'.join(map(lambda*t:t[0].text,xml.etree.ElementTree.fromstring(data).findall('{*}text')))";
    assert!(
        python(texts, &file(&mut explorer(&[]), Export::Table(TableFormat::Svg))).contains("|9|:|;|<|=|>|")
    );
    let page = file(&mut loaded("<script>&\r_\n\u{FFFF}".as_bytes()), Export::PageSvg);
    assert_eq!(python(texts, &page), "_script>&|<|\u{FFFD}");
}

#[test]
fn bytes_text_and_converted_text() {
    let mut explorer = explorer(&[("code", "de"), ("input", "Gr|~e<BS>e<CR><LF>"), ("convert", "Öl")]);
    assert_eq!(file(&mut explorer, Export::Bytes), b"Gr|~e\x08e\r\n");
    assert_eq!(file(&mut explorer, Export::CleanText), "Größe\n".as_bytes());
    assert_eq!(file(&mut explorer, Export::Converted), b"\\l");
}
