//! Finds the columns that the user has given by name.

use super::layout::Layout;
use super::lined_up::{has_corner, place_under};
use super::rows::Row;
use crate::input::options::{Delimiter, Options};
use crate::input::words::{self, counts_from};

impl Layout {
    /// Finds the row that has every wanted name and fits the table. Returns its line.
    pub(super) fn by_name(&mut self, rows: &[&Row], options: &Options) -> Option<usize> {
        // Another number is a name only if it is a year or the user says so, since it could match a value.
        let is_name = |wanted: &String| {
            let is_allowed = options.header || words::is_year(wanted.as_bytes());
            self.number(wanted).is_none() && (is_allowed || wanted.parse::<usize>().is_err())
        };
        if !options.columns.iter().any(is_name) {
            return None;
        }
        let mut found: Option<(&Row, Vec<Vec<usize>>, usize)> = None;
        for (at, row) in rows.iter().enumerate() {
            // A title may have a wanted name too, so the last such row above the values is taken.
            if found.is_some() && row.has_number() && (self.fits(row) || row.len() > 1) {
                break;
            } else if let Some((places, width)) = self.places(&rows[at..], options) {
                found = Some((row, places, width));
            } else if options.columns.iter().all(|wanted| words::is_numeric(wanted.as_bytes()))
                && self.fits(row)
                && row.has_number()
            {
                // A name that is a number could match a value further down.
                break;
            }
        }
        let (row, places, width) = found?;
        if let Some(twice) = places.iter().find(|places| places.len() > 1) {
            let advice = format!("Give --column {} or --column {}", twice[0] + 1, twice[1] + 1);
            self.doubt = Some(row.whole().doubt("has two columns with that name", advice));
        }
        (self.columns, self.width, self.names_line) = (places.concat(), width, Some(row.line));
        self.names_line
    }

    /// If the first of `rows` can be the names, the columns for each wanted one, and the table's width.
    fn places(&self, rows: &[&Row], options: &Options) -> Option<(Vec<Vec<usize>>, usize)> {
        let mut names = self.names(rows[0], options);
        if self.has_row_names(rows) {
            names.insert(0, String::new());
        }
        // Cells that are delimited may be left off the end of a row, but spaces would shift them.
        let is_delimited = !self.delimiter.is_white_space() && names.len() > 1;
        let can_count = is_delimited || names.len() == self.width;
        let places = |wanted: &String| {
            let counted = match self.number(wanted) {
                Some(place) => return can_count.then(|| vec![place]),
                None => places_of(wanted, &names),
            };
            let lined_up =
                self.delimiter.is_white_space().then(|| place_under(wanted, rows, self.width));
            let counted = (can_count && !counted.is_empty()).then_some(counted);
            lined_up.flatten().map(|place| vec![place]).or(counted)
        };
        let places = options.columns.iter().map(places).collect::<Option<_>>()?;
        Some((places, if is_delimited { names.len() } else { self.width }))
    }

    /// The index of the column that `wanted` gives by number. A larger number can only be a name.
    pub(super) fn number(&self, wanted: &str) -> Option<usize> {
        wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&at| at < self.width)
    }

    /// The names in `row`, without the `#` that NumPy writes before them.
    pub(super) fn names(&self, row: &Row, options: &Options) -> Vec<String> {
        let mut names: Vec<String> =
            row.cells().map(|cell| String::from_utf8_lossy(cell).into()).collect();
        if row.is_comment() && names[0] == "#" && row.len() > self.width {
            names.remove(0);
        } else if row.is_comment() && !options.columns.contains(&names[0]) {
            names[0] = String::from_utf8_lossy(words::bare(&row.cell(0)[1..])).into();
        }
        names
    }

    /// Whether the first of `rows` has no name for a first column of row names, as in pandas and R.
    pub(super) fn has_row_names(&self, rows: &[&Row]) -> bool {
        let [names, first, ..] = rows else { return false };
        let are_numbered = || counts_from(1, rows[1..].iter().map(|row| row.cell(0)));
        let is_shown = match self.delimiter {
            Delimiter::Drawn => false,
            _ if names.first_byte == b'"' && first.first_byte == b'"' => true,
            delimiter if delimiter.is_white_space() => has_corner(names, first),
            // In `1,234` the comma may lie inside a number.
            Delimiter::Byte(b',') => {
                are_numbered() && first.cells().skip(1).all(|cell| cell.len() != 3)
            }
            _ => are_numbered() || names.len() > 1 && words::has_word(first.cell(0)),
        };
        let is_full = |row: &&&Row| row.filled() == self.width;
        let is_next_data = first.has_number() && first.len() > 1 || self.delimiter.is_white_space();
        names.len() + 1 == self.width
            && is_shown
            && is_next_data
            && rows.iter().any(|row| is_full(&row))
    }
}

/// The columns that have the name `wanted` exactly, or failing that in any case.
fn places_of(wanted: &str, names: &[String]) -> Vec<usize> {
    let matching = |fold: fn(&str) -> String| -> Vec<usize> {
        (0..names.len()).filter(|&at| fold(&names[at]) == fold(wanted.trim())).collect()
    };
    Some(matching(str::to_owned))
        .filter(|exact| !exact.is_empty())
        .unwrap_or_else(|| matching(str::to_lowercase))
}
