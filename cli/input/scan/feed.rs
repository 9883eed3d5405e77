//! Hands the text to serde_json, and keeps track of where it is.
//!
//! serde_json takes one byte at a time. So the place of each value is known, and a number can be
//! read from the text itself, at any length, where serde_json would round it to a float.

use crate::input::found::Found;
use crate::input::options::Options;
use crate::input::remark::Remark;
use crate::input::text::{CHUNK, Text};
use std::cell::RefCell;
use std::io;

pub struct Feed<'a, 'file> {
    pub text: &'a mut Text<'file>,
    pub found: &'a mut Found,
    pub options: &'a Options<'a>,
    /// How much of the window has been handed over.
    pub at: usize,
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

    /// Where the next value starts, if there is one. Between values the window may move on.
    pub fn next_value(&mut self, mut from: usize) -> Result<Option<usize>, Remark> {
        if from > CHUNK {
            self.found.spots().for_each(|spot| self.text.pin(spot));
            // Several columns are put in order only when their document ends.
            if self.options.columns.len() == 1 {
                self.found.drop_unwanted(self.options);
            }
            self.text.discard(from);
            (self.at, from) = (self.at - from, 0);
        }
        while let Some(byte) = self.byte(from)? {
            if !byte.is_ascii_whitespace() {
                return Ok(Some(from));
            }
            from += 1;
        }
        Ok(None)
    }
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
