//! A level of the product reduction for an odd prime p with p² ≤ N.
//!
//! Items are sorted into *columns* by their residue modulo p. Any p of one column are a
//! block with no search. Each column is left with fewer than p *spare* items, and only
//! those go through the paper's pool.
#![forbid(unsafe_code)]

use crate::algorithm::counts::next_present;
use crate::algorithm::modulus::Modulus;
use crate::algorithm::{prime, target};
use crate::meter::{self, Event};

/// The label of an item that is in no block.
const UNUSED: u32 = u32::MAX;

/// A column's items take consecutive slots, and each p slots are a block.
type Column = [u32; 3];
/// The slot for the column's next item.
const NEXT: usize = 0;
/// The end of its whole blocks. Items from this slot on are spare.
const END: usize = 1;
/// Where the list of its spare items starts.
const SPARES: usize = 2;

/// Fills `means` with the means of as many blocks, and replaces each item with its
/// *label*: the number of its block. `spares` needs `p(p − 1)` words.
///
/// ```text
/// workspace  | columns: 3p | left: p | pool: p | owner table: p/2 + 1 | log: 3p + 21 |
/// ```
pub fn gather(
    p: Modulus,
    items: &mut [u32],
    means: &mut [u32],
    spares: &mut [u32],
    workspace: &mut [u32],
) {
    let (columns, workspace) = workspace.split_at_mut(3 * p.size());
    let (left, workspace) = workspace.split_at_mut(p.size());
    let (columns, _) = columns.as_chunks_mut();

    left.fill(0);
    for &item in items.iter() {
        left[p.div_rem(item).1 as usize] += 1;
    }
    let whole = plan_columns(p, columns, left, means);
    fill_columns(p, columns, items, means, spares);

    let mut pool = Pool { p, columns, left, spares, first: 0 };
    for (label, mean) in means.iter_mut().enumerate().skip(whole) {
        *mean = pool.take_block(label as u32, items, workspace);
    }
    for residue in 0..p.size() {
        for &position in pool.take_spares(residue, pool.left[residue]) {
            items[position as usize] = UNUSED;
        }
    }
}

/// Replaces each label with the flag of its block.
pub fn scatter(labels: &mut [u32], flags: &[u32]) {
    for label in labels {
        *label = flags.get(*label as usize).copied().unwrap_or(0);
    }
}

/// Lays out columns of the given `sizes`, which it lowers to their spare items.
/// Returns the number of whole blocks.
fn plan_columns(p: Modulus, columns: &mut [Column], sizes: &mut [u32], means: &mut [u32]) -> usize {
    let (mut blocks, mut spares): (u32, u32) = (0, 0);
    for (residue, (column, size)) in columns.iter_mut().zip(sizes).enumerate() {
        let (whole, spare) = p.div_rem(*size);
        // A block's mean is its column's residue plus its members' quotients by p.
        means[blocks as usize..][..whole as usize].fill(residue as u32);
        *column = [blocks * p.get(), (blocks + whole) * p.get(), spares];
        *size = spare;
        blocks += whole;
        spares += spare;
    }
    blocks as usize
}

/// Labels the members of whole blocks and lists the positions of the spare items.
fn fill_columns(
    p: Modulus,
    columns: &mut [Column],
    items: &mut [u32],
    means: &mut [u32],
    spares: &mut [u32],
) {
    for (position, item) in items.iter_mut().enumerate() {
        let (quotient, residue) = p.div_rem(*item);
        let column = &mut columns[residue as usize];
        let slot = column[NEXT];
        column[NEXT] = slot + 1;
        if slot < column[END] {
            *item = p.div_rem(slot).0;
            means[*item as usize] += quotient;
        } else {
            spares[(slot - column[END] + column[SPARES]) as usize] = position as u32;
        }
    }
}

/// The spare items that are in no block yet: `left[r]` of them in column `r`.
struct Pool<'a> {
    p: Modulus,
    columns: &'a [Column],
    left: &'a mut [u32],
    spares: &'a [u32],
    /// No earlier column has any.
    first: usize,
}

impl<'a> Pool<'a> {
    /// Makes a block from among the `2p − 1` items in the lowest columns, labels its
    /// members and returns its mean.
    fn take_block(&mut self, label: u32, items: &mut [u32], workspace: &mut [u32]) -> u32 {
        meter::count(Event::PoolBlock, 1);
        let p = self.p;
        let (counts, workspace) = workspace.split_at_mut(p.size());
        let (table, log) = workspace.split_at_mut(target::table_words(p.size()));

        self.first = next_present(self.left, self.first);
        let (mut wanted, mut width) = (2 * p.get() - 1, 0);
        while wanted > 0 {
            counts[width] = self.left[self.first + width].min(wanted);
            wanted -= counts[width];
            width += 1;
        }
        let counts = &mut counts[..width];
        prime::choose(p, counts, table, log);

        let mut sum: u64 = 0;
        for (offset, &count) in counts.iter().enumerate() {
            for &position in self.take_spares(self.first + offset, count) {
                sum += u64::from(core::mem::replace(&mut items[position as usize], label));
            }
        }
        debug_assert_eq!(p.reduce_wide(sum), 0);
        (sum / u64::from(p.get())) as u32
    }

    /// Removes `count` items from a column and returns their positions.
    fn take_spares(&mut self, residue: usize, count: u32) -> &'a [u32] {
        self.left[residue] -= count;
        let start = self.columns[residue][SPARES] + self.left[residue];
        &self.spares[start as usize..][..count as usize]
    }
}
