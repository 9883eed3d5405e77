//! Counts for a few residues out of many, and the way back from those counts to indices.
//!
//! A hash gives each residue one slot, and the first to come keeps it. Any other is left
//! out of the tally, so a value costs O(1) whatever the input.
#![deny(unsafe_code)]

use super::counts::count_up;
use super::vector::{PIECE, matches};
use crate::algorithm::room::Room;
use crate::algorithm::target::FAST;

/// Comparing a whole piece with each of its residues beats look-ups for up to this many.
const MOST_COMPARES: usize = 8;

/// How many pieces go straight to look-ups, after one in which compares left too much.
const PAUSE: u32 = 31;

/// Which of `2^bits` slots a residue belongs in, by Fibonacci hashing.
pub fn hash(residue: u32, bits: u32) -> usize {
    (residue.wrapping_mul(0x9E37_79B1) >> (32 - bits)) as usize
}

/// A residue's complement, or 0 in a free slot, and its count.
type Slot = [u32; 2];

pub struct Tally<'a> {
    bits: u32,
    slots: &'a mut [Slot],
    /// The first `len` words number the slots that are taken.
    taken: &'a mut [u32],
    len: usize,
    /// How many more pieces are not worth comparing.
    pause: u32,
}

impl<'a> Tally<'a> {
    /// Takes `2.5 · 2^bits` words, and holds up to `2^(bits − 1)` residues.
    pub fn new(bits: u32, room: &mut Room<'a>) -> Self {
        let (taken, slots) = room.take(5 << (bits - 1)).split_at_mut(1 << (bits - 1));
        Self { bits, slots: slots.as_chunks_mut().0, taken, len: 0, pause: 0 }
    }

    /// The slots that are taken, in the order that their residues came.
    pub fn taken(&self) -> &[u32] {
        &self.taken[..self.len]
    }

    pub fn is_full(&self) -> bool {
        self.len == self.taken.len()
    }

    pub fn residue(&self, slot: u32) -> u32 {
        !self.slots[slot as usize][0]
    }

    pub fn count(&mut self, slot: u32) -> &mut u32 {
        &mut self.slots[slot as usize][1]
    }

    /// Counts up to [`PIECE`] residues.
    pub fn add(&mut self, piece: &[u32]) {
        let Self { bits, slots, taken, len, pause } = self;
        for_each_group(piece, *bits, pause, |at, residue, _, copies| {
            let [key, count] = &mut slots[at];
            if *key == !residue {
                *count += copies;
            } else if *key == 0
                && let Some(place) = taken.get_mut(*len)
            {
                (*key, *count, *place) = (!residue, copies, at as u32);
                *len += 1;
            }
        });
    }

    /// Chooses from up to [`PIECE`] residues while their counts last, and uses the counts up.
    /// Lists the chosen positions, counted from `first`, and returns how many they are.
    pub fn select(&mut self, piece: &[u32], first: u32, indices: &mut [u32]) -> usize {
        let Self { bits, slots, pause, .. } = self;
        let mut chosen: u64 = 0;
        for_each_group(piece, *bits, pause, |at, residue, mut places, copies| {
            let [key, count] = &mut slots[at];
            if *key == !residue {
                // A count runs on below zero, as in `counts::select`.
                *count = count.wrapping_sub(copies);
                let unwanted = (*count as i32).min(0).unsigned_abs();
                if FAST && copies > 1 && unwanted < copies {
                    (0..unwanted).for_each(|_| places ^= 1 << places.ilog2());
                    chosen |= places;
                }
                chosen |= places & !(*count as i32 >> 31) as u64;
            }
        });
        list_bits(chosen, first, indices)
    }
}

/// Shows `visit` the residues of `piece` in order of their first places, each with its slot,
/// a mask of places and their number. A residue may come once for all its places.
#[inline(always)]
fn for_each_group(
    piece: &[u32],
    bits: u32,
    pause: &mut u32,
    mut visit: impl FnMut(usize, u32, u64, u32),
) {
    *pause = pause.saturating_sub(1);
    let (true, Ok(piece)) = (FAST && *pause == 0, <&[u32; PIECE]>::try_from(piece)) else {
        let mut place: u64 = 1;
        for &residue in piece {
            visit(hash(residue, bits), residue, place, 1);
            place = place.wrapping_add(place);
        }
        return;
    };
    let (mut rest, mut groups) = (u64::MAX, 0);
    while let Some(&residue) = piece.get(rest.trailing_zeros() as usize) {
        let all = groups < MOST_COMPARES;
        let places = if all { matches(piece, residue) } else { rest & rest.wrapping_neg() };
        visit(hash(residue, bits), residue, places, if all { places.count_ones() } else { 1 });
        (rest, groups) = (rest & !places, groups + 1);
    }
    *pause = if groups > 2 * MOST_COMPARES { PAUSE } else { 0 };
}

/// For each four bits: the places of the set ones, and their number.
static NIBBLES: [([u32; 4], usize); 16] = {
    let (mut table, mut case) = ([([0; 4], 0); 16], 0);
    while case < 64 {
        let (places, len) = &mut table[case / 4];
        if (case / 4) >> (case % 4) & 1 == 1 {
            places[*len] = case as u32 % 4;
            *len += 1;
        }
        case += 1;
    }
    table
};

/// Lists the places of the set bits, counted from `first`, and returns how many.
#[inline(always)]
fn list_bits(mut mask: u64, mut first: u32, indices: &mut [u32]) -> usize {
    let mut found = 0;
    // Every place is written, and only a chosen one is kept.
    if FAST && let Some(room) = indices.first_chunk_mut::<{ PIECE + 4 }>() {
        match mask {
            0 => {}
            u64::MAX => {
                count_up(&mut room[..PIECE], first);
                found = PIECE;
            }
            _ => {
                for nibble in 0..PIECE as u32 / 4 {
                    let (places, len) = NIBBLES[(mask >> (4 * nibble)) as usize % 16];
                    let places = places.map(|place| first + 4 * nibble + place);
                    room[found % PIECE..][..4].copy_from_slice(&places);
                    found += len;
                }
            }
        }
        return found;
    }
    while mask != 0 {
        indices[found] = first;
        found += mask as usize & 1;
        (mask, first) = (mask >> 1, first + 1);
    }
    found
}
