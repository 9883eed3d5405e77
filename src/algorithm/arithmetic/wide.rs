//! Products of two words, and their division by a word.

use crate::algorithm::target::FAST;

/// The exact product.
#[inline(always)]
pub fn product(a: u32, b: u32) -> u64 {
    u64::from(a) * u64::from(b)
}

/// The upper word of the product, or up to 2 less, from three products of 16-bit halves. It serves a
/// core with no long multiply, where the compiler's routine takes three times as long.
#[inline(always)]
pub fn rough_upper_product(a: u32, b: u32) -> u32 {
    let (a_high, a_low, b_high, b_low) = (a >> 16, a & 0xFFFF, b >> 16, b & 0xFFFF);
    a_high * b_high + ((a_high * b_low) >> 16) + ((a_low * b_high) >> 16)
}

/// The quotient and the remainder, for a divisor up to `MAX_N`.
#[inline]
pub fn divide(value: u64, divisor: u32) -> (u64, u32) {
    if FAST || usize::BITS >= 64 {
        (value / u64::from(divisor), (value % u64::from(divisor)) as u32)
    } else {
        long_division(value, divisor)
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
