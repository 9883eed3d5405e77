//! Whether the first or the last number of a column is the sum of the others, and so may be a total.

use super::error::{Error, Place};

/// With both signs in a column, a sum that is smaller than this is too often met by chance.
const LEAST_SIGNED_TOTAL: u64 = 100;

/// What is kept of a column's numbers, modulo 2^64.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    first: Option<i64>,
    pub last: i64,
    pub sum: i64,
    /// How many of the numbers are not zero, and how many are negative.
    pub terms: usize,
    negatives: usize,
}

impl Tally {
    #[inline(always)]
    pub fn add(&mut self, value: i64) {
        self.first.get_or_insert(value);
        (self.last, self.sum) = (value, self.sum.wrapping_add(value));
        self.terms += usize::from(value != 0);
        self.negatives += usize::from(value < 0);
    }

    /// 10, 20, 30 is a common column, so a sum must be of three others or more.
    fn is_sum_of_others(&self, value: i64) -> bool {
        let has_one_sign = [0, self.terms].contains(&self.negatives);
        let least = if has_one_sign { 1 } else { LEAST_SIGNED_TOTAL };
        self.terms > 3 && value.unsigned_abs() >= least && self.sum == value.wrapping_mul(2)
    }
}

/// Refuses `columns` that all start or all end with a sum. `lines` are those of the two ends.
pub fn check_ends(columns: &[Tally], lines: (usize, usize)) -> Result<(), Error> {
    if columns.iter().all(|column| column.is_sum_of_others(column.last)) {
        Err(may_be_total(lines.1, "the last number is the sum of the others"))
    } else if columns.iter().all(|column| column.is_sum_of_others(column.first.unwrap_or(0))) {
        Err(may_be_total(lines.0, "the first number is the sum of the others"))
    } else {
        Ok(())
    }
}

/// The error for a number that has only one `sign` of a total.
pub fn may_be_total(line: usize, sign: &str) -> Error {
    let advice = "Remove it, or add --as-is to read it and every total as values";
    Place::line(line).doubt(format!("{sign}, so it may be a total or a value"), advice)
}
