//! A table's delimiter, where its data begins, and what its columns are called.

use super::lines::{counts_up, has_number, is_number, is_title, is_word, is_year};
use super::{DELIMITERS, MAX_TITLES, is_comment, skipped};
use crate::input::cells::{Row, Splitter, contents, unquoted};
use crate::input::number::{Flaw, count_digits, may_hold_commas, separates};
use crate::input::text::{decode, quote, width};
use crate::input::{Found, Options, Remark, remark};
use std::ops::Range;

pub struct Layout {
    pub splitter: Splitter,
    /// Where the rows of data begin, and how many cells they have.
    pub start: usize,
    pub width: usize,
    /// The places, from 0, of the chosen columns.
    pub columns: Vec<usize>,
}

pub(in crate::input) fn layout(
    text: &[u8],
    options: &Options,
    found: &mut Found,
) -> Result<Layout, Remark> {
    let (mut splitter, mut sample) = sniff(text, options);
    let (count, names) = header(text, &mut sample, &mut splitter, options);
    let (above, data) = sample.split_at(count);
    let width = names.as_ref().map_or(usual_width(text, &sample), |row| row.cells.len());
    let labels = names.as_ref().or(data.first()).cloned().unwrap_or_default();
    let columns = options.columns.iter().map(|wanted| column(text, &labels, width, wanted));
    let columns: Vec<usize> = columns.collect::<Result<_, _>>()?;

    // One name above rows such as 1,234 may mean one column.
    if let (None, None, Some(name), Some(first)) =
        (options.commas, options.delimiter, above.last(), data.first())
        && name.cells.len() == 1
        && columns == [0]
        && data.iter().all(|row| may_hold_commas(&text[row.line.clone()]))
    {
        return Err(remark(first.line.clone(), Flaw::Comma.to_string()));
    }
    let noted = &above[..count - usize::from(options.header && count > 0)];
    found.notes.extend(noted.iter().map(|row| skipped(row.line.clone())));
    if let (Some(row), [0]) = (&names, &columns[..])
        && contents(text, &row.cells[0]).is_empty()
    {
        found.note_once(
            row.line.clone(),
            "has no name for column 1, which may only number the rows",
        );
    }
    let year = |row: &Row| {
        row.cells.get(columns[0]).is_some_and(|cell| is_year(&text[contents(text, cell)]))
    };
    if let (None, [first, second, ..]) = (&names, data)
        && (year(first) && !year(second)
            || counts_up(text, first.cells.iter()) && &text[first.cells[0].clone()] == b"0")
    {
        found.note_once(
            first.line.clone(),
            "is read as data. If it is the columns' names, add --header",
        );
    }
    Ok(Layout { splitter, start: above.last().map_or(0, |row| row.line.end), width, columns })
}

fn has_digits(text: &[u8], row: &Row) -> bool {
    text[row.line.clone()].iter().any(u8::is_ascii_digit)
}

/// The commonest number of cells among rows with digits. A later row wins a tie.
fn usual_width(text: &[u8], rows: &[Row]) -> usize {
    let widths: Vec<usize> =
        rows.iter().filter(|row| has_digits(text, row)).map(|row| row.cells.len()).collect();
    let count = |width: &&usize| widths.iter().filter(|other| other == width).count();
    widths.iter().max_by_key(count).copied().unwrap_or(1)
}

/// The delimiter that most rows with digits have, if any, and the first rows.
fn sniff(text: &[u8], options: &Options) -> (Splitter, Vec<Row>) {
    let split = |delimiter: Option<u8>| {
        let mut splitter = Splitter::new(delimiter, !options.no_comments);
        let rows = splitter.sample(text, 0);
        let barred = |row: &Row| text[row.line.clone()].trim_ascii_start().starts_with(b"|");
        splitter.framed = delimiter == Some(b'|')
            && 2 * rows.iter().filter(|row| barred(row)).count() > rows.len();
        let rows = if splitter.framed { splitter.sample(text, 0) } else { rows };
        (splitter, rows)
    };
    if let Some(byte) = options.delimiter {
        return split((byte != b' ').then_some(byte));
    }
    let between_digits = |at: usize| text.get(at - 1..at + 2).is_some_and(|t| count_digits(t) == 2);
    for delimiter in DELIMITERS {
        let (splitter, rows) = split(Some(delimiter));
        let splits = |row: &&Row| match &row.cells[..] {
            [cells @ .., _] if delimiter == b',' && !separates(options.commas) => {
                cells.iter().any(|cell| cell.is_empty() || !between_digits(cell.end))
            }
            // A bar may lie in another table's cells, and then no cell of its own is plainly a number.
            cells if delimiter == b'|' => {
                cells.len() > 1
                    && cells
                        .iter()
                        .any(|cell| is_number(text, cell) && !text[cell.clone()].contains(&b','))
                    && rows.iter().take(MAX_TITLES).all(|row| {
                        row.cells.len() > 1
                            || !text[row.line.clone()].iter().any(|byte| DELIMITERS.contains(byte))
                    })
            }
            cells => cells.len() > 1,
        };
        let (data, split) =
            (rows.iter().filter(|row| has_digits(text, row)), rows.iter().filter(splits).count());
        let header_splits = rows.first().is_some_and(|row| splits(&row) && !has_digits(text, row));
        let agreed = data.clone().count() > 0 && data.clone().all(|row| row.cells.len() > 1);
        if splitter.framed || 2 * split > data.count() || header_splits && agreed {
            return (splitter, rows);
        }
    }
    // A lone column is not split at all, so that its name may have spaces.
    Some(split(None))
        .filter(|(_, rows)| usual_width(text, rows) > 1)
        .unwrap_or_else(|| split(Some(b'\t')))
}

/// How many rows stand above the data, and the row that names the columns.
fn header(
    text: &[u8],
    sample: &mut [Row],
    splitter: &mut Splitter,
    options: &Options,
) -> (usize, Option<Row>) {
    let (usual, delimited, wanted) =
        (usual_width(text, sample), splitter.delimiter.is_some(), &options.columns[0]);
    let full = |row: &Row| row.cells.len() == usual;
    let wordy = |row: &Row| is_title(&text[row.line.clone()]);

    // The first row that fits the table may be names, whatever stands in it.
    for at in 0..sample.len().min(MAX_TITLES) {
        // pandas prints the name of the row names on a line of its own.
        let own_line =
            !delimited && usual > 1 && sample.get(at + 1).is_some_and(|row| row.cells.len() == 1);
        let (first, below) = (&sample[at], &sample[at + 1 + usize::from(own_line)..]);
        let fitted = fit_names(text, first, below, splitter.delimiter);
        let names = |row: &Row| {
            place(wanted, usual).is_some() || positions(text, row, wanted).next().is_some()
        };
        let title = fitted.as_ref().is_none_or(|row| has_number(text, row) && !names(row));
        if title && wordy(first) && first.filled(text) < usual {
            continue;
        }
        let row = fitted.clone().unwrap_or_else(|| first.clone());
        let blank = |row: &Row| contents(text, &row.cells[0]).is_empty();
        let cornered = blank(&row)
            && row.filled(text) == usual
            && !below.is_empty()
            && !below.iter().any(blank);
        let names_numbers = |place: usize| {
            is_word(&text[contents(text, &row.cells[place])])
                && below.len() > 1
                && below
                    .iter()
                    .all(|row| row.cells.get(place).is_some_and(|cell| is_number(text, cell)))
        };
        let numeric = full(&row)
            && has_number(text, &row)
            && (row.ruled && !below.is_empty() || (0..usual).any(names_numbers));
        let commented = commented_header(text, row.line.start, splitter)
            .is_some_and(|row| positions(text, &row, wanted).next().is_some());
        if options.header
            || !commented && (numeric || cornered && (has_number(text, &row) || own_line))
        {
            return (at + 1 + usize::from(own_line && fitted.is_some()), Some(row));
        }
        sample[at] = row;
        break;
    }

    // A row of data may be mostly words, but it has a number.
    let no_data = |row: &Row| wordy(row) && !(usual > 1 && full(row) && has_number(text, row));
    // So may a title of the same width, which shows by the header under it.
    let titled = matches!(&*sample, [a, b, ..] if !delimited && wordy(a) && no_data(b));
    let rest = sample.iter().take(MAX_TITLES).skip(titled.into());
    let count = usize::from(titled) + rest.take_while(|row| no_data(row)).count();

    let heads = |row: &Row| match place(wanted, usual) {
        Some(place) => full(row) && wordy(row) && is_word(&text[contents(text, &row.cells[place])]),
        None => positions(text, row, wanted).next().is_some(),
    };
    // A header may have numbers in it too, such as years, so the next row may be it.
    let candidates = || (0..=count).filter(|&at| sample.get(at).is_some_and(heads));
    // Below a delimited header a row of words is faulty data. Elsewhere titles look the same.
    let named = (candidates().find(|&at| delimited && sample[at].filled(text) > 1))
        .or_else(|| candidates().rfind(|&at| at < count))
        .or_else(|| candidates().next());
    if let Some(at) = named {
        return (at + 1, Some(sample[at].clone()));
    }
    // A delimited header fixes the width even if unquoted commas make most rows wider.
    let last = sample[..count].last().filter(|row| full(row) || delimited && row.cells.len() > 1);
    let commented =
        sample.get(count).and_then(|first| commented_header(text, first.line.start, splitter));
    (count, commented.filter(heads).or(last.cloned()))
}

/// `names` with a cell for each column of the rows `below`, where splitting gave it others.
/// A name may have spaces in it if it ends where its column does, and the column of row
/// names may have none.
pub fn fit_names(text: &[u8], names: &Row, below: &[Row], delimiter: Option<u8>) -> Option<Row> {
    let first = below.first().filter(|row| has_number(text, row))?;
    let (count, nothing) = (first.filled(text), names.line.start..names.line.start);
    if count < 2 || below.iter().any(|row| row.cells.len() != first.cells.len()) {
        return None;
    }
    let end = |row: &Row, cell: &Range<usize>| width(&text[row.line.start..cell.end]);
    let mut words = names.cells.iter().peekable();
    let mut name = |cell: &Range<usize>| {
        let (edge, start) = (end(first, cell), words.peek()?.start);
        let last = std::iter::from_fn(|| words.next_if(|word| end(names, word) <= edge)).last();
        match last {
            Some(word) => (end(names, word) == edge).then_some(start..word.end),
            None => (*cell == first.cells[0] && start - names.line.start >= edge)
                .then(|| nothing.clone()),
        }
    };
    let aligned = delimiter.is_none() && first.line.len() < 10_000;
    let aligned: Option<Vec<_>> =
        aligned.then(|| first.cells.iter().map(&mut name).collect()).flatten();
    if let Some(cells) = aligned.filter(|cells| words.peek().is_none() && *cells != names.cells) {
        return Some(Row { cells, ..names.clone() });
    }
    let labels = || below.iter().map(|row| &row.cells[0]);
    let quoted = labels().all(|cell| text[cell.clone()].starts_with(b"\""));
    // Commas in numbers would widen the rows too.
    let grouped = |row: &Row| row.cells[2.min(count)..].iter().any(|cell| cell.len() == 3);
    let plain = match delimiter {
        Some(b',') => counts_up(text, labels()) && count > 2 && !below.iter().all(grouped),
        _ => counts_up(text, labels()) || labels().all(|cell| !is_number(text, cell)),
    };
    let short = names.cells.len() + 1 == count
        && (quoted || plain && (delimiter.is_none() || !has_number(text, names)));
    short.then(|| Row { cells: [&[nothing][..], &names.cells].concat(), ..names.clone() })
}

/// The place, from 0, of the column with this number or name.
fn column(text: &[u8], names: &Row, width: usize, wanted: &str) -> Result<usize, Remark> {
    if let Some(place) = place(wanted, width) {
        return Ok(place);
    }
    let mut found = positions(text, names, wanted);
    let wanted = quote(wanted.as_bytes());
    let problem = match (found.next(), found.next()) {
        (Some(column), None) => return Ok(column),
        (None, _) => format!("has no column {wanted}. Give --column one of its names, or"),
        _ => format!("has two columns named {wanted}. Give --column"),
    };
    let subject = if names.line.is_empty() { "the file " } else { "" };
    Err(remark(names.line.clone(), format!("{subject}{problem} a number from 1 to {width}")))
}

/// The place, from 0, that `wanted` stands for if it is a column's number.
fn place(wanted: &str, width: usize) -> Option<usize> {
    wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&place| place < width)
}

/// The cells of `row` that hold `name`: exactly if any do, and otherwise in any case.
fn positions(text: &[u8], row: &Row, name: &str) -> impl Iterator<Item = usize> {
    // A name may end in #, or have a comment after it.
    let cell = move |column: usize| {
        let (whole, bare) =
            (unquoted(text, row.cells[column].clone()), contents(text, &row.cells[column]));
        decode(&text[if name.contains('#') { whole } else { bare }]).replace("\"\"", "\"")
    };
    let short = |column: &usize| row.cells[*column].len() <= 4 * name.len() + 256;
    let columns = (0..row.cells.len()).filter(short);
    let exact = columns.clone().any(|column| cell(column) == name);
    columns.filter(move |&column| match exact {
        true => cell(column) == name,
        false => cell(column).to_lowercase() == name.to_lowercase(),
    })
}

/// The comment just above the data at `start`, as a row. NumPy writes its header so.
fn commented_header(text: &[u8], start: usize, splitter: &mut Splitter) -> Option<Row> {
    let above = text[..start].trim_ascii_end();
    let line = above.iter().rposition(|byte| b"\r\n".contains(byte)).map_or(0, |at| at + 1);
    is_comment(&above[line..]).then(|| splitter.sample(above, line + 1).pop())?
}
