//! Which values are sampled, and the stretches that fill the answer from the others.
//! A *stretch* is some consecutive positions of the input.
//!
//! The input is cut into *pieces* of 64, and those into about √n / 16 equal *strata*. The sample
//! is a *patch* of every stratum, so it sees all parts of sorted or changing input. Each patch
//! starts at a scattered place, so the sample sees all parts of a record too. It grows to the
//! right, and goes on at the start of its stratum when it meets the end.
//!
//! ```text
//! |###.........|.......###..|#.........##|....###.....|.###.|
//! ```

use super::budget::{self, Budget};
use super::survey::Class;
use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::fast::scatter;
use crate::algorithm::meter::{self, Event};
use crate::algorithm::passes::histogram::Histogram;
use crate::algorithm::passes::masks::Masks;
use crate::algorithm::passes::positions::{count_up, list_bits};
use crate::algorithm::passes::values::Values;
use crate::algorithm::passes::vector::{PIECE, with_best_vectors};
use crate::algorithm::room::Room;
use crate::algorithm::target::FAST;
use core::ops::Range;

/// Below this, a try on many residues takes as long as the paper's algorithm, so the ladder is
/// only given inputs of few.
pub const LEAST_N_FOR_MANY: u32 = 4096;

/// How many pieces are read at a time.
const BATCH: usize = 4;

/// Most pieces are free of other classes only if at most one value in this many is of another.
const RARE: u32 = 2 * PIECE as u32;

/// In place of the length of a stretch, for a piece that is in the sample.
const SAMPLED: u32 = u32::MAX;

pub struct Sample<'a> {
    n: Modulus,
    values: &'a dyn Values,
    /// The pieces in a stratum, a power of two, and how many of them are sampled.
    stratum_len: usize,
    depth: usize,
    /// How many values are not in the sample.
    unsampled: usize,
    /// Whether a search for stretches has failed. That takes a whole pass, so it may do so once.
    search_failed: bool,
    /// The residues of the pieces that were read last.
    residues: &'a mut [u32],
    /// For each piece, how many values the answer takes from its start on, or [`SAMPLED`].
    stretches: &'a mut [u32],
    /// Only a [`FAST`] target has these.
    masks: Option<Masks<'a>>,
}

impl<'a> Sample<'a> {
    /// Takes n/32 + 257 words. On a [`FAST`] target, masks get all but `reserved` of the others.
    pub fn new<'r: 'a>(
        n: Modulus,
        values: &'a dyn Values,
        reserved: usize,
        room: &mut Room<'r>,
    ) -> Self {
        let stratum_len = 1 << ((n.get().ilog2().max(3) - 1) / 2);
        let unsampled = 2 * n.size() - 1;
        let pieces = unsampled.div_ceil(PIECE);
        let (residues, stretches) = room.take(BATCH * PIECE + pieces).split_at_mut(BATCH * PIECE);
        let masks = FAST.then(|| Masks::new(pieces, room.split_off(room.len() - reserved)));
        Self {
            n,
            values,
            stratum_len,
            depth: 0,
            unsampled,
            search_failed: false,
            residues,
            stretches,
            masks,
        }
    }

    fn positions(&self, pieces: Range<usize>) -> Range<usize> {
        pieces.start * PIECE..(pieces.end * PIECE).min(2 * self.n.size() - 1)
    }

    fn strata(&self) -> usize {
        self.stretches.len().div_ceil(self.stratum_len)
    }

    /// How many pieces of its stratum join the sample before this one.
    fn rank(&self, piece: usize) -> usize {
        let bits = self.stratum_len.trailing_zeros();
        piece.wrapping_sub(scatter::offset_in_stratum(piece >> bits, bits)) & (self.stratum_len - 1)
    }

    /// The first piece after `piece` that would have this higher `rank`, or else its stratum's end.
    fn end_before(&self, piece: usize, rank: usize) -> usize {
        let stratum_end = self.stretches.len().min((piece | (self.stratum_len - 1)) + 1);
        stratum_end.min(piece + rank - self.rank(piece))
    }

    /// Reads up to [`BATCH`] pieces into `residues`, and returns how many values they have.
    fn read(&mut self, pieces: Range<usize>) -> usize {
        let positions = self.positions(pieces);
        meter::count(Event::LadderValue, positions.len() as u32);
        self.values.read(positions.start, &mut self.residues[..positions.len()], self.n);
        positions.len()
    }

    /// Tallies more values, or returns `false` if none is left or the budget is spent. It adds a
    /// quarter as many again, or enough to outweigh another try on the residues so far.
    pub fn grow(&mut self, histogram: &mut Histogram, budget: &mut Budget) -> bool {
        let before = self.depth;
        // While new residues keep coming, the next try grows with the sample. So their part
        // of the cost does no more than double it.
        let layer = self.strata() * PIECE;
        let for_residues = budget::TRY_FOR_EACH_RESIDUE * histogram.taken().len();
        let for_try = (budget::TRY + for_residues.min(before.saturating_sub(1) * layer)) / layer;
        // If there may be many residues, one piece of each stratum is often enough.
        let is_first_of_many = before == 0 && self.n.get() >= LEAST_N_FOR_MANY;
        let more = if is_first_of_many { 0 } else { for_try.max(before / 4) };
        self.depth = self.stratum_len.min(before + 1 + more);
        let had_unsampled = self.unsampled > 0;
        let mut piece = 0;
        while piece < self.stretches.len() {
            let rank = self.rank(piece);
            let end = if rank < before {
                self.end_before(piece, before)
            } else if rank < self.depth {
                let end = self.end_before(piece, self.depth).min(piece + BATCH);
                let len = self.add_batch(piece..end, histogram);
                budget.pay_for_values(len as u32, core::mem::take(&mut histogram.uncounted));
                if budget.is_spent() {
                    return false;
                }
                end
            } else {
                self.end_before(piece, self.stratum_len)
            };
            piece = end;
        }
        had_unsampled
    }

    /// Tallies the `pieces`, and returns how many values they have.
    fn add_batch(&mut self, pieces: Range<usize>, histogram: &mut Histogram) -> usize {
        let len = self.read(pieces.clone());
        self.unsampled -= len;
        self.stretches[pieces.clone()].fill(SAMPLED);
        let mut residues = &self.residues[..len];
        if FAST && let Some(masks) = &mut self.masks {
            let (whole, rest) = residues.as_chunks();
            with_best_vectors(
                #[inline(always)]
                |vectors| {
                    for (number, piece) in pieces.zip(whole) {
                        masks.add(vectors, number, piece, histogram);
                    }
                },
            );
            residues = rest;
        }
        histogram.add_each(residues);
        len
    }

    /// Chooses `wanted` unsampled values, in stretches that each sum as members of `class` would.
    /// Returns the residue of their sum, or `None` if there are too few, or are likely to be.
    pub fn choose_stretches(
        &mut self,
        mut wanted: u32,
        class: Class,
        budget: &mut Budget,
    ) -> Option<u32> {
        let any_will_do = class.modulus.get() == 1;
        if wanted as usize > self.unsampled
            || class.outside > class.inside / RARE
            || self.search_failed && !any_will_do
        {
            return None;
        }
        let (mut sum, mut piece) = (0, 0);
        while wanted > 0 && piece < self.stretches.len() {
            if self.stretches[piece] == SAMPLED {
                piece += 1;
                continue;
            }
            // A stretch that cannot fail is summed at once, as far as the sample or the stratum's end.
            let end = if FAST && any_will_do {
                self.end_before(piece, self.stratum_len)
            } else {
                piece + 1
            };
            let positions = self.positions(piece..end);
            let len = wanted.min(positions.len() as u32);
            meter::count(Event::LadderValue, len);
            let its_sum = self.values.sum(positions.start..positions.start + len as usize, self.n);
            if class.modulus.reduce(its_sum) == class.modulus.mul(len, class.residue) {
                (sum, wanted) = (self.n.add(sum, its_sum), wanted - len);
                self.stretches[piece] = len;
            }
            piece = end;
        }
        if wanted > 0 {
            meter::count(Event::LadderStretchesFail, 1);
            budget.pay_for_values(self.unsampled as u32, 0);
            self.search_failed = true;
            self.stretches.iter_mut().filter(|len| **len != SAMPLED).for_each(|len| *len = 0);
            return None;
        }
        Some(sum)
    }

    /// Lists the stretches, and as many sampled values of each residue as `histogram` counts.
    pub fn emit(&mut self, histogram: &mut Histogram, mut indices: &mut [u32]) {
        with_best_vectors(
            #[inline(always)]
            |_| {
                let mut piece = 0;
                while !indices.is_empty() {
                    let found = self.emit_piece(piece, histogram, indices);
                    indices = &mut core::mem::take(&mut indices)[found..];
                    piece += 1;
                }
            },
        );
    }

    /// Lists what the answer takes from one piece, or from a stretch that starts there. Returns how
    /// many positions that is.
    #[inline(always)]
    fn emit_piece(
        &mut self,
        piece: usize,
        histogram: &mut Histogram,
        indices: &mut [u32],
    ) -> usize {
        let first = (piece * PIECE) as u32;
        if self.stretches[piece] != SAMPLED {
            let len = self.stretches[piece] as usize;
            count_up(&mut indices[..len], first);
            return len;
        }
        let masks = self.masks.as_mut().filter(|_| FAST);
        let chosen = if let Some(masks) = masks
            && let Some(chosen) = masks.select(piece, histogram)
        {
            chosen
        } else {
            let len = self.read(piece..piece + 1);
            histogram.select(&self.residues[..len])
        };
        list_bits(chosen, first, indices)
    }
}
