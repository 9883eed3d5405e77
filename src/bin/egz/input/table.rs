//! The chosen columns of a table, for `--column`.

use super::header::{Header, usual_width};
use super::lines::contents;
use super::number::{Commas, Flaw, count_digits, may_hold_commas, separates};
use super::rows::{DELIMITERS, Row, Rows};
use super::title::{self, SAMPLE};
use super::{Reader, Remark, remark};
use std::ops::Range;

const EMPTY: &str = "this is an empty cell. Fill it in or remove its row";

/// Labels of a last row that is likely to be no data.
const TOTALS: [&str; 4] = ["total", "totals", "grand total", "sum"];

pub fn read(reader: &mut Reader) -> Result<(), Remark> {
    let text = reader.text;
    let (delimiter, sample) = sniff(text, reader.options.commas);
    let header = Header::find(text, &sample, delimiter, &reader.options.columns[0]);
    let columns = reader.options.columns.iter().map(|wanted| header.column(text, wanted));
    let columns: Vec<usize> = columns.collect::<Result<_, _>>()?;
    let data = &sample[header.skipped.len()..];
    // One name above rows such as 1,234 may mean one column.
    if let (None, Some(name), Some(first)) =
        (reader.options.commas, header.skipped.last(), data.first())
        && name.cells.len() == 1
        && columns == [0]
        && data.iter().all(|row| may_hold_commas(&text[row.line.clone()]))
    {
        return Err(remark(first.line.clone(), Flaw::Comma.to_string()));
    }
    reader.notes.extend(header.skipped.iter().map(|row| title::skipped(row.line.clone())));

    let mut rows = Rows::new(text, header.skipped.last().map_or(0, |row| row.line.end), delimiter);
    let (mut row, mut empty): (Row, Option<Range<usize>>) = (Row::default(), None);
    let mut label: Range<usize> = 0..0;
    while rows.read(&mut row)? {
        let last = row.cells.iter().rposition(|cell| !contents(text, cell).is_empty());
        // A row of empty cells is a blank line, but a lone column's "" is an empty cell.
        let Some(last) = last.or((header.width == 1).then_some(0)) else { continue };
        label = contents(text, &row.cells[0]);
        // Without delimiters, a missing cell would shift the others too.
        if last >= header.width || delimiter.is_none() && row.cells.len() != header.width {
            let (count, width) = (row.cells.len(), header.width);
            let advice = "Quote cells that hold the separator, or see --commas";
            return Err(remark(row.line, format!("has {count} cells, not {width}. {advice}")));
        }
        for &column in &columns {
            let cell = row.cells.get(column).cloned().unwrap_or(row.line.end..row.line.end);
            let value = contents(text, &cell);
            // A column may end before the others do.
            if value.is_empty() {
                empty.get_or_insert(cell.start..cell.start);
            } else if let Some(at) = empty {
                return Err(remark(at, EMPTY));
            } else {
                reader.take(value)?;
            }
        }
    }
    if TOTALS.iter().any(|total| text[label.clone()].eq_ignore_ascii_case(total.as_bytes())) {
        return Err(remark(
            label,
            "may head a row of totals. Put # before it, or rename it if it is data",
        ));
    }
    match empty {
        Some(at) if !reader.numbers.len().is_multiple_of(columns.len()) => Err(remark(at, EMPTY)),
        _ => Ok(()),
    }
}

/// The delimiter that most rows with digits have, if any, and the first rows.
fn sniff(text: &[u8], commas: Option<Commas>) -> (Option<u8>, Vec<Row>) {
    let has_digits = |row: &&Row| row.has_digits(text);
    let between_digits = |at: usize| text.get(at - 1..at + 2).is_some_and(|t| count_digits(t) == 2);
    for delimiter in DELIMITERS {
        let rows = Rows::new(text, 0, Some(delimiter)).sample(SAMPLE);
        let splits = |row: &&Row| match &row.cells[..] {
            [cells @ .., _] if delimiter == b',' && !separates(commas) => {
                cells.iter().any(|cell| cell.is_empty() || !between_digits(cell.end))
            }
            cells => cells.len() > 1,
        };
        let (data, split) = (rows.iter().filter(has_digits), rows.iter().filter(splits).count());
        let header_splits = rows.first().is_some_and(|row| splits(&row) && !has_digits(&row));
        let agreed = data.clone().count() > 0 && data.clone().all(|row| row.cells.len() > 1);
        if 2 * split > data.count() || header_splits && agreed {
            return (Some(delimiter), rows);
        }
    }
    // A lone column is not split at all, so that its name may have spaces.
    let rows = Rows::new(text, 0, None).sample(SAMPLE);
    if usual_width(text, &rows) > 1 {
        return (None, rows);
    }
    (Some(DELIMITERS[0]), Rows::new(text, 0, Some(DELIMITERS[0])).sample(SAMPLE))
}
