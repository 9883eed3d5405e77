//! The integer types that the solver accepts.

use crate::algorithm::arithmetic::{Reduce, ReduceSmall};

/// A primitive integer, signed or unsigned, of 8 to 128 bits. The trait is sealed.
pub trait Integer: Reduce + ReduceSmall + Remainder {}

/// Reduction by the language's own operator, so that the checker shares no arithmetic
/// with the solver.
pub trait Remainder: Copy {
    /// The least non-negative remainder of the sum of fewer than 2^31 values, for
    /// `1 ≤ n < 2^31`.
    fn remainder_of_sum(values: impl Iterator<Item = Self>, n: u32) -> u32;
}

fn narrow_remainder(sum: i64, n: u32) -> u32 {
    sum.rem_euclid(n.into()) as u32
}

/// By long division, 32 bits at a time. `%` on an `i128` would call a helper that, in Rust's
/// prebuilt runtime, needs the unwinder's `rust_eh_personality`. The C library has none.
fn wide_remainder(sum: i128, n: u32) -> u32 {
    let top = narrow_remainder((sum >> 64) as i64, n);
    let bring_down =
        |rest: u32, digit: u32| narrow_remainder(i64::from(rest) << 32 | i64::from(digit), n);
    bring_down(bring_down(top, (sum >> 32) as u32), sum as u32)
}

macro_rules! integer {
    ($sum:ty, $remainder:ident: $($t:ty)*) => {$(
        impl Integer for $t {}

        impl Remainder for $t {
            fn remainder_of_sum(values: impl Iterator<Item = Self>, n: u32) -> u32 {
                // Only the widest types could overflow the sum, and those are reduced first.
                let term = |value: Self| match Self::BITS {
                    128 => value.rem_euclid(n as Self) as $sum,
                    _ => value as $sum,
                };
                $remainder(values.map(term).sum(), n)
            }
        }
    )*};
}
integer!(i64, narrow_remainder: u8 u16 u32 i8 i16 i32);
integer!(i128, wide_remainder: u64 usize u128 i64 isize i128);
