//! The inputs of the benchmarks, shared by the native one and the one in the browser.

/// The seven workloads, then the awkward shapes.
pub const NAMES: [&str; 14] = [
    "prose",
    "backspace overstrike",
    "CR overprinting",
    "control-dense records",
    "coloured matches",
    "UTF-8 with 256 colours",
    "cursor movement",
    "only LF",
    "only FF",
    "only BS",
    "one position",
    "one endless line",
    "endless escape sequence",
    "random bytes",
];

const WORDS: &str =
    "a of to in the and line page code paper table column printer carriage position character interchange";

/// About `size` bytes of the workload with this index. The same every time.
pub fn workload(index: usize, size: usize) -> Vec<u8> {
    let words: Vec<&[u8]> = WORDS.split(' ').map(str::as_bytes).collect();
    let mut random = fastrand::Rng::with_seed(1963);
    let mut bytes = Vec::with_capacity(size + 4096);
    let line = |random: &mut fastrand::Rng, width: usize| {
        let mut line = Vec::new();
        while line.len() < width {
            line.extend_from_slice(words[random.usize(..words.len())]);
            line.push(b' ');
        }
        line.pop();
        line
    };
    while bytes.len() < size {
        match NAMES[index] {
            "prose" => bytes.extend(line(&mut random, 68).iter().chain(b"\r\n")),
            // As in a manual page: a third of the words bold, and a third underlined.
            "backspace overstrike" => {
                for word in line(&mut random, 68).split_inclusive(|&byte| byte == b' ') {
                    let style = random.u8(..3);
                    for &letter in word {
                        match style {
                            0 if letter != b' ' => bytes.extend([letter, 8]),
                            1 if letter != b' ' => bytes.extend([b'_', 8]),
                            _ => {}
                        }
                        bytes.push(letter);
                    }
                }
                bytes.extend(b"\r\n");
            }
            "CR overprinting" => {
                (0..3).for_each(|_| bytes.extend(line(&mut random, 60).iter().chain(b"\r")));
                bytes.push(b'\n');
            }
            // A frame of twelve short fields, parted by US, RS and GS.
            "control-dense records" => {
                bytes.push(2);
                for field in 1..=12 {
                    bytes.extend((0..random.usize(1..8)).map(|_| random.alphanumeric() as u8));
                    bytes.push([0x1D, 0x1F, 0x1F, 0x1E, 0x1F, 0x1F][field % 6]);
                }
                bytes.extend(b"\x03\r\n");
            }
            // As grep writes them: the file, the line's number and one word, each in its colour.
            "coloured matches" => {
                let coloured =
                    |rendition: &str, text: &str| format!("\x1b[{rendition}m\x1b[K{text}\x1b[m\x1b[K");
                let number = coloured("32", &random.usize(1..2000).to_string());
                bytes.extend(
                    [coloured("35", "src/table.rs"), coloured("36", ":"), number, coloured("36", ":")]
                        .concat()
                        .bytes(),
                );
                bytes.extend(line(&mut random, 30));
                bytes.extend(coloured("01;31", "code").bytes());
                bytes.extend(line(&mut random, 20).iter().chain(b"\r\n"));
            }
            // As in a weather report or a dashboard.
            "UTF-8 with 256 colours" => {
                for _ in 0..4 {
                    let picture = ["│ ☀ ", "├──┤ ", "21 °C ", "↗ 日本 "][random.usize(..4)];
                    bytes.extend(format!("\x1b[38;5;{}m{picture}\x1b[0m", random.u8(..)).bytes());
                    bytes.extend(line(&mut random, 12));
                }
                bytes.extend(b"\r\n");
            }
            // A program that redraws parts of its screen.
            "cursor movement" => {
                bytes.extend(format!("\x1b[{};{}H", random.usize(1..=24), random.usize(1..60)).bytes());
                bytes.extend(line(&mut random, 8));
                bytes.extend([&b""[..], b"\x1b[K", b"\x1b[A", b"\x1b[3C"][random.usize(..4)]);
            }
            "only LF" => bytes.push(b'\n'),
            "only FF" => bytes.push(0x0C),
            "only BS" => bytes.push(8),
            "one position" => bytes.extend([random.alphabetic() as u8, 8]),
            "one endless line" => bytes.push(random.alphabetic() as u8),
            "endless escape sequence" => bytes.extend(if bytes.is_empty() { b"\x1b[" } else { b"1;" }),
            _ => bytes.push(random.u8(..)),
        }
    }
    bytes.truncate(size);
    bytes
}
