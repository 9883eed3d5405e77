//! A table's names: which column each stands over, and which one the user wants.

use super::words::{counts_up, has_number, is_number};
use crate::input::cells::{Row, contents, unquoted};
use crate::input::remark::{Remark, decode, quote, remark};
use crate::input::text::{flatten_boxes, width};
use std::ops::Range;

/// Lining names up takes time that grows with the square of a line's length.
const LONGEST_ALIGNED: usize = 10_000;

/// `names` with a cell for each column of the rows `below`, where splitting gave it others.
pub fn fit_names(text: &[u8], names: &Row, below: &[Row], delimiter: Option<u8>) -> Option<Row> {
    let first = below.first().filter(|row| has_number(text, row))?;
    if below.iter().any(|row| row.cells.len() != first.cells.len()) {
        return None;
    }
    if delimiter.is_none()
        && first.line.len() < LONGEST_ALIGNED
        && let Some(cells) = aligned(text, names, first)
        && cells != names.cells
    {
        return Some(Row { cells, ..names.clone() });
    }
    has_row_names(text, names, below, delimiter).then(|| {
        let cells = std::iter::once(no_name(names)).chain(names.cells.iter().cloned()).collect();
        Row { cells, ..names.clone() }
    })
}

fn no_name(names: &Row) -> Range<usize> {
    names.line.start..names.line.start
}

/// The names, if each ends where its column does. The first column may have none.
///
/// ```text
///    qty  unit price
/// 0   10           7
/// ```
fn aligned(text: &[u8], names: &Row, first: &Row) -> Option<Vec<Range<usize>>> {
    let end = |row: &Row, cell: &Range<usize>| width(&text[row.line.start..cell.end]);
    let mut words = names.cells.iter().peekable();
    let mut cells: Vec<Range<usize>> = Vec::new();
    for cell in &first.cells {
        let (edge, start) = (end(first, cell), words.peek()?.start);
        let last = std::iter::from_fn(|| words.next_if(|word| end(names, word) <= edge)).last();
        cells.push(match last {
            Some(word) if end(names, word) == edge => start..word.end,
            None if cells.is_empty() && start - names.line.start >= edge => no_name(names),
            _ => return None,
        });
    }
    words.peek().is_none().then_some(cells)
}

/// Whether there is one name too few because each row starts with its own, as R writes them.
///
/// ```text
/// "a" "b"
/// "1" 10 7
/// ```
fn has_row_names(text: &[u8], names: &Row, below: &[Row], delimiter: Option<u8>) -> bool {
    let count = below[0].filled(text);
    let labels = || below.iter().map(|row| &row.cells[0]);
    let quoted = labels().all(|cell| text[cell.clone()].starts_with(b"\""));
    // Commas in numbers would widen the rows too.
    let grouped = |row: &Row| row.cells[2..].iter().any(|cell| cell.len() == 3);
    let plain = match delimiter {
        Some(b',') => counts_up(text, labels()) && count > 2 && !below.iter().all(grouped),
        _ => counts_up(text, labels()) || labels().all(|cell| !is_number(text, cell)),
    };
    names.cells.len() + 1 == count
        && (quoted || plain && (delimiter.is_none() || !has_number(text, names)))
}

/// The place, from 0, of the column with this number or name.
pub fn column(text: &[u8], names: &Row, width: usize, wanted: &str) -> Result<usize, Remark> {
    if let Some(place) = place(wanted, width) {
        return Ok(place);
    }
    if names.line.is_empty() {
        return Err(remark(0..0, "there are no values: the file has no rows"));
    }
    let found = positions(text, names, wanted);
    let wanted = quote(wanted.as_bytes());
    let problem = match found[..] {
        [column] => return Ok(column),
        [] => format!("has no column {wanted}. Give --column one of its names, or"),
        _ => format!("has two columns named {wanted}. Give --column"),
    };
    Err(remark(names.line.clone(), format!("{problem} a number from 1 to {width}")))
}

/// The place, from 0, that `wanted` stands for if it is a column's number.
pub fn place(wanted: &str, width: usize) -> Option<usize> {
    wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&place| place < width)
}

/// The cells of `row` that hold `name`: exactly if any do, and otherwise in any case.
pub fn positions(text: &[u8], row: &Row, name: &str) -> Vec<usize> {
    // A box-drawing character in the file has been redrawn.
    let mut redrawn = name.as_bytes().to_vec();
    flatten_boxes(&mut redrawn);
    let name = &*String::from_utf8_lossy(&redrawn);
    // A name may end in #, or have a comment after it.
    let cell = move |column: usize| {
        let (whole, bare) =
            (unquoted(text, row.cells[column].clone()), contents(text, &row.cells[column]));
        decode(&text[if name.contains('#') { whole } else { bare }]).replace("\"\"", "\"")
    };
    let short = |column: &usize| row.cells[*column].len() <= 4 * name.len() + 256;
    let columns = (0..row.cells.len()).filter(short);
    let exact = columns.clone().any(|column| cell(column) == name);
    let holds = |&column: &usize| match exact {
        true => cell(column) == name,
        false => cell(column).to_lowercase() == name.to_lowercase(),
    };
    columns.filter(holds).collect()
}
