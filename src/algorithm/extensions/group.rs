//! Finite abelian groups: one partition for each coordinate.
//!
//! Blocks that sum to zero in the coordinates so far are elements of the remaining
//! group. Partitioning 2aq − 1 of them modulo the next order a leaves 2q − 1 larger
//! blocks, so the last coordinate leaves one, with n members.

use super::partition;
use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::passes::counts::list_chosen;
use crate::algorithm::passes::values::Values;
use crate::algorithm::room::Room;

/// Fills `indices` with `n` of the first `2n − 1` rows, where `n` is the product of `orders`.
///
/// ```text
/// workspace  | members: 2n − 1 | sums: 2n − 1 | grouping: 2n − 1 | the partition's |
/// ```
pub fn solve(orders: &[u32], values: &dyn Values, mut indices: Room, mut workspace: Room) {
    let rows = 2 * indices.len() - 1;
    // `members` lists the rows of `blocks` blocks, `size` to a block.
    let mut members = workspace.take_with(rows, |row| row as u32);
    let (mut sums, grouping) = (workspace.take(rows), workspace.take(rows));
    let (mut blocks, mut size) = (rows, 1);
    for (coordinate, &order) in orders.iter().enumerate().filter(|(_, order)| **order > 1) {
        let order = Modulus::new(order);
        let value = |row: u32| values.residue(row as usize * orders.len() + coordinate, order);
        for (sum, block) in sums[..blocks].iter_mut().zip(members.chunks_exact(size)) {
            *sum = block.iter().fold(0, |sum, &row| order.add(sum, value(row)));
        }

        let grouping = &mut grouping[..blocks + 1 - order.size()];
        partition::solve(order, &&*sums, Room::from(&mut *grouping), workspace.lend());

        for (place, &block) in sums.chunks_exact_mut(size).zip(grouping.iter()) {
            place.copy_from_slice(&members[block as usize * size..][..size]);
        }
        core::mem::swap(&mut members, &mut sums);
        blocks = grouping.len() / order.size();
        size *= order.size();
    }

    let flags = sums;
    flags.fill(0);
    for &row in &members[..size] {
        flags[row as usize] = 1;
    }
    list_chosen(flags, 0, indices.take(size));
}
