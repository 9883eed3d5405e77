//! Tallies a piece of few residues by whole-piece compares, and keeps what they found.
//!
//! Each compare gives a *mask* of the places that hold one residue. With the masks kept, the
//! answer is listed from them, and the piece's values are not read again.
//!
//! ```text
//! residues       7 3 7 7 9 3 7 3
//! mask of 7      1 0 1 1 0 0 1 0      the answer still wants three 7s:    1 0 1 1 0 0 0 0
//! mask of 3      0 1 0 0 0 1 0 1      and no 3s:                          0 0 0 0 0 0 0 0
//! mask of 9      0 0 0 0 1 0 0 0      and many 9s:                        0 0 0 0 1 0 0 0
//! ```
//!
//! Tally and answer are just what [`Histogram`] gives a value at a time, which small targets do.
#![forbid(unsafe_code)]

use super::histogram::Histogram;
use super::vector::{PIECE, Vectors};
use crate::algorithm::meter::{self, Event};
use crate::algorithm::room::{Room, Stack};

/// Compares beat look-ups for a piece of up to this many residues.
const MOST_MASKS: usize = 12;

/// How many pieces go straight to look-ups, after one with far too many residues.
const BACKOFF: u32 = 31;

/// A kept mask takes three words: its residue's slot, and its own lower and upper half.
const MASK_WORDS: usize = 3;

/// A residue, and where the histogram keeps it.
#[derive(Clone, Copy, Default)]
struct Known {
    residue: u32,
    slot: u32,
}

pub struct Masks<'a> {
    /// For each piece, where its masks end in `kept`, or 0 if they were not kept.
    ends: &'a mut [u32],
    /// Each piece's masks, and then their number.
    kept: Stack<'a>,
    /// The residues of the last piece. The next most likely has the same ones, and comparing with
    /// them all is several times as quick as finding them one after another.
    recent: [Known; MOST_MASKS],
    recent_len: usize,
    /// How many more pieces are not worth comparing.
    backoff: u32,
}

impl<'a> Masks<'a> {
    /// Takes a word for each of the `pieces`, and keeps masks in the rest of `room` while they fit.
    pub fn new(pieces: usize, mut room: Room<'a>) -> Self {
        let (ends, recent) = (room.take(pieces), [Known::default(); MOST_MASKS]);
        Self { ends, kept: Stack::new(room), recent, recent_len: 0, backoff: 0 }
    }

    /// Tallies the piece with this `number`.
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
        let mut masks: [u64; MOST_MASKS] = [0; MOST_MASKS];
        let mut rest = u64::MAX;
        for (mask, known) in masks.iter_mut().zip(&self.recent[..self.recent_len]) {
            *mask = vectors.matches(piece, known.residue);
            rest &= !*mask;
        }
        // Keep the residues that came again.
        let mut len = 0;
        for at in 0..self.recent_len.min(MOST_MASKS) {
            let (known, mask) = (self.recent[at], masks[at]);
            *histogram.count(known.slot) += mask.count_ones();
            if mask != 0 {
                (self.recent[len], masks[len]) = (known, mask);
                len += 1;
            }
        }
        // Find the others, in the order of their first places.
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

    /// The places that [`Histogram::select`] would choose in a piece, if its masks were kept.
    #[inline(always)]
    pub fn select(&mut self, number: usize, histogram: &mut Histogram) -> Option<u64> {
        let (&len, before) = self.kept.words()[..self.ends[number] as usize].split_last()?;
        let masks = before[before.len() - MASK_WORDS * len as usize..].as_chunks::<MASK_WORDS>().0;
        let mut chosen: u64 = 0;
        for &[slot, low, high] in masks {
            let mut mask = u64::from(high) << 32 | u64::from(low);
            let (count, copies) = (histogram.count(slot), mask.count_ones());
            // A count runs on below zero, as in `counts::select`.
            *count = count.wrapping_sub(copies);
            let unwanted = count.wrapping_neg();
            chosen |= mask & !(*count as i32 >> 31) as u64;
            // It passes zero within one piece at most. There the last places are left out.
            if unwanted.wrapping_sub(1) < copies - 1 {
                (0..unwanted).for_each(|_| mask ^= 1 << mask.ilog2());
                chosen |= mask;
            }
        }
        Some(chosen)
    }
}
