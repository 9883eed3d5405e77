//! The limit on the work that the ladder may waste before the paper's algorithm takes over.
//!
//! The budget is 2n + 2,560√n, where reading one value costs 1. The 2n lets the ladder read the
//! whole input once, which input of two or three residues needs. The rest pays for hash collisions
//! and stages. No price depends on masks or vectors, so every target gives up at the same point,
//! and gives the same answer.
//!
//! At n = 1,000,000 the budget is about 4.6 million. A stage on the six faces of a die costs 4,864,
//! and so is nearly free. A stage on a full histogram of 16,384 residues costs 2.1 million, so the
//! budget pays for at most two.
//!
//! # The ladder does at most 11n + 6,500√n units of work
//!
//! A unit of work is one value or list entry handled, or one step of Euclid's algorithm. A stage on
//! D distinct residues makes three radix sorts of at most 8 passes each, and three sweeps. It runs
//! Euclid's algorithm, of at most 45 steps, once for each gap, once for each of at most 4D + 48
//! calls of `add_rung`, and twice more. Euclid's algorithm thus takes about 225D units, and the
//! sorts and sweeps under 75D. With the fixed parts that is under 300(D + 32) units for a price of
//! 128(D + 32), so the work is at most 2.35 times the price.
//!
//! Our √n is at most 7% too large, so the budget buys at most 4.7n + 6,500√n units. At most one
//! search for stretches fails. It is paid for afterwards, and so may add 2n. A try that succeeds
//! reads up to 4n more values, to find its stretches and to list the answer.

use crate::algorithm::meter::{self, Event};

/// The extra price of a value that the histogram cannot count, because another residue has its
/// slot. It takes a mispredicted branch, and never helps. Input that is built to collide in the
/// hash table thus ends the ladder early.
const UNCOUNTED: u32 = 32;

/// The price of each distinct residue in a stage, which sorts it three times and may run Euclid's
/// algorithm on it. This ends the ladder on input with many residues that cannot be paired.
const RESIDUE: u32 = 128;

/// A stage's fixed cost, which is charged as this many more residues.
const STAGE: u32 = 32;

/// The typical time of a try on few residues, measured in values read. It is not charged, since a
/// try pays for its stages. It only sets how fast the sample grows, which is by at least this much
/// between tries, so that failed tries take no longer than the reading. That matters on few
/// residues at a small n.
pub const TRY: usize = 512;
/// What each distinct residue adds to [`TRY`]. It spaces out the tries on input with a few common
/// residues and a long tail of rare ones.
pub const TRY_FOR_EACH_RESIDUE: usize = 8;

/// The budget beyond one reading of the input, in multiples of √n. It leaves a margin over what the
/// tests' ordinary inputs need. Any more would slow the input that defeats the ladder.
const ALLOWANCE: u32 = 2560;

/// What is left to spend.
pub struct Budget {
    left: u32,
}

impl Budget {
    pub fn new(n: u32) -> Self {
        // One step of Newton's method from a power of two gives √n to within 7%.
        let half = n.ilog2().div_ceil(2);
        let root = ((1 << half) + (n >> half)) / 2;
        Self { left: (2 * n).saturating_add(ALLOWANCE * root) }
    }

    /// Pays for `read` values, of which `uncounted` found no slot in the histogram.
    pub fn pay_for_values(&mut self, read: u32, uncounted: u32) {
        self.left = self.left.saturating_sub(read + UNCOUNTED * uncounted);
    }

    /// Pays in advance for a stage on this many distinct `residues`.
    pub fn pay_for_stage(&mut self, residues: usize) {
        self.left = self.left.saturating_sub(RESIDUE * (residues as u32 + STAGE));
    }

    pub fn is_spent(&self) -> bool {
        meter::count(Event::LadderSpent, (self.left == 0).into());
        self.left == 0
    }
}
