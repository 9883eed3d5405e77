//! The first try on most input: the first n values, with at most one exchanged for a later value.
//!
//! Suppose that the first n values sum to e modulo n, the *excess*. We need a value x among them
//! and a later value y with x ≡ y + e. For n = 5 and `1 4 2 2 4 | 0 3 1 4`, e is 3, so we drop a 4
//! and add the 1.
//!
//! A birthday search finds such a pair. It puts O(√n) sampled values x in a hash table, and looks
//! up y + e for as many sampled values y. If the values are well spread, each pair matches with a
//! chance of 1/n, and at a large n some pair nearly always does. If they are not, the try has
//! wasted one sum of n values, and the samples.

use super::scatter;
use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::meter::{self, Event};
use crate::algorithm::passes::histogram::hash;
use crate::algorithm::passes::values::Values;
use crate::algorithm::room::Room;
use crate::algorithm::target::FAST;
use core::hint::select_unpredictable;
use core::mem::replace;

/// The least n for this path. Below it, the paper's algorithm is as quick as the search.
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

/// A position among the first `n` to drop, and a position to add, which make the sum zero. If it is
/// zero already, both are `n − 1`.
fn find_exchange(n: Modulus, values: &dyn Values, mut workspace: Room) -> Option<(usize, usize)> {
    let excess = values.sum(0..n.size(), n);
    if excess == 0 {
        return Some((n.size() - 1, n.size() - 1));
    }

    // Each side gets 3.5√n to 5√n samples, so well-spread input has 12 to 25 matching pairs on
    // average. The limit of n/4 keeps the table, with 4 to 8 slots a sample, within 4n words. Below
    // about n = 400 that limit gives fewer pairs, and the search fails more often.
    let log = n.get().ilog2();
    let samples: u32 = ((5 + log % 2 * 2) << (log / 2)).min(n.get() / 4);
    let bits = samples.ilog2() + 3;
    let slot = |residue: u32| hash(residue, bits);
    // A slot holds a residue's complement, so that 0 means empty, and its position. A hash
    // collision overwrites the slot, since losing a few samples is cheaper than probing.
    let seen: &mut [[u32; 2]] = workspace.take(2 << bits).as_chunks_mut().0;
    // The first round inserts one x and looks up one y in turn, which ends most searches early. But
    // each y has then met only the earlier x. So a second round looks up a y again if a new residue
    // entered the table after it. `adds` is the number of such y.
    let mut drops = scatter::positions(samples, n.get(), 1);
    let mut adds = samples;
    for _ in 0..2 {
        for (tried, position) in (0..).zip(scatter::positions(adds, n.get() - 1, 2)) {
            if let Some(dropped) = drops.next() {
                let residue = values.residue(dropped, n);
                let [key, _] = replace(&mut seen[slot(residue)], [!residue, dropped as u32]);
                // On input of few residues, this makes the second round short. A small core repeats
                // every look-up instead, which takes less code and finds the same pair.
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
