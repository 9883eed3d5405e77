//! Modular arithmetic: reduction without a divide instruction, Euclid, factors.
#![forbid(unsafe_code)]

use crate::meter::{self, Event};

/// Whether the target is taken to have wide multiplies, vectors, a cache and room for
/// code that uses them. Results never depend on it.
pub const FAST: bool = usize::BITS >= 64 && !AS_SMALL_CORE;

/// Whether the target is taken to divide, and to form 64-bit products, in software as a
/// Cortex-M0 does. Such cores are the ones without atomics. Results never depend on it.
pub const SLOW_MULTIPLY: bool = cfg!(not(target_has_atomic = "32")) || AS_SMALL_CORE;

#[cfg(target_pointer_width = "64")]
type Reciprocal = u64;
#[cfg(not(target_pointer_width = "64"))]
type Reciprocal = u32;

/// A modulus `1 ≤ n < 2^31` with its reciprocal. A *residue* is a value below `n`.
#[derive(Clone, Copy, Debug)]
pub struct Modulus {
    n: u32,
    /// The type's largest value over `n`, rounded down.
    reciprocal: Reciprocal,
}

impl Modulus {
    pub fn new(n: u32) -> Self {
        debug_assert!((1..1 << 31).contains(&n));
        Self { n, reciprocal: Reciprocal::MAX / Reciprocal::from(n) }
    }

    pub fn get(self) -> u32 {
        self.n
    }

    /// `n` as a length. Every modulus is at most `MAX_N`, which fits.
    pub fn size(self) -> usize {
        self.n as usize
    }

    /// `⌊value / n⌋` or one less (Barrett).
    fn estimate(self, value: u32) -> u32 {
        let reciprocal = (self.reciprocal >> (Reciprocal::BITS - 32)) as u32;
        if SLOW_MULTIPLY && value < 1 << 16 {
            (value * (reciprocal >> 16)) >> 16
        } else {
            ((u64::from(value) * u64::from(reciprocal)) >> 32) as u32
        }
    }

    /// The residue of a value below `2n`.
    fn settle(self, value: u32) -> u32 {
        // The difference lies in −n..n, so its sign survives the cast.
        let less = value.wrapping_sub(self.n);
        less.wrapping_add(self.n & (less as i32 >> 31) as u32)
    }

    /// `value mod n`, in a form that vectorises.
    #[inline]
    pub fn reduce(self, value: u32) -> u32 {
        self.settle(value - self.estimate(value) * self.n)
    }

    /// `value mod n`.
    #[inline]
    pub fn reduce_wide(self, value: u64) -> u32 {
        if FAST {
            self.settle((value - high_product(value, self.reciprocal) * u64::from(self.n)) as u32)
        } else if let Ok(narrow) = u32::try_from(value) {
            self.reduce(narrow)
        } else {
            divide(value, self.n).1
        }
    }

    /// `⌊value / n⌋`, for `n ≥ 2`.
    #[inline(always)]
    pub fn quotient(self, value: u32) -> u32 {
        if FAST {
            // A 64-bit reciprocal, rounded up, is exact for any 32-bit value.
            high_product(value.into(), self.reciprocal + 1) as u32
        } else {
            let estimate = self.estimate(value);
            estimate + u32::from(value - estimate * self.n >= self.n)
        }
    }

    /// The sum of two residues.
    pub fn add(self, a: u32, b: u32) -> u32 {
        self.settle(a + b)
    }

    /// The difference of two residues.
    pub fn sub(self, a: u32, b: u32) -> u32 {
        self.settle(a + self.n - b)
    }

    /// The product of any two words, as a residue.
    pub fn mul(self, a: u32, b: u32) -> u32 {
        if SLOW_MULTIPLY && (a | b) < 1 << 16 {
            return self.reduce(a * b);
        }
        self.reduce_wide(u64::from(a) * u64::from(b))
    }

    /// `a / b` for a residue `b` coprime to `n`, in O(log b) steps.
    pub fn div(self, a: u32, b: u32) -> u32 {
        self.mul(a, inverse(b, self.n))
    }

    /// The smaller of `r` and `n − r`, which stands for both.
    pub fn fold(self, r: u32) -> u32 {
        r.min(self.n - r)
    }
}

/// The quotient and the remainder, for a divisor up to `MAX_N`.
#[inline]
pub fn divide(value: u64, divisor: u32) -> (u64, u32) {
    if cfg!(target_os = "none") && !FAST {
        long_division(value, divisor)
    } else {
        (value / u64::from(divisor), (value % u64::from(divisor)) as u32)
    }
}

/// [`divide`] for a divisor below 2^28, in a tenth of the flash of the compiler's routine.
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

fn high_product(a: u64, b: Reciprocal) -> u64 {
    ((u128::from(a) * u128::from(b)) >> 64) as u64
}

/// Runs Euclid on coprime `0 < a < n < 2^31` to the first remainder `r ≤ limit`.
///
/// Returns `(r, c)` with `r ≡ c·a (mod n)`, `r ≥ 1` and `1 ≤ |c| ≤ max(1, n / (limit + 1))`.
/// If `n` is prime, `r` and `c` are coprime.
pub fn euclid(a: u32, n: u32, limit: u32) -> (u32, i32) {
    let (mut before, mut last) = ((n, 0_i32), (a, 1_i32));
    while last.0 > limit {
        meter::count(Event::EuclidStep, 1);
        let quotient = before.0 / last.0;
        let next = (before.0 - quotient * last.0, before.1 - quotient as i32 * last.1);
        (before, last) = (last, next);
    }
    last
}

/// The inverse of `a` modulo `n`, for coprime `0 < a < n < 2^31`.
pub fn inverse(a: u32, n: u32) -> u32 {
    let (_, c) = euclid(a, n, 1);
    if c < 0 { n - c.unsigned_abs() } else { c.unsigned_abs() }
}

/// The least prime factor of `1 ≤ n < 2^31`, or 1 for 1, in O(√n) steps.
pub fn least_factor(n: u32) -> u32 {
    if n.is_multiple_of(2) {
        return 2;
    }
    let mut factor: u32 = 3;
    while factor * factor <= n {
        if n.is_multiple_of(factor) {
            return factor;
        }
        factor += 2;
    }
    n
}

/// Lets the unit tests run a Cortex-M0's code on the host.
const AS_SMALL_CORE: bool = cfg!(test) && option_env!("EGZ_TEST_SMALL_CORE").is_some();
