//! Checks answers, with no code from the algorithm.

use crate::sizes::Needs;
use crate::{Error, Integer};

/// Checks that the first `n` `indices` ascend and name values that sum to a multiple
/// of `n`. They may name any of the `2n − 1` or more `values`, so a block of a
/// partition passes too.
///
/// # Errors
///
/// `n` is invalid, a buffer is too short, or the answer is wrong, and how.
///
/// ```
/// let values = [0, 1, 1, 3, -3];
/// assert_eq!(egz::verify(3, &values, &[0, 3, 4]), Ok(()));
/// let wrong = egz::verify(3, &values, &[0, 1, 2]);
/// assert_eq!(wrong, Err(egz::Error::NonZeroSum { part: 0, remainder: 2 }));
/// ```
pub fn verify<T: Integer>(n: usize, values: &[T], indices: &[u32]) -> Result<(), Error> {
    Needs::solve(n)?.check(values.len(), indices.len(), usize::MAX)?;
    check_order(&indices[..n], values.len(), 0)?;
    check_sum(&indices[..n], n as u32, 0, |index| values[index])
}

/// Checks an answer of [`partition`](crate::partition): that `indices` starts with the
/// full number of blocks, that each passes [`verify`], and that no two share an index.
///
/// `workspace` needs one bit for each value: `values.len().div_ceil(32)` words.
///
/// # Errors
///
/// `n` is invalid, a buffer is too short or too long, or the answer is wrong, and how.
///
/// ```
/// let values = [1, 3, 2, 5, 4];
/// assert_eq!(egz::verify_partition(2, &values, &[0, 1, 2, 4], &mut [0]), Ok(()));
/// let wrong = egz::verify_partition(2, &values, &[0, 1, 1, 3], &mut [0]);
/// assert_eq!(wrong, Err(egz::Error::SharedIndex { position: 2 }));
/// ```
pub fn verify_partition<T: Integer>(
    n: usize,
    values: &[T],
    indices: &[u32],
    workspace: &mut [u32],
) -> Result<(), Error> {
    let needs = Needs::partition(n, values.len())?;
    let needs = Needs { workspace: values.len().div_ceil(32), ..needs };
    needs.check(values.len(), indices.len(), workspace.len())?;
    let seen = &mut workspace[..needs.workspace];
    seen.fill(0);
    for (part, block) in indices[..needs.indices].chunks_exact(n).enumerate() {
        check_order(block, values.len(), part * n)?;
        for (position, &index) in (part * n..).zip(block) {
            let (word, bit) = (&mut seen[index as usize / 32], 1 << (index % 32));
            if *word & bit != 0 {
                return Err(Error::SharedIndex { position });
            }
            *word |= bit;
        }
        check_sum(block, n as u32, part, |index| values[index])?;
    }
    Ok(())
}

/// Checks an answer of [`solve_group`](crate::solve_group): that the first `n`
/// `indices` ascend and name rows that sum to zero in every coordinate.
///
/// # Errors
///
/// The group is invalid, a buffer is too short, or the answer is wrong, and how.
///
/// ```
/// let rows = [[1, 5], [0, 7], [3, 2]];
/// assert_eq!(egz::verify_group(&[2, 1], rows.as_flattened(), &[0, 2]), Ok(()));
/// assert!(egz::verify_group(&[2, 1], rows.as_flattened(), &[0, 1]).is_err());
/// ```
pub fn verify_group<T: Integer>(
    orders: &[u32],
    values: &[T],
    indices: &[u32],
) -> Result<(), Error> {
    let needs = Needs::group(orders, values.len())?;
    needs.check(values.len(), indices.len(), usize::MAX)?;
    let (rows, rank) = (&indices[..needs.indices], orders.len());
    check_order(rows, values.len() / rank, 0)?;
    for (part, &order) in orders.iter().enumerate() {
        check_sum(rows, order, part, |row| values[row * rank + part])?;
    }
    Ok(())
}

/// `block` is not empty, starts at position `start` of the answer, and must ascend below `len`.
fn check_order(block: &[u32], len: usize, start: usize) -> Result<(), Error> {
    let in_range = |index: u32| usize::try_from(index).is_ok_and(|index| index < len);
    // With no early exit this pass is vectorised. Only a wrong answer needs the next.
    let ascends = block.iter().zip(&block[1..]).fold(true, |all, (a, b)| all & (a < b));
    if ascends && in_range(block[block.len() - 1]) {
        return Ok(());
    }
    let mut before = None;
    for (position, &index) in (start..).zip(block) {
        if !in_range(index) {
            return Err(Error::IndexOutOfRange { position });
        }
        if before >= Some(index) {
            return Err(Error::NotAscending { position });
        }
        before = Some(index);
    }
    Ok(())
}

fn check_sum<T: Integer>(
    block: &[u32],
    modulus: u32,
    part: usize,
    value: impl Fn(usize) -> T,
) -> Result<(), Error> {
    match T::remainder_of_sum(block.iter().map(|&index| value(index as usize)), modulus) {
        0 => Ok(()),
        remainder => Err(Error::NonZeroSum { part, remainder }),
    }
}
