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
//! tokens    text to the tokens of JSON
//! found     what a scan has found so far
//! guess     which cells are data
//! scan      takes those cells out of a list, a table or JSON
//! advice    flags that would read a file that has failed
//! Reader    runs them all
//! document  the numbers in an answer's JSON, which needs no guess
//! ```

mod advice;
mod cells;
mod document;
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
mod tokens;

pub use self::document::Document;
pub use self::guess::count::are_cases;
pub use self::guess::json::has_keys;
pub use self::number::Number;
pub use self::options::{Commas, Format, Options, Shape};
pub use self::store::{Numbers, Value};

use self::found::Found;
use self::remark::{Fault, Remark, remark};
use self::scan::{Scanner, json::Json};
use self::text::Text;
use std::collections::TryReserveError;
use std::io::Read;
use std::ops::Range;

const NOT_ONLY_JSON: &str =
    "JSON starts here, but the file has other text too. Keep the JSON alone";

/// A file is JSON if it begins and goes on as JSON. If it only begins so, that may be a title or a
/// cell. Where such a file is no list or table either, JSON's error is the one to give if the first
/// document is at fault, or if the documents have the wanted key.
fn is_json(text: &Text, options: &Options) -> bool {
    if options.delimiter.is_some() || options.header || !has_keys(&text.window) {
        return false;
    }
    let lines = cells::whole_lines(&text.window, text.ended);
    let (json, rest) = lines.split_at(guess::json::length(lines));
    let is_meant = json.trim_ascii().is_empty() || guess::json::mentions(json, options.columns);
    let has_other_values = || {
        let mut copy = Text::of(&text.window, text.ended);
        copy.redraw_boxes();
        advice::values_in(&copy, options) > Some(0)
    };
    rest.is_empty() || is_meant && !has_other_values()
}

/// The guesses and JSON's parser allocate as they go, and would abort if they could not. So as much as
/// they may take is asked for first, and given back: a few copies of the `window`, and at the file's
/// start a few lists of the first rows' cells.
fn check_room(window: &[u8], at_start: bool) -> Result<(), Fault> {
    const COPIES: usize = 4;
    const BYTES_FOR_A_CELL: usize = 6 * size_of::<Range<usize>>();
    let cells = if at_start { guess::most_cells(window) } else { 0 };
    Ok(has_room_for(COPIES * window.len() + BYTES_FOR_A_CELL * cells)?)
}

fn has_room_for(bytes: usize) -> Result<(), TryReserveError> {
    let mut room: Vec<u8> = Vec::new();
    room.try_reserve_exact(bytes)?;
    // Or the compiler would leave the allocation out.
    std::hint::black_box(room);
    Ok(())
}

/// Why the reading has stopped.
#[derive(Debug, PartialEq, Eq)]
pub enum Error {
    /// A whole message, with the file and the place.
    Refused(String),
    NoMemory,
}

impl Error {
    fn new(fault: Fault, text: &Text, with_advice: bool) -> Self {
        match fault {
            Fault::InText(remark) => Self::Refused(text.describe(&remark, with_advice)),
            Fault::NoMemory => Self::NoMemory,
        }
    }
}

/// One pass over a file.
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
    pub fn advance(&mut self) -> Result<bool, Error> {
        let scanned = self.scan().map_err(|fault| match fault {
            Fault::InText(error) => self.advise(error).into(),
            Fault::NoMemory => Fault::NoMemory,
        });
        let settled = self.settle(self.text.ended && scanned.is_ok());
        for note in std::mem::take(&mut self.found.notes) {
            self.notes.push(self.describe(&note));
        }
        let used = scanned.and_then(|used| settled.map(|()| used).map_err(Fault::from));
        let used = used.map_err(|error| Error::new(error, &self.text, !self.options.is_answer))?;

        // These two change with every value, so they are kept only now.
        for spot in [&mut self.found.watched.spot, &mut self.found.latest] {
            *spot = self.text.keep(spot.clone());
        }
        // Several keys' values are put in order only when their document ends.
        if !matches!(&self.scanner, Some(Scanner::Json(json)) if !json.owners.is_empty()) {
            self.found.drop_unwanted(&self.options);
        }
        self.text.discard(used);
        self.at_start &= used == 0;
        Ok(!self.text.ended)
    }

    fn describe(&self, remark: &Remark) -> String {
        self.text.describe(remark, !self.options.is_answer)
    }

    /// Names the deeper cause of an error, or adds advice to one that has none.
    fn advise(&self, error: Remark) -> Remark {
        let (text, options) = (&self.text, &self.options);
        let is_empty = self.found.count == 0;
        let advice = match &self.scanner {
            Some(Scanner::Json(json)) if is_empty => advice::json_keys(&json.head, options),
            Some(Scanner::Json(_)) => None,
            _ if !self.at_start => return error,
            scanner => {
                if is_empty && let Some(start) = guess::json::among_other_text(&text.window) {
                    return remark(start..start, NOT_ONLY_JSON);
                }
                let is_list = matches!(scanner, Some(Scanner::List(_))) && error.advice.is_none();
                is_list.then(|| advice::as_a_table(text, options)).flatten()
            }
        };
        Remark { advice: error.advice.or(advice), ..error }
    }

    /// Returns how much of the window has been used.
    fn scan(&mut self) -> Result<usize, Fault> {
        let (text, options, found) = (&mut self.text, &self.options, &mut self.found);
        text.fill()?;
        found.reserve_for(&text.window)?;
        check_room(&text.window, self.at_start)?;
        let scanner = match &mut self.scanner {
            Some(scanner) => scanner,
            None if !text.ended && !guess::has_seen_enough(&text.window, options) => return Ok(0),
            none if is_json(text, options) => {
                found.is_json = true;
                none.insert(Scanner::Json(Json::new(text, options).into()))
            }
            none => {
                text.redraw_boxes();
                none.insert(Scanner::for_text(text, options, found)?)
            }
        };
        scanner.scan(text, options, found)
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
        let Some(seen) = self.scanner.as_ref().filter(|_| ended || due).map(Scanner::seen) else {
            return Ok(());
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
pub fn decoded(name: &str, file: impl Read) -> Result<Vec<u8>, Error> {
    let (mut text, mut all) = (Text::new(name, file), Vec::new());
    while !text.ended {
        text.fill().map_err(|error| Error::new(error, &text, false))?;
        all.try_reserve(text.window.len()).map_err(|_| Error::NoMemory)?;
        all.append(&mut text.window);
    }
    Ok(all)
}
