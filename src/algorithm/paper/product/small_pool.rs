//! The paper's pool for p = 2 and p = 3: it takes in p items, and gives up a block.
//!
//! A pool has five *places*: 0 and 1 for the items that wait, and 2 to 4 for the new ones. With
//! p = 2 the places 1 and 4 are unused. A *choice* has a bit for the place of each that waits next.
//!
//! Pools that share a vector cannot branch on an item or look one up. So the rule for 3 is written
//! twice: plainly in [`places_that_wait`], and with selects in [`three_of_five_in_lanes`].

use crate::algorithm::target::FAST;
use core::hint::select_unpredictable as select;

/// The inverse of 3 modulo 2^32, which divides a multiple of 3 exactly.
const THIRD: u32 = 0xAAAA_AAAB;

const fn place(number: u32) -> u32 {
    1 << number
}

/// What a pool gives up, and what it keeps.
pub struct Outcome {
    pub mean: u32,
    pub waiting: [u32; 2],
    pub choice: u32,
}

/// Two of any three items have the same parity.
#[inline(always)]
pub fn two_of_three([a, _, b, c, _]: [u32; 5]) -> Outcome {
    let agree = |x: u32, y: u32| (x ^ y) & 1 == 0;
    let waiting = select(agree(b, c), a, select(agree(a, b), c, b));
    let choice = select(agree(b, c), place(0), select(agree(a, b), place(3), place(2)));
    // Items are below 2^31, so the sum of the two that remain is exact.
    let mean = (b + c).wrapping_add(a).wrapping_sub(waiting) / 2;
    Outcome { mean, waiting: [waiting, 0], choice }
}

/// Times [`THIRD`], an item below 2^31 begins with the bits 00 if its residue modulo 3 is 0, with 01
/// if it is 2, and with a 1 if it is 1. These are those two bits.
#[inline(always)]
fn code(item: u32) -> u32 {
    item.wrapping_mul(THIRD) >> 30
}

/// Items have the same *class* just when they agree modulo 3.
#[inline(always)]
const fn class(code: u32) -> u32 {
    if code > 2 { 2 } else { code }
}

/// The rule for 3, on five classes. Three items are a block if they all agree, or all differ.
///
/// It settles the new items first, so most of its work need not wait for the block before.
#[inline(always)]
const fn places_that_wait([a, b, c, d, e]: [u8; 5]) -> [u8; 2] {
    // Unless the new items are a block, they are twins and an odd one.
    let (twins, odd, twin_class, odd_class) = match (c == d, c == e, d == e) {
        (true, false, _) => ([2, 3], 4, c, e),
        (false, true, _) => ([2, 4], 3, c, d),
        (false, false, true) => ([3, 4], 2, d, c),
        _ => return [0, 1],
    };
    // An item that has waited joins the twins if it agrees with them, and a twin and the odd one if
    // it differs from both. If neither can, they agree with the odd one.
    let (joining_class, other) = match (a == odd_class, b == odd_class) {
        (false, _) => (a, 1),
        (true, false) => (b, 0),
        (true, true) => return twins,
    };
    [other, if joining_class == twin_class { odd } else { twins[1] }]
}

/// That rule for every five codes, of which the first is lowest. It spares a host the branches.
static PLACES_THAT_WAIT: [[u8; 2]; 1024] = {
    let (mut table, mut codes) = ([[0; 2]; 1024], 0);
    while codes < 1024 {
        let (mut classes, mut number) = ([0; 5], 0);
        while number < 5 {
            classes[number] = class(codes >> (2 * number) & 3) as u8;
            number += 1;
        }
        table[codes as usize] = places_that_wait(classes);
        codes += 1;
    }
    table
};

/// A pool for 3 that runs alone.
#[inline(always)]
pub fn three_of_five(pool: [u32; 5]) -> Outcome {
    let [a, b, c, d, e] =
        [code(pool[0]), code(pool[1]), code(pool[2]), code(pool[3]), code(pool[4])];
    let [first, second] = if FAST {
        PLACES_THAT_WAIT[(a | b << 2 | c << 4 | d << 6 | e << 8) as usize]
    } else {
        // Bytes spare an 8-bit core's flash.
        let class = |code: u32| class(code) as u8;
        places_that_wait([class(a), class(b), class(c), class(d), class(e)])
    };
    let waiting = [pool[first as usize], pool[second as usize]];
    all_but(pool, waiting, u32::from(1_u8 << first | 1 << second))
}

/// A pool for 3 that shares a vector. It follows [`places_that_wait`] step by step.
#[inline(always)]
pub fn three_of_five_in_lanes(pool: [u32; 5]) -> Outcome {
    #[derive(Clone, Copy)]
    struct Entry {
        item: u32,
        class: u32,
        place: u32,
    }
    let entry = |number: u32| {
        let item = pool[number as usize];
        Entry { item, class: class(code(item)), place: place(number) }
    };
    let agree = |x: Entry, y: Entry| x.class == y.class;
    let either = |condition: bool, yes: Entry, no: Entry| Entry {
        item: select(condition, yes.item, no.item),
        class: select(condition, yes.class, no.class),
        place: select(condition, yes.place, no.place),
    };
    let [a, b, c, d, e] = [entry(0), entry(1), entry(2), entry(3), entry(4)];

    let are_a_block = (agree(c, d) == agree(c, e)) & (agree(c, d) == agree(d, e));
    let twins = [either(agree(d, e), d, c), either(agree(c, d), d, e)];
    let odd = either(agree(c, d), e, either(agree(c, e), d, c));

    let joining = either(agree(a, odd), b, a);
    let first = either(agree(a, odd), either(agree(b, odd), twins[0], a), b);
    let second = either(agree(joining, twins[0]), odd, twins[1]);

    let (first, second) = (either(are_a_block, a, first), either(are_a_block, b, second));
    all_but(pool, [first.item, second.item], first.place | second.place)
}

#[inline(always)]
fn all_but([a, b, c, d, e]: [u32; 5], waiting: [u32; 2], choice: u32) -> Outcome {
    let sum = (a + b).wrapping_add(c + d).wrapping_add(e).wrapping_sub(waiting[0] + waiting[1]);
    Outcome { mean: sum.wrapping_mul(THIRD), waiting, choice }
}

/// The flags of a pool's five places, from those of its `block` and of the items that `waited`.
#[inline(always)]
pub fn flags(p: usize, choice: u32, block: u32, waited: [u32; 2]) -> [u32; 5] {
    // With p = 2 there is no second. A small core shares the code for both.
    let second = if FAST && p == 2 { 0 } else { choice & choice.wrapping_sub(1) };
    let if_unlike = |flag: u32, places: u32| places & (flag ^ block).wrapping_neg();
    let unlike = if_unlike(waited[0], choice ^ second) | if_unlike(waited[1], second);
    let flag = |number: u32| block ^ (unlike >> number & 1);
    [flag(0), flag(1), flag(2), flag(3), flag(4)]
}

#[test]
fn both_rules_for_3_choose_the_same_block() {
    // Each residue, from both ends of the range.
    let items = [0, 1, 2, (1 << 31) - 3, (1 << 31) - 2, (1 << 31) - 1];
    for case in 0..6_usize.pow(5) {
        let pool = [1, 6, 36, 216, 1296].map(|unit| items[case / unit % 6]);
        let (alone, in_lanes) = (three_of_five(pool), three_of_five_in_lanes(pool));
        assert_eq!(
            (alone.mean, alone.waiting, alone.choice),
            (in_lanes.mean, in_lanes.waiting, in_lanes.choice)
        );
        let block = (0..5).filter(|&number| alone.choice & place(number) == 0);
        let sum: u64 = block.map(|number| u64::from(pool[number as usize])).sum();
        assert_eq!((alone.choice.count_ones(), sum), (2, 3 * u64::from(alone.mean)), "{pool:?}");
    }
}
