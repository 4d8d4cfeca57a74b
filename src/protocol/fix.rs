//! FIX: `tag=value` fields that end in SOH, from tag 8 to the checksum in tag 10.

use crate::{
    digits,
    stream::check::{self, Check, Method},
    work,
};

const BEGIN_STRING: &[u8] = b"8=FIX";
const BODY_LENGTH: u32 = 9;
const CHECKSUM: u32 = 10;
/// Each of these gives the length of the next field's value, which may hold any byte.
const DATA_LENGTHS: [u32; 7] = [90, 93, 95, 212, 348, 350, 354];
/// Outside a message, the start of a field is sought this far back.
const LONGEST_FIELD: usize = 4096;

/// A message that has begun.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FixMessage {
    pub start: usize,
    /// The offset after the last whole field.
    fields_end: usize,
    body: Option<Body>,
    /// The length that the last field gave for the next one's value.
    data_length: Option<usize>,
}

/// What tag 9 says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Body {
    stated_at: usize,
    stated_length: Option<usize>,
    start: usize,
}

/// A tag 9 that is not the length of the body.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WrongLength {
    pub offset: usize,
    /// `None` where it is not a number.
    pub stated: Option<usize>,
    pub actual: usize,
}

/// What an SOH is to an open message.
pub enum Soh {
    InData,
    EndsField,
    EndsMessage {
        check: Check,
        check_offset: usize,
        wrong_length: Option<WrongLength>,
    },
    /// What came before it is no field.
    Foreign,
}

struct Field<'a> {
    tag: u32,
    value: &'a [u8],
}

impl<'a> Field<'a> {
    fn of(bytes: &'a [u8]) -> Option<Self> {
        const LONGEST_TAG: usize = 9;
        let equals = bytes.iter().take(LONGEST_TAG + 1).position(|&byte| byte == b'=')?;
        Some(Self { tag: decimal(&bytes[..equals])?, value: &bytes[equals + 1..] })
    }
}

fn decimal<T: TryFrom<u64>>(bytes: &[u8]) -> Option<T> {
    digits::parse(str::from_utf8(bytes).ok()?, 10)
}

/// Whether the SOH at `offset` ends a `tag=value` that stands outside any message.
pub fn ends_loose_field(data: &[u8], offset: usize) -> bool {
    let before = data[..offset].iter().rev().take(LONGEST_FIELD);
    let length = before.take_while(|byte| !byte.is_ascii_control()).count();
    work::count(length);
    Field::of(&data[offset - length..offset]).is_some()
}

impl FixMessage {
    /// The message whose first field the SOH at `offset` ends. A log may put anything before that field.
    pub fn begun_by(data: &[u8], offset: usize) -> Option<Self> {
        const LONGEST_BEGINNING: usize = "8=FIXT.1.1".len() + 6;
        let near = offset.saturating_sub(LONGEST_BEGINNING);
        let start =
            near + data[near..offset].windows(BEGIN_STRING.len()).rposition(|bytes| bytes == BEGIN_STRING)?;
        let is_version = data[start + BEGIN_STRING.len()..offset].iter().all(u8::is_ascii_graphic);
        // `58=FIX` is a text, and so is `58=use 8=FIX.4.4`, unless tag 9 comes next as it must.
        let starts_field = data[..start].last().is_none_or(u8::is_ascii_control);
        let is_beginning = is_version && (starts_field || data[offset + 1..].starts_with(b"9="));
        is_beginning.then_some(Self { start, fields_end: offset + 1, body: None, data_length: None })
    }

    /// Whether the byte at `offset` is in a value whose length was given.
    pub fn is_in_data(&self, data: &[u8], offset: usize) -> bool {
        let field = Field::of(&data[self.fields_end..offset]);
        field.zip(self.data_length).is_some_and(|(field, length)| field.value.len() < length)
    }

    pub fn see_soh(&mut self, data: &[u8], offset: usize) -> Soh {
        if self.is_in_data(data, offset) {
            return Soh::InData;
        }
        let Some(Field { tag, value }) = Field::of(&data[self.fields_end..offset]) else {
            return Soh::Foreign;
        };
        let value_offset = offset - value.len();
        if tag == CHECKSUM {
            let found = decimal(value).filter(|_| value.len() == 3);
            let check = Check { method: Method::FixChecksum, expected: self.sum(data), found };
            return Soh::EndsMessage { check, check_offset: value_offset, wrong_length: self.wrong_length() };
        }
        if tag == BODY_LENGTH && self.body.is_none() {
            self.body =
                Some(Body { stated_at: value_offset, stated_length: decimal(value), start: offset + 1 });
        }
        self.data_length = if DATA_LENGTHS.contains(&tag) { decimal(value) } else { None };
        self.fields_end = offset + 1;
        Soh::EndsField
    }

    /// The checksum of the fields so far.
    pub fn sum(&self, data: &[u8]) -> u8 {
        check::sum(&data[self.start..self.fields_end])
    }

    fn wrong_length(&self) -> Option<WrongLength> {
        let body = self.body?;
        let actual = self.fields_end - body.start;
        let wrong = WrongLength { offset: body.stated_at, stated: body.stated_length, actual };
        (wrong.stated != Some(actual)).then_some(wrong)
    }
}
