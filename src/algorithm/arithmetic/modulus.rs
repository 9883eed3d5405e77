//! Reduction modulo one number, mostly without a divide instruction.

use super::{divide, inverse, product};
use crate::algorithm::target::{Reciprocal, SLOW_MULTIPLY, WIDE_MULTIPLY};
use core::num::NonZeroU32;

/// A modulus `1 ≤ n < 2^31`. A *residue* is a value below `n`, so it leaves a word's top bit free.
#[derive(Clone, Copy)]
pub struct Modulus {
    n: NonZeroU32,
    /// `Reciprocal::MAX / n`, rounded down.
    reciprocal: Reciprocal,
}

impl Modulus {
    pub fn new(n: u32) -> Self {
        debug_assert!((1..1 << 31).contains(&n));
        // `n` is not 0, and saying so spares every division a test.
        let n = NonZeroU32::new(n).unwrap_or(NonZeroU32::MIN);
        Self { n, reciprocal: Reciprocal::MAX / Reciprocal::from(n.get()) }
    }

    pub fn get(self) -> u32 {
        self.n.get()
    }

    /// `n` as a length. Every modulus is at most `MAX_N`, which fits.
    pub fn size(self) -> usize {
        self.n.get() as usize
    }

    /// `u32::MAX / n`, rounded down.
    pub fn word_reciprocal(self) -> u32 {
        (self.reciprocal >> (Reciprocal::BITS - 32)) as u32
    }

    /// `⌊value / n⌋` or one less (Barrett).
    fn estimate(self, value: u32) -> u32 {
        let reciprocal = self.word_reciprocal();
        if SLOW_MULTIPLY && value < 1 << 16 {
            (value * (reciprocal >> 16)) >> 16
        } else {
            (product(value, reciprocal) >> 32) as u32
        }
    }

    /// The residue of a value below `2n`.
    #[inline(always)]
    pub fn settle(self, value: u32) -> u32 {
        // The difference lies in −n..n, so its sign survives the cast.
        let less = value.wrapping_sub(self.n.get());
        less.wrapping_add(self.n.get() & (less as i32 >> 31) as u32)
    }

    /// `value mod n`, in a form that vectorises.
    #[inline]
    pub fn reduce(self, value: u32) -> u32 {
        self.settle(value - self.estimate(value) * self.n.get())
    }

    /// `value mod n`.
    #[inline]
    pub fn reduce_wide(self, value: u64) -> u32 {
        if WIDE_MULTIPLY {
            self.settle(
                (value - high_product(value, self.reciprocal) * u64::from(self.n.get())) as u32,
            )
        } else if let Ok(narrow) = u32::try_from(value) {
            self.reduce(narrow)
        } else {
            divide(value, self.n.get()).1
        }
    }

    /// A word with the residue of `value`, for `n < 2^30`. Products of 32-bit halves vectorise.
    /// The division is the same for every value, so the compiler takes it out of the loop.
    #[inline(always)]
    pub fn shorten(self, value: u64) -> u32 {
        let reciprocal = u64::MAX / u64::from(self.n.get());
        let (high, low) = ((value >> 32) as u32, value as u32);
        let (upper, lower) = ((reciprocal >> 32) as u32, reciprocal as u32);
        let quotient =
            product(high, upper) + (product(high, lower) >> 32) + (product(low, upper) >> 32);
        // The quotient loses under 1 to the reciprocal's rounding, and under 3 to the parts of
        // products that it drops. So this is below 4n.
        low.wrapping_sub((quotient as u32).wrapping_mul(self.n.get()))
    }

    /// `⌊value / n⌋`, for `n ≥ 2`.
    #[inline(always)]
    pub fn quotient(self, value: u32) -> u32 {
        if WIDE_MULTIPLY {
            // A 64-bit reciprocal, rounded up, is exact for any 32-bit value.
            high_product(value.into(), self.reciprocal + 1) as u32
        } else {
            let estimate = self.estimate(value);
            estimate + u32::from(value - estimate * self.n.get() >= self.n.get())
        }
    }

    /// The sum of two residues.
    pub fn add(self, a: u32, b: u32) -> u32 {
        self.settle(a + b)
    }

    /// The difference of two residues.
    pub fn sub(self, a: u32, b: u32) -> u32 {
        self.settle(a + self.n.get() - b)
    }

    /// The product of any two words, as a residue.
    pub fn mul(self, a: u32, b: u32) -> u32 {
        if SLOW_MULTIPLY && (a | b) < 1 << 16 {
            return self.reduce(a * b);
        }
        self.reduce_wide(product(a, b))
    }

    /// `a / b` for a residue `b` coprime to `n`, in O(log b) steps.
    pub fn div(self, a: u32, b: u32) -> u32 {
        self.mul(a, inverse(b, self.n.get()))
    }

    /// The smaller of `r` and `n − r`, which stands for both.
    pub fn fold(self, r: u32) -> u32 {
        r.min(self.n.get() - r)
    }
}

fn high_product(a: u64, b: Reciprocal) -> u64 {
    ((u128::from(a) * u128::from(b)) >> 64) as u64
}
