//! Holds JSON to its limits before `serde_json` sees it, since that stores a string of any length.

use crate::input::error::{Place, Result};
use crate::input::number::MAX_LENGTH;
use crate::input::text::{LONGEST_ROW, Text, count_lines};
use std::io::{self, Read};

/// The most levels of nesting.
const DEEPEST: usize = 127;

pub struct Guard<'a, 't> {
    text: &'a mut Text<'t>,
    /// How many bytes and lines have passed.
    offset: usize,
    pub lines: usize,
    depth: usize,
    /// Where the open string starts, and where in it the byte after the last backslash is.
    string_start: Option<usize>,
    escaped: usize,
    /// How many bytes the latest reads have had that were nothing but digits.
    digits: usize,
}

impl<'a, 't> Guard<'a, 't> {
    pub fn new(text: &'a mut Text<'t>) -> Self {
        Self { text, offset: 0, lines: 0, depth: 0, string_start: None, escaped: 0, digits: 0 }
    }

    fn check(&mut self, chunk: &[u8]) -> Result<()> {
        let refuse = |at: usize, what: &str, most: usize, unit: &str| {
            let place = Place::line(self.lines + count_lines(&chunk[..at]) + 1);
            Err(place.refuse(format!("{what} is past the limit of {most} {unit}")))
        };
        // Setting the bit 0x20 turns a square bracket into a brace, and a backslash into a bar.
        let is_mark = |byte: u8| (byte == b'"') | (byte | 0x20).wrapping_sub(b'{').le(&2);
        for (block_start, block) in (0..).step_by(32).zip(chunk.chunks(32)) {
            // One bit for each mark. This loop has no branch, so it compiles to vector code.
            let mut marks = (0..)
                .zip(block)
                .fold(0_u32, |marks, (bit, &byte)| marks | u32::from(is_mark(byte)) << bit);
            while marks != 0 {
                let at = block_start + marks.trailing_zeros() as usize;
                marks &= marks - 1;
                let position = self.offset + at;
                match (self.string_start, chunk[at]) {
                    (Some(_), _) if position == self.escaped => {}
                    (Some(_), b'\\') => self.escaped = position + 1,
                    (Some(start), b'"') if position - start > LONGEST_ROW => {
                        return refuse(at, "a string", LONGEST_ROW, "bytes");
                    }
                    (Some(_), b'"') => self.string_start = None,
                    (None, b'"') => self.string_start = Some(position + 1),
                    (None, b'[' | b'{') if self.depth == DEEPEST => {
                        return refuse(at, "the nesting", DEEPEST, "levels");
                    }
                    (None, b'[' | b'{') => self.depth += 1,
                    (None, b']' | b'}') => self.depth = self.depth.saturating_sub(1),
                    _ => {}
                }
            }
        }
        self.offset += chunk.len();
        let is_number = self.string_start.is_none() && chunk.iter().all(u8::is_ascii_digit);
        self.digits = if is_number { self.digits + chunk.len() } else { 0 };
        if self.string_start.is_some_and(|start| self.offset - start > LONGEST_ROW) {
            return refuse(0, "a string", LONGEST_ROW, "bytes");
        } else if self.digits > MAX_LENGTH {
            return refuse(0, "a number", MAX_LENGTH, "characters");
        }
        self.lines += count_lines(chunk);
        Ok(())
    }
}

impl Read for Guard<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.text.window.is_empty() && !self.text.ended {
            self.text.fill().map_err(io::Error::other)?;
        }
        let count = (&self.text.window[..]).read(buffer)?;
        self.text.window.drain(..count);
        self.check(&buffer[..count]).map_err(io::Error::other)?;
        Ok(count)
    }
}
