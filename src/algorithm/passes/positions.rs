//! Writes the positions that an answer takes: from a stretch, from flags, or from a mask.
#![forbid(unsafe_code)]

use super::vector::{PIECE, with_best_vectors};
use crate::algorithm::target::FAST;

/// Fills `words` with `first`, `first + 1` and so on.
#[inline]
pub fn count_up(words: &mut [u32], first: u32) {
    for (offset, word) in words.iter_mut().enumerate() {
        *word = first + offset as u32;
    }
}

/// Lists the positions, counted from `first`, of the ones among `flags` of 0 and 1.
/// `indices` has room for them all. Returns how many they are.
pub fn list_chosen(flags: &[u32], first: u32, indices: &mut [u32]) -> usize {
    let (mut found, mut position) = (0, first);
    if FAST {
        let (pieces, _) = flags.as_chunks();
        if !pieces.is_empty() {
            with_best_vectors(
                #[inline(always)]
                |vectors| {
                    for piece in pieces {
                        found +=
                            list_bits(vectors.matches(piece, 1), position, &mut indices[found..]);
                        position += PIECE as u32;
                    }
                },
            );
        }
    }
    // Every position is written, and only a chosen one is kept.
    for &flag in &flags[(position - first) as usize..] {
        let Some(index) = indices.get_mut(found) else { break };
        *index = position;
        found += flag as usize;
        position += 1;
    }
    found
}

/// The places of a byte's set bits. Aligned, they never straddle two cache lines.
#[derive(Clone, Copy)]
#[repr(align(32))]
struct Places([u32; 8]);

static PLACES: [Places; 256] = {
    let mut table = [Places([0; 8]); 256];
    let mut byte = 0;
    while byte < 256 {
        let (mut rest, mut len) = (byte, 0);
        while rest != 0 {
            table[byte].0[len] = rest.trailing_zeros();
            (rest, len) = (rest & (rest - 1), len + 1);
        }
        byte += 1;
    }
    table
};

/// Lists the places of the set bits, counted from `first`, and returns how many.
#[inline(always)]
pub fn list_bits(mut mask: u64, mut first: u32, indices: &mut [u32]) -> usize {
    let mut found = 0;
    if FAST && let Some(room) = indices.first_chunk_mut::<{ PIECE + 8 }>() {
        if mask == u64::MAX {
            count_up(&mut room[..PIECE], first);
            return PIECE;
        }
        if mask != 0 {
            // Each byte writes eight places, and the next overwrites those that were not set.
            let starts = bits_below_each_byte(mask);
            for (at, (byte, start)) in (0..).zip(mask.to_le_bytes().into_iter().zip(starts)) {
                let places = PLACES[usize::from(byte)].0.map(|place| first + 8 * at + place);
                room[usize::from(start) % PIECE..][..8].copy_from_slice(&places);
            }
        }
        return mask.count_ones() as usize;
    }
    while FAST && mask != 0 {
        indices[found] = first + mask.trailing_zeros();
        (found, mask) = (found + 1, mask & (mask - 1));
    }
    // A small core may have no instruction for that. It writes every place, and keeps the chosen.
    while mask != 0 {
        indices[found] = first;
        found += mask as usize & 1;
        (mask, first) = (mask >> 1, first + 1);
    }
    found
}

/// For each byte of `mask`, from the lowest, how many bits are set in those below it.
#[inline(always)]
fn bits_below_each_byte(mask: u64) -> [u8; 8] {
    let in_twos = mask - (mask >> 1 & 0x5555_5555_5555_5555);
    let in_fours = (in_twos & 0x3333_3333_3333_3333) + (in_twos >> 2 & 0x3333_3333_3333_3333);
    let in_bytes = (in_fours + (in_fours >> 4)) & 0x0F0F_0F0F_0F0F_0F0F;
    // The product adds each byte into all those above it.
    in_bytes.wrapping_mul(0x0101_0101_0101_0100).to_le_bytes()
}
