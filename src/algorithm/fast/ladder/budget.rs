//! All that the ladder may waste before the paper's algorithm takes over.
//!
//! The unit is one value read. The ladder can afford to read the whole input once, since two or
//! three residues need that, and O(√n) of dearer work. No price depends on masks or vectors, so
//! every target gives up at the same point.
//!
//! [`super::solve`] owns the budget, and lends it to each step that may be wasted.

use crate::algorithm::meter::{self, Event};

/// The price of a value that is left out of the histogram. Its branch is mispredicted, and it never helps.
const UNCOUNTED: u32 = 32;

/// The price of a residue in a stage, which sorts it three times.
const RESIDUE: u32 = 128;

/// A stage's fixed work, as so many more residues.
const STAGE: u32 = 32;

/// What a try commonly takes, and how much more for each residue. These are not charged: the prices
/// above are, and allow for the worst. The sample grows by so much between tries, so that the tries
/// take no more time than the reading.
pub const TRY: usize = 512;
pub const TRY_FOR_EACH_RESIDUE: usize = 8;

/// Times √n. No ordinary input that is tested spends 2,100 √n beyond its reading.
const ALLOWANCE: u32 = 2560;

pub struct Budget {
    left: u32,
}

impl Budget {
    pub fn new(n: u32) -> Self {
        // One step of Newton's from a power of two gives √n to within 7%.
        let half = n.ilog2().div_ceil(2);
        let root = ((1 << half) + (n >> half)) / 2;
        Self { left: (2 * n).saturating_add(ALLOWANCE * root) }
    }

    /// Pays for so many values that were `read`, of which some were `uncounted`.
    pub fn pay_for_values(&mut self, read: u32, uncounted: u32) {
        self.left = self.left.saturating_sub(read + UNCOUNTED * uncounted);
    }

    pub fn pay_for_stage(&mut self, residues: usize) {
        self.left = self.left.saturating_sub(RESIDUE * (residues as u32 + STAGE));
    }

    pub fn is_spent(&self) -> bool {
        meter::count(Event::LadderSpent, (self.left == 0).into());
        self.left == 0
    }
}
