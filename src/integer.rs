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

fn narrow_remainder(sum: u64, n: u32) -> u32 {
    (sum % u64::from(n)) as u32
}

/// By long division, for a sum below 2^96. `%` on a `u128` would call a helper that, in Rust's
/// prebuilt runtime, needs the unwinder's `rust_eh_personality`. The C library has none.
fn wide_remainder(sum: u128, n: u32) -> u32 {
    let top = narrow_remainder((sum >> 32) as u64, n);
    narrow_remainder(u64::from(top) << 32 | u64::from(sum as u32), n)
}

macro_rules! integer {
    ($sum:ty, $remainder:ident: $($t:ty)*) => {$(
        impl Integer for $t {}

        impl Remainder for $t {
            fn remainder_of_sum(values: impl Iterator<Item = Self>, n: u32) -> u32 {
                // Only the widest types could overflow the sum, and those are reduced first.
                let term = |value: Self| match Self::BITS {
                    128 => value.rem_euclid(n as Self) as $sum,
                    _ => value.abs_diff(Self::MIN) as $sum,
                };
                $remainder(values.map(term).sum(), n)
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
integer!(u64, narrow_remainder: u8 u16 u32 i8 i16 i32);
integer!(u128, wide_remainder: u64 usize u128 i64 isize i128);
