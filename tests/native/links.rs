//! Share links. The fixed links here are of released formats, and must open so for good.

use crate::support::*;
use septet::explorer::{Action, Explorer};

fn opened(fragment: &str) -> Explorer {
    let mut explorer = explorer(&[]);
    act(&mut explorer, Action::OpenLink(fragment.into()));
    explorer
}

const EVERY_SETTING: &str = "v=1&code=own:23%2E24%2EA7%2EC4%2Ex%2E5D%2E5E%2E60%2EE4%2E7C%2E7D%2E7E:lf%2Eff&compare=de&select=4/1&panels=table%20stream\
    &glyphs=caret&theme=dark&layout=4x32&lens=case&open=history%20convert&parity=even&escapes=off&device=display&newline=nl&returns=vt\
    &columns=40&lines=20&tabs=5%2C9&vtabs=2&symbols=on&speed=120&at=2&range=0-1&compose=on&lossy=on&first=a&second=b&convert=%C3%A4\
    &format=hex&length=8&input=82%2041%2003";

#[test]
fn version_1_with_every_setting() {
    let explorer = opened(EVERY_SETTING);
    assert_eq!(explorer.complaints, []);
    assert_eq!(explorer.settings.differences(&Default::default()).len(), 29);
    assert_eq!(
        (explorer.capture.bytes(), explorer.selected_bytes(), explorer.played()),
        ([0x82, 0x41, 3].as_slice(), Some(0..2), 2)
    );
    assert_eq!(explorer.settings.coding.code.graphic(at("5/11")), Some('Ä'));
    assert_eq!(explorer.link(), EVERY_SETTING);
}

#[test]
fn version_1_as_people_write_it() {
    let explorer = opened("#code=de&select=5/11");
    assert_eq!((explorer.settings.coding.code, explorer.settings.select), (code("DIN_66003"), at("5/11")));
    assert_eq!(opened("input=41+42+0D").capture.bytes(), b"AB\r");
    assert_eq!(opened("format=base64&input=+/8=").capture.bytes(), [0xFB, 0xFF]);
    assert_eq!(opened("select=+").settings.select, at("2/11"));
}

#[test]
fn any_stream_that_fits_comes_back_whole() {
    let mut random = fastrand::Rng::with_seed(8);
    for pieces in [0, 1, 5, 50, 500, 3000] {
        let bytes = random_stream(&mut random, pieces);
        let explorer = opened(&loaded(&bytes).link());
        assert_eq!((explorer.capture.bytes(), explorer.complaints.len()), (bytes.as_slice(), 0));
    }
}

#[test]
fn a_stream_too_long_is_said_to_be_so_and_never_cut() {
    let explorer = loaded(&[b'x'; 100_000]);
    assert!(explorer.link_warning().unwrap().contains("100,000 bytes"));
    let recipient = opened(&explorer.link());
    assert!(recipient.capture.bytes().is_empty() && recipient.complaints[0].1.contains("too long"));
}

#[test]
fn a_damaged_link_restores_what_it_can_and_says_the_rest() {
    let cases = [
        ("v=1&code=de&length=20&input=cut%20he", "cut or changed"),
        ("v=1&code=de&input=a%2", "is damaged"),
        ("v=1&code=de&input=%FF", "is damaged"),
        ("v=9&code=de", "format “9”"),
        ("code=de&colour=red", "no setting “colour”"),
        ("code=de&columns=-1", "columns cannot be “-1”"),
    ];
    for (fragment, complaint) in cases {
        let explorer = opened(fragment);
        assert_eq!(explorer.settings.coding.code, code("de"));
        assert!(explorer.complaints[0].1.contains(complaint), "{:?}", explorer.complaints);
    }
}

#[test]
fn a_snippet_keeps_text_as_text() {
    let snippet = explorer(&[("input", "\"><script>&\r\0"), ("open", "share")]).snippet("septet.js");
    let tag = "<septet-explorer format=\"names\" input=\"&quot;&gt;&lt;script&gt;&amp;&lt;CR&gt;&lt;NUL&gt;\"></septet-explorer>";
    assert_eq!(snippet, format!("<script type=\"module\" src=\"septet.js\"></script>\n{tag}"));
}
