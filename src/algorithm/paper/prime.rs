//! The prime case, the paper's PrimeEGZ (Theorem 9), on counts in place of sorted indices.
//!
//! Picture the 2p − 1 residues in ascending order. Start from the lower p. Exchanging
//! the i-th for the (i + p)-th moves the sum by a non-zero step, and target subset sum
//! picks the exchanges that bring it to zero.

use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::paper::subset_sum::{self, SubsetSum};
use crate::algorithm::passes::counts::{self, next_present};
use crate::algorithm::passes::values::Values;
use crate::meter::{self, Event};

/// Fills `indices` with `p` of the first `2p − 1` positions, for a prime `p` or 1.
///
/// ```text
/// workspace  | counts: p | log, and a chunk of residues before and after: 3p + 21 |
/// indices    | owner table, until the answer is written |
/// ```
pub fn solve(p: Modulus, values: &dyn Values, indices: &mut [u32], workspace: &mut [u32]) {
    let len = 2 * p.size() - 1;
    let (counts, scratch) = workspace.split_at_mut(p.size());
    counts::tally(p, values, len, counts, scratch);
    choose(p, counts, indices, &mut scratch[..subset_sum::log_words(p.size())]);
    counts::select(p, values, len, counts, indices, scratch);
}

/// Lowers `counts`, which total `2p − 1`, to a zero-sum choice that totals `p`.
///
/// `counts` may be any window on the residues: a shift moves a sum of `p` values by a
/// multiple of `p`. `table` and `log` are scratch for [`SubsetSum::new`].
pub fn choose(p: Modulus, counts: &mut [u32], table: &mut [u32], log: &mut [u32]) {
    let (upper, lower_sum) = split_lower(p, counts);
    if counts[upper.residue] >= p.get() {
        // Only the median can occur p times. Below p = 3 it always does.
        meter::count(Event::EndEqualResidues, 1);
        counts.fill(0);
        counts[upper.residue] = p.get();
        return;
    }
    let start = Pairs { lower: Cursor { residue: 0, left: counts[0] }, upper };

    let mut pairs = start;
    let mut sums = SubsetSum::new(p, table, log);
    while !sums.covers_all() {
        let run = pairs.next_run(counts);
        sums.push(subset_sum::Run { step: (run.upper - run.lower) as u32, copies: run.copies });
    }
    let exchanges = sums.reach(p.sub(0, lower_sum));

    // The same sweep again. A cursor has read a count before it is lowered here, but
    // for the median's, which keeps at least its share of the lower p.
    pairs = start;
    for &exchanged in exchanges {
        let run = pairs.next_run(counts);
        counts[run.lower] -= exchanged;
        counts[run.upper] -= run.copies - exchanged;
    }
    counts[pairs.upper.residue] -= pairs.upper.left;
    counts[pairs.upper.residue + 1..].fill(0);
}

/// The place just after the lower `p` values, and the residue of their sum.
fn split_lower(p: Modulus, counts: &[u32]) -> (Cursor, u32) {
    // The sum is below p², and fits.
    let (mut wanted, mut sum, mut residue) = (p.get(), 0_u64, 0);
    loop {
        residue = next_present(counts, residue);
        let taken = counts[residue].min(wanted);
        sum += u64::from(taken) * residue as u64;
        wanted -= taken;
        if wanted == 0 {
            return (Cursor { residue, left: counts[residue] - taken }, p.reduce_wide(sum));
        }
        residue += 1;
    }
}

/// A place in the sorted order: `left` copies of `residue` lie ahead.
#[derive(Clone, Copy)]
struct Cursor {
    residue: usize,
    left: u32,
}

impl Cursor {
    #[inline(always)]
    fn refill(&mut self, counts: &[u32]) {
        if self.left == 0 {
            self.residue = next_present(counts, self.residue + 1);
            self.left = counts[self.residue];
        }
    }
}

/// Two cursors, `p` places apart: the paper's pairs `(b_i, b_{i+p})`.
#[derive(Clone, Copy)]
struct Pairs {
    lower: Cursor,
    upper: Cursor,
}

/// Consecutive pairs of the same two residues.
struct PairRun {
    lower: usize,
    upper: usize,
    copies: u32,
}

impl Pairs {
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    fn next_run(&mut self, counts: &[u32]) -> PairRun {
        self.lower.refill(counts);
        self.upper.refill(counts);
        let copies = self.lower.left.min(self.upper.left);
        self.lower.left -= copies;
        self.upper.left -= copies;
        PairRun { lower: self.lower.residue, upper: self.upper.residue, copies }
    }
}
