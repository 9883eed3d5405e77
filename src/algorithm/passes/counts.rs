//! From values to a count for each residue, and from counts back to indices.
#![forbid(unsafe_code)]

use super::positions::list_chosen;
use super::unroll::UNROLL;
use super::values::Residues;
use super::vector::prefetch;
use crate::algorithm::arithmetic::{Modulus, product};
use crate::algorithm::room::Room;
use crate::algorithm::target::FAST;

/// Values are reduced this many at a time, so that their residues stay in the cache.
const CHUNK: usize = 4096;

/// How many groups ahead counts are prefetched.
const AHEAD: usize = 8;

/// So many counts stay near enough to need no prefetch.
const MOST_CACHED: usize = u16::MAX as usize;

/// Raises `counts[r]` by how many of the first `len` values have residue `r`.
pub fn tally(p: Modulus, values: &dyn Residues, len: usize, counts: &mut [u32], scratch: Room) {
    for_each_chunk(p, values, len, scratch, |_, residues| {
        visit(residues, counts, |_, count| *count += 1);
        true
    });
}

/// Fills `indices` with the positions of the first `counts[r]` values of each residue `r`.
///
/// `counts` must sum to `indices.len()`, and is used up.
pub fn select(
    p: Modulus,
    values: &dyn Residues,
    len: usize,
    counts: &mut [u32],
    indices: &mut [u32],
    scratch: Room,
) {
    let mut found = 0;
    for_each_chunk(p, values, len, scratch, |start, residues| {
        // A count runs on below zero. It cannot wrap round to positive before the
        // last index is found: an unwanted value occurs fewer than 2^31 times.
        visit(residues, counts, |residue, count| {
            *count = count.wrapping_sub(1);
            *residue = (*count as i32 >= 0).into();
        });
        found += list_chosen(residues, start as u32, &mut indices[found..]);
        found < indices.len()
    });
}

/// Shows `visit` the residues of the first `len` values, a chunk at a time with its start,
/// for as long as it returns `true`. Takes at most `len` words of `scratch`.
#[inline(always)]
pub fn for_each_chunk(
    p: Modulus,
    values: &dyn Residues,
    len: usize,
    mut scratch: Room,
    mut visit: impl FnMut(usize, &mut [u32]) -> bool,
) {
    let chunk = scratch.take(CHUNK.min(len).min(scratch.len()));
    let mut start = 0;
    while start < len {
        let size = chunk.len().min(len - start);
        values.read(start, &mut chunk[..size], p);
        if !visit(start, &mut chunk[..size]) {
            break;
        }
        start += size;
    }
}

/// The least residues, up to some point.
#[derive(Default)]
pub struct Prefix {
    /// The first residue that is not among them.
    pub end: usize,
    /// How many values have them, and what those add up to.
    pub values: u32,
    pub sum: u64,
}

/// Passes quickly over some of the least residues, which fewer than `wanted` values have in all.
#[inline(always)]
pub fn skip_prefix(counts: &[u32], wanted: u32) -> Prefix {
    let mut prefix = Prefix::default();
    // Whole groups are summed in vectors. Without those there is nothing to gain.
    let groups = if FAST { counts.as_chunks::<32>().0 } else { &[] };
    for group in groups {
        let values: u32 = group.iter().sum();
        if prefix.values + values >= wanted {
            break;
        }
        if values > 0 {
            let offsets = (0..).zip(group).map(|(offset, &count)| product(count, offset));
            prefix.sum += product(values, prefix.end as u32) + offsets.sum::<u64>();
        }
        prefix.values += values;
        prefix.end += group.len();
    }
    prefix
}

/// The first position from `start` on with a count above zero. There must be one.
#[inline(always)]
pub fn next_present(counts: &[u32], mut start: usize) -> usize {
    if FAST && counts[start] == 0 {
        start += 16 * counts[start..].as_chunks().0.iter().take_while(is_empty).count();
    }
    while counts[start] == 0 {
        start += 1;
    }
    start
}

/// The last position before `end` with a count above zero. There must be one.
#[inline(always)]
pub fn last_present(counts: &[u32], mut end: usize) -> usize {
    if FAST && counts[end - 1] == 0 {
        end -= 16 * counts[..end].as_rchunks().1.iter().rev().take_while(is_empty).count();
    }
    while counts[end - 1] == 0 {
        end -= 1;
    }
    end - 1
}

fn is_empty(piece: &&[u32; 16]) -> bool {
    piece.iter().fold(0, |any, count| any | count) == 0
}

/// Calls `update` with each residue and its count.
#[inline(always)]
fn visit(residues: &mut [u32], counts: &mut [u32], update: impl Fn(&mut u32, &mut u32)) {
    let mut done = 0;
    if FAST {
        let groups = residues.as_chunks_mut::<UNROLL>().0;
        let is_cached = counts.len() <= MOST_CACHED;
        for at in 0..groups.len() {
            if !is_cached && let Some(ahead) = groups.get(at + AHEAD) {
                ahead.iter().for_each(|&residue| prefetch(counts, residue as usize));
            }
            for residue in &mut groups[at] {
                update(residue, &mut counts[*residue as usize]);
            }
            done += UNROLL;
        }
    }
    for residue in &mut residues[done..] {
        update(residue, &mut counts[*residue as usize]);
    }
}
