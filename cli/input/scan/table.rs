//! The cells of a table's chosen columns.

use super::total::Sum;
use crate::input::cells::{Row, contents, is_comment, is_footer, is_rule, lines, whole_lines};
use crate::input::found::Found;
use crate::input::guess::count::Seen;
use crate::input::guess::table::Layout;
use crate::input::guess::words::{ends_in_total, is_number, is_total};
use crate::input::number::{Flaw, SHORTENED, count_digits, has_ellipsis, may_hold_commas};
use crate::input::options::Options;
use crate::input::remark::{Fault, Remark, Spot, remark};
use crate::input::text::Text;
use std::ops::Range;

const EMPTY: &str = "this is a missing value: an empty cell. Fill it in or remove its row";
const BLANK: &str =
    "this row is empty and is skipped, so indices count the values and not the rows";
const IN_A_TOTAL: &str = "is read as a value, though its row is labelled as a total. If it is one, put \
                          # before that row and any others like it";
const IS_THE_SUM: &str = "is the sum of the values above it";

/// What tibble and Spark print under a table that they have cut short.
const LEFT_OUT: [&str; 2] = [" more row", "only showing top"];

pub struct Table {
    pub seen: Seen,
    layout: Layout,
    /// The first empty cell. It is a fault only if a value follows.
    empty: Option<Spot>,
    /// A line that ended the table. It is a fault only if a row follows.
    end: Option<Spot>,
    /// A row that is empty in every column. It gets a note only if a value follows.
    blank: Option<Spot>,
    /// Whether a line has come since the header.
    has_begun: bool,
    /// Of each chosen column.
    sums: Vec<Sum>,
    /// The latest row with values, if they are the sums of those above.
    total: Option<Total>,
}

struct Total {
    value: Spot,
    /// Whether its row says `total` or the like.
    is_labelled: bool,
}

impl Table {
    pub fn new(layout: Layout) -> Self {
        let seen = Seen { only_values: true, titled: layout.start > 0, ..Seen::default() };
        let sums = vec![Sum::default(); layout.columns.len()];
        Self {
            seen,
            layout,
            empty: None,
            end: None,
            blank: None,
            has_begun: false,
            sums,
            total: None,
        }
    }

    /// Reads the rows that are whole, and returns where they end.
    pub fn scan(
        &mut self,
        source: &Text,
        options: &Options,
        found: &mut Found,
    ) -> Result<usize, Fault> {
        let ended = source.ended;
        let (text, mut row) = (whole_lines(&source.window, ended), Row::default());
        let mut at = std::mem::take(&mut self.layout.start);
        while let Some(span) = lines(text, at, false).next() {
            self.pass_blank_lines(source, at..span.start, found);
            if self.pass_if_no_row(source, span.clone(), &mut row, found)? {
                at = span.end;
                continue;
            }
            match self.layout.splitter.split(text, span.clone(), &mut row) {
                // The quote may close in the next piece.
                Err(Remark { spot: Spot::InWindow(cell), .. })
                    if !ended && cell.end == text.len() =>
                {
                    return Ok(span.start);
                }
                split => split?,
            }
            at = row.line.end;
            self.take(source, &row, options, found)?;
        }
        if ended {
            self.finish(found)?;
        }
        // The last row's line end is kept, so that a blank line after it still shows as one.
        Ok(if self.pass_blank_lines(source, at..text.len(), found) { text.len() } else { at })
    }

    fn finish(&mut self, found: &mut Found) -> Result<(), Remark> {
        let unfinished = !found.count.is_multiple_of(self.layout.columns.len());
        if let Some(cell) = self.empty.take().filter(|_| unfinished) {
            return Err(remark(cell, EMPTY));
        }
        match self.total.take() {
            Some(Total { value, is_labelled: true }) => {
                let cause = "in a row of totals. Put # before the row, or rename it if it is data";
                return Err(remark(value, format!("{IS_THE_SUM}, {cause}")));
            }
            Some(Total { value, is_labelled: false }) => {
                let doubt = "and is read as a value. If it is a total, put # before its row";
                found.notes.push(remark(value, format!("{IS_THE_SUM}, {doubt}")));
            }
            None => {}
        }
        Ok(())
    }

    /// Passes what lies `between` two rows. Returns whether that is more than one line end.
    fn pass_blank_lines(&mut self, source: &Text, between: Range<usize>, found: &Found) -> bool {
        let blank = match &source.window[between.clone()] {
            [b'\r', b'\n', rest @ ..] | [b'\r' | b'\n', rest @ ..] | rest => rest,
        };
        // A blank line is an empty cell only where it would be written so: in a lone column.
        let has_cells = self.layout.splitter.delimiter.is_some_and(|byte| blank.contains(&byte));
        let is_row = has_cells || self.layout.width == 1 && !blank.is_empty();
        if is_row && (found.count > 0 || self.layout.has_names) {
            let start = between.end - blank.len();
            self.blank.get_or_insert_with(|| source.keep(start..start));
        }
        !blank.is_empty()
    }

    /// Passes a comment, a rule or a footer, and returns whether `span` is one. None that would
    /// give the chosen column a value or a gap is passed in silence.
    fn pass_if_no_row(
        &mut self,
        source: &Text,
        span: Range<usize>,
        row: &mut Row,
        found: &mut Found,
    ) -> Result<bool, Remark> {
        let (text, line) = (&source.window[..], &source.window[span.clone()]);
        let is_first = !std::mem::replace(&mut self.has_begun, true);
        let is_comment = self.layout.splitter.comments && is_comment(line.trim_ascii_start());
        if !(is_comment || is_rule(line) || is_footer(line)) {
            return Ok(false);
        }
        // A row that was commented out may be short or long. But without delimiters any sentence
        // has cells, and a rule or a footer looks like a row only if it has a row's width.
        let any_width = is_comment && self.layout.splitter.delimiter.is_some();
        let cells = self.chosen_cells(text, span.clone(), any_width, row);
        let has_value = cells.iter().any(|cell| is_number(text, cell));
        if is_comment {
            refuse_left_out(text, span.clone())?;
            if has_value {
                let doubt = "is skipped, like every row that starts with #. To read them, add --no-comments";
                found.note_once(span, doubt);
            }
        } else if is_rule(line) && line.iter().any(|byte| b"|+".contains(byte)) {
            // A grid has rules between its rows. But `| - | - |` may be a row with no values, unless
            // it is under the names.
            let is_padded = line.trim_ascii().contains(&b' ');
            let is_row = cells.first().is_some_and(|cell| is_padded || cell.len() < "---".len());
            if is_row && !is_first && !line.contains(&b'+') {
                self.blank.get_or_insert_with(|| source.keep(span.start..span.start));
            }
        } else if has_value && self.layout.splitter.delimiter.is_some() {
            return Ok(false);
        } else {
            if has_value {
                found.note_once(span.clone(), "is skipped as a footer, though it has a number");
            }
            self.end = self.end.take().or_else(|| (found.count > 0).then(|| source.keep(span)));
        }
        Ok(true)
    }

    /// What the chosen columns would hold if `line` were a row. It must have as many cells as a
    /// row, unless `any_width` will do.
    fn chosen_cells(
        &mut self,
        text: &[u8],
        line: Range<usize>,
        any_width: bool,
        row: &mut Row,
    ) -> Vec<Range<usize>> {
        let Layout { splitter, width, columns, .. } = &mut self.layout;
        let comments = std::mem::take(&mut splitter.comments);
        let split = splitter.split(&text[..line.end], line, row);
        splitter.comments = comments;
        if split.is_err() || !any_width && row.cells.len() != *width {
            return Vec::new();
        }
        let cells = columns.iter().filter_map(|&column| row.cells.get(column));
        cells.map(|cell| contents(text, cell)).collect()
    }

    fn take(
        &mut self,
        source: &Text,
        row: &Row,
        options: &Options,
        found: &mut Found,
    ) -> Result<(), Fault> {
        let text = &source.window[..];
        let (filled, count, width) = (row.filled(text), row.cells.len(), self.layout.width);
        if count == 1 && !is_number(text, &row.cells[0]) {
            refuse_left_out(text, row.line.clone())?;
            if self.layout.splitter.framed && counts_rows(&text[contents(text, &row.cells[0])]) {
                self.end = Some(source.keep(row.line.clone()));
                return Ok(());
            }
        }
        // A row of empty cells is a blank line, but a lone column's "" is an empty cell.
        if filled == 0 && width > 1 {
            self.blank.get_or_insert_with(|| source.keep(row.line.start..row.line.start));
            return Ok(());
        } else if let Some(end) = self.end.take() {
            return Err(
                remark(end, "ends the table, but rows follow. Keep one table in a file").into()
            );
        }
        // Without delimiters, a missing cell would shift the others too.
        if filled > width || self.layout.splitter.delimiter.is_none() && count != width {
            return Err(self.misshapen(text, row, options).into());
        }
        let (count_above, mut are_sums) = (found.count, true);
        for (&column, sum) in self.layout.columns.iter().zip(&mut self.sums) {
            let cell = row.cells.get(column).cloned().unwrap_or(row.line.end..row.line.end);
            let value = contents(text, &cell);
            // A column may end before the others do.
            if value.is_empty() {
                self.empty.get_or_insert_with(|| source.keep(cell.start..cell.start));
            } else if let Some(empty) = self.empty.take() {
                return Err(remark(empty, EMPTY).into());
            } else {
                found.take(text, value, options.commas, false)?;
                are_sums &= sum.add(found.numbers.get(found.numbers.len() - 1));
            }
        }
        if found.count > count_above {
            if let Some(blank) = self.blank.take() {
                found.note_once(blank, BLANK);
            }
            self.note_totals(source, row, are_sums, found);
        }
        if count_above == 0 && !self.layout.has_names && count == 1 {
            self.seen.end_first_line(found);
        }
        Ok(())
    }

    /// Notes a `row` that is labelled as a total. If its values `are_sums` it may be refused
    /// instead, which is known only once it turns out to be the last.
    fn note_totals(&mut self, source: &Text, row: &Row, are_sums: bool, found: &mut Found) {
        if let Some(Total { value, is_labelled: true }) = self.total.take() {
            found.note_once(value, IN_A_TOTAL);
        }
        let labels = || row.cells.iter().map(|cell| &source.window[contents(&source.window, cell)]);
        let is_labelled = are_sums && labels().any(is_total);
        if !is_labelled && labels().any(ends_in_total) {
            found.note_once(found.latest.clone(), IN_A_TOTAL);
        } else if are_sums {
            self.total = Some(Total { value: source.keep(found.latest.clone()), is_labelled });
        }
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
