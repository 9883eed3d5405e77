//! Counts how many values have each residue, and turns counts back into positions.
//!
//! The paper sorts the values by residue. We only count them ([`tally`]), and the solver lowers
//! each count to how many of that residue's values the answer takes. A second pass over the input
//! then lists that many values of each residue, taking the earliest ([`select`]). With p = 3:
//!
//! ```text
//! values           4 0 7 2 1
//! residues         1 0 1 2 1
//! counts           one 0, three 1s, one 2
//! chosen counts    no 0,  three 1s, no 2
//! positions        0   2   4
//! ```
//!
//! [`skip_prefix`], [`next_present`] and [`last_present`] scan an array of counts. Most counts are
//! zero if the input has few residues, so on a [`FAST`] target they skip many at a time.
#![forbid(unsafe_code)]

use super::positions::list_chosen;
use super::unroll::UNROLL;
use super::values::Residues;
use super::vector::prefetch;
use crate::algorithm::arithmetic::{Modulus, product};
use crate::algorithm::room::Room;
use crate::algorithm::target::FAST;

/// How many values are reduced at a time. Their residues take 16 KiB, and so stay in the
/// first-level cache until they are counted.
const CHUNK: usize = 4096;

/// The prefetch distance, in unrolled iterations. A count is requested 64 values before it is
/// needed, so that many cache misses overlap.
const AHEAD: usize = 8;

/// The longest array of counts that is not prefetched. It takes 256 KiB, which a second-level cache
/// commonly holds.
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
        // Each value lowers its residue's count, and is chosen if the count is not negative then.
        // This needs no branch. A negative count cannot wrap round to positive before the last
        // index is found, because an unwanted residue occurs fewer than p times: one that occurs p
        // times is itself the answer.
        visit(residues, counts, |residue, count| {
            *count = count.wrapping_sub(1);
            *residue = (*count as i32 >= 0).into();
        });
        found += list_chosen(residues, start as u32, &mut indices[found..]);
        found < indices.len()
    });
}

/// Reduces the first `len` values a chunk at a time. Calls `visit` with each chunk's first position
/// and its residues, until that returns `false`. Takes at most `len` words of `scratch`.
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

/// The totals of the first entries in an array of counts.
#[derive(Default)]
pub struct Prefix {
    /// The prefix covers the residues below this one.
    pub end: usize,
    /// How many values have those residues.
    pub values: u32,
    /// The sum of those values' residues.
    pub sum: u64,
}

/// Totals a prefix of `counts` that holds fewer than `wanted` values. This gives a head start to a
/// search for the `wanted`-th smallest value. The prefix may be empty, and need not be the longest.
#[inline(always)]
pub fn skip_prefix(counts: &[u32], wanted: u32) -> Prefix {
    let mut prefix = Prefix::default();
    // The compiler vectorises the sums over 32 counts. A small core would gain nothing by them, so
    // it returns the empty prefix.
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

/// The least residue from `start` on whose count is above zero. There must be one.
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

/// The greatest residue below `end` whose count is above zero. There must be one.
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

/// Whether all 16 counts are zero. The loop has no early exit, so that the compiler vectorises it.
fn is_empty(piece: &&[u32; 16]) -> bool {
    piece.iter().fold(0, |any, count| any | count) == 0
}

/// Calls `update` with each residue and its count. The counts are visited in random order, so those
/// of a large array are prefetched.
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
