//! Where a table's data begins under one delimiter, and which cells are wanted.
//!
//! A table is titles, one row of names, perhaps a row of types, and then data. A first row that may
//! be either names or data is refused.

use super::lined_up::has_loose_cells;
use super::rows::Row;
use crate::input::error::Error;
use crate::input::number::is_any_number;
use crate::input::options::{Delimiter, Options};
use crate::input::words::{self, counts_from, is_number, pattern};

pub const TAB: Delimiter = Delimiter::Byte(b'\t');

pub struct Layout {
    pub delimiter: Delimiter,
    /// How many cells a row has, and which of them are wanted.
    pub width: usize,
    pub columns: Vec<usize>,
    /// How many cells most rows have, with any empty ones past the last name.
    pub usual_length: usize,
    /// The line on which the data begins, and the rows above it.
    pub start: usize,
    pub above: Vec<Row>,
    /// The line of the names, if they have a cell for each column.
    pub names_line: Option<usize>,
    /// Whether a wanted cell of the first two rows of data is a number.
    pub has_numbers: bool,
    /// How many rows of the sample have a number, and are skipped or are not cut like the others.
    pub misfits: usize,
    /// Why it is not clear where the data begins.
    pub doubt: Option<Error>,
}

impl Layout {
    /// The layout of the first rows, the `sample`. It is `None` if they have no such columns.
    pub fn find(sample: &[Row], delimiter: Delimiter, options: &Options) -> Option<Self> {
        let is_row = |row: &&Row| !row.is_blank() && !words::is_footer(&row.text());
        let all: Vec<&Row> = sample.iter().filter(is_row).collect();
        let rows: Vec<&Row> =
            all.iter().copied().filter(|row| options.no_comments || !row.is_comment()).collect();
        let numeric: Vec<&Row> = rows.iter().copied().filter(|row| row.has_number()).collect();
        let times = |width: &usize| numeric.iter().filter(|row| row.len() == *width).count();
        let width = numeric.iter().map(|row| row.len()).max_by_key(times);
        // Tools leave empty cells off the end of a row that is cut at tabs, so the top row may be wider.
        let top =
            rows.first().map(|row| row.len()).filter(|top| delimiter == TAB && times(top) > 0);
        let width = width.max(top);
        let mut layout = Self {
            delimiter,
            width: width.unwrap_or(rows.last()?.len()),
            columns: Vec::new(),
            usual_length: width.unwrap_or(0),
            start: 0,
            above: Vec::new(),
            names_line: None,
            has_numbers: false,
            misfits: 0,
            doubt: None,
        };

        let last_above = layout
            .by_name(&all, options)
            .or_else(|| layout.by_number(&rows, all.first()?, options))?;
        let below = rows.iter().copied().skip_while(|row| row.line <= last_above);
        let data: Vec<&Row> =
            below.skip_while(|row| last_above > 0 && layout.is_under_names(row)).collect();
        layout.start = data.first().map_or(usize::MAX, |row| row.line);
        layout.above =
            all.iter().take_while(|row| row.line < layout.start).map(|&row| row.clone()).collect();
        let is_misfit = |row: &&&Row| match row.line {
            line if line >= layout.start => !layout.fits(row),
            line => Some(line) != layout.names_line && words::has_value(&row.text()),
        };
        // One title with a number in it, such as polars' `shape: (3, 2)`, is usual above names.
        let is_excused =
            |row: &&&Row| row.line == rows[0].line && Some(row.line) < layout.names_line;
        layout.misfits = numeric.iter().filter(|row| is_misfit(row) && !is_excused(row)).count();
        let wanted = |at: usize| data.get(at).map_or(&b""[..], |row| row.cell(layout.columns[0]));
        layout.has_numbers = is_any_number(wanted(0)) || is_any_number(wanted(1));
        let is_by_number = options.columns.iter().all(|wanted| layout.number(wanted).is_some());
        if is_by_number && layout.has_numbers && words::has_word(wanted(0)) {
            let cause = "is not a number. If it is the column's name, give that to --column";
            layout.doubt = Some(data[0].place(layout.columns[0]).refuse(cause));
        } else if is_by_number && layout.may_be_miscounted(&data, options) {
            let advice = "Give --column its name, or say how to cut with --delimiter ' '";
            layout.doubt = Some(data[0].whole().doubt("may have a space inside a cell", advice));
        } else if layout.names_line.is_none()
            && !options.header
            && !options.as_is
            && layout.may_be_names(&data, options)
        {
            let error = data[0].whole().refuse("may be names or data");
            layout
                .doubt
                .get_or_insert(error.advising("For names add --header, and for data add --as-is"));
        }
        Some(layout)
    }

    /// Whether the delimiter cuts `row` as it does the others.
    pub(super) fn fits(&self, row: &Row) -> bool {
        match self.delimiter {
            Delimiter::NONE => is_any_number(row.cell(0)),
            Delimiter::Drawn => row.len() == self.width,
            delimiter if delimiter.is_white_space() => {
                let is_delimited = |cell: &[u8]| matches!(cell, [.., b',' | b';' | b'|']);
                row.len() == self.width && self.width > 1 && !row.cells.iter().any(is_delimited)
            }
            TAB if self.width > 1 && is_any_number(row.cell(0)) => true,
            _ => row.len() > 1,
        }
    }

    /// Whether counting cells at spaces may give another column than the one that the user sees.
    fn may_be_miscounted(&self, data: &[&Row], options: &Options) -> bool {
        let names = self.above.iter().find(|row| Some(row.line) == self.names_line);
        let is_guess = self.delimiter.is_white_space() && options.delimiter.is_none();
        let rows = names.or(self.above.last()).zip(data.first());
        is_guess
            && rows.is_some_and(|(names, first)| has_loose_cells(names, first, self.columns[0]))
    }

    /// Whether `row` has types or units, or the name that pandas prints above its row names.
    fn is_under_names(&self, row: &Row) -> bool {
        let is_index_name = self.delimiter.is_white_space()
            && self.width > 1
            && row.len() == 1
            && words::has_word(row.cell(0));
        is_index_name
            || words::is_type(row.cell(self.columns[0]))
            || row.cells().all(words::is_type)
    }

    /// Passes the titles, and then at most one row of names. Returns the last such line, or 0.
    fn by_number(&mut self, rows: &[&Row], top: &Row, options: &Options) -> Option<usize> {
        self.columns =
            options.columns.iter().map(|wanted| self.number(wanted)).collect::<Option<_>>()?;
        let titles = (0..rows.len()).position(|at| !self.is_title(&rows[at..]))?;
        let (row, column) = (rows[titles], self.columns[0]);
        let has_row_names = self.has_row_names(&rows[titles..]);
        let name =
            column.checked_sub(usize::from(has_row_names)).map_or(&b""[..], |at| row.cell(at));
        let has_corner = has_row_names || row.cell(0).is_empty();

        let text = row.text();
        let is_worded =
            words::has_word(name) || column == 0 && has_corner && words::has_word(&text);
        // pandas numbers the columns that have no names, from 0, and its rows likewise.
        let is_numbered = has_corner
            && is_numbered_from_zero(row)
            && rows.get(titles + 1).is_some_and(|next| !next.cell(0).is_empty());
        // `--header` may be about a title, or about names after a `#`. Under those, a row must look like names.
        let has_comment_names =
            top.line < row.line && self.width > 1 && self.names(top, options).len() == self.width;
        let is_declared = options.header
            && (titles == 0 && !has_comment_names || self.may_be_names(&rows[titles..], options));
        if is_worded || is_numbered || is_declared {
            if has_row_names || row.len() >= self.width {
                self.names_line = Some(row.line);
            } else if words::has_word(&text) {
                // A row that has more cells than there are names will be refused.
                self.width = row.len();
            }
            let is_value = |cell: &[u8]| words::is_numeric(cell) && !words::is_year(cell);
            // `10 kg` has a word, but is more like a value than a name.
            let is_amount = name.first().is_some_and(u8::is_ascii_digit) && words::has_value(name);
            if column == 0 && has_corner && !options.as_is {
                let error =
                    row.whole().refuse("has no name for column 1, which may only number the rows");
                self.doubt = Some(error.advising("Choose another column, or add --as-is"));
            } else if !options.header && !is_numbered && (is_amount || row.cells().any(is_value)) {
                let error = row.whole().refuse("may be names, or data whose value is not a number");
                self.doubt = Some(error.advising("If it is names, add --header"));
            }
            return Some(row.line);
        }

        let Some(title) = titles.checked_sub(1).map(|at| rows[at]) else { return Some(0) };
        let lacks_value = title.len() == self.width && title.cell(column).is_empty();
        if (lacks_value || words::has_value(&title.text())) && !options.header {
            let cause =
                "may be a title, or a row of data. If it is a title, put # and a space before it";
            self.doubt = Some(title.whole().refuse(cause));
        } else if self.width == 1 {
            self.names_line = Some(title.line);
        }
        Some(title.line)
    }

    /// Whether the first of `rows` is a title: it has words, and is neither names nor data.
    fn is_title(&self, rows: &[&Row]) -> bool {
        let (row, last) = (rows[0], rows[rows.len() - 1]);
        if !words::has_word(&row.text()) || self.has_row_names(rows) {
            return false;
        } else if self.width == 1 {
            return true;
        }
        // Prose has a space after each comma, or an object's braces round it.
        let is_prose = |row: &Row| {
            row.cells.iter().skip(1).any(|cell| cell.starts_with(b" ")) || row.first_byte == b'{'
        };
        let is_uncut = match self.delimiter {
            delimiter if delimiter.is_white_space() => !self.fits(row),
            Delimiter::Drawn => row.filled() < 2,
            TAB if row.first_byte != b'{' => row.filled() < 2,
            _ => row.filled() < 2 || is_prose(row) && !is_prose(last),
        };
        let wanted = row.cell(self.columns[0]);
        let is_data =
            row.len() == self.width && words::is_numeric(wanted) && !words::is_year(wanted);
        is_uncut && !is_data || self.stands_above_names(rows)
    }

    /// Whether the second of `rows` is surely the names, so that the first is a title. It is if it
    /// has a word above some unwanted column of numbers, or if it is set apart by a blank line.
    fn stands_above_names(&self, rows: &[&Row]) -> bool {
        let [title, names, data @ ..] = rows else { return false };
        let heads_numbers = |at: usize| heads_numbers(at, names, data);
        let is_apart = !title.is_multiline
            && self.delimiter != Delimiter::Drawn
            && names.line > title.line + 1
            && data.first().is_some_and(|first| first.line == names.line + 1);
        let has_other_proof =
            || (0..names.len()).any(|at| !self.columns.contains(&at) && heads_numbers(at));
        !data.is_empty()
            && !self.is_under_names(names)
            && heads_numbers(self.columns[0])
            && (is_apart || title.len() != names.len() || has_other_proof())
    }

    /// Whether the first of `rows` stands out from the others: `2024,2025`, `,7,9`, `0,1,2` or `id,7,9`.
    fn may_be_names(&self, rows: &[&Row], options: &Options) -> bool {
        let [first, rest @ ..] = rows else { return false };
        let column = self.columns[0];
        let heads_numbers = |at: usize| heads_numbers(at, first, rest);
        let is_date = |row: &&Row| {
            pattern!(r"^(?:19|20)\d\d(?:[01]\d(?:[0-3]\d)?)?$").is_match(row.cell(column))
        };
        // A pivot table has nothing above its row names.
        let has_corner = first.cell(0).is_empty() && rest.iter().all(|row| !row.cell(0).is_empty());
        let stands_out = has_corner || is_date(first) && !rest.iter().all(is_date);
        let rows_count_up = counts_from(0, rows.iter().map(|row| row.cell(0)));
        let are_numbers = first.len() > 1 && is_numbered_from_zero(first) && !rows_count_up
            || first.len() > 3 && counts_up(first) && !rest.iter().any(|row| counts_up(row));
        // Above a lone column may stand its length, or in a saved table pandas' name for it.
        let is_zero = options.is_named_as_table && first.cell(0) == b"0";
        let is_count = self.width == 1 && (is_zero || is_number(first.cell(0), rest.len()));
        rest.len() > 1
            && (stands_out || are_numbers || is_count || (0..first.len()).any(heads_numbers))
    }
}

/// Whether the cells of `row` count up from 0, after an empty first one if there is one.
fn is_numbered_from_zero(row: &Row) -> bool {
    counts_from(0, row.cells().skip(usize::from(row.cell(0).is_empty())))
}

/// Whether the cells of `row` after its first count up from 0 or 1, as months or rounds do.
fn counts_up(row: &Row) -> bool {
    (0..2).any(|start| counts_from(start, row.cells().skip(1)))
}

/// Whether column `at` has a word in `names` and numbers `below`. A footer has none, and is passed over.
fn heads_numbers(at: usize, names: &Row, below: &[&Row]) -> bool {
    let is_footer = |row: &Row| row.filled() == 1 && words::has_word(row.cell(0));
    let end = below.iter().rposition(|row| !is_footer(row)).map_or(below.len(), |last| last + 1);
    words::has_word(names.cell(at))
        && below[..end].iter().all(|row| words::is_numeric(row.cell(at)))
}
