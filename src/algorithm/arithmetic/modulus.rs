//! Reduction modulo one number, mostly without a divide instruction.

use super::{FAST, SLOW_MULTIPLY, Wide, Word, inverse};
use core::marker::PhantomData;

#[cfg(target_pointer_width = "64")]
type Reciprocal = u64;
#[cfg(not(target_pointer_width = "64"))]
type Reciprocal = u32;

/// A modulus `1 ≤ n < W::TOP` with its reciprocal. A *residue* is a value below `n`.
#[derive(Clone, Copy, Debug)]
pub struct Modulus<W = u32> {
    n: u32,
    /// The type's largest value over `n`, rounded down.
    reciprocal: Reciprocal,
    word: PhantomData<W>,
}

impl<W: Word> Modulus<W> {
    /// Whether every estimate comes from a divide instruction, and so is exact.
    const DIVIDES: bool = W::BITS == 16 && !SLOW_MULTIPLY;

    pub fn new(n: u32) -> Self {
        debug_assert!((1..W::TOP).contains(&n));
        Self { n, reciprocal: Reciprocal::MAX / Reciprocal::from(n), word: PhantomData }
    }

    pub fn get(self) -> u32 {
        self.n
    }

    /// `n` as a length. Every modulus is at most `MAX_N`, which fits.
    pub fn size(self) -> usize {
        self.n as usize
    }

    /// `⌊value / n⌋` or one less (Barrett). With 16-bit words it forms no 64-bit product.
    fn estimate(self, value: u32) -> u32 {
        let reciprocal = (self.reciprocal >> (Reciprocal::BITS - 32)) as u32;
        if SLOW_MULTIPLY && value < 1 << 16 {
            (value * (reciprocal >> 16)) >> 16
        } else if W::BITS == 16 {
            value / self.n
        } else {
            ((u64::from(value) * u64::from(reciprocal)) >> 32) as u32
        }
    }

    /// The residue of a value below `2n`.
    fn settle(self, value: u32) -> u32 {
        // The difference lies in −n..n, so its sign survives the cast.
        let less = value.wrapping_sub(self.n);
        less.wrapping_add(self.n & (less as i32 >> 31) as u32)
    }

    /// `value mod n`, in a form that vectorises.
    #[inline]
    pub fn reduce(self, value: u32) -> u32 {
        let rest = value - self.estimate(value) * self.n;
        if Self::DIVIDES { rest } else { self.settle(rest) }
    }

    /// `value mod n`.
    #[inline]
    pub fn reduce_wide(self, value: impl Wide) -> u32 {
        let value: u64 = value.into();
        if FAST {
            self.settle((value - high_product(value, self.reciprocal) * u64::from(self.n)) as u32)
        } else if let Ok(narrow) = u32::try_from(value) {
            self.reduce(narrow)
        } else {
            value.divide(self.n).1
        }
    }

    /// `⌊value / n⌋`, for `n ≥ 2`.
    #[inline(always)]
    pub fn quotient(self, value: u32) -> u32 {
        if FAST {
            // A 64-bit reciprocal, rounded up, is exact for any 32-bit value.
            high_product(value.into(), self.reciprocal + 1) as u32
        } else {
            let estimate = self.estimate(value);
            estimate + u32::from(!Self::DIVIDES && value - estimate * self.n >= self.n)
        }
    }

    /// The sum of two residues.
    pub fn add(self, a: u32, b: u32) -> u32 {
        self.settle(a + b)
    }

    /// The difference of two residues.
    pub fn sub(self, a: u32, b: u32) -> u32 {
        self.settle(a + self.n - b)
    }

    /// The product of any two words, as a residue.
    pub fn mul(self, a: u32, b: u32) -> u32 {
        if W::BITS == 16 || SLOW_MULTIPLY && (a | b) < 1 << 16 {
            return self.reduce(a * b);
        }
        self.reduce_wide(u64::from(a) * u64::from(b))
    }

    /// `a / b` for a residue `b` coprime to `n`, in O(log b) steps.
    pub fn div(self, a: u32, b: u32) -> u32 {
        self.mul(a, inverse(b, self.n))
    }

    /// The smaller of `r` and `n − r`, which stands for both.
    pub fn fold(self, r: u32) -> u32 {
        r.min(self.n - r)
    }
}

fn high_product(a: u64, b: Reciprocal) -> u64 {
    ((u128::from(a) * u128::from(b)) >> 64) as u64
}
