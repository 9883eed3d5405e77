//! From values to a count for each residue, and from counts back to indices.
#![forbid(unsafe_code)]

use super::values::Residues;
use super::vector::prefetch;
use crate::algorithm::arithmetic::{FAST, Modulus, Word};
use crate::algorithm::room::Room;

/// Values are reduced this many at a time, so that their residues stay in the cache.
const CHUNK: usize = 4096;

/// On a [`FAST`] target loops take this many items a turn, which spares their bookkeeping.
pub const GROUP: usize = 8;

/// How many groups ahead counts are prefetched.
const AHEAD: usize = 8;

/// Raises `counts[r]` by how many of the first `len` values have residue `r`.
pub fn tally<W: Word>(
    p: Modulus<W>,
    values: &dyn Residues<W>,
    len: usize,
    counts: &mut [W],
    scratch: Room<W>,
) {
    for_each_chunk(p, values, len, scratch, |_, residues| {
        visit(residues, counts, |_, count| count.raise(1));
        true
    });
}

/// Fills `indices` with the positions of the first `counts[r]` values of each residue `r`.
///
/// `counts` must sum to `indices.len()`, and is used up.
pub fn select<W: Word>(
    p: Modulus<W>,
    values: &dyn Residues<W>,
    len: usize,
    counts: &mut [W],
    indices: &mut [W],
    scratch: Room<W>,
) {
    let mut found = 0;
    for_each_chunk(p, values, len, scratch, |start, residues| {
        // A count runs on below zero. It cannot wrap round to positive before the
        // last index is found: an unwanted value occurs fewer than `W::TOP` times.
        visit(residues, counts, |residue, count| {
            count.lower(1);
            *residue = W::new((count.signed() >= 0).into());
        });
        found += list_chosen(residues, start as u32, &mut indices[found..]);
        found < indices.len()
    });
}

/// Shows `visit` the residues of the first `len` values, a chunk at a time with its start,
/// for as long as it returns `true`. Takes at most `len` words of `scratch`.
#[inline(always)]
pub fn for_each_chunk<W: Word>(
    p: Modulus<W>,
    values: &dyn Residues<W>,
    len: usize,
    mut scratch: Room<W>,
    mut visit: impl FnMut(usize, &mut [W]) -> bool,
) {
    if W::LEAN {
        let residues = scratch.take(len);
        values.read(0, residues, p);
        visit(0, residues);
        return;
    }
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

/// Lists the positions, counted from `first`, of the ones among `flags` of 0 and 1.
/// Stops when `indices` is full, and returns how many it listed.
pub fn list_chosen<W: Word>(flags: &[W], first: u32, indices: &mut [W]) -> usize {
    // Every position is written, and only a chosen one is kept.
    let (mut found, mut position) = (0, first);
    if FAST {
        for group in flags.as_chunks::<GROUP>().0 {
            let Some(room) = indices[found..].first_chunk_mut::<GROUP>() else { break };
            let mut kept = 0;
            for &flag in group {
                room[kept] = W::new(position);
                kept += flag.index() & 1;
                position += 1;
            }
            found += kept;
        }
    }
    for &flag in &flags[(position - first) as usize..] {
        let Some(index) = indices.get_mut(found) else { break };
        *index = W::new(position);
        found += flag.index();
        position += 1;
    }
    found
}

/// The first position from `start` on with a count above zero. There must be one.
#[inline(always)]
pub fn next_present<W: Word>(counts: &[W], mut start: usize) -> usize {
    if FAST && counts[start] == W::ZERO {
        start += 16 * counts[start..].as_chunks().0.iter().take_while(is_empty).count();
    }
    while counts[start] == W::ZERO {
        start += 1;
    }
    start
}

/// The last position before `end` with a count above zero. There must be one.
#[inline(always)]
pub fn last_present<W: Word>(counts: &[W], mut end: usize) -> usize {
    if FAST && counts[end - 1] == W::ZERO {
        end -= 16 * counts[..end].as_rchunks().1.iter().rev().take_while(is_empty).count();
    }
    while counts[end - 1] == W::ZERO {
        end -= 1;
    }
    end - 1
}

fn is_empty<W: Word>(piece: &&[W; 16]) -> bool {
    piece.iter().fold(0, |any, count| any | count.get()) == 0
}

/// Calls `update` with each residue and its count.
#[inline(always)]
fn visit<W: Word>(residues: &mut [W], counts: &mut [W], update: impl Fn(&mut W, &mut W)) {
    let mut done = 0;
    if FAST {
        let groups = residues.as_chunks_mut::<GROUP>().0;
        for at in AHEAD..groups.len() {
            groups[at].iter().for_each(|&ahead| prefetch(counts, ahead.index()));
            for residue in &mut groups[at - AHEAD] {
                update(residue, &mut counts[residue.index()]);
            }
            done += GROUP;
        }
    }
    for residue in &mut residues[done..] {
        update(residue, &mut counts[residue.index()]);
    }
}

/// Fills `words` with `first`, `first + 1` and so on.
pub fn count_up(words: &mut [u32], first: u32) {
    for (offset, word) in words.iter_mut().enumerate() {
        *word = first + offset as u32;
    }
}
