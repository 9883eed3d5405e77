//! A level of the product reduction for a prime p ≥ 5 with p² ≤ N.
//!
//! Items fall into *columns* by their residue modulo p. Any p of one column are a block
//! with no search. Each column is left with fewer than p *spare* items, and only those
//! go through the paper's pool.
//!
//! Each item is added into a *cell* and replaced with that cell's number. A spare item
//! has a cell to itself, and the members of a block share one:
//!
//! ```text
//! | items: 2N − 1 | spares' cells: up to p(p − 1) | blocks' cells: 2N/p − 1 | scratch |
//! ```

use crate::algorithm::arithmetic::{Divider, Modulus};
use crate::algorithm::meter::{self, Event};
use crate::algorithm::paper::{prime, subset_sum};
use crate::algorithm::passes::counts::next_present;
use crate::algorithm::passes::unroll::for_each;
use crate::algorithm::passes::vector::prefetch;
use core::ops::Range;

/// In a spare's cell, in place of the number of its block: it is in none.
const UNUSED: u32 = u32::MAX;

/// A column's items take consecutive slots, and each p slots are a block.
type Column = [u32; 3];
/// The slot for the column's next item.
const NEXT: usize = 0;
/// The end of its whole blocks. Items from this slot on are spare.
const END: usize = 1;
/// Added to a spare's slot, modulo R, it gives that spare's cell.
const TO_CELL: usize = 2;

/// Adds each of `items` into its cell, for a level of `blocks` blocks. Returns how many of
/// those the columns make whole, and the number of spares. [`pool`] makes the rest.
///
/// ```text
/// scratch  | pool: p | owner table: p/2 + 1 | log: 3p + 21 | … | left: p | columns: 3p |
/// ```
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
        // Each column fills its cells in order, and there are too many columns for the hardware.
        prefetch(cells, number as usize + 16);
        cells[number as usize] = cells[number as usize].wrapping_add(*item);
        *item = number;
    });
    (whole as usize, spares as usize)
}

/// Makes the `blocks` that are not whole from the spares. Then the blocks' cells hold their
/// means, and a spare's cell the number of its block.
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

/// The cells and what follows them, `left`, and the columns.
fn split_workspace(p: Modulus, workspace: &mut [u32]) -> (&mut [u32], &mut [u32], &mut [Column]) {
    let (cells, rest) = workspace.split_at_mut(workspace.len() - 4 * p.size());
    let (left, columns) = rest.split_at_mut(p.size());
    (cells, left, columns.as_chunks_mut().0)
}

/// Replaces each item with the flag of its block. The cells after the first `spares`
/// hold those flags.
pub fn scatter(items: &mut [u32], cells: &mut [u32], spares: usize) {
    let (spares, flags) = cells.split_at_mut(spares);
    look_up(spares, flags);
    look_up(items, cells);
}

/// Replaces each of `numbers` with the flag that it names, or with 0 if it is `UNUSED`.
fn look_up(numbers: &mut [u32], flags: &[u32]) {
    for_each(numbers, |number| *number = flags.get(*number as usize).copied().unwrap_or(0));
}

/// Lays out columns of the given `sizes`, which it lowers to their spare items.
/// Returns the numbers of whole blocks and of spares.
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
    /// No earlier column has any.
    first: usize,
}

impl Pool<'_> {
    /// Makes a block from among the `2p − 1` items in the lowest columns. Returns its mean.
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
