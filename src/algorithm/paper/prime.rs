//! The prime case, the paper's PrimeEGZ (Theorem 9), on counts in place of sorted indices.
//!
//! Picture the 2p − 1 residues in ascending order, and start from the lower p. Each of the
//! other p − 1 is paired with one of those, so that exchanging the two moves the sum by a
//! non-zero step. Target subset sum picks the exchanges that bring the sum to zero.

use super::subset_sum::{Run, SubsetSum};
use crate::algorithm::arithmetic::{Modulus, product};
use crate::algorithm::meter::{self, Event};
use crate::algorithm::passes::counts::{self, Prefix, last_present, next_present};
use crate::algorithm::passes::values::Residues;
use crate::algorithm::room::Room;

/// Fills `indices` with `p` of the first `2p − 1` positions, for a prime `p` or 1.
///
/// ```text
/// workspace  | counts: p | log, and a chunk of residues before and after: 3p + 21 |
/// indices    | owner table, until the answer is written |
/// ```
pub fn solve(p: Modulus, values: &dyn Residues, indices: &mut [u32], mut workspace: Room) {
    let len = 2 * p.size() - 1;
    let counts = workspace.take(p.size());
    counts::tally(p, values, len, counts, workspace.lend());
    choose(p, counts, Room::from(&mut *indices), workspace.lend());
    counts::select(p, values, len, counts, indices, workspace);
}

/// Lowers `counts`, which total `2p − 1`, to a zero-sum choice that totals `p`.
///
/// `counts` may be any window on the residues: a shift moves a sum of `p` values by a
/// multiple of `p`. `table` and `log` are scratch for [`SubsetSum::new`].
pub fn choose(p: Modulus, counts: &mut [u32], table: Room, log: Room) {
    let (upper, lower_sum) = split_lower(p, counts);
    if counts[upper.residue] >= p.get() {
        // Only the median can occur p times. Below p = 3 it always does.
        meter::count(Event::EndEqualResidues, 1);
        counts.fill(0);
        counts[upper.residue] = p.get();
        return;
    }
    let lower = Cursor { residue: 0, left: counts[0] };
    let start = Pairs { lower, upper, unread: counts.len() };

    let mut pairs = start;
    let mut sums = SubsetSum::new(p, table, log);
    while !sums.covers_all() {
        let run = pairs.next_run(counts);
        sums.push(Run { step: (run.upper - run.lower) as u32, copies: run.copies });
    }
    let exchanges = sums.reach(p.sub(0, lower_sum));

    // Go through the same pairs again, and lower each count to what the answer takes. That does not
    // disturb the cursors, since each reads a count before it is lowered here. The exception is the
    // median's count, which `lower` reads late, but which keeps at least its share of the lower p.
    pairs = start;
    for &exchanged in exchanges {
        let run = pairs.next_run(counts);
        counts[run.lower] -= exchanged;
        counts[run.upper] -= run.copies - exchanged;
    }
    counts[pairs.upper.residue] -= pairs.upper.left;
    counts[upper.residue + 1..pairs.unread].fill(0);
}

/// The place just after the lower `p` values, and the residue of their sum.
fn split_lower(p: Modulus, counts: &[u32]) -> (Cursor, u32) {
    // The sum is below p², and fits.
    let Prefix { end: mut residue, values, mut sum } = counts::skip_prefix(counts, p.get());
    let mut wanted = p.get() - values;
    loop {
        residue = next_present(counts, residue);
        let taken = counts[residue].min(wanted);
        sum += product(taken, residue as u32);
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

/// The pairs. `lower` ascends. `upper` takes the median's copies that lie above the lower
/// `p`, and then descends from the top. The median has fewer than `p` copies, so `upper`
/// has left it before `lower` comes to it.
#[derive(Clone, Copy)]
struct Pairs {
    lower: Cursor,
    upper: Cursor,
    /// `upper` has not yet come to the residues between the median and this one.
    unread: usize,
}

/// Consecutive pairs of the same two residues.
struct PairRun {
    lower: usize,
    upper: usize,
    copies: u32,
}

impl Pairs {
    #[inline(always)]
    fn next_run(&mut self, counts: &[u32]) -> PairRun {
        if self.lower.left == 0 {
            let residue = next_present(counts, self.lower.residue + 1);
            self.lower = Cursor { residue, left: counts[residue] };
        }
        if self.upper.left == 0 {
            self.unread = last_present(counts, self.unread);
            self.upper = Cursor { residue: self.unread, left: counts[self.unread] };
        }
        let copies = self.lower.left.min(self.upper.left);
        self.lower.left -= copies;
        self.upper.left -= copies;
        PairRun { lower: self.lower.residue, upper: self.upper.residue, copies }
    }
}
