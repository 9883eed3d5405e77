//! Finite abelian groups: one partition for each coordinate.
//!
//! Blocks that sum to zero in the coordinates so far are elements of the remaining
//! group. Partitioning 2aq − 1 of them modulo the next order a leaves 2q − 1 larger
//! blocks, so the last coordinate leaves one, with n members.

use super::partition;
use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::passes::positions::list_chosen;
use crate::algorithm::passes::values::Values;
use crate::algorithm::room::Room;

/// Fills `indices` with `n` of the first `2n − 1` rows, where `n` is the product of `orders`.
///
/// ```text
/// workspace  | labels: 2n − 1 | sums: 2n | grouping: 2n − 1 | the partition's |
/// ```
pub fn solve(orders: &[u32], values: &dyn Values, mut indices: Room, mut workspace: Room) {
    let rows = 2 * indices.len() - 1;
    // A row's label is the number of its block, or `blocks` if it is in none.
    let labels = workspace.take_with(rows, |row| row as u32);
    let (sums, grouping, mut blocks) = (workspace.take(rows + 1), workspace.take(rows), rows);
    for (coordinate, &order) in orders.iter().enumerate().filter(|(_, order)| **order > 1) {
        let (order, sums) = (Modulus::new(order), &mut sums[..=blocks]);
        sums.fill(0);
        for (row, &label) in labels.iter().enumerate() {
            let value = values.residue(row * orders.len() + coordinate, order);
            sums[label as usize] = order.add(sums[label as usize], value);
        }

        let grouping = &mut grouping[..blocks + 1 - order.size()];
        partition::solve(order, &&*sums, blocks, Room::from(&mut *grouping), workspace.lend());

        blocks = grouping.len() / order.size();
        let new_labels = sums;
        new_labels.fill(blocks as u32);
        for (label, members) in (0..).zip(grouping.chunks_exact(order.size())) {
            members.iter().for_each(|&member| new_labels[member as usize] = label);
        }
        labels.iter_mut().for_each(|label| *label = new_labels[*label as usize]);
    }

    labels.iter_mut().for_each(|label| *label = u32::from(*label == 0));
    list_chosen(labels, 0, indices.take(indices.len()));
}
