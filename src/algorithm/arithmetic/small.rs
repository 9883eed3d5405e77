//! Reduction modulo a number below 2^15, with no product wider than 32 bits.

use super::rough_upper_product;
use crate::algorithm::target::SLOW_MULTIPLY;
use core::num::NonZeroU16;

/// A modulus `1 ≤ n < 2^15`. Its residues serve as indices, so they are `usize`.
#[derive(Clone, Copy)]
pub struct SmallModulus {
    n: NonZeroU16,
    /// `⌊(2^32 − 1) / n⌋`, on a core that may have no divide instruction.
    reciprocal: u32,
}

impl SmallModulus {
    pub fn new(n: usize) -> Self {
        debug_assert!((1..1 << 15).contains(&n));
        // Telling the compiler that `n` is not 0 removes the test for zero from every division.
        let n = NonZeroU16::new(n as u16).unwrap_or(NonZeroU16::MIN);
        Self { n, reciprocal: if SLOW_MULTIPLY { u32::MAX / u32::from(n.get()) } else { 0 } }
    }

    pub fn get(self) -> usize {
        self.n.get().into()
    }

    /// `value mod n`.
    #[inline(always)]
    pub fn reduce(self, value: u32) -> usize {
        let n = u32::from(self.n.get());
        if !SLOW_MULTIPLY {
            return (value % n) as usize;
        }
        // This falls short by at most 3, and by at most 1 for a 16-bit value.
        let quotient = rough_upper_product(value, self.reciprocal);
        let mut rest = value - quotient * n;
        while rest >= n {
            rest -= n;
        }
        rest as usize
    }

    /// The difference of two residues.
    pub fn sub(self, a: usize, b: usize) -> usize {
        if a >= b { a - b } else { a + self.get() - b }
    }
}

/// A primitive integer that can be reduced by a [`SmallModulus`].
pub trait ReduceSmall: Copy {
    fn small_residue(self, n: SmallModulus) -> usize;
}

macro_rules! reduce_small {
    ($($t:ty)*) => {$(
        impl ReduceSmall for $t {
            #[inline(always)]
            fn small_residue(self, n: SmallModulus) -> usize {
                if Self::BITS <= 16 && SLOW_MULTIPLY {
                    // Add the largest 16-bit multiple of n to a negative value. The result still
                    // has 16 bits, so the compiler can drop the products of its upper half in
                    // `reduce`.
                    let lift = (n.reciprocal >> 16) * n.get() as u32;
                    let sign = (self as i32 >> 31) as u32;
                    return n.reduce(u32::from((self as u32).wrapping_add(lift & sign) as u16));
                }
                if Self::BITS <= 16 {
                    // Adding 2^15 · n keeps the residue, and lifts any such value above zero.
                    let lift = if Self::MIN == 0 { 0 } else { (n.get() as u32) << 15 };
                    return n.reduce((self as u32).wrapping_add(lift));
                }
                // The complement of a negative value is −1 − value, which is not negative.
                let negative = self.lt(&0);
                let natural = if negative { !self } else { self };
                let residue = if Self::BITS == 32 {
                    n.reduce(natural as u32)
                } else {
                    let bytes = natural.to_be_bytes();
                    bytes.iter().fold(0, |rest, &byte| n.reduce((rest as u32) << 8 | byte as u32))
                };
                if negative { n.get() - 1 - residue } else { residue }
            }
        }
    )*};
}
reduce_small!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
