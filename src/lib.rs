//! Among any 2n − 1 integers, some n sum to a multiple of n (Erdős–Ginzburg–Ziv).
//! This crate finds them in deterministic O(n) time, by Sunghyeon Jo's algorithm.
//!
//! ```
//! let values = [0, 1, 1, 3, -3];
//! let mut indices = [0; 3];
//! let mut workspace = [0; egz::workspace_words(3)];
//! assert_eq!(egz::solve(3, &values, &mut indices, &mut workspace)?, [0, 3, 4]);
//! # Ok::<(), egz::Error>(())
//! ```
//!
//! | To find | Call | Check with |
//! |---|---|---|
//! | n values with a zero sum | [`solve()`], [`Solver`], or `solve_vec` | [`verify()`] |
//! | the same by the paper's algorithm alone | [`paper::solve`] | [`verify()`] |
//! | the same on a microcontroller | [`compact::solve`] or [`compact::Solver`] | [`compact::verify`] |
//! | a subset with a given sum modulo a prime | [`subset_sum`] | |
//! | many disjoint zero-sum blocks | [`partition`] | [`verify_partition`] |
//! | n vectors with a zero sum in a group | [`solve_group`] | [`verify_group`] |
//!
//! # Conventions
//!
//! - Values are of any primitive [`Integer`] type, and need not be reduced.
//! - Indices count from 0 and ascend. A function writes them to the start of the buffer
//!   that it is given, and returns that part.
//! - Buffers may be longer than needed. What they hold on entry does not matter, and
//!   what a workspace holds afterwards is unspecified.
//! - On an [`Error`], the indices are untouched. No input causes a panic.
//! - Within one version, an answer depends on the residues alone, whatever the type or
//!   the platform. Another version may choose another valid answer.
//!
//! # Features
//!
//! All are off by default. `alloc` adds `solve_vec`, `capi` the C exports, and `cli`
//! the `egz` program.
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(all(test, debug_assertions))]
#[macro_use]
extern crate std;

mod algorithm;
mod call;
#[cfg(feature = "capi")]
mod capi;
pub mod compact;
mod error;
mod integer;
// The C library has no use for it, and so needs no crate.
#[cfg(not(egz_rt))]
mod owned;
pub mod paper;
mod sizes;
mod solve;
#[cfg(all(test, debug_assertions))]
mod tests;
#[cfg(egz_rt)]
mod trap;
#[doc(hidden)]
pub mod uninit;
mod verify;

pub use error::Error;
pub use integer::Integer;
#[cfg(not(egz_rt))]
pub use owned::Solver;
#[cfg(all(feature = "alloc", not(egz_rt)))]
pub use owned::solve_vec;
pub use sizes::{MAX_N, group_workspace_words, partition_workspace_words, workspace_words};
pub use solve::{partition, solve, solve_group, subset_sum};
pub use verify::{verify, verify_group, verify_partition};

/// Runs the README's Rust snippet as a test.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
