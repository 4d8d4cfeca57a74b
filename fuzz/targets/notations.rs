//! Any text in any notation is read or refused, and any bytes come back from any notation.
#![no_main]

use septet::{Format, Named, read, write};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let text = String::from_utf8_lossy(data);
    for format in Format::ALL.iter().copied().map(Some).chain([None]) {
        if let Some(span) = read(&text, format).err().and_then(|error| error.span()) {
            assert!(text.get(span).is_some());
        }
        if let Some(written) = format.and_then(|format| write(data, format).ok()) {
            assert_eq!(read(&written, format).map(|reading| reading.bytes).as_deref(), Ok(data));
        }
    }
});
