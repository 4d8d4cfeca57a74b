//! Finding a character from whatever a person has.

use crate::support::*;
use septet::{
    Code, Position,
    explorer::{
        Select,
        view::{card, picker::answers},
    },
    lookup,
};

fn values(query: &str) -> Vec<u8> {
    lookup(query, Code::default()).iter().map(|found| found.position.value()).collect()
}

#[test]
fn each_kind_of_query() {
    #[rustfmt::skip]
    let queries: &[(u8, &[&str])] = &[
        (0x4B, &["K", "4/11", "75", "0x4B", "0X4b", "0o113", "1001011", "01001011", "U+004B", "4Bh", "&#75;", "&#x4B;", "'K'", " 75 "]),
        (0x1B, &["ESC", "esc", "escape", "^[", "Ctrl-[", "ctrl+[", "\\033", "\\x1b", "\\e", "\\u001b", "␛", "<ESC>", "033"]),
        (0x0A, &["\\n", "%0A", "newline", "line feed", "NL", "\n"]),
        (0x1D, &["0x1D", "^]", "IS3", "S5", "group separator", "information separator three"]),
        (0x03, &["Ctrl-C", "^c", "EOM", "end of message"]),
        (0x11, &["XON"]), (0x13, &["xoff"]), (0x05, &["WRU", "who are you"]), (0x09, &["tab", "SK"]), (0x20, &[" ", "space", "SP"]),
        (b'#', &["hash", "#"]), (b'|', &["pipe", "vertical line"]), (b'`', &["backtick", "grave accent"]), (b'&', &["&amp;"]),
        (b'~', &["tilde", "til"]), (b'/', &["slant", "solidus", "slash"]), (0x7F, &["^?", "rubout", "DEL", "127"]), (b'a', &["a"]),
    ];
    for (value, queries) in queries {
        for query in *queries {
            assert_eq!(values(query).first(), Some(value), "{query:?}");
        }
    }
}

#[test]
fn an_ambiguous_query_lists_every_reading() {
    assert_eq!(values("10"), [10, 16, 8, 2]);
    assert_eq!(values("7"), [b'7', 7]);
    assert_eq!(values("ESC"), [0x1B, 0x7E]);
    assert_eq!(lookup("ESC", code("ascii-1963"))[0].position, at("7/14"));
    let details: Vec<String> =
        answers("FF", Code::default()).remove(0).characters.into_iter().map(|found| found.detail).collect();
    assert_eq!(
        details,
        ["12 · 0x0C · 0/12 · acronym", "127 · 0x7F · 7/15 · too large; without its eighth bit"]
    );
}

#[test]
fn several_values_or_a_word_are_listed_one_by_one() {
    let headings = |query| {
        answers(query, Code::default()).into_iter().filter_map(|answer| answer.heading).collect::<Vec<_>>()
    };
    assert_eq!(headings("65 66 67"), ["As decimal: ABC", "As hexadecimal: efg", "As octal: 567"]);
    assert_eq!(headings("0D, 0A"), ["As hexadecimal: <CR><LF>"]);
    assert_eq!(headings("^[ 0x5B tilde"), ["One by one: <ESC>[~"]);
    assert_eq!(headings("Hello"), ["Letter by letter: Hello"]);
    assert_eq!(headings("\\r\\n"), ["As \\x02 escapes: <CR><LF>"]);
    assert_eq!(headings("\\x1b[31m"), ["As \\x02 escapes: <ESC>[31m"]);
    assert_eq!(headings("0d0a"), ["As hex: <CR><LF>"]);
    assert!(headings("0x1D").is_empty());
}

#[test]
fn a_national_letter_gives_the_versions_that_have_it() {
    let holders = |query| {
        lookup(query, Code::default())
            .iter()
            .map(|found| format!("{} {}", found.code.id(), found.position))
            .collect::<Vec<_>>()
    };
    assert_eq!(holders("ä"), ["de 7/11", "se 7/11", "se2 7/11", "NATS-SEFI 7/11"]);
    assert_eq!(holders("a\u{308}"), holders("ä"));
    assert_eq!(lookup("ä", code("de")).len(), 1);
}

#[test]
fn what_names_nothing_finds_nothing() {
    for query in
        ["", "128", "0x80", "8/0", "4/16", "zzzz", "^^^", "&nope;", "U+D800", "99999999999999999999", "😀"]
    {
        assert!(values(query).is_empty(), "{query:?}");
    }
}

#[test]
fn every_form_on_the_card_leads_back_to_its_position() {
    let mut explorer = explorer(&[]);
    for position in Position::all() {
        act(&mut explorer, Select::Cell(position));
        for (_, form) in card::forms(&explorer) {
            assert!(values(&form).contains(&position.value()), "{position} {form}");
        }
    }
}
