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
//! A level for 2 or 3 (`small_pool`) works in place, and its record has a word for each block. Any other
//! (`columns`) leaves links to its blocks behind, puts the next items after them, and records its
//! number of spares. Each record starts with the factor. `docs/bounds.md` adds up the sizes.

mod columns;
mod small_pool;

use self::small_pool::SmallPool;
use super::prime;
use crate::algorithm::arithmetic::{Modulus, least_factor};
use crate::algorithm::passes::lanes;
use crate::algorithm::passes::positions::list_chosen;
use crate::algorithm::passes::values::Residues;
use crate::algorithm::target::FAST;

/// The words of a level's record after its factor: a choice for each block, or a number of spares.
fn record_words(p: u32, blocks: usize) -> usize {
    if SmallPool::serves(p) { blocks } else { 1 }
}

/// How many items a level with this modulus has.
fn item_count(modulus: u32) -> usize {
    2 * modulus as usize - 1
}

/// Fills `indices` with `n` of the first `2n − 1` positions.
#[inline(always)]
pub fn solve(n: Modulus, values: &dyn Residues, indices: &mut [u32], workspace: &mut [u32]) {
    // The current level's items begin at `start`, and the records at `end`.
    let (mut modulus, mut start, mut end) = (n.get(), 0, workspace.len());
    values.read(0, &mut workspace[..item_count(modulus)], n);

    loop {
        if modulus == 1 {
            // The one item is chosen.
            workspace[start] = 1;
            break;
        }
        let p = least_factor(modulus);
        let (items, rest) = workspace[start..end].split_at_mut(item_count(modulus));
        if p == modulus && !SmallPool::serves(p) {
            flag_last_level(modulus, items, indices, rest);
            break;
        }
        // A division would be a twentieth of a host's time at n = 12.
        modulus = if FAST && p == 2 { modulus >> 1 } else { modulus / p };
        let blocks = item_count(modulus);
        let size = record_words(p, blocks);
        let (rest, record) = rest.split_at_mut(rest.len() - size - 1);
        end -= size + 1;
        record[0] = p;
        if SmallPool::serves(p) {
            lanes::gather::<SmallPool>(p as usize, items, &mut record[1..]);
        } else {
            let (whole, spares) = columns::gather(Modulus::new(p), items, blocks, rest);
            columns::pool(Modulus::new(p), whole..blocks, spares, rest);
            record[1] = spares as u32;
            start += items.len() + spares;
        }
    }
    flag_each_level(modulus, start, end, indices, workspace);
}

/// Turns the items for a prime `modulus` into flags.
#[inline(always)]
fn flag_last_level(modulus: u32, items: &mut [u32], scratch: &mut [u32], rest: &mut [u32]) {
    let chosen = &mut scratch[..modulus as usize];
    prime::solve(Modulus::new(modulus), &&*items, chosen, rest.into());
    items.fill(0);
    for &index in chosen.iter() {
        items[index as usize] = 1;
    }
}

/// Passes the flags back from the level with this `modulus` to the first, and lists them.
fn flag_each_level(
    mut modulus: u32,
    mut start: usize,
    end: usize,
    indices: &mut [u32],
    workspace: &mut [u32],
) {
    let (words, records) = workspace.split_at_mut(end);
    let mut records = &*records;
    while let [p, record @ ..] = records {
        let (p, blocks) = (*p, item_count(modulus));
        modulus *= p;
        let size = record_words(p, blocks);
        let (record, earlier) = record.split_at(size);
        records = earlier;
        if SmallPool::serves(p) {
            lanes::scatter::<SmallPool>(p as usize, words, record);
        } else {
            let spares = record[0] as usize;
            start -= item_count(modulus) + spares;
            let (items, cells) = words[start..].split_at_mut(item_count(modulus));
            columns::scatter(items, &mut cells[..spares + blocks], spares);
        }
    }
    list_chosen(&words[..item_count(modulus)], 0, indices);
}
