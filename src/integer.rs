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

macro_rules! integer {
    ($sum:ty: $($t:ty)*) => {$(
        impl Integer for $t {}

        impl Remainder for $t {
            fn remainder_of_sum(values: impl Iterator<Item = Self>, n: u32) -> u32 {
                // Only the widest types could overflow the sum, and those are reduced first.
                let term = |value: Self| match Self::BITS {
                    128 => value.rem_euclid(n as Self) as $sum,
                    _ => value as $sum,
                };
                values.map(term).sum::<$sum>().rem_euclid(n.into()) as u32
            }
        }
    )*};
}
integer!(i64: u8 u16 u32 i8 i16 i32);
integer!(i128: u64 usize u128 i64 isize i128);
