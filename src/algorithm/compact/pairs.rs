//! Pairs the values that are out with values that are in, working outwards from the median.
//!
//! A *period* of the reachable sums is a shift that maps their set to itself, as 3 does for {0, 3}
//! modulo 6. A step that is a multiple of a period reaches nothing new, and would waste two values.
//! So this file keeps a period that divides n. It starts as n itself, and shrinks whenever an
//! exchange turns out to reach nothing new.
//!
//! The values that are out are taken in order. The partner of each is the last unused value that is
//! in and differs from it modulo the period. A value with no such partner is skipped. Two cursors
//! find the partner without a search from the start. `last` is tried first, and if its residue is
//! of no use, the place before `alike`:
//!
//! ```text
//!         alike       last     median      out
//!     <-----|----------|---------|----------|----->      places in the order
//!           all agree    all used
//!           modulo the period
//! ```
//!
//! Each cursor moves only one way, so all the searches of an attempt take O(n) time.

use super::order::{Order, Split};
use crate::algorithm::arithmetic::SmallModulus;
use crate::algorithm::meter::{self, Event};

/// `copies` exchanges, each of which drops one residue from the answer and adds another.
#[derive(Clone, Copy)]
pub struct Run {
    pub dropped: usize,
    pub added: usize,
    pub copies: usize,
    /// `added − dropped`, as a residue.
    pub step: usize,
}

/// The source of an attempt's runs.
pub struct Pairs<'a> {
    n: SmallModulus,
    order: Order,
    /// For each residue up to the median, how many of its values are in and unused. For each later
    /// residue, how many are out.
    counts: &'a mut [u16],
    /// A divisor of n that is known to be a period of the reachable sums.
    period: SmallModulus,
    /// No unused value that is in lies after this place.
    last: usize,
    /// The unused values from this place to `last` agree modulo the period. A new period divides
    /// the old one, so they always will, and no search need visit them again.
    alike: usize,
    /// The place of the values that are out and are being paired, and how many of them are left.
    out: usize,
    out_left: usize,
}

impl<'a> Pairs<'a> {
    pub fn new(n: SmallModulus, order: Order, split: Split, counts: &'a mut [u16]) -> Self {
        let Split { median, median_in, .. } = split;
        let count = &mut counts[order.residue(median)];
        let out_left = usize::from(*count) - median_in;
        *count = median_in as u16;
        Self { n, order, counts, period: n, last: median, alike: median, out: median, out_left }
    }

    #[inline(always)]
    fn count(&self, place: usize) -> usize {
        meter::count(Event::CompactPlace, 1);
        self.counts[self.order.residue(place)].into()
    }

    /// The next run whose step is not a multiple of the period, or `None` if no value is left to
    /// pair.
    pub fn next_run(&mut self) -> Option<Run> {
        loop {
            while self.out_left == 0 {
                self.out += self.order.gap;
                if self.order.is_past_end(self.out) {
                    return None;
                }
                self.out_left = self.count(self.out);
            }
            if let Some(run) = self.find_partner() {
                return Some(run);
            }
            self.out_left = 0;
        }
    }

    /// A run for the values at `out`, or `None` if every unused value that is in agrees with them
    /// modulo the period.
    fn find_partner(&mut self) -> Option<Run> {
        // Fewer than n exchanges are ever used, so some value that is in is left.
        while self.count(self.last) == 0 {
            self.last -= self.order.gap;
        }
        let run = self.run_with(self.last);
        if self.is_new(run) {
            return Some(run);
        }
        self.alike = self.alike.min(self.last);
        while self.alike > self.order.first {
            let place = self.alike - self.order.gap;
            if self.count(place) > 0
                && let run = self.run_with(place)
                && self.is_new(run)
            {
                return Some(run);
            }
            self.alike = place;
        }
        None
    }

    /// The longest run that drops values at `place` and adds values at `out`.
    #[inline(always)]
    fn run_with(&self, place: usize) -> Run {
        let (dropped, added) = (self.order.residue(place), self.order.residue(self.out));
        let copies = self.out_left.min(self.counts[dropped].into());
        Run { dropped, added, copies, step: self.n.sub(added, dropped) }
    }

    /// Whether the run may reach a new sum, as far as the known period tells.
    #[inline(always)]
    fn is_new(&self, run: Run) -> bool {
        self.period.reduce(run.step as u32) != 0
    }

    /// Removes the values of the `used` exchanges, which are those of the `run` that reached new
    /// sums. If the run had more, the next of them reached nothing new. Its step is then a period
    /// too, and so is the greatest common divisor of the step and the old period.
    pub fn use_up(&mut self, run: Run, used: usize) {
        self.counts[run.dropped] -= used as u16;
        self.out_left -= used;
        if used < run.copies {
            // Euclid's algorithm, which leaves the greatest common divisor in `period`.
            let mut other = run.step;
            while let rest @ 1.. = self.period.reduce(other as u32) {
                (other, self.period) = (self.period.get(), SmallModulus::new(rest));
            }
        }
    }

    /// The class for the next attempt. Once the runs have ended, all unused values lie in it.
    pub fn class_of_unused(&self) -> Order {
        let class = self.period.reduce(self.order.residue(self.last) as u32);
        Order::of_class(self.n.get(), self.period.get(), class)
    }
}
