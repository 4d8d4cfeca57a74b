//! Counts the bytes that searches look at, so that a test can show time to be linear without a clock.

#[cfg(test)]
thread_local! {
    static BYTES: std::cell::Cell<usize> = const { std::cell::Cell::new(0) };
}

/// Every search that looks ahead of a token, or back from it, reports its length here.
#[inline]
#[cfg_attr(not(test), expect(unused_variables))]
pub fn count(bytes: usize) {
    #[cfg(test)]
    BYTES.set(BYTES.get() + bytes);
}

#[cfg(test)]
mod tests {
    use crate::{Coding, Decoder, Fallback, Framing, Protocol, Setup, code::control::*, diagnose, render};

    /// The bytes that some search starts at, stops at or treats apart, and a letter for all the rest.
    const ALPHABET: [u8; 16] =
        [NUL, SOH, STX, ETX, DLE, ESC, VT, FS, CR, LF, SUB, b'[', b'P', b'1', b'=', b'x'];
    const LENGTH: usize = 1200;

    fn bytes_searched(stream: &[u8]) -> usize {
        let coding = Coding::default();
        super::BYTES.set(0);
        diagnose(stream, &coding);
        render(stream, &coding, &Setup::default()).unwrap();
        Decoder::new(&coding, Fallback::default()).feed(stream, &mut String::new()).unwrap();
        super::BYTES.get()
    }

    fn patterns(length: usize) -> Vec<Vec<u8>> {
        if length == 0 {
            return vec![Vec::new()];
        }
        let extended = |start: Vec<u8>| ALPHABET.map(|last| [start.as_slice(), &[last]].concat());
        patterns(length - 1).into_iter().flat_map(extended).collect()
    }

    fn assert_linear(pattern: &[u8]) {
        let searched = |length: usize| bytes_searched(&pattern.repeat(length / pattern.len()));
        let (short, long) = (searched(LENGTH), searched(2 * LENGTH));
        // Twice the input is twice the work if time is linear, and four times if it is quadratic.
        assert!(long <= 5 * short / 2 + 64, "{pattern:02X?}: {short} bytes searched, then {long}");
    }

    #[test]
    fn time_is_linear_on_repeats_of_every_pattern_of_up_to_three_bytes() {
        (1..=3).flat_map(patterns).for_each(|pattern| assert_linear(&pattern));
    }

    #[test]
    fn time_is_linear_on_repeats_of_every_pair_of_controls() {
        let controls = || (NUL..SP).chain([DEL]);
        controls().for_each(|first| controls().for_each(|second| assert_linear(&[first, second])));
    }

    #[test]
    fn time_is_linear_on_repeats_of_longer_patterns() {
        let mut random = fastrand::Rng::with_seed(11);
        for _ in 0..1000 {
            let pattern: Vec<u8> = (0..random.usize(4..9)).filter_map(|_| random.choice(ALPHABET)).collect();
            assert_linear(&pattern);
        }
        for pattern in ["8=FIX.4.4\x01", "8=FIX.4.4\x019=5\x01", "8=FIX.4.4\x0110=1\x01", "10=1\x01"] {
            assert_linear(pattern.as_bytes());
        }
    }

    #[test]
    fn time_is_linear_on_repeats_of_the_start_of_any_frame() {
        let frames = [
            "\x021H|\\^&\r\x03E5\r\n",
            "\x0bMSH|^~\\&|A\rMSA|AR\r\x1c\r",
            "8=FIX.4.4|9=5|95=3|96=x|10=163|",
            "35=d\x0155=X\x01\n",
            "/XYZ5\r\n\r\n1.8.0(1)\r\n!1349\r\n",
            "\x02\nPAPP 01230 '\r\x03",
            "$GPGGA,1*42\r\n",
            ":020300000002F9\r\n",
            "9900302.00AY1AZFCA5\r",
            "\x012.XX-ABC\x15101\x02M\x03ab\x7f",
            "]d2010200000001234610L7\x1d\n",
            "[)>\x1e06\x1d1PD\x1e\x04",
            "00040nam a2200037   4500001000200000\x1e7\x1e\x1d",
            "\x10\x02A\x10\x03ab",
        ];
        for (frame, protocol) in
            frames.iter().flat_map(|frame| Protocol::known().map(move |protocol| (frame, protocol)))
        {
            for start in (1..=frame.len()).map(|length| &frame[..length]) {
                let searched = |length: usize| {
                    super::BYTES.set(0);
                    let stream = start.repeat(length / start.len());
                    Framing::default()
                        .with_protocol(protocol)
                        .messages(stream.as_bytes(), &[], &Coding::default())
                        .unwrap();
                    super::BYTES.get()
                };
                let (short, long) = (searched(LENGTH), searched(2 * LENGTH));
                assert!(long <= 3 * short + 64, "{protocol} {start:?}: {short} bytes searched, then {long}");
            }
        }
    }

    #[test]
    fn the_searches_are_counted() {
        assert!(bytes_searched(&[[DLE, STX].as_slice(), &[b'x'; LENGTH]].concat()) >= LENGTH);
    }
}
