//! From values to a count for each residue, and from counts back to indices.
#![forbid(unsafe_code)]

use crate::algorithm::arithmetic::{FAST, Modulus};
use crate::algorithm::passes::prefetch::prefetch;
use crate::algorithm::passes::values::Values;

/// Values are reduced this many at a time, so that their residues stay in the cache.
const CHUNK: usize = 4096;

/// On a [`FAST`] target loops take this many items a turn, which spares their bookkeeping.
pub const GROUP: usize = 8;

/// How many groups ahead counts are prefetched.
const AHEAD: usize = 8;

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
            *count = count.wrapping_sub(1);
            *residue = !*count >> 31;
        });
        found += list_chosen(residues, start as u32, &mut indices[found..]);
        start += residues.len();
    }
}

/// Lists the positions, counted from `first`, of the ones among `flags` of 0 and 1.
/// Stops when `indices` is full, and returns how many it listed.
pub fn list_chosen(flags: &[u32], first: u32, indices: &mut [u32]) -> usize {
    // Every position is written, and only a chosen one is kept.
    let (mut found, mut position) = (0, first);
    if FAST {
        for group in flags.as_chunks::<GROUP>().0 {
            let Some(room) = indices[found..].first_chunk_mut::<GROUP>() else { break };
            let mut kept = 0;
            for &flag in group {
                room[kept] = position;
                kept += flag as usize & 1;
                position += 1;
            }
            found += kept;
        }
    }
    for &flag in &flags[(position - first) as usize..] {
        let Some(index) = indices.get_mut(found) else { break };
        *index = position;
        found += flag as usize;
        position += 1;
    }
    found
}

/// The first position from `start` on with a count above zero. There must be one.
#[inline(always)]
pub fn next_present(counts: &[u32], mut start: usize) -> usize {
    if FAST && counts[start] == 0 {
        start += zeros_in_bulk(&counts[start..]);
    }
    while counts[start] == 0 {
        start += 1;
    }
    start
}

/// The number of leading zeros among `counts`, rounded down to a multiple of 16.
fn zeros_in_bulk(counts: &[u32]) -> usize {
    let empty = |piece: &&[u32; 16]| piece.iter().fold(0, |any, count| any | count) == 0;
    16 * counts.as_chunks().0.iter().take_while(empty).count()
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
    let mut done = 0;
    if FAST {
        let groups = residues.as_chunks_mut::<GROUP>().0;
        for at in AHEAD..groups.len() {
            groups[at].iter().for_each(|&ahead| prefetch(counts, ahead as usize));
            for residue in &mut groups[at - AHEAD] {
                update(residue, &mut counts[*residue as usize]);
            }
            done += GROUP;
        }
    }
    for residue in &mut residues[done..] {
        update(residue, &mut counts[*residue as usize]);
    }
}

/// Fills `words` with `first`, `first + 1` and so on.
pub fn count_up(words: &mut [u32], first: u32) {
    for (offset, word) in words.iter_mut().enumerate() {
        *word = first + offset as u32;
    }
}
