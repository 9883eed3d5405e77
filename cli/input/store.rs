//! A list of integers of any length. One of up to 18 digits takes eight bytes, and a longer one
//! takes eight more and a byte for each digit.

use super::number::Number;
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

    pub fn as_usize(self) -> Option<usize> {
        match self {
            Self::Short(value) => value.try_into().ok(),
            Self::Long { .. } => None,
        }
    }
}

fn append_digit(sum: i64, digit: &u8) -> i64 {
    10 * sum + i64::from(digit - b'0')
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

/// What stands before a long value's digits. No number is so long that these overflow.
#[derive(Clone, Copy)]
struct Header {
    /// How many digits follow, negated for a negative value.
    signed_count: i32,
    zeros: u32,
}

impl Header {
    const SIZE: usize = 8;

    fn to_bytes(self) -> [u8; Self::SIZE] {
        let mut bytes = [0; Self::SIZE];
        bytes[..4].copy_from_slice(&self.signed_count.to_ne_bytes());
        bytes[4..].copy_from_slice(&self.zeros.to_ne_bytes());
        bytes
    }

    fn read(bytes: &[u8]) -> Self {
        let (words, _) = bytes.as_chunks();
        Self { signed_count: i32::from_ne_bytes(words[0]), zeros: u32::from_ne_bytes(words[1]) }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Numbers {
    /// A short value itself, or `i64::MIN + k` for the long one that starts at `long[k]`.
    cells: Vec<i64>,
    /// Each long value's [`Header`], and then its digits.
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
        let Header { signed_count, zeros } = Header::read(long);
        let digits = &long[Header::SIZE..][..signed_count.unsigned_abs() as usize];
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

    pub fn push(&mut self, number: &Number) -> Result<(), TryReserveError> {
        let (count, negative, zeros) = (number.digits().count(), number.negative, number.zeros);
        if count + zeros <= SHORT_DIGITS {
            let significant = number.digits().fold(0, |sum, digit| append_digit(sum, &digit));
            let size = significant * 10_i64.pow(zeros as u32);
            self.cells.push(if negative { -size } else { size });
            return Ok(());
        }
        self.push_long(negative, number.digits(), count, zeros)
    }

    fn push_long(
        &mut self,
        negative: bool,
        digits: impl Iterator<Item = u8>,
        count: usize,
        zeros: usize,
    ) -> Result<(), TryReserveError> {
        self.long.try_reserve(Header::SIZE + count)?;
        self.cells.push(i64::MIN + self.long.len() as i64);
        let signed_count = if negative { -(count as i32) } else { count as i32 };
        self.long.extend(Header { signed_count, zeros: zeros as u32 }.to_bytes());
        self.long.extend(digits);
        Ok(())
    }

    /// Drops all but the values at these `indices`.
    pub fn keep(&mut self, indices: &[usize]) -> Result<(), TryReserveError> {
        let all = std::mem::take(self);
        self.reserve(indices.len())?;
        for &index in indices {
            match all.get(index) {
                Value::Short(value) => self.push_short(value),
                Value::Long { negative, digits, zeros } => {
                    self.push_long(negative, digits.iter().copied(), digits.len(), zeros)?
                }
            }
        }
        Ok(())
    }

    pub fn truncate(&mut self, len: usize) {
        if len >= self.cells.len() {
            return;
        }
        // Long values that were dropped from the end of their list give their bytes back.
        for index in (len..self.cells.len()).rev() {
            let start = self.cells[index].abs_diff(i64::MIN) as usize;
            if let Value::Long { digits, .. } = self.get(index)
                && start + Header::SIZE + digits.len() == self.long.len()
            {
                self.long.truncate(start);
            }
        }
        self.cells.truncate(len);
    }

    /// Adds a value of at most [`SHORT_DIGITS`] digits.
    #[inline]
    pub(super) fn push_short(&mut self, value: i64) {
        self.cells.push(value);
    }

    /// Makes room, so that pushing cannot abort the program.
    pub(super) fn reserve(&mut self, more: usize) -> Result<(), TryReserveError> {
        self.cells.try_reserve(more)
    }

    /// Moves each of the last values to its place among them.
    pub(super) fn rearrange_last(&mut self, places: &[usize]) -> Result<(), TryReserveError> {
        let start = self.cells.len() - places.len();
        let mut copy: Vec<i64> = Vec::new();
        copy.try_reserve_exact(places.len())?;
        copy.extend(&self.cells[start..]);
        for (&place, cell) in places.iter().zip(copy) {
            self.cells[start + place] = cell;
        }
        Ok(())
    }

    pub(super) fn drop_first(&mut self) {
        self.cells.remove(0);
    }
}
