//! Reads numbers as people and programs save them, by one rule: a file with one sensible reading is
//! read, and a file with two is refused, with the place, both readings and the flag that settles it.
//!
//! Without `--column` a file is a list. With it, a file is JSON if it begins and goes on as JSON, and
//! otherwise a table. Each of these modules imports only those above it:
//!
//! ```text
//! options  what the user and the command have said
//! error    why a reading stops, and where
//! words    what a cell or a line is, when it is no value
//! store    a list of integers of any length
//! number   one cell to an integer
//! tally    whether a column starts or ends with its sum
//! found    what a reading has found so far
//! text     bytes to text
//! list     the reader of lists
//! table    the reader of tables
//! json     the reader of JSON
//! advice   flags that would read a file that was refused
//! ```

mod advice;
mod error;
mod found;
mod json;
mod list;
mod number;
mod options;
mod store;
mod table;
mod tally;
#[cfg(test)]
mod tests;
mod text;
mod words;

pub use self::error::{Error, Place};
pub use self::found::Found;
pub use self::json::{has_keys, read_field};
pub use self::list::are_cases;
pub use self::number::{Number, Spelling};
pub use self::options::{Commas, Delimiter, Format, Options, Shape};
pub use self::store::{Numbers, Value};

use self::error::Result;
use self::text::{LONGEST_ROW, Text, count_lines, whole_lines};
use std::cell::RefCell;
use std::io::Read;

/// The length of a file's *head*, in which its kind and layout are found. It bounds the time for that.
const HEAD: usize = 1 << 20;

/// Reads the values of `file` into `found`.
///
/// Before each read from the file, and at the end, `is_enough` sees what has been found. If it returns
/// true the reading stops, and an error that stands after those values does not count.
pub fn read(
    file: impl Read,
    options: &Options,
    found: Found,
    is_enough: impl FnMut(&mut Found) -> bool,
) -> Result<Found> {
    let (found, is_enough) = (RefCell::new(found), RefCell::new(is_enough));
    let report = || {
        let found = &mut *found.borrow_mut();
        found.numbers.truncate(options.keep.unwrap_or(usize::MAX));
        if is_enough.borrow_mut()(found) { Err(Error::Enough) } else { Ok(()) }
    };
    let outcome = match read_text(&mut Text::new(file, options.encoding, &report), options, &found)
    {
        Err(Error::Enough) => Err(Error::Enough),
        outcome => report().and(outcome),
    };
    match outcome {
        Ok(()) | Err(Error::Enough) => Ok(found.into_inner()),
        Err(Error::Refused(mut refusal)) => {
            refusal.advice.take_if(|_| options.is_answer);
            Err(Error::Refused(refusal))
        }
        Err(error) => Err(error),
    }
}

fn read_text(text: &mut Text, options: &Options, found: &RefCell<Found>) -> Result<()> {
    while !text.ended && !has_head(&text.window, options) {
        text.fill()?;
    }
    text.check_start(options.encoding.is_some())?;
    // Advice is tried on a copy, which is cut where it cannot end in half a number.
    let is_whole = text.ended && text.window.len() <= HEAD;
    let mut head = text.window[..text.window.len().min(HEAD)].to_vec();
    head.truncate(head.iter().rposition(|byte| b",\n".contains(byte)).map_or(0, |at| at + 1));

    let is_json = !options.is_answer && json::is_json(&text.window, options);
    let outcome = match options.columns {
        _ if is_json => json::read(text, options, found),
        [] => list::read(text, options, found),
        _ => table::read(text, options, found),
    };
    let count = found.borrow().count;
    match outcome {
        Err(error) if found.borrow().sought.is_some() => Err(error),
        Err(error @ Error::Refused(_)) if is_json && count == 0 => Err(advice::for_json(
            advice::for_encoding(error, &head, options),
            &head,
            is_whole,
            options,
        )),
        // Once a table has given values, its column is not in question.
        Err(error) if !is_json && (options.columns.is_empty() || count == 0) => {
            Err(advice::for_text(advice::for_encoding(error, &head, options), &head, options))
        }
        Ok(()) if count == 0 && options.shape != Shape::Any && !options.is_answer => {
            let end = Place::line(count_lines(&head).max(1));
            Err(end.refuse("there are no values. Give a list of whole numbers"))
        }
        Ok(()) if options.shape == Shape::Odd && count.is_multiple_of(2) => {
            Err(list::even_count(&Place::default(), count).advising(list::ONLY_SOME))
        }
        outcome => outcome,
    }
}

/// Whether the `start` of a file is enough to show its kind and its layout.
fn has_head(start: &[u8], options: &Options) -> bool {
    if options.columns.is_empty() {
        return start.len() >= HEAD || options.stream && start.iter().any(u8::is_ascii_digit);
    } else if json::has_keys(start)
        && (start.len() >= HEAD || options.stream && json::mentions(start, options))
    {
        return true;
    }
    // A table needs two rows of data, even if they are long.
    if options.stream && start.len() < HEAD {
        let lines = whole_lines(start).split(|&byte| byte == b'\n');
        lines.filter(|line| !line.starts_with(b"#") && words::has_number(line)).nth(1).is_some()
    } else {
        start.len() >= HEAD && count_lines(start) > 2 || start.len() > LONGEST_ROW
    }
}

/// All of `file` as text.
pub fn decoded(file: impl Read) -> Result<Vec<u8>> {
    let mut text = Text::new(file, None, &|| Ok(()));
    while !text.ended {
        text.fill()?;
    }
    text.check_start(true)?;
    Ok(text.window)
}
