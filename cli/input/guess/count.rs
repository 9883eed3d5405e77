//! Whether the first number is n, as in the judge format, or a value like the rest.
//!
//! With its n a file has an even count of numbers, and without it an odd one.

use super::commas::Evidence;
use crate::input::found::Found;
use crate::input::options::{Format, Options, Shape};
use crate::input::remark::{Remark, Spot, remark};
use crate::input::store::Numbers;

/// A line of sizes, such as `count modulus target`, has at most so many.
const MOST_SIZES: usize = 3;

/// How the numbers stand in the text.
#[derive(Default)]
pub struct Seen {
    /// The first number has its line to itself, outside any brackets.
    pub first_alone: bool,
    /// A line has several values, or there is a list in brackets.
    pub several: bool,
    /// The first number cannot be n: it is in brackets, or in a table.
    pub only_values: bool,
    /// A title stands above the first line of numbers.
    pub titled: bool,
    /// How many numbers the first line has, if it may be a line of sizes, and the second line.
    pub first_line: usize,
    pub second_line: usize,
    /// The numbers of such a first line.
    pub sizes: Vec<usize>,
    pub commas: Evidence,
}

impl Seen {
    /// `--header` would skip the title, if there is one.
    pub fn how_to_skip_the_first_line(&self) -> &'static str {
        match self.titled {
            true => "If that line holds no values, put # before it",
            false => "If that line holds no values, add --header",
        }
    }

    /// Records that all the numbers so far are on the first line.
    pub fn end_first_line(&mut self, found: &Found) {
        self.first_line = found.count;
        if found.count <= MOST_SIZES {
            self.sizes = (0..found.numbers.len())
                .filter_map(|at| found.numbers.get(at).as_usize())
                .collect();
        }
    }
}

/// Decides whether the first number is n. Once the file has `ended`, refuses a count that fits
/// neither reading.
pub fn has_n(
    seen: &Seen,
    options: &Options,
    found: &mut Found,
    ended: bool,
) -> Result<bool, Remark> {
    let (total, first, spot) = (found.count, found.watched.size, found.watched.spot.clone());
    let count = Count { seen, options, total, first, spot, ended };
    if total == 0 {
        return Ok(false);
    }
    if !matches!(options.shape, Shape::Rows(_)) {
        seen.commas.check(count.fits_as_n() && seen.first_alone, found)?;
        if count.decide(found)? {
            return Ok(true);
        }
    }
    if options.shape == Shape::Odd && total.is_multiple_of(2) {
        return Err(count.even(found));
    }
    found.notes.extend(count.header_in_disguise());
    Ok(false)
}

struct Count<'a> {
    seen: &'a Seen,
    options: &'a Options<'a>,
    /// How many numbers there are, with the first.
    total: usize,
    /// The first number, if it could be n, and where it stands.
    first: Option<usize>,
    spot: Spot,
    ended: bool,
}

impl Count<'_> {
    fn about_first(&self, message: impl Into<String>) -> Remark {
        remark(self.spot.clone(), message)
    }

    /// Whether as many numbers follow the first as it calls for.
    fn fits_as_n(&self) -> bool {
        let fits = |n: usize| {
            n.checked_mul(2) == Some(self.total)
                || n == self.total && self.options.shape == Shape::Steps(n)
        };
        self.ended && self.first.is_some_and(fits)
    }

    /// What the user has said, or the layout shows.
    fn known_format(&self) -> Option<Format> {
        let (seen, shape) = (self.seen, self.options.shape);
        match self.options.format {
            Some(format) => Some(format),
            None if seen.only_values || shape == Shape::Any => Some(Format::List),
            None if seen.first_alone && seen.several => Some(Format::Judge),
            // Every number is needed as a step.
            None => (shape == Shape::Steps(self.total + 1)).then_some(Format::List),
        }
    }

    fn decide(&self, found: &mut Found) -> Result<bool, Remark> {
        let (fits, alone) = (self.fits_as_n(), self.seen.first_alone);
        let mut note = |message: &str| found.notes.push(self.about_first(message));
        match (self.known_format(), self.options.shape) {
            (Some(Format::Judge), _) if self.ended && !fits => Err(self.mismatch(&found.numbers)),
            (Some(format), _) => Ok(format == Format::Judge),
            (None, Shape::Modulo(n) | Shape::Steps(n)) if fits && self.first != Some(n) => {
                Err(self
                    .about_first("may be n or a value")
                    .advising("Say which with --format judge or --format list"))
            }
            (None, shape) if fits => {
                if shape != Shape::Odd || !alone {
                    note("is read as n. If it is a value, add --format list");
                }
                Ok(true)
            }
            (None, shape) => {
                let off_by_one =
                    |n: usize| self.total > 1 && n.saturating_mul(2).abs_diff(self.total) == 1;
                if alone && !self.ended && self.first.map(Shape::Modulo) == Some(shape) {
                    note("is read as a value. If it is n, add --format judge");
                } else if alone && self.ended && self.first.is_some_and(off_by_one) {
                    note("is read as a value. If it is n, there is one value too many or too few");
                }
                Ok(false)
            }
        }
    }

    /// Whether a number on the first line says how many values, or vectors, come below it.
    fn first_line_counts_the_rest(&self) -> bool {
        let Seen { first_line, second_line, ref sizes, .. } = *self.seen;
        let rest = self.total - first_line;
        match self.options.shape {
            Shape::Rows(width) => sizes.contains(&(rest / width)),
            // The top row of a grid may hold such a number by chance.
            _ => {
                rest > 1 && sizes.contains(&rest) && (first_line == 1 || first_line != second_line)
            }
        }
    }

    /// Whether a lone 0 is the one number too many. pandas calls a column with no name 0.
    fn has_zero_to_spare(&self) -> bool {
        let spare = match self.options.shape {
            Shape::Odd => self.total.is_multiple_of(2),
            // A partition, which keeps every value, has none to spare.
            Shape::Modulo(n) => self.options.keep.is_some() && self.total == 2 * n,
            Shape::Steps(p) => self.total == p,
            Shape::Rows(_) | Shape::Any => false,
        };
        spare && self.seen.sizes == [0] && self.seen.first_line == 1
    }

    /// What to say if the first line looks like no data, and the user has not said what it is.
    fn header_in_disguise(&self) -> Option<Remark> {
        let Options { header, format, shape, is_answer, .. } = *self.options;
        let is_settled = header || format.is_some() || shape == Shape::Any || is_answer;
        let message = if !self.ended || is_settled {
            return None;
        } else if self.first_line_counts_the_rest() {
            "is on a first line that counts the values below it"
        } else if self.has_zero_to_spare() {
            "is one number too many, and may be a column's name"
        } else {
            return None;
        };
        Some(self.about_first(message).advising(self.seen.how_to_skip_the_first_line()))
    }

    /// The error for an even count with no n.
    fn even(&self, found: &Found) -> Remark {
        let total = self.total;
        let no_n =
            if self.known_format().is_none() { ", and the first is not their n" } else { "" };
        if let Some(mut error) = self.header_in_disguise() {
            error.message += &format!(". With it there are {total} numbers, an even count");
            return error;
        }
        let message =
            format!("is the last of {total} numbers, an even count{no_n}. Give 2n - 1 values");
        let advice =
            self.cases_flag(&found.numbers).unwrap_or("To use only some, choose n with --modulus");
        remark(found.latest.clone(), message).advising(advice)
    }

    /// The error for an n line that disagrees with the count.
    fn mismatch(&self, numbers: &Numbers) -> Remark {
        let problem = match self.first {
            Some(n @ 1..=egz::MAX_N) => {
                format!("calls for {} values, but {} follow", 2 * n - 1, self.total - 1)
            }
            _ => format!("must be from 1 to {}", egz::MAX_N),
        };
        let fits_as_values = match self.options.shape {
            Shape::Odd => !self.total.is_multiple_of(2),
            Shape::Modulo(n) => self.total >= 2 * n - 1,
            Shape::Steps(p) => self.total >= p - 1,
            Shape::Rows(_) | Shape::Any => true,
        };
        let advice = if self.options.format.is_some() {
            None
        } else if self.first_line_counts_the_rest() && !self.options.header {
            Some(self.seen.how_to_skip_the_first_line())
        } else {
            self.cases_flag(numbers)
                .or(fits_as_values.then_some("If it is a value, add --format list"))
        };
        let error = self.about_first(format!("is an n line, and {problem}"));
        Remark { advice: advice.map(String::from), ..error }
    }

    /// Advice to read the numbers as several cases, if they would fit so.
    fn cases_flag(&self, numbers: &Numbers) -> Option<&'static str> {
        if self.options.shape != Shape::Odd
            || self.options.format.is_some()
            || !self.seen.first_alone
        {
            None
        } else if are_cases(numbers, false) {
            Some("If there are several cases, add --cases")
        } else {
            are_cases(numbers, true).then_some("If it is the number of cases, add --cases=counted")
        }
    }
}

/// Whether the numbers are whole judge cases, with perhaps a closing 0. If they are `counted`, the
/// first number says how many.
pub fn are_cases(numbers: &Numbers, counted: bool) -> bool {
    let size = |at: usize| (at < numbers.len()).then(|| numbers.get(at).as_usize()).flatten();
    let (mut at, mut cases) = (usize::from(counted), 0);
    while let Some(n @ 1..=egz::MAX_N) = size(at) {
        (at, cases) = (at.saturating_add(2 * n), cases + 1);
    }
    let ends = at == numbers.len() || size(at) == Some(0) && at + 1 == numbers.len();
    ends && cases > 0 && (!counted || size(0) == Some(cases))
}
