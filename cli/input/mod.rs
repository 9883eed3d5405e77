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
//! scan      takes those cells out of a list or a table
//! Reader    runs them all
//! ```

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

pub use self::number::Number;
pub use self::options::{Commas, Format, Options, Shape};
pub use self::store::{Numbers, Value};

use self::found::Found;
use self::remark::{NO_MEMORY, Remark, remark};
use self::scan::{list::List, table::Table};
use self::text::Text;
use std::io::Read;

enum Scanner {
    List(List),
    Table(Box<Table>),
}

impl Scanner {
    /// Guesses the layout from the start of the file.
    fn choose(text: &Text, options: &Options, found: &mut Found) -> Result<Self, Remark> {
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
        self.found.spots().for_each(|spot| self.text.pin(spot));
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
            None if !ended && !guess::has_seen_enough(text, &self.options) => return Ok(0),
            none @ None => none.insert(Scanner::choose(&self.text, &self.options, found)?),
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
        self.text.describe(&remark(self.found.latest.clone(), message))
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
        again.text.describe(&remark(again.found.watched.spot.clone(), message))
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
