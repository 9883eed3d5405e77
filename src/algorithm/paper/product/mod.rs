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
//! workspace  | items | spares | next items | … | scratch | … | next record | record |
//! indices    | scratch, until the answer is written |
//! ```
//!
//! A level for 2 works in place, as does one for 3 on 32-bit words, and its record has a
//! word for each block. Any other leaves links to its blocks behind, puts the next items
//! after them, and records its number of spares. Each record starts with the factor.
//! `docs/bounds.md` adds up the sizes.

mod columns;
mod three;
mod two;

use super::prime;
use crate::algorithm::arithmetic::{FAST, Modulus, Word, least_factor};
use crate::algorithm::passes::counts::list_chosen;
use crate::algorithm::passes::values::Residues;

/// Whether a factor's level works in place. The compact entry saves the flash for 3.
fn is_in_place<W: Word>(p: u32) -> bool {
    p == 2 || p == 3 && !W::LEAN
}

/// How many items a level with this modulus has.
fn item_count(modulus: u32) -> usize {
    2 * modulus as usize - 1
}

/// Fills `indices` with `n` of the first `2n − 1` positions.
#[inline(always)]
pub fn solve<W: Word>(
    n: Modulus<W>,
    values: &dyn Residues<W>,
    indices: &mut [W],
    workspace: &mut [W],
) {
    // The current level's items begin at `start`, and the records at `end`.
    let (mut modulus, mut start, mut end) = (n.get(), 0, workspace.len());
    values.read(0, &mut workspace[..item_count(modulus)], n);

    loop {
        let p = least_factor(modulus);
        let (items, rest) = workspace[start..end].split_at_mut(item_count(modulus));
        if p == modulus && !is_in_place::<W>(p) {
            flag_last_level(modulus, items, indices, rest);
            break;
        }
        modulus /= p;
        let blocks = item_count(modulus);
        let size = if is_in_place::<W>(p) { blocks } else { 1 };
        let (rest, record) = rest.split_at_mut(rest.len() - size - 1);
        end -= size + 1;
        record[0] = W::new(p);
        match p {
            2 => two::gather(items, &mut record[1..]),
            _ if is_in_place::<W>(p) => three::gather(items, &mut record[1..]),
            _ => {
                let (whole, spares) = columns::gather(Modulus::new(p), items, blocks, rest);
                columns::pool(Modulus::new(p), whole..blocks, spares, rest);
                record[1] = W::new(spares as u32);
                start += items.len() + spares;
            }
        }
    }
    flag_each_level(modulus, start, end, indices, workspace);
}

/// Turns the items for a `modulus` that is 1 or a prime into flags.
#[inline(always)]
fn flag_last_level<W: Word>(modulus: u32, items: &mut [W], scratch: &mut [W], rest: &mut [W]) {
    // The general case would do for 1 too, but not as quickly.
    if FAST && modulus == 1 {
        items[0] = W::new(1);
        return;
    }
    let chosen = &mut scratch[..modulus as usize];
    prime::solve(Modulus::new(modulus), &&*items, chosen, rest.into());
    W::clear(items);
    for &index in chosen.iter() {
        items[index.index()] = W::new(1);
    }
}

/// Passes the flags back from the level with this `modulus` to the first, and lists them.
fn flag_each_level<W: Word>(
    mut modulus: u32,
    mut start: usize,
    end: usize,
    indices: &mut [W],
    workspace: &mut [W],
) {
    let (words, records) = workspace.split_at_mut(end);
    let mut records = &*records;
    while let [p, record @ ..] = records {
        let (p, blocks) = (p.get(), item_count(modulus));
        modulus *= p;
        let size = if is_in_place::<W>(p) { blocks } else { 1 };
        let (record, earlier) = record.split_at(size);
        records = earlier;
        match p {
            2 => two::scatter(words, record),
            _ if is_in_place::<W>(p) => three::scatter(words, record),
            _ => {
                let spares = record[0].index();
                start -= item_count(modulus) + spares;
                let (items, cells) = words[start..].split_at_mut(item_count(modulus));
                columns::scatter(items, &mut cells[..spares + blocks], spares);
            }
        }
    }
    list_chosen(&words[..item_count(modulus)], 0, indices);
}
