//! A list of integers of any length. One of up to 18 digits takes eight bytes, and a longer one
//! takes eight more and a byte for each digit.

use std::borrow::Cow;
use std::collections::TryReserveError;
use std::fmt;
use std::ops::Range;

/// The most digits that are stored as an `i64`.
pub const SHORT_DIGITS: usize = 18;

/// No short value is this low.
const LONG: i64 = -10_i64.pow(SHORT_DIGITS as u32);

/// One integer. Equal integers compare equal, however they were written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Value<'a> {
    Short(i64),
    /// `digits` are ASCII, and neither begin nor end with a zero.
    Long {
        negative: bool,
        digits: &'a [u8],
        zeros: usize,
    },
}

impl Value<'_> {
    /// `value`, if it has at most [`SHORT_DIGITS`] digits.
    pub fn short(value: i64) -> Option<Self> {
        (LONG < value && value < -LONG).then_some(Self::Short(value))
    }

    /// The least non-negative remainder, in time linear in the text that was read.
    pub fn residue(self, modulus: u32) -> u32 {
        let m = i64::from(modulus);
        let congruent = match self {
            Self::Short(value) => value,
            Self::Long { negative, digits, zeros } => {
                let append = |sum: i64, piece: &[u8]| piece.iter().fold(sum, append_digit) % m;
                let mut product = digits.chunks(9).fold(0, append);
                let (mut power, mut exponent): (i64, usize) = (10, zeros);
                while exponent > 0 {
                    product = if exponent % 2 == 1 { product * power % m } else { product };
                    (power, exponent) = (power * power % m, exponent / 2);
                }
                if negative { -product } else { product }
            }
        };
        congruent.rem_euclid(m) as u32
    }

    /// The value modulo 2^64, which is enough to tell whether it is the sum of others.
    #[inline]
    pub fn wrapped(self) -> i64 {
        match self {
            Self::Short(value) => value,
            Self::Long { negative, digits, zeros } => {
                let significant = digits.iter().fold(0, append_digit);
                let size = significant.wrapping_mul(10_i64.wrapping_pow(zeros as u32));
                if negative { size.wrapping_neg() } else { size }
            }
        }
    }

    pub fn as_usize(self) -> Option<usize> {
        match self {
            Self::Short(value) => value.try_into().ok(),
            Self::Long { .. } => None,
        }
    }
}

fn append_digit(sum: i64, digit: &u8) -> i64 {
    sum.wrapping_mul(10).wrapping_add(i64::from(digit - b'0'))
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Short(value) => write!(f, "{value}"),
            Self::Long { negative, digits, zeros } => {
                f.write_str(if negative { "-" } else { "" })?;
                f.write_str(&String::from_utf8_lossy(digits))?;
                (0..zeros).try_for_each(|_| f.write_str("0"))
            }
        }
    }
}

/// A long value's digits follow two words of four bytes: their count, negated for a negative value,
/// and the count of further zeros.
const HEADER: usize = 8;

#[derive(Clone, Debug, Default)]
pub struct Numbers {
    /// A short value itself, or `i64::MIN + k` for the long one that starts at `long[k]`.
    cells: Vec<i64>,
    /// Each long value's [`HEADER`], and then its digits.
    long: Vec<u8>,
}

impl Numbers {
    pub fn len(&self) -> usize {
        self.cells.len()
    }

    #[inline]
    pub fn get(&self, index: usize) -> Value<'_> {
        let cell = self.cells[index];
        if cell > LONG {
            return Value::Short(cell);
        }
        let long = &self.long[cell.abs_diff(i64::MIN) as usize..];
        let [signed_count, zeros] = [0, 1].map(|word| i32::from_ne_bytes(long.as_chunks().0[word]));
        let digits = &long[HEADER..][..signed_count.unsigned_abs() as usize];
        Value::Long { negative: signed_count < 0, digits, zeros: zeros as usize }
    }

    /// The `rank` values from `first` on: one value, or a vector's coordinates.
    pub fn element(&self, first: usize, rank: usize) -> impl Iterator<Item = Value<'_>> + Clone {
        (first..first + rank).map(|index| self.get(index))
    }

    /// Integers for the solver: the `i`-th of `range` is congruent modulo `moduli[i % moduli.len()]`.
    pub fn congruent(
        &self,
        range: Range<usize>,
        moduli: &[u32],
    ) -> Result<Cow<'_, [i64]>, TryReserveError> {
        if self.long.is_empty() {
            return Ok(Cow::Borrowed(&self.cells[range]));
        }
        let mut residues: Vec<i64> = Vec::new();
        residues.try_reserve_exact(range.len())?;
        let pairs = range.zip(moduli.iter().cycle());
        residues.extend(pairs.map(|(index, &modulus)| i64::from(self.get(index).residue(modulus))));
        Ok(Cow::Owned(residues))
    }

    #[inline]
    pub fn push(&mut self, value: Value) -> Result<(), TryReserveError> {
        self.cells.try_reserve(1)?;
        match value {
            Value::Short(value) => self.cells.push(value),
            Value::Long { negative, digits, zeros } => {
                self.long.try_reserve(HEADER + digits.len())?;
                self.cells.push(i64::MIN + self.long.len() as i64);
                let count = digits.len() as i32;
                let signed_count = if negative { -count } else { count };
                self.long.extend([signed_count, zeros as i32].map(i32::to_ne_bytes).as_flattened());
                self.long.extend(digits);
            }
        }
        Ok(())
    }

    /// Drops all but the values at these `indices`.
    pub fn keep(&mut self, indices: &[usize]) -> Result<(), TryReserveError> {
        let all = std::mem::take(self);
        indices.iter().try_for_each(|&index| self.push(all.get(index)))
    }

    pub fn truncate(&mut self, len: usize) {
        if let Some(first_long) = self.cells.iter().skip(len).find(|&&cell| cell <= LONG) {
            self.long.truncate(first_long.abs_diff(i64::MIN) as usize);
        }
        self.cells.truncate(len);
    }

    pub(super) fn drop_first(&mut self) {
        self.cells.remove(0);
    }
}
