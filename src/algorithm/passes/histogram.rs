//! A histogram of residues in a small hash table. The ladder counts its sample in it.
//!
//! An array with a count for every residue would take O(n) time to clear, though a sample may have
//! only a few distinct residues. So each residue is hashed to one *slot*, and the first residue to
//! come keeps that slot.
//!
//! Hash collisions are not resolved. A value whose slot belongs to another residue stays
//! *uncounted*, as does a new residue once the histogram is full. So a value costs O(1) whatever
//! the input. The ladder never pairs or chooses an uncounted value, so its answer is right all the
//! same. If 5 and 18 share a slot, the input `5 7 18 5` gives two 5s, one 7, and one uncounted
//! value.
//!
//! The ladder then lowers each count to how many of that residue's values the answer takes, and
//! [`Histogram::select`] finds them in the input.
#![deny(unsafe_code)]

use crate::algorithm::room::{Room, record};

/// Which of `2^bits` slots a residue belongs in, by Fibonacci hashing.
#[inline(always)]
pub fn hash(residue: u32, bits: u32) -> usize {
    (residue.wrapping_mul(0x9E37_79B1) >> (32 - bits)) as usize
}

record! {
    struct Slot {
        /// The residue's complement, so that 0 marks a free slot. A `Room` hands out zeroed words.
        key: u32,
        count: u32,
    }
}

/// The count of each residue that has a slot. Other modules refer to a residue by its slot's
/// number.
pub struct Histogram<'a> {
    /// There are `2^bits` slots.
    bits: u32,
    slots: &'a mut [Slot],
    /// The first `len` words are the numbers of the occupied slots, which spares the ladder a scan
    /// of the table.
    taken: &'a mut [u32],
    len: usize,
    /// How many values were not counted. The ladder charges them to its budget, and resets this.
    pub uncounted: u32,
}

impl<'a> Histogram<'a> {
    /// Takes `2.5 · 2^bits` words. It holds up to `2^(bits − 1)` residues, since in a fuller table
    /// most new residues would collide.
    pub fn new(bits: u32, room: &mut Room<'a>) -> Self {
        let (taken, slots) = (room.take(1 << (bits - 1)), room.take_records(1 << bits));
        Self { bits, slots, taken, len: 0, uncounted: 0 }
    }

    /// The occupied slots, in the order in which their residues first came.
    pub fn taken(&self) -> &[u32] {
        &self.taken[..self.len]
    }

    /// The most distinct residues that it can hold.
    pub fn capacity(&self) -> usize {
        self.taken.len()
    }

    /// The residue that occupies `slot`.
    pub fn residue(&self, slot: u32) -> u32 {
        !self.slots[slot as usize].key
    }

    /// The count of the residue that occupies `slot`.
    pub fn count(&mut self, slot: u32) -> &mut u32 {
        &mut self.slots[slot as usize].count
    }

    /// The count of a residue, which is 0 if it has no slot.
    pub fn count_of(&self, residue: u32) -> u32 {
        let slot = self.slots[hash(residue, self.bits)];
        if slot.key == !residue { slot.count } else { 0 }
    }

    /// Adds `copies` to a residue's count. Returns its slot, or `None` if it stays uncounted.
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

    /// Goes through up to 64 residues, and chooses each whose count is not used up yet. Returns a
    /// mask in which bit i says whether `piece[i]` is chosen.
    #[inline]
    pub fn select(&mut self, piece: &[u32]) -> u64 {
        let (mut chosen, mut place): (u64, u64) = (0, 1);
        for &residue in piece {
            let slot = &mut self.slots[hash(residue, self.bits)];
            if slot.key == !residue {
                // The count may go negative. Its sign bit then clears the choice, with no branch.
                slot.count = slot.count.wrapping_sub(1);
                chosen |= place & !(slot.count as i32 >> 31) as u64;
            }
            place = place.wrapping_add(place);
        }
        chosen
    }
}
