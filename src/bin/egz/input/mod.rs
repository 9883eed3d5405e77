//! Reads numbers as people save them. `docs/cli.md` gives the rules.
//!
//! ```text
//! source                  bytes to text, and places in the text to lines and columns
//! title, list, commas     a list of values, below any lines of words
//! header, table, rows     a table, for --column
//! n_line                  whether the first number is n
//! lines, number           the syntax of comments, quotes and one number
//! numbers                 the values, exact at any length
//! ```

mod commas;
mod header;
mod lines;
mod list;
mod n_line;
pub mod number;
mod numbers;
mod rows;
mod source;
mod table;
#[cfg(test)]
mod tests;
mod title;

pub use self::numbers::{Numbers, Value};
pub use self::source::Source;

use self::number::{Commas, Number};
use std::ops::Range;

/// Whether the first number is n.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// The first number is n, and 2n - 1 values follow
    Judge,
    /// Every number is a value
    List,
}

/// What the command needs of a file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Shape {
    /// 2n − 1 values, which settle n.
    #[default]
    Odd,
    /// Any number of values, for this modulus.
    Modulo(usize),
    /// The steps of a subset sum modulo this prime.
    Steps(usize),
    /// This many values on each line.
    Rows(usize),
    /// Any number of values, even none, with no n.
    Any,
}

#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    pub shape: Shape,
    pub format: Option<Format>,
    pub commas: Option<Commas>,
    pub columns: &'a [String],
}

/// An error or a note about a piece of the text. The message follows that piece, quoted.
#[derive(Debug)]
pub struct Remark {
    pub at: Range<usize>,
    pub message: String,
}

fn remark(at: Range<usize>, message: impl Into<String>) -> Remark {
    Remark { at, message: message.into() }
}

/// How many values are read between reports of progress.
const STRIDE: usize = 1 << 16;

/// One pass over a text.
pub struct Reader<'a> {
    text: &'a [u8],
    options: Options<'a>,
    progress: &'a dyn Fn(usize),
    numbers: Numbers,
    /// The count of numbers at which to make room and report progress.
    checkpoint: usize,
    /// Which number's place is wanted, counting an n line too.
    sought: usize,
    /// The places of that number and of the latest.
    found: Range<usize>,
    latest: Range<usize>,
    /// What the user should know about how the text was read.
    pub notes: Vec<Remark>,
}

impl<'a> Reader<'a> {
    /// `progress` is told how many bytes have been read.
    pub fn new(text: &'a [u8], options: Options<'a>, progress: &'a dyn Fn(usize)) -> Self {
        let (numbers, notes) = Default::default();
        let (found, latest) = (0..0, 0..0);
        Self { text, options, progress, numbers, checkpoint: 0, sought: 0, found, latest, notes }
    }

    pub fn read(&mut self) -> Result<Numbers, Remark> {
        let layout = self.scan()?;
        if self.numbers.is_empty() && self.options.shape != Shape::Any {
            let end = self.text.len();
            return Err(remark(end..end, "there are no values. Give a list of whole numbers"));
        }
        if n_line::is_present(self, layout)? {
            self.numbers.drop_first();
        }
        Ok(std::mem::take(&mut self.numbers))
    }

    /// Where a value of `numbers`, which [`Self::read`] gave for this text, stands.
    pub fn place(mut self, numbers: &Numbers, index: usize) -> Range<usize> {
        self.sought = index + numbers.dropped();
        self.scan().map_or(0..0, |_| self.found)
    }

    fn scan(&mut self) -> Result<n_line::Layout, Remark> {
        if self.options.columns.is_empty() {
            let start = title::skip(self)?;
            list::read(self, start)
        } else {
            table::read(self).map(|()| n_line::Layout::COLUMN)
        }
    }

    /// Prepares for the number at `at`.
    #[inline]
    fn arrive(&mut self, at: Range<usize>) -> Result<(), Remark> {
        self.latest = at;
        if self.numbers.len() == self.checkpoint { self.pause() } else { Ok(()) }
    }

    #[cold]
    fn pause(&mut self) -> Result<(), Remark> {
        let count = self.numbers.len();
        if count == self.sought {
            self.found = self.latest.clone();
        }
        self.checkpoint = (count + STRIDE).min(if count < self.sought { self.sought } else { !0 });
        (self.progress)(self.latest.end);
        self.numbers.reserve(STRIDE).map_err(|_| self.out_of_memory())
    }

    /// Reads the number at `at`, which has no quotes or spaces round it.
    fn take(&mut self, at: Range<usize>) -> Result<(), Remark> {
        let token = &self.text[at.clone()];
        let number = Number::parse(token, self.options.commas)
            .map_err(|flaw| remark(at.clone(), flaw.to_string()))?;
        if token.len() <= 7 && token.ends_with(b".000") {
            self.note_once(at.clone(), "is read with a decimal point, not a thousands separator");
        }
        self.arrive(at)?;
        self.numbers.push(&number).map_err(|_| self.out_of_memory())
    }

    fn note_once(&mut self, at: Range<usize>, message: &str) {
        if self.notes.iter().all(|note| note.message != message) {
            self.notes.push(remark(at, message));
        }
    }

    fn out_of_memory(&self) -> Remark {
        remark(self.latest.start..self.latest.start, "there is not enough memory to read further")
    }
}
