//! The solver for small parts, for n below 2^15: a bit set of the sums that exchanges reach.
//!
//! It works modulo n itself, prime or not, in Θ(n√n) time at worst and 2n + n/16 + 16 words.
//! `docs/algorithm.md` works through an example, and `docs/bounds.md` has the proofs.
//!
//! An *attempt* takes the values of one class. The first takes them all.
//!
//! 1. Count each residue.
//! 2. Split the values: the first n in a fixed order are *in*, and the others *out* (`order`).
//!    The *target* is what the sum of those that are in lacks.
//! 3. Pair values that are out with values that are in (`pairs`). Exchanging the two of a pair
//!    moves the sum by a *step*.
//! 4. Add each run of equal pairs to the set of sums in reach (`sums`).
//! 5. Once the target is in reach, trace the exchanges that make it, and list the answer.
//! 6. If the pairs run out first, most values agree modulo a divisor of n. Attempt that class.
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
        // Another compiler might move an argument to the stack. Stop rather than answer wrongly.
        let residue = |&index: &u16| values[usize::from(index)].small_residue(n) as u32;
        assert!(n.reduce(indices.iter().map(residue).sum()) == 0);
    }
}

/// Step 1. `counts` must be zeros.
#[inline(never)]
fn count<T: ReduceSmall>(n: SmallModulus, values: &[T], counts: &mut [u16]) {
    let counts = &mut counts[..n.get()];
    for value in values {
        counts[value.small_residue(n)] += 1;
    }
}

/// Steps 2 to 6, on the class that `order` goes through. If it succeeds, it turns `counts` into
/// quotas for [`list`]. If not, it leaves zeros there, and the next class in `order`.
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

/// A residue's *quota* says which of its values the answer takes. Each value lowers the quota
/// by one, and is taken if the top bit is then clear. So the quota k takes the first k values,
/// and `ALL + k` takes all but the first k. Neither comes round again, since fewer than 2^15
/// values are taken, and fewer than 2^15 are not.
const ALL: u16 = 1 << 15;

/// Step 5: quotas for the values that are in, changed by the exchanges that reach the target.
/// `quotas` must be zeros.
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
