//! The national versions against glibc's iconv, and the rules of ISO 646 clause 6.

use crate::support::*;
use septet::{Code, Design, Position, VERSIONS};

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
fn every_name_and_designation_leads_to_its_own_version() {
    for version in VERSIONS {
        let own = Code::Version(version);
        assert_eq!(code(&own.id()), own);
        for name in version.names() {
            assert_eq!((code(&name.to_uppercase()), code(&name.to_lowercase())), (own, own), "{name}");
        }
        if let Some(designation) = version.designation() {
            let graphics = b"#$@[\\]^`{|}~";
            let designated = render(&[b"\x1b(", designation.as_bytes(), graphics].concat(), "");
            assert_eq!(designated, render(graphics, &format!("code={}", own.id())));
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
