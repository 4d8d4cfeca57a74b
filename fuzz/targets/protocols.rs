//! Any bytes under any protocol or rule, and the search for a check among their lines.

#![no_main]

use septet::{Coding, Framing, Protocol, Setup, find_check};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [choice, bytes @ ..] = input else { return };
    let (coding, mut framing) = (Coding::default(), Framing::default());
    framing.protocol = Protocol::known().nth(usize::from(choice % 32));
    framing.records = choice & 32 != 0;
    if *choice >= 248 {
        let lines: Vec<&[u8]> = bytes.split_inclusive(|&byte| byte == b'\r').take(12).collect();
        framing.check = find_check(&lines).unwrap_or_default().into_iter().next().map(|fit| fit.rule);
    }

    let mut end = 0;
    for message in framing.messages(bytes, &[], &coding).map(|found| found.messages).unwrap_or_default() {
        assert!(end <= message.offset && message.length > 0);
        end = message.offset + message.length;
        assert!(
            message
                .fields
                .iter()
                .all(|field| message.offset <= field.offset && field.offset + field.length <= end)
        );
    }
    assert!(end <= bytes.len());
    for finding in framing.diagnose(bytes, &[], &coding, &Setup::default()).unwrap().findings {
        finding.repairs().iter().for_each(|repair| _ = repair.apply(bytes));
    }
    _ = framing.render(bytes, &coding, &Setup::default());
    _ = framing.sign(bytes);
});
