//! Checks answers, with no code from the algorithm.

use crate::sizes::Needs;
use crate::{Error, Integer};

/// Indices are handled in pieces of this length, which is the number of bits in a word of the
/// workspace. The solver's quickest answers are mostly consecutive indices. A piece of those can
/// be summed with vector instructions and marked with a mask, so checking keeps up with solving.
const PIECE: usize = 32;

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
    check_sum(&indices[..n], values, 0)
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
/// `indices` may be the answer or the whole buffer that holds it. It must start with the blocks
/// that the theorem promises. If it has room for an index for each value, and `n` divides both
/// their number and their sum, the last block must follow. Whatever comes after that is ignored.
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
        mark(block, seen, part * n)?;
        check_sum(block, values, part)?;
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
        let chosen = rows.iter().map(|&row| values[row as usize * rank + part]);
        check_remainder(T::remainder_of_sum(chosen, order), part)?;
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

/// The first of some ascending indices, if they are a whole piece and are consecutive.
fn consecutive_from(piece: &[u32]) -> Option<usize> {
    let [first, .., last] = *<&[u32; PIECE]>::try_from(piece).ok()?;
    (last - first == PIECE as u32 - 1).then_some(first as usize)
}

/// Sets the bit of each index in `seen`, and fails if one is set already. `block` has passed
/// [`check_order`], and starts at position `start` of the answer.
fn mark(block: &[u32], seen: &mut [u32], start: usize) -> Result<(), Error> {
    for (number, piece) in block.chunks(PIECE).enumerate() {
        if let Some(first) = consecutive_from(piece) {
            // The piece's bits are the top of one word, and the remaining places of the next.
            let (low, high, top) = (first / 32, first.div_ceil(32), u32::MAX << (first % 32));
            if seen[low] & top == 0 && seen[high] & !top == 0 {
                seen[low] |= top;
                seen[high] |= !top;
                continue;
            }
        }
        for (offset, &index) in piece.iter().enumerate() {
            let (word, bit) = (&mut seen[index as usize / 32], 1 << (index % 32));
            if *word & bit != 0 {
                return Err(Error::SharedIndex { position: start + number * PIECE + offset });
            }
            *word |= bit;
        }
    }
    Ok(())
}

/// The values that `block` names must sum to a multiple of its length. It has passed [`check_order`].
fn check_sum<T: Integer>(block: &[u32], values: &[T], part: usize) -> Result<(), Error> {
    let chosen = block.chunks(PIECE).flat_map(|piece| {
        let (consecutive, scattered) = match consecutive_from(piece) {
            Some(first) => (&values[first..first + PIECE], &[][..]),
            None => (&[][..], piece),
        };
        consecutive.iter().chain(scattered.iter().map(|&index| &values[index as usize]))
    });
    check_remainder(T::remainder_of_sum(chosen.copied(), block.len() as u32), part)
}

fn check_remainder(remainder: u32, part: usize) -> Result<(), Error> {
    match remainder {
        0 => Ok(()),
        remainder => Err(Error::NonZeroSum { part, remainder }),
    }
}
