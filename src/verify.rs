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

/// The body of [`compact::verify`](crate::compact::verify).
pub fn verify_compact<T: Integer>(n: usize, values: &[T], indices: &[u16]) -> Result<(), Error> {
    Needs::compact(n)?.check(values.len(), indices.len(), usize::MAX)?;
    check_order(&indices[..n], values.len(), 0)?;
    let chosen = indices[..n].iter().map(|&index| values[usize::from(index)]);
    check_remainder(T::remainder_of_short_sum(chosen, n as u32), 0)
}

/// Checks an answer of [`partition`](crate::partition): that each block passes [`verify`], and
/// that no two share an index.
///
/// `indices` may be the answer or the whole buffer that holds it. It must start with as many
/// blocks as `partition` writes to a buffer of that length, and whatever follows is ignored.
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
    let promised = Needs::partition_check(n, values.len())?;
    promised.check(values.len(), indices.len(), workspace.len())?;
    let most = Needs::partition(n, values.len(), indices.len())?.indices;
    let has_last_block =
        most > promised.indices && T::remainder_of_sum(values.iter().copied(), n as u32) == 0;
    let len = if has_last_block { most } else { promised.indices };
    verify_blocks(n, values, &indices[..len], workspace)
}

/// Checks that `indices` is exactly a partition: that it is made of whole blocks, at least as many
/// as the theorem promises, that each passes [`verify`], and that no two share an index.
///
/// `workspace` needs `values.len().div_ceil(32)` words.
///
/// # Errors
///
/// As [`verify_partition`]. Too few blocks, or a last one that is cut short, give
/// [`Error::IndicesTooShort`].
pub fn verify_blocks<T: Integer>(
    n: usize,
    values: &[T],
    indices: &[u32],
    workspace: &mut [u32],
) -> Result<(), Error> {
    let needs = Needs::partition_check(n, values.len())?;
    let needs = Needs { indices: needs.indices.max(indices.len().next_multiple_of(n)), ..needs };
    needs.check(values.len(), indices.len(), workspace.len())?;
    let seen = &mut workspace[..needs.workspace];
    seen.fill(0);
    for (part, block) in indices.chunks_exact(n).enumerate() {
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
fn check_order<I>(block: &[I], len: usize, start: usize) -> Result<(), Error>
where
    I: Copy + Ord + TryInto<usize>,
{
    let in_range = |index: I| index.try_into().is_ok_and(|index| index < len);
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
    let chosen = block.iter().map(|&index| value(index as usize));
    check_remainder(T::remainder_of_sum(chosen, modulus), part)
}

fn check_remainder(remainder: u32, part: usize) -> Result<(), Error> {
    match remainder {
        0 => Ok(()),
        remainder => Err(Error::NonZeroSum { part, remainder }),
    }
}
