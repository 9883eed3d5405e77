//! A level of the product reduction for the factor 2, in place and without branches.
//!
//! The paper's pool is one waiting item and the next two. Two of the three have the
//! same parity and form a block, and the third waits. A block's *choice* is two bits:
//! whether its second new item waits, and its first.

use core::hint::select_unpredictable as select;

/// Replaces the first items with the means of the blocks, which are as many as `choices`.
pub fn gather(items: &mut [u32], choices: &mut [u32]) {
    let mut waiting = items[0];
    for (block, choice) in choices.iter_mut().enumerate() {
        let (second, first) = (items[2 * block + 2], items[2 * block + 1]);
        let unlike = (first ^ second) & 1;
        let first_waits = unlike & (first ^ waiting);
        let next = select(unlike == 0, waiting, select(first_waits == 0, second, first));
        // The two that remain are below 2^31, so their sum is exact.
        items[block] = (first + second).wrapping_add(waiting).wrapping_sub(next) / 2;
        (waiting, *choice) = (next, unlike + first_waits);
    }
}

/// Replaces the blocks' flags, at the start of `items`, with a flag for each item.
pub fn scatter(items: &mut [u32], choices: &[u32]) {
    // The item still waiting at the end is in no block.
    let mut waiting = 0;
    for (block, choice) in choices.iter().enumerate().rev() {
        let (flag, choice) = (items[block], *choice);
        let differs = flag ^ waiting;
        items[2 * block + 2] = flag ^ (differs & choice);
        items[2 * block + 1] = flag ^ (differs & choice >> 1);
        waiting ^= differs & (choice | choice >> 1);
    }
    items[0] = waiting;
}
