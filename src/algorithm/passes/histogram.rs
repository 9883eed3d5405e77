//! Counts for a few residues out of many, and the way back from those counts to indices.
//!
//! A hash gives each residue one slot, and the first to come keeps it. Any other is left
//! out of the tally, so a value costs O(1) whatever the input.
#![deny(unsafe_code)]

use crate::algorithm::room::{Room, record};

/// Which of `2^bits` slots a residue belongs in, by Fibonacci hashing.
#[inline(always)]
pub fn hash(residue: u32, bits: u32) -> usize {
    (residue.wrapping_mul(0x9E37_79B1) >> (32 - bits)) as usize
}

record! {
    struct Slot {
        /// The residue's complement, so that 0 marks a free slot.
        key: u32,
        count: u32,
    }
}

pub struct Histogram<'a> {
    bits: u32,
    slots: &'a mut [Slot],
    /// The first `len` words number the slots that are taken.
    taken: &'a mut [u32],
    len: usize,
    /// How many values were left out, since someone last cleared this.
    pub uncounted: u32,
}

impl<'a> Histogram<'a> {
    /// Takes `2.5 · 2^bits` words, and holds up to `2^(bits − 1)` residues.
    pub fn new(bits: u32, room: &mut Room<'a>) -> Self {
        let (taken, slots) = (room.take(1 << (bits - 1)), room.take_records(1 << bits));
        Self { bits, slots, taken, len: 0, uncounted: 0 }
    }

    /// The slots that are taken, in the order that their residues came.
    pub fn taken(&self) -> &[u32] {
        &self.taken[..self.len]
    }

    pub fn capacity(&self) -> usize {
        self.taken.len()
    }

    pub fn residue(&self, slot: u32) -> u32 {
        !self.slots[slot as usize].key
    }

    pub fn count(&mut self, slot: u32) -> &mut u32 {
        &mut self.slots[slot as usize].count
    }

    /// The count of a residue, which is 0 if it has no slot.
    pub fn count_of(&self, residue: u32) -> u32 {
        let slot = self.slots[hash(residue, self.bits)];
        if slot.key == !residue { slot.count } else { 0 }
    }

    /// Counts so many `copies` of a residue. Returns its slot, or `None` if it is left out.
    #[inline(always)]
    pub fn add(&mut self, residue: u32, copies: u32) -> Option<u32> {
        let at = hash(residue, self.bits);
        let slot = &mut self.slots[at];
        if slot.key != !residue {
            let Some(place) = self.taken.get_mut(self.len).filter(|_| slot.key == 0) else {
                self.uncounted += copies;
                return None;
            };
            (*place, slot.key) = (at as u32, !residue);
            self.len += 1;
        }
        slot.count += copies;
        Some(at as u32)
    }

    /// Counts each of `residues` once.
    pub fn add_each(&mut self, residues: &[u32]) {
        for &residue in residues {
            self.add(residue, 1);
        }
    }

    /// Chooses from up to 64 residues while their counts last, and uses the counts up. Returns a
    /// mask of the chosen places.
    #[inline]
    pub fn select(&mut self, piece: &[u32]) -> u64 {
        let (mut chosen, mut place): (u64, u64) = (0, 1);
        for &residue in piece {
            let slot = &mut self.slots[hash(residue, self.bits)];
            if slot.key == !residue {
                // A count runs on below zero, as in `counts::select`.
                slot.count = slot.count.wrapping_sub(1);
                chosen |= place & !(slot.count as i32 >> 31) as u64;
            }
            place = place.wrapping_add(place);
        }
        chosen
    }
}
