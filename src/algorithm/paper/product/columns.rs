//! A level of the product reduction for a prime factor p ≥ 5 of the modulus N, with p² ≤ N.
//!
//! The paper finds every block with its *pool*: it solves the prime case on 2p − 1 items, takes out
//! the p that are chosen, and refills. Most of that work can be avoided, since any p items that
//! agree modulo p are a block already. So we deal the items into p *columns* by their residue
//! modulo p, and cut each column into *whole* blocks. That leaves fewer than p *spare* items in
//! each column, and only those go through the pool. For N = 25, the 49 items must give 9 blocks:
//!
//! ```text
//! items in the column   12   9  10  13   5
//! whole blocks           2   1   2   2   1      8 blocks
//! spares                 2   4   0   3   0      9 items, in which the pool finds the ninth block
//! ```
//!
//! No item is moved. Each is replaced with the number of a word, its *cell*, and its *share* is
//! added to that cell. The share is the item times the inverse of p modulo 2^32, so the shares of a
//! block add up to the block's mean (see [`Divider`]). The items of a whole block have one cell in
//! common. A spare has a cell to itself, which later holds the number of the block that the pool
//! puts it in.
//!
//! ```text
//! | items: 2N − 1 | spares' cells: up to p(p − 1) | blocks' cells: 2N/p − 1 | scratch |
//! ```
//!
//! The blocks' cells are the next level's items. When they have become flags, [`scatter`] follows
//! the links from each item to its flag.

use crate::algorithm::arithmetic::{Divider, Modulus};
use crate::algorithm::meter::{self, Event};
use crate::algorithm::paper::{prime, subset_sum};
use crate::algorithm::passes::counts::next_present;
use crate::algorithm::passes::unroll::for_each;
use crate::algorithm::passes::vector::prefetch;
use core::ops::Range;

/// What a spare's cell holds if the pool puts it in no block.
const UNUSED: u32 = u32::MAX;

/// How a column's items find their cells. They are given consecutive *slot* numbers, and a slot s
/// belongs to block s / p unless its item is spare. The three constants below name the words.
type Column = [u32; 3];
/// The slot for the column's next item.
const NEXT: usize = 0;
/// The slot after the column's last whole block. Items from this slot on are spare.
const END: usize = 1;
/// Adding this to a spare's slot, modulo 2^32, gives the number of its cell.
const TO_CELL: usize = 2;

/// Adds each item's share to its cell, and replaces the item with the cell's number. Returns how
/// many of the level's `blocks` are whole, and how many items are spare. [`pool`] makes the other
/// blocks.
///
/// ```text
/// scratch  | pool's counts: p | owner table: p/2 + 1 | log: 3p + 21 | … | left: p | columns: 3p |
/// ```
///
/// `left` counts the spares of each column that are in no block yet. The first three parts are for
/// [`pool`], whose subset sums keep a log of their merges in order to undo them.
pub fn gather(
    p: Modulus,
    items: &mut [u32],
    blocks: usize,
    workspace: &mut [u32],
) -> (usize, usize) {
    let divider = Divider::new(p.get());
    let (cells, left, columns) = split_workspace(p, workspace);

    left.fill(0);
    for_each(items, |item| {
        *item = divider.share(*item);
        left[divider.column(*item)] += 1;
    });
    let (whole, spares) = plan_columns(p, columns, left);

    let cells = &mut cells[..spares as usize + blocks];
    cells.fill(0);
    for_each(items, |item| {
        let column = &mut columns[divider.column(*item)];
        let slot = column[NEXT];
        column[NEXT] += 1;
        let (shared, own) = (spares + p.quotient(slot), slot.wrapping_add(column[TO_CELL]));
        let number = core::hint::select_unpredictable(slot < column[END], shared, own);
        // Each column fills its cells in order, but a hardware prefetcher cannot follow p streams.
        // So prefetch the column's next cache line.
        prefetch(cells, number as usize + 16);
        cells[number as usize] = cells[number as usize].wrapping_add(*item);
        *item = number;
    });
    (whole as usize, spares as usize)
}

/// Makes the remaining `blocks` from the spares. Afterwards each block's cell holds its mean, and
/// each spare's cell holds the number of its block, or [`UNUSED`].
pub fn pool(p: Modulus, blocks: Range<usize>, spares: usize, workspace: &mut [u32]) {
    let (cells, left, columns) = split_workspace(p, workspace);
    let (cells, scratch) = cells.split_at_mut(spares + blocks.end);
    let mut pool = Pool { p, columns, left, cells, first: 0 };
    for block in blocks {
        pool.cells[spares + block] = pool.take_block(block as u32, scratch);
    }
    for column in 0..p.size() {
        pool.assign(column, pool.left[column], UNUSED);
    }
}

/// Splits the workspace into the cells with the pool's scratch, `left`, and the columns.
fn split_workspace(p: Modulus, workspace: &mut [u32]) -> (&mut [u32], &mut [u32], &mut [Column]) {
    let (cells, rest) = workspace.split_at_mut(workspace.len() - 4 * p.size());
    let (left, columns) = rest.split_at_mut(p.size());
    (cells, left, columns.as_chunks_mut().0)
}

/// Replaces each item, which is a cell's number, with the flag of its block. The cells after the
/// first `spares` hold the blocks' flags. The spares' cells get their flags first, so that one
/// look-up then serves every item.
pub fn scatter(items: &mut [u32], cells: &mut [u32], spares: usize) {
    let (spares, flags) = cells.split_at_mut(spares);
    look_up(spares, flags);
    look_up(items, cells);
}

/// Replaces each of `numbers` with the flag at that index, or with 0 if it is [`UNUSED`].
fn look_up(numbers: &mut [u32], flags: &[u32]) {
    for_each(numbers, |number| *number = flags.get(*number as usize).copied().unwrap_or(0));
}

/// Gives slots and cells to columns of these `sizes`, and lowers each size to the column's number
/// of spares. Returns how many whole blocks and how many spares there are in all.
fn plan_columns(p: Modulus, columns: &mut [Column], sizes: &mut [u32]) -> (u32, u32) {
    let (mut blocks, mut spares): (u32, u32) = (0, 0);
    for (column, size) in columns.iter_mut().zip(sizes) {
        let whole = p.quotient(*size);
        let end = (blocks + whole) * p.get();
        *column = [blocks * p.get(), end, spares.wrapping_sub(end)];
        *size -= whole * p.get();
        blocks += whole;
        spares += *size;
    }
    (blocks, spares)
}

/// The spare items that are in no block yet: the first `left[j]` of column `j`.
struct Pool<'a> {
    p: Modulus,
    columns: &'a [Column],
    left: &'a mut [u32],
    cells: &'a mut [u32],
    /// The columns before this one have no spares left.
    first: usize,
}

impl Pool<'_> {
    /// Makes a block from the `2p − 1` spares in the lowest columns, and returns its mean. A
    /// column's number is its residue times a non-zero constant, and `counts` starts at the column
    /// `first`. Neither scaling nor shifting the residues changes which p of them sum to 0 modulo
    /// p.
    fn take_block(&mut self, block: u32, scratch: &mut [u32]) -> u32 {
        meter::count(Event::PoolBlock, 1);
        let p = self.p;
        let (counts, scratch) = scratch.split_at_mut(p.size());
        let (table, log) = scratch.split_at_mut(subset_sum::table_words(p.size()));

        self.first = next_present(self.left, self.first);
        let (mut wanted, mut width) = (2 * p.get() - 1, 0);
        while wanted > 0 {
            counts[width] = self.left[self.first + width].min(wanted);
            wanted -= counts[width];
            width += 1;
        }
        let counts = &mut counts[..width];
        prime::choose(p, counts, table.into(), log.into());

        let mut mean: u32 = 0;
        for (offset, &count) in counts.iter().enumerate().filter(|(_, count)| **count != 0) {
            mean = mean.wrapping_add(self.assign(self.first + offset, count, block));
        }
        mean
    }

    /// Moves `count` of a column's spares into `block`, and returns the sum of their shares.
    fn assign(&mut self, column: usize, count: u32, block: u32) -> u32 {
        self.left[column] -= count;
        let Self { columns, left, .. } = self;
        let start = (columns[column][END] + left[column]).wrapping_add(columns[column][TO_CELL]);
        let cells = &mut self.cells[start as usize..][..count as usize];
        let share = |cell: &mut u32| core::mem::replace(cell, block);
        cells.iter_mut().map(share).fold(0, u32::wrapping_add)
    }
}
