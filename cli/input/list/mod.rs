//! A list: titles or the opening of a literal, and then only numbers, separators, brackets and
//! comments. It is scanned a piece at a time, so that a line may be endless.

mod heading;
mod marks;
mod outline;
mod scan;
mod tokens;

pub use self::outline::{ONLY_SOME, are_cases, even_count};

use self::scan::Scan;
use super::error::Result;
use super::found::Found;
use super::number::{Flaw, MAX_LENGTH};
use super::options::{Delimiter, Options, Shape};
use super::text::Text;
use std::cell::RefCell;

/// A shorter line is scanned whole, since it may be a title or a footer.
const LONG_LINE: usize = 4096;

pub fn read(text: &mut Text, options: &Options, found: &RefCell<Found>) -> Result<()> {
    let mut scan = Scan::new(options);
    loop {
        let Some(length) = next_piece(text, options, scan.outline.count == 0)? else {
            let (line, column) = scan.position(&text.window, 0);
            return Err(Flaw::Length.at(line, column, &text.window));
        };
        let found = &mut *found.borrow_mut();
        let scanned = scan.piece(&text.window[..length], found);
        text.window.drain(..length);
        // A stream may use the values that stand before an error.
        let ended = text.ended && scanned.is_ok();
        let settled = settle(&mut scan, options, found, ended);
        scanned.and(settled)?;
        if ended {
            return Ok(());
        }
    }
}

/// Reads until the window can be cut outside a number, and returns where. `None` means that a
/// number is too long.
fn next_piece(text: &mut Text, options: &Options, is_first: bool) -> Result<Option<usize>> {
    let separates = |&byte: &u8| {
        matches!(byte, b' ' | b'\t' | b';')
            || byte == b',' && !options.commas_join()
            || options.delimiter == Some(Delimiter::Byte(byte))
    };
    let mut searched = 0;
    while !text.ended {
        let fresh = &text.window[searched..];
        let is_plain = |byte: &u8| separates(byte) || b"0123456789-".contains(byte);
        // The first number is not scanned alone, since `1,` may be the start of `1,234`.
        let is_due = || !is_first || text.window.iter().filter(|it| separates(it)).count() > 1;
        let may_cut_line = text.window.len() >= LONG_LINE
            || options.stream && !options.header && text.window.iter().all(is_plain) && is_due();
        let in_line = || may_cut_line.then(|| fresh.iter().rposition(separates)).flatten();
        if let Some(at) = memchr::memrchr(b'\n', fresh).or_else(in_line) {
            return Ok(Some(searched + at + 1));
        } else if text.window.len() > MAX_LENGTH {
            return Ok(None);
        } else if may_cut_line {
            searched = text.window.len();
        }
        text.fill()?;
    }
    Ok(Some(text.window.len()))
}

/// Applies the rules that need the whole list: at its end, or once a stream's values are due.
fn settle(scan: &mut Scan, options: &Options, found: &mut Found, ended: bool) -> Result<()> {
    let was_settled = std::mem::take(&mut found.is_settled);
    if ended {
        scan.finish()?;
    }
    let outline = &scan.outline;
    let is_due = match options.shape {
        Shape::Modulo(n) => options.stream && outline.count >= 2 * n - 1,
        shape => shape == Shape::Any,
    };
    // An n that is out of range is refused at once, without waiting for its values.
    if outline.count == 0 || !ended && !is_due && outline.check_n(options).is_ok() {
        return Ok(());
    }
    if !(ended && outline.has_n_line(options)) {
        outline.check_for_table(&scan.heading, options)?;
        outline.check_n(options)?;
        scan.marks.check(outline)?;
    }
    // A stream has decided already, but its count must still fit at the end.
    let asks = ended || !was_settled;
    let has_n = asks && outline.has_n(&scan.heading, found, options, ended)?;
    if has_n && !was_settled {
        found.numbers.drop_first();
        (found.has_n, found.count) = (true, found.count - 1);
    }
    found.is_settled = true;
    Ok(())
}
