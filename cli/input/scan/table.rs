//! The cells of a table's chosen columns.

use crate::input::cells::{Row, contents, lines, whole_lines};
use crate::input::guess::lines::{is_footer, is_number, is_rule};
use crate::input::guess::{self, table::Layout};
use crate::input::{Found, Options, Remark, Spot, remark};

const EMPTY: &str = "this is an empty cell. Fill it in or remove its row";

pub struct Table {
    layout: Layout,
    /// The first empty cell, a line that ended the table, and the last row's label if it is a total's.
    empty: Option<Spot>,
    end: Option<Spot>,
    total: Option<Spot>,
}

impl Table {
    pub fn new(layout: Layout) -> Self {
        Self { layout, empty: None, end: None, total: None }
    }

    pub fn spots(&mut self) -> impl Iterator<Item = &mut Spot> {
        [&mut self.empty, &mut self.end, &mut self.total].into_iter().flatten()
    }

    /// Reads the rows that are whole, and returns where they end.
    pub(in crate::input) fn scan(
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
            if splitter.comments && guess::is_comment(line.trim_ascii_start()) {
                // Split as data, it may have a number in the chosen column.
                splitter.comments = false;
                let split = splitter.split(&text[..at], span.clone(), &mut row);
                splitter.comments = true;
                if split.is_ok()
                    && row.cells.len() == self.layout.width
                    && is_number(text, &row.cells[self.layout.columns[0]])
                {
                    found.note_once(span, "is skipped, like every row that starts with #. To read them, add --no-comments");
                }
            } else if is_rule(line) || is_footer(line) {
                // A grid has rules between its rows. Any other may have a total under it.
                let grid = is_rule(line) && line.iter().any(|byte| b"|+".contains(byte));
                self.end = self.end.take().or((found.count > 0 && !grid).then(|| span.into()));
            } else {
                match splitter.split(text, span.clone(), &mut row) {
                    // The quote may close in the next piece.
                    Err(Remark(spot, _))
                        if !ended
                            && spot.near.as_ref().is_some_and(|cell| cell.end == text.len()) =>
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
                "may head a row of totals. Put # before it, or rename it if it is data",
            )),
            (_, Some(cell)) if ended && unfinished => Err(remark(cell, EMPTY)),
            _ => Ok(text.len()),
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
        // A row of empty cells is a blank line, but a lone column's "" is an empty cell.
        if filled == 0 && width > 1 {
            return Ok(());
        } else if let Some(end) = self.end.take() {
            return Err(remark(end, "ends the table, but rows follow. Keep one table in a file"));
        }
        // Without delimiters, a missing cell would shift the others too.
        if filled > width || self.layout.splitter.delimiter.is_none() && count != width {
            let advice = "Quote cells that hold the separator, or see --commas";
            return Err(remark(
                row.line.clone(),
                format!("has {count} cells, not {width}. {advice}"),
            ));
        }
        let label = contents(text, &row.cells[0]);
        self.total = guess::is_total(&text[label.clone()]).then(|| label.into());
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
        Ok(())
    }
}
