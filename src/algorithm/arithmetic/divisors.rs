//! Euclid's algorithm and trial division.

use crate::algorithm::meter::{self, Event};

/// Runs Euclid on `0 < a < n < 2^31` to the first remainder `r ≤ limit`.
///
/// Returns `(r, c)` with `r ≡ c·a (mod n)` and `1 ≤ |c| ≤ max(1, n / (limit + 1))`.
/// If `a` is prime to `n`, `r ≥ 1`. If `n` is prime, `r` and `c` are coprime.
#[inline(never)] // Even when it optimises for size, the compiler would copy it into each caller.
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

/// The greatest common divisor.
#[inline(never)] // Even when it optimises for size, the compiler would copy it into each caller.
pub fn gcd(mut a: u32, mut b: u32) -> u32 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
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
