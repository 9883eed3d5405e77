//! The input, seen as residues. This is the only code compiled once per integer type.
#![forbid(unsafe_code)]

use super::vector::{prefetch, with_best_vectors};
use crate::algorithm::arithmetic::{Modulus, Reduce};
use crate::algorithm::meter::{self, Event};
use crate::algorithm::target::FAST;
use core::ops::Range;

/// How many values are tested at a time for lying close together.
const BATCH: usize = 256;

/// In bytes.
const CACHE_LINE: usize = 64;

/// Fewer values than this are not worth the test.
const LEAST_BATCH: usize = 32;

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
    fn sum(&self, stretch: Range<usize>, n: Modulus) -> u32;
}

impl<T: Reduce> Residues for &[T] {
    fn read(&self, start: usize, residues: &mut [u32], n: Modulus) {
        let values = &self[start..][..residues.len()];
        if !FAST || values.len() < LEAST_BATCH {
            return reduce_each(values, residues, |value| value.residue(n));
        }
        with_best_vectors(
            #[inline(always)]
            |vectors| {
                for (values, residues) in values.chunks(BATCH).zip(residues.chunks_mut(BATCH)) {
                    // The next stretch is on its way while the caller works on this one.
                    for line in 0..size_of::<T>() * BATCH / CACHE_LINE {
                        prefetch(values, BATCH + line * CACHE_LINE / size_of::<T>());
                    }
                    if T::reduce_if_close(values, residues, n) {
                        meter::count(Event::BatchClose, 1);
                    } else if vectors.are_wide() && n.get() < 1 << 30 {
                        meter::count(Event::BatchInLanes, 1);
                        reduce_each(values, residues, |value| value.congruent_word(n));
                        vectors.reduce(residues, n);
                    } else {
                        reduce_each(values, residues, |value| value.residue(n));
                    }
                }
            },
        );
    }
}

#[inline(always)]
fn reduce_each<T: Reduce>(values: &[T], residues: &mut [u32], reduce: impl Fn(T) -> u32) {
    for (residue, &value) in residues.iter_mut().zip(values) {
        *residue = reduce(value);
    }
}

impl<T: Reduce> Values for &[T] {
    fn residue(&self, index: usize, n: Modulus) -> u32 {
        self[index].residue(n)
    }

    fn sum(&self, stretch: Range<usize>, n: Modulus) -> u32 {
        with_best_vectors(
            #[inline(always)]
            |_| T::residue_of_sum(&self[stretch], n),
        )
    }
}
