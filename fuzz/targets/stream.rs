//! Any bytes go through every function, and through the explorer with each remedy applied.
#![no_main]

use septet::explorer::{Action, Explorer};

const SETTINGS: [(&str, &str); 8] = [
    ("device", "display"),
    ("code", "ascii-1963"),
    ("parity", "even"),
    ("columns", "3"),
    ("symbols", "on"),
    ("lines", "2"),
    ("code", "inis"),
    ("device", "model33"),
];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, offset, bytes @ ..] = data else { return };
    let mut values: Vec<_> = (0..8).filter(|bit| choice >> bit & 1 == 1).map(|bit| SETTINGS[bit]).collect();
    values.push(("input", ""));
    let mut explorer = Explorer::new(&values);
    let (coding, setup) = (explorer.settings.coding, explorer.settings.setup.clone());
    let tokens = septet::explain(bytes, &coding).unwrap_or_default();
    assert_eq!(tokens.iter().map(|token| token.length).sum::<usize>(), bytes.len());
    assert!(septet::render(bytes, &coding, &setup).is_ok());
    let _ = septet::decode(bytes, &coding, Default::default());

    for action in
        [Action::Load(bytes.to_vec()), Action::Seek((*offset).into()), Action::StepBack, Action::Insert]
    {
        explorer.apply(action);
        septet_fuzz::look(&mut explorer);
    }
    let offers: Vec<_> =
        explorer.findings().iter().flat_map(|finding| explorer.remedies(finding.1)).collect();
    if let Some(offer) = offers.into_iter().nth(usize::from(offset % 4)) {
        explorer.apply(offer.action);
        septet_fuzz::look(&mut explorer);
    }
});
