//! Reduction modulo one number, mostly without a divide instruction.

use super::{divide, inverse, product, rough_upper_product};
use crate::algorithm::target::{FAST, Reciprocal, SLOW_MULTIPLY, WIDE_MULTIPLY};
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
        // Telling the compiler that `n` is not 0 removes the test for zero from every division.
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

    /// The largest multiple of n in a word. It is at least 2^31.
    pub fn top_multiple(self) -> u32 {
        self.word_reciprocal() * self.n.get()
    }

    /// `⌊value / n⌋` or one less (Barrett), and the remainder that goes with it, which is below `2n`.
    #[cfg_attr(target_pointer_width = "16", inline(never))] // An AVR has no flash for copies.
    #[cfg_attr(not(target_pointer_width = "16"), inline(always))]
    fn estimate(self, value: u32) -> (u32, u32) {
        let (n, reciprocal) = (self.n.get(), self.word_reciprocal());
        let with_rest = |quotient: u32| (quotient, value - quotient * n);
        if !SLOW_MULTIPLY {
            with_rest((product(value, reciprocal) >> 32) as u32)
        } else if value < 1 << 16 {
            with_rest((value * (reciprocal >> 16)) >> 16)
        } else {
            let (quotient, rest) = with_rest(rough_upper_product(value, reciprocal));
            if rest < 2 * n { (quotient, rest) } else { (quotient + 2, rest - 2 * n) }
        }
    }

    /// The residue of a value below `2n`.
    #[inline(always)]
    pub fn reduce_once(self, value: u32) -> u32 {
        // The difference lies in −n..n, so its sign survives the cast.
        let less = value.wrapping_sub(self.n.get());
        less.wrapping_add(self.n.get() & (less as i32 >> 31) as u32)
    }

    /// `value mod n`, in a form that vectorises.
    #[inline]
    pub fn reduce(self, value: u32) -> u32 {
        self.reduce_in_loop(value)
    }

    /// [`Self::reduce`], always inlined. It is for the loop over the input, where a call for each
    /// value would take much of a small core's time.
    #[inline(always)]
    pub fn reduce_in_loop(self, value: u32) -> u32 {
        let (_, rest) = self.estimate(value);
        self.reduce_once(rest)
    }

    /// `value mod n`.
    #[inline]
    pub fn reduce_wide(self, value: u64) -> u32 {
        if WIDE_MULTIPLY {
            self.reduce_once(
                (value - high_product(value, self.reciprocal) * u64::from(self.n.get())) as u32,
            )
        } else if FAST && value > u32::MAX.into() {
            divide(value, self.n.get()).1
        } else {
            self.reduce(self.fold_to_word(value))
        }
    }

    /// `value mod n`, which is not negative.
    pub fn reduce_signed(self, value: i64) -> u32 {
        let residue = self.reduce_wide(value.unsigned_abs());
        if value < 0 { self.sub(0, residue) } else { residue }
    }

    /// A word with the residue of `value`, for a core that would divide 64 bits in software.
    ///
    /// The upper word counts in units of 2^32, and modulo n that unit is a small number. For
    /// n = 1000 it is 296, so 5·2^32 + 7 has the residue of 5·296 + 7. Each such turn shortens the
    /// value. It takes at most three for n < 2^16, four for n < 2^21, and nine for n < 2^27.
    #[inline(always)]
    pub fn fold_to_word(self, value: u64) -> u32 {
        let unit = self.top_multiple().wrapping_neg();
        let (mut upper, mut lower) = ((value >> 32) as u32, value as u32);
        if SLOW_MULTIPLY && upper != 0 && self.n.get() < 1 << 16 {
            // Here the product fits a word. A carry is worth one more `unit`, and adding that
            // cannot carry again.
            let (sum, carry) = lower.overflowing_add(self.reduce_in_loop(upper) * unit);
            return if carry { sum + unit } else { sum };
        }
        while upper != 0 {
            let shorter = product(upper, unit) + u64::from(lower);
            (upper, lower) = ((shorter >> 32) as u32, shorter as u32);
        }
        lower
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
            let (quotient, rest) = self.estimate(value);
            quotient + u32::from(rest >= self.n.get())
        }
    }

    /// The sum of two residues.
    pub fn add(self, a: u32, b: u32) -> u32 {
        self.reduce_once(a + b)
    }

    /// The difference of two residues.
    pub fn sub(self, a: u32, b: u32) -> u32 {
        self.reduce_once(a + self.n.get() - b)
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
