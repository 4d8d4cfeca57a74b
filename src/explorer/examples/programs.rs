//! What two small programs would write to a terminal.

/// CUP, which counts from 1.
fn at(line: usize, column: usize) -> String {
    format!("<ESC>[{line};{column}H")
}

fn styled(rendition: &str, text: &str) -> String {
    format!("<ESC>[{rendition}m{text}<ESC>[m")
}

/// A box of DEC's line-drawing set, which is G1, from one line to another across the screen.
fn framed(title: &str, top: usize, bottom: usize) -> String {
    let edge = |line, left, right| format!("{}{left}q<ESC>[75b{right}", at(line, 2));
    let sides: String = (top + 1..bottom).map(|line| format!("{}x<ESC>[79Gx", at(line, 2))).collect();
    let lines = format!("<SO>{}{sides}{}<SI>", edge(top, 'l', 'k'), edge(bottom, 'm', 'j'));
    format!("{}{}{}", styled("36", &lines), at(top, 4), styled("1", &format!(" {title} ")))
}

/// A full-screen program that copies a tape: boxes, a gauge, and a list that scrolls between margins.
pub fn tape_copier() -> String {
    const BLOCKS: usize = 24;
    const BAD_BLOCKS: [usize; 2] = [9, 20];
    let bar = |line, text| format!("{}{}", at(line, 1), styled("1;97;44", &format!("{text}<ESC>[K")));
    let mut text = String::from("<ESC>[?1049h<ESC>[?25l<ESC>)0");
    text += &bar(1, " TAPE COPIER    reader to punch, 8 tracks, even parity");
    text += &bar(24, " ^S Pause    ^Q Go on    ^C Stop");
    text += &framed("Progress", 3, 7);
    text += &format!("{}Copied{}Blocks        Read again", at(4, 4), at(6, 4));
    text += &framed("Blocks", 8, 22);
    text += "<ESC>[9;21r";
    for block in 1..=BLOCKS {
        if block > 13 {
            text += &format!("{}<LF>{}", at(21, 2), styled("36", "<SO>x<ESC>[79Gx<SI>"));
        }
        let verdict = if BAD_BLOCKS.contains(&block) {
            styled("1;33", "parity fault, read again")
        } else {
            styled("32", "good")
        };
        text += &format!(
            "{}Block {block:2}   frames {:4} to {:4}   {verdict}",
            at(8 + block.min(13), 4),
            256 * block - 256,
            256 * block - 1
        );
        text += &format!("{}{}", at(4, 10 + 2 * block), styled("42", "  "));
        text += &format!("{}{:3}%", at(4, 63), 100 * block / BLOCKS);
        let retries = BAD_BLOCKS.iter().filter(|&&bad| bad <= block).count();
        text += &format!("{}{block:2}{}{retries}", at(6, 12), at(6, 30));
    }
    text + &format!("<ESC>[r{}{}<BEL>", at(4, 70), styled("1;30;42", " DONE "))
}

/// Three downloads that go up again to redraw their lines.
pub fn downloads() -> String {
    const WIDTH: usize = 24;
    const FILES: [(&str, usize); 3] = [("tables", 6), ("symbols", 3), ("manuals", 4)];
    let mut text = String::from("Fetching 3 files<CR><LF>\n");
    for round in 0..=8 {
        if round > 0 {
            text += "<ESC>[3A";
        }
        for (name, pace) in FILES {
            let done = (round * pace).min(WIDTH);
            let state = if done == WIDTH { styled("32", "done") } else { format!("{}%", 100 * done / WIDTH) };
            text += &format!("{name:8}[{:.<WIDTH$}] {state}<ESC>[K<CR><LF>\n", "#".repeat(done));
        }
    }
    text
}
