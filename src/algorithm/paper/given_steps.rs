//! Target subset sum on a list of values: each residue's copies enter as one run.

use super::subset_sum::{Run, SubsetSum};
use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::passes::counts::{self, next_present};
use crate::algorithm::passes::values::Residues;
use crate::algorithm::room::Room;

/// Lists positions among the first `p − 1` values whose residues sum to the residue
/// `target`, and returns how many. `indices` has `p − 1` words, and `workspace` is laid
/// out as in [`super::prime::solve`].
///
/// Returns `None`, with `indices` untouched, if a value is a multiple of the prime `p`.
pub fn solve(
    p: Modulus,
    values: &dyn Residues,
    target: u32,
    mut indices: Room,
    mut workspace: Room,
) -> Option<usize> {
    let len = p.size() - 1;
    let counts = workspace.take(p.size());
    counts::tally(p, values, len, counts, workspace.lend());
    if counts[0] > 0 {
        return None;
    }
    if p.get() == 2 {
        // Centred coefficients need an odd modulus. The one value here is 1.
        indices.take(1);
        return Some(target as usize);
    }

    let mut sums = SubsetSum::new(p, indices.lend(), workspace.lend());
    let mut step = 0;
    while !sums.covers_all() {
        step = next_present(counts, step + 1);
        sums.push(Run { step: step as u32, copies: counts[step] });
    }

    let mut total = 0;
    step = 0;
    for &taken in sums.reach(target) {
        step = next_present(counts, step + 1);
        counts[step] = taken;
        total += taken as usize;
    }
    counts[step + 1..].fill(0);
    counts::select(p, values, len, counts, indices.take(total), workspace);
    Some(total)
}
