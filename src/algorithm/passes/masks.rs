//! Fills the ladder's histogram by vector comparisons, when the input has very few residues.
//!
//! Such input, like a column of flags, makes the ladder read nearly every value. Counting them one
//! at a time is slow, because each increment waits for the last one of the same counter. So we take
//! a *piece* of 64 values, and compare all of it with one residue. That gives a 64-bit *mask* of
//! the places that hold the residue, and the number of set bits is its count.
//!
//! The masks are kept while the workspace has room. The answer is later listed from them, so the
//! piece need not be read and reduced a second time. Here bit 0 is at the left:
//!
//! ```text
//! residues       7 3 7 7 9 3 7 3
//! mask of 7      1 0 1 1 0 0 1 0      the answer still wants three 7s:    1 0 1 1 0 0 0 0
//! mask of 3      0 1 0 0 0 1 0 1      and no 3s:                          0 0 0 0 0 0 0 0
//! mask of 9      0 0 0 0 1 0 0 0      and many 9s:                        0 0 0 0 1 0 0 0
//! ```
//!
//! A small core has no masks, and gives the [`Histogram`] one value at a time. Both ways give
//! residues their slots in the same order, so the counts and the answer are the same.
#![forbid(unsafe_code)]

use super::histogram::Histogram;
use super::vector::{PIECE, Vectors};
use crate::algorithm::meter::{self, Event};
use crate::algorithm::room::{Room, Stack};

/// The most masks for one piece. Each residue costs a comparison of the whole piece, so with more
/// residues it is quicker to look up each value in the histogram.
const MOST_MASKS: usize = 12;

/// How many pieces skip the comparisons after a piece in which more than 4 values match no mask. On
/// input like random bytes, the comparisons are then wasted on only one piece in 32.
const BACKOFF: u32 = 31;

/// The words of a kept mask: its residue's slot, and the lower and upper halves of the mask.
const MASK_WORDS: usize = 3;

/// A residue, and its slot in the histogram.
#[derive(Clone, Copy, Default)]
struct Known {
    residue: u32,
    slot: u32,
}

/// The masks that were kept, and what the last piece suggests about the next.
pub struct Masks<'a> {
    /// For each piece, where its masks end in `kept`, or the initial 0 if they were not kept.
    ends: &'a mut [u32],
    /// One record for each piece: its masks, and then how many they are.
    kept: Stack<'a>,
    /// The residues of the last piece, which the next piece most likely has too. Comparisons with
    /// residues that are known in advance can overlap in the processor. Finding an unknown residue
    /// must wait for the mask before it.
    recent: [Known; MOST_MASKS],
    recent_len: usize,
    /// How many more pieces skip the comparisons.
    backoff: u32,
}

impl<'a> Masks<'a> {
    /// Takes a word for each of the `pieces`, and keeps masks in the rest of `room` while they fit.
    pub fn new(pieces: usize, mut room: Room<'a>) -> Self {
        let (ends, recent) = (room.take(pieces), [Known::default(); MOST_MASKS]);
        Self { ends, kept: Stack::new(room), recent, recent_len: 0, backoff: 0 }
    }

    /// Counts a piece's values in the `histogram`, and keeps its masks if it can. `number` says
    /// which piece of the input it is.
    #[inline(always)]
    pub fn add(
        &mut self,
        vectors: Vectors,
        number: usize,
        piece: &[u32; PIECE],
        histogram: &mut Histogram,
    ) {
        if self.backoff > 0 {
            self.backoff -= 1;
            return histogram.add_each(piece);
        }
        // Compare with the last piece's residues. `rest` marks the places that no mask covers yet.
        let mut masks: [u64; MOST_MASKS] = [0; MOST_MASKS];
        let mut rest = u64::MAX;
        for (mask, known) in masks.iter_mut().zip(&self.recent[..self.recent_len]) {
            *mask = vectors.matches(piece, known.residue);
            rest &= !*mask;
        }
        // Count the matches, and forget the residues that this piece does not have.
        let mut len = 0;
        for at in 0..self.recent_len.min(MOST_MASKS) {
            let (known, mask) = (self.recent[at], masks[at]);
            *histogram.count(known.slot) += mask.count_ones();
            if mask != 0 {
                (self.recent[len], masks[len]) = (known, mask);
                len += 1;
            }
        }
        // The first uncovered place holds a new residue. Compare with that, and repeat.
        let mut tries = len;
        while rest != 0 && tries < MOST_MASKS {
            let residue = piece[rest.trailing_zeros() as usize];
            let mask = vectors.matches(piece, residue);
            if let Some(slot) = histogram.add(residue, mask.count_ones()) {
                (self.recent[len], masks[len]) = (Known { residue, slot }, mask);
                len += 1;
            }
            (rest, tries) = (rest & !mask, tries + 1);
        }
        self.recent_len = len;

        if rest == 0 {
            return self.keep(number, &masks[..len]);
        }
        // The piece has too many residues, so count its other values one at a time. If those are
        // only a few, the input is near the limit and the next piece may well fit.
        meter::count(Event::MasksTooMany, 1);
        self.backoff = if rest.count_ones() > 4 { BACKOFF } else { 0 };
        while rest != 0 {
            histogram.add(piece[rest.trailing_zeros() as usize], 1);
            rest &= rest - 1;
        }
    }

    /// Keeps a piece's `masks`, which are those of the recent residues, if there is room.
    #[inline(always)]
    fn keep(&mut self, number: usize, masks: &[u64]) {
        if self.kept.spare() <= MASK_WORDS * MOST_MASKS {
            return meter::count(Event::MasksNoRoom, 1);
        }
        meter::count(Event::MasksKept, 1);
        for (known, &mask) in self.recent.iter().zip(masks) {
            self.kept.push_all([known.slot, mask as u32, (mask >> 32) as u32]);
        }
        self.kept.push(masks.len() as u32);
        self.ends[number] = self.kept.len() as u32;
    }

    /// Does what [`Histogram::select`] would do on the piece with this `number`, from its masks
    /// alone. Returns `None` if they were not kept.
    #[inline(always)]
    pub fn select(&mut self, number: usize, histogram: &mut Histogram) -> Option<u64> {
        let (&len, before) = self.kept.words()[..self.ends[number] as usize].split_last()?;
        let masks = before[before.len() - MASK_WORDS * len as usize..].as_chunks::<MASK_WORDS>().0;
        let mut chosen: u64 = 0;
        for &[slot, low, high] in masks {
            let mut mask = u64::from(high) << 32 | u64::from(low);
            let (count, copies) = (histogram.count(slot), mask.count_ones());
            // If the count is not negative after this, the answer takes every copy in the piece.
            *count = count.wrapping_sub(copies);
            let unwanted = count.wrapping_neg();
            chosen |= mask & !(*count as i32 >> 31) as u64;
            // If 0 < unwanted < copies, the count ran out inside this piece, and the answer takes
            // all but the last `unwanted` copies. That happens at most once for each residue.
            if unwanted.wrapping_sub(1) < copies - 1 {
                (0..unwanted).for_each(|_| mask ^= 1 << mask.ilog2());
                chosen |= mask;
            }
        }
        Some(chosen)
    }
}
