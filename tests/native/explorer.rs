//! The explorer's state, without a browser.

use crate::support::*;
use septet::{
    Format, Named,
    explorer::{
        Action, Explorer, Key, examples,
        settings::{Setting, SettingName},
    },
    limits,
};

fn typed(explorer: &mut Explorer, shown: &str, tail: usize) {
    act(explorer, Action::Edit { shown: shown.into(), tail, pasted: None });
}

fn chosen(explorer: &Explorer) -> Vec<usize> {
    explorer.strip(0..100).iter().filter(|byte| byte.is_chosen).map(|byte| byte.offset).collect()
}

fn lights(explorer: &Explorer, class: &str) -> Vec<usize> {
    let line = explorer.sheet(0..1, explorer.step().as_ref()).remove(0);
    line.lights.iter().filter(|run| run.class.contains(class)).map(|run| run.column).collect()
}

#[test]
fn one_selection_ties_byte_cell_and_mark() {
    let mut explorer = explorer(&[("input", "ae<BS>'a")]);
    act(&mut explorer, Action::SelectByte { offset: 3, extends: false });
    assert_eq!((explorer.settings.select, lights(&explorer, "chosen")), (at("2/7"), vec![1]));
    assert_eq!(
        explorer.sentence(explorer.step().as_ref()),
        "Offset 3: “'” is struck over “e” at line 1, column 2, which makes é."
    );

    act(&mut explorer, Action::SelectMark { row: 0, column: 1 });
    assert_eq!(chosen(&explorer), [1, 3]);

    act(&mut explorer, Action::SelectCell(at("6/1")));
    let occurrences: Vec<usize> =
        explorer.strip(0..9).iter().filter(|byte| byte.is_occurrence).map(|byte| byte.offset).collect();
    assert_eq!((occurrences, chosen(&explorer)), (vec![0, 4], vec![]));
    assert_eq!(explorer.sheet(0..1, None)[0].occurrences, [0..1, 2..3]);
}

#[test]
fn the_table_follows_the_set_in_force() {
    let mut explorer = explorer(&[("input", "{<ESC>(K{<ESC>(0q")]);
    for (offset, name) in [(0, "ascii-1986"), (4, "de"), (8, "dec-graphics")] {
        act(&mut explorer, Action::SelectByte { offset, extends: false });
        assert_eq!(explorer.code_in_force(explorer.step().as_ref()), code(name));
    }
}

#[test]
fn keys_move_in_the_grid_and_stop_at_its_edge() {
    let mut explorer = explorer(&[("select", "K")]);
    for (name, position) in [
        ("ArrowRight", "5/11"),
        ("ArrowDown", "5/12"),
        ("End", "7/12"),
        ("ArrowRight", "7/12"),
        ("PageDown", "7/15"),
        ("ArrowDown", "7/15"),
        ("Home", "0/15"),
        ("%", "2/5"),
    ] {
        let action = explorer.table_key(Key { name, ..Key::default() }).unwrap();
        act(&mut explorer, action);
        assert_eq!(explorer.settings.select, at(position), "{name}");
    }
    assert_eq!(explorer.table_key(Key { name: "Tab", ..Key::default() }), None);
}

#[test]
fn lenses_light_the_cells_that_the_clauses_name() {
    let lit = |lens| {
        let explorer = explorer(&[("lens", lens)]);
        explorer
            .cells(code("ascii-1986"))
            .iter()
            .filter(|cell| cell.is_lit == Some(true))
            .map(|cell| cell.character.label())
            .collect::<Vec<_>>()
    };
    assert_eq!(
        [lit("case").len(), lit("subset").len(), lit("invariant").len(), lit("national").len()],
        [52, 64, 82, 12]
    );
    assert_eq!(lit("digits").concat(), "*+,-./0123456789");
    assert_eq!(lit("separators"), ["FS", "GS", "RS", "US", "SP"]);
    // JOHNS, A sorts before JOHNSON (X3.4-1986 A6.2).
    assert_eq!(lit("collating"), [",", "O"]);
    for (lens, select, partner) in
        [("ctrl", "ESC", "["), ("case", "q", "Q"), ("keys", ",", "<"), ("ack-nak", "NAK", "ACK")]
    {
        let cells = explorer(&[("lens", lens), ("select", select)]).cells(code("ascii-1986"));
        assert_eq!(cells.iter().find(|cell| cell.is_partner).unwrap().character.label(), partner);
    }
}

#[test]
fn changing_notation_never_changes_the_bytes() {
    let mut explorer = explorer(&[("input", "41 0D 0D 0A")]);
    for &format in [Format::Text, Format::Hex].iter().chain(Format::ALL) {
        act(&mut explorer, Action::ShowAs(format));
        assert_eq!((explorer.capture.bytes(), explorer.input.format), (b"A\r\r\n".as_slice(), Some(format)));
    }
    // The box shows "A\n\n", and typing in it must not make that the truth.
    typed(&mut explorer, "AB\n\n", 2);
    assert_eq!(explorer.capture.bytes(), b"AB\r\r\n");
}

#[test]
fn a_paste_keeps_its_own_line_ends() {
    let mut explorer = explorer(&[("input", "x\ny")]);
    act(&mut explorer, Action::Edit { shown: "x\n\na\nby".into(), tail: 1, pasted: Some("\r\na\rb".into()) });
    assert_eq!(explorer.capture.bytes(), b"x\n\r\na\rby");
    typed(&mut explorer, "x\na\nby", 4);
    assert_eq!(explorer.capture.bytes(), b"x\na\rby");
}

#[test]
fn an_error_keeps_the_last_good_bytes() {
    let mut explorer = explorer(&[("format", "hex"), ("input", "41 42")]);
    typed(&mut explorer, "41 42 4G", 0);
    assert_eq!(
        (explorer.capture.bytes(), explorer.error_in_box()),
        (b"AB".as_slice(), Some(("41 42 ".into(), "4G".into())))
    );
}

#[test]
fn a_control_is_inserted_at_the_caret() {
    let mut explorer = explorer(&[("input", "ab"), ("select", "GS")]);
    act(&mut explorer, Action::MoveCaret { tail: 1 });
    act(&mut explorer, Action::Insert);
    act(&mut explorer, Action::SelectCell(at("0/13")));
    act(&mut explorer, Action::Insert);
    assert_eq!(explorer.input_text(), "a<GS><CR>b");
}

#[test]
fn a_long_stream_is_edited_through_a_window() {
    let mut bytes = b"0123456789abcde\n".repeat(20_000);
    let mut explorer = loaded(&bytes);
    act(&mut explorer, Action::SelectByte { offset: 200_000, extends: false });
    let (window, text) = (explorer.input.window.clone().unwrap(), explorer.input_text());
    assert!(window.contains(&200_000) && text.as_bytes() == &bytes[window.clone()]);
    typed(&mut explorer, &format!("\x02{text}"), text.len());
    bytes.insert(window.start, 2);
    assert_eq!(explorer.capture.bytes(), bytes);
    assert_eq!(explorer.capture.report().findings, findings(&bytes));
}

#[test]
fn a_notation_applies_to_all_of_a_long_stream_or_to_none() {
    let text = b"41 42\n".repeat(5000);
    let mut explorer = loaded(&text);
    act(&mut explorer, Action::Set(Setting::Format(Some(Format::Binary))));
    assert_eq!((explorer.capture.bytes(), explorer.complaints.len()), (text.as_slice(), 1));
    act(&mut explorer, Action::Set(Setting::Format(Some(Format::Hex))));
    assert_eq!(explorer.capture.bytes(), b"AB".repeat(5000));
}

#[test]
fn past_a_limit_what_was_loaded_stays() {
    let mut explorer = loaded(b"kept");
    for action in [
        Action::BeginFile { name: "big".into(), size: limits::STREAM + 1 },
        Action::Feed(vec![0; limits::STREAM]),
        Action::Load(vec![0; limits::STREAM + 1]),
    ] {
        act(&mut explorer, action);
        assert_eq!(explorer.capture.bytes(), b"kept");
        assert!(explorer.complaints[0].1.contains("64 MiB"));
    }
    let line =
        loaded(&(b'!'..=b'~').flat_map(|byte| [byte, 8]).collect::<Vec<u8>>()).sheet(0..1, None).remove(0);
    assert_eq!((line.layers.len(), line.is_capped, line.reading), (limits::STRIKES, true, Some("~".into())));
    let found = finding(&b"a\x18".repeat(5000), "stray-control").unwrap();
    assert_eq!((found.count, found.places.len()), (5000, limits::PLACES));
}

#[test]
fn a_cancelled_file_says_how_much_was_read() {
    let mut explorer = explorer(&[]);
    for action in
        [Action::BeginFile { name: "log".into(), size: 10 }, Action::Feed(b"abc".to_vec()), Action::Cancel]
    {
        act(&mut explorer, action);
    }
    assert_eq!(explorer.complaints[0].1, "Only the first 3 of the 10 bytes of log were read.");
}

#[test]
fn playback_runs_to_the_end_and_stops() {
    let mut explorer = explorer(&[("input", "a<ESC>[1mb<BEL>"), ("device", "display")]);
    act(&mut explorer, Action::PlayOrPause);
    let mut played = vec![explorer.played()];
    while explorer.is_playing {
        act(&mut explorer, Action::Tick);
        played.push(explorer.played());
    }
    assert_eq!((played, explorer.capture.carriage(7).bells), (vec![1, 5, 6, 7], 1));
    assert_eq!(
        explorer.sheet(0..1, None)[0].layers[0][1]
            .rendition
            .aspects
            .iter()
            .map(<&str>::from)
            .collect::<Vec<_>>(),
        ["bold"]
    );
}

#[test]
fn every_example_opens_cleanly() {
    let mut explorer = explorer(&[("code", "de"), ("parity", "odd")]);
    for (index, example) in examples::ALL.iter().enumerate() {
        act(&mut explorer, Action::Example(index));
        assert!(explorer.complaints.is_empty() && explorer.input.error.is_none(), "{}", example.title);
        assert!(!explorer.capture.bytes().contains(&b'<'), "{} is read in its notation", example.title);
        assert!(!explorer.sheet(0..1, None)[0].layers.is_empty());
        let has_problem =
            explorer.findings().iter().any(|finding| finding.1.severity == septet::Severity::Problem);
        assert_eq!(
            has_problem,
            ["stray", "wrong", "staircase"].iter().any(|word| example.title.contains(word)),
            "{}",
            example.title
        );
    }
}

#[test]
fn replacing_all_the_text_starts_afresh() {
    let mut explorer = loaded(&b"A long file.\n".repeat(5000));
    typed(&mut explorer, "02 41", 0);
    assert_eq!(explorer.capture.bytes(), [2, 0x41]);
    act(&mut explorer, Action::Undo);
    assert_eq!(explorer.capture.bytes().len(), 65_000);

    act(&mut explorer, Action::Example(0));
    assert_eq!(explorer.settings.setup.newline.name(), "lf");
    typed(&mut explorer, "mine", 0);
    assert_eq!(explorer.settings.setup.newline.name(), "auto");
}

#[test]
fn a_bad_setting_is_named_and_the_rest_apply() {
    let mut explorer = explorer(&[("device", "plotter"), ("code", "de")]);
    assert_eq!(explorer.complaints[0].1, "device cannot be “plotter”. It takes printer, display, model33.");
    assert_eq!(explorer.settings.coding.code, code("de"));
    act(&mut explorer, Action::SetText(SettingName::Device, None));
    assert!(explorer.complaints.is_empty());
}

#[test]
fn a_character_on_the_line_and_on_tape() {
    use septet::explorer::view::signal::{frame, tape_row};
    let levels = |byte| frame(byte, 1).iter().map(|unit| if unit.1 { '1' } else { '0' }).collect::<String>();
    assert_eq!([levels(0x4B), levels(0xC3)], ["0110100101", "0110000111"]);
    let holes = |byte| {
        tape_row(byte)
            .iter()
            .map(|hole| hole.map_or(':', |hole| if hole { 'o' } else { '-' }))
            .collect::<String>()
    };
    assert_eq!([holes(0x4B), holes(0xC3)], ["oo-:o--o-", "oo-:---oo"]);
}
