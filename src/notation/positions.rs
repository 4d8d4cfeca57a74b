//! Column/row, as the standards write it. Columns 8 to 15 have the eighth bit set.

use super::{
    Notation, Output, append,
    list::{Items, write_list},
};
use crate::{
    Error,
    code::{Position, column_row},
};

pub const NOTATION: Notation = Notation { read, write, recognise, width: 6 };

fn read(text: &str, output: &mut Output) -> Result<(), Error> {
    Items::read(text, output, |item, bytes| {
        bytes.push(column_row(item).ok_or("is not a column and row such as 4/11.")?);
        Ok(())
    })
}

fn write(bytes: &[u8]) -> Result<String, Error> {
    Ok(write_list(bytes, 16, |text, byte| append!(text, "{}/{}", byte / 16, byte % 16)))
}

/// One or two could be fractions.
fn recognise(text: &str) -> bool {
    let mut list = Items::of(text);
    list.clone().count() > 2 && list.all(|item| Position::parse(item).is_some())
}
