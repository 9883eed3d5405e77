//! Target subset sum modulo an odd prime: the paper's PrimeTarget and Normalize.
//!
//! Any p − 1 non-zero steps have subsets with every sum. [`SubsetSum`] finds one in O(p):
//!
//! 1. Steps are gathered into *components*, arithmetic progressions of reachable sums.
//! 2. A new component writes its multiples in the owner table. At the first one that is
//!    taken, it merges with the owner into a longer component, and carries on.
//! 3. A component of length p − 1 reaches every sum. Undoing the merges, last first,
//!    turns the target's coefficient in it into a count for each step.
//!
//! The parent module lists the departures from the paper, and `docs/bounds.md` derives
//! the constants.
//!
//! # Nothing overflows
//!
//! The modulus is below 2^31. So a count or the sum of two residues fits a 32-bit word, and a step
//! or a length leaves its top bit free for a tag. A merged length that passes p is cut to p − 1 or
//! p before it is stored, and a coefficient is kept within ±p by shifts of 2p. A merge's span and
//! the sum of all steps are below 2p², and are held in 64 bits.

pub mod coefficients;
mod log;
pub mod merge;
pub mod table;

use self::log::Log;
use self::merge::{Collision, Component, Merge};
use self::table::OwnerTable;
use crate::algorithm::arithmetic::{Modulus, inverse, product};
use crate::algorithm::meter::{self, Event};
use crate::algorithm::room::Room;

/// Words that the owner table takes.
pub const fn table_words(p: usize) -> usize {
    p / 2 + 1
}

/// `copies ≥ 1` equal steps, each the non-zero residue `step`.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    pub step: u32,
    pub copies: u32,
}

/// The sums that the steps so far can reach.
pub struct SubsetSum<'a> {
    p: Modulus,
    table: OwnerTable<'a>,
    /// The one component outside the table. Its length is 0 until one grows long.
    long: Component,
    /// The inverse of its direction.
    long_inverse: u32,
    log: Log<'a>,
    /// The sum of all steps, below 2p².
    step_sum: u64,
}

impl<'a> SubsetSum<'a> {
    /// Starts with no steps, in [`table_words`] words and a log of 3p + 21 (see [`log`]).
    pub fn new(p: Modulus, mut table: Room<'a>, log: Room<'a>) -> Self {
        debug_assert!(p.get() % 2 == 1);
        Self {
            p,
            table: OwnerTable::new(p, table.take(table_words(p.size()))),
            long: Component { direction: 1, length: 0 },
            long_inverse: 1,
            log: Log::new(log),
            step_sum: 0,
        }
    }

    /// Whether the total length, the paper's Λ, is at least `p − 1`. No merge lowers it,
    /// so this holds after `p − 1` steps at the latest.
    pub fn covers_all(&self) -> bool {
        self.table.filled() + self.long.length >= self.p.get() - 1
    }

    /// Adds a run as a new component. Call it only until [`Self::covers_all`].
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    pub fn push(&mut self, run: Run) {
        debug_assert!(!self.covers_all());
        debug_assert!(run.copies > 0 && (1..self.p.get()).contains(&run.step));
        meter::count(Event::Run, 1);
        self.step_sum += product(run.step, run.copies);
        self.log.push_run(run);
        // Steps that take longest to cover everything are small multiples of the long
        // component's direction. Those need no table.
        if self.long.length > 0
            && let y = self.p.fold(self.along_long(run.step))
            && y <= self.long.length
        {
            let new = Component { direction: run.step, length: run.copies };
            self.long = self.merge(new, self.long, Collision { x: 1, y });
            return;
        }
        // An extension: the component with this direction, if any, takes the run as it is.
        let Some(written) = self.table.enter(run) else { return };
        meter::count(Event::MergeParallel, u32::from(written > 0));
        self.normalize(Component { direction: run.step, length: written + run.copies }, written);
    }

    /// Algorithm 2: merges `new`, the paper's T, until it fits in the table or is long.
    /// Its first `written` multiples are in the table: the paper's h(T) and s(T).
    fn normalize(&mut self, mut new: Component, mut written: u32) {
        while !new.is_long(self.p) {
            let Some((owner, collision)) = self.table.claim(new, written) else { return };
            written = match collision {
                // The owner's direction survives, and so do its entries.
                Collision { x: 1, .. } => owner.length,
                // The direction of `new` survives, and so do its entries.
                Collision { x, y: 1 } => {
                    self.table.erase(owner.direction, owner.length);
                    x - 1
                }
                Collision { x, .. } => {
                    self.table.erase(owner.direction, owner.length);
                    self.table.erase(new.direction, x - 1);
                    0
                }
            };
            new = self.merge(new, owner, collision);
        }
        self.table.erase(new.direction, written);
        self.join_long(new);
    }

    /// The multiple of the long component's direction that `residue` is.
    fn along_long(&self, residue: u32) -> u32 {
        self.p.mul(residue, self.long_inverse)
    }

    /// Merges `new` into the long component, with no help from the table.
    fn join_long(&mut self, mut new: Component) {
        if self.long.length > 0 {
            meter::count(Event::MergeLong, 1);
            let ratio = self.along_long(new.direction);
            let collision = Collision::by_euclid(self.p.get(), ratio, self.long.length);
            new = self.merge(new, self.long, collision);
        }
        if new.direction != self.long.direction {
            self.long_inverse = inverse(new.direction, self.p.get());
        }
        self.long = new;
    }

    fn merge(&mut self, first: Component, second: Component, collision: Collision) -> Component {
        let merge = Merge::new(self.p, first, second, collision);
        self.log.push_merge(self.p, merge);
        merge.component(self.p)
    }

    /// How many copies to take from each run, in the order pushed, to sum to the
    /// residue `target`. Call it last, when [`Self::covers_all`].
    pub fn reach(&mut self, target: u32) -> &[u32] {
        debug_assert!(self.covers_all());
        debug_assert!(self.table.is_consistent());
        let p = self.p;

        // The table holds at most (p − 1) / 2 of the length and the long component the
        // rest. So every direction is one of its multiples, and it absorbs any owner.
        let full = self.long.is_full(p);
        meter::count(if full { Event::EndFull } else { Event::EndDrained }, 1);
        let mut direction = 0;
        while !self.long.is_full(p) {
            let owner = self.table.release_next(direction);
            direction = owner.direction;
            self.join_long(owner);
        }

        // A subset sums to τ exactly when Σ ±d = 2τ − Σ d, with + for the steps taken.
        let centred = p.sub(p.add(target, target), p.reduce_wide(self.step_sum));
        let (mut coefficients, rest) = self.table.reuse_for_coefficients();
        let coefficient = p.mul(p.sub(centred, rest), self.long_inverse);
        // Of the two candidates, p apart, one has the parity of the length.
        let shift = if (coefficient ^ self.long.length) & 1 == 0 { 0 } else { p.get() };
        coefficients.add(self.long.direction, 1, coefficient as i32 - shift as i32);
        self.log.unwind(p, coefficients)
    }
}
