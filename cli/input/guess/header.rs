//! Which row of a table has the names, and where its data begins.

use super::delimiter::{Sample, usual_width};
use super::names::{fit_names, place, positions};
use super::words::{MAX_TITLES, has_number, is_missing, is_number, is_title, is_word};
use crate::input::cells::{Row, Splitter, contents, is_comment};
use crate::input::options::Options;

pub struct Header {
    /// How many rows stand above the data: titles, and the names.
    pub rows: usize,
    pub names: Option<Row>,
}

pub fn find(text: &[u8], sample: &mut Sample, options: &Options) -> Header {
    let width = usual_width(text, &sample.rows);
    let Sample { splitter, rows } = sample;
    let mut search = Search { text, splitter, rows, width, wanted: &options.columns[0] };
    let header = search.by_position(options.header).unwrap_or_else(|| search.by_words());
    let rows = header.rows + search.count_rows_of_types(header.rows);
    let has_units = search.rows.get(rows).is_some_and(|row| is_units(text, row));
    Header { rows: rows + usize::from(has_units), ..header }
}

struct Search<'a> {
    text: &'a [u8],
    splitter: &'a mut Splitter,
    rows: &'a mut [Row],
    /// How many cells most rows have.
    width: usize,
    /// The name or number of a column that the user wants.
    wanted: &'a str,
}

impl Search<'_> {
    /// The first row that fits the table, if it is names although it may look like data. It is if
    /// the user has `declared` so.
    fn by_position(&mut self, declared: bool) -> Option<Header> {
        let text = self.text;
        for at in 0..self.rows.len().min(MAX_TITLES) {
            // pandas prints the name of the row names on a line of its own:
            //         qty
            //     id
            //     5    10
            let own_line = self.splitter.delimiter.is_none()
                && self.rows.get(at + 1).is_some_and(|row| row.cells.len() == 1);
            let (first, below) = (&self.rows[at], &self.rows[at + 1 + usize::from(own_line)..]);
            let fitted = fit_names(text, first, below, self.splitter.delimiter);
            let may_be_names = fitted.as_ref().is_some_and(|row| {
                !has_number(text, row)
                    || place(self.wanted, self.width).is_some()
                    || self.has_wanted(row)
            });
            if !may_be_names && self.is_wordy(first) && first.filled(text) < self.width {
                continue;
            }

            let row = fitted.clone().unwrap_or_else(|| first.clone());
            let stands_out = self.has_numbers_for_names(&row, below)
                || self.has_blank_corner(&row, below) && (has_number(text, &row) || own_line);
            let comment = commented_header(text, row.line.start, self.splitter);
            let is_named_above = comment.is_some_and(|comment| self.has_wanted(&comment))
                || place(self.wanted, self.width).is_none()
                    && !self.has_wanted(&row)
                    && self.rows[..at].iter().any(|above| self.has_wanted(above));
            if declared || stands_out && !is_named_above {
                let rows = at + 1 + usize::from(own_line && fitted.is_some());
                let names = Some(row).filter(|row| !self.is_a_count(row));
                return Some(Header { rows, names });
            }
            // `by_words` needs the names as they were fitted.
            self.rows[at] = row;
            break;
        }
        None
    }

    /// Whether `row` is a contest's sizes, such as `3` above rows of pairs, which name no column.
    fn is_a_count(&self, row: &Row) -> bool {
        let Some(place) = place(self.wanted, self.width) else { return false };
        let misfits = match self.splitter.delimiter {
            None => !self.is_full(row),
            // Commas in numbers would widen the rows too.
            Some(b',') => row.cells.len() <= place,
            Some(_) => row.cells.len() < self.width,
        };
        misfits && row.cells.iter().all(|cell| is_number(self.text, cell))
    }

    /// ```text
    /// ,0,1
    /// 0,10,5
    /// ```
    fn has_blank_corner(&self, row: &Row, below: &[Row]) -> bool {
        let blank = |row: &Row| contents(self.text, &row.cells[0]).is_empty();
        blank(row)
            && row.filled(self.text) == self.width
            && !below.is_empty()
            && !below.iter().any(blank)
    }

    /// Such a row shows by a rule under it, or by one word that stands over numbers:
    ///
    /// ```text
    /// id,2023,2024
    /// 1,10,5
    /// 2,21,6
    /// ```
    fn has_numbers_for_names(&self, row: &Row, below: &[Row]) -> bool {
        let text = self.text;
        let word_over_numbers = |place: usize| {
            let numeric =
                |row: &Row| row.cells.get(place).is_some_and(|cell| is_number(text, cell));
            self.has_word_at(row, place) && below.len() > 1 && below.iter().all(numeric)
        };
        self.is_full(row)
            && has_number(text, row)
            && (row.ruled && !below.is_empty() || (0..self.width).any(word_over_numbers))
    }

    /// The row, among the rows of words at the top, that heads the wanted column.
    fn by_words(&mut self) -> Header {
        let (text, count) = (self.text, self.count_rows_of_words());
        let delimited = self.splitter.delimiter.is_some();
        // A header may have numbers in it too, such as years, so the next row may be it.
        let candidates =
            || (0..=count).filter(|&at| self.rows.get(at).is_some_and(|row| self.heads(row)));
        // Below a delimited header a row of words is faulty data. Elsewhere titles look the same.
        let named = (candidates().find(|&at| delimited && self.rows[at].filled(text) > 1))
            .or_else(|| candidates().rfind(|&at| at < count))
            .or_else(|| candidates().next());
        if let Some(at) = named {
            return Header { rows: at + 1, names: Some(self.rows[at].clone()) };
        }

        let first_data = self.rows.get(count).map(|row| row.line.start);
        let comment = first_data.and_then(|start| commented_header(text, start, self.splitter));
        // A delimited header fixes the width even if unquoted commas make most rows wider.
        let fits = |row: &&Row| self.is_full(row) || delimited && row.cells.len() > 1;
        // In a frame the names come first, and types may follow.
        let framed = self.rows[..count].iter().find(|row| text[row.line.start] == b'|');
        let likeliest = framed.filter(fits).or(self.rows[..count].last().filter(fits)).cloned();
        Header { rows: count, names: comment.filter(|row| self.heads(row)).or(likeliest) }
    }

    fn count_rows_of_words(&self) -> usize {
        // A row of data may be mostly words, but it has a number: `Ada Lovelace,36`.
        let is_data =
            |row: &Row| !self.is_wordy(row) || self.is_full(row) && has_number(self.text, row);
        // So may a title that spaces split to the same width. It shows by the header under it.
        let titled = self.splitter.delimiter.is_none()
            && matches!(&*self.rows, [title, names, ..] if self.is_wordy(title) && !is_data(names));
        let rest = self.rows.iter().take(MAX_TITLES).skip(titled.into());
        usize::from(titled) + rest.take_while(|row| !is_data(row)).count()
    }

    /// How many rows from `start` on still belong to a framed table's heading, as the types that
    /// polars and DuckDB print do. They have no number, and a rule closes them.
    ///
    /// ```text
    /// |   v   |
    /// | int32 |
    /// +-------+
    /// |    10 |
    /// ```
    fn count_rows_of_types(&self, start: usize) -> usize {
        let has_words_alone = |row: &&Row| {
            !has_number(self.text, row)
                && row.cells.iter().all(|cell| !is_missing(&self.text[contents(self.text, cell)]))
        };
        let count = self.rows[start..].iter().take_while(has_words_alone).count();
        let closed = self.rows[start..start + count].iter().rposition(|row| row.ruled);
        closed.filter(|_| self.splitter.framed).map_or(0, |last| last + 1)
    }

    /// Whether `row` has a name for the wanted column.
    fn heads(&self, row: &Row) -> bool {
        match place(self.wanted, self.width) {
            Some(place) => self.is_full(row) && self.is_wordy(row) && self.has_word_at(row, place),
            None => self.has_wanted(row),
        }
    }

    fn has_wanted(&self, row: &Row) -> bool {
        !positions(self.text, row, self.wanted).is_empty()
    }

    fn has_word_at(&self, row: &Row, place: usize) -> bool {
        is_word(&self.text[contents(self.text, &row.cells[place])])
    }

    fn is_full(&self, row: &Row) -> bool {
        row.cells.len() == self.width
    }

    fn is_wordy(&self, row: &Row) -> bool {
        is_title(&self.text[row.line.clone()])
    }
}

/// Whether every cell is a word in brackets, as in `(s),(mV)`.
fn is_units(text: &[u8], row: &Row) -> bool {
    let is_unit =
        |cell| matches!(&text[contents(text, cell)], [b'(', word @ .., b')'] if is_word(word));
    row.cells.len() > 1 && row.cells.iter().all(is_unit)
}

/// The comment just above the data at `start`, as a row. NumPy writes its header so.
fn commented_header(text: &[u8], start: usize, splitter: &mut Splitter) -> Option<Row> {
    let above = text[..start].trim_ascii_end();
    let line = above.iter().rposition(|byte| b"\r\n".contains(byte)).map_or(0, |at| at + 1);
    is_comment(&above[line..]).then(|| splitter.sample(above, line + 1).pop())?
}
