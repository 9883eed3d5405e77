//! A level of the product reduction for the factor p = 2 or 3, in place and in vectors.
//!
//! The paper makes blocks with one *pool*. It holds p − 1 waiting items, takes in p new ones, and
//! gives up a block of p whose sum is a multiple of p. The other p − 1 wait for the next block. So
//! each block depends on the one before, and the loop cannot be vectorised.
//!
//! We run eight independent pools, one in each *lane* of a vector. Picture the items in rows of
//! eight, with a pool for each column. The first p − 1 rows wait, and every p more rows give a row
//! of the blocks' means. With p = 2, and four lanes for short:
//!
//! ```text
//! waiting    4 9 2 3
//! new        7 6 0 8
//! new        5 2 1 1
//! means      6 4 1 2      of 7 5, 6 2, 2 0 and 3 1
//! waiting    4 9 1 8
//! ```
//!
//! The rows that still wait at the end are stored in the words next to the items that no lane has
//! read. A ninth, *last pool* takes all of those, so the level makes as many blocks as the paper's.
//!
//! [`gather`] writes the means over the first items, and records each block's *choice*: which of
//! the pool's items went on waiting. Once the later levels have flagged the blocks that the answer
//! takes, [`scatter`] replays the choices backwards to flag those blocks' items.
//!
//! This is plain Rust, which the compiler vectorises. A small core runs the nine pools one after
//! another, and so chooses the same blocks. For p ≥ 5 each lane would need a sort to find its
//! block, which would cost a small core too much flash and time, so the method stops at 3.
#![forbid(unsafe_code)]

use super::vector::with_best_vectors;
use crate::algorithm::target::FAST;

/// The pools that run side by side. Eight 32-bit items fill an AVX2 vector. The number decides
/// which blocks are made, so it is the same on every target.
const LANES: usize = 8;

/// The rule that each pool follows. `paper::product::small_pool` implements it.
///
/// A pool has five *places*: 0 and 1 for the items that wait, and 2 to 4 for the new ones. With
/// p = 2, the places 1 and 4 are unused.
pub trait Pool {
    /// Makes a block of `p` from the items in the five places. A pool that is `in_vector` must not
    /// branch on an item or use it as an index, or the compiler could not vectorise it.
    fn take_block(p: usize, pool: [u32; 5], in_vector: bool) -> Outcome;

    /// Undoes [`Self::take_block`]. Returns the flag of the item in each place, given the flag of
    /// the `block` and the flags of the items that `waited` after it. A flag is 1 if the answer
    /// takes the item, and else 0.
    fn flags(p: usize, choice: u32, block: u32, waited: [u32; 2]) -> [u32; 5];
}

/// The result of making one block.
pub struct Outcome {
    /// The block's sum, divided by p.
    pub mean: u32,
    /// The items that stay in the pool. With p = 2, only the first counts.
    pub waiting: [u32; 2],
    /// A bit for the place of each item that stays.
    pub choice: u32,
}

/// The work of one pool: it makes the blocks numbered from `first` to just before `end`, `stride`
/// apart.
#[derive(Clone, Copy)]
struct Schedule {
    first: usize,
    end: usize,
    stride: usize,
    /// The position of the pool's first item. Its other items are `stride` apart too.
    item: usize,
}

impl Schedule {
    /// The schedule of a `lane`, in a level that makes `blocks` blocks. The lane number [`LANES`]
    /// stands for the last pool.
    #[inline(always)]
    fn new(p: usize, blocks: usize, lane: usize) -> Self {
        // The lanes end with 8(p − 1) waiting items, so the last pool must read at least that many.
        // With k blocks it reads pk + p − 1 items, so it needs 4 blocks of 2 or 5 blocks of 3,
        // which is p + 2.
        let in_lanes = blocks.saturating_sub(p + 2) / LANES * LANES;
        if lane < LANES {
            Self { first: lane, end: in_lanes + lane, stride: LANES, item: lane }
        } else {
            Self { first: in_lanes, end: blocks, stride: 1, item: p * in_lanes }
        }
    }
}

/// Makes `choices.len()` blocks. Writes their means over the first `items`, and their choices to
/// `choices`.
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

/// [`gather`] with p as a constant: all the lanes at once, and then the last pool.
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

/// Undoes [`gather`]. `items` begins with a flag for each block, and ends up with a flag for each
/// item.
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

/// [`scatter`] with p as a constant: the last pool, and then all the lanes at once.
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

/// Runs `WIDTH` pools side by side: the one with this `schedule`, and those of the next lanes.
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
    // Write the waiting rows over the last rows that were read. With p = 2 both writes go to the
    // same row, so `a` must come second.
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

/// Calls `work` for each lane. One lane is a special case, because a compiler that optimises for
/// size keeps even a loop that runs once.
#[inline(always)]
fn for_each_lane<const WIDTH: usize>(mut work: impl FnMut(usize)) {
    if WIDTH == 1 {
        return work(0);
    }
    for lane in 0..WIDTH {
        work(lane);
    }
}

/// The row of `words` that begins `at`. One lane is a special case, because a compiler that
/// optimises for size calls a function even to copy one word.
#[inline(always)]
fn read<const WIDTH: usize>(words: &[u32], at: usize) -> [u32; WIDTH] {
    if WIDTH == 1 { [words[at]; WIDTH] } else { words[at..at + WIDTH].try_into().unwrap() }
}

/// Stores a row, with the same special case as [`read`].
#[inline(always)]
fn write<const WIDTH: usize>(words: &mut [u32], at: usize, row: [u32; WIDTH]) {
    if WIDTH == 1 { words[at] = row[0] } else { words[at..at + WIDTH].copy_from_slice(&row) }
}
