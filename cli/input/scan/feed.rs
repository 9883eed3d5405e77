//! Hands the text to serde_json, and keeps track of where it is.
//!
//! serde_json checks the syntax, and says what comes next. A cursor follows it over the same
//! tokens. So the place of each value is known, and a number can be read from the text itself, at
//! any length, where serde_json would round it to a float.

use crate::input::found::Found;
use crate::input::options::Options;
use crate::input::remark::{Remark, remark};
use crate::input::text::{CHUNK, Text};
use std::cell::RefCell;
use std::io;
use std::ops::Range;

pub struct Feed<'a, 'file> {
    pub text: &'a mut Text<'file>,
    pub found: &'a mut Found,
    pub options: &'a Options<'a>,
    /// How much of the window has been handed over.
    pub at: usize,
    /// The end of the last token that was passed. serde_json may have read further.
    pub cursor: usize,
    /// Why the reading was stopped, unless serde_json stopped it.
    pub failure: Option<Remark>,
}

impl Feed<'_, '_> {
    /// The byte at `at`, which is read from the file if need be.
    #[inline]
    fn byte(&mut self, at: usize) -> Result<Option<u8>, Remark> {
        while at >= self.text.window.len() && !self.text.ended {
            self.text.fill()?;
            self.found.reserve_for(&self.text.window)?;
        }
        Ok(self.text.window.get(at).copied())
    }

    /// Moves the cursor to the next token, and returns its first byte. Before it the window may move on.
    pub fn peek(&mut self) -> Result<Option<u8>, Remark> {
        let used = self.cursor.min(self.at);
        if used > CHUNK {
            self.found.spots().for_each(|spot| self.text.pin(spot));
            // Several columns are put in order only when their document ends.
            if self.options.columns.len() == 1 {
                self.found.drop_unwanted(self.options);
            }
            self.text.discard(used);
            (self.at, self.cursor) = (self.at - used, self.cursor - used);
        }
        while self.byte(self.cursor)?.is_some_and(is_between_tokens) {
            self.cursor += 1;
        }
        self.byte(self.cursor)
    }

    /// The error for bad syntax, which lies in the token after the last good one.
    pub fn fault(&mut self) -> Result<Remark, Remark> {
        let length = usize::from(self.peek()?.is_some());
        // Python writes these for floats that JSON has no word for.
        for word in ["NaN", "Infinity", "-Infinity"] {
            if self.comes_next(word)? {
                let message =
                    "is not valid JSON, though Python writes it. Replace or remove that value";
                return Ok(remark(self.cursor..self.cursor + word.len(), message));
            }
        }
        Ok(remark(self.cursor..self.cursor + length, "is not valid JSON in this place"))
    }

    fn comes_next(&mut self, word: &str) -> Result<bool, Remark> {
        for (at, byte) in (self.cursor..).zip(word.bytes()) {
            if self.byte(at)? != Some(byte) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Passes the next token, which has been read into the window, and returns where it is.
    pub fn pass(&mut self) -> Range<usize> {
        let text = &self.text.window;
        let run = |from: usize, goes_on: fn(u8) -> bool| {
            from + text[from..].iter().take_while(|&&byte| goes_on(byte)).count()
        };
        let start = run(self.cursor, is_between_tokens);
        self.cursor = match text.get(start) {
            Some(b'[' | b']' | b'{' | b'}') => start + 1,
            Some(b'"') => {
                let mut at = start + 1;
                while text[at] != b'"' {
                    at += 1 + usize::from(text[at] == b'\\');
                }
                at + 1
            }
            // What has not been handed over is no part of it, though the window may hold more.
            _ => run(start, |byte| byte.is_ascii_alphanumeric() || b"+-.".contains(&byte))
                .min(self.at),
        };
        start..self.cursor
    }
}

fn is_between_tokens(byte: u8) -> bool {
    byte.is_ascii_whitespace() || byte == b',' || byte == b':'
}

/// What serde_json reads from.
pub struct Bytes<'a, 'b, 'file>(pub &'a RefCell<Feed<'b, 'file>>);

impl io::Read for Bytes<'_, '_, '_> {
    #[inline]
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let feed = &mut *self.0.borrow_mut();
        match (feed.byte(feed.at), buffer.first_mut()) {
            (Ok(Some(byte)), Some(slot)) => {
                *slot = byte;
                feed.at += 1;
                Ok(1)
            }
            (Ok(_), _) => Ok(0),
            (Err(failure), _) => {
                feed.failure = Some(failure);
                Err(io::ErrorKind::Other.into())
            }
        }
    }
}
