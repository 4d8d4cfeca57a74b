//! The incremental decoder and encoder, the adapters for `std::io`, and the traits of the public types.

use crate::support::*;
use septet::*;
use std::{
    collections::HashSet,
    io::{self, BufRead, Read, Write},
};

const LOSSY: Fallback = Fallback { compose: false, lossy: true };
const CODINGS: [&str; 5] = [
    "parity=none",
    "code=de parity=none",
    "code=ascii-1963 parity=none",
    "parity=even",
    "escapes=off parity=none",
];

/// Splits bytes at random, into pieces of which some are empty.
fn pieces<'a>(random: &mut fastrand::Rng, mut rest: &'a [u8], longest: usize) -> Vec<&'a [u8]> {
    let mut pieces = Vec::new();
    while !rest.is_empty() {
        pieces.extend(rest.split_off(..random.usize(..=longest).min(rest.len())));
    }
    pieces
}

#[test]
fn decoding_in_any_pieces_equals_decoding_whole() {
    let mut random = fastrand::Rng::with_seed(21);
    for round in 0..1510 {
        let (count, longest) = if round < 1500 { (30, 4) } else { (40_000, 3000) };
        let (bytes, coding) =
            (random_stream(&mut random, count), settings(CODINGS[round % CODINGS.len()]).coding);
        for fallback in [Fallback::default(), LOSSY] {
            let (mut decoder, mut text) = (Decoder::new(&coding, fallback), String::new());
            let fed = pieces(&mut random, &bytes, longest)
                .iter()
                .try_for_each(|piece| decoder.feed(piece, &mut text));
            let outcome = fed.and_then(|()| decoder.finish(&mut text)).map(|()| text);
            assert!(outcome == decode(&bytes, &coding, fallback), "round {round}");
        }
    }
}

#[test]
fn encoding_in_any_pieces_equals_encoding_whole() {
    const PIECES: [&str; 12] =
        ["a", "o", "\u{308}", "\u{301}", "ß", "€", "\n", "\x1b", "[", "1m", "]", "\x07"];
    let mut random = fastrand::Rng::with_seed(22);
    for round in 0..3000 {
        let parts: Vec<&str> = (0..random.usize(..12)).filter_map(|_| random.choice(PIECES)).collect();
        let coding = settings(CODINGS[round % CODINGS.len()]).coding;
        let fallback = Fallback { compose: random.bool(), lossy: random.bool() };
        let (mut encoder, mut bytes) = (Encoder::new(&coding, fallback), Vec::new());
        let fed = parts.iter().try_for_each(|part| encoder.feed(part, &mut bytes));
        let outcome = fed.and_then(|()| encoder.finish(&mut bytes)).map(|()| bytes);
        assert_eq!(outcome, encode(&parts.concat(), &coding, fallback), "{parts:?}");
    }
}

#[test]
fn a_line_comes_out_at_once_and_a_cut_sequence_only_at_the_end() {
    let (mut decoder, mut text) = (Decoder::new(&Coding::default(), LOSSY), String::new());
    decoder.feed(b"\x02one\r\n\x03\x1b(", &mut text).unwrap();
    assert_eq!(text, "\x02one\r\n\x03");
    decoder.finish(&mut text).unwrap();
    assert_eq!(text, "\x02one\r\n\x03\x1b(");
}

#[test]
fn a_block_check_that_equals_esc_starts_no_sequence() {
    // A xor Y xor ETX is 0x1B.
    assert_eq!(decode(b"\x02AY\x03\x1b(K{", &Coding::default(), LOSSY).unwrap(), "\x02AY\x03\x1b(K{");
}

#[test]
fn after_a_fault_both_go_on_and_lose_nothing_else() {
    let (mut decoder, mut text) = (Decoder::new(&Coding::default(), Fallback::default()), String::new());
    decoder.feed(b"ab", &mut text).unwrap();
    assert_eq!(decoder.feed(b"c\xFFde", &mut text).unwrap_err().span(), Some(3..4));
    decoder.finish(&mut text).unwrap();
    assert_eq!(text, "abcde");

    let (mut encoder, mut bytes) = (Encoder::new(&Coding::default(), Fallback::default()), Vec::new());
    encoder.feed("a\nb", &mut bytes).unwrap();
    let error = encoder.feed("€c", &mut bytes).unwrap_err();
    assert!(error.span() == Some(3..6) && error.to_string().contains("line 2, column 2"), "{error}");
    encoder.finish(&mut bytes).unwrap();
    assert_eq!(bytes, b"a\nbc");
}

/// Gives one byte at a time.
struct Trickle<'a>(&'a [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(&mut buffer[..1])
    }
}

#[test]
fn the_adapters_agree_with_iconv() {
    let (text, german) = ("Größe\nder Tür\n".repeat(2000), Coding::from(code("de")));
    let bytes = try_tool("iconv -f UTF-8 -t DIN_66003", text.as_bytes()).unwrap();
    let reader = DecodeReader::new(Trickle(&bytes), &german, Fallback::default());
    assert!(reader.lines().map(Result::unwrap).eq(text.lines()));

    let mut writer = EncodeWriter::new(Vec::new(), &german, Fallback::default());
    text.bytes().for_each(|byte| writer.write_all(&[byte]).unwrap());
    assert!(writer.finish().unwrap() == bytes);
}

#[test]
fn the_adapters_report_faults_as_invalid_data() {
    let mut reader = DecodeReader::new(&b"ab\xFFc\x1b["[..], &Coding::default(), Fallback::default());
    let mut text = Vec::new();
    let fault = reader.read_to_end(&mut text).unwrap_err();
    assert_eq!((fault.kind(), text.as_slice()), (io::ErrorKind::InvalidData, b"ab".as_slice()));
    assert_eq!(fault.downcast::<Error>().unwrap().span(), Some(2..3));
    reader.read_to_end(&mut text).unwrap();
    assert_eq!(text, b"abc\x1b[");

    let writer = || EncodeWriter::new(Vec::new(), &Coding::default(), Fallback::default());
    assert_eq!(writer().write_all(b"a\xFF").unwrap_err().kind(), io::ErrorKind::InvalidData);
    let mut cut = writer();
    cut.write_all(b"a\xC3").unwrap();
    assert_eq!(cut.finish().unwrap_err().kind(), io::ErrorKind::InvalidData);
}

fn assert_prints_and_parses<T>(names: &str)
where
    T: Named + ToString + std::str::FromStr<Err = Error> + std::hash::Hash + Eq + std::fmt::Debug,
{
    assert_eq!(T::ALL.iter().map(T::to_string).collect::<Vec<_>>().join(" "), names);
    let parsed: Vec<T> = names.to_uppercase().split(' ').map(|name| name.parse().unwrap()).collect();
    assert_eq!(parsed, T::ALL);
    assert_eq!(HashSet::<T>::from_iter(parsed).len(), T::ALL.len());
    assert!("nope".parse::<T>().unwrap_err().to_string().contains(&names.replace(' ', ", ")));
}

#[test]
fn named_types_print_parse_and_hash() {
    assert_prints_and_parses::<Parity>("none even odd mark space");
    assert_prints_and_parses::<Device>("printer display model33");
    assert_prints_and_parses::<NewLine>("auto lf nl");
    assert_prints_and_parses::<Severity>("problem notice fine");
    assert_prints_and_parses::<Format>(
        "binary dump hex positions decimal octal base64 names escapes caret text",
    );
    assert!(Code::all().iter().all(|code| code.to_string().parse() == Ok(*code)));
    assert_eq!(HashSet::<Code>::from_iter(Code::all()).len(), 42);
    assert_eq!("4/11".parse::<Position>().map(Position::value), Ok(0x4B));
    assert_eq!("8/0".parse::<Position>().unwrap_err().kind(), ErrorKind::Setting);
    assert_eq!("9, 17".parse::<Stops>().unwrap().to_string(), "9,17");
    assert_eq!("utf-16".parse(), Ok(FindingKind::Utf16));
}

#[test]
fn settings_and_results_go_through_serde() {
    let coding: Coding = serde_json::from_str(r#"{"code": "DIN_66003", "parity": "even"}"#).unwrap();
    assert_eq!(serde_json::to_string(&coding).unwrap(), r#"{"code":"de","parity":"even","escapes":true}"#);
    let setup = settings("device=model33 returns=vt tabs=3,9").setup;
    assert_eq!(serde_json::from_value::<Setup>(serde_json::to_value(&setup).unwrap()).unwrap(), setup);
    assert!(
        serde_json::from_str::<Coding>(r#"{"code": "klingon"}"#).unwrap_err().to_string().contains("klingon")
    );

    let report = serde_json::to_value(diagnose(b"\x02HI\x03\x02", &Coding::default())).unwrap();
    assert_eq!(
        [&report["findings"][0]["kind"], &report["frames"][0]["check"]["name"]],
        ["check-ok", "block check (ISO 1155)"]
    );
}
