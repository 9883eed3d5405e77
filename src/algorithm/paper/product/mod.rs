//! The product reduction, which takes a composite n down to a prime (the paper's section 3).
//!
//! A *level* has a modulus N and 2N − 1 numbers, its *items*. The first level's items are the
//! residues of the input. With p the least prime factor of N, the level groups its items into
//! 2N/p − 1 *blocks* of p, each with a sum that is a multiple of p. The blocks' means are the items
//! of the next level, whose modulus is N/p. Making the blocks is called *gathering*.
//!
//! The levels end at a prime modulus from 5 up, which `prime` solves, or else at the modulus 1,
//! whose one item is the answer. Each item is then replaced with a *flag*, which is 1 if the answer
//! takes it. Going back through the levels, each block passes its flag to its items. That is called
//! *scattering*. For n = 6:
//!
//! ```text
//!           items, with each block in brackets      flags
//! N = 6     2 (1 3) (0 0) (2 4) (5 5) (1 1)         0 (0 0) (0 0) (1 1) (1 1) (1 1)
//! N = 3     2 0 (3 5 1)                             0 0 (1 1 1)
//! N = 1     3                                       1
//! ```
//!
//! Items are not reduced between levels. A mean is no larger than its block's largest item, so
//! every item stays below n.
//!
//! Each level pushes a *record* on a stack at the end of the workspace, for use in scattering. A
//! record begins with p, and there are two kinds of level:
//!
//! - For p = 2 or 3 (`small_pool`), the means overwrite the items. The record has a word for each
//!   block, which says how the block was chosen.
//! - For a larger p (`columns`), each item is overwritten with a link to its block, and the means
//!   are stored further on. Between the two lies a word for each *spare*, which is an item that is
//!   left over when those of one residue are cut into blocks. The record says how many spares there
//!   are.
//!
//! ```text
//! workspace  | items | spares | next items | … | scratch | … | next record | record |
//! indices    | scratch, until the answer is written |
//! ```
//!
//! # The workspace is at most 4n + 64 words
//!
//! A prime N takes 4N + 21 words in `prime`, so 6N + 21 suffice with its items. We first show that
//! 4N + 47 suffice, items included, for a composite N = pq whose least prime factor p is 5 or more.
//! That level keeps 2N − 1 items, at most p(p − 1) spares and a record of 2 words until it
//! scatters.
//!
//! - While it gathers, it also has 2q − 1 means and 8.5p + 22 words of scratch. Since p ≤ q, the
//!   total is at most 4N + 47.
//! - If q is prime, the last level adds 2q − 1 items and 4q + 21 words. The total is below
//!   2N + p(p − 1) + 6q + 23 ≤ 4N + 23.
//! - Otherwise the later levels add at most 4q + 47 by induction, and 2N + p² + 4q + 49 ≤ 4N + 47.
//!
//! If n has factors 2 or 3, those levels come first. They work in place on the 2n − 1 items, and
//! leave a modulus N ≤ n/2. Only their records stay in use, and those take at most 2(n − N) words
//! in all. The later levels add 6N + 21 or 4N + 47, so the total is at most 4n + 47, which we round
//! up to 4n + 64.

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
        // At a small n, a division instruction is a noticeable share of a host's time.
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

/// Solves the last level, whose `modulus` is prime, and replaces each of its items with a flag.
#[inline(always)]
fn flag_last_level(modulus: u32, items: &mut [u32], scratch: &mut [u32], rest: &mut [u32]) {
    let chosen = &mut scratch[..modulus as usize];
    prime::solve(Modulus::new(modulus), &&*items, chosen, rest.into());
    items.fill(0);
    for &index in chosen.iter() {
        items[index as usize] = 1;
    }
}

/// Scatters the flags from the last level back to the first, and lists the flagged positions in
/// `indices`. The last level has this `modulus` and its flags begin at `start`. The records begin
/// at `end`.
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
