//! The paper's pool for p = 2 and p = 3: it takes in p items, and gives up a block.
//!
//! Outside [`by_table`], nothing branches on an item or looks one up, so that many pools can share
//! a vector.
//!
//! A pool has five *places*: 0 and 1 for the items that wait, and 2 to 4 for the new ones. With
//! p = 2 the places 1 and 4 are unused. A *choice* marks the places of the items that wait next.

use crate::algorithm::target::FAST;
use core::hint::select_unpredictable as select;

/// The inverse of 3 modulo 2^32, which divides a multiple of 3 exactly.
const THIRD: u32 = 0xAAAA_AAAB;

/// A set of places has two bits for each, and uses the lower. This is the set of all five.
const ALL: u32 = 0b01_01_01_01_01;

const fn place(number: u32) -> u32 {
    1 << (2 * number)
}

#[inline(always)]
const fn without_first(places: u32) -> u32 {
    places & places.wrapping_sub(1)
}

#[inline(always)]
const fn has_two(places: u32) -> bool {
    without_first(places) != 0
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

/// Five items have all three residues modulo 3, or one of them three times.
#[inline(always)]
pub fn three_of_five(pool: [u32; 5]) -> Outcome {
    let ([a, b, c, d, e], choice) = (pool, choose(codes(pool)));
    let waits = |number: u32| choice & place(number) != 0;
    let first = select(waits(0), a, select(waits(1), b, select(waits(2), c, d)));
    let second = select(waits(4), e, select(waits(3), d, select(waits(2), c, b)));
    all_but(pool, [first, second], choice)
}

/// Two bits for each item's residue modulo 3. Times [`THIRD`], an item below 2^31 begins with the
/// bits 00 if its residue is 0, with 01 if it is 2, and with a 1 if it is 1.
#[inline(always)]
fn codes([a, b, c, d, e]: [u32; 5]) -> u32 {
    let code = |item: u32| item.wrapping_mul(THIRD) >> 30;
    code(a) | code(b) << 2 | code(c) << 4 | code(d) << 6 | code(e) << 8
}

/// The choice for five items with these [`codes`].
#[inline(always)]
const fn choose(codes: u32) -> u32 {
    let ones = codes >> 1 & ALL;
    let twos = codes & !ones & ALL;
    let zeros = ALL ^ ones ^ twos;

    // Take the first of each residue. If one is missing, that leaves three, and one of the other
    // two residues has at least two of them. Then take its first three instead.
    let (zeros_left, ones_left) = (without_first(zeros), without_first(ones));
    let left = zeros_left | ones_left | without_first(twos);
    let ones_or_twos = if has_two(ones_left) { ones } else { twos };
    let common = if has_two(zeros_left) { zeros } else { ones_or_twos };
    let others = ALL ^ common ^ without_first(without_first(without_first(common)));
    if has_two(without_first(left)) { others } else { left }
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
    let second = if FAST && p == 2 { 0 } else { without_first(choice) };
    let if_unlike = |flag: u32, places: u32| places & (flag ^ block).wrapping_neg();
    let unlike = if_unlike(waited[0], choice ^ second) | if_unlike(waited[1], second);
    let flag = |number: u32| block ^ (unlike >> (2 * number) & 1);
    [flag(0), flag(1), flag(2), flag(3), flag(4)]
}

/// The same pool for 3, for a host that runs one alone, as at a small n. There look-ups are quicker.
/// Its choice is the numbers of two places, in four bits each.
pub mod by_table {
    use super::{Outcome, all_but, choose, codes, without_first};

    static CHOICES: [u8; 1024] = {
        let (mut table, mut codes) = ([0; 1024], 0);
        while codes < table.len() {
            let places = choose(codes as u32);
            let (first, second) = (places.trailing_zeros(), without_first(places).trailing_zeros());
            table[codes] = ((first / 2) | (second / 2) << 4) as u8;
            codes += 1;
        }
        table
    };

    #[inline(always)]
    pub fn three_of_five(pool: [u32; 5]) -> Outcome {
        let choice = CHOICES[codes(pool) as usize] as usize;
        all_but(pool, [pool[choice & 3], pool[choice >> 4]], choice as u32)
    }

    #[inline(always)]
    pub fn flags(choice: u32, block: u32, waited: [u32; 2]) -> [u32; 5] {
        let mut flags = [block; 5];
        [flags[choice as usize & 3], flags[choice as usize >> 4]] = waited;
        flags
    }
}
