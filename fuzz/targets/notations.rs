//! Any text in any notation is read or refused, and any bytes come back from any notation.
#![no_main]

use septet::{Log, Named, Notation, read_log, write_in, write_log};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, data @ ..] = data else { return };
    let (text, choice) = (String::from_utf8_lossy(data), usize::from(*choice));
    let notation = Notation::ALL[choice % Notation::ALL.len()];
    let log = match choice / Notation::ALL.len() {
        6 => Log::On,
        7 => Log::Off,
        8 => text.lines().next().and_then(|line| line.parse().ok()).unwrap_or_default(),
        _ => Log::Auto,
    };
    for asked in [None, Some(notation)] {
        match read_log(&text, asked, &log) {
            Ok(read) => {
                assert_eq!(read.chunks.iter().map(|chunk| chunk.length).sum::<usize>(), read.bytes.len());
                let is_said = !read.notes.is_empty() || matches!(log, Log::At(_));
                assert!(read.bytes == text.as_bytes() || read.notation != Notation::Text || is_said);
                if asked.is_none() && read.bytes.len() < 1 << 16 {
                    // A log that would not be read back is refused, but bytes alone never are.
                    let is_log =
                        read.chunks.iter().any(|chunk| chunk.time.is_some() || chunk.direction.is_some());
                    assert!(write_log(&read.bytes, &read.chunks, Notation::Names).is_ok() || is_log);
                }
            }
            Err(error) => assert!(error.span().is_none_or(|span| text.get(span).is_some())),
        }
    }
    if let Ok(written) = write_in(data, notation) {
        assert_eq!(
            read_log(&written, Some(notation), &Log::Auto).map(|read| read.bytes).as_deref(),
            Ok(data)
        );
    }
});
