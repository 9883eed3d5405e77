//! What a scan has found so far.

use super::number::{Number, explain};
use super::options::Commas;
use super::remark::{NO_MEMORY, Remark, Spot, remark};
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
    #[inline]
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
    ) -> Result<(), Remark> {
        let token = &text[at.clone()];
        let number = Number::parse(token, commas, in_code)
            .map_err(|flaw| remark(at.clone(), explain(token, flaw)))?;
        if token.len() <= "999.000".len() && token.ends_with(b".000") {
            self.note_once(at.clone(), "is read with a decimal point, not a thousands separator");
        }
        self.numbers.push(&number).map_err(|_| remark(at.start..at.start, NO_MEMORY))?;
        self.arrive(at);
        Ok(())
    }

    pub fn note_once(&mut self, at: Range<usize>, message: &'static str) {
        if !self.noted.contains(&message) {
            self.noted.push(message);
            self.notes.push(remark(at, message));
        }
    }

    /// Those that must be pinned before the window moves.
    pub fn spots(&mut self) -> impl Iterator<Item = &mut Spot> {
        [&mut self.watched.spot, &mut self.latest].into_iter()
    }
}
