//! Which cells are data. Each file imports only those above it:
//!
//! ```text
//! words       whether a cell is a word or a number, and a line a title
//! json        whether a file is JSON, and its keys
//! literal     where a list starts in source code
//! delimiter   what separates a table's cells
//! names       a table's names, and the column that the user wants
//! header      which row has the names, and where the data begins
//! rivals      which delimiter is meant, where several fit
//! commas      whether commas lie inside numbers
//! table       a table's layout, from those
//! list        where a list starts, and whether it is really a table
//! count       whether the first number is n, or counts the others
//! ```

pub mod commas;
pub mod count;
mod delimiter;
mod header;
pub mod json;
pub mod list;
pub mod literal;
mod names;
mod rivals;
pub mod table;
pub mod words;

use self::delimiter::DELIMITERS;
use super::cells::{MAX_CELLS, SAMPLE, lines, whole_lines};
use super::number::count_digits;
use super::options::Options;
use std::ops::Range;

/// The layout is guessed from about this many bytes.
const HEAD: usize = 1 << 20;

/// Whether `text`, the start of a file, is enough to guess its layout from.
pub fn has_seen_enough(text: &[u8], options: &Options) -> bool {
    let rows = lines(whole_lines(text, false), 0, !options.no_comments);
    let mut with_digits = rows.filter(|row| count_digits(&text[row.clone()]) > 0);
    let has_two_rows = with_digits.nth(1 + usize::from(options.header)).is_some();
    let is_list = options.columns.is_empty();
    // A line of digits and separators can be no title, however it goes on.
    let is_plain = |line: Range<usize>| {
        let (line, whole) = (&text[line.clone()], line.end < text.len());
        !options.header
            && !line.iter().any(u8::is_ascii_alphabetic)
            && line.is_ascii()
            && count_digits(line) > 0
            && (whole || !line.starts_with(b","))
    };
    let starts_plainly = || is_list && lines(text, 0, true).next().is_some_and(is_plain);
    // JSON without the wanted key may be a title, which the next lines will show.
    let is_json = || json::has_keys(text) && json::mentions(text, options.columns);

    // A table with very long rows is given longer.
    text.len() >= 16 * HEAD
        || text.len() >= HEAD && (is_list || has_two_rows)
        || options.stream && (has_two_rows || starts_plainly() || is_json())
}

/// The most cells that a sample of `text` has, under any delimiter.
pub fn most_cells(text: &[u8]) -> usize {
    let cells = |line: Range<usize>| {
        text[line].split(|byte| DELIMITERS.contains(byte) || *byte == b' ').take(MAX_CELLS).count()
    };
    lines(text, 0, true).take(SAMPLE).map(cells).sum()
}
