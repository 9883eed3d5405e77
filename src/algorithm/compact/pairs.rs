//! Pairs values that are out with values that are in, from the median outwards.
//!
//! The sums in reach repeat with some *period*, at first n. A step that is a multiple of the
//! period reaches nothing new. So each value that is out gets the last unused value that is in
//! and differs from it modulo the period, and is skipped if there is none.
//!
//! ```text
//!        unlike      last   median       out
//!     <----|----------|-------|-----------|---->
//!          all alike modulo the period
//! ```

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

pub struct Pairs<'a> {
    n: SmallModulus,
    order: Order,
    /// Up to the median, how many values are in and unused. After it, how many are out.
    counts: &'a mut [u16],
    period: SmallModulus,
    /// No unused value that is in lies after this place.
    last: usize,
    /// The unused values from this place to `last` agree modulo the period. The period only
    /// shrinks to a divisor, so they always will, and this place never moves back.
    alike: usize,
    /// The place whose values are being paired, and how many of them are left.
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

    /// The next exchanges whose step is no multiple of the period, if there are any.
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

    /// As many exchanges as there are between the values at `place` and those being paired.
    #[inline(always)]
    fn run_with(&self, place: usize) -> Run {
        let (dropped, added) = (self.order.residue(place), self.order.residue(self.out));
        let copies = self.out_left.min(self.counts[dropped].into());
        Run { dropped, added, copies, step: self.n.sub(added, dropped) }
    }

    #[inline(always)]
    fn is_new(&self, run: Run) -> bool {
        self.period.reduce(run.step as u32) != 0
    }

    /// Takes away the values of the `used` exchanges that reached new sums. If one more would
    /// have reached none, the sums repeat with the run's step too.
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

    /// Once the runs have ended, all unused values lie in this class.
    pub fn class_of_unused(&self) -> Order {
        let class = self.period.reduce(self.order.residue(self.last) as u32);
        Order::of_class(self.n.get(), self.period.get(), class)
    }
}
