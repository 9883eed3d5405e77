//! The words that buffers hold. Sums are formed in `u32`, and products in the word's `Wide`.

use super::modulus::{Native, Reciprocal};
use super::{FAST, Reduce, SLOW_MULTIPLY};
use core::ops::{Add, Mul, Shr, Sub};

/// `u32`, or `u16` for the compact entry. A modulus is below half the word's range, so a
/// word holds an index, a count, or a residue with one bit to spare.
pub trait Word: Reduce + Eq + 'static {
    const BITS: u32;
    /// The bit that a residue leaves free.
    const TOP: u32 = 1 << (Self::BITS - 1);
    const ZERO: Self;
    /// Whether code on this word goes without what costs more flash than it saves time.
    const LEAN: bool = Self::BITS == 16;
    /// Twice as many bits.
    type Wide: Wide;
    type Reciprocal: Reciprocal;

    /// The low bits of `value`.
    fn new(value: u32) -> Self;

    fn get(self) -> u32;

    /// The word read in two's complement.
    fn signed(self) -> i32;

    fn index(self) -> usize {
        self.get() as usize
    }

    fn clear(words: &mut [Self]) {
        words.fill(Self::blank());
    }

    /// Zero. Hidden from the compiler, it keeps `memset` out of a lean build.
    fn blank() -> Self {
        if Self::LEAN && !FAST { core::hint::black_box(Self::ZERO) } else { Self::ZERO }
    }

    /// Adds `amount`, and wraps round.
    fn raise(&mut self, amount: u32) {
        *self = Self::new(self.get().wrapping_add(amount));
    }

    /// Subtracts `amount`, and wraps round.
    fn lower(&mut self, amount: u32) {
        *self = Self::new(self.get().wrapping_sub(amount));
    }

    /// The exact product of two values that fit the word.
    fn times(a: u32, b: u32) -> Self::Wide {
        Self::Wide::from(a) * Self::Wide::from(b)
    }
}

macro_rules! word {
    ($word:ty, $signed:ty, $wide:ty, $reciprocal:ty) => {
        impl Word for $word {
            const BITS: u32 = <$word>::BITS;
            const ZERO: Self = 0;
            type Wide = $wide;
            type Reciprocal = $reciprocal;

            #[inline(always)]
            fn new(value: u32) -> Self {
                value as Self
            }

            #[inline(always)]
            fn get(self) -> u32 {
                self.into()
            }

            #[inline(always)]
            fn signed(self) -> i32 {
                (self as $signed).into()
            }
        }
    };
}
// Where a divide instruction will do, a 16-bit modulus carries no reciprocal.
word!(u16, i16, u32, [Native; SLOW_MULTIPLY as usize]);
word!(u32, i32, u64, Native);

/// An exact product of two words.
pub trait Wide:
    Copy
    + Ord
    + From<u32>
    + Into<u64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Shr<u32, Output = Self>
{
    /// The low 32 bits.
    fn low(self) -> u32 {
        self.into() as u32
    }

    /// The quotient and the remainder, for a divisor up to `MAX_N`.
    fn divide(self, divisor: u32) -> (Self, u32);
}

impl Wide for u32 {
    #[inline]
    fn divide(self, divisor: u32) -> (Self, u32) {
        (self / divisor, self % divisor)
    }
}

impl Wide for u64 {
    #[inline]
    fn divide(self, divisor: u32) -> (Self, u32) {
        if cfg!(target_os = "none") && !FAST {
            long_division(self, divisor)
        } else {
            (self / u64::from(divisor), (self % u64::from(divisor)) as u32)
        }
    }
}

/// [`Wide::divide`] for a divisor below 2^28, in a tenth of the flash of the compiler's routine.
pub fn long_division(value: u64, divisor: u32) -> (u64, u32) {
    let (high, mut low) = ((value >> 32) as u32, value as u32);
    if high == 0 {
        return ((low / divisor).into(), low % divisor);
    }
    // The quotient's hexadecimal digits enter `low` as the value's leave it.
    let mut remainder = high % divisor;
    for _ in 0..8 {
        let part = remainder << 4 | low >> 28;
        (low, remainder) = ((low << 4) | (part / divisor), part % divisor);
    }
    (u64::from(high / divisor) << 32 | u64::from(low), remainder)
}
