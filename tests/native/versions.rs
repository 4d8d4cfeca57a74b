//! The national versions against glibc's iconv, and the rules of ISO 646 clause 6.

use crate::support::*;
use septet::{Class, Code, Design, Position, VERSIONS};

/// The rows of the table of departures in docs/codes.md: version, position, our code point.
fn departures() -> Vec<(Code, Position, char)> {
    let page = include_str!("../../docs/codes.md");
    let section = page.split("## Departures from glibc").nth(1).unwrap().split("\n## ").next().unwrap();
    let rows = section
        .lines()
        .filter(|line| line.starts_with("| `"))
        .map(|line| line.split('|').map(str::trim).collect::<Vec<_>>());
    let symbol = |cell: &str| char::from_u32(u32::from_str_radix(&cell[2..6], 16).unwrap()).unwrap();
    rows.map(|cells| (code(cells[1].trim_matches('`')), at(cells[2]), symbol(cells[3]))).collect()
}

#[test]
fn every_position_agrees_with_iconv_except_as_documented() {
    let (departures, mut unconverted) = (departures(), Vec::new());
    let input: Vec<u8> = (0..128).flat_map(|byte| [byte, 0]).collect();
    for version in VERSIONS {
        let code = Code::Version(version);
        let converter =
            version.names().find(|name| try_tool(&format!("iconv -f {name} -t UTF-8"), b"A").is_some());
        let Some(name) = converter else {
            unconverted.push(code.id());
            continue;
        };
        // With -c, iconv drops what it cannot convert, which leaves an empty part.
        let output = tool(&format!("iconv -c -f {name} -t UTF-8"), &input[2..]);
        let theirs: Vec<Option<char>> =
            [Some('\0')].into_iter().chain(output.split('\0').map(|part| part.chars().next())).collect();
        for position in Position::all() {
            let (ours, theirs) = (code.unicode(position), theirs[usize::from(position.value())]);
            match departures.iter().find(|departure| (departure.0, departure.1) == (code, position)) {
                Some(departure) => assert!(ours == Some(departure.2) && ours != theirs, "{name} {position}"),
                None => assert_eq!(ours, theirs, "{name} {position}"),
            }
        }
    }
    assert_eq!(VERSIONS.len(), 33);
    assert_eq!(unconverted, ["irv", "T.61-7bit", "INVARIANT", "iso-ir-207", "BS_viewdata"]);
}

/// From ISO 646 table 9, RFC 1345 and ecma35lib.
#[test]
fn the_sets_that_iconv_lacks() {
    let open = |name| {
        Design::from_code(code(name)).open.map(|symbol| symbol.unwrap_or('.')).iter().collect::<String>()
    };
    assert_eq!(open("irv"), "#¤@[\\]^`{|}‾");
    assert_eq!(open("iso-ir-102"), "#¤@[.]...|..");
    assert_eq!(open("invariant"), "............");
    assert_eq!(open("iso-ir-207"), "£$ÓÉÍÚÁóéíúá");
    assert_eq!(open("iso-ir-47"), "£$@←½→↑`¼∥¾÷");
}

#[test]
fn every_name_leads_to_its_own_version() {
    for version in VERSIONS {
        let own = Code::Version(version);
        assert_eq!(code(&own.id()), own);
        for name in version.names() {
            assert_eq!((code(&name.to_uppercase()), code(&name.to_lowercase())), (own, own), "{name}");
        }
    }
    assert!("klingon".parse::<Code>().unwrap_err().to_string().contains("“klingon”"));
}

fn remarks(code: Code) -> String {
    code.verdict()
        .iter()
        .map(|remark| format!("{} {}", remark.position, remark.clause))
        .collect::<Vec<_>>()
        .join(", ")
}

#[test]
fn the_registered_sets_are_judged_by_clause_6() {
    let faults = [
        ("9-1", "2/2 4.3.1, 2/3 4.3.2"),
        ("27", "2/1 4.3.1, 2/3 4.3.2, 3/10 4.3.1, 3/15 4.3.1, 5/15 4.3.1"),
        ("47", "5/15 4.3.1"),
        ("49", "2/1 4.3.1, 2/2 4.3.1, 2/3 4.3.2, 2/6 4.3.1, 3/15 4.3.1, 5/15 4.3.1"),
        ("57", "2/4 4.3.2"),
        ("61", "2/3 4.3.2, 7/14 6.2.3"),
        ("170", "2/3 4.3.2, 2/4 4.3.2"),
        ("151", "7/13 6.2.3"),
    ];
    for version in VERSIONS {
        let expected =
            faults.iter().find(|fault| Some(fault.0) == version.registration()).map_or("", |fault| fault.1);
        assert_eq!(remarks(Code::Version(version)), expected, "{version:?}");
    }
    assert!(code("cuba").verdict().iter().all(|remark| !remark.breaks_rule));
    assert!(remarks(code("dec-graphics")).contains("7/13 6.1"));
}

#[test]
fn a_design_is_judged_and_used_like_any_version() {
    let mut design = Design::from_code(Code::default());
    (design.open[2], design.open[3], design.open[4], design.open[5], design.open[6]) =
        (Some('£'), Some('A'), Some('é'), Some('é'), None);
    design.returns.vt = true;
    let own = Code::Designed(design);
    assert_eq!(remarks(own), "4/0 6.1, 5/11 6.1, 5/13 4.3.3");
    assert_eq!(code(&own.id()), own);
    assert_eq!(render(b"caf\\^\x0bx", &format!("code={} vtabs=1", own.id())), "café\u{FFFD}\nx");
}

#[test]
fn a_graphic_must_be_spacing() {
    for point in ["301", "200D", "20DD", "AD"] {
        assert_eq!(
            remarks(code(&format!("own:23.24.{point}.5B.5C.5D.5E.60.7B.7C.7D.7E"))),
            "4/0 4.3",
            "{point}"
        );
    }
}

#[test]
fn a_letter_of_any_script_is_a_letter() {
    let design = code("own:23.24.5D0.627.4E00.D7.20AC.60.7B.7C.7D.7E");
    let classes =
        ["4/0", "5/11", "5/12", "5/13", "5/14"].map(|position| design.character(at(position)).class);
    assert_eq!(classes, [Class::Letter, Class::Letter, Class::Letter, Class::Special, Class::Special]);
}

/// Each ISO-IR number with its final bytes, from RFC 1345 and ecma35lib.
#[rustfmt::skip]
const REGISTER: [(&str, &str); 31] = [
    ("2", "@"), ("4", "A"), ("6", "B"), ("8-1", "C"), ("9-1", "E"), ("10", "G"), ("11", "H"), ("14", "J"),
    ("15", "Y"), ("16", "L"), ("17", "Z"), ("21", "K"), ("25", "R"), ("27", "U"), ("47", "V"), ("49", "W"),
    ("57", "T"), ("60", "`"), ("61", "a"), ("69", "f"), ("84", "g"), ("85", "h"), ("86", "i"), ("92", "n"),
    ("102", "u"), ("121", "w"), ("122", "x"), ("141", "z"), ("151", "!A"), ("170", "!B"), ("207", "!C"),
];

#[test]
fn every_designation_is_that_of_the_register() {
    for (number, finals) in REGISTER {
        let name = format!("iso-ir-{number}");
        let Code::Version(version) = code(&name) else { panic!("{name}") };
        assert_eq!((version.registration(), version.designation()), (Some(number), Some(finals)));
        let graphics: Vec<u8> = (b'!'..=b'~').collect();
        let designated = render(&[b"\x1b(", finals.as_bytes(), &graphics].concat(), "");
        assert_eq!(designated, render(&graphics, &format!("code={name}")));
    }
    assert_eq!(VERSIONS.iter().filter(|version| version.designation().is_some()).count(), REGISTER.len());
}
