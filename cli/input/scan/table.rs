//! The cells of a table's chosen columns.

use crate::input::cells::{Row, contents, is_comment, is_footer, is_rule, lines, whole_lines};
use crate::input::found::Found;
use crate::input::guess::count::Seen;
use crate::input::guess::table::Layout;
use crate::input::guess::words::{is_number, is_total};
use crate::input::number::{Flaw, SHORTENED, count_digits, has_ellipsis, may_hold_commas};
use crate::input::options::Options;
use crate::input::remark::{Remark, Spot, remark};
use std::ops::Range;

const EMPTY: &str = "this is an empty cell. Fill it in or remove its row";

/// What tibble and Spark print under a table that they have cut short.
const LEFT_OUT: [&str; 2] = [" more row", "only showing top"];

pub struct Table {
    pub seen: Seen,
    layout: Layout,
    /// The first empty cell. It is a fault only if a value follows.
    empty: Option<Spot>,
    /// A line that ended the table. It is a fault only if a row follows.
    end: Option<Spot>,
    /// The latest row's label, if it is a total's. It is a fault only if no row follows.
    total: Option<Spot>,
    /// An earlier row ended in a word such as `total`, so that may be a column of such words.
    ends_in_totals: bool,
}

impl Table {
    pub fn new(layout: Layout) -> Self {
        let seen = Seen { only_values: true, titled: layout.start > 0, ..Seen::default() };
        Self { seen, layout, empty: None, end: None, total: None, ends_in_totals: false }
    }

    pub fn spots(&mut self) -> impl Iterator<Item = &mut Spot> {
        [&mut self.empty, &mut self.end, &mut self.total].into_iter().flatten()
    }

    /// Reads the rows that are whole, and returns where they end.
    pub fn scan(
        &mut self,
        text: &[u8],
        ended: bool,
        options: &Options,
        found: &mut Found,
    ) -> Result<usize, Remark> {
        let (text, mut row) = (whole_lines(text, ended), Row::default());
        let mut at = std::mem::take(&mut self.layout.start);
        while let Some(span) = lines(text, at, false).next() {
            let (line, splitter) = (&text[span.clone()], &mut self.layout.splitter);
            at = span.end;
            if splitter.comments && is_comment(line.trim_ascii_start()) {
                refuse_left_out(text, span.clone())?;
                self.skip_comment(text, span, &mut row, found);
            } else if is_rule(line) || is_footer(line) {
                // A grid has rules between its rows. Any other may have a total under it.
                let grid = is_rule(line) && line.iter().any(|byte| b"|+".contains(byte));
                self.end = self.end.take().or((found.count > 0 && !grid).then(|| span.into()));
            } else {
                match splitter.split(text, span.clone(), &mut row) {
                    // The quote may close in the next piece.
                    Err(Remark { spot: Spot::InWindow(cell), .. })
                        if !ended && cell.end == text.len() =>
                    {
                        return Ok(span.start);
                    }
                    split => split?,
                }
                at = row.line.end;
                self.take(text, &row, options, found)?;
            }
        }
        let unfinished = !found.count.is_multiple_of(self.layout.columns.len());
        match (self.total.clone(), self.empty.clone()) {
            (Some(label), _) if ended => Err(remark(
                label,
                "may label a row of totals. Put # before the row, or rename it if it is data",
            )),
            (_, Some(cell)) if ended && unfinished => Err(remark(cell, EMPTY)),
            _ => Ok(text.len()),
        }
    }

    /// Notes a comment that would have been a row with a number in the chosen column.
    fn skip_comment(&mut self, text: &[u8], line: Range<usize>, row: &mut Row, found: &mut Found) {
        let Layout { splitter, width, columns, .. } = &mut self.layout;
        splitter.comments = false;
        let split = splitter.split(&text[..line.end], line.clone(), row);
        splitter.comments = true;
        if split.is_ok() && row.cells.len() == *width && is_number(text, &row.cells[columns[0]]) {
            let doubt =
                "is skipped, like every row that starts with #. To read them, add --no-comments";
            found.note_once(line, doubt);
        }
    }

    fn take(
        &mut self,
        text: &[u8],
        row: &Row,
        options: &Options,
        found: &mut Found,
    ) -> Result<(), Remark> {
        let (filled, count, width) = (row.filled(text), row.cells.len(), self.layout.width);
        if count == 1 && !is_number(text, &row.cells[0]) {
            refuse_left_out(text, row.line.clone())?;
            if self.layout.splitter.framed && counts_rows(&text[contents(text, &row.cells[0])]) {
                self.end = Some(row.line.clone().into());
                return Ok(());
            }
        }
        // A row of empty cells is a blank line, but a lone column's "" is an empty cell.
        if filled == 0 && width > 1 {
            return Ok(());
        } else if let Some(end) = self.end.take() {
            return Err(remark(end, "ends the table, but rows follow. Keep one table in a file"));
        }
        // Without delimiters, a missing cell would shift the others too.
        if filled > width || self.layout.splitter.delimiter.is_none() && count != width {
            return Err(self.misshapen(text, row, options));
        }
        self.look_for_total(text, row, filled, found);
        let is_first = found.count == 0;
        for &column in &self.layout.columns {
            let cell = row.cells.get(column).cloned().unwrap_or(row.line.end..row.line.end);
            let value = contents(text, &cell);
            // A column may end before the others do.
            if value.is_empty() {
                self.empty.get_or_insert((cell.start..cell.start).into());
            } else if let Some(empty) = self.empty.take() {
                return Err(remark(empty, EMPTY));
            } else {
                found.take(text, value, options.commas, false)?;
            }
        }
        if is_first && !self.layout.has_names && count == 1 {
            self.seen.end_first_line(found);
        }
        Ok(())
    }

    /// The error for a row with too many cells or too few.
    fn misshapen(&self, text: &[u8], row: &Row, options: &Options) -> Remark {
        let (line, count, width) = (&text[row.line.clone()], row.cells.len(), self.layout.width);
        if has_ellipsis(line) && count_digits(line) == 0 {
            remark(row.line.clone(), SHORTENED)
        } else if width == 1
            && options.commas.is_none()
            && options.delimiter.is_none()
            && may_hold_commas(line)
        {
            Flaw::Comma.explain(text, row.line.clone())
        } else {
            let advice = if count > width {
                "Quote the cells that hold the separator"
            } else {
                "Fill it in or remove it"
            };
            remark(row.line.clone(), format!("has {count} cells, not {width}. {advice}"))
        }
    }

    /// A total is labelled at the start of its row, as in a spreadsheet, or at the end, as by `wc`.
    fn look_for_total(&mut self, text: &[u8], row: &Row, filled: usize, found: &mut Found) {
        if let Some(label) = self.total.take() {
            found.note_once(label, "is in a row that is read as data, though it may be a total");
        }
        let total = |place: usize| {
            let cell = &row.cells[place];
            // Every such word has an l or an m. Most cells have neither, and need no trimming.
            let may_be =
                text[cell.clone()].iter().any(|byte| matches!(byte, b'l' | b'L' | b'm' | b'M'));
            may_be.then(|| contents(text, cell)).filter(|label| is_total(&text[label.clone()]))
        };
        let at_end = filled.checked_sub(1).and_then(total);
        self.total = total(0).or(at_end.clone().filter(|_| !self.ends_in_totals)).map(Spot::from);
        self.ends_in_totals |= at_end.is_some();
    }
}

fn refuse_left_out(text: &[u8], line: Range<usize>) -> Result<(), Remark> {
    let holds =
        |words: &&str| text[line.clone()].windows(words.len()).any(|part| part == words.as_bytes());
    if LEFT_OUT.iter().any(holds) { Err(remark(line, SHORTENED)) } else { Ok(()) }
}

/// Whether a cell is DuckDB's `15 rows   2 columns`, or MySQL's `3 rows in set`.
fn counts_rows(cell: &[u8]) -> bool {
    let mut words = cell.split(|&byte| byte == b' ');
    let is_count = |word: &[u8]| !word.is_empty() && count_digits(word) == word.len();
    words.next().is_some_and(is_count)
        && matches!(words.next(), Some(b"row" | b"rows" | b"columns"))
}
