//! The product reduction, for composite n (the paper's section 3).
//!
//! A *level* takes 2N − 1 items and the least prime factor p of N. It groups them into
//! 2N/p − 1 blocks of p whose sums are multiples of p, and the blocks' means are the
//! next level's items. The last level is prime. On the way back each item becomes a
//! flag, 1 if it is chosen, and a chosen block's flag passes to its members.
//!
//! Items are not reduced between levels. A mean is no larger than its block's largest
//! member, so all stay below n.
//!
//! ```text
//! workspace  | pairings of the levels for 2 | items | next items | … | scratch |
//! indices    | scratch, until the answer is written |
//! ```
//!
//! A level for 2 works in place. An odd level leaves its items' labels behind and puts
//! the next items after them. `docs/bounds.md` adds up the sizes.
#![forbid(unsafe_code)]

mod odd;
mod two;

use super::counts::list_chosen;
use super::modulus::{Modulus, least_factor};
use super::prime;
use super::values::Values;

/// No n below 2^31 has more odd prime factors.
const MOST_ODD_FACTORS: usize = 19;

/// How many items a level with this modulus has.
fn item_count(modulus: u32) -> usize {
    2 * modulus as usize - 1
}

/// Fills `indices` with `n` of the first `2n − 1` positions.
pub fn solve(n: Modulus, values: &dyn Values, indices: &mut [u32], workspace: &mut [u32]) {
    let twos = n.get().trailing_zeros();
    let level = |depth: u32| item_count(n.get() >> depth);
    let words = |depth: u32| two::pairing_words(level(depth));
    let (pairings, items) = workspace.split_at_mut((0..twos).map(words).sum());
    values.read(0, &mut items[..level(0)], n);

    let mut start = 0;
    for depth in 0..twos {
        two::gather(&mut items[..level(depth)], &mut pairings[start..]);
        start += words(depth);
    }
    solve_odd(n.get() >> twos, items, indices);
    for depth in (0..twos).rev() {
        start -= words(depth);
        two::scatter(&mut items[..level(depth)], &pairings[start..]);
    }
    list_chosen(&items[..level(0)], 0, indices);
}

/// Turns the items for an odd `modulus`, at the start of `workspace`, into flags.
fn solve_odd(mut modulus: u32, workspace: &mut [u32], scratch: &mut [u32]) {
    let mut factors: heapless::Vec<u32, MOST_ODD_FACTORS> = heapless::Vec::new();
    let mut start = 0;
    while let p = least_factor(modulus)
        && p < modulus
    {
        let (items, rest) = workspace[start..].split_at_mut(item_count(modulus));
        modulus /= p;
        let (means, rest) = rest.split_at_mut(item_count(modulus));
        odd::gather(Modulus::new(p), items, means, scratch, rest);
        start += items.len();
        let pushed = factors.push(p);
        debug_assert!(pushed.is_ok());
    }

    let (items, rest) = workspace[start..].split_at_mut(item_count(modulus));
    flag_last_level(modulus, items, &mut scratch[..modulus as usize], rest);

    while let Some(p) = factors.pop() {
        let (above, flags) = workspace.split_at_mut(start);
        let flags = &flags[..item_count(modulus)];
        modulus *= p;
        start -= item_count(modulus);
        odd::scatter(&mut above[start..], flags);
    }
}

/// Turns the items for a `modulus` that is 1 or an odd prime into flags.
fn flag_last_level(modulus: u32, items: &mut [u32], chosen: &mut [u32], workspace: &mut [u32]) {
    if modulus == 1 {
        items[0] = 1;
        return;
    }
    prime::solve(Modulus::new(modulus), &&*items, chosen, workspace);
    items.fill(0);
    for &index in chosen.iter() {
        items[index as usize] = 1;
    }
}
