//! The paper's pool for p = 2 and p = 3: it takes in p items, and gives up a block.
//!
//! A pool has five *places*: 0 and 1 for the items that wait, and 2 to 4 for the new ones. With
//! p = 2 the places 1 and 4 are unused. A *choice* has a bit for the place of each that waits next.
//!
//! This file has the rules. `passes::lanes` runs eight such pools side by side.
//!
//! The rule for 3 is [`places_that_wait`]. It is used in three forms, which give the same blocks:
//!
//! - Without branches, in `passes::three`. Pools that share a vector can use no other.
//! - As it stands, on a small core. The first form would take a Cortex-M4 a quarter longer.
//! - As a table of its results, for a host's pool that runs alone. The first form would take a
//!   seventh longer at n = 27.

use crate::algorithm::passes::lanes::{Outcome, Pool};
use crate::algorithm::passes::three;
use crate::algorithm::target::FAST;
use core::hint::select_unpredictable as select;

/// The inverse of 3 modulo 2^32, which divides a multiple of 3 exactly.
const THIRD: u32 = 0xAAAA_AAAB;

const fn place(number: u32) -> u32 {
    1 << number
}

pub struct SmallPool;

impl SmallPool {
    /// Whether it serves the prime `p`. A larger pool would need a sort, so `columns` has the rest.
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

    /// A place has its block's flag, unless its item went on to wait and got the other one.
    fn flags(p: usize, choice: u32, block: u32, waited: [u32; 2]) -> [u32; 5] {
        // With p = 2 there is no second. Asking spares a host 6% of a level, and would slow a small core.
        let second = if FAST && p == 2 { 0 } else { choice & choice.wrapping_sub(1) };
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
    // Items are below 2^31, so the sum of the two that remain is exact.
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
    let sum = (a + b).wrapping_add(c + d).wrapping_add(e).wrapping_sub(waiting[0] + waiting[1]);
    Outcome { mean: sum.wrapping_mul(THIRD), waiting, choice }
}

/// Times [`THIRD`], an item below 2^31 begins with the bits 00 if its residue modulo 3 is 0, with 01
/// if it is 2, and with a 1 if it is 1. These are those two bits.
fn code(item: u32) -> u32 {
    item.wrapping_mul(THIRD) >> 30
}

/// Items have the same *class* just when they agree modulo 3.
#[inline(always)]
const fn classes([a, b, c, d, e]: [u32; 5]) -> [u32; 5] {
    const fn class(code: u32) -> u32 {
        if code > 2 { 2 } else { code }
    }
    [class(a), class(b), class(c), class(d), class(e)]
}

/// The two items of a `pool` that wait, and the choice.
#[inline(always)]
fn that_wait(pool: [u32; 5], codes @ [a, b, c, d, e]: [u32; 5]) -> ([u32; 2], u32) {
    let [first, second] = if FAST {
        PLACES_THAT_WAIT[(a | b << 2 | c << 4 | d << 6 | e << 8) as usize]
    } else {
        places_that_wait(classes(codes))
    };
    ([pool[first as usize], pool[second as usize]], u32::from(1_u8 << first | 1 << second))
}

/// The rule's result for every five codes, of which the first is lowest.
static PLACES_THAT_WAIT: [[u8; 2]; 1024] = {
    let (mut table, mut at) = ([[0; 2]; 1024], 0);
    while at < 1024 {
        let codes = [at & 3, at >> 2 & 3, at >> 4 & 3, at >> 6 & 3, at >> 8];
        table[at as usize] = places_that_wait(classes(codes));
        at += 1;
    }
    table
};

/// The rule for 3, on five classes.
///
/// It settles the new items first, so most of its work need not wait for the block before.
#[inline(always)]
const fn places_that_wait([a, b, c, d, e]: [u32; 5]) -> [u8; 2] {
    // Bytes spare an 8-bit core's flash.
    let [a, b, c, d, e] = [a as u8, b as u8, c as u8, d as u8, e as u8];
    // Unless the new items are a block, they are twins and an odd one.
    let (pair, single, pair_class, single_class) = match (c == d, c == e, d == e) {
        (true, false, _) => ([2, 3], 4, c, e),
        (false, true, _) => ([2, 4], 3, c, d),
        (false, false, true) => ([3, 4], 2, d, c),
        _ => return [0, 1],
    };
    // An item that has waited joins the twins if it agrees with them, and a twin and the odd one if
    // it differs from both. If neither can, they agree with the odd one.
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
