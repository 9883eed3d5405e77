//! What separates a table's cells.

use super::words::{MAX_TITLES, is_number};
use crate::input::cells::{Row, Splitter, begins_with_bar, line_end, quoted_end};
use crate::input::number::count_digits;
use crate::input::options::{Options, separates};
use std::ops::Range;

/// In the order of preference. A comma is last because it may be a decimal comma.
pub const DELIMITERS: [u8; 4] = [b'|', b'\t', b';', b','];

/// A way to split a table, and its first rows when split so.
pub struct Sample {
    pub splitter: Splitter,
    pub rows: Vec<Row>,
}

/// Takes the user's delimiter, or the first that fits, or else spaces.
pub fn sniff(text: &[u8], options: &Options) -> Sample {
    let split = |delimiter: Option<u8>| Sample::new(text, delimiter, options);
    if let Some(byte) = options.delimiter {
        return split((byte != b' ').then_some(byte));
    }
    if let Some(byte) = fitting(text, options).next() {
        let sample = split(Some(byte));
        // Bars inside Jira's cells have shifted the columns. Its names still line up by spaces.
        let is_named = options.columns.iter().any(|column| column.parse::<usize>().is_err());
        let is_shifted = sample.splitter.framed && is_doubled(&sample.rows[0]);
        return if is_named && is_shifted { split(None) } else { sample };
    }
    // A lone column is not split at all, so that its name may have spaces.
    let spaced = split(None);
    if usual_width(text, &spaced.rows) > 1 { spaced } else { split(Some(b'\t')) }
}

/// The delimiters that most rows with digits have, in the order of preference.
pub fn fitting(text: &[u8], options: &Options) -> impl Iterator<Item = u8> {
    let bare = without_quoted_text(text);
    let fits =
        move |&byte: &u8| Sample::new(&bare, Some(byte), options).is_convincing(&bare, options);
    DELIMITERS.into_iter().filter(fits)
}

/// `text` with no delimiter inside its quoted cells, whatever separates those.
fn without_quoted_text(text: &[u8]) -> Vec<u8> {
    let (mut bare, mut at, mut end_of_line) = (text.to_vec(), 0, 0);
    while let Some(length) = text[at..].iter().position(|&byte| byte == b'"') {
        at += length;
        if at >= end_of_line {
            end_of_line = line_end(text, at);
        }
        let end = match text[..at].last() {
            // After a space it may be a ditto mark, so it must close on its own line.
            Some(b' ') => quoted_end(&text[..end_of_line], at, &DELIMITERS),
            Some(byte) if !b"\r\n".contains(byte) && !DELIMITERS.contains(byte) => None,
            _ => quoted_end(text, at, &DELIMITERS),
        };
        let end = end.unwrap_or(at + 1);
        let separates = |byte: &&mut u8| DELIMITERS.contains(byte);
        bare[at..end].iter_mut().filter(separates).for_each(|byte| *byte = b'_');
        at = end;
    }
    bare
}

impl Sample {
    pub fn new(text: &[u8], delimiter: Option<u8>, options: &Options) -> Self {
        let mut splitter = Splitter::new(delimiter, !options.no_comments);
        let mut rows = splitter.sample(text, 0);
        splitter.framed = delimiter == Some(b'|') && is_framed(text, &rows);
        if splitter.framed {
            rows = splitter.sample(text, 0);
            undouble(&mut rows);
        }
        Self { splitter, rows }
    }

    fn is_convincing(&self, text: &[u8], options: &Options) -> bool {
        let splits = |row: &&Row| self.splits(text, row, options);
        let data: Vec<&Row> = self.rows.iter().filter(|row| has_digits(text, row)).collect();
        let most_split = 2 * self.rows.iter().filter(splits).count() > data.len();
        let header_splits =
            self.rows.first().is_some_and(|row| splits(&row) && !has_digits(text, row));
        let data_agrees = data.iter().all(|row| row.cells.len() > 1);
        self.splitter.framed || most_split || header_splits && data_agrees
    }

    /// Whether `row` speaks for this delimiter.
    fn splits(&self, text: &[u8], row: &Row, options: &Options) -> bool {
        let [leading @ .., _] = &row.cells[..] else { return false };
        match self.splitter.delimiter {
            _ if leading.is_empty() => false,
            // The user has said that a comma between digits is part of a number.
            Some(b',') if !separates(options.commas) => {
                let in_number = |at: usize| {
                    text.get(at - 1..at + 2).is_some_and(|near| count_digits(near) == 2)
                };
                leading.iter().any(|cell| cell.is_empty() || !in_number(cell.end))
            }
            // A bar may lie inside the cells of a CSV file, as in `7,red|green`.
            Some(b'|') => {
                let has_plain_number = row
                    .cells
                    .iter()
                    .any(|cell| is_number(text, cell) && !text[cell.clone()].contains(&b','));
                let has_other_delimiter = |row: &Row| {
                    row.cells.len() == 1
                        && text[row.line.clone()].iter().any(|byte| DELIMITERS.contains(byte))
                };
                has_plain_number && !self.rows.iter().take(MAX_TITLES).any(has_other_delimiter)
            }
            _ => true,
        }
    }
}

/// Jira doubles the bars round its names, `|| name || qty ||`, which leaves empty cells among them.
fn is_doubled(row: &Row) -> bool {
    let fits = |(at, cell): (usize, &Range<usize>)| cell.is_empty() == at.is_multiple_of(2);
    row.cells.len() > 2 && row.cells.iter().enumerate().all(fits)
}

/// Takes those out, if the rows below then fit under the names.
fn undouble(rows: &mut [Row]) {
    let Some(at) = rows.iter().position(is_doubled) else { return };
    if let [names, below @ ..] = &mut rows[at..]
        && !below.is_empty()
        && below.iter().all(|row| row.cells.len() <= names.cells.len() / 2)
    {
        names.cells.retain(|cell| !cell.is_empty());
    }
}

/// Whether most rows begin with a bar that is only drawn. Where no bar closes the row, and another
/// row has as many cells without one, the bar ends an empty first cell. psql prints a null so.
fn is_framed(text: &[u8], rows: &[Row]) -> bool {
    let is_barred = |row: &&Row| begins_with_bar(&text[row.line.clone()]);
    let (barred, others): (Vec<&Row>, Vec<&Row>) = rows.iter().partition(is_barred);
    if barred.len() <= others.len() {
        return false;
    }
    let is_closed = text[barred[0].line.clone()].trim_ascii_end().ends_with(b"|");
    is_closed || others.iter().all(|row| row.cells.len() != barred[0].cells.len())
}

fn has_digits(text: &[u8], row: &Row) -> bool {
    text[row.line.clone()].iter().any(u8::is_ascii_digit)
}

/// The commonest number of cells among rows with digits. A later row wins a tie.
pub fn usual_width(text: &[u8], rows: &[Row]) -> usize {
    let widths: Vec<usize> =
        rows.iter().filter(|row| has_digits(text, row)).map(|row| row.cells.len()).collect();
    let count = |width: &&usize| widths.iter().filter(|other| other == width).count();
    widths.iter().max_by_key(count).copied().unwrap_or(1)
}
