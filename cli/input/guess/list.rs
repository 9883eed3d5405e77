//! Where a list starts, and whether it is really a table.

use super::delimiter::{Sample, sniff};
use super::names::fit_names;
use super::words::{MAX_TITLES, counts_up, has_number, is_title, skipped};
use super::{json, literal};
use crate::input::cells::{Row, Splitter, contents, is_rule, lines, whole_lines};
use crate::input::found::Found;
use crate::input::number::count_digits;
use crate::input::options::{Options, Shape};
use crate::input::remark::{Remark, remark};
use std::ops::Range;

/// A longer line is no title.
const LONGEST_TITLE: usize = 1 << 20;

const CHOOSE_A_COLUMN: &str = "Choose one with --column NAME or --column NUMBER";
const COUNTING: &str = "is read as a value, but the rows' first cells count up. If they number the \
                        rows, choose a column with --column. If not, --format list ends this note";

#[derive(Default)]
pub struct Start {
    pub at: usize,
    /// Whether the list is part of a call or a declaration.
    pub literal: bool,
    /// Whether a title was skipped.
    pub titled: bool,
}

/// Skips the titles, with a note for each, and refuses what is really a table.
pub fn start(
    text: &[u8],
    ended: bool,
    options: &Options,
    found: &mut Found,
) -> Result<Start, Remark> {
    let (whole, comments) = (whole_lines(text, ended), !options.no_comments);
    let is_list = !matches!(options.shape, Shape::Rows(_));
    refuse_a_frame(whole, options)?;
    // `declared`: this line is the one that `--header` speaks of.
    let (mut at, mut declared, mut titled) = (0, options.header, false);
    let filled = lines(text, 0, comments).filter(|line| &text[line.clone()] != b"\"\"");
    for span in filled.take(MAX_TITLES) {
        let (line, is_whole) = (text[span.clone()].trim_ascii_end(), span.end <= whole.len());
        let title = is_whole && line.len() < LONGEST_TITLE && is_title(line);
        let comment = line.starts_with(b"//");
        let only_quotes_a_list =
            || title && ends_its_list(line) && lines(text, span.end, comments).next().is_some();
        if let Some(open) = literal::opening(line)
            && !declared
            && !only_quotes_a_list()
        {
            return Ok(Start { at: span.start + open, literal: true, titled });
        }
        if !(title || declared || comment && is_whole) {
            break;
        }
        let from_here = &whole[span.start.min(whole.len())..];
        // Spaces split a title such as `left right` even above rows with tabs.
        let samples = || [sniff(from_here, options), Sample::new(from_here, None, options)];
        let heads = |sample: Sample| heads_a_table(from_here, sample, declared);
        if is_list && !is_rule(line) && samples().into_iter().any(heads) {
            let advice = format!("{CHOOSE_A_COLUMN}, or if the line is a title, put # before it");
            return Err(remark(span, "heads a table of several columns").advising(advice));
        }
        if !declared && !comment {
            found.notes.push(skipped(span.clone()));
        }
        (at, declared, titled) = (span.end, declared && is_rule(line), true);
    }

    // How JSON is spread over lines says nothing, so it cannot look like a table.
    found.is_json = json::is_arrays(&text[at..]);
    if !found.is_json && options.format.is_none() && is_list && options.shape != Shape::Any {
        refuse_offsets(whole, &Splitter::new(None, comments).sample(whole, at))?;
        let mut splitter = sniff(&whole[at.min(whole.len())..], options).splitter;
        numbered(whole, &splitter.sample(whole, at), titled, found)?;
    }
    Ok(Start { at, literal: false, titled })
}

/// Whether `line` closes a bracket, and is no statement: `Readings in [0, 9]`.
fn ends_its_list(line: &[u8]) -> bool {
    line.iter().any(|byte| b"]})".contains(byte))
        && !line.last().is_some_and(|byte| b";[{(,".contains(byte))
}

/// The error for a footer such as psql's `(3 rows)` under rows of several values.
pub fn footed(footer: Range<usize>) -> Remark {
    let advice = format!("{CHOOSE_A_COLUMN}, or if every cell is a value, add --format list");
    remark(footer, "ends a table of several columns").advising(advice)
}

fn refuse_a_frame(text: &[u8], options: &Options) -> Result<(), Remark> {
    if options.delimiter.is_some() {
        return Ok(());
    }
    let Sample { splitter, rows } = Sample::new(text, Some(b'|'), options);
    let is_data = |row: &&Row| text[row.line.clone()].contains(&b'|') && has_number(text, row);
    match rows.iter().find(is_data).filter(|_| splitter.framed) {
        Some(row) => Err(remark(row.line.clone(), "is a row of a table, which has columns")
            .advising(CHOOSE_A_COLUMN)),
        None => Ok(()),
    }
}

/// Refuses what `od` and `hexdump` print. Each line begins with a rising offset, padded with zeros
/// as no value is. A `*` stands for repeated lines.
///
/// ```text
/// 0000000   5   9   2
/// 0000003
/// ```
fn refuse_offsets(text: &[u8], rows: &[Row]) -> Result<(), Remark> {
    const SHORTEST_OFFSET: usize = 6;
    let [first, .., last] = rows else { return Ok(()) };
    let [start, value, ..] = &first.cells[..] else { return Ok(()) };
    let is_offset = |cell: &[u8]| {
        cell.len() == start.len()
            && cell.len() >= SHORTEST_OFFSET
            && cell[0] == b'0'
            && cell.iter().all(u8::is_ascii_hexdigit)
    };
    let offsets =
        || rows.iter().map(|row| &text[row.cells[0].clone()]).filter(|cell| *cell != b"*");
    let rise = offsets().all(is_offset) && offsets().is_sorted_by(|a, b| a < b);
    let from_zero = text[start.clone()].iter().all(|&byte| byte == b'0');
    if rise && !is_offset(&text[value.clone()]) && (from_zero || last.cells.len() == 1) {
        let message = "is an offset, as od and hexdump print before each line, and no value. \
                       Print the values alone, with od -An -v";
        return Err(remark(start.clone(), message));
    }
    Ok(())
}

/// Whether the first line of `text` names the columns of the rows below it.
fn heads_a_table(text: &[u8], sample: Sample, declared: bool) -> bool {
    let Sample { splitter, mut rows } = sample;
    rows.retain(|row| text[row.line.clone()].iter().any(u8::is_ascii_alphanumeric));
    // pandas prints the name of the row names on a line of its own.
    let indented = text.starts_with(b" ");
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
    let too_many_for_chance = if usual && (named || titled) { 3 } else { 5 };
    // A list that was wrapped downwards counts up in its other columns too.
    if rows.len() >= too_many_for_chance && (cornered || !counts(1)) {
        let advice = "Choose a column of values with --column, or if the row numbers are values too, add --format list";
        return Err(remark(first, "begins rows that are numbered").advising(advice));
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
