//! The numbers in some fields of a JSON text that is held whole, as an answer is.
//!
//! The text's syntax has been checked, so only brackets and values are left to find.

use super::cells::unquoted;
use super::found::Found;
use super::remark::{Fault, remark};
use super::scan::{misshapen_row, plain_value};
use super::store::Numbers;
use super::text::Text;
use super::{Error, has_room_for};
use std::ops::Range;

pub struct Document(Text<'static>);

impl Document {
    pub fn new(name: &str, bytes: Vec<u8>) -> Result<Self, Error> {
        // A parser copies a key with escapes in it, and would abort if it could not.
        has_room_for(2 * bytes.len()).map_err(|_| Error::NoMemory)?;
        let mut text = Text::new(name, std::io::empty());
        text.window = bytes;
        Ok(Self(text))
    }

    pub fn bytes(&self) -> &[u8] {
        &self.0.window
    }

    /// All the numbers in `fields`. With a `width` they must make rows of so many, and an array
    /// that is inside another must be one row.
    pub fn numbers(&self, fields: &[Range<usize>], width: Option<usize>) -> Result<Numbers, Error> {
        let mut found = Found::default();
        let read = fields.iter().try_for_each(|field| self.read(field.clone(), width, &mut found));
        read.map(|()| found.numbers).map_err(|fault| Error::new(fault, &self.0, false))
    }

    fn read(
        &self,
        field: Range<usize>,
        width: Option<usize>,
        found: &mut Found,
    ) -> Result<(), Fault> {
        let text = self.bytes();
        let (mut depth, mut row_start) = (0, found.count);
        for at in self.pieces(field) {
            let bracket = text[at.start];
            if bracket != b'[' && bracket != b']' {
                found.numbers.reserve(1)?;
                match plain_value(text, at.start, None) {
                    Some((value, _)) => {
                        found.numbers.push_short(value);
                        found.arrive(at);
                    }
                    None => found.take(text, unquoted(text, at), None, false)?,
                }
                continue;
            }
            let count = found.count - std::mem::replace(&mut row_start, found.count);
            if let Some(width) = width
                && (!count.is_multiple_of(width) || depth > 1 && count > width)
            {
                return Err(misshapen_row(found, count, width).into());
            }
            depth += if bracket == b'[' { 1 } else { -1 };
        }
        match width {
            // The field is one number, with no brackets.
            Some(width @ 2..) if found.count > row_start => {
                Err(misshapen_row(found, 1, width).into())
            }
            _ => Ok(()),
        }
    }

    /// A message about the number at `index` in `fields`, after its line, column and text.
    pub fn about(&self, fields: &[Range<usize>], index: usize, message: String) -> String {
        let pieces = fields.iter().flat_map(|field| self.pieces(field.clone()));
        let mut values = pieces.filter(|at| !b"[]".contains(&self.bytes()[at.start]));
        self.0.describe(&remark(values.nth(index).unwrap_or_default(), message), false)
    }

    /// Where each bracket and each value of a field stands.
    fn pieces(&self, field: Range<usize>) -> impl Iterator<Item = Range<usize>> {
        let is_between = |byte: u8| byte == b',' || byte.is_ascii_whitespace();
        let is_bracket = |byte: u8| byte == b'[' || byte == b']';
        let (text, mut end) = (&self.bytes()[..field.end], field.start);
        std::iter::from_fn(move || {
            let start = end + text[end..].iter().position(|&byte| !is_between(byte))?;
            let length =
                text[start..].iter().position(|&byte| is_between(byte) || is_bracket(byte));
            end = start + length.unwrap_or(text.len() - start).max(1);
            Some(start..end)
        })
    }
}
