//! A table's layout: how it is split, where its data begins, and which columns are wanted.

use super::commas::say_which;
use super::delimiter::{DELIMITERS, Sample, usual_width};
use super::header::Header;
use super::names::{column, place};
use super::rivals::{self, Reading};
use super::words::{counts_up, is_year, skipped};
use crate::input::cells::{MAX_CELLS, Row, Splitter, contents, lines, too_wide};
use crate::input::found::Found;
use crate::input::number::{comma_flags, count_digits, may_hold_commas};
use crate::input::options::Options;
use crate::input::remark::{Remark, remark};
use std::ops::Range;

pub struct Layout {
    pub splitter: Splitter,
    /// Where the rows of data begin, and how many cells they have.
    pub start: usize,
    pub width: usize,
    /// The places, from 0, of the chosen columns.
    pub columns: Vec<usize>,
    pub has_names: bool,
}

pub fn layout(text: &[u8], options: &Options, found: &mut Found) -> Result<Layout, Remark> {
    let Reading { sample, header } = rivals::choose(text, options, found);
    let (Sample { splitter, rows }, Header { rows: count, names }) = (sample, header);
    let (above, data) = rows.split_at(count);
    let width = names.as_ref().map_or(usual_width(text, &rows), |row| row.cells.len());
    let labels = names.as_ref().or(data.first()).cloned().unwrap_or_default();
    // Where every row is too wide to be sampled, no delimiter was found.
    let is_too_wide = |line: &Range<usize>| {
        let cells = text[line.clone()].split(|byte| DELIMITERS.contains(byte) || *byte == b' ');
        cells.filter(|cell| !cell.is_empty()).count() > MAX_CELLS
    };
    if width == 1
        && let Some(line) = lines(text, 0, splitter.comments).take(count + 1).find(is_too_wide)
    {
        return Err(too_wide(line));
    }
    let columns = options.columns.iter().map(|wanted| column(text, &labels, width, wanted));
    let columns: Vec<usize> = columns.collect::<Result<_, _>>()?;

    // One name above rows such as 1,234 may mean one column.
    if let (None, None, Some(name), Some(first)) =
        (options.commas, options.delimiter, above.last(), data.first())
        && name.cells.len() == 1
        && columns == [0]
        && data.iter().all(|row| may_hold_commas(&text[row.line.clone()]))
    {
        let doubt =
            "may be separate cells, or one number with a thousands separator or a decimal comma";
        let flags = comma_flags(&text[first.line.clone()]);
        return Err(remark(first.line.clone(), doubt).advising(say_which(&flags)));
    }
    // The user has vouched for a header by declaring it, or by giving a name that it has.
    let is_named = options.columns.iter().any(|wanted| place(wanted, width).is_none());
    let is_vouched_for = |row: &Row| match &names {
        Some(names) if is_named && row.line == names.line => true,
        // Under the names may stand their types, such as `i64`, or the name of the row names.
        Some(names) if is_named && row.line.start > names.line.start => {
            row.cells.get(columns[0]).is_none_or(|cell| count_digits(&text[cell.clone()]) > 0)
        }
        _ => false,
    };
    let noted = &above[..count - usize::from(options.header && count > 0)];
    let noted = noted.iter().filter(|row| !is_vouched_for(row));
    found.notes.extend(noted.map(|row| skipped(row.line.clone())));
    match (&names, data) {
        (Some(row), _) if columns == [0] && contents(text, &row.cells[0]).is_empty() => {
            let doubt = "has no name for column 1, which may only number the rows";
            found.note_once(row.line.clone(), doubt);
        }
        (None, [first, second, ..]) if looks_like_names(text, first, second, columns[0]) => {
            let doubt = "is read as data. If it is the columns' names, add --header";
            found.note_once(first.line.clone(), doubt);
        }
        _ => {}
    }
    let start = above.last().map_or(0, |row| row.line.end);
    Ok(Layout { splitter, start, width, columns, has_names: names.is_some() })
}

/// Whether a `first` row of numbers may be names: years such as `2024,2025`, or pandas' `0,1,2`.
fn looks_like_names(text: &[u8], first: &Row, second: &Row, column: usize) -> bool {
    let year =
        |row: &Row| row.cells.get(column).is_some_and(|cell| is_year(&text[contents(text, cell)]));
    year(first) && !year(second)
        || counts_up(text, first.cells.iter()) && &text[first.cells[0].clone()] == b"0"
}
