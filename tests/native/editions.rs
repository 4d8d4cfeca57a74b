//! Every position of every edition, against the tables as the standards print them.

use crate::support::*;
use septet::{Class, Code, Edition, Named, Position};

/// X3.4-1986 table 8, a column to a line.
const TABLE_1986: &str = r##"
NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI
DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US
SP ! " # $ % & ' ( ) * + , - . /
0 1 2 3 4 5 6 7 8 9 : ; < = > ?
@ A B C D E F G H I J K L M N O
P Q R S T U V W X Y Z [ \ ] ^ _
` a b c d e f g h i j k l m n o
p q r s t u v w x y z { | } ~ DEL"##;

/// X3.4-1963 clause 2. `--` is unassigned.
const TABLE_1963: &str = r##"
NULL SOM EOA EOM EOT WRU RU BELL FE0 HT/SK LF VTAB FF CR SO SI
DC0 DC1 DC2 DC3 DC4 ERR SYNC LEM S0 S1 S2 S3 S4 S5 S6 S7
SP ! " # $ % & ' ( ) * + , - . /
0 1 2 3 4 5 6 7 8 9 : ; < = > ?
@ A B C D E F G H I J K L M N O
P Q R S T U V W X Y Z [ \ ] ↑ ←
-- -- -- -- -- -- -- -- -- -- -- -- -- -- -- --
-- -- -- -- -- -- -- -- -- -- -- -- ACK -- ESC DEL"##;

fn assert_table(name: &str, base: &str, changes: &str) {
    let mut expected: Vec<&str> = base.split_whitespace().collect();
    for (position, label) in changes.split_whitespace().map(|change| change.split_once('=').unwrap()) {
        expected[usize::from(at(position).value())] = label;
    }
    let label = |position| Some(code(name).character(position).label()).filter(|label| !label.is_empty());
    let found: Vec<String> = Position::all().map(|position| label(position).unwrap_or("--".into())).collect();
    assert_eq!(found, expected, "{name}");
}

#[test]
fn all_128_positions_of_each_edition() {
    const ISO: &str = "1/12=IS4 1/13=IS3 1/14=IS2 1/15=IS1";
    assert_table("ascii-1963", TABLE_1963, "");
    assert_table("ascii-1965", TABLE_1986, "1/10=SS 4/0=` 5/12=~ 6/0=@ 7/12=¬ 7/14=|");
    for name in ["ascii-1967", "ascii-1968", "ascii-1977", "ascii-1986"] {
        assert_table(name, TABLE_1986, "");
    }
    assert_table("irv-1983", TABLE_1986, &format!("{ISO} 2/4=¤ 7/14=‾"));
    assert_table("irv-1991", TABLE_1986, ISO);
    let open = "2/3=-- 2/4=-- 4/0=-- 5/11=-- 5/12=-- 5/13=-- 5/14=-- 6/0=-- 7/11=-- 7/12=-- 7/13=-- 7/14=--";
    assert_table("basic", TABLE_1986, &format!("{ISO} {open}"));
}

#[test]
fn every_position_of_every_code_has_a_name_a_meaning_and_a_clause() {
    for code in Code::all() {
        for character in Position::all().map(|position| code.character(position)) {
            let place = format!("{} {}", code.id(), character.position);
            assert!(!character.name().is_empty() && !character.name().starts_with("U+"), "{place}");
            assert!(character.meaning().ends_with(['.', '”']), "{place}");
            let clause = character.clause();
            let (standard, number) = clause.rsplit_once(' ').unwrap();
            assert_eq!(standard, standard_cited(code), "{place}");
            assert!(number.split('.').all(|part| part.parse::<u8>().is_ok_and(|part| part > 0)), "{place}");
        }
    }
}

#[test]
fn classes_follow_tables_1_to_6() {
    let members = |class| {
        let characters = Position::all().map(|position| Code::default().character(position));
        characters
            .filter(|character| character.class == class)
            .map(|character| character.label())
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(members(Class::Transmission), "SOH STX ETX EOT ENQ ACK DLE NAK SYN ETB");
    assert_eq!(members(Class::FormatEffector), "BS HT LF VT FF CR");
    assert_eq!(members(Class::CodeExtension), "SO SI ESC");
    assert_eq!(members(Class::DeviceControl), "DC1 DC2 DC3 DC4");
    assert_eq!(members(Class::Separator), "FS GS RS US");
    assert_eq!(members(Class::OtherControl), "NUL BEL CAN EM SUB DEL");
    assert_eq!(code("ascii-1968").character(at("0/1")).class_name(), "Communication control");
    assert_eq!(code("ascii-1963").character(at("1/11")).class, Class::Separator);
}

/// Both standards describe the controls in the alphabetical order of their acronyms.
#[test]
fn clauses_follow_the_order_of_the_acronyms() {
    for (name, prefix) in [("ascii-1986", "X3.4-1986 7"), ("irv-1983", "ISO 646 8")] {
        let controls = Position::all().filter(|position| position.value().is_ascii_control());
        let mut controls: Vec<_> = controls.map(|position| code(name).character(position)).collect();
        controls.sort_by_key(|character| character.acronym);
        for (index, character) in controls.iter().enumerate() {
            assert_eq!(character.clause(), format!("{prefix}.{}", index + 1));
        }
    }
}

#[test]
fn names_change_as_in_table_d1() {
    let rows = [
        ("1/10", "Substitute", "SUBSTITUTE CHARACTER"),
        ("2/2", "Quotation marks", "QUOTATION MARK"),
        ("2/8", "Opening parenthesis", "LEFT PARENTHESIS"),
        ("2/9", "Closing parenthesis", "RIGHT PARENTHESIS"),
        ("2/11", "Plus", "PLUS SIGN"),
        ("2/13", "Hyphen", "HYPHEN"),
        ("3/12", "Less than", "LESS-THAN SIGN"),
        ("3/13", "Equals", "EQUALS SIGN"),
        ("3/14", "Greater than", "GREATER-THAN SIGN"),
        ("4/1", "Uppercase latin letter A", "CAPITAL LETTER A"),
        ("5/11", "Opening bracket", "LEFT BRACKET"),
        ("5/13", "Closing bracket", "RIGHT BRACKET"),
        ("5/14", "Circumflex", "CIRCUMFLEX ACCENT"),
        ("6/0", "Opening single quotation mark", "LEFT SINGLE QUOTATION MARK"),
        ("6/1", "Lowercase latin letter a", "SMALL LETTER a"),
        ("7/11", "Opening brace", "LEFT BRACE"),
        ("7/13", "Closing brace", "RIGHT BRACE"),
    ];
    for (position, old, new) in rows {
        assert_eq!(code("ascii-1977").character(at(position)).name().to_lowercase(), old.to_lowercase());
        assert_eq!(code("ascii-1986").character(at(position)).name(), new);
    }
    assert_eq!(code("ascii-1968").character(at("7/14")).names(), ["Overline", "Tilde", "General Accent"]);
    assert_eq!(code("irv-1983").character(at("7/14")).names(), ["TILDE", "OVERLINE"]);
    assert_eq!(
        code("irv-1983").character(at("1/13")).names(),
        ["INFORMATION SEPARATOR THREE", "GROUP SEPARATOR"]
    );
}

#[test]
fn options_and_secondary_sources_are_stated() {
    let meaning = |name, position| code(name).character(at(position)).meaning();
    assert!(meaning("ascii-1968", "2/3").contains("£ may take this place"));
    assert!(
        meaning("ascii-1968", "2/1").contains("logical OR")
            && meaning("ascii-1968", "5/14").contains("logical NOT")
    );
    assert!(!meaning("ascii-1977", "2/1").contains("logical OR"));
    assert!(meaning("ascii-1986", "2/12").contains("cedilla"));
    let secondary =
        Edition::ALL.iter().filter(|&&edition| Code::Edition(edition).secondary_source().is_some());
    assert_eq!(
        secondary.map(|edition| edition.name()).collect::<Vec<_>>(),
        ["ascii-1965", "ascii-1967", "ascii-1977", "irv-1991"]
    );
}

#[test]
fn comparing_goes_by_character_and_not_by_name() {
    // X3.4-1986 B5.2.
    assert_eq!(code("ascii-1986").differences(code("irv-1983")), [at("2/4"), at("7/14")]);
    assert_eq!(code("ascii-1986").differences(code("ascii-1968")), []);
}

/// Python has the names of Unicode, which took most of its own from ISO 646 and X3.4.
#[test]
fn the_names_of_1986_are_unicodes_or_its_aliases() {
    const PROGRAM: &str = "import sys, unicodedata
def is_name_of(name, value):
    try: return unicodedata.lookup(name) == chr(value)
    except KeyError: return False
for value, line in enumerate(sys.stdin):
    names = line.strip().upper().split('|')
    if not any(is_name_of(start + name, value) for name in names for start in ['', 'LATIN ']):
        print(line.strip())";
    let names: Vec<String> =
        Position::all().map(|at| Code::default().character(at).names().join("|")).collect();
    // The rest are as X3.4-1986 prints them in clause 7 and table 7.
    let own =
        ["BELL", "SHIFT-OUT", "SHIFT-IN", "SUBSTITUTE CHARACTER", "EXCLAMATION POINT", "HYPHEN|MINUS SIGN"];
    assert_eq!(python(PROGRAM, names.join("\n").as_bytes()).lines().collect::<Vec<_>>(), own);
}

#[test]
fn each_edition_says_what_it_makes_of_new_line() {
    let meaning = |name| code(name).character(at("0/10")).meaning();
    assert!(meaning("ascii-1967").contains("came in 1968") && meaning("ascii-1968").contains("By agreement"));
    assert!(meaning("ascii-1986").contains("deprecated") && meaning("de").contains("deprecated"));
    assert!(meaning("irv-1983").contains("rules out") && meaning("irv").contains("rules out"));
    assert!(code("ascii-1986").character(at("0/8")).meaning().contains("deprecated"));
}

#[test]
fn the_basic_table_answers_to_its_iana_name() {
    assert_eq!([code("ISO_646.basic:1983"), code("ref")], [Code::Edition(Edition::Basic); 2]);
}

/// As docs/codes.md has it: an edition whose text was not at hand borrows the clauses of another.
fn standard_cited(code: Code) -> &'static str {
    match code.id().as_str() {
        "ascii-1963" => "X3.4-1963",
        "ascii-1965" | "ascii-1967" | "ascii-1968" => "X3.4-1968",
        "ascii-1977" | "ascii-1986" | "us" => "X3.4-1986",
        _ => "ISO 646",
    }
}
