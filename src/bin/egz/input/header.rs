//! Where a table's data begins, and what its columns are called.

use super::lines::{contents, is_comment};
use super::rows::{Row, Rows};
use super::source::{decode, quote};
use super::title::{MAX_TITLES, has_number, is_rule, is_title, is_word};
use super::{Remark, remark};

/// The commonest number of cells among rows with digits. A later row wins a tie.
pub fn usual_width(text: &[u8], rows: &[Row]) -> usize {
    let data = rows.iter().filter(|row| row.has_digits(text));
    let widths = data.map(|row| row.cells.len());
    let count = |width: &usize| widths.clone().filter(|other| other == width).count();
    widths.clone().max_by_key(count).unwrap_or(1)
}

pub struct Header<'a> {
    /// The rows above the data.
    pub skipped: &'a [Row],
    /// The row that names the columns, or else the first row of data.
    names: Row,
    pub width: usize,
}

impl<'a> Header<'a> {
    /// Looks among the first rows for a header that has the column `wanted`.
    pub fn find(text: &[u8], sample: &'a [Row], delimiter: Option<u8>, wanted: &str) -> Self {
        let usual = usual_width(text, sample);
        let full = |row: &Row| row.cells.len() == usual;
        let wordy = |row: &Row| is_title(&text[row.line.clone()]);
        // A row of data may be mostly words, but it has a number.
        let no_data = |row: &Row| wordy(row) && !(usual > 1 && full(row) && has_number(text, row));
        // So may a title of the same width, which shows by the header under it.
        let titled = matches!(sample, [a, b, ..] if delimiter.is_none() && wordy(a) && no_data(b));
        let rest = sample.iter().take(MAX_TITLES).skip(titled.into());
        let mut count = usize::from(titled) + rest.take_while(|row| no_data(row)).count();

        let place = place(wanted, usual);
        let heads = |row: &Row| match place {
            Some(place) => {
                full(row) && wordy(row) && is_word(&text[contents(text, &row.cells[place])])
            }
            None => positions(text, row, wanted).next().is_some(),
        };
        // A header may have numbers in it too, such as years, so the next row may be it.
        let candidates = || (0..=count).filter(|&at| sample.get(at).is_some_and(heads));
        let filled =
            |at: &usize| sample[*at].cells[1..].iter().any(|c| !contents(text, c).is_empty());
        // Below a delimited header a row of words is faulty data. Elsewhere titles look the same.
        let named = (candidates().find(|at| delimiter.is_some() && filled(at)))
            .or_else(|| candidates().rfind(|&at| at < count))
            .or_else(|| candidates().next());
        if let Some(at) = named {
            let rules = sample[at + 1..].iter().take_while(|row| is_rule(&text[row.line.clone()]));
            count = at + 1 + rules.count();
        }
        let (skipped, first) = (&sample[..count], sample.get(count).cloned().unwrap_or_default());

        // A delimited header fixes the width even if unquoted commas make most rows wider.
        let last =
            skipped.last().filter(|row| full(row) || delimiter.is_some() && row.cells.len() > 1);
        let commented = || commented_header(text, first.line.start, delimiter).filter(heads);
        let names = named.map(|at| sample[at].clone()).or_else(commented).or(last.cloned());
        let width = names.as_ref().map_or(usual, |row| row.cells.len());
        Self { skipped, names: names.unwrap_or(first), width }
    }

    /// The place, from 0, of the column with this number or name.
    pub fn column(&self, text: &[u8], wanted: &str) -> Result<usize, Remark> {
        if let Some(place) = place(wanted, self.width) {
            return Ok(place);
        }
        let mut found = positions(text, &self.names, wanted);
        let (wanted, width) = (quote(wanted.as_bytes()), self.width);
        let problem = match (found.next(), found.next()) {
            (Some(column), None) => return Ok(column),
            (None, _) => format!("has no column {wanted}. Give --column one of its names, or"),
            _ => format!("has two columns named {wanted}. Give --column"),
        };
        let subject = if self.names.line.is_empty() { "the file " } else { "" };
        let message = format!("{subject}{problem} a number from 1 to {width}");
        Err(remark(self.names.line.clone(), message))
    }
}

/// The place, from 0, that `wanted` stands for if it is a column's number.
fn place(wanted: &str, width: usize) -> Option<usize> {
    wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&place| place < width)
}

/// The cells of `row` that hold `name`: exactly if any do, and otherwise in any case.
fn positions(text: &[u8], row: &Row, name: &str) -> impl Iterator<Item = usize> {
    let cell =
        |column: usize| decode(&text[contents(text, &row.cells[column])]).replace("\"\"", "\"");
    let short = |column: &usize| row.cells[*column].len() <= 4 * name.len() + 256;
    let columns = (0..row.cells.len()).filter(short);
    let exact = columns.clone().any(|column| cell(column) == name);
    columns.filter(move |&column| match exact {
        true => cell(column) == name,
        false => cell(column).to_lowercase() == name.to_lowercase(),
    })
}

/// The comment just above the data at `start`, as a row. NumPy writes its header so.
fn commented_header(text: &[u8], start: usize, delimiter: Option<u8>) -> Option<Row> {
    let above = text[..start].trim_ascii_end();
    let line = above.iter().rposition(|byte| b"\r\n".contains(byte)).map_or(0, |at| at + 1);
    is_comment(&above[line..]).then(|| Rows::new(above, line + 1, delimiter).sample(1).pop())?
}
