//! Fast paths: shortcuts for common kinds of input, which are not in the paper.
//!
//! Each takes O(n) time, and either gives a right answer or declines. `algorithm::solve` tries them
//! in this order, and then falls back on the paper's algorithm.
//!
//! ```text
//! kernel     a prime n below 32
//! exchange   values that are well spread over the residues
//! ladder     values with few residues, or from a narrow range; from n = 4,096 it tries any input
//! ```
//!
//! `scatter` chooses the positions that they sample.
//!
//! Some code depends on the processor that it is compiled for, its *target*. A *host* is a
//! processor with caches and vector instructions, for which `target::FAST` holds. A *small core* is
//! any other, such as a microcontroller. Both give the same answer. A `Room` is a buffer that may
//! be uninitialised, from which a function takes the words that it needs. `meter::count` counts
//! work for the tests, and otherwise compiles to nothing.
#![deny(unsafe_code)]

pub mod exchange;
pub mod kernel;
pub mod ladder;
pub mod scatter;
