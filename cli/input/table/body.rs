//! Takes the values out of a table's rows, once its layout is known.

use super::layout::Layout;
use super::rows::Row;
use super::totals::Totals;
use crate::input::error::{Error, Result};
use crate::input::found::Found;
use crate::input::number::{Flaw, Number, SHORTENED, Spelling, plain};
use crate::input::options::{Delimiter, Options};
use crate::input::store::Value;
use crate::input::words;

pub struct Body<'a> {
    layout: &'a Layout,
    options: &'a Options<'a>,
    totals: Totals,
    /// The values of the row that is being taken, modulo 2^64.
    values: Vec<i64>,
    /// A footer or an empty cell. It is a fault only if a value follows.
    end: Option<Error>,
    /// The names, if the wanted one is a number, so that they would pass for data.
    numeric_names: Option<&'a Row>,
}

impl<'a> Body<'a> {
    pub fn new(layout: &'a Layout, options: &'a Options<'a>) -> Self {
        let is_numeric = |row: &&Row| {
            Some(row.line) == layout.names_line && words::is_numeric(row.cell(layout.columns[0]))
        };
        Self {
            layout,
            options,
            totals: Totals::new(layout.columns.len()),
            values: Vec::new(),
            end: None,
            numeric_names: layout.above.iter().find(is_numeric).filter(|_| !options.as_is),
        }
    }

    #[inline]
    pub fn take(&mut self, row: &Row, found: &mut Found) -> Result<()> {
        let is_usual = row.line >= self.layout.start
            && row.len() == self.layout.width
            && !matches!(row.first_byte, b'#' | b'[')
            && !row.is_comment()
            && !row.is_multiline
            && self.numeric_names.is_none();
        if is_usual && self.take_plain(row) {
            if self.is_value(row, found)? {
                for (&value, &at) in self.values.iter().zip(&self.layout.columns) {
                    found.push(Value::Short(value)).map_err(|flaw| explain(flaw, row, at))?;
                }
            }
            return Ok(());
        }
        self.take_any(row, is_usual, found)
    }

    /// Fills `values` if every wanted cell is a plain number, as nearly all are.
    #[inline(always)]
    fn take_plain(&mut self, row: &Row) -> bool {
        self.values.clear();
        self.layout.columns.iter().all(|&at| {
            let cell = row.cells[at].trim_ascii();
            let value = plain(cell).filter(|&(_, length)| length == cell.len());
            value.map(|(value, _)| self.values.push(value)).is_some()
        })
    }

    fn take_any(&mut self, row: &Row, is_usual: bool, found: &mut Found) -> Result<()> {
        let spelling = Spelling::new(self.options, false);
        let parse = |&at: &usize| {
            Number::parse(without_comment(row.cell(at)), spelling).map_err(|flaw| (flaw, at))
        };
        let numbers: Result<Vec<Number>, _> = self.layout.columns.iter().map(parse).collect();
        if !(is_usual && numbers.is_ok()) {
            if self.is_skipped(row, found)? {
                return Ok(());
            }
            self.check_cells(row)?;
        }
        let numbers = numbers.map_err(|(flaw, at)| explain(flaw, row, at))?;
        self.values.clear();
        self.values.extend(numbers.iter().map(|number| number.value().wrapped()));
        if self.is_value(row, found)? {
            for (number, &at) in numbers.iter().zip(&self.layout.columns) {
                found.push(number.value()).map_err(|flaw| explain(flaw, row, at))?;
            }
        }
        Ok(())
    }

    /// Whether the numbers of `row` are values, and no totals.
    #[inline(always)]
    fn is_value(&mut self, row: &Row, found: &mut Found) -> Result<bool> {
        if !self.options.as_is && self.totals.is_total(row, self.layout.columns[0], &self.values)? {
            found.note_once(|| row.whole(), "is a total, so it is left out, as is any other");
            return Ok(false);
        }
        self.end.take().map_or(Ok(true), Err)
    }

    /// Whether `row` has no value: it is a title, a comment, a rule or a footer, or the column has ended.
    fn is_skipped(&mut self, row: &Row, found: &mut Found) -> Result<bool> {
        let Layout { ref columns, start, ref above, delimiter, width, .. } = *self.layout;
        if row.is_blank() && !row.cells().any(words::is_ellipsis) {
            return Ok(true);
        }
        let text = row.text();
        let is_comment = row.is_comment() && !self.options.no_comments;
        let is_above = |other: &Row| other.cells().eq(row.cells());
        if row.line < start && !is_comment {
            let is_named = self.options.header || self.options.columns[0].parse::<usize>().is_err();
            let is_title = self.layout.names_line.is_none_or(|names| row.line < names);
            if is_title || !is_named && Some(row.line) == self.layout.names_line {
                found.note(
                    &row.whole(),
                    if is_title { "is skipped as a title" } else { "is skipped as the names" },
                );
            }
        } else if !words::is_numeric(row.cell(columns[0]))
            && (words::is_ellipsis(&text) || words::is_ellipsis(row.cell(columns[0])))
        {
            return Err(row.whole().refuse(SHORTENED));
        } else if is_comment {
            self.check_comment(row, found)?;
        } else if self.numeric_names.is_some_and(is_above) {
            let error = row.whole().refuse("may be the names again, or data");
            return Err(error.advising("Remove it or, if it is data, add --as-is"));
        } else if !words::is_numeric(row.cell(columns[0])) && above.iter().any(is_above) {
            found.note_once(|| row.whole(), "repeats the heading, so it is left out");
        } else if words::is_footer(&text)
            && (row.filled() == 1 || !matches!(delimiter, Delimiter::Byte(_)))
            || row.len() != width && words::is_sentence(&text)
        {
            let cause = "ends the table, but more rows follow. Keep one table in a file";
            self.end.get_or_insert_with(|| row.whole().refuse(cause));
        } else if columns.iter().all(|&at| row.cell(at).is_empty()) && !self.may_hide_value(row) {
            self.end.get_or_insert_with(|| explain(Flaw::Typo, row, columns[0]));
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// Whether a row that is too short may have its value in another cell.
    fn may_hide_value(&self, row: &Row) -> bool {
        let is_uncut = row.len() == 1 && !words::is_numeric(row.cell(0));
        (self.layout.delimiter.is_white_space() || is_uncut)
            && row.len() < self.layout.width
            && words::has_value(&row.text())
    }

    /// Refuses a row such as `#1,10`, whose `#` may belong to its first cell.
    fn check_comment(&self, row: &Row, found: &mut Found) -> Result<()> {
        let column = self.layout.columns[0];
        // In "# of visits" the sign stands for "number".
        let is_set_off = row.cell(0).get(1).is_some_and(u8::is_ascii_whitespace)
            && !row.cell(0).starts_with(b"# of ")
            || row.cell(0) == b"#" && self.layout.delimiter.is_white_space();
        let is_names = Some(row.line) <= self.layout.names_line;
        let has_value = column > 0 && words::is_numeric(row.cell(column));
        // In a frame, a `#` before the first bar is outside every cell.
        let is_outside = self.layout.delimiter == Delimiter::Drawn && row.len() > self.layout.width;
        // A spreadsheet fills a cell with `#` if its number is too wide.
        let is_filled = row.cell(column).starts_with(b"###") && row.len() == self.layout.width;
        if is_filled && row.filled() > 1 && !self.layout.delimiter.is_white_space() && !is_names {
            return Err(explain(Flaw::Typo, row, column));
        } else if !has_value || is_names || is_outside {
            return Ok(());
        } else if is_set_off || self.options.as_is {
            found.note_once(|| row.whole(), "is a comment, so it is left out, as is any other");
            return Ok(());
        }
        let error = row.place(0).refuse("may begin a comment or a row of data");
        Err(error
            .advising("For data add --no-comments. For a comment remove the row, or add --as-is"))
    }

    /// Refuses a row whose cells may have shifted, or in which a stray quote has joined several rows.
    fn check_cells(&self, row: &Row) -> Result<()> {
        let Layout { width, usual_length, delimiter, ref columns, .. } = *self.layout;
        // An empty cell too many may have been pushed out by a delimiter inside an earlier one.
        let is_pushed =
            row.len() > width.max(usual_length) && row.filled() == width && columns[0] + 1 < width;
        let is_long = (row.filled() > width || is_pushed)
            && !row.cell(width).starts_with(b"#")
            && without_comment(row.cell(width - 1)) == row.cell(width - 1);
        if is_long || row.len() < width && (delimiter.is_white_space() || self.may_hide_value(row))
        {
            let noun = if row.len() == 1 { "cell" } else { "cells" };
            let cause = format!("has {} {noun}, not {width}", row.len());
            let way_out = match delimiter {
                Delimiter::Spaces if is_long && self.options.delimiter.is_none() => {
                    "If its cells hold single spaces and are lined up, add --delimiter '  '"
                }
                _ if is_long => "Quote a cell that holds the delimiter",
                _ => "Fill it in, or remove it",
            };
            return Err(row.whole().refuse(format!("{cause}. {way_out}")));
        }
        if let Delimiter::Byte(byte) = delimiter
            && row.is_multiline
            && !self.options.as_is
        {
            let is_row = |line: &[u8]| {
                let cells: Vec<&[u8]> = line.split(|&other| other == byte).collect();
                cells.len() == width && words::is_numeric(words::bare(cells[columns[0]]))
            };
            let text = row.cells.iter().collect::<Vec<_>>().join(&byte);
            if text.split(|&byte| byte == b'\n').all(is_row) {
                let error =
                    row.whole().refuse("may be one row, or several that a stray quote has joined");
                return Err(error.advising("Remove the quote or, if it is one row, add --as-is"));
            }
        }
        Ok(())
    }

    /// Applies the rules that need the table's end.
    pub fn finish(self, found: &Found) -> Result<()> {
        self.totals.finish()?;
        self.end.filter(|_| found.count == 0).map_or(Ok(()), Err)
    }
}

fn explain(flaw: Flaw, row: &Row, at: usize) -> Error {
    flaw.at(row.line, at + 1, row.cell(at))
}

fn without_comment(cell: &[u8]) -> &[u8] {
    let hash = memchr::memchr(b'#', cell).filter(|&at| cell[..at].ends_with(b" "));
    hash.map_or(cell, |at| cell[..at].trim_ascii_end())
}
