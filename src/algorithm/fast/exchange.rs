//! A bounded first try: the first n values, with at most one exchanged for a later one.
//!
//! On well-spread input some exchange gives a zero sum, and a birthday search over
//! O(√n) values from each side finds it. A miss costs one sum and the samples.

use super::scatter;
use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::meter::{self, Event};
use crate::algorithm::passes::histogram::hash;
use crate::algorithm::passes::values::Values;
use crate::algorithm::room::Room;
use crate::algorithm::target::FAST;
use core::hint::select_unpredictable;
use core::mem::replace;

/// Below this, the linear algorithm is as quick as the search.
const LEAST_N: u32 = 32;

/// Fills the `n` `indices` and returns `true`, or leaves them alone and returns `false`.
/// Uses at most `4n` words of `workspace`.
pub fn solve(n: Modulus, values: &dyn Values, mut indices: Room, workspace: Room) -> bool {
    if n.get() < LEAST_N {
        return false;
    }
    let Some((dropped, added)) = find_exchange(n, values, workspace) else {
        meter::count(Event::ExchangeMiss, 1);
        return false;
    };
    meter::count(Event::ExchangeHit, 1);
    indices.take_with(dropped, |index| index as u32);
    let after = indices.take_with(n.size() - dropped, |offset| (dropped + 1 + offset) as u32);
    after[after.len() - 1] = added as u32;
    true
}

/// A position among the first `n` to drop and one to add last, which together give a zero sum.
fn find_exchange(n: Modulus, values: &dyn Values, mut workspace: Room) -> Option<(usize, usize)> {
    let excess = values.sum(0..n.size(), n);
    if excess == 0 {
        return Some((n.size() - 1, n.size() - 1));
    }

    // From 3.5√n to 5√n samples a side leave 12 to 25 pairs for each difference.
    let log = n.get().ilog2();
    let samples: u32 = ((5 + log % 2 * 2) << (log / 2)).min(n.get() / 4);
    let bits = samples.ilog2() + 3;
    let slot = |residue: u32| hash(residue, bits);
    // A slot keeps its last residue, complemented, and position. Losing a few is cheaper than probing.
    let seen: &mut [[u32; 2]] = workspace.take(2 << bits).as_chunks_mut().0;
    // Both sides grow together, which ends most searches early. Then each value to add is tried
    // again, if a new residue to drop came after it.
    let mut drops = scatter::positions(samples, n.get(), 1);
    let mut adds = samples;
    for _ in 0..2 {
        for (tried, position) in (0..).zip(scatter::positions(adds, n.get() - 1, 2)) {
            if let Some(dropped) = drops.next() {
                let residue = values.residue(dropped, n);
                let [key, _] = replace(&mut seen[slot(residue)], [!residue, dropped as u32]);
                // A small core saves the flash, and tries them all again.
                if FAST {
                    adds = select_unpredictable(key == !residue, adds, tried);
                }
            }
            let added = n.size() + position;
            let wanted = n.add(values.residue(added, n), excess);
            let [key, dropped] = seen[slot(wanted)];
            if key == !wanted {
                return Some((dropped as usize, added));
            }
        }
    }
    None
}
