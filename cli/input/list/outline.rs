//! Whether all of a list's numbers are values. The first may be n, a count or a column's name, the
//! last may be a total, and the list may be a table whose rows are numbered.

use super::heading::Heading;
use crate::input::error::{Error, Place, Result};
use crate::input::found::Found;
use crate::input::options::{Format, Options, Shape};
use crate::input::store::Numbers;
use crate::input::tally::check_ends;

/// How many lines the outline is taken from. No list is numbered for that long by chance.
const LINES: usize = 30;

/// The most numbers in a line of sizes, such as `count modulus target`.
const MOST_SIZES: usize = 3;

#[derive(Default)]
struct Line {
    width: usize,
    /// Its first numbers.
    start: Vec<i64>,
}

/// How a list's numbers stand in the text.
#[derive(Default)]
pub struct Outline {
    /// The first lines that have numbers. Every list in brackets counts as one line.
    lines: Vec<Line>,
    pub first: Place,
    /// How many numbers there are, and the line of the last.
    pub count: usize,
    last_line: usize,
    /// Whether the first number is in brackets, or whether a later one is.
    pub starts_in_brackets: bool,
    pub has_brackets: bool,
    /// Whether some line has several numbers.
    pub has_long_line: bool,
    pub has_footer: bool,
}

impl Outline {
    /// Records a value, which has `before` others before it on its line.
    #[inline(always)]
    pub fn add(&mut self, value: i64, line: usize, before: usize) {
        (self.count, self.last_line) = (self.count + 1, line);
        self.has_long_line |= before > 0;
        if self.lines.len() <= LINES {
            if before == 0 {
                self.lines.push(Line::default());
            }
            let Some(line) = self.lines.last_mut() else { return };
            line.width += 1;
            if before < MOST_SIZES {
                line.start.push(value);
            }
        }
    }

    fn top(&self) -> i64 {
        self.lines[0].start[0]
    }

    /// Whether the first lines could be a column of numbers with their thousands set apart: one
    /// starts with under three digits, or each has two groups, as `125 500` has.
    pub fn may_be_column(&self) -> bool {
        self.lines.iter().any(|line| line.start[0].unsigned_abs() < 100)
            || self.lines.iter().all(|line| line.width == 2)
    }

    fn is_top_alone(&self) -> bool {
        self.lines[0].width == 1 && !self.starts_in_brackets
    }

    /// Whether as many values follow the first number as it would call for, if it were n.
    fn fits_as_n(&self, shape: Shape) -> bool {
        let count = self.count as i64;
        self.top().checked_mul(2) == Some(count)
            || self.top() == count && shape == Shape::Steps(self.count)
    }

    /// Whether the first number has a line to itself and is the n of the others.
    pub fn has_n_line(&self, options: &Options) -> bool {
        options.format != Some(Format::List) && self.is_top_alone() && self.fits_as_n(options.shape)
    }

    /// Whether the user or the layout says that the first number is n.
    fn claims_n(&self, options: &Options) -> bool {
        let stands_out = self.is_top_alone() && (self.has_long_line || self.has_brackets);
        !matches!(options.shape, Shape::Rows(_) | Shape::Any)
            && options.format.map_or(stands_out, |format| format == Format::Judge)
    }

    /// Refuses an n that is out of range.
    pub fn check_n(&self, options: &Options) -> Result<()> {
        if !self.claims_n(options) || (1..=egz::MAX_N as i64).contains(&self.top()) {
            return Ok(());
        }
        let error =
            self.first.refuse(format!("is an n line, and must be from 1 to {}", egz::MAX_N));
        Err(if options.format.is_none() { error.advising(AS_A_VALUE) } else { error })
    }

    /// Whether neither a flag nor brackets have said that every number is a value.
    fn is_open(&self, options: &Options) -> bool {
        options.format.is_none() && !options.as_is && !self.starts_in_brackets
    }

    /// Decides whether the first number is n, and refuses a list that has two readings. A stream asks
    /// before it has `ended`, when the count shows nothing.
    pub fn has_n(
        &self,
        heading: &Heading,
        found: &Found,
        options: &Options,
        ended: bool,
    ) -> Result<bool> {
        let numbers = &found.numbers;
        let fits = ended && self.fits_as_n(options.shape);
        let is_open = self.is_open(options);
        if options.shape == Shape::Any {
            return Ok(false);
        } else if self.claims_n(options) && (fits || !ended) {
            return Ok(true);
        } else if is_open && ended && !fits {
            self.check_top(heading, options)?;
            if heading.last.is_some() && !self.has_long_line {
                check_ends(&[found.tally], (self.first.line, self.last_line))?;
            }
        }
        if self.claims_n(options) {
            let (needed, given) = (2 * self.top() - 1, self.count - 1);
            let cause = format!("is an n line, and calls for {needed} values, but {given} follow");
            let error = self.first.refuse(cause);
            let may_be_value = options.shape != Shape::Odd || self.count % 2 == 1;
            let as_a_value = (options.format.is_none() && may_be_value).then_some(AS_A_VALUE);
            let advice = self.cases_advice(numbers, options).or(as_a_value);
            return Err(advice.into_iter().fold(error, Error::advising));
        }

        let may_be_n = options.format.is_none() && !self.starts_in_brackets && fits;
        let is_doubtful = match options.shape {
            // Without its first number the count is odd, so nothing else gives 2n − 1 values. Under a
            // title, though, that number looks like the first of a column.
            Shape::Odd if may_be_n && (heading.last.is_none() || options.header) => {
                return Ok(true);
            }
            Shape::Odd if !may_be_n && self.count.is_multiple_of(2) => {
                let advice = self.cases_advice(numbers, options).unwrap_or(ONLY_SOME);
                return Err(even_count(&self.first, self.count).advising(advice));
            }
            Shape::Odd => may_be_n,
            // A multiple of the prime is no step.
            Shape::Steps(p) if may_be_n && self.top() == p as i64 => return Ok(true),
            Shape::Steps(p) => is_open && fits && self.count >= p,
            Shape::Modulo(n @ 2..) if !ended => {
                is_open && self.is_top_alone() && self.top() == n as i64
            }
            Shape::Modulo(_) => is_open && fits,
            Shape::Rows(_) | Shape::Any => false,
        };
        let advice = "Say which with --format judge or --format list";
        if is_doubtful { Err(self.first.doubt("may be n or a value", advice)) } else { Ok(false) }
    }

    /// Refuses rows of equal length that are numbered, or that stand under as many names.
    pub fn check_for_table(&self, heading: &Heading, options: &Options) -> Result<()> {
        let lines = &self.lines[..self.lines.len().min(LINES)];
        let width = lines[lines.len() - 1].width;
        // pandas prints no name above its row numbers.
        let rows = &lines[usize::from(lines[0].width + 1 == width)..];
        let is_grid = width > 1 && rows.iter().all(|row| row.width == width);
        if !is_grid
            || !self.is_open(options)
            || matches!(options.shape, Shape::Rows(_) | Shape::Any)
        {
            return Ok(());
        }
        let counts_up = |rows: &[Line]| {
            let is_next = |pair: &[Line]| pair[0].start[0].wrapping_add(1) == pair[1].start[0];
            rows.len() > 2 && rows.windows(2).all(is_next)
        };
        let is_numbered = counts_up(rows) || counts_up(&rows[1..]) && rows[1].start[0] == 0;
        let names = heading.names();
        let is_named = names.is_some_and(|(count, is_delimited)| {
            count == width && (is_delimited || rows.len() > 1)
                || count + 1 == width && (is_numbered || heading.is_indented && rows.len() > 1)
        });
        let error = match &heading.last {
            Some(place) if is_named => place.refuse("heads a table, or is a title above a list"),
            _ if is_numbered => self.first.refuse("begins rows that are numbered, or a list"),
            _ if self.has_footer => self.first.refuse("begins a table, or a list"),
            _ => return Ok(()),
        };
        Err(error.advising("Choose a --column or, if every number is a value, add --format list"))
    }

    /// Refuses a first line that may count the values below it, or name their column.
    fn check_top(&self, heading: &Heading, options: &Options) -> Result<()> {
        let (top, Some(second)) = (&self.lines[0], self.lines.get(1)) else { return Ok(()) };
        let rest = self.count - top.width;
        let (elements, needed) = match options.shape {
            Shape::Odd | Shape::Any => (rest, 0),
            Shape::Modulo(n) => (rest, 2 * n - 1),
            Shape::Steps(p) => (rest, p - 1),
            Shape::Rows(rank) => (rest / rank, options.keep.map_or(0, |keep| keep / rank - 1)),
        };
        // The top row of a grid may hold the count by chance.
        let is_apart = top.width == 1 || top.width != second.width || elements < rest;
        let is_count =
            is_apart && top.width <= MOST_SIZES && top.start.contains(&(elements as i64));
        // pandas gives the name 0 to a column that has none. A partition has no value to spare.
        let is_spare = match options.shape {
            Shape::Odd => rest % 2 == 1,
            _ => rest == needed && options.keep.is_some(),
        };
        let is_name =
            top.start == [0] && heading.last.is_none() && (is_spare || options.is_named_as_table);
        if options.header || elements < needed.max(2) || !is_count && !is_name {
            return Ok(());
        }
        let cause = match is_count {
            true => "is on a first line that counts the values below it, or holds values",
            false => "may be a column's name or a value",
        };
        let skip = if heading.last.is_none() { "add --header" } else { "put # before it" };
        let keep = if self.claims_n(options) { "--format list" } else { "--as-is" };
        let advice = format!("If that line holds no values, {skip}. Otherwise add {keep}");
        Err(self.first.refuse(cause).advising(advice))
    }

    /// Advice to read the numbers as several cases, if they would fit so.
    fn cases_advice(&self, numbers: &Numbers, options: &Options) -> Option<&'static str> {
        if options.shape != Shape::Odd || options.format.is_some() || !self.is_top_alone() {
            None
        } else if are_cases(numbers, false) {
            Some("If there are several cases, add --cases")
        } else {
            are_cases(numbers, true).then_some("If it is the number of cases, add --cases=counted")
        }
    }
}

const AS_A_VALUE: &str = "If it is a value, add --format list";
pub const ONLY_SOME: &str = "To use only some, choose n with --modulus";

/// The error for a file that has `count` values, and no n to go with them.
pub fn even_count(first: &Place, count: usize) -> Error {
    let subject = if first.quoted.is_empty() { "there are" } else { "is the first of" };
    first.refuse(format!("{subject} {count} values, an even count. Give 2n - 1 values"))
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
