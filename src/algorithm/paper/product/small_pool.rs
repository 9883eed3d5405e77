//! How a block is chosen for the factors p = 2 and p = 3.
//!
//! The paper's *pool* holds p − 1 waiting items and takes in p new ones. Some p of those 2p − 1
//! have a sum that is a multiple of p. They leave as a block, and the others wait. For these two
//! primes, finding the block needs no search:
//!
//! - Two of any three items have the same parity. Of `4 7 5`, the block is `7 5`, and 4 waits.
//! - Three of any five items all agree modulo 3, or all differ. Of `3 5 1 4 6`, the block is
//!   `5 1 6`, and 3 and 4 wait.
//!
//! A pool has five *places*: 0 and 1 for the items that wait, and 2 to 4 for the new ones. With
//! p = 2 the places 1 and 4 are unused. A block's *choice* has a bit for the place of each item
//! that goes on waiting. This file has the rules, and `passes::lanes` runs eight pools side by
//! side.
//!
//! The rule for 3 is [`places_that_wait`]. It runs in three forms, which choose the same blocks. A
//! *host* is a target for which [`FAST`] holds, and a *small core* is any other.
//!
//! - Pools that share a vector cannot branch, so they use the branch-free form in `passes::three`.
//! - A small core runs the rule as it is written, because its branches are cheap and skip most of
//!   the work.
//! - On a host, the pool that runs outside the vectors looks up the rule's result in a table. That
//!   takes fewer instructions than the branch-free form, and has no branch to mispredict.

use crate::algorithm::passes::lanes::{Outcome, Pool};
use crate::algorithm::passes::three;
use crate::algorithm::target::FAST;
use core::hint::select_unpredictable as select;

/// The inverse of 3 modulo 2^32, which divides a multiple of 3 exactly.
const THIRD: u32 = 0xAAAA_AAAB;

/// The bit that stands for a place in a choice.
const fn place(number: u32) -> u32 {
    1 << number
}

/// The [`Pool`] for 2 and 3.
pub struct SmallPool;

impl SmallPool {
    /// Whether this pool handles the prime `p`. For a larger prime no short rule finds the block,
    /// so `columns` handles those.
    #[inline(always)]
    pub fn serves(p: u32) -> bool {
        matches!(p, 2 | 3)
    }
}

impl Pool for SmallPool {
    #[inline(always)]
    fn take_block(p: usize, pool: [u32; 5], in_vector: bool) -> Outcome {
        if p == 2 { two_of_three(pool) } else { three_of_five(pool, in_vector) }
    }

    /// An item that left in the block gets the block's flag. An item that went on waiting gets the
    /// flag that `waited` has for it.
    fn flags(p: usize, choice: u32, block: u32, waited: [u32; 2]) -> [u32; 5] {
        // `second` is the higher bit of the choice, which is 0 when p = 2. On a host p is a
        // constant here, so testing it lets the compiler drop the work for a second item. On a
        // small core p is a variable, and the test would only add instructions.
        let second = if FAST && p == 2 { 0 } else { choice & choice.wrapping_sub(1) };
        // `unlike` marks the places whose flag differs from the block's.
        let if_unlike = |flag: u32, places: u32| places & (flag ^ block).wrapping_neg();
        let unlike = if_unlike(waited[0], choice ^ second) | if_unlike(waited[1], second);
        let flag = |number: u32| block ^ (unlike >> number & 1);
        [flag(0), flag(1), flag(2), flag(3), flag(4)]
    }
}

/// Two of any three items have the same parity.
#[inline(always)]
fn two_of_three([a, _, b, c, _]: [u32; 5]) -> Outcome {
    let agree = |x: u32, y: u32| (x ^ y) & 1 == 0;
    let waiting = select(agree(b, c), a, select(agree(a, b), c, b));
    let choice = select(agree(b, c), place(0), select(agree(a, b), place(3), place(2)));
    // Items are below 2^31, so the block's sum fits a word, even if the sum of all three wraps
    // round.
    let mean = (b + c).wrapping_add(a).wrapping_sub(waiting) / 2;
    Outcome { mean, waiting: [waiting, 0], choice }
}

/// Three of any five items all agree modulo 3, or all differ.
#[inline(always)]
fn three_of_five(pool: [u32; 5], in_vector: bool) -> Outcome {
    let [a, b, c, d, e] = pool;
    let codes = [code(a), code(b), code(c), code(d), code(e)];
    let (waiting, choice) =
        if in_vector { three::that_wait(pool, classes(codes)) } else { that_wait(pool, codes) };
    // The block's sum may wrap round. Its mean fits a word, so the inverse of 3 still gives it.
    let sum = (a + b).wrapping_add(c + d).wrapping_add(e).wrapping_sub(waiting[0] + waiting[1]);
    Outcome { mean: sum.wrapping_mul(THIRD), waiting, choice }
}

/// Two bits that tell an item's residue modulo 3, for the price of one multiplication. For an item
/// below 2^31, the top two bits of its product with [`THIRD`] are 00 if the residue is 0, 01 if it
/// is 2, and 10 or 11 if it is 1.
fn code(item: u32) -> u32 {
    item.wrapping_mul(THIRD) >> 30
}

/// Merges the codes 2 and 3. Two items then have the same *class* exactly when they agree modulo 3.
#[inline(always)]
const fn classes([a, b, c, d, e]: [u32; 5]) -> [u32; 5] {
    const fn class(code: u32) -> u32 {
        if code > 2 { 2 } else { code }
    }
    [class(a), class(b), class(c), class(d), class(e)]
}

/// The two items of a `pool` that stay out of the block, and the choice that names their places.
#[inline(always)]
fn that_wait(pool: [u32; 5], codes @ [a, b, c, d, e]: [u32; 5]) -> ([u32; 2], u32) {
    let [first, second] = if FAST {
        PLACES_THAT_WAIT[(a | b << 2 | c << 4 | d << 6 | e << 8) as usize]
    } else {
        places_that_wait(classes(codes))
    };
    ([pool[first as usize], pool[second as usize]], u32::from(1_u8 << first | 1 << second))
}

/// [`places_that_wait`] for every five codes. An index has two bits for each code, with place 0 in
/// the lowest.
static PLACES_THAT_WAIT: [[u8; 2]; 1024] = {
    let (mut table, mut at) = ([[0; 2]; 1024], 0);
    while at < 1024 {
        let codes = [at & 3, at >> 2 & 3, at >> 4 & 3, at >> 6 & 3, at >> 8];
        table[at as usize] = places_that_wait(classes(codes));
        at += 1;
    }
    table
};

/// The rule for 3. Given the classes of the five items, it returns the two places that stay out of
/// the block.
///
/// It looks at the new items c, d and e first. They do not depend on the block before, so the
/// processor can begin on them while that block is still being chosen.
#[inline(always)]
const fn places_that_wait([a, b, c, d, e]: [u32; 5]) -> [u8; 2] {
    // An 8-bit core needs less code to compare bytes than words.
    let [a, b, c, d, e] = [a as u8, b as u8, c as u8, d as u8, e as u8];
    // If the new items all agree or all differ, they are the block. Otherwise they are a pair that
    // agrees, and a single item.
    let (pair, single, pair_class, single_class) = match (c == d, c == e, d == e) {
        (true, false, _) => ([2, 3], 4, c, e),
        (false, true, _) => ([2, 4], 3, c, d),
        (false, false, true) => ([3, 4], 2, d, c),
        _ => return [0, 1],
    };
    // Take the first of a and b that differs from the single item. If it agrees with the pair,
    // those three are the block. If not, it makes a block of three different classes with the
    // single item and one of the pair. If a and b both agree with the single item, those three are
    // the block.
    let (joining_class, other) = match (a == single_class, b == single_class) {
        (false, _) => (a, 1),
        (true, false) => (b, 0),
        (true, true) => return pair,
    };
    [other, if joining_class == pair_class { single } else { pair[1] }]
}

#[test]
fn the_forms_of_the_rule_for_3_choose_the_same_block() {
    // Each residue, from both ends of the range.
    let items = [0, 1, 2, (1 << 31) - 3, (1 << 31) - 2, (1 << 31) - 1];
    for case in 0..6_usize.pow(5) {
        let pool = [1, 6, 36, 216, 1296].map(|unit| items[case / unit % 6]);
        let codes = pool.map(code);
        assert_eq!(that_wait(pool, codes), three::that_wait(pool, classes(codes)));
        let Outcome { mean, choice, .. } = three_of_five(pool, false);
        let block = (0..5).filter(|&number| choice & place(number) == 0);
        let sum: u64 = block.map(|number| u64::from(pool[number as usize])).sum();
        assert_eq!((choice.count_ones(), sum), (2, 3 * u64::from(mean)), "{pool:?}");
    }
}
