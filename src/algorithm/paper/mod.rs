//! Sunghyeon Jo, "A Linear-Time Algorithm for the Erdős–Ginzburg–Ziv Theorem".
//!
//! Finds n of 2n − 1 integers that sum to a multiple of n, deterministically, in O(n)
//! time and 4n + 64 words. Each step reduces the problem to the next:
//!
//! ```text
//! product       composite n, one prime factor at a time      section 3
//! prime         residues paired into steps                   Theorem 9
//! subset_sum    components, and their normalisation          Algorithms 1 and 2
//!   table       the owners, and the first collision          Lemmas 2 and 3
//!   merge       two components as one                        Lemmas 4 and 5
//!   log         undoing the merges                           the reconstruction forest
//! ```
//!
//! `given_steps` enters at the last step, with steps from the caller (Theorem 8).
//!
//! # Departures from the paper
//!
//! `docs/bounds.md` turns these arguments into constants.
//!
//! 1. **One table, written during the scan.** `dir` is the `owner` entry with t = 1, and
//!    an extension is a merge with x = y = 1. Every entry that a merge erases is still
//!    paid for by that merge's growth.
//! 2. **One word an entry, and no table of inverses.** An entry holds t alone, and the
//!    owner's direction is r / t. Euclid takes O(log t) steps for that, and the merge
//!    that follows grows by at least t − 1.
//! 3. **Centred coefficients.** Solving Σ ±d = 2τ − Σ d makes each component symmetric
//!    about zero, which removes the offsets. Lengths and merges are unchanged.
//! 4. **Half a table.** ±r share a slot, since v and −v are now the same component. The
//!    first collision is still coprime, as dividing out a common factor keeps its sign.
//! 5. **One long component, outside the table.** Components of length about √p always
//!    collide, and Euclid finds where in O(log p) steps. That happens O(√p) times. A step
//!    that is already one of its multiples joins it at once, by a merge with x = 1.
//! 6. **A log in place of the forest,** read backwards, with the table's words holding
//!    the coefficients. It has one record for each run and at most one for each merge.
//! 7. **Counts in place of sorted indices.** Equal steps enter as one component, which
//!    is what their extensions would have built. Each sweep over the counts is O(p).
//! 8. **Equal residues bypass the pool.** In the product reduction, p ≥ 5 items that
//!    agree modulo p are a block as they stand. The pool still gives up a block whenever it
//!    holds 2p − 1, so the number of blocks is the paper's.
//! 9. **Eight pools.** For p = 2 and 3, eight pools share the items, and a ninth takes what they
//!    leave. Each block takes p items and p − 1 are left, so again the number is the paper's.
//! 10. **Nested pairs.** Theorem 9 pairs `b_i` with `b_{i+p}`, which on evenly spread values
//!     gives p − 1 equal steps, each a run of its own. Here the values above the median are
//!     taken from the top down. The steps are still non-zero, and no three runs share one.
#![forbid(unsafe_code)]

pub mod given_steps;
mod prime;
mod product;
pub mod subset_sum;

use crate::algorithm::arithmetic::{Modulus, least_factor};
use crate::algorithm::passes::values::Residues;
use crate::algorithm::room::Room;

/// Fills the `n` `indices` with a zero-sum choice among the first `2n − 1` values.
#[inline(always)]
pub fn solve(n: Modulus, values: &dyn Residues, mut indices: Room, mut workspace: Room) {
    let indices = indices.take(n.size());
    if least_factor(n.get()) == n.get() {
        prime::solve(n, values, indices, workspace);
    } else {
        product::solve(n, values, indices, workspace.take(workspace.len()));
    }
}
