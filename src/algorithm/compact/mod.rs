//! The compact solver: a subset sum by dynamic programming on a bit set, for n below 2^15.
//!
//! It is for microcontrollers that have no room for the paper's algorithm. It works modulo n
//! itself, prime or not, in Θ(n√n) time at worst and 2n + n/16 + 16 words of 16 bits. An index is
//! at most 65,532, so every index, count and residue fits such a word. `docs/algorithm.md` works
//! through an example, and `docs/bounds.md` bounds the time.
//!
//! It starts with some n values, and exchanges a few for others until the sum is a multiple of n.
//! An *attempt* does that with the values of one *class*, which are those that agree modulo a
//! divisor of n. The first attempt has the divisor 1, and so takes all the values.
//!
//! 1. Count the values of each residue.
//! 2. Put the residues in a fixed order (`order`). The first n values are *in* the answer for now,
//!    and the others are *out*. The *target* is the residue that must be added to the sum of the
//!    values that are in, to make it a multiple of n.
//! 3. Pair values that are out with values that are in (`pairs`). Exchanging a pair adds its
//!    difference, the *step*, to the sum. Pairs of the same two residues form a *run*.
//! 4. Add each run to the set of sums that the exchanges can reach (`sums`).
//! 5. Once the target is in that set, trace back the exchanges that reach it, and list the answer.
//! 6. If the pairs run out first, the unused values all lie in a smaller class. Attempt that class.
//!    This happens only for a composite n, and the comment on [`attempt`] proves that it ends.
//!
//! ```text
//! workspace  | counts: n | for each sum, the residue that comes in: n | bit set: n/16 + 16 |
//! indices    | for each sum, the residue that goes out, until the answer is written |
//! ```
#![forbid(unsafe_code)]

mod order;
mod pairs;
mod sums;

use self::order::{Order, Split};
use self::pairs::Pairs;
use self::sums::Sums;
use super::arithmetic::{ReduceSmall, SmallModulus};
use super::room::Room;
use super::target::BROKEN_STACK_ARGUMENTS;
use crate::algorithm::meter::{self, Event};

/// The words of workspace that [`solve`] takes.
pub const fn workspace_words(n: usize) -> usize {
    2 * n + n / 16 + 16
}

/// Fills the `n` `indices` with a zero-sum choice among the `2n − 1` `values`.
#[inline(always)]
pub fn solve<T: ReduceSmall>(
    n: SmallModulus,
    values: &[T],
    mut indices: Room<u16>,
    mut workspace: Room<u16>,
) {
    let (indices, counts) = (indices.take(n.get()), workspace.take(n.get()));
    let mut sums = Sums::new(indices, workspace);
    let mut order = Order::of_class(n.get(), 1, 0);
    loop {
        count(n, values, counts);
        if attempt(n, &mut order, counts, &mut sums) {
            break;
        }
    }
    list(n, values, counts, indices);

    if BROKEN_STACK_ARGUMENTS {
        // On this target the compiler misreads arguments that are passed on the stack. This solver
        // passes none there, but another compiler version might. So check the answer, and stop
        // rather than return a wrong one.
        let residue = |&index: &u16| values[usize::from(index)].small_residue(n) as u32;
        assert!(n.reduce(indices.iter().map(residue).sum()) == 0);
    }
}

/// Step 1: counts the values of each residue. `counts` must be zeros, as a `Room` gives them.
#[inline(never)]
fn count<T: ReduceSmall>(n: SmallModulus, values: &[T], counts: &mut [u16]) {
    let counts = &mut counts[..n.get()];
    for value in values {
        counts[value.small_residue(n)] += 1;
    }
}

/// Steps 2 to 6, on the class that `order` goes through. If it succeeds, it turns `counts` into
/// quotas for [`list`]. If not, it leaves zeros there, and the next class in `order`.
///
/// # Why the attempts end with an answer
///
/// Let the class be c modulo b. Any n of its values sum to a multiple of b, so the target is such a
/// multiple, as is every step. The proof counts in units of b, though the code does not. So write
/// the residues as c + bu, where u and the sums are residues modulo m = n/b. "Even" and "odd" refer
/// to u. We show that if an attempt has n + m − 1 values, as the first does, then it either
/// succeeds or leaves the next attempt enough.
///
/// An exchange is *used* only if it adds a sum to the set R of reachable sums. So m − 1 used
/// exchanges reach every sum, and that many values are out. An attempt can therefore fail only if
/// `pairs` skips a value. Suppose that it has. A *period* of R is a shift that maps R to itself.
/// Let H be the group of all its periods, with h members and index g = m/h. `pairs` keeps track of
/// one period, which generates a subgroup of H.
///
/// A shift that preserves the sums of some steps also preserves the sums after more steps are
/// added. So a used step enlarges the sums of any subset of the earlier steps. Likewise, a step
/// that added nothing modulo H would preserve R, and so would lie in H.
///
/// 1. **That subgroup is not trivial, so h > 1.** If it were trivial, a value would be skipped only
///    if it equalled every unused value that is in. That residue is the *median*, that of the n-th
///    value in the order, and its copies that are out are paired first. So each value that is in,
///    and is not the median, was paired with such a copy. All those exchanges together leave n
///    equal values. Then the target is in R, and the attempt did not fail.
/// 2. **g > 2.** With g = 1, R would hold every sum. With g = 2, R would be the even sums, so every
///    used step would be even. If the values that are in have one parity, the target is even, and
///    so is in R. If they have both, the order makes every value that is out odd. The skipped value
///    would have been paired with any unused even one. So an even value was exchanged for an odd
///    one, though every used step is even.
/// 3. **At most (h − 1) + (g − 2) exchanges were used.** Each one with a step in H enlarges the
///    sums of those steps alone, which lie within H. Each of the others enlarges R modulo H, and R
///    lacks at least one of the g cosets.
/// 4. **Enough values are unused.** They number at least n + m − 1 − 2(h + g − 3). That is at least
///    n + h − 1, because (g − 3)(h − 2) ≥ 0. They all agree modulo the known period, since a
///    skipped value agreed with every unused value that is in, and the period only shrinks to its
///    divisors.
///
/// So the next attempt has enough values. Its m is the size of the subgroup, which is at most h.
/// That is at most a third of this m by step 2, and the subgroup has at least 2 members by step 1.
/// Since 2 · 3^9 > 2^15, there are at most nine attempts. A prime n has no such subgroup, and takes
/// one.
#[inline(never)]
fn attempt(n: SmallModulus, order: &mut Order, counts: &mut [u16], sums: &mut Sums) -> bool {
    meter::count(Event::CompactAttempt, 1);
    let split = order.split(n, counts);
    let mut pairs = Pairs::new(n, *order, split, counts);
    sums.restart();
    while !sums.contains(split.target)
        && let Some(run) = pairs.next_run()
    {
        let used = sums.add(run);
        pairs.use_up(run, used);
    }

    let next_class = pairs.class_of_unused();
    counts.fill(0);
    if !sums.contains(split.target) {
        *order = next_class;
        return false;
    }
    set_quotas(*order, split, sums, counts);
    true
}

/// The quota that takes every value of a residue.
///
/// A residue's *quota* says which of its values the answer takes. [`list`] lowers it by one at each
/// such value, and takes the value if the top bit is then clear. So the quota k takes the first k
/// values, and `ALL + k` takes all but the first k. That second form needs no count of the
/// residue's values, which the pairing has overwritten. The top bit changes at most once, since
/// fewer than 2^15 values are taken, and fewer than 2^15 are not.
const ALL: u16 = 1 << 15;

/// Step 5: sets the quotas to take the values that are in, and then applies the exchanges that
/// reach the target. `quotas` must be zeros.
fn set_quotas(order: Order, split: Split, sums: &Sums, quotas: &mut [u16]) {
    let mut place = order.first;
    while place < split.median {
        quotas[order.residue(place)] = ALL;
        place += order.gap;
    }
    let median = order.residue(split.median);
    quotas[median] = split.median_in as u16;

    let mut sum = split.target;
    while sum != 0 {
        let (dropped, added, before) = sums.exchange_that_reached(sum);
        // The median's quota is the number of values to take. An earlier residue's is `ALL` plus
        // the number to skip.
        if dropped == median {
            quotas[dropped] -= 1;
        } else {
            quotas[dropped] += 1;
        }
        quotas[added] += 1;
        sum = before;
    }
}

/// Lists the positions of the values that the quotas take.
#[inline(never)]
fn list<T: ReduceSmall>(n: SmallModulus, values: &[T], quotas: &mut [u16], indices: &mut [u16]) {
    let quotas = &mut quotas[..n.get()];
    let mut position = 0;
    for index in indices {
        loop {
            let quota = &mut quotas[values[position].small_residue(n)];
            *quota = quota.wrapping_sub(1);
            *index = position as u16;
            position += 1;
            if *quota < ALL {
                break;
            }
        }
    }
}
