//! From values to a count for each residue, and from counts back to indices.
#![forbid(unsafe_code)]

use super::modulus::Modulus;
use super::prefetch::prefetch;
use super::values::Values;

/// Values are reduced this many at a time, so that their residues stay in the cache.
const CHUNK: usize = 2048;

/// How many residues ahead a count is prefetched.
const AHEAD: usize = 48;

/// Sets `counts[r]` to how many of the first `len` values have residue `r`.
pub fn tally(p: Modulus, values: &dyn Values, len: usize, counts: &mut [u32], scratch: &mut [u32]) {
    counts.fill(0);
    let mut start = 0;
    while start < len {
        let residues = read_chunk(p, values, start, len, scratch);
        visit(residues, counts, |_, count| *count += 1);
        start += residues.len();
    }
}

/// Fills `indices` with the positions of the first `counts[r]` values of each residue `r`.
///
/// `counts` must sum to `indices.len()`, and is used up.
pub fn select(
    p: Modulus,
    values: &dyn Values,
    len: usize,
    counts: &mut [u32],
    indices: &mut [u32],
    scratch: &mut [u32],
) {
    let (mut start, mut found) = (0, 0);
    while found < indices.len() {
        let residues = read_chunk(p, values, start, len, scratch);
        // A count runs on below zero. It cannot wrap round to positive before the
        // last index is found: an unwanted value occurs fewer than 2^31 times.
        visit(residues, counts, |residue, count| {
            *residue = u32::from(*count as i32 > 0);
            *count = count.wrapping_sub(1);
        });
        found += list_chosen(residues, start as u32, &mut indices[found..]);
        start += residues.len();
    }
}

/// Lists the positions, counted from `first`, of the ones among `flags` of 0 and 1.
/// Stops when `indices` is full, and returns how many it listed.
pub fn list_chosen(flags: &[u32], first: u32, indices: &mut [u32]) -> usize {
    let (mut found, mut position) = (0, first);
    for &flag in flags {
        let Some(index) = indices.get_mut(found) else { break };
        *index = position;
        found += flag as usize;
        position += 1;
    }
    found
}

/// The first position from `start` on with a count above zero. There must be one.
pub fn next_present(counts: &[u32], mut start: usize) -> usize {
    while counts[start] == 0 {
        start += 1;
    }
    start
}

fn read_chunk<'a>(
    p: Modulus,
    values: &dyn Values,
    start: usize,
    len: usize,
    scratch: &'a mut [u32],
) -> &'a mut [u32] {
    debug_assert!(start < len);
    let size = CHUNK.min(scratch.len()).min(len - start);
    let residues = &mut scratch[..size];
    values.read(start, residues, p);
    residues
}

/// Calls `update` with each residue and its count.
#[inline(always)]
fn visit(residues: &mut [u32], counts: &mut [u32], update: impl Fn(&mut u32, &mut u32)) {
    for at in 0..residues.len() {
        if let Some(&ahead) = residues.get(at + AHEAD) {
            prefetch(counts, ahead as usize);
        }
        let count = &mut counts[residues[at] as usize];
        update(&mut residues[at], count);
    }
}
