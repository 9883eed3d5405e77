//! Chooses a block of 3 from a pool of five items, with no branch and no table.
//!
//! The lanes of a vector all run the same instructions, so pools that share a vector cannot branch
//! on their items. This file computes every case of the rule, and selects among the results. The
//! rule is `places_that_wait` in `paper/product/small_pool.rs`, which explains it. Here a and b are
//! the waiting items, and c, d and e the new ones. A test there checks that the two agree.
#![forbid(unsafe_code)]

use core::hint::select_unpredictable as select;

/// An item, with what must move along with it when it is selected.
#[derive(Clone, Copy)]
struct Entry {
    item: u32,
    /// Equal for two items exactly when they agree modulo 3.
    class: u32,
    /// The bit of its place in the pool.
    place: u32,
}

/// The two items of a `pool` that stay out of the block, and a mask of their places.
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

    // The new items c, d and e are a block if they all agree or all differ. If they are not, they
    // are a pair that agrees and a single item.
    let are_a_block = (agree(c, d) == agree(c, e)) & (agree(c, d) == agree(d, e));
    let pair = [either(agree(d, e), d, c), either(agree(c, d), d, e)];
    let single = either(agree(c, d), e, either(agree(c, e), d, c));

    // The first of a and b that differs from the single item joins the block, and the other waits.
    // If neither differs, both join the single item, and the pair waits.
    let joining = either(agree(a, single), b, a);
    let first = either(agree(a, single), either(agree(b, single), pair[0], a), b);
    // The single item waits if the joining one agrees with the pair. Otherwise one of the pair
    // waits.
    let second = either(agree(joining, pair[0]), single, pair[1]);

    let (first, second) = (either(are_a_block, a, first), either(are_a_block, b, second));
    ([first.item, second.item], first.place | second.place)
}
