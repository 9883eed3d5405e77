//! The pseudo-random positions at which the fast paths sample their input.
//!
//! Input is often periodic: records with a header, rows with a border, interleaved channels.
//! Samples at even steps can alias with the period, and see the same field of every record and
//! nothing else. So every sample takes its positions from this file. They do not depend on the
//! values or the processor, which keeps the answers deterministic.

use crate::algorithm::passes::histogram::hash;

/// `count` positions below `len`, from a linear congruential generator that is seeded with `state`.
/// They may repeat.
///
/// A small seed makes the first position 0. That one is worth a look, because input that a
/// recurrence made, such as 1, 2, 4, … modulo an even n, often starts with a residue that never
/// comes again.
pub fn positions(count: u32, len: u32, mut state: u32) -> impl Iterator<Item = usize> {
    (0..count).map(move |_| {
        let position = (u64::from(state) * u64::from(len)) >> 32;
        state = state.wrapping_mul(0x2C92_77B5).wrapping_add(0xAC56_4B05);
        position as usize
    })
}

/// A pseudo-random offset below `2^bits`, at which the ladder starts to sample this `stratum`. A
/// stratum is one of the equal parts into which it cuts the input.
///
/// The hash is a multiplication, so hashing 0, 1, 2, … would move the offset by the same amount
/// each time. Records of some size would alias with that, and the sample would see only their
/// headers. Squaring the number first prevents it.
pub fn offset_in_stratum(stratum: usize, bits: u32) -> usize {
    let stratum = stratum as u32;
    hash(stratum.wrapping_mul(stratum), bits)
}
