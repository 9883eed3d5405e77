//! Which delimiter is meant, where the cells hold another. The names settle it, or else a note does.
//!
//! ```text
//! name,qty,sizes
//! Ada,10,38;40
//! ```

use super::delimiter::{Sample, fitting, sniff, usual_width};
use super::header::{self, Header};
use super::names::{column, positions};
use super::words::has_number;
use crate::input::cells::{Row, contents};
use crate::input::found::Found;
use crate::input::number::{Number, may_hold_commas};
use crate::input::options::Options;
use crate::input::remark::remark;
use std::ops::Range;

/// A table's first rows, as one delimiter splits them.
pub struct Reading {
    pub sample: Sample,
    pub header: Header,
}

pub fn choose(text: &[u8], options: &Options, found: &mut Found) -> Reading {
    let first = Reading::new(text, sniff(text, options), options);
    let taken = first.sample.splitter.delimiter;
    if options.delimiter.is_some() || taken.is_none() || first.has_the_name(text, options) {
        return first;
    }
    // Spaces stand round the other delimiters, and inside the cells that those separate.
    let spaces = (matches!(taken, Some(b',' | b';')) && !first.is_padded(text)).then_some(None);
    let others = fitting(text, options).map(Some).filter(|&other| other != taken).chain(spaces);
    for other in others {
        let rival = Reading::new(text, Sample::new(text, other, options), options);
        if rival.has_the_name(text, options) {
            return rival;
        }
        let Some(cells) = rival.values(text, options) else { continue };
        if first.data().is_empty() {
            return rival;
        }
        let is_settled = first.values(text, options) == Some(cells)
            || other == Some(b',') && first.has_commas_only_in_numbers(text)
            || first.has_names_that_fit(text) && !rival.has_names_that_fit(text);
        if is_settled {
            continue;
        }
        // Without `--header`, a row of words may be a title that has a comma by chance.
        if options.header && rival.has_names_that_fit(text) && !first.has_names_that_fit(text) {
            return rival;
        }
        let ((taken, _), (other, flag)) = (spelt(taken), spelt(other));
        let doubt = format!("is split into cells at {taken}, though {other} would fit too");
        let line = rival.data()[0].line.clone();
        found
            .notes
            .push(remark(line, doubt).advising(format!("For those, add --delimiter {flag}")));
    }
    first
}

/// A delimiter's name, and the same as a shell must be given it.
fn spelt(delimiter: Option<u8>) -> (&'static str, &'static str) {
    match delimiter {
        Some(b'|') => ("bars", "'|'"),
        Some(b'\t') => ("tabs", "tab"),
        Some(b';') => ("semicolons", "';'"),
        Some(_) => ("commas", "','"),
        None => ("spaces", "' '"),
    }
}

impl Reading {
    fn new(text: &[u8], mut sample: Sample, options: &Options) -> Self {
        let header = header::find(text, &mut sample, options);
        Self { sample, header }
    }

    fn data(&self) -> &[Row] {
        &self.sample.rows[self.header.rows..]
    }

    /// Whether the user has named a column, and it is there.
    fn has_the_name(&self, text: &[u8], options: &Options) -> bool {
        let wanted = &options.columns[0];
        let has_it = |names: &Row| !positions(text, names, wanted).is_empty();
        wanted.parse::<usize>().is_err() && self.header.names.as_ref().is_some_and(has_it)
    }

    /// Whether there is a name for each of several columns. A number among them may mean that a row
    /// of data was taken for the names.
    fn has_names_that_fit(&self, text: &[u8]) -> bool {
        let width = usual_width(text, self.data());
        let fit = |names: &Row| {
            let is_named = |cell: &Range<usize>| !contents(text, cell).is_empty();
            names.cells.len() == width
                && names.cells.iter().all(is_named)
                && !has_number(text, names)
        };
        width > 1 && self.header.names.as_ref().is_some_and(fit)
    }

    /// The wanted column's cells, if the rows are of one width and each has a whole number there.
    fn values(&self, text: &[u8], options: &Options) -> Option<Vec<Range<usize>>> {
        let first = self.data().first()?;
        let width = first.cells.len();
        let place = column(text, first, width, &options.columns[0]).ok().filter(|_| width > 1)?;
        let value = |row: &Row| {
            let cell = contents(text, row.cells.get(place).filter(|_| row.cells.len() == width)?);
            Number::parse(&text[cell.clone()], options.commas, false).is_ok().then_some(cell)
        };
        self.data().iter().map(value).collect()
    }

    fn is_padded(&self, text: &[u8]) -> bool {
        let mut cells = self.data().iter().flat_map(|row| &row.cells[1..]);
        cells.any(|cell| text[cell.clone()].starts_with(b" "))
    }

    /// Whether each comma is a decimal comma or the like, as in `12,5` and `€1.234,50`.
    fn has_commas_only_in_numbers(&self, text: &[u8]) -> bool {
        let is_number = |mut word: &[u8]| {
            let is_sign = |byte: &u8| !byte.is_ascii_alphanumeric() && *byte != b',';
            word = &word[word.iter().take_while(|byte| is_sign(byte)).count()..];
            word = &word[..word.len() - word.iter().rev().take_while(|byte| is_sign(byte)).count()];
            may_hold_commas(word)
        };
        let cells = self.data().iter().flat_map(|row| &row.cells);
        let words = cells.flat_map(|cell| text[cell.clone()].split(|&byte| byte == b' '));
        words.filter(|word| word.contains(&b',')).all(is_number)
    }
}
