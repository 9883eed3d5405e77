//! A level of the product reduction for the factor p = 2 or 3, in place and in vectors.
//!
//! One pool would carry its waiting items from each block to the next. So eight pools work side by
//! side, one in each *lane* of a vector, on items that lie in rows of eight. The first p − 1 rows
//! wait, and every p more give a row of means. With p = 2, and four lanes for short:
//!
//! ```text
//! waiting    4 9 2 3
//! new        7 6 0 8
//! new        5 2 1 1
//! means      6 4 1 2      of 7 5, 6 2, 2 0 and 3 1
//! waiting    4 9 1 8
//! ```
//!
//! The rows that wait at the end go just before the items that are left. One last pool takes all
//! those, so the level makes as many blocks as the paper's. Its record is each block's choice.
//!
//! This is plain Rust, which the compiler turns into the vectors that the target has. It stops at 3
//! because a larger pool needs a sort. A core without vectors must choose the same blocks, and has
//! neither the flash nor the instructions for that.
#![forbid(unsafe_code)]

use super::vector::with_best_vectors;
use crate::algorithm::target::FAST;

const LANES: usize = 8;

/// The rule that each pool follows. `paper::product::small_pool` has it, and explains the words.
pub trait Pool {
    /// Makes a block of `p` from the two items that may wait and the three that may be new.
    /// A pool that is `in_vector` must not branch on an item, or look one up.
    fn take_block(p: usize, pool: [u32; 5], in_vector: bool) -> Outcome;

    /// The flags of those five places, from the flags of the `block` and of the items that `waited`.
    fn flags(p: usize, choice: u32, block: u32, waited: [u32; 2]) -> [u32; 5];
}

/// What a pool gives up, and what it keeps.
pub struct Outcome {
    pub mean: u32,
    pub waiting: [u32; 2],
    pub choice: u32,
}

/// What one pool does: it makes the blocks from `first` to just before `end`, `stride` apart.
#[derive(Clone, Copy)]
struct Schedule {
    first: usize,
    end: usize,
    stride: usize,
    /// Its first item. The others follow, `stride` apart too.
    item: usize,
}

impl Schedule {
    /// The track of a `lane` in a level of so many `blocks`. [`LANES`] stands for the last pool.
    #[inline(always)]
    fn new(p: usize, blocks: usize, lane: usize) -> Self {
        // The last pool needs the items that waited in the lanes: 4 blocks of 2, or 5 of 3.
        let in_lanes = blocks.saturating_sub(p + 2) / LANES * LANES;
        if lane < LANES {
            Self { first: lane, end: in_lanes + lane, stride: LANES, item: lane }
        } else {
            Self { first: in_lanes, end: blocks, stride: 1, item: p * in_lanes }
        }
    }
}

/// Replaces the first items with the means of the blocks, which are as many as `choices`.
#[inline(always)]
pub fn gather<R: Pool>(p: usize, items: &mut [u32], choices: &mut [u32]) {
    if FAST && p == 2 {
        gather_in_vectors::<R, 2>(items, choices);
    } else if FAST {
        gather_in_vectors::<R, 3>(items, choices);
    } else {
        // Lanes share no item, so one after another they give the same answer.
        for lane in 0..LANES + 1 {
            run_pool::<R, 1>(p, Schedule::new(p, choices.len(), lane), items, choices);
        }
    }
}

#[inline(always)]
fn gather_in_vectors<R: Pool, const P: usize>(items: &mut [u32], choices: &mut [u32]) {
    let blocks = choices.len();
    let last = Schedule::new(P, blocks, LANES);
    if last.first > 0 {
        with_best_vectors(
            #[inline(always)]
            |_| run_pool::<R, LANES>(P, Schedule::new(P, blocks, 0), items, choices),
        );
    }
    run_pool::<R, 1>(P, last, items, choices);
}

/// Replaces the blocks' flags, at the start of `items`, with a flag for each item.
#[inline(always)]
pub fn scatter<R: Pool>(p: usize, items: &mut [u32], choices: &[u32]) {
    let blocks = choices.len();
    // The items that still wait at the end are in no block.
    (items[p * blocks], items[p * blocks + p - 2]) = (0, 0);
    if FAST && p == 2 {
        scatter_in_vectors::<R, 2>(items, choices);
    } else if FAST {
        scatter_in_vectors::<R, 3>(items, choices);
    } else {
        for lane in (0..LANES + 1).rev() {
            undo_pool::<R, 1>(p, Schedule::new(p, blocks, lane), items, choices);
        }
    }
}

#[inline(always)]
fn scatter_in_vectors<R: Pool, const P: usize>(items: &mut [u32], choices: &[u32]) {
    let last = Schedule::new(P, choices.len(), LANES);
    undo_pool::<R, 1>(P, last, items, choices);
    if last.first > 0 {
        with_best_vectors(
            #[inline(always)]
            |_| undo_pool::<R, LANES>(P, Schedule::new(P, choices.len(), 0), items, choices),
        );
    }
}

/// Runs the pool of a `schedule`, and those of the next lanes with it: `WIDTH` in all.
///
/// The rows `a` and `b` wait, and `c`, `d` and `e` are new. With p = 2, `b` and `e` are unused.
#[inline(always)]
fn run_pool<R: Pool, const WIDTH: usize>(
    p: usize,
    schedule: Schedule,
    items: &mut [u32],
    choices: &mut [u32],
) {
    let Schedule { first: mut block, end, stride, mut item } = schedule;
    if block == end {
        return;
    }
    let mut next_row = |items: &[u32]| -> [u32; WIDTH] {
        item += stride;
        read(items, item - stride)
    };
    let mut a = next_row(items);
    let mut b = if p == 3 { next_row(items) } else { a };
    while block < end {
        let (c, d) = (next_row(items), next_row(items));
        let e = if p == 3 { next_row(items) } else { d };
        let (mut means, mut made) = ([0; WIDTH], [0; WIDTH]);
        for_each_lane::<WIDTH>(
            #[inline(always)]
            |lane| {
                let pool = [a[lane], b[lane], c[lane], d[lane], e[lane]];
                let outcome = R::take_block(p, pool, WIDTH > 1);
                (means[lane], made[lane]) = (outcome.mean, outcome.choice);
                [a[lane], b[lane]] = outcome.waiting;
            },
        );
        write(items, block, means);
        write(choices, block, made);
        block += stride;
    }
    // With p = 2 these are one row, so `a` comes last.
    write(items, item - stride, b);
    write(items, item - (p - 1) * stride, a);
}

/// Undoes [`run_pool`], from its last block to its first.
#[inline(always)]
fn undo_pool<R: Pool, const WIDTH: usize>(
    p: usize,
    schedule: Schedule,
    items: &mut [u32],
    choices: &[u32],
) {
    let Schedule { first, end: mut block, stride, item } = schedule;
    if block == first {
        return;
    }
    // Where `run_pool` left the rows that wait.
    let mut item = item + p * (block - first);
    let mut a: [u32; WIDTH] = read(items, item);
    item += (p - 2) * stride;
    let mut b: [u32; WIDTH] = read(items, item);
    let mut put_row = |items: &mut [u32], row: [u32; WIDTH]| {
        write(items, item, row);
        item = item.wrapping_sub(stride);
    };
    while block > first {
        block -= stride;
        let (chosen, made): ([u32; WIDTH], [u32; WIDTH]) =
            (read(items, block), read(choices, block));
        let [mut c, mut d, mut e] = [[0; WIDTH]; 3];
        for_each_lane::<WIDTH>(
            #[inline(always)]
            |lane| {
                let waited = [a[lane], b[lane]];
                [a[lane], b[lane], c[lane], d[lane], e[lane]] =
                    R::flags(p, made[lane], chosen[lane], waited);
            },
        );
        if p == 3 {
            put_row(items, e);
        }
        put_row(items, d);
        put_row(items, c);
    }
    if p == 3 {
        put_row(items, b);
    }
    put_row(items, a);
}

/// A build for size would keep even a loop of one turn.
#[inline(always)]
fn for_each_lane<const WIDTH: usize>(mut work: impl FnMut(usize)) {
    if WIDTH == 1 {
        return work(0);
    }
    for lane in 0..WIDTH {
        work(lane);
    }
}

/// A row of `words`. A build for size would call a function even to copy one word.
#[inline(always)]
fn read<const WIDTH: usize>(words: &[u32], at: usize) -> [u32; WIDTH] {
    if WIDTH == 1 { [words[at]; WIDTH] } else { words[at..at + WIDTH].try_into().unwrap() }
}

#[inline(always)]
fn write<const WIDTH: usize>(words: &mut [u32], at: usize, row: [u32; WIDTH]) {
    if WIDTH == 1 { words[at] = row[0] } else { words[at..at + WIDTH].copy_from_slice(&row) }
}
