//! Splits a table's rows into cells.

use super::lines::{next_line, odd_space, uncommented};
use super::{Remark, remark};
use csv_core::{ReadFieldResult, ReaderBuilder};
use std::ops::Range;

/// In the order of preference. A comma is last because it may be a decimal comma.
pub const DELIMITERS: [u8; 3] = [b'\t', b';', b','];

/// The most cells in a row.
const MAX_CELLS: usize = 100_000;

#[derive(Clone, Default)]
pub struct Row {
    pub line: Range<usize>,
    /// With their quotes and padding. A row that was read has at least one.
    pub cells: Vec<Range<usize>>,
}

impl Row {
    pub fn has_digits(&self, text: &[u8]) -> bool {
        text[self.line.clone()].iter().any(u8::is_ascii_digit)
    }
}

pub struct Rows<'a> {
    text: &'a [u8],
    at: usize,
    /// `None` if runs of spaces separate the cells.
    csv: Option<csv_core::Reader>,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a [u8], at: usize, delimiter: Option<u8>) -> Self {
        Self { text, at, csv: delimiter.map(|byte| ReaderBuilder::new().delimiter(byte).build()) }
    }

    /// Up to `count` rows. It stops before a malformed one.
    pub fn sample(mut self, count: usize) -> Vec<Row> {
        let next = || {
            let mut row = Row::default();
            matches!(self.read(&mut row), Ok(true)).then_some(row)
        };
        std::iter::from_fn(next).take(count).collect()
    }

    /// Fills `row` from the next line that is no comment. Returns `false` if there is none.
    pub fn read(&mut self, row: &mut Row) -> Result<bool, Remark> {
        let Some(line) = next_line(self.text, self.at) else { return Ok(false) };
        row.cells.clear();
        self.at = line.start;
        match &mut self.csv {
            Some(csv) => split_csv(csv, self.text, &mut self.at, &mut row.cells)?,
            None => split_at_spaces(self.text, line.clone(), &mut row.cells),
        }
        if row.cells.is_empty() {
            // The line holds only a space that is not ASCII, such as a stray byte-order mark.
            row.cells.push(line.end..line.end);
        }
        row.line = line.start..row.cells[row.cells.len() - 1].end.max(line.end);
        self.at = row.line.end;
        if row.cells.len() > MAX_CELLS {
            return Err(remark(line, format!("is past the limit of {MAX_CELLS} cells in a row")));
        }
        Ok(true)
    }
}

fn split_csv(
    csv: &mut csv_core::Reader,
    text: &[u8],
    at: &mut usize,
    cells: &mut Vec<Range<usize>>,
) -> Result<(), Remark> {
    // Only the cells' places are wanted, so their unescaped contents are thrown away.
    let (mut start, mut contents): (usize, [u8; 256]) = (*at, [0; 256]);
    while cells.len() <= MAX_CELLS {
        let (result, used, _) = csv.read_field(&text[*at..], &mut contents);
        *at += used;
        let last = match result {
            ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull => continue,
            ReadFieldResult::Field { record_end } => record_end,
            ReadFieldResult::End => break,
        };
        let cell = start..*at - usize::from(used > 0);
        if let [b'"', rest @ ..] = text[cell.clone()].trim_ascii_end()
            && (!rest.ends_with(b"\"")
                || rest.iter().filter(|&&byte| byte == b'"').count() % 2 == 0)
        {
            return Err(remark(
                cell,
                "has a quote that does not close at the cell's end. Close it",
            ));
        }
        cells.push(cell);
        start = *at;
        if last {
            break;
        }
    }
    Ok(())
}

fn split_at_spaces(text: &[u8], line: Range<usize>, cells: &mut Vec<Range<usize>>) {
    let (mut start, mut quoted) = (line.start, false);
    let end = start + uncommented(&text[line.clone()]).len();
    for at in line.start..=end {
        quoted ^= at < end && text[at] == b'"';
        if at == end || !quoted && text[at].is_ascii_whitespace() {
            let blank = start == at || odd_space(&text[start..at]) == Some(at - start);
            if !blank && cells.len() <= MAX_CELLS {
                cells.push(start..at);
            }
            start = at + 1;
        }
    }
}
