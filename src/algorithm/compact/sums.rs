//! The sums that the exchanges so far can reach, and the exchange that first reached each.

use super::pairs::Run;
use crate::algorithm::meter::{self, Event};
use crate::algorithm::room::Room;

/// The bits in a word of the set. Their number changes the speed, and never the answer.
const BITS: usize = usize::BITS as usize;

/// Ends the chain of new sums. 0 is in reach from the start, so it is never new.
const END: usize = 0;

pub struct Sums<'a> {
    /// A bit for each sum, between two words of zeros that shifts bring in at the ends.
    padded: &'a mut [usize],
    /// For each of the n sums, the two residues of the exchange that reached it.
    dropped: &'a mut [u16],
    added: &'a mut [u16],
}

impl<'a> Sums<'a> {
    /// `dropped` has n words. It takes n + n/16 + 15 more from `room`.
    #[inline(always)]
    pub fn new(dropped: &'a mut [u16], mut room: Room<'a, u16>) -> Self {
        let n = dropped.len();
        Self { dropped, added: room.take(n), padded: room.widen().take(n.div_ceil(BITS) + 2) }
    }

    /// Leaves 0 alone in reach.
    pub fn restart(&mut self) {
        // `fill` would link a second routine for clearing memory.
        for (at, word) in self.padded.iter_mut().enumerate() {
            *word = usize::from(at == 1);
        }
    }

    pub fn contains(&self, sum: usize) -> bool {
        self.padded[1 + sum / BITS] >> (sum % BITS) & 1 == 1
    }

    /// The residues that it dropped and added, and the sum that it started from.
    pub fn exchange_that_reached(&self, sum: usize) -> (usize, usize, usize) {
        let (dropped, added) = (usize::from(self.dropped[sum]), usize::from(self.added[sum]));
        let n = self.dropped.len();
        let step = if added >= dropped { added - dropped } else { added + n - dropped };
        (dropped, added, if sum >= step { sum - step } else { sum + n - step })
    }

    /// Adds a run, and returns how many of its exchanges reached new sums.
    ///
    /// That number must be exact. Adding the step once, twice, four times and so on would use
    /// up too many values, and could leave the next attempt too few.
    pub fn add(&mut self, run: Run) -> usize {
        meter::count(Event::CompactRun, 1);
        // One step modulo n is a shift up by the step, and a shift down by the rest of n.
        let n = self.dropped.len();
        let head = self.list_new_sums(run.step as isize, END);
        let head = self.list_new_sums(run.step as isize - n as isize, head);
        self.walk_from_each(head, &run)
    }

    /// Finds the sums below n that are not in reach, but are `shift` above one that is. Puts them
    /// in front of `head`, and returns its new start. They have no exchange yet, so their words
    /// of `dropped` are free to hold the links.
    #[inline(never)]
    fn list_new_sums(&mut self, shift: isize, mut head: usize) -> usize {
        let (words, bits) = (shift.div_euclid(BITS as isize), shift.rem_euclid(BITS as isize));
        // The set's word w is made from the padded word w − words, and the one after that.
        let (first, first_source) = (words.max(0) as usize, (-words).max(0) as usize);
        let targets = &self.padded[1 + first..self.padded.len() - 1];
        let [mut low, ref sources @ ..] = self.padded[first_source..] else { return head };

        let (mut at, len) = (0, targets.len().min(sources.len()));
        while at < len {
            meter::count(Event::CompactWord, 1);
            let high = sources[at];
            // Two shifts down, since one could be by the word's whole width.
            let shifted = high << bits | low >> 1 >> (BITS as isize - 1 - bits);
            let new = shifted & !targets[at];
            if new != 0 {
                head = link(new, (first + at) * BITS, head, self.dropped);
            }
            (low, at) = (high, at + 1);
        }
        head
    }

    /// Walks from each sum of `head` by the run's step, once for each copy or until it meets a
    /// sum that is in reach. Returns the length of the longest walk.
    ///
    /// A walk starts one step past a sum in reach, so no walk runs into another.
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

/// Puts the sums `base + i`, for each bit i of `bits`, in front of `head`. Returns its new start.
/// Sums from `links.len()` on are left out.
#[inline(never)] // Or the loop that calls it would run out of registers.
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
