//! Which values are sampled, and the runs that fill the answer from the others.
//!
//! The input is cut into pieces of 64, and those into about √n / 16 equal *strata*. The
//! sample is the head of every stratum, so it sees all parts of sorted or changing input.
//!
//! ```text
//! |###.........|###.........|###.........|###..|
//! ```

use super::survey::Class;
use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::passes::counts::count_up;
use crate::algorithm::passes::sparse::Tally;
use crate::algorithm::passes::values::Values;
use crate::algorithm::passes::vector::PIECE;
use crate::algorithm::room::Room;
use crate::meter::{self, Event};
use core::ops::Range;

pub struct Sample<'a> {
    n: Modulus,
    values: &'a dyn Values,
    /// The pieces in a stratum, a power of two, and how many of them are sampled.
    stride: usize,
    depth: usize,
    /// Whether a search for runs has failed. That takes a whole pass, so it may do so once.
    misled: bool,
    residues: &'a mut [u32],
    /// For each unsampled piece, how many of its first values the answer takes.
    runs: &'a mut [u32],
}

impl<'a> Sample<'a> {
    pub fn new<'r: 'a>(n: Modulus, values: &'a dyn Values, room: &mut Room<'r>) -> Self {
        let stride = 1 << (n.get().ilog2().saturating_sub(1) / 2);
        let pieces = (2 * n.size() - 1).div_ceil(PIECE);
        let (residues, runs) = room.take(PIECE + pieces).split_at_mut(PIECE);
        Self { n, values, stride, depth: 0, misled: false, residues, runs }
    }

    fn positions(&self, piece: usize) -> Range<usize> {
        piece * PIECE..(2 * self.n.size() - 1).min((piece + 1) * PIECE)
    }

    fn is_sampled(&self, piece: usize) -> bool {
        piece & (self.stride - 1) < self.depth
    }

    fn read(&mut self, piece: usize) -> &[u32] {
        let positions = self.positions(piece);
        meter::count(Event::LadderValue, positions.len() as u32);
        let residues = &mut self.residues[..positions.len()];
        self.values.read(positions.start, residues, self.n);
        residues
    }

    /// Tallies more values, or returns `false` if none is left. It adds a quarter as many again,
    /// or enough to outweigh another try on the residues so far.
    pub fn grow(&mut self, tally: &mut Tally) -> bool {
        let before = self.depth;
        let outweigh = 8 * tally.taken().len() / (self.runs.len().div_ceil(self.stride) * PIECE);
        self.depth = self.stride.min(before + 1 + outweigh.max(before / 4));
        let mut head = 0;
        while head < self.runs.len() {
            for piece in head + before..self.runs.len().min(head + self.depth) {
                tally.add(self.read(piece));
            }
            head += self.stride;
        }
        before < self.stride.min(self.runs.len())
    }

    /// Chooses `wanted` unsampled values, in runs that each sum as members of `class` would.
    /// Returns the residue of their sum, or `None` if there are too few, or are likely to be.
    pub fn choose_runs(&mut self, mut wanted: u32, class: Class) -> Option<u32> {
        let sampled = self.runs.len().div_ceil(self.stride) * self.depth * PIECE;
        // Most pieces are free of other classes only if those are rare.
        if wanted as usize > (2 * self.n.size() - 1).saturating_sub(sampled)
            || class.others > class.spare / 128
            || self.misled && class.modulus.get() > 1
        {
            return None;
        }
        let mut sum = 0;
        for piece in 0..self.runs.len() {
            let Range { start, end } = self.positions(piece);
            let mut len = if self.is_sampled(piece) { 0 } else { wanted.min((end - start) as u32) };
            if len > 0 {
                meter::count(Event::LadderValue, len);
                let run = self.values.sum(start..start + len as usize, self.n);
                if class.modulus.reduce(run) == class.modulus.mul(len, class.residue) {
                    (sum, wanted) = (self.n.add(sum, run), wanted - len);
                } else {
                    len = 0;
                }
            }
            self.runs[piece] = len;
        }
        if wanted > 0 {
            meter::count(Event::LadderRunsFail, 1);
            self.misled = true;
            self.runs.fill(0);
            return None;
        }
        Some(sum)
    }

    /// Lists the runs, and as many sampled values of each residue as `tally` counts.
    pub fn emit(&mut self, tally: &mut Tally, mut indices: &mut [u32]) {
        for piece in 0..self.runs.len() {
            let first = (piece * PIECE) as u32;
            let mut found = self.runs[piece] as usize;
            if self.is_sampled(piece) {
                found = tally.select(self.read(piece), first, indices);
            } else {
                count_up(&mut indices[..found], first);
            }
            indices = &mut indices[found..];
            if indices.is_empty() {
                break;
            }
        }
    }
}
