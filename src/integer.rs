//! The integer types that the solver accepts.

use crate::algorithm::arithmetic::{Reduce, ReduceSmall};

/// A primitive integer, signed or unsigned, of 8 to 128 bits. The trait is sealed.
pub trait Integer: Reduce + ReduceSmall + Remainder {}

/// Reduction by the language's own operator, so that the checker shares no arithmetic
/// with the solver.
///
/// Each value is counted from its type's least, so that no sum is negative. That leaves the
/// remainder as it is, because the number of values must be a multiple of `n`.
pub trait Remainder: Copy {
    /// The remainder of the sum of fewer than 2^32 values, for `1 ≤ n < 2^31`.
    fn remainder_of_sum(values: impl Iterator<Item = Self>, n: u32) -> u32;

    /// The same for fewer than 2^16 values, whose sum fits 32 bits if they have 16.
    fn remainder_of_short_sum(values: impl Iterator<Item = Self>, n: u32) -> u32;
}

/// The remainder of a sum of 64-bit terms, by long division. The halves of the terms are summed
/// apart, because the compiler can do that with vector instructions. And `%` on a `u128` would call a
/// helper that, in Rust's prebuilt runtime, needs the unwinder, which the C library lacks.
fn wide_remainder(terms: impl Iterator<Item = u64>, n: u64) -> u64 {
    const HALF: u64 = u32::MAX as u64;
    let (high, low) =
        terms.fold((0, 0), |(high, low), term| (high + (term >> 32), low + (term & HALF)));
    let top = (high + (low >> 32)) % n;
    (top << 32 | low & HALF) % n
}

macro_rules! integer {
    ($($t:ty)*) => {$(
        impl Integer for $t {}

        impl Remainder for $t {
            fn remainder_of_sum(values: impl Iterator<Item = Self>, n: u32) -> u32 {
                // Values of 128 bits are reduced first, so every term fits 64 bits.
                let terms = values.map(|value| match Self::BITS {
                    128 => value.rem_euclid(n as Self) as u64,
                    _ => value.abs_diff(Self::MIN) as u64,
                });
                match Self::BITS {
                    64 => wide_remainder(terms, n.into()) as u32,
                    _ => (terms.sum::<u64>() % u64::from(n)) as u32,
                }
            }

            fn remainder_of_short_sum(values: impl Iterator<Item = Self>, n: u32) -> u32 {
                if Self::BITS > 16 {
                    return Self::remainder_of_sum(values, n);
                }
                values.map(|value| value.abs_diff(Self::MIN) as u32).sum::<u32>() % n
            }
        }
    )*};
}
integer!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
