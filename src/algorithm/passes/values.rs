//! The input, seen as residues modulo n.
//!
//! The full and paper solvers read their input through these traits, as trait objects. So they are
//! compiled once, and only the loops in this file are compiled again for each integer type. A call
//! usually reads many values, which spreads the cost of the indirection.
//!
//! A [`FAST`] target reduces the values in batches, each by the first of these ways that applies:
//!
//! 1. By subtraction, if the batch lies within n of one multiple of n, as small numbers do, or
//!    timestamps that are close together.
//! 2. By multiplying with n's reciprocal in vectors, if the processor has AVX2 and n is below 2^30.
//!    That limit lets a first estimate of the residue, which is below 4n, fit a word.
//! 3. One value at a time, which is all that a small core does.
#![forbid(unsafe_code)]

use super::vector::{prefetch, with_best_vectors};
use crate::algorithm::arithmetic::{Modulus, Reduce};
use crate::algorithm::meter::{self, Event};
use crate::algorithm::target::FAST;
use core::ops::Range;

/// The values in a batch. It is long enough to repay setting up the test for closeness, and short
/// enough that one outlier sends few values the slower way.
const BATCH: usize = 256;

/// The bytes in a cache line of x86-64, which is the only target that prefetches.
const CACHE_LINE: usize = 64;

/// A read of fewer values goes one at a time, since setting up a batch would cost more than it
/// saves.
const LEAST_BATCH: usize = 32;

/// A sequence of integers of any type, as the paper's algorithm reads it.
pub trait Residues {
    /// Fills `residues` from the values that begin at `start`.
    fn read(&self, start: usize, residues: &mut [u32], n: Modulus);
}

/// The further ways in which the fast paths read the input. It is a separate trait so that firmware
/// which calls only the paper solver does not link these methods.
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
                    // Prefetch the next batch, so that it arrives while this one is being worked
                    // on.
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
