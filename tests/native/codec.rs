//! decode, encode and explain.

use crate::support::*;
use septet::{Coding, ErrorKind, Fallback, decode, encode, explain};

const STRICT: Fallback = Fallback { compose: false, lossy: false };
const COMPOSE: Fallback = Fallback { compose: true, lossy: false };
const LOSSY: Fallback = Fallback { compose: false, lossy: true };

fn coding(pairs: &str) -> Coding {
    settings(pairs).coding
}

fn kinds(bytes: &[u8]) -> String {
    let tokens = explain(bytes, &Coding::default()).unwrap();
    tokens.iter().map(|token| format!("{}:{}", token.kind, token.length)).collect::<Vec<_>>().join(" ")
}

#[test]
fn all_128_bytes_convert_both_ways_as_iconv_has_them() {
    let bytes: Vec<u8> = (0..128).collect();
    for name in ["ASCII", "DIN_66003", "ISO646-SE2"] {
        let (text, coding) = (tool(&format!("iconv -f {name} -t UTF-8"), &bytes), code(name).into());
        assert_eq!(decode(&bytes, &coding, STRICT).unwrap(), text);
        assert_eq!(encode(&text, &coding, STRICT).unwrap(), bytes);
    }
}

#[test]
fn what_the_code_lacks_is_an_error_with_its_place() {
    assert_eq!(decode(b"Gr|~e [A]", &coding("code=de"), STRICT).unwrap(), "Größe ÄAÜ");
    let error = encode("ö\nx[", &coding("code=de"), STRICT).unwrap_err();
    assert_eq!((error.kind(), error.span()), (ErrorKind::NotInCode, Some(4..5)));
    assert!(
        error.to_string().starts_with("“[” at line 2, column 2 (LEFT BRACKET) is not in German"),
        "{error}"
    );
    let error = encode("ß", &Coding::default(), STRICT).unwrap_err().to_string();
    assert!(error.contains("It is in German (de)"), "{error}");

    assert_eq!(decode(b"Aa", &coding("code=ascii-1963"), STRICT).unwrap_err().span(), Some(1..2));
    assert_eq!(decode(b"caf\xE9", &Coding::default(), STRICT).unwrap_err().span(), Some(3..4));
    assert_eq!(decode(b"caf\xE9", &Coding::default(), LOSSY).unwrap(), "caf\u{FFFD}");
    assert_eq!(encode("5€", &Coding::default(), LOSSY).unwrap(), b"5?");
}

#[test]
fn escape_is_in_column_7_in_1963() {
    assert_eq!(decode(b"\x7E\x7C^", &coding("code=ascii-1963"), STRICT).unwrap(), "\x1B\x06↑");
    assert_eq!(encode("\x1B\x06↑", &coding("code=ascii-1963"), STRICT).unwrap(), b"\x7E\x7C^");
}

#[test]
fn both_normal_forms_encode_alike_and_missing_letters_compose() {
    assert_eq!(encode("Gro\u{308}ße", &coding("code=de"), STRICT).unwrap(), b"Gr|~e");
    assert_eq!(encode("ü≠", &Coding::default(), COMPOSE).unwrap(), b"u\x08\"=\x08/");
    let text = "àéîñüç";
    assert_eq!(render(&encode(text, &Coding::default(), COMPOSE).unwrap(), ""), text);
    // The Swedish set for names has Ü where the circumflex was.
    assert!(encode("â", &coding("code=se2"), COMPOSE).is_err());
}

#[test]
fn parity_is_added_checked_and_never_assumed_on_weak_evidence() {
    let bytes = [0xAF, 0x3F, 0x21, 0x8D, 0x0A];
    assert_eq!(encode("/?!\r\n", &coding("parity=even"), STRICT).unwrap(), bytes);
    assert_eq!(encode("KC", &coding("parity=odd"), STRICT).unwrap(), [0xCB, 0x43]);
    assert_eq!(decode(&bytes, &coding("parity=even"), STRICT).unwrap(), "/?!\r\n");
    assert!(decode(&bytes, &Coding::default(), STRICT).unwrap_err().to_string().contains("fit even parity"));
    assert_eq!(decode(&bytes, &coding("parity=odd"), STRICT).unwrap_err().kind(), ErrorKind::Parity);
}

#[test]
fn designations_and_shifts_decode_as_iconv_encodes_them() {
    for (name, text) in [("ISO-2022-JP", "¥1‾"), ("ISO-2022-JP-2", "A»B")] {
        let bytes = try_tool(&format!("iconv -f UTF-8 -t {name}"), text.as_bytes()).unwrap();
        assert_eq!(decode(&bytes, &Coding::default(), STRICT).unwrap(), text);
    }
    assert_eq!(decode(b"\x1b(K{", &coding("escapes=off"), STRICT).unwrap(), "\x1b(K{");
}

#[test]
fn characters_of_a_set_that_is_not_held_never_pass_for_ascii() {
    for (name, text) in [("ISO-2022-JP", "A日本B"), ("ISO-2022-KR", "A한글B")] {
        let bytes = try_tool(&format!("iconv -f UTF-8 -t {name}"), text.as_bytes()).unwrap();
        assert_eq!(render(&bytes, ""), "A\u{FFFD}\u{FFFD}B");
        assert_eq!(finding(&bytes, "other-set").unwrap().count, 2);
        assert!(decode(&bytes, &Coding::default(), STRICT).is_err());
    }
}

#[test]
fn sequences_are_whole_tokens_with_names() {
    assert_eq!(
        kinds(b"a\x1b[1;4m\x1b]0;Hi\x1b\\\x1b]0;x\x07\x1bPq\x1b\\\x1b(!A"),
        "text:1 escape:6 escape:8 escape:6 escape:5 escape:4"
    );
    let labels: Vec<String> = explain(b"\x1b[2J\x1b]0;x\x07\x1bPq\x1b\\\x1b+K", &Coding::default())
        .unwrap()
        .into_iter()
        .map(|token| token.label)
        .collect();
    assert_eq!(
        labels,
        [
            "CSI ED: erase in page",
            "OSC: operating system command",
            "DCS: device control string",
            "designation of German as G3"
        ]
    );
}

#[test]
fn an_unfinished_sequence_does_not_swallow_the_file() {
    assert_eq!(kinds(b"\x1b[1\x18m"), "unfinished:3 control:1 text:1");
    assert_eq!(render(b"\x1b]0;title\r\nnext\x07", ""), "0;title\nnext");
    let endless = [b"\x1bP".as_slice(), &vec![b'x'; 100_000], b"\x1b\\"].concat();
    assert_eq!(kinds(&endless), "unfinished:2 text:100000 escape:2");
    assert_eq!(finding(b"ab\x1b", "unfinished").unwrap().offset, 2);
}

#[test]
fn high_bytes_are_tokens_of_their_own() {
    assert_eq!(kinds(b"a\xE2\x80\x99\xFF\xE2\x80"), "text:1 non-ascii:3 non-ascii:1 non-ascii:1 non-ascii:1");
}

#[test]
fn the_bytes_of_a_sequence_are_not_graphics() {
    let (bytes, text) = (b"\x1b[1m[\x1b]0;{x}\x1b\\\x1b[2@\x1b[", "\x1b[1mÄ\x1b]0;{x}\x1b\\\x1b[2@\x1b[");
    assert_eq!(decode(bytes, &coding("code=de"), STRICT).unwrap(), text);
    assert_eq!(encode(text, &coding("code=de"), STRICT).unwrap(), bytes);
    assert_eq!(render(b"\x1b[m[", "code=de symbols=on"), "␛[mÄ");
    assert_eq!(decode(b"\x1b[", &coding("code=de escapes=off"), STRICT).unwrap(), "\x1bÄ");
}

#[test]
fn any_letter_of_a_design_encodes_from_any_normal_form() {
    // ą, Vietnamese ệ, Hangul 한, Devanagari qa (which NFC leaves apart) and the angstrom sign.
    let design = coding("code=own:23.24.105.1EC7.D55C.958.212B.60.7B.7C.7D.7E");
    for form in ["NFC", "NFD"] {
        let program = format!("import unicodedata; print(unicodedata.normalize('{form}', input()), end='')");
        let text = python(&program, "ąệ한\u{958}\u{212B}".as_bytes());
        assert_eq!(encode(&text, &design, STRICT).unwrap(), b"@[\\]^", "{form}");
    }
    assert_eq!(encode("a\u{328}\u{328}", &design, LOSSY).unwrap(), b"@?");
}

#[test]
fn a_lossy_encoding_uses_the_codes_own_question_mark_or_sub() {
    let lossy = |name| encode("€", &code(name).into(), LOSSY).unwrap();
    assert_eq!([lossy("de"), lossy("Latin-greek-1"), lossy("INIS")], [[0x3F], [0x1A], [0x1A]]);
}

#[test]
fn intermediates_and_private_parameters_change_the_function() {
    let label = |bytes: &[u8]| explain(bytes, &Coding::default()).unwrap().remove(0).label;
    assert_eq!(
        [label(b"\x1b[1@"), label(b"\x1b[1 @")],
        ["CSI ICH: insert characters", "CSI SL: scroll left"]
    );
    assert_eq!([label(b"\x1b[>4;2m"), label(b"\x1b[1p")], ["CSI private control sequence"; 2]);
    assert_eq!(
        [label(b"\x1b[?25l"), label(b"\x1b[1$m")],
        ["CSI DECRST: reset private mode", "CSI control sequence"]
    );
}
