//! Frames, their checks, and separators.

use crate::support::*;
use septet::{Coding, diagnose, explain, explorer::Action};

fn outline(bytes: &[u8]) -> Vec<(&'static str, usize, Option<bool>)> {
    let frames = diagnose(bytes, &Coding::default()).frames;
    frames.iter().map(|frame| (frame.label, frame.length, frame.check().map(|check| check.0))).collect()
}

#[test]
fn the_block_check_is_data_even_when_it_equals_a_control() {
    assert_eq!(outline(b"\x02HI\x03\x02"), [("STX text ETX", 5, Some(true))]);
    assert_eq!(outline(b"\x02HI\x17\x16"), [("STX text ETB", 5, Some(true))]);
    assert_eq!(outline(b"\x01A1\x02HI\x03\x70"), [("SOH heading STX text ETX", 8, Some(true))]);
    assert_eq!(outline(b"\x01B0\x03q"), [("SOH heading ETX", 5, Some(true))]);
    assert_eq!(outline(&[0x81, 0x41, 0xB1, 0x82, 0x48, 0xC9, 0x03, 0xF0])[0].2, Some(true));
    assert_eq!(explain(b"\x02HI\x03\x02", &Coding::default()).unwrap()[3].kind, "check");
    assert!(finding(b"\x02HI\x03\x02", "stray-control").is_none());
    // H xor G xor ETX is 0x0C, which must not turn the page.
    assert_eq!(render(b"\x02HG\x03\x0c!", ""), "HG!");
}

#[test]
fn a_wrong_check_shows_expected_beside_found() {
    assert!(finding(&named("<STX>1.8.0(001234.5*kWh)<CR><LF>!<CR><LF><ETX>{"), "check-ok").is_some());
    let failed = finding(&named("<STX>1.8.0(001234.5*kWh)<CR><LF>!<CR><LF><ETX>|"), "check-failed").unwrap();
    assert!(failed.offset == 26 && failed.message.contains("expected 7B, found 7C"), "{}", failed.message);
}

#[test]
fn frames_without_a_check_do_not_fail_one() {
    for text in [
        "<STX>12.5 kg<ETX><CR><LF><STX>12.6 kg<ETX><CR><LF>",
        "<STX>one<ETX><STX>two<ETX>",
        "<STX>one<ETX>then text",
    ] {
        assert!(outline(&named(text)).iter().all(|frame| frame.2.is_none()), "{text}");
    }
}

#[test]
fn astm_sums() {
    let session = "<ENQ><ACK><STX>1H|\\^&<CR><ETX>E5<CR><LF><ACK><STX>2R|1|^^^GLU|5.4|mmol/L<CR><ETX>7E<LF><STX>3L|1|N<CR><ETX>06<CR><LF><EOT>";
    assert_eq!(finding(&named(session), "check-ok").unwrap().count, 3);
    assert_eq!(outline(&named(session)).len(), 7);
    let failed = finding(&named(&session.replace("5.4", "5.5")), "check-failed").unwrap();
    assert!(failed.message.contains("ASTM sum") && failed.message.contains("expected 7F, found 7E"));
}

#[test]
fn fix_checksums() {
    let message =
        "8=FIX.4.4<SOH>9=41<SOH>35=0<SOH>49=A<SOH>56=B<SOH>34=1<SOH>52=20240101-00:00:00<SOH>10=112<SOH>";
    assert_eq!(
        outline(&named(&format!("{message}<LF>12:00 in {message}"))),
        [("FIX message", 63, Some(true)); 2]
    );
    assert!(
        finding(&named(&message.replace("112", "113")), "check-failed")
            .unwrap()
            .message
            .contains("expected 112, found 113")
    );

    let mut explorer = loaded(&named("8=FIX.4.4<SOH>9=5<SOH>35=0<SOH>"));
    assert!(explorer.findings()[0].1.message.contains("sum modulo 256 is 163"));
    act(&mut explorer, Action::SelectBytes(0..19));
    assert!(explorer.sentence(explorer.step().as_ref()).ends_with("sum modulo 256 0xA3 (163)."));
}

#[test]
fn mllp_and_transparent_text() {
    let hl7 = named("<VT>MSH|^~\\&|A<CR><FS><CR>");
    assert_eq!(outline(&hl7), [("MLLP message", 14, None)]);
    assert!(finding(&hl7, "separators").is_none());
    assert_eq!(
        outline(b"\x10\x02A\x10\x10\x03\nB\x10\x03\x100"),
        [("Transparent text", 10, None), ("ACK: accepted", 2, None)]
    );
    assert_eq!(render(b"\x10\x02A\nB\x10\x03", ""), "AB");
    assert_eq!(render(b"\x10\x02A\nB", ""), "A\nB");
}

#[test]
fn separators_make_a_tree_by_rank() {
    let tree = |text| {
        let explorer = loaded(&named(text));
        let line = |node: &_| line(&explorer, node);
        fn line(
            explorer: &septet::explorer::Explorer,
            node: &septet::explorer::view::findings::Node,
        ) -> String {
            let text = if node.is_leaf { explorer.excerpt(node.bytes.clone()) } else { String::new() };
            format!("{}{}={text}", ">".repeat(node.depth), node.label)
        }
        explorer.separator_tree().iter().map(line).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(tree("10AB<GS>2112"), "group 1=10AB group 2=2112");
    assert_eq!(
        tree("a<US>b<RS><RS>c<FS>d<FS>"),
        "file 1= >record 1= >>unit 1=a >>unit 2=b >record 2= >record 3=c file 2=d"
    );
    let found = finding(&named("10AB<GS>2112"), "separators").unwrap();
    assert!(found.offset == 4 && found.message.starts_with("2 fields"));
}
