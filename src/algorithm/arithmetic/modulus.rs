//! Reduction modulo one number, mostly without a divide instruction.

use super::{FAST, SLOW_MULTIPLY, Wide, Word, inverse};
use core::num::NonZeroU32;

#[cfg(target_pointer_width = "64")]
pub type Native = u64;
#[cfg(not(target_pointer_width = "64"))]
pub type Native = u32;

/// `Native::MAX / n`, rounded down, or nothing.
pub trait Reciprocal: Copy {
    fn of(n: u32) -> Self;
    fn get(self) -> Native;
}

impl Reciprocal for Native {
    fn of(n: u32) -> Self {
        Self::MAX / Self::from(n)
    }

    fn get(self) -> Native {
        self
    }
}

impl<const KEPT: usize> Reciprocal for [Native; KEPT] {
    fn of(n: u32) -> Self {
        [Native::of(n); KEPT]
    }

    fn get(self) -> Native {
        self.first().copied().unwrap_or(0)
    }
}

/// A modulus `1 ≤ n < W::TOP` with its reciprocal. A *residue* is a value below `n`.
#[derive(Clone, Copy)]
pub struct Modulus<W: Word = u32> {
    n: NonZeroU32,
    reciprocal: W::Reciprocal,
}

impl<W: Word> Modulus<W> {
    /// Whether every estimate comes from a divide instruction, and so is exact.
    const DIVIDES: bool = W::BITS == 16 && !SLOW_MULTIPLY;

    pub fn new(n: u32) -> Self {
        debug_assert!((1..W::TOP).contains(&n));
        // `n` is not 0, and saying so spares every division a test.
        let n = NonZeroU32::new(n).unwrap_or(NonZeroU32::MIN);
        Self { n, reciprocal: Reciprocal::of(n.get()) }
    }

    pub fn get(self) -> u32 {
        self.n.get()
    }

    /// `n` as a length. Every modulus is at most `MAX_N`, which fits.
    pub fn size(self) -> usize {
        self.n.get() as usize
    }

    /// `⌊value / n⌋` or one less (Barrett). With 16-bit words it forms no 64-bit product.
    fn estimate(self, value: u32) -> u32 {
        let reciprocal = (self.reciprocal.get() >> (Native::BITS - 32)) as u32;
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
        let less = value.wrapping_sub(self.n.get());
        less.wrapping_add(self.n.get() & (less as i32 >> 31) as u32)
    }

    /// `value mod n`, in a form that vectorises.
    #[inline]
    pub fn reduce(self, value: u32) -> u32 {
        let rest = value - self.estimate(value) * self.n.get();
        if Self::DIVIDES { rest } else { self.settle(rest) }
    }

    /// `value mod n`.
    #[inline]
    pub fn reduce_wide(self, value: impl Wide) -> u32 {
        let value: u64 = value.into();
        if FAST && W::BITS > 16 {
            self.settle(
                (value - high_product(value, self.reciprocal.get()) * u64::from(self.n.get()))
                    as u32,
            )
        } else if let Ok(narrow) = u32::try_from(value) {
            self.reduce(narrow)
        } else {
            value.divide(self.n.get()).1
        }
    }

    /// `⌊value / n⌋`, for `n ≥ 2`.
    #[inline(always)]
    pub fn quotient(self, value: u32) -> u32 {
        if FAST && W::BITS > 16 {
            // A 64-bit reciprocal, rounded up, is exact for any 32-bit value.
            high_product(value.into(), self.reciprocal.get() + 1) as u32
        } else {
            let estimate = self.estimate(value);
            estimate + u32::from(!Self::DIVIDES && value - estimate * self.n.get() >= self.n.get())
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
        if W::BITS == 16 || SLOW_MULTIPLY && (a | b) < 1 << 16 {
            return self.reduce(a * b);
        }
        self.reduce_wide(u64::from(a) * u64::from(b))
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

fn high_product(a: u64, b: Native) -> u64 {
    ((u128::from(a) * u128::from(b)) >> 64) as u64
}
