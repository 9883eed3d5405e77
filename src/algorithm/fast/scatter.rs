//! Where the fast paths look.
//!
//! Input is often regular: records with a header, rows with a border, interleaved channels. Looks at
//! even steps can fall in step with it, and then see one field of every record and nothing else. So
//! every sample is placed by this file. The places are fixed, and the same on every target.

use crate::algorithm::passes::histogram::hash;

/// A scattering of `count` positions below `len`.
///
/// A small `state` starts it at 0, since a sequence often begins unlike the cycle it falls into.
pub fn positions(count: u32, len: u32, mut state: u32) -> impl Iterator<Item = usize> {
    (0..count).map(move |_| {
        let position = (u64::from(state) * u64::from(len)) >> 32;
        state = state.wrapping_mul(0x2C92_77B5).wrapping_add(0xAC56_4B05);
        position as usize
    })
}

/// A place in the part with this `stratum`, of many equal parts that each have `2^bits` places.
///
/// The number is squared because a hash of the number itself would move on by the same step each
/// time, and some size of record would match that step.
pub fn offset_in_stratum(stratum: usize, bits: u32) -> usize {
    let stratum = stratum as u32;
    hash(stratum.wrapping_mul(stratum), bits)
}
