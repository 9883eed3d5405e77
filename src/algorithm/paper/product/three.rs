//! A level of the product reduction for the factor 3, in place and without branches.
//!
//! The paper's pool is two waiting items and the next three. A table says which three
//! of the five form a block, and the other two wait. A block's *choice* is four bits: the
//! places `i < j` in the pool of those two.

use crate::algorithm::target::SLOW_MULTIPLY;

/// The inverse of 3 modulo 2^32, which divides a multiple of 3 exactly.
const THIRD: u32 = 0xAAAA_AAAB;

/// Indexed by the pool's residues as base-3 digits, lowest first. An entry holds the
/// choice, and above it the residues of the two that wait, as the next index's low digits.
static CHOICES: [u8; 243] = {
    let mut table = [0; 243];
    let mut case = 0;
    while case < 243 * 16 {
        let (key, choice) = (case / 16, case % 16);
        let (i, j) = places(choice as u32);
        let pool = [key % 3, key / 3 % 3, key / 9 % 3, key / 27 % 3, key / 81];
        let total = pool[0] + pool[1] + pool[2] + pool[3] + pool[4];
        if i < j && (total - pool[i] - pool[j]) % 3 == 0 {
            table[key] = ((pool[i] + 3 * pool[j]) << 4 | choice) as u8;
        }
        case += 1;
    }
    table
};

const fn places(choice: u32) -> (usize, usize) {
    ((choice & 3) as usize, (choice >> 2 & 3) as usize + 1)
}

fn residue(item: u32) -> u32 {
    if SLOW_MULTIPLY && item < 1 << 16 { item - 3 * ((item * 0xAAAB) >> 17) } else { item % 3 }
}

/// Replaces the first items with the means of the blocks, which are as many as `choices`.
pub fn gather(items: &mut [u32], choices: &mut [u32]) {
    let (mut x, mut y) = (items[0], items[1]);
    let mut waiting = residue(x) + 3 * residue(y);
    for (block, choice) in choices.iter_mut().enumerate() {
        let new = &items[3 * block + 2..3 * block + 5];
        let pool = [x, y, new[0], new[1], new[2]];
        let key = waiting + 9 * (residue(pool[2]) + 3 * (residue(pool[3]) + 3 * residue(pool[4])));
        let entry = u32::from(CHOICES[key as usize]);
        let (i, j) = places(entry);
        (x, y, waiting) = (pool[i], pool[j], entry >> 4);
        let total = pool.iter().fold(0, |sum: u32, &item| sum.wrapping_add(item));
        items[block] = total.wrapping_sub(x + y).wrapping_mul(THIRD);
        *choice = entry;
    }
}

/// Replaces the blocks' flags, at the start of `items`, with a flag for each item.
pub fn scatter(items: &mut [u32], choices: &[u32]) {
    // The two still waiting at the end are in no block.
    let (mut x, mut y) = (0, 0);
    for (block, choice) in choices.iter().enumerate().rev() {
        // The pool is laid over the two items before the new ones, which come next.
        let flag = items[block];
        let pool = &mut items[3 * block..3 * block + 5];
        let (i, j) = places(*choice);
        pool.fill(flag);
        (pool[i], pool[j]) = (x, y);
        (x, y) = (pool[0], pool[1]);
    }
}
