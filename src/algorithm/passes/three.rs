//! The pool for 3 with no branch and no look-up, which is all that the lanes of a vector can do.
//!
//! It follows the rule in `paper/product/small_pool.rs` step by step, and a test there sees that the
//! two agree.
#![forbid(unsafe_code)]

use core::hint::select_unpredictable as select;

#[derive(Clone, Copy)]
struct Entry {
    item: u32,
    class: u32,
    /// The bit of its place in the pool.
    place: u32,
}

/// The two items of a `pool` that wait, and the bits of their places.
#[inline(always)]
pub fn that_wait(pool: [u32; 5], classes: [u32; 5]) -> ([u32; 2], u32) {
    let entry = |at: usize| Entry { item: pool[at], class: classes[at], place: 1 << at };
    let agree = |x: Entry, y: Entry| x.class == y.class;
    let either = |condition: bool, yes: Entry, no: Entry| Entry {
        item: select(condition, yes.item, no.item),
        class: select(condition, yes.class, no.class),
        place: select(condition, yes.place, no.place),
    };
    let [a, b, c, d, e] = [entry(0), entry(1), entry(2), entry(3), entry(4)];

    let are_a_block = (agree(c, d) == agree(c, e)) & (agree(c, d) == agree(d, e));
    let pair = [either(agree(d, e), d, c), either(agree(c, d), d, e)];
    let single = either(agree(c, d), e, either(agree(c, e), d, c));

    let joining = either(agree(a, single), b, a);
    let first = either(agree(a, single), either(agree(b, single), pair[0], a), b);
    let second = either(agree(joining, pair[0]), single, pair[1]);

    let (first, second) = (either(are_a_block, a, first), either(are_a_block, b, second));
    ([first.item, second.item], first.place | second.place)
}
