//! Reads numbers as people and programs save them, a piece at a time, in four stages:
//!
//! ```text
//! text                       bytes to text, and places in it to lines and columns
//! cells, list, table         text to cells: those of a list, or a table's for --column
//! rules                      which cells are data; every guess is there
//! number, numbers            a cell to an integer, exact at any length
//! ```

mod cells;
mod guess;
pub mod number;
mod scan;
mod store;
#[cfg(test)]
mod tests;
mod text;

pub use self::store::{Numbers, Value};

use self::number::{Commas, Number};
use self::scan::{list, table};
use self::text::{Spot, Text};
use std::io::Read;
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
    pub header: bool,
    pub delimiter: Option<u8>,
    pub no_comments: bool,
    /// The layout is judged from what has arrived, without waiting for more.
    pub stream: bool,
}

/// An error or a note about a piece of the text. The message follows that piece, quoted.
struct Remark(Spot, String);

fn remark(at: impl Into<Spot>, message: impl Into<String>) -> Remark {
    Remark(at.into(), message.into())
}

/// What the cells have given so far.
#[derive(Default)]
struct Found {
    numbers: Numbers,
    /// How many numbers there have been, with any that were dropped.
    count: usize,
    /// The first number, if it could be n.
    first: Option<usize>,
    /// Which number's place is wanted, that place, and the latest number's.
    sought: usize,
    spot: Spot,
    latest: Spot,
    notes: Vec<Remark>,
    said: Vec<&'static str>,
}

impl Found {
    #[inline]
    fn arrive(&mut self, at: Range<usize>) {
        if self.count == self.sought {
            self.spot = at.clone().into();
            self.first = self.numbers.get(self.numbers.len() - 1).as_usize();
        }
        self.count += 1;
        self.latest.near = Some(at);
    }

    /// Reads the number at `at`, which has no quotes or spaces round it.
    fn take(
        &mut self,
        text: &[u8],
        at: Range<usize>,
        commas: Option<Commas>,
        in_code: bool,
    ) -> Result<(), Remark> {
        let token = &text[at.clone()];
        let number = Number::parse(token, commas, in_code)
            .map_err(|flaw| remark(at.clone(), guess::explain(token, flaw)))?;
        if token.len() <= 7 && token.ends_with(b".000") {
            self.note_once(at.clone(), "is read with a decimal point, not a thousands separator");
        }
        self.numbers.push(&number).map_err(|_| remark(at.start..at.start, NO_MEMORY))?;
        self.arrive(at);
        Ok(())
    }

    fn note_once(&mut self, at: Range<usize>, message: &'static str) {
        if !self.said.contains(&message) {
            self.said.push(message);
            self.notes.push(remark(at, message));
        }
    }
}

const NO_MEMORY: &str = "there is not enough memory to read further";

enum Scanner {
    List(list::List),
    Table(Box<table::Table>),
}

/// One pass over a file. Its errors are whole messages, with the file and the place.
pub struct Reader<'a> {
    text: Text<'a>,
    options: Options<'a>,
    /// `None` until the first lines have been seen.
    scanner: Option<Scanner>,
    found: Found,
    /// Whether the first number is n, once that is settled.
    has_n: Option<bool>,
    /// What the user should know about how the text was read.
    pub notes: Vec<String>,
}

impl<'a> Reader<'a> {
    pub fn new(name: &str, file: impl Read + 'a, options: Options<'a>) -> Self {
        let (text, found) = (Text::new(name, file), Found::default());
        Self { text, options, scanner: None, found, has_n: None, notes: Vec::new() }
    }

    pub fn numbers(&self) -> &Numbers {
        &self.found.numbers
    }

    /// The caller may drop the values that it has no use for. While [`Self::count`] is `None`
    /// the first may yet turn out to be n, and must stay.
    pub fn numbers_mut(&mut self) -> &mut Numbers {
        &mut self.found.numbers
    }

    /// How many values there have been, once it is known whether the first number is n.
    pub fn count(&self) -> Option<usize> {
        self.has_n.map(|has_n| self.found.count - usize::from(has_n))
    }

    /// Reads one more piece. Returns `false` if it was the last. The values that stand
    /// before an error are kept.
    pub fn advance(&mut self) -> Result<bool, String> {
        let scanned = self.scan();
        let settled = self.settle(self.text.ended && scanned.is_ok());
        self.notes.extend(self.found.notes.drain(..).map(|note| self.text.describe(&note)));
        let used = scanned.and_then(|used| settled.map(|()| used));
        let used = used.map_err(|error| self.text.describe(&error))?;

        match &mut self.scanner {
            Some(Scanner::List(list)) => list.spots().for_each(|spot| self.text.pin(spot)),
            Some(Scanner::Table(table)) => table.spots().for_each(|spot| self.text.pin(spot)),
            None => {}
        }
        self.text.pin(&mut self.found.spot);
        self.text.pin(&mut self.found.latest);
        self.text.discard(used);
        Ok(!self.text.ended)
    }

    /// Returns how much of the window has been used.
    fn scan(&mut self) -> Result<usize, Remark> {
        self.text.fill()?;
        let (Text { window: text, ended, .. }, found) = (&self.text, &mut self.found);
        found.numbers.reserve(text.len() / 2 + 1).map_err(|_| remark(0..0, NO_MEMORY))?;
        let scanner = match &mut self.scanner {
            Some(scanner) => scanner,
            None if !ended && !guess::can_judge(text, &self.options) => return Ok(0),
            none @ None => none.insert(if self.options.columns.is_empty() {
                Scanner::List(list::List::new(guess::list::start(
                    text,
                    *ended,
                    &self.options,
                    found,
                )?))
            } else {
                let text = cells::whole_lines(text, *ended);
                Scanner::Table(Box::new(table::Table::new(guess::table::layout(
                    text,
                    &self.options,
                    found,
                )?)))
            }),
        };
        match scanner {
            Scanner::List(list) => list.scan(text, *ended, &self.options, found),
            Scanner::Table(table) => table.scan(text, *ended, &self.options, found),
        }
    }

    /// Applies the rules that need the count: at the end, or once a stream's values are due.
    fn settle(&mut self, ended: bool) -> Result<(), Remark> {
        let (mut options, found) = (self.options, &mut self.found);
        let due =
            matches!(options.shape, Shape::Modulo(n) if options.stream && found.count / 2 >= n - 1);
        if ended && found.count == 0 && options.shape != Shape::Any {
            let end = self.text.window.len();
            return Err(remark(end..end, "there are no values. Give a list of whole numbers"));
        } else if !ended && (!due || found.count == 0) {
            return Ok(());
        }
        let list = match &self.scanner {
            Some(Scanner::List(list)) => Some(&list.seen),
            _ => None,
        };
        if let Some(has_n) = self.has_n {
            options.format = Some(if has_n { Format::Judge } else { Format::List });
        }
        let has_n = guess::count::has_n(list, &options, found, ended)?;
        if self.has_n.replace(has_n).is_none() && has_n {
            found.numbers.drop_first();
        }
        Ok(())
    }

    /// A message about the latest value, after its line, column and text.
    pub fn about_latest(&self, message: String) -> String {
        self.text.describe(&Remark(self.found.latest.clone(), message))
    }

    /// A message about the value at `index`. `again` is a new reader of the same file.
    pub fn about(&self, mut again: Reader, index: usize, message: String) -> String {
        again.found.sought = index + usize::from(self.has_n == Some(true));
        while again.found.count <= again.found.sought && again.advance() == Ok(true) {
            again.found.numbers.truncate(1);
        }
        again.text.describe(&Remark(again.found.spot.clone(), message))
    }
}

/// All of a file as UTF-8, or as the bytes of a legacy code page.
pub fn decoded(name: &str, file: impl Read) -> Result<Vec<u8>, String> {
    let (mut text, mut all) = (Text::new(name, file), Vec::new());
    while !text.ended {
        text.fill().map_err(|error| text.describe(&error))?;
        all.try_reserve(text.window.len()).map_err(|_| format!("{name}: {NO_MEMORY}"))?;
        all.append(&mut text.window);
    }
    Ok(all)
}
