//! Select Graphic Rendition (ECMA-48 8.3.117), with the colours that terminals have added.

use crate::stream::sequence::parameter;
use enumset::{EnumSet, EnumSetType};

/// The aspects that are drawn. Blinking and concealing would hide what the stream holds.
#[derive(Debug, EnumSetType, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Aspect {
    Bold,
    Faint,
    Italic,
    Underline,
    DoubleUnderline,
    Inverse,
    Crossed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    /// An index into xterm's palette of 256. The first eight are those of ECMA-48.
    Indexed(u8),
    /// Red, green and blue.
    Direct([u8; 3]),
}

/// How the display draws a character.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rendition {
    pub aspects: EnumSet<Aspect>,
    pub foreground: Option<Colour>,
    pub background: Option<Colour>,
}

/// The index of the first bright colour.
const BRIGHT: u8 = 8;

impl Rendition {
    /// Applies the parameter bytes of an SGR sequence.
    pub fn select(&mut self, parameters: &[u8]) {
        let mut groups = parameters.split(|&byte| byte == b';');
        while let Some(group) = groups.next() {
            let mut parts = group.split(|&byte| byte == b':').map(parameter);
            let Some(Ok(code)) = parts.next().map(u8::try_from) else { continue };
            match code {
                0 => *self = Self::default(),
                1 => self.aspects |= Aspect::Bold,
                2 => self.aspects |= Aspect::Faint,
                3 => self.aspects |= Aspect::Italic,
                4 => self.underline(match parts.next() {
                    Some(0) => None,
                    Some(2) => Some(Aspect::DoubleUnderline),
                    _ => Some(Aspect::Underline),
                }),
                7 => self.aspects |= Aspect::Inverse,
                9 => self.aspects |= Aspect::Crossed,
                21 => self.underline(Some(Aspect::DoubleUnderline)),
                22 => self.aspects -= Aspect::Bold | Aspect::Faint,
                23 => self.aspects -= Aspect::Italic,
                24 => self.underline(None),
                27 => self.aspects -= Aspect::Inverse,
                29 => self.aspects -= Aspect::Crossed,
                30..=37 => self.foreground = Some(Colour::Indexed(code - 30)),
                38 => self.foreground = extended_colour(parts, &mut groups).or(self.foreground),
                39 => self.foreground = None,
                40..=47 => self.background = Some(Colour::Indexed(code - 40)),
                48 => self.background = extended_colour(parts, &mut groups).or(self.background),
                49 => self.background = None,
                // The colour of the underline is not drawn, but its numbers must not pass for aspects.
                58 => _ = extended_colour(parts, &mut groups),
                90..=97 => self.foreground = Some(Colour::Indexed(code - 90 + BRIGHT)),
                100..=107 => self.background = Some(Colour::Indexed(code - 100 + BRIGHT)),
                _ => {}
            }
        }
    }

    fn underline(&mut self, style: Option<Aspect>) {
        self.aspects -= Aspect::Underline | Aspect::DoubleUnderline;
        self.aspects.extend(style);
    }
}

/// The colour after 38, 48 or 58: in `parts` if colons join it to that code, else in the `groups` that follow.
fn extended_colour<'a>(
    parts: impl Iterator<Item = u32>,
    groups: &mut impl Iterator<Item = &'a [u8]>,
) -> Option<Colour> {
    const INDEXED: u32 = 5;
    const DIRECT: u32 = 2;
    let mut numbers: Vec<u32> = parts.collect();
    if numbers.is_empty() {
        let mode = parameter(groups.next()?);
        numbers.push(mode);
        numbers.extend(groups.take(if mode == DIRECT { 3 } else { 1 }).map(parameter));
    }
    let level = |value: u32| u8::try_from(value).ok();
    match *numbers {
        [INDEXED, index, ..] => Some(Colour::Indexed(level(index)?)),
        // With colons, a colour space may come first.
        [DIRECT, red, green, blue] | [DIRECT, _, red, green, blue, ..] => {
            Some(Colour::Direct([level(red)?, level(green)?, level(blue)?]))
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(parameters: &str) -> Rendition {
        let mut rendition = Rendition::default();
        rendition.select(parameters.as_bytes());
        rendition
    }

    #[test]
    fn a_direct_colour_is_kept_exactly_in_each_of_its_spellings() {
        for red in ["38;2;255;0;0", "38:2:255:0:0", "38:2::255:0:0", "38:2:0:255:0:0", "038;02;0255;;"] {
            assert_eq!(after(red).foreground, Some(Colour::Direct([255, 0, 0])), "{red}");
        }
        assert_eq!(after("48;2;30;30;30").background, Some(Colour::Direct([30, 30, 30])));
    }

    #[test]
    fn indexed_colours_and_what_follows_them() {
        let rendition = after("38;5;196;48:5:17;58;2;1;3;4;9");
        assert_eq!(
            (rendition.foreground, rendition.background),
            (Some(Colour::Indexed(196)), Some(Colour::Indexed(17)))
        );
        assert_eq!(rendition.aspects, Aspect::Crossed);
        assert_eq!(
            [after("31").foreground, after("91").foreground],
            [1, 9].map(|index| Some(Colour::Indexed(index)))
        );
    }

    #[test]
    fn a_number_out_of_range_changes_nothing() {
        assert_eq!(after("31;38;5;256;257;38;2;1;2"), after("31"));
    }

    #[test]
    fn one_underline_replaces_the_other() {
        assert_eq!(
            [after("4;21").aspects, after("4:2").aspects],
            [EnumSet::only(Aspect::DoubleUnderline); 2]
        );
        assert_eq!(after("21;4").aspects, Aspect::Underline);
        assert_eq!([after("21;24"), after("4;4:0"), after("1;2;22"), after("1;")], [Rendition::default(); 4]);
    }
}
