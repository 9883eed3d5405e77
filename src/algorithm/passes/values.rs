//! The input, seen as residues. This is the only code compiled once per integer type.
#![forbid(unsafe_code)]

use crate::algorithm::arithmetic::{Modulus, Reduce};
use crate::algorithm::target::FAST;
use core::ops::Range;

/// How many values are tested at a time for being reduced.
const PIECE: usize = 256;

/// A sequence of integers of any type, as the paper's algorithm reads it.
pub trait Residues {
    /// Fills `residues` from the values that begin at `start`.
    fn read(&self, start: usize, residues: &mut [u32], n: Modulus);
}

/// The same sequence, with what the fast paths ask of it too.
pub trait Values: Residues {
    /// The residue of one value.
    fn residue(&self, index: usize, n: Modulus) -> u32;

    /// The residue of the sum of fewer than 2^31 values.
    fn sum(&self, run: Range<usize>, n: Modulus) -> u32;
}

impl<T: Reduce> Residues for &[T] {
    fn read(&self, start: usize, residues: &mut [u32], n: Modulus) {
        let values = &self[start..][..residues.len()];
        // Most input is reduced already, and copying a piece is cheaper than reducing it.
        let mut copied = 0;
        if FAST {
            for (residues, values) in residues.chunks_mut(PIECE).zip(values.chunks(PIECE)) {
                if !T::copy_if_reduced(values, residues, n) {
                    break;
                }
                copied += values.len();
            }
        }
        for (residue, value) in residues[copied..].iter_mut().zip(&values[copied..]) {
            *residue = value.residue(n);
        }
    }
}

impl<T: Reduce> Values for &[T] {
    fn residue(&self, index: usize, n: Modulus) -> u32 {
        self[index].residue(n)
    }

    fn sum(&self, run: Range<usize>, n: Modulus) -> u32 {
        T::residue_of_sum(&self[run], n)
    }
}
