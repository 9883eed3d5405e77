//! What a scan has found so far.

use super::number::Number;
use super::options::{Commas, Options};
use super::remark::{Fault, Remark, Spot, remark};
use super::store::Numbers;
use std::ops::Range;

#[derive(Default)]
pub struct Found {
    pub numbers: Numbers,
    /// How many numbers there have been, with any that were dropped.
    pub count: usize,
    /// One number's place is kept for messages. It is the first, unless the file is being read
    /// again to place an error in another.
    pub watched: Watched,
    pub latest: Spot,
    pub notes: Vec<Remark>,
    /// Whether the text is JSON, with keys or without. Its white space then means nothing.
    pub is_json: bool,
    /// The messages that `note_once` has given.
    noted: Vec<&'static str>,
}

#[derive(Default)]
pub struct Watched {
    pub index: usize,
    pub spot: Spot,
    /// Its value, if that could be n or a count.
    pub size: Option<usize>,
}

impl Found {
    /// Counts the number that was just stored, which stands at `at`.
    #[inline(always)]
    pub fn arrive(&mut self, at: Range<usize>) {
        if self.count == self.watched.index {
            self.watched.spot = at.clone().into();
            self.watched.size = self.numbers.get(self.numbers.len() - 1).as_usize();
        }
        self.count += 1;
        self.latest = at.into();
    }

    /// Reads the number at `at`, which has no quotes or spaces round it.
    pub fn take(
        &mut self,
        text: &[u8],
        at: Range<usize>,
        commas: Option<Commas>,
        in_code: bool,
    ) -> Result<(), Fault> {
        let cell = &text[at.clone()];
        let number =
            Number::parse(cell, commas, in_code).map_err(|flaw| flaw.explain(text, at.clone()))?;
        if cell.len() <= "999.000".len() && cell.ends_with(b".000") {
            self.note_once(at.clone(), "is read with a decimal point, not a thousands separator");
        }
        if number.is_padded {
            let doubt = "ends in zeros that only its exponent gives, so digits may have been lost. \
                         If so, save the values with all their digits";
            self.note_once(at.clone(), doubt);
        }
        self.numbers.push(&number)?;
        self.arrive(at);
        Ok(())
    }

    /// Notes the first of many places that could have this `message`.
    pub fn note_once(&mut self, at: impl Into<Spot>, message: &'static str) {
        if !self.noted.contains(&message) {
            self.noted.push(message);
            self.notes.push(remark(at, message));
        }
    }

    /// Makes room for all the values that `text` could hold, so that storing one cannot abort.
    pub fn reserve_for(&mut self, text: &[u8]) -> Result<(), Fault> {
        Ok(self.numbers.reserve(text.len() / 2 + 1)?)
    }

    /// Lets go of the values past those that the options `keep`.
    pub fn drop_unwanted(&mut self, options: &Options) {
        self.numbers.truncate(options.keep.unwrap_or(usize::MAX));
    }
}
