//! What a reading has found so far.

use super::error::Place;
use super::number::{Flaw, Number, Spelling, plain};
use super::store::{Numbers, Value};
use super::tally::Tally;

#[derive(Default)]
pub struct Found {
    /// The caller may drop the values that it has no use for.
    pub numbers: Numbers,
    /// How many values there have been, with any that were dropped.
    pub count: usize,
    pub(super) tally: Tally,
    /// Whether a first number was n. It is then neither among the `numbers` nor counted.
    pub has_n: bool,
    /// Whether the numbers so far are known to be values, so that a stream may use them.
    pub is_settled: bool,
    /// What was skipped. The caller takes these away.
    pub notes: Vec<String>,
    /// The messages that [`Self::note_once`] has given.
    noted: Vec<&'static str>,
    /// Places are not kept. To find a number's place, the text is read again up to this index.
    pub(super) sought: Option<usize>,
    /// A hash of the labels that pandas gives the rows in JSON. Several columns must have the same.
    pub row_labels: std::hash::DefaultHasher,
}

impl Found {
    /// For a reading that is to stop with the place of the number at `index`.
    pub fn seeking(index: usize) -> Self {
        Self { sought: Some(index), ..Self::default() }
    }

    #[inline(always)]
    pub fn push(&mut self, value: Value) -> Result<(), Flaw> {
        if self.sought == Some(self.count) {
            return Err(Flaw::Sought);
        }
        self.count += 1;
        self.tally.add(value.wrapped());
        self.numbers.push(value).map_err(|_| Flaw::NoMemory)
    }

    /// Adds the number that `cell` spells.
    #[inline(always)]
    pub fn push_cell(&mut self, cell: &[u8], spelling: Spelling) -> Result<(), Flaw> {
        match plain(cell) {
            Some((value, length)) if length == cell.len() => self.push(Value::Short(value)),
            _ => self.push(Number::parse(cell, spelling)?.value()),
        }
    }

    /// Notes the first of many places that could have this `message`.
    pub fn note_once(&mut self, place: impl Fn() -> Place, message: &'static str) {
        if !self.noted.contains(&message) {
            self.noted.push(message);
            self.note(&place(), message);
        }
    }

    pub fn note(&mut self, place: &Place, message: &str) {
        self.notes.push(format!("{place}{message}"));
    }
}
