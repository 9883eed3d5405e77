//! Writes the positions of the chosen values into the answer, in ascending order.
//!
//! A solver describes its choice in one of three ways. If the first value is at position 8, each
//! example below writes 8, 9 and 10. Bit 0 stands for the first value.
//!
//! ```text
//! count_up      consecutive positions    three of them
//! list_chosen   a word for each value    1 1 1 0 0
//! list_bits     a bit for each value     0b00111
//! ```
//!
//! About half of the values are chosen, often in no pattern, so a branch on each would be
//! mispredicted. The loops write a position whether it is chosen or not, and advance only if it is.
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

/// Writes `first + i` to `indices` for each i where `flags[i]` is 1, and returns how many there
/// are. Every flag must be 0 or 1, and `indices` must have room.
pub fn list_chosen(flags: &[u32], first: u32, indices: &mut [u32]) -> usize {
    let (mut found, mut position) = (0, first);
    if FAST {
        // Pack each 64 flags into a mask, which `list_bits` lists eight at a time.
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
    // The remaining flags, one at a time. A position that is not chosen is overwritten by the next.
    for &flag in &flags[(position - first) as usize..] {
        let Some(index) = indices.get_mut(found) else { break };
        *index = position;
        found += flag as usize;
        position += 1;
    }
    found
}

/// The numbers of a byte's set bits, ascending, and padded with zeros. The alignment keeps an entry
/// within one cache line.
#[derive(Clone, Copy)]
#[repr(align(32))]
struct Places([u32; 8]);

/// The [`Places`] of every byte. The entry for `0b10110` begins 1, 2, 4.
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

/// Writes `first + i` to `indices` for each set bit i of `mask`, and returns how many there are. It
/// may overwrite later words of `indices` too.
#[inline(always)]
pub fn list_bits(mut mask: u64, mut first: u32, indices: &mut [u32]) -> usize {
    let mut found = 0;
    if FAST && let Some(room) = indices.first_chunk_mut::<{ PIECE + 8 }>() {
        if mask == u64::MAX {
            count_up(&mut room[..PIECE], first);
            return PIECE;
        }
        if mask != 0 {
            // Each byte stores all eight words of its entry, and the next byte overwrites the
            // padding. The `% PIECE` changes nothing, but lets the compiler drop a bounds check.
            let starts = bits_below_each_byte(mask);
            for (at, (byte, start)) in (0..).zip(mask.to_le_bytes().into_iter().zip(starts)) {
                let places = PLACES[usize::from(byte)].0.map(|place| first + 8 * at + place);
                room[usize::from(start) % PIECE..][..8].copy_from_slice(&places);
            }
        }
        return mask.count_ones() as usize;
    }
    // Near the end of the answer there is no room for padding, so take one set bit at a time.
    while FAST && mask != 0 {
        indices[found] = first + mask.trailing_zeros();
        (found, mask) = (found + 1, mask & (mask - 1));
    }
    // A small core may have no instruction that counts trailing zeros, so it visits every bit.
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
    // Count the set bits in each 2 bits, then in each 4, and then in each byte.
    let in_twos = mask - (mask >> 1 & 0x5555_5555_5555_5555);
    let in_fours = (in_twos & 0x3333_3333_3333_3333) + (in_twos >> 2 & 0x3333_3333_3333_3333);
    let in_bytes = (in_fours + (in_fours >> 4)) & 0x0F0F_0F0F_0F0F_0F0F;
    // The product adds each byte into all those above it.
    in_bytes.wrapping_mul(0x0101_0101_0101_0100).to_le_bytes()
}
