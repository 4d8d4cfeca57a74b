//! Finding a check that nobody documented.

use crate::support::*;
use septet::{CheckRule, Coding, Framing, find_check, limits};

/// Each kind of traffic in traffic.py, with the rule that made it.
#[rustfmt::skip]
const KINDS: [(&str, &str); 7] = [
    ("sum", "The 8-bit sum of the bytes from STX through ETX, written as 2 hex digits."),
    ("xor in hex", "The XOR of the bytes after STX and before ETX, written as 2 hex digits."),
    ("after CR", "The negated 7-bit sum of the bytes from STX through CR, written as 1 raw byte."),
    ("negated", "The negated 16-bit sum of the bytes after “~” up to the check, written as 4 hex digits."),
    ("decimal", "The 8-bit sum of the bytes from the start to just before “;”, written as 3 decimal digits."),
    ("modbus crc", "The CRC-16/MODBUS of the bytes after “@” and before “*”, written as 4 lower-case hex digits, low byte first."),
    ("xmodem", "The CRC-16/XMODEM of the bytes from “(” up to the check, written as 2 raw bytes, high byte first."),
];

#[test]
fn each_rule_is_found_and_makes_the_checks_of_frames_that_it_has_not_seen() {
    for (kind, description) in KINDS {
        let frames = traffic(kind, 100);
        let best = find_check(&frames[..12]).unwrap().into_iter().next().expect(kind);
        assert_eq!((best.description.as_str(), best.fits, best.frames), (description, 12, 12));
        assert_eq!(best.rule.to_string().parse::<CheckRule>().unwrap(), best.rule);
        assert!(frames.iter().all(|frame| best.rule.apply(frame).unwrap() == *frame), "{kind}");
    }
}

#[test]
fn a_rule_checks_a_whole_stream_whatever_values_the_checks_take() {
    for (kind, _) in KINDS {
        let mut frames = traffic(kind, 600);
        let framing = Framing::default().with_check(find_check(&frames[..12]).unwrap().remove(0).rule);
        frames[300][3] ^= 1;
        let listed = framing.messages(&frames.concat(), &[], &Coding::default()).unwrap().messages;
        let verdicts: Vec<_> =
            listed.iter().map(|message| message.check.as_ref().map(|check| check.ok)).collect();
        assert_eq!(verdicts, (0..600).map(|index| Some(index != 300)).collect::<Vec<_>>(), "{kind}");
    }
}

#[test]
fn a_rule_signs_a_new_frame() {
    for (kind, unsigned) in
        [("sum", "\x02T1=7001\x03"), ("modbus crc", "@T1=7001"), ("negated", "~T1=7001\r")]
    {
        let frames = traffic(kind, 12);
        let framing = Framing::default().with_check(find_check(&frames).unwrap().remove(0).rule);
        assert_eq!(framing.sign(unsigned.as_bytes()).unwrap(), frames[0], "{kind}");
    }
}

#[test]
fn four_frames_are_enough() {
    let sets = [
        (
            "<STX>RD01<ETX><DC4> <STX>WR07=150<ETX><BS> <STX>OK28<ETX><CR> <STX>NO00<ETX><STX>",
            "XOR of the bytes after STX through ETX",
        ),
        ("~10014A00FE69<CR> ~10024B021FFDEE<CR> ~10034C0400C8FD86<CR> ~100F4DFEB1<CR>", "negated 16-bit sum"),
        (
            "#A10C7F00<CR> #A2FF1033<CR> #B30102E410<CR> #C49B51<CR>",
            "sum modulo 100 of the decoded hex pairs after “#”",
        ),
    ];
    for (frames, words) in sets {
        let fits = find_check(&frames.split(' ').map(named).collect::<Vec<_>>()).unwrap();
        assert!(fits.first().is_some_and(|best| best.description.contains(words)), "{words}: {fits:?}");
    }
}

#[test]
fn a_rule_that_misses_some_frames_says_so() {
    let mut frames = traffic("xmodem", 4);
    frames[3][2] ^= 0x40;
    let best = find_check(&frames).unwrap().remove(0);
    assert_eq!((best.fits, best.frames), (3, 4));
}

#[test]
fn nothing_is_claimed_that_chance_explains() {
    let frames = traffic("sum", 2);
    assert_eq!(find_check(&frames).unwrap(), []);
    assert_eq!(find_check(&vec![&frames[0]; 50]).unwrap(), []);

    let mut random = fastrand::Rng::with_seed(14);
    for round in 0..60 {
        let frame = |_| {
            let check = [format!("{:02X}", random.u8(..)), random.char(' '..='~').into(), String::new()];
            format!("\x02{:.1} kg\x03{}\r\n", random.f32() * 100.0, check[round % 3])
        };
        let frames: Vec<String> = (0..2 + round / 3).map(frame).collect();
        assert_eq!(find_check(&frames).unwrap(), [], "{frames:?}");
    }
}

#[test]
fn a_counter_or_a_reading_is_no_check() {
    let lines: [fn(usize) -> String; 5] = [
        |n| format!("{n},{n}\n"),
        |n| format!("T={:02}\r\n", n + 10),
        |n| format!("{:02X}{:02X}\r", n * 7, n * 7),
        |n| format!("{},{}\n", n + 100, n + 101),
        |n| format!("\x02{}.{}\x03", n / 10, n % 10),
    ];
    for line in lines {
        assert_eq!(find_check(&(0..30).map(line).collect::<Vec<_>>()).unwrap(), [], "{:?}", line(3));
    }
}

#[test]
fn bad_rules_and_frames_are_refused_with_their_cause() {
    let refusal = |text: &str| text.parse::<CheckRule>().unwrap_err().to_string();
    assert!(refusal("md5").contains("is no algorithm"));
    assert!(refusal("xor,skip:x").contains("skip:x"));
    assert!(refusal("xor,as:hex,length:9").contains("cannot be written"));
    let rule: CheckRule = "xor,trailer:0D".parse().unwrap();
    assert!(rule.apply(b"abc").unwrap_err().to_string().contains("does not end in CR"));
    assert!(rule.apply(b"\r").unwrap_err().to_string().contains("no room"));
    assert!(
        find_check(&[vec![0; limits::SEARCHED_FRAME + 1]]).unwrap_err().to_string().starts_with("Frame 1 ")
    );
    assert_eq!(find_check(&[b""; 3]).unwrap(), []);
}
