//! What a reading has found so far.

use super::error::{Error, Place};
use super::number::{Flaw, Number, Spelling, plain};
use super::store::{Numbers, Value};

#[derive(Default)]
pub struct Found {
    /// The caller may drop the values that it has no use for.
    pub numbers: Numbers,
    /// How many values there have been, with any that were dropped.
    pub count: usize,
    /// The last value and the sum of all, modulo 2^64, and how many were not zero.
    pub last: i64,
    sum: i64,
    terms: usize,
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
        (self.count, self.last) = (self.count + 1, value.wrapped());
        self.sum = self.sum.wrapping_add(self.last);
        self.terms += usize::from(self.last != 0);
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

    /// Refuses a column whose last value, on this `line`, is the sum of three or more before it.
    pub fn check_for_total(&self, line: usize) -> Result<(), Error> {
        let is_sum = self.terms > 3 && self.last != 0 && self.sum == self.last.wrapping_mul(2);
        if is_sum { Err(may_be_total(line, "at the end is the sum of the others")) } else { Ok(()) }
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

/// The error for a number that has only one `sign` of a total.
pub fn may_be_total(line: usize, sign: &str) -> Error {
    let cause = format!("the number {sign}, so it may be a total or a value");
    Place::line(line).doubt(cause, "Remove it or, if it is a value, add --as-is")
}
