//! The set of sums that the exchanges so far can reach, and the exchange that first reached each.
//!
//! The set has a bit for each residue. Adding a run of k equal steps by the usual method would
//! rotate the whole set k times. Here it takes one rotation:
//!
//! 1. Rotate the set by the step, and list the sums that this adds.
//! 2. From each of those, walk on by the same step. A walk marks at most k sums, its first
//!    included. Stop early at a sum that was reachable already, since another walk covers what lies
//!    beyond it.
//!
//! Modulo 10, with {0, 6} reachable, take a run of three steps of 2. The rotation finds 2 and 8.
//! The walk from 2 marks 2 and 4, and stops at 6. The walk from 8 marks 8, and stops at 0. The
//! longest walk marked two sums, so only two of the three exchanges are used.
//!
//! Each sum is marked once, so the walks of an attempt take O(n) time in all. A marked sum is
//! labelled with the two residues of its exchange, and the labels lead from any sum back to 0.

use super::pairs::Run;
use crate::algorithm::meter::{self, Event};
use crate::algorithm::room::Room;

/// The bits in a word of the set. Their number changes the speed, and never the answer.
const BITS: usize = usize::BITS as usize;

/// Ends the linked list of new sums. The sum 0 is reachable from the start, so it is never listed.
const END: usize = 0;

pub struct Sums<'a> {
    /// A bit for each sum, with a word of zeros before and after. A shift may read those words, so
    /// the two ends need no special case.
    padded: &'a mut [usize],
    /// For each of the n sums, the residues that were dropped and added by the exchange that first
    /// reached it.
    dropped: &'a mut [u16],
    added: &'a mut [u16],
}

impl<'a> Sums<'a> {
    /// `dropped` must have n entries. At most n + n/16 + 15 more `u16`s are taken from `room`. With
    /// a 64-bit `usize`, the 15 are 8 for the padding, 4 for rounding up and 3 for alignment.
    #[inline(always)]
    pub fn new(dropped: &'a mut [u16], mut room: Room<'a, u16>) -> Self {
        let n = dropped.len();
        Self { dropped, added: room.take(n), padded: room.widen().take(n.div_ceil(BITS) + 2) }
    }

    /// Makes 0 the only reachable sum.
    pub fn restart(&mut self) {
        // `fill` would link a routine for clearing aligned words into the firmware, beside the one
        // that clears the counts.
        for (at, word) in self.padded.iter_mut().enumerate() {
            *word = usize::from(at == 1);
        }
    }

    pub fn contains(&self, sum: usize) -> bool {
        self.padded[1 + sum / BITS] >> (sum % BITS) & 1 == 1
    }

    /// The exchange that first reached `sum`: the residue that it dropped, the residue that it
    /// added, and the sum before it.
    pub fn exchange_that_reached(&self, sum: usize) -> (usize, usize, usize) {
        let (dropped, added) = (usize::from(self.dropped[sum]), usize::from(self.added[sum]));
        let n = self.dropped.len();
        let step = if added >= dropped { added - dropped } else { added + n - dropped };
        (dropped, added, if sum >= step { sum - step } else { sum + n - step })
    }

    /// Adds a run, and returns how many of its exchanges reached new sums.
    ///
    /// That number must be exact. The usual shortcut of adding 1, 2, 4, … copies of the step would
    /// use up more values than it needs, and could leave too few for the next attempt.
    pub fn add(&mut self, run: Run) -> usize {
        meter::count(Event::CompactRun, 1);
        // A rotation modulo n is a shift up by the step, and a shift down by n less the step.
        let n = self.dropped.len();
        let head = self.list_new_sums(run.step as isize, END);
        let head = self.list_new_sums(run.step as isize - n as isize, head);
        self.walk_from_each(head, &run)
    }

    /// Finds the unreached sums below n that are `shift` above a reachable one. Puts them in front
    /// of the linked list at `head`, and returns its new head. These sums have no label yet, so
    /// their words of `dropped` hold the links.
    #[inline(never)]
    fn list_new_sums(&mut self, shift: isize, mut head: usize) -> usize {
        let (words, bits) = (shift.div_euclid(BITS as isize), shift.rem_euclid(BITS as isize));
        // Word w of the shifted set takes its bits from word w − words of `padded`, and from the
        // word after that.
        let (first, first_source) = (words.max(0) as usize, (-words).max(0) as usize);
        let targets = &self.padded[1 + first..self.padded.len() - 1];
        let [mut low, ref sources @ ..] = self.padded[first_source..] else { return head };

        let (mut at, len) = (0, targets.len().min(sources.len()));
        while at < len {
            meter::count(Event::CompactWord, 1);
            let high = sources[at];
            // `low` is shifted in two steps, since Rust forbids one shift by a word's whole width.
            let shifted = high << bits | low >> 1 >> (BITS as isize - 1 - bits);
            let new = shifted & !targets[at];
            if new != 0 {
                head = link(new, (first + at) * BITS, head, self.dropped);
            }
            (low, at) = (high, at + 1);
        }
        head
    }

    /// Walks by the run's step from each sum in the list at `head`, and marks and labels the sums
    /// on the way. A walk ends when it has marked `run.copies` sums, or meets a reachable one.
    /// Returns the length of the longest walk.
    ///
    /// Every walk starts one step past a sum that was reachable before, where any other walk would
    /// stop. So no walk runs into another.
    #[inline(never)]
    fn walk_from_each(&mut self, mut head: usize, run: &Run) -> usize {
        let n = self.dropped.len();
        let (set, added) = (&mut self.padded[1..], &mut self.added[..n]);
        let mut least_left = run.copies;
        while head != END {
            let (mut sum, mut left) = (head, run.copies);
            head = self.dropped[sum].into();
            loop {
                let (word, bit) = (&mut set[sum / BITS], 1 << (sum % BITS));
                if *word & bit != 0 {
                    break;
                }
                meter::count(Event::CompactSum, 1);
                *word |= bit;
                (self.dropped[sum], added[sum]) = (run.dropped as u16, run.added as u16);
                left -= 1;
                if left == 0 {
                    break;
                }
                sum += run.step;
                if sum >= n {
                    sum -= n;
                }
            }
            least_left = least_left.min(left);
        }
        run.copies - least_left
    }
}

/// Puts the sum `base + i`, for each set bit i of `bits`, in front of the linked list at `head`.
/// Returns its new head. Sums from `links.len()` on are left out.
///
/// It is not inlined, because its caller's loop would then run out of registers.
#[inline(never)]
fn link(mut bits: usize, base: usize, mut head: usize, links: &mut [u16]) -> usize {
    while let sum = base + bits.trailing_zeros() as usize
        && let Some(link) = links.get_mut(sum)
    {
        (*link, head) = (head as u16, sum);
        bits &= bits - 1;
        if bits == 0 {
            break;
        }
    }
    head
}
