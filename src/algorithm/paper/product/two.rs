//! A level of the product reduction for the factor 2, in place and without branches.
//!
//! The paper's pool is one waiting item and the next two. Two of the three have the
//! same parity and form a block, and the third waits.

use crate::algorithm::arithmetic::Word;
use core::hint::select_unpredictable as select;

/// A block's *choice* takes two bits: whether its second new item waits, and its first.
const fn blocks_per_word<W: Word>() -> usize {
    W::BITS as usize / 2
}

/// Words that the choices of a level with `len` items take.
pub fn choice_words<W: Word>(len: usize) -> usize {
    (len / 2).div_ceil(blocks_per_word::<W>())
}

/// Replaces the first `items.len() / 2` items with the means of as many blocks.
pub fn gather<W: Word>(items: &mut [W], choices: &mut [W]) {
    let mut waiting = items[0].get();
    let mut word: u32 = 0;
    for block in 0..items.len() / 2 {
        let (first, second) = (items[2 * block + 1].get(), items[2 * block + 2].get());
        let unlike = (first ^ second) & 1;
        let first_waits = unlike & (first ^ waiting);
        let next = select(unlike == 0, waiting, select(first_waits == 0, second, first));
        // The two that remain are below 2^31, so their sum is exact.
        items[block] = W::new((first + second).wrapping_add(waiting).wrapping_sub(next) / 2);
        waiting = next;
        word = word << 2 | (unlike + first_waits);
        choices[block / blocks_per_word::<W>()] = W::new(word);
    }
}

/// Replaces the blocks' flags, at the start of `items`, with a flag for each item.
pub fn scatter<W: Word>(items: &mut [W], choices: &[W]) {
    let mut blocks = items.len() / 2;
    // The item still waiting at the end is in no block.
    let mut waiting = 0;
    for &word in choices[..choice_words::<W>(items.len())].iter().rev() {
        let start = (blocks - 1) / blocks_per_word::<W>() * blocks_per_word::<W>();
        let mut word = word.get();
        for block in (start..blocks).rev() {
            let flag = items[block].get();
            let differs = flag ^ waiting;
            items[2 * block + 2] = W::new(flag ^ (differs & word));
            items[2 * block + 1] = W::new(flag ^ (differs & word >> 1));
            waiting ^= differs & (word | word >> 1);
            word >>= 2;
        }
        blocks = start;
    }
    items[0] = W::new(waiting);
}
