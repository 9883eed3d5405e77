//! Values between separators, on any number of lines.

use super::lines::{is_comment, line_end, odd_space, unquoted};
use super::n_line::Layout;
use super::number::{Commas, separates};
use super::numbers::SHORT_DIGITS;
use super::{Reader, Remark, Shape, remark};
use std::ops::Range;

/// Reads the text from `start` on.
pub fn read(reader: &mut Reader, start: usize) -> Result<Layout, Remark> {
    let layout = Layout { start, ..Layout::default() };
    let mut scanner =
        Scanner { reader, layout, at: start, line: Line::default(), open: Vec::new() };
    while scanner.at < scanner.reader.text.len() {
        scanner.step()?;
    }
    scanner.end_line()?;
    match scanner.open.pop() {
        Some(at) => Err(remark(at..at + 1, "is never closed. Check that the file is whole")),
        None => Ok(scanner.layout),
    }
}

#[derive(Default)]
struct Line {
    /// How many values the lines above have.
    values_above: usize,
    /// The commas and semicolons since the last value: how many, and the place of the second.
    gap: (usize, usize),
    /// `gap` as it was when the line began.
    gap_above: (usize, usize),
}

struct Scanner<'r, 'a> {
    reader: &'r mut Reader<'a>,
    layout: Layout,
    at: usize,
    line: Line,
    /// The places of the brackets that are open.
    open: Vec<usize>,
}

impl Scanner<'_, '_> {
    fn step(&mut self) -> Result<(), Remark> {
        let (text, at) = (self.reader.text, self.at);
        if let Some((value, end)) = plain_value(text, at, self.reader.options.commas) {
            self.before_value(at..end)?;
            self.reader.arrive(at..end)?;
            self.reader.numbers.push_short(value);
            if end - at == 3 && text[at] == b'0' && matches!(text[..at], [.., b'0'..=b'9', b' ']) {
                self.reader
                    .note_once(at..end, "is read as a value, not as the end of the one before");
            }
            self.at = end + usize::from(text[end] == b' ');
            return Ok(());
        }
        self.at += 1;
        match text[at] {
            b' ' => {}
            b'\t' => self.tab(at),
            b'\n' | b'\r' => self.end_line()?,
            b',' | b';' => {
                let (count, second) = self.line.gap;
                self.line.gap = (count + 1, if count == 1 { at } else { second });
            }
            b'[' | b'{' => self.open_bracket(at)?,
            // Elsewhere (5) may be an accountant's −5.
            b'(' if matches!(self.reader.options.shape, Shape::Rows(2..)) => {
                self.open_bracket(at)?
            }
            b']' | b'}' | b')' => self.close_bracket(at)?,
            b'#' if is_comment(&text[at..]) => self.at = line_end(text, at),
            _ => match odd_space(&text[at..]) {
                Some(length) => self.at = at + length,
                None => self.token(at)?,
            },
        }
        Ok(())
    }

    fn values_on_line(&self) -> usize {
        self.reader.numbers.len() - self.line.values_above
    }

    fn tab(&mut self, at: usize) {
        if self.values_on_line() > 0
            && let [b'\t', b'\t', b'0'..=b'9' | b'-', ..] = self.reader.text[at..]
        {
            self.reader.note_once(at..at + 2, "is read as one separator, not as an empty cell");
        }
    }

    /// Reads a value in any form but the plainest.
    fn token(&mut self, start: usize) -> Result<(), Remark> {
        let text = self.reader.text;
        self.at = token_end(text, start, self.reader.options.commas);
        let inside = unquoted(text, start..self.at);
        if inside.is_empty() {
            return Err(remark(start..self.at, "is an empty cell. Fill it in or remove it"));
        }
        self.before_value(start..self.at)?;
        self.reader.take(inside)
    }

    #[inline]
    fn before_value(&mut self, at: Range<usize>) -> Result<(), Remark> {
        let (separators, second) = std::mem::take(&mut self.line.gap);
        if separators > 1 && !self.reader.numbers.is_empty() {
            return Err(remark(second..second + 1, "ends an empty cell. Fill it in or remove it"));
        }
        if self.layout.closed {
            return Err(remark(at, "comes after the list has closed. Keep one list in a file"));
        }
        Ok(())
    }

    fn end_line(&mut self) -> Result<(), Remark> {
        let (count, total) = (self.values_on_line(), self.reader.numbers.len());
        if let Shape::Rows(width) = self.reader.options.shape
            && count != 0
            && count != width
        {
            let message = format!("ends a row of {count}, but each row must have {width} values");
            return Err(remark(self.reader.latest.clone(), message));
        }
        if count == 0 {
            // A row of empty cells is a blank line.
            self.line.gap = self.line.gap_above;
        } else if total == 1 {
            // A spreadsheet pads an n line with empty cells.
            self.line.gap = (0, 0);
            self.layout.first_alone = self.open.is_empty() && !self.layout.closed;
        }
        self.layout.several |= count > 1;
        (self.line.values_above, self.line.gap_above) = (total, self.line.gap);
        Ok(())
    }

    /// A list has one pair of brackets. Rows may have a pair each, and one round them all.
    fn open_bracket(&mut self, at: usize) -> Result<(), Remark> {
        self.end_line()?;
        let allowed = match self.reader.options.shape {
            Shape::Rows(_) => self.open.len() < 2,
            _ => self.open.is_empty() && !self.layout.closed && self.reader.numbers.len() <= 1,
        };
        if !allowed {
            return Err(remark(
                at..at + 1,
                "opens a list within a list or after one. Give one list",
            ));
        }
        self.layout.several = true;
        self.layout.only_values = self.reader.numbers.is_empty();
        self.open.push(at);
        Ok(())
    }

    fn close_bracket(&mut self, at: usize) -> Result<(), Remark> {
        self.end_line()?;
        let text = self.reader.text;
        match self.open.pop().map(|opened| (text[opened], text[at])) {
            Some((b'[', b']') | (b'{', b'}') | (b'(', b')')) => {
                self.layout.closed = !matches!(self.reader.options.shape, Shape::Rows(_));
                self.line = Line { values_above: self.line.values_above, ..Line::default() };
                Ok(())
            }
            _ => Err(remark(at..at + 1, "has no bracket to match it. Add one or remove this")),
        }
    }
}

/// A short run of digits, perhaps negative, that plainly ends: its value and its end.
#[inline]
fn plain_value(text: &[u8], at: usize, commas: Option<Commas>) -> Option<(i64, usize)> {
    let negative = text[at] == b'-';
    let start = at + usize::from(negative);
    let mut size: i64 = 0;
    for (length, &byte) in text[start..].iter().enumerate() {
        match byte {
            b'0'..=b'9' if length < SHORT_DIGITS => size = 10 * size + i64::from(byte - b'0'),
            b' ' | b'\n' | b'\r' | b'\t' | b';' | b','
                if length > 0 && (byte != b',' || separates(commas)) =>
            {
                return Some((if negative { -size } else { size }, start + length));
            }
            _ => break,
        }
    }
    None
}

/// The end of the value, or of the slip, that begins at `start`.
fn token_end(text: &[u8], start: usize, commas: Option<Commas>) -> usize {
    let mut at = start + 1;
    if let quote @ (b'"' | b'\'') = text[start] {
        let length = text[at..].iter().position(|&byte| [quote, b'\n', b'\r'].contains(&byte));
        at += length.filter(|&length| text[at + length] == quote).map_or(0, |length| length + 1);
    }
    let digit = |at: usize| text.get(at).is_some_and(u8::is_ascii_digit);
    let ends_at = |at: usize| match text[at] {
        b' ' | b'\t' | b'\n' | b'\r' | b';' | b']' | b'}' | b')' => true,
        b',' => separates(commas) || !(digit(at - 1) && digit(at + 1)),
        b'#' => !digit(at + 1),
        // A no-break space before three digits may group thousands, so it separates nothing.
        _ => odd_space(&text[at..]).is_some_and(|n| !(at + n..at + n + 3).all(digit)),
    };
    (at..text.len()).find(|&at| ends_at(at)).unwrap_or(text.len())
}
