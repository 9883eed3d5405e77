//! Tells words from numbers, and so titles from data.

use crate::input::cells::{Row, is_rule, uncommented, unquoted};
use crate::input::number::{Flaw, Number, count_digits, is_wrapper, split_sign};
use crate::input::remark::{Remark, remark};
use std::ops::Range;

/// The most lines that are skipped as titles.
pub const MAX_TITLES: usize = 30;

/// Words for a missing value, which are faulty data and no titles.
const MISSING: [&str; 7] = ["nan", "inf", "infinity", "null", "none", "na", "n/a"];

/// Labels of a row that is likely to be no data.
const TOTALS: [&str; 6] = ["total", "subtotal", "totals", "subtotals", "grand total", "sum"];

/// Whether a line is mostly words, or is a rule under a title.
pub fn is_title(line: &[u8]) -> bool {
    let line = uncommented(line).trim_ascii();
    // polars prints `shape: (3, 1)`, which is mostly numbers.
    if is_rule(line) || line.starts_with(b"shape: (") {
        return true;
    }
    let cells = || line.split(|byte| b" \t,;|=\"'()[]{}".contains(byte));
    // A year counts as half a number, and a date or a time as none.
    let (mut words, mut numbers): (usize, usize) = (0, 0);
    for cell in cells() {
        match cell.strip_suffix(b":").unwrap_or(cell) {
            cell if is_wrapper(cell) => {}
            cell if is_word(cell) => words += 2,
            cell if is_date(cell) || count_digits(cell) + count_letters(cell) == 0 => {}
            cell if is_year(cell) => numbers += 1,
            _ => numbers += 2,
        }
    }
    // A tie, as in "Table 1", goes to the letters if they are far more.
    let leads = || cells().find(|cell| !cell.is_empty()).is_some_and(is_word);
    words > numbers || words == numbers && leads() && count_letters(line) >= 4 * count_digits(line)
}

pub fn is_year(cell: &[u8]) -> bool {
    matches!(cell, [b'1', b'9', _, _] | [b'2', b'0', _, _]) && count_digits(cell) == 4
}

/// Bytes that are not UTF-8 are taken for letters of a legacy code page.
fn count_letters(text: &[u8]) -> usize {
    let letters = |chunk: std::str::Utf8Chunk| {
        chunk.valid().chars().filter(|c| c.is_alphabetic()).count() + chunk.invalid().len()
    };
    text.utf8_chunks().map(letters).sum()
}

/// Whether a cell is a word, and not a number with a slip in it.
pub fn is_word(cell: &[u8]) -> bool {
    let cell = split_sign(cell).1;
    let (letters, digits) = (count_letters(cell), count_digits(cell));
    match cell {
        _ if is_missing(cell) => false,
        [] | [b'#', ..] | [b'0', b'x' | b'X', ..] => false,
        [b'0'..=b'9', ..] => letters >= digits.max(3) && Number::parse(cell, None, false).is_err(),
        // These letters pass for digits.
        [b'l' | b'I' | b'O' | b'o', ..] if digits > 0 => letters >= 3,
        _ => letters >= digits.clamp(1, 3),
    }
}

pub fn is_missing(cell: &[u8]) -> bool {
    MISSING.iter().any(|word| cell.eq_ignore_ascii_case(word.as_bytes()))
}

fn is_date(cell: &[u8]) -> bool {
    let fields = cell.split(|byte| b"-/.:".contains(byte)).filter(|field| count_digits(field) > 0);
    fields.count() >= if cell.contains(&b':') { 2 } else { 3 }
}

/// Whether a cell is a number, whole or not.
pub fn is_number(text: &[u8], cell: &Range<usize>) -> bool {
    !matches!(Number::parse(&text[unquoted(text, cell.clone())], None, false), Err(Flaw::Typo))
}

pub fn has_number(text: &[u8], row: &Row) -> bool {
    row.cells.iter().any(|cell| is_number(text, cell))
}

/// Whether there are several `cells`, and each is one more than the one before.
pub fn counts_up<'a>(text: &[u8], cells: impl Iterator<Item = &'a Range<usize>>) -> bool {
    let value = |cell: &Range<usize>| {
        str::from_utf8(&text[unquoted(text, cell.clone())]).ok()?.parse().ok()
    };
    let values: Option<Vec<u32>> = cells.map(value).collect();
    values.is_some_and(|all| {
        all.len() > 1 && all.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]))
    })
}

/// Whether a cell is `total`, `Total:`, `**Sum**` or the like.
pub fn is_total(label: &[u8]) -> bool {
    TOTALS.iter().any(|total| unadorned(label).eq_ignore_ascii_case(total.as_bytes()))
}

/// Whether its last word is, as in `North Total` and `sub-total`, but not in `checksum`.
pub fn ends_in_total(label: &[u8]) -> bool {
    unadorned(label).rsplit(|byte| b" _-".contains(byte)).next().is_some_and(is_total)
}

fn unadorned(mut label: &[u8]) -> &[u8] {
    while let [b'*', rest @ ..] | [rest @ .., b'*' | b':' | b' '] = label {
        label = rest;
    }
    label
}

pub fn skipped(line: Range<usize>) -> Remark {
    remark(line, "is skipped as a title or header")
}
