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
//! A level for 2 works in place, as does one for 3 on 32-bit words. Any other leaves links
//! to its blocks behind and puts the next items after them. `docs/bounds.md` adds up the sizes.

mod columns;
mod three;
mod two;

use super::prime;
use crate::algorithm::arithmetic::{FAST, Modulus, Word, least_factor};
use crate::algorithm::passes::counts::list_chosen;
use crate::algorithm::passes::values::Residues;

/// Whether the factor 3 has a level of its own. The compact entry saves that flash.
const fn threes_in_place<W: Word>() -> bool {
    W::BITS > 16
}

/// No n below 2^31 has over 13 prime factors from 5 up, no n below 2^15 has over 9 odd
/// ones, and the last takes no level.
const MOST_LEVELS: usize = 12;

/// How many items a level with this modulus has.
fn item_count(modulus: u32) -> usize {
    2 * modulus as usize - 1
}

/// Fills `indices` with `n` of the first `2n − 1` positions.
pub fn solve<W: Word>(
    n: Modulus<W>,
    values: &dyn Residues<W>,
    indices: &mut [W],
    workspace: &mut [W],
) {
    // The choices grow down from the end of the workspace, and all else up from its start.
    let (mut modulus, mut end) = (n.get(), workspace.len());
    values.read(0, &mut workspace[..item_count(modulus)], n);

    while modulus.is_multiple_of(2) {
        end -= two::choice_words::<W>(item_count(modulus));
        let (items, choices) = workspace.split_at_mut(end);
        two::gather(&mut items[..item_count(modulus)], choices);
        modulus /= 2;
    }
    let odd = modulus;
    while threes_in_place::<W>() && modulus.is_multiple_of(3) {
        end -= three::choice_words::<W>(item_count(modulus));
        let (items, choices) = workspace.split_at_mut(end);
        three::gather(&mut items[..item_count(modulus)], choices);
        modulus /= 3;
    }
    solve_by_columns(modulus, &mut workspace[..end], indices);
    while modulus < n.get() {
        let (items, choices) = workspace.split_at_mut(end);
        if threes_in_place::<W>() && modulus < odd {
            modulus *= 3;
            three::scatter(&mut items[..item_count(modulus)], choices);
            end += three::choice_words::<W>(item_count(modulus));
        } else {
            modulus *= 2;
            two::scatter(&mut items[..item_count(modulus)], choices);
            end += two::choice_words::<W>(item_count(modulus));
        }
    }
    list_chosen(&workspace[..item_count(modulus)], 0, indices);
}

/// Turns the items for an odd `modulus`, at the start of `workspace`, into flags.
fn solve_by_columns<W: Word>(mut modulus: u32, workspace: &mut [W], scratch: &mut [W]) {
    // Each level's factor and number of spares.
    let mut levels: heapless::Vec<[W; 2], MOST_LEVELS> = heapless::Vec::new();
    let mut start = 0;
    while let p = least_factor(modulus)
        && p < modulus
    {
        let (items, rest) = workspace[start..].split_at_mut(item_count(modulus));
        modulus /= p;
        let spares = columns::gather(Modulus::new(p), items, item_count(modulus), rest);
        start += items.len() + spares;
        let pushed = levels.push([W::new(p), W::new(spares as u32)]);
        debug_assert!(pushed.is_ok());
    }

    let (items, rest) = workspace[start..].split_at_mut(item_count(modulus));
    flag_last_level(modulus, items, &mut scratch[..modulus as usize], rest);

    while let Some([p, spares]) = levels.pop() {
        let (blocks, spares) = (item_count(modulus), spares.index());
        modulus *= p.get();
        start -= item_count(modulus) + spares;
        let (items, rest) = workspace[start..].split_at_mut(item_count(modulus));
        columns::scatter(items, &mut rest[..spares + blocks], spares);
    }
}

/// Turns the items for a `modulus` that is 1 or an odd prime into flags.
fn flag_last_level<W: Word>(modulus: u32, items: &mut [W], chosen: &mut [W], workspace: &mut [W]) {
    if FAST && modulus == 1 {
        items[0] = W::new(1);
        return;
    }
    prime::solve(Modulus::new(modulus), &&*items, chosen, workspace.into());
    items.fill(W::ZERO);
    for &index in chosen.iter() {
        items[index.index()] = W::new(1);
    }
}
