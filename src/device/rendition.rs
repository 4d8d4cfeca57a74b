//! Select Graphic Rendition (ECMA-48 8.3.117), with xterm's colours.

/// How the display draws a character. Colours are indexes into xterm's palette of 256.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rendition {
    /// Bit n is set while SGR parameter n, from 1 to 9, is in force.
    aspects: u16,
    pub foreground: Option<u8>,
    pub background: Option<u8>,
}

/// The aspects that are drawn, by SGR parameter. Blinking and concealing would hide what the stream holds.
const ASPECTS: [(u32, &str); 6] =
    [(1, "bold"), (2, "faint"), (3, "italic"), (4, "underline"), (7, "inverse"), (9, "crossed")];

const FIRST_SIXTEEN: [u32; 16] = [
    0x555B63, 0xF47067, 0x6BC46D, 0xDAAA3F, 0x6CB6FF, 0xDCA0F5, 0x56D4DD, 0xD0D5DB, 0x8B949E, 0xFF938A,
    0x8DDB8C, 0xF0D264, 0x96D0FF, 0xEEBEFF, 0x9CF0F5, 0xFFFFFF,
];

impl Rendition {
    pub fn bold(self) -> Self {
        Self { aspects: self.aspects | 1 << 1, ..self }
    }

    /// The names of the aspects in force.
    pub fn aspects(self) -> impl Iterator<Item = &'static str> {
        ASPECTS.iter().filter(move |aspect| self.aspects & 1 << aspect.0 != 0).map(|aspect| aspect.1)
    }

    /// Applies the parameter bytes of an SGR sequence.
    pub fn select(&mut self, parameters: &[u8]) {
        let mut groups = parameters.split(|&byte| byte == b';');
        while let Some(group) = groups.next() {
            let mut parts = group.split(|&byte| byte == b':');
            match parts.next().map_or(0, value) {
                0 => *self = Self::default(),
                4 if group.ends_with(b":0") => self.aspects &= !(1 << 4),
                aspect @ 1..=9 => self.aspects |= 1 << aspect,
                22 => self.aspects &= !0b110,
                aspect @ 23..=29 => self.aspects &= !(1 << (aspect - 20)),
                colour @ 30..=37 => self.foreground = Some(colour - 30),
                colour @ 40..=47 => self.background = Some(colour - 40),
                colour @ 90..=97 => self.foreground = Some(colour - 82),
                colour @ 100..=107 => self.background = Some(colour - 92),
                39 => self.foreground = None,
                49 => self.background = None,
                target @ (38 | 48 | 58) => {
                    let colour = match group.contains(&b':') {
                        true => extended(&mut parts.filter(|part| !part.is_empty())),
                        false => extended(&mut groups),
                    };
                    match target {
                        38 => self.foreground = colour,
                        48 => self.background = colour,
                        _ => {}
                    }
                }
                _ => {}
            }
        }
    }

    /// The CSS form of a palette colour.
    pub fn css(colour: u8) -> String {
        let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * u32::from(step) };
        let rgb = match colour {
            0..16 => FIRST_SIXTEEN[usize::from(colour)],
            16..232 => {
                level((colour - 16) / 36) << 16 | level((colour - 16) / 6 % 6) << 8 | level((colour - 16) % 6)
            }
            _ => (8 + 10 * u32::from(colour - 232)) * 0x010101,
        };
        format!("#{rgb:06X}")
    }
}

fn value(digits: &[u8]) -> u8 {
    digits.iter().fold(0, |sum: u8, digit| sum.saturating_mul(10).saturating_add(digit & 0x0F))
}

/// A palette index (5), or the nearest one to a direct colour (2).
fn extended(parts: &mut dyn Iterator<Item = &[u8]>) -> Option<u8> {
    let mut next = || parts.next().map(value);
    let step = |level: u8| if level < 48 { 0 } else { (level.saturating_sub(35) / 40).max(1) };
    match next()? {
        5 => next(),
        2 => Some(16 + 36 * step(next()?) + 6 * step(next()?) + step(next()?)),
        _ => None,
    }
}
