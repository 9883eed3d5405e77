//! The ladder's sample of the input, and the unsampled values that fill the rest of the answer.
//!
//! The input is cut into *pieces* of 64 values, and the pieces are grouped into about √n / 16 equal
//! *strata*. The sample takes the same number of consecutive pieces from each stratum, and so sees
//! every part of input that is sorted or that changes half-way. In each stratum it starts at a
//! pseudo-random piece. Otherwise, in records whose size is a power of two, it could see nothing
//! but the headers. It grows to the right, and wraps round within the stratum:
//!
//! ```text
//! |###.........|.......###..|#.........##|....###.....|.###.|      # is a sampled piece
//! ```
//!
//! Sampled values are reduced and counted in the histogram. The others need only be summed, which
//! is far quicker. The answer takes them in *stretches* of consecutive positions.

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

/// The least n at which the ladder takes any input. Below it, a try on many distinct residues can
/// take as long as the paper's algorithm, so the input must pass the pretest for few residues.
pub const LEAST_N_FOR_MANY: u32 = 4096;

/// The most pieces that are read in one call. Their 256 residues are one batch of `passes::values`.
const BATCH: usize = 4;

/// Stretches of one class are sought only if the sample has at least this many values in the class
/// for each one outside. More than half of the pieces are then likely to lie wholly in the class.
/// Without this test, nearly every input would pay for a search for n equal residues that reads all
/// its values in vain.
const RARE: u32 = 2 * PIECE as u32;

/// The entry in `stretches` for a piece that is in the sample.
const SAMPLED: u32 = u32::MAX;

/// Which pieces are sampled, and which stretches the answer takes.
pub struct Sample<'a> {
    n: Modulus,
    values: &'a dyn Values,
    /// The pieces in a stratum. It is a power of two.
    stratum_len: usize,
    /// How many pieces of each stratum are in the sample.
    depth: usize,
    /// How many values are not in the sample.
    unsampled: usize,
    /// Whether a search for stretches of one class has failed. That happens when the sample lies in
    /// one class and the rest of the input does not. It costs a whole pass, so it is not repeated.
    search_failed: bool,
    /// The residues of the pieces that were read last.
    residues: &'a mut [u32],
    /// For each piece, the length of the chosen stretch that starts there, or 0, or [`SAMPLED`].
    stretches: &'a mut [u32],
    /// The vector comparisons for input of very few residues, like flags. Only a [`FAST`] target
    /// has them.
    masks: Option<Masks<'a>>,
}

impl<'a> Sample<'a> {
    /// An empty sample. It takes n/32 + 257 words of `room`. On a [`FAST`] target the masks get all
    /// the other words, except for `reserved`.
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

    /// The positions of the values in `pieces`. The input's last piece is short.
    fn positions(&self, pieces: Range<usize>) -> Range<usize> {
        pieces.start * PIECE..(pieces.end * PIECE).min(2 * self.n.size() - 1)
    }

    fn strata(&self) -> usize {
        self.stretches.len().div_ceil(self.stratum_len)
    }

    /// How many pieces of its stratum join the sample before this one. A piece is in the sample if
    /// its rank is below `depth`.
    fn rank(&self, piece: usize) -> usize {
        let bits = self.stratum_len.trailing_zeros();
        piece.wrapping_sub(scatter::offset_in_stratum(piece >> bits, bits)) & (self.stratum_len - 1)
    }

    /// The next piece that has the given `rank`, or the end of the stratum if that comes first.
    /// `rank` must be above that of `piece`.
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

    /// Enlarges the sample, and counts the new values in the histogram. Returns `false` if it
    /// already held the whole input, or if the budget is spent.
    ///
    /// The sample grows by at least a quarter. So there are only O(log n) tries even on input of
    /// two or three residues, which must be read nearly to the end. The sample also grows by enough
    /// values to take as long as another try.
    pub fn grow(&mut self, histogram: &mut Histogram, budget: &mut Budget) -> bool {
        let before = self.depth;
        // A layer is one piece from each stratum. Each distinct residue adds a few values to the
        // growth, up to the size of the sample beyond its first layer. On a wide range, where most
        // values are new residues, they would otherwise make the sample several times too large.
        let layer = self.strata() * PIECE;
        let for_residues = budget::TRY_FOR_EACH_RESIDUE * histogram.taken().len();
        let for_try = (budget::TRY + for_residues.min(before.saturating_sub(1) * layer)) / layer;
        // The first sample is a single layer, which is often enough if the residues are many, as
        // when 0, 1, …, k repeats. Below `LEAST_N_FOR_MANY` they are known to be few, and a first
        // try that small would be wasted.
        let is_first_of_many = before == 0 && self.n.get() >= LEAST_N_FOR_MANY;
        let more = if is_first_of_many { 0 } else { for_try.max(before / 4) };
        self.depth = self.stratum_len.min(before + 1 + more);
        let had_unsampled = self.unsampled > 0;
        // Skip the pieces that were sampled before, read the new ones, and skip the rest.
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

    /// Adds `pieces` to the sample and to the histogram. Returns how many values they have.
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

    /// Chooses `wanted` unsampled values, in stretches. Returns their sum modulo n, or `None`, with
    /// nothing chosen, if there are too few or are likely to be.
    ///
    /// No value is tested alone. A stretch is taken if its sum is what as many values of the
    /// `class` would give, modulo the class's modulus. That is all that the answer needs.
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
            // Modulo 1 every stretch is taken, so a host sums all the pieces up to the next sampled
            // one, or the stratum's end, in one call. On input that a small sample decides, like a
            // few arbitrary constants, these sums are most of the work.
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

    /// Writes the answer, in ascending order: the chosen stretches, and as many sampled values of
    /// each residue as `histogram` counts.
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
