//! The imaging device against the standards, col, expand and groff.

use crate::support::*;

#[track_caller]
fn assert_page(input: &str, pairs: &str, page: &str) {
    assert_eq!(render(&named(input), pairs), page, "{input} with {pairs}");
}

const MANUAL: &str = ".TH SEPTET 1\n.SH NAME\nseptet \\- look at seven bits\n.SH OPTIONS\n.TP\n.BI \\-\\-code \" name\"\n\
    Chooses the \\fIcode\\fP, which may be \\f(BIany\\fP edition or version that the explorer holds, and says so at length.\n\
    .IP \\(bu 2\nA \\fBbold_name\\fP and an \\fIitalic_name\\fP.\n";

#[test]
fn a_manual_page_reads_as_groff_prints_it_plain() {
    let overstruck = tool("groff -man -Tascii -P-c", MANUAL.as_bytes());
    assert!(overstruck.contains("N\x08N") && overstruck.contains("_\x08c"));
    let plain = tool("groff -man -Tascii -P-cbou", MANUAL.as_bytes());
    assert_eq!(render(overstruck.as_bytes(), ""), plain.trim_end());
    assert_eq!(
        render(overstruck.as_bytes(), "device=display"),
        tool("col -bx", overstruck.as_bytes()).trim_end()
    );
    let with_sgr = tool("env GROFF_SGR=1 groff -man -Tascii", MANUAL.as_bytes());
    assert!(with_sgr.contains("\x1b[1m"));
    assert_eq!(render(with_sgr.as_bytes(), "device=display"), plain.trim_end());
}

/// col takes SP for a move, which the display does not, so the streams have none.
#[test]
fn the_display_keeps_what_col_keeps() {
    let mut random = fastrand::Rng::with_seed(2);
    let mut bytes = Vec::new();
    for _ in 0..400 {
        bytes.extend((0..random.usize(1..30)).map(|_| *random.choice(b"abcdefg_\x08\x08\r\t").unwrap()));
        bytes.extend(b"x\n");
    }
    assert_eq!(render(&bytes, "device=display columns=1000"), tool("col -bx", &bytes).trim_end());
}

#[test]
fn tab_stops_are_those_of_expand() {
    let text = b"a\tb\tc\n\tlonger\td";
    assert_eq!(render(text, ""), tool("expand", text));
    assert_eq!(render(text, "tabs=3"), tool("expand -t3", text));
    // expand counts columns from 0.
    assert_eq!(render(text, "tabs=5,20,30"), tool("expand -t4,19,29", text));
}

#[test]
fn vertical_effectors_keep_the_column_unless_agreed() {
    assert_page("ab<LF>cd", "newline=lf", "ab\n  cd");
    assert_page("ab<LF>cd", "newline=nl", "ab\ncd");
    assert_page("ab<LF>cd", "", "ab\ncd");
    assert_page("ab<LF><CR>cd", "", "ab\ncd");
    assert_page("ab<VT>cd<VT>e", "vtabs=2", "ab\n\n  cd\n\n    e");
    assert_page("ab<VT>cd", "vtabs=2 returns=vt", "ab\n\ncd");
    assert_page("a<VT>b<VT>c", "vtabs=1,3", "a\n\n b\x0c  c");
    assert_page("ab<FF>cd", "", "ab\x0c  cd");
    assert_page("ab<FF>cd", "returns=ff", "ab\x0ccd");
    assert_page("a<LF>b<LF>c", "lines=2", "a\nb\x0cc");
}

#[test]
fn no_blank_line_follows_a_full_one() {
    for end in ["<CR><LF>", "<LF><CR>", "<CR><CR><LF><NUL>", "<LF>"] {
        for pairs in ["newline=lf", "newline=nl", "newline=lf device=display", "newline=lf lines=60"] {
            assert_page(&format!("abcd{end}e"), &format!("columns=4 {pairs}"), "abcd\ne");
        }
    }
    assert_page("abcdef", "columns=4", "abcd\nef");
    assert_page("abce<BS>'", "columns=4", "abcé");
}

#[test]
fn the_printer_keeps_every_strike_and_the_display_the_last() {
    assert_page("H<BS>Hi<BS>i _<BS>x<BS>x", "", "Hi x");
    assert_page("x<BS>_", "", "x");
    assert_page("x<BS>_", "device=display", "_");
    assert_page("ab<CR><SP>", "", "ab");
    assert_page("ab<CR><SP>", "device=display", " b");
    assert_page("MSH|A<CR>PID|1<CR>", "device=display", "PID|1");
    assert_page("<BS><BS>a", "", "a");
    for (first, second, composite) in [('e', '\'', "é"), ('"', 'u', "ü"), ('c', ',', "ç"), ('=', '/', "≠")]
    {
        assert_page(&format!("{first}<BS>{second}"), "", composite);
        assert_page(&format!("{second}<BS>{first}<BS>_"), "", composite);
    }
}

/// X3.4-1986 2.1.2(2): each other control is a null function here.
#[test]
fn all_128_positions_between_two_letters() {
    for byte in 0..128u8 {
        let expected = match byte {
            b' '..=b'~' => format!("a{}b", char::from(byte)),
            8 | 13 => "b".into(),
            9 => "a       b".into(),
            10 => "a\n b".into(),
            11 => "a\n\n\n\n\n\n b".into(),
            12 => "a\x0c b".into(),
            _ => "ab".into(),
        };
        assert_eq!(render(&[b'a', byte, b'b'], "newline=lf escapes=off"), expected, "{byte}");
    }
}

#[test]
fn controls_can_be_imaged() {
    assert_page("a<STX><BS><ESC>[m<CR><LF>b<DEL>", "symbols=on", "a␂␈␛[m␍␊\nb␡");
}

#[test]
fn code_extension_changes_the_letters() {
    assert_page("a<ESC>(B<ESC>[mb", "", "ab");
    assert_page("<ESC>)0a<SO>q<SI>q", "", "a─q");
    assert_page("<ESC>(0lqk<ESC>(Bq", "", "┌─┐q");
    assert_page("<ESC>*K<ESC>+`<ESC>N{{<ESC>O{<ESC>n{<ESC>o{<SI>{", "", "ä{æäæ{");
    assert_page("<ESC>)0a<SO>q", "escapes=off", ")0aq");
}

#[test]
fn only_the_display_erases() {
    assert_page("abcd<BS><BS><ESC>[K", "device=display", "ab");
    assert_page("abcd<BS><BS><ESC>[1K", "device=display", "   d");
    assert_page("abcd<ESC>[2Kx", "device=display", "    x");
    assert_page("abcd<ESC>[2K<ESC>[Ax", "", "abcdx");
}

#[test]
fn the_model_33() {
    assert_page("Hello<BS><HT>!", "device=model33", "HELLO!");
    assert_page(&format!("{}xyz", "a".repeat(71)), "device=model33", &format!("{}Z", "A".repeat(71)));
    assert_page("<ESC>[1m", "device=model33", "[1M");
}

#[test]
fn in_1963_there_is_no_backspace_and_no_small_letter() {
    assert_page("A<BS>B<ESC>(Kz^", "code=ascii-1963", "AB(K\u{FFFD}↑");
}

#[test]
fn a_byte_outside_the_code_is_never_dropped_or_masked() {
    assert_eq!(render(b"a\xE1b", ""), "a\u{FFFD}b");
    assert_eq!(render("a’b".as_bytes(), ""), "a’b");
    assert_eq!(render(b"AC", "parity=even"), "A\u{FFFD}");
}

#[test]
fn leading_zeros_do_not_count() {
    assert_page("abcd<CR><ESC>[02K", "device=display", "");
    assert_page("abcd<BS><ESC>[000K", "device=display", "abc");
    assert_page("abcd<CR><ESC>[>2K<ESC>[2 K<ESC>[3K", "device=display", "abcd");
}

#[test]
fn fill_and_flow_control_do_not_break_a_sequence() {
    for filler in ["<NUL>", "<DEL>", "<SYN>", "<DC3><DC1>"] {
        assert_page(&format!("a<ESC>[3{filler}1mb<ESC>{filler}({filler}K{{"), "", "abä");
    }
}

#[test]
fn a_shift_holds_for_a_set_that_is_designated_after_it() {
    assert_page("<SO><ESC>)0q<SI>q", "", "─q");
    assert_page("<ESC>(K<SO>{", "", "ä");
}

#[test]
fn bel_ends_any_control_string() {
    for opener in ["_", "]", "P", "^", "X"] {
        let bytes = named(&format!("<ESC>{opener}bk;t=1<BEL>ok"));
        assert_eq!((render(&bytes, ""), finding(&bytes, "unfinished")), ("ok".into(), None));
    }
}
