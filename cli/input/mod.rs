//! Reads numbers as people and programs save them, a piece at a time.
//! Each of these imports only those above it:
//!
//! ```text
//! options   what the user and the command have said
//! remark    errors and notes
//! number    one cell to an integer, exact at any length
//! store     the values that were read
//! text      bytes to text, and places in it to lines and columns
//! cells     text to rows of cells
//! found     what a scan has found so far
//! guess     which cells are data
//! scan      takes those cells out of a list, a table or JSON
//! advice    flags that would read a list that has failed
//! Reader    runs them all
//! ```

mod advice;
mod cells;
mod found;
mod guess;
mod number;
mod options;
mod remark;
mod scan;
mod store;
#[cfg(test)]
mod tests;
mod text;

pub use self::guess::count::are_cases;
pub use self::number::Number;
pub use self::options::{Commas, Format, Options, Shape};
pub use self::store::{Numbers, Value};

use self::found::Found;
use self::remark::{NO_MEMORY, Remark, remark};
use self::scan::{json::Json, list::List, table::Table};
use self::text::Text;
use std::io::Read;

enum Scanner {
    List(List),
    Table(Box<Table>),
    Json(Json),
}

impl Scanner {
    /// Guesses the layout from the start of the file.
    fn choose(text: &Text, options: &Options, found: &mut Found) -> Result<Self, Remark> {
        if options.delimiter.is_none() && !options.header && guess::json::has_keys(&text.window) {
            return Ok(Self::Json(Json::new()));
        }
        if options.columns.is_empty() {
            let start = guess::list::start(&text.window, text.ended, options, found)?;
            return Ok(Self::List(List::new(start)));
        }
        let lines = cells::whole_lines(&text.window, text.ended);
        Ok(Self::Table(Box::new(Table::new(guess::table::layout(lines, options, found)?))))
    }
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
    /// Whether the window still starts where the file does.
    at_start: bool,
    /// What the user should know about how the text was read.
    pub notes: Vec<String>,
}

impl<'a> Reader<'a> {
    pub fn new(name: &str, file: impl Read + 'a, options: Options<'a>) -> Self {
        let (text, found) = (Text::new(name, file), Found::default());
        Self { text, options, scanner: None, found, has_n: None, at_start: true, notes: Vec::new() }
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
        let scanned = self.scan().map_err(|error| self.advise(error));
        let settled = self.settle(self.text.ended && scanned.is_ok());
        for note in std::mem::take(&mut self.found.notes) {
            self.notes.push(self.describe(&note));
        }
        let used = scanned.and_then(|used| settled.map(|()| used));
        let used = used.map_err(|error| self.describe(&error))?;

        match &mut self.scanner {
            Some(Scanner::List(list)) => list.spots().for_each(|spot| self.text.pin(spot)),
            Some(Scanner::Table(table)) => table.spots().for_each(|spot| self.text.pin(spot)),
            Some(Scanner::Json(_)) | None => {}
        }
        self.found.spots().for_each(|spot| self.text.pin(spot));
        self.found.drop_unwanted(&self.options);
        self.text.discard(used);
        self.at_start &= used == 0;
        Ok(!self.text.ended)
    }

    fn describe(&self, remark: &Remark) -> String {
        self.text.describe(remark, !self.options.is_answer)
    }

    /// Adds advice to an error that has none, if the list would read as a table.
    fn advise(&self, error: Remark) -> Remark {
        match self.scanner {
            Some(Scanner::List(_)) if self.at_start && error.advice.is_none() => {
                Remark { advice: advice::as_a_table(&self.text, &self.options), ..error }
            }
            _ => error,
        }
    }

    /// Returns how much of the window has been used.
    fn scan(&mut self) -> Result<usize, Remark> {
        let (text, options, found) = (&mut self.text, &self.options, &mut self.found);
        text.fill()?;
        found.reserve_for(&text.window)?;
        let scanner = match &mut self.scanner {
            Some(scanner) => scanner,
            None if !text.ended && !guess::has_seen_enough(&text.window, options) => return Ok(0),
            none @ None => none.insert(Scanner::choose(text, options, found)?),
        };
        match scanner {
            Scanner::List(list) => list.scan(&text.window, text.ended, options, found),
            Scanner::Table(table) => table.scan(&text.window, text.ended, options, found),
            Scanner::Json(json) => json.scan(text, options, found),
        }
    }

    /// Applies the rules that need the count: at the end, or once a stream's values are due.
    fn settle(&mut self, ended: bool) -> Result<(), Remark> {
        let (mut options, count) = (self.options, self.found.count);
        if ended && count == 0 && options.shape != Shape::Any {
            let end = self.text.window.len();
            return Err(
                self.advise(remark(end..end, "there are no values. Give a list of whole numbers"))
            );
        }
        let due = options.stream
            && count > 0
            && matches!(options.shape, Shape::Modulo(n) if count / 2 >= n - 1);
        let seen = match &self.scanner {
            Some(Scanner::List(list)) if ended || due => &list.seen,
            Some(Scanner::Table(table)) if ended || due => &table.seen,
            Some(Scanner::Json(json)) if ended || due => &json.seen,
            _ => return Ok(()),
        };
        let found = &mut self.found;
        if let Some(has_n) = self.has_n {
            options.format = Some(if has_n { Format::Judge } else { Format::List });
        }
        let has_n = guess::count::has_n(seen, &options, found, ended)?;
        if self.has_n.replace(has_n).is_none() && has_n {
            found.numbers.drop_first();
        }
        Ok(())
    }

    /// A message about the latest value, after its line, column and text.
    pub fn about_latest(&self, message: String) -> String {
        self.describe(&remark(self.found.latest.clone(), message))
    }

    /// A message about the value at `index`. The values' places are not kept, so it is found by
    /// reading the file once more, with the new reader `again`.
    pub fn place_by_reading_again(
        &self,
        mut again: Reader,
        index: usize,
        message: String,
    ) -> String {
        let index = index + usize::from(self.has_n == Some(true));
        again.found.watched.index = index;
        while again.found.count <= index && again.advance() == Ok(true) {
            again.found.numbers.truncate(1);
        }
        again.describe(&remark(again.found.watched.spot.clone(), message))
    }
}

/// All of a file as UTF-8, or as the bytes of a legacy code page.
pub fn decoded(name: &str, file: impl Read) -> Result<Vec<u8>, String> {
    let (mut text, mut all) = (Text::new(name, file), Vec::new());
    while !text.ended {
        text.fill().map_err(|error| text.describe(&error, false))?;
        all.try_reserve(text.window.len()).map_err(|_| format!("{name}: {NO_MEMORY}"))?;
        all.append(&mut text.window);
    }
    Ok(all)
}
