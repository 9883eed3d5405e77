//! Where a list starts, and whether it is really a table.

use super::delimiter::DELIMITERS;
use super::literal;
use super::names::fit_names;
use super::words::{MAX_TITLES, counts_up, has_number, is_title, skipped};
use crate::input::cells::{Row, Splitter, contents, is_rule, lines, whole_lines};
use crate::input::found::Found;
use crate::input::number::count_digits;
use crate::input::options::{Options, Shape};
use crate::input::remark::{Remark, remark};

/// A longer line is no title.
const LONGEST_TITLE: usize = 1 << 20;

const HEADED: &str = "heads a table of several columns. Choose one with --column NAME or \
                      --column NUMBER, or if the line is a title, put # before it";
const NUMBERED: &str = "begins rows that are numbered. Choose a column of values with --column, \
                        or if the row numbers are values too, add --format list";
const COUNTING: &str = "is read as a value, but the rows' first cells count up. If they number the \
                        rows, choose a column with --column. If not, --format list ends this note";
pub const FOOTED: &str = "ends a table of several columns. Choose one with --column, or if every \
                          cell is a value, add --format list";

#[derive(Default)]
pub struct Start {
    pub at: usize,
    /// Whether the list is part of a call or a declaration.
    pub literal: bool,
}

/// Skips the titles, with a note for each.
pub fn start(
    text: &[u8],
    ended: bool,
    options: &Options,
    found: &mut Found,
) -> Result<Start, Remark> {
    let (whole, comments) = (whole_lines(text, ended), !options.no_comments);
    let splitters = || {
        let delimiters = options.delimiter.into_iter().chain(DELIMITERS).map(Some).chain([None]);
        delimiters.map(move |delimiter| Splitter::new(delimiter, comments))
    };
    let is_list = !matches!(options.shape, Shape::Rows(_));
    let (mut at, mut header, mut titled) = (0, options.header, false);
    for span in
        lines(text, 0, comments).filter(|line| &text[line.clone()] != b"\"\"").take(MAX_TITLES)
    {
        let line = text[span.clone()].trim_ascii_end();
        let title = span.end <= whole.len() && line.len() < LONGEST_TITLE && is_title(line);
        // A title may quote a list, and then the data is below it.
        let quotes = || {
            line.iter().any(|byte| b"]})".contains(byte))
                && !line.ends_with(b";")
                && lines(text, span.end, comments).next().is_some()
                && !b"[{(,".contains(&line[line.len() - 1])
        };
        if let Some(open) = literal::opening(line).filter(|_| !(header || title && quotes())) {
            return Ok(Start { at: span.start + open, literal: true });
        } else if !(title || header || line.starts_with(b"//") && span.end <= whole.len()) {
            break;
        } else if is_list
            && !is_rule(line)
            && splitters().any(|splitter| heads_a_table(whole, span.start, splitter, header))
        {
            return Err(remark(span, HEADED));
        } else if !header && !line.starts_with(b"//") {
            found.notes.push(skipped(span.clone()));
        }
        (at, header, titled) = (span.end, header && is_rule(line), true);
    }
    if options.format.is_none() && is_list && options.shape != Shape::Any {
        splitters().try_for_each(|mut splitter| {
            numbered(whole, &splitter.sample(whole, at), titled, found)
        })?;
    }
    Ok(Start { at, literal: false })
}

/// Whether the line at `start` names the columns of the rows below it.
fn heads_a_table(text: &[u8], start: usize, mut splitter: Splitter, declared: bool) -> bool {
    let mut rows = splitter.sample(text, start);
    rows.retain(|row| text[row.line.clone()].iter().any(u8::is_ascii_alphanumeric));
    // pandas prints the name of the row names on a line of its own.
    let indented = text.get(start) == Some(&b' ');
    if indented && rows.get(1).is_some_and(|row| row.cells.len() == 1 && !has_number(text, row)) {
        rows.remove(1);
    }
    let [header, below @ ..] = &rows[..] else { return false };
    let Some(first) = below.first().filter(|row| has_number(text, row)) else { return false };
    let line = text[header.line.clone()].trim_ascii();
    let fits = first.cells.len() == header.cells.len();
    let columns = below.len() > 1 && first.cells.len() > 1;
    // Row names show by the blank above them, or by their quotes.
    let quoted = |cell: usize| {
        first.cells.get(cell).is_some_and(|cell| text[cell.clone()].trim_ascii().starts_with(b"\""))
    };
    let labelled = (indented || quoted(0) && !quoted(1))
        && below.len() > 1
        && fit_names(text, header, below, splitter.delimiter)
            .is_some_and(|names| names.cells[0].is_empty());
    labelled
        || header.filled(text) > 1
            && match splitter.delimiter {
                // Prose has a space after its commas.
                Some(byte) => fits || columns && !line.windows(2).any(|pair| pair == [byte, b' ']),
                // Any title has spaces, so they make a table only if every row agrees.
                None => {
                    let aligned = line.windows(2).any(|pair| pair == b"  ");
                    let alike =
                        |row: &Row| row.cells.len() == first.cells.len() && has_number(text, row);
                    columns
                        && (aligned || fits && (declared || !has_number(text, header)))
                        && below.iter().all(alike)
                }
            }
}

/// Refuses rows whose first cells count up where that cannot be chance, and otherwise notes it.
fn numbered(text: &[u8], rows: &[Row], titled: bool, found: &mut Found) -> Result<(), Remark> {
    let [top, .., last] = rows else { return Ok(()) };
    let width = last.filled(text);
    // Names that are numbers leave the corner blank. A lone number above 0 is more likely n.
    let cornered = contents(text, &top.cells[0]).is_empty() && top.filled(text) == width;
    let named = cornered
        || top.cells.len() + 1 == width
            && (width > 2 || text[top.line.clone()].trim_ascii() == b"0");
    let rows = &rows[usize::from(named)..];
    let counts = |column: usize| counts_up(text, rows.iter().map(|row| &row.cells[column]));
    if width < 2 || rows.iter().any(|row| row.filled(text) != width) || !counts(0) {
        return Ok(());
    }
    let first = contents(text, &rows[0].cells[0]);
    let usual = matches!(text[first.clone()], [b'0' | b'1']);
    // A list that was wrapped downwards counts up in its other columns too.
    if rows.len() >= if usual && (named || titled) { 3 } else { 5 } && (cornered || !counts(1)) {
        return Err(remark(first, NUMBERED));
    } else if usual || rows.len() > 2 {
        found.note_once(first, COUNTING);
    }
    Ok(())
}

/// The length of R's `[4] ` at the start of a line, if it is right after `count` values.
pub fn position_label(line: &[u8], count: usize) -> Option<usize> {
    let label = format!("[{}] ", count + 1);
    line.strip_prefix(label.as_bytes()).filter(|rest| count_digits(rest) > 0).map(|_| label.len())
}
