//! Composite characters (ISO 646 clause 5), for the letters of Latin-1 and Latin Extended-A.
//!
//! A normalisation crate would cover all of Unicode, at a third of the download budget.

pub struct Accent {
    pub name: &'static str,
    combining: char,
    /// The spacing characters that serve as this accent when struck over a letter.
    pub marks: &'static str,
    letters: &'static str,
    accented: &'static str,
}

#[rustfmt::skip]
static ACCENTS: [Accent; 9] = [
    Accent { name: "GRAVE", combining: '\u{300}', marks: "`", letters: "aeiouAEIOU", accented: "àèìòùÀÈÌÒÙ" },
    Accent { name: "ACUTE", combining: '\u{301}', marks: "'´", letters: "aceilnorsuyzACEILNORSUYZ", accented: "áćéíĺńóŕśúýźÁĆÉÍĹŃÓŔŚÚÝŹ" },
    Accent { name: "CIRCUMFLEX", combining: '\u{302}', marks: "^", letters: "aceghijosuwyACEGHIJOSUWY", accented: "âĉêĝĥîĵôŝûŵŷÂĈÊĜĤÎĴÔŜÛŴŶ" },
    Accent { name: "TILDE", combining: '\u{303}', marks: "~‾", letters: "ainouAINOU", accented: "ãĩñõũÃĨÑÕŨ" },
    Accent { name: "DIAERESIS", combining: '\u{308}', marks: "\"¨", letters: "aeiouyAEIOUY", accented: "äëïöüÿÄËÏÖÜŸ" },
    Accent { name: "RING ABOVE", combining: '\u{30A}', marks: "°", letters: "auAU", accented: "åůÅŮ" },
    Accent { name: "DOUBLE ACUTE", combining: '\u{30B}', marks: "˝", letters: "ouOU", accented: "őűŐŰ" },
    Accent { name: "CARON", combining: '\u{30C}', marks: "", letters: "cdelnrstzCDELNRSTZ", accented: "čďěľňřšťžČĎĚĽŇŘŠŤŽ" },
    Accent { name: "CEDILLA", combining: '\u{327}', marks: ",", letters: "cgklnrstCGKLNRST", accented: "çģķļņŗşţÇĢĶĻŅŖŞŢ" },
];

/// Characters made by striking a solidus through another.
const STROKED: [(char, char); 3] = [('=', '≠'), ('O', 'Ø'), ('o', 'ø')];

impl Accent {
    fn on(&self, letter: char) -> Option<char> {
        self.accented.chars().nth(self.letters.chars().position(|candidate| candidate == letter)?)
    }
}

/// The accent that a spacing character can serve as.
pub fn accent_of(mark: char) -> Option<&'static Accent> {
    ACCENTS.iter().find(|accent| accent.marks.contains(mark))
}

/// The character that two strikes make, in either order.
pub fn overstrike(first: char, second: char) -> Option<char> {
    let over = |base: char, mark: char| match mark {
        '/' => STROKED.iter().find(|pair| pair.0 == base).map(|pair| pair.1),
        _ => accent_of(mark)?.on(base),
    };
    over(first, second).or_else(|| over(second, first))
}

/// The letter and accent of an accented letter.
pub fn decompose(symbol: char) -> Option<(char, &'static Accent)> {
    ACCENTS.iter().find_map(|accent| {
        let index = accent.accented.chars().position(|candidate| candidate == symbol)?;
        Some((accent.letters.chars().nth(index)?, accent))
    })
}

/// A base character, and the marks any one of which makes `symbol` when struck over it.
pub fn strikes(symbol: char) -> Option<(char, &'static str)> {
    let stroked = STROKED.iter().find(|pair| pair.1 == symbol).map(|pair| (pair.0, "/"));
    stroked.or_else(|| decompose(symbol).map(|(letter, accent)| (letter, accent.marks)))
}

/// The precomposed form of a character followed by a combining mark, as NFC has it.
pub fn combine(base: char, combining: char) -> Option<char> {
    match (base, combining) {
        ('=', '\u{338}') => Some('≠'),
        _ => ACCENTS.iter().find(|accent| accent.combining == combining)?.on(base),
    }
}
