//! The integer types that the solver accepts.

use crate::algorithm::passes::values::Reduce;

/// A primitive integer, signed or unsigned, of 8 to 128 bits. The trait is sealed.
pub trait Integer: Reduce + Remainder {}

/// Reduction by the language's own operator, so that the checker shares no arithmetic
/// with the solver.
pub trait Remainder: Copy {
    /// The least non-negative remainder, for `1 ≤ n < 2^31`.
    fn remainder(self, n: u32) -> u32;
}

macro_rules! integer {
    ($($t:ty as $wide:ty),*) => {$(
        impl Integer for $t {}

        impl Remainder for $t {
            fn remainder(self, n: u32) -> u32 {
                (self as $wide).rem_euclid(n as $wide) as u32
            }
        }
    )*};
}
integer!(u8 as u32, u16 as u32, u32 as u32, u64 as u64, usize as u64, u128 as u128);
integer!(i8 as i32, i16 as i32, i32 as i32, i64 as i64, isize as i64, i128 as i128);
