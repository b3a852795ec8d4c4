//! The reader, as docs/numbers.md describes it.

mod limits;
mod lists;
mod properties;
mod refusals;
mod spellings;

use super::{Misread, Reader, Shape};
use crate::number::{Base, write};

const ENGLISH: Reader =
    Reader { base: Base::TEN, group_mark: Some(','), decimal_mark: '.', max_bits: 20_000, max_entries: 500 };
const CROATIAN: Reader = Reader { group_mark: Some('.'), decimal_mark: ',', ..ENGLISH };
const UKRAINIAN: Reader = Reader { group_mark: None, ..CROATIAN };

fn in_base(b: u64) -> Reader {
    Reader { base: Base::new(b).unwrap(), ..ENGLISH }
}

/// The values with spaces between them.
fn read(reader: Reader, shape: Shape, text: &str) -> Result<String, Misread> {
    Ok(reader.values(text, shape)?.iter().map(write::fraction).collect::<Vec<_>>().join(" "))
}

/// Each row is a value and its spellings, parted by `|`.
#[track_caller]
fn all_read(reader: Reader, shape: Shape, rows: &[(&str, &str)]) {
    let cases = rows.iter().flat_map(|&(value, texts)| texts.split('|').map(move |text| (text, value)));
    let outcomes = cases.map(|(text, value)| (text, value, read(reader, shape, text)));
    let wrong: Vec<_> = outcomes.filter(|(_, value, read)| read.as_deref() != Ok(value)).collect();
    assert!(wrong.is_empty(), "{}", wrong.iter().map(|case| format!("{case:?}\n")).collect::<String>());
}
