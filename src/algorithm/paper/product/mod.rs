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
//! workspace  | items | spares | next items | … | scratch | choices for 2 and 3 |
//! indices    | scratch, until the answer is written |
//! ```
//!
//! A level for 2 or 3 works in place. Any other leaves links to its blocks behind and puts
//! the next items after them. `docs/bounds.md` adds up the sizes.

mod columns;
mod three;
mod two;

use crate::algorithm::arithmetic::{Modulus, least_factor};
use crate::algorithm::paper::prime;
use crate::algorithm::passes::counts::list_chosen;
use crate::algorithm::passes::values::Values;

/// A level whose pool is so small that a few bits record each block.
struct InPlace {
    factor: u32,
    choice_words: fn(usize) -> usize,
    gather: fn(&mut [u32], &mut [u32]),
    scatter: fn(&mut [u32], &[u32]),
}

const IN_PLACE: [InPlace; 2] = [
    InPlace {
        factor: 2,
        choice_words: two::choice_words,
        gather: two::gather,
        scatter: two::scatter,
    },
    InPlace {
        factor: 3,
        choice_words: three::choice_words,
        gather: three::gather,
        scatter: three::scatter,
    },
];

/// No n below 2^31 has over 13 prime factors from 5 up, and the last takes no level.
const MOST_LEVELS: usize = 12;

/// How many items a level with this modulus has.
fn item_count(modulus: u32) -> usize {
    2 * modulus as usize - 1
}

/// Fills `indices` with `n` of the first `2n − 1` positions.
pub fn solve(n: Modulus, values: &dyn Values, indices: &mut [u32], workspace: &mut [u32]) {
    // The choices grow down from the end of the workspace, and all else up from its start.
    let (mut modulus, mut end) = (n.get(), workspace.len());
    values.read(0, &mut workspace[..item_count(modulus)], n);

    for level in &IN_PLACE {
        while modulus.is_multiple_of(level.factor) {
            end -= (level.choice_words)(item_count(modulus));
            let (items, choices) = workspace.split_at_mut(end);
            (level.gather)(&mut items[..item_count(modulus)], choices);
            modulus /= level.factor;
        }
    }
    solve_by_columns(modulus, &mut workspace[..end], indices);
    for level in IN_PLACE.iter().rev() {
        while (n.get() / modulus).is_multiple_of(level.factor) {
            modulus *= level.factor;
            let (items, choices) = workspace.split_at_mut(end);
            (level.scatter)(&mut items[..item_count(modulus)], choices);
            end += (level.choice_words)(item_count(modulus));
        }
    }
    list_chosen(&workspace[..item_count(modulus)], 0, indices);
}

/// Turns the items for a `modulus` prime to 6, at the start of `workspace`, into flags.
fn solve_by_columns(mut modulus: u32, workspace: &mut [u32], scratch: &mut [u32]) {
    // Each level's factor and number of spares.
    let mut levels: heapless::Vec<(u32, usize), MOST_LEVELS> = heapless::Vec::new();
    let mut start = 0;
    while let p = least_factor(modulus)
        && p < modulus
    {
        let (items, rest) = workspace[start..].split_at_mut(item_count(modulus));
        modulus /= p;
        let spares = columns::gather(Modulus::new(p), items, item_count(modulus), rest);
        start += items.len() + spares;
        let pushed = levels.push((p, spares));
        debug_assert!(pushed.is_ok());
    }

    let (items, rest) = workspace[start..].split_at_mut(item_count(modulus));
    flag_last_level(modulus, items, &mut scratch[..modulus as usize], rest);

    while let Some((p, spares)) = levels.pop() {
        let blocks = item_count(modulus);
        modulus *= p;
        start -= item_count(modulus) + spares;
        let (items, rest) = workspace[start..].split_at_mut(item_count(modulus));
        columns::scatter(items, &mut rest[..spares + blocks], spares);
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
