//! The solving functions, as Rust programs call them.

use crate::uninit::{self, Buffers};
use crate::{Error, Integer};

/// Finds `n` of the first `2n − 1` values that sum to a multiple of `n`, in O(n) time.
///
/// `indices` needs room for `n`, and `workspace` for
/// [`workspace_words(n)`](crate::workspace_words).
///
/// # Errors
///
/// `n` is 0 or above [`MAX_N`](crate::MAX_N), or a buffer is too short.
///
/// ```
/// let values = [7_u8, 12, 250, 3, 9, 41, 18];
/// let (mut indices, mut workspace) = ([0; 4], [0; egz::workspace_words(4)]);
/// let chosen = egz::solve(4, &values, &mut indices, &mut workspace)?;
/// let sum: u32 = chosen.iter().map(|&i| u32::from(values[i as usize])).sum();
/// assert_eq!(sum % 4, 0);
/// # Ok::<(), egz::Error>(())
/// ```
pub fn solve<'a, T: Integer>(
    n: usize,
    values: &[T],
    indices: &'a mut [u32],
    workspace: &mut [u32],
) -> Result<&'a [u32], Error> {
    let count = uninit::solve(n, values, Buffers::of_words(indices, workspace))?;
    Ok(&indices[..count])
}

/// Finds a subset of the first `p − 1` values that sums to `target` modulo the prime
/// `p`, in O(p) time. There always is one, if no value is a multiple of `p`.
///
/// `indices` needs room for `p − 1`, and `workspace` for
/// [`workspace_words(p)`](crate::workspace_words). Words of `indices` after the answer
/// are used as scratch. The answer may be empty when `target` is a multiple of `p`.
///
/// # Errors
///
/// `p` is not a prime up to [`MAX_N`](crate::MAX_N), a buffer is too short, or one of
/// those values is a multiple of `p`.
///
/// ```
/// let values = [1, 1, 1, 1];
/// let (mut indices, mut workspace) = ([0; 4], [0; egz::workspace_words(5)]);
/// let chosen = egz::subset_sum(5, &values, -2, &mut indices, &mut workspace)?;
/// assert_eq!(chosen.len(), 3);
/// # Ok::<(), egz::Error>(())
/// ```
pub fn subset_sum<'a, T: Integer>(
    p: usize,
    values: &[T],
    target: T,
    indices: &'a mut [u32],
    workspace: &mut [u32],
) -> Result<&'a [u32], Error> {
    let count = uninit::subset_sum(p, values, target, Buffers::of_words(indices, workspace))?;
    Ok(&indices[..count])
}

/// Cuts `m ≥ 2n − 1` values into disjoint blocks of `n`, each with a sum that is a multiple
/// of `n`, in O(m) time.
///
/// The theorem promises `⌊(m − n + 1) / n⌋` blocks. If `n` divides both `m` and the sum of all
/// the values, the `n` that are left over are one more. So the result is the most that is
/// possible when `n` divides `m`, and otherwise at most one block short of it. Take the count
/// from the answer's length.
///
/// The blocks follow one another in the answer, and indices ascend within each. Give `indices`
/// room for `m`. With less it gets only the promised blocks, and must have room for those.
/// `workspace` needs [`partition_workspace_words(n)`](crate::partition_workspace_words).
///
/// # Errors
///
/// `n` is 0 or too large, `m` is above 2^32 − 1, or a buffer is too short.
///
/// ```
/// let readings = [21, 19, 22, 20, 23, 18, 20, 25, 19, 21, 22];
/// let (mut indices, mut workspace) = ([0; 11], [0; egz::partition_workspace_words(3)]);
/// let blocks = egz::partition(3, &readings, &mut indices, &mut workspace)?;
/// assert_eq!(blocks.len(), 3 * 3);
/// for block in blocks.chunks(3) {
///     assert_eq!(block.iter().map(|&i| readings[i as usize]).sum::<i32>() % 3, 0);
/// }
/// # Ok::<(), egz::Error>(())
/// ```
pub fn partition<'a, T: Integer>(
    n: usize,
    values: &[T],
    indices: &'a mut [u32],
    workspace: &mut [u32],
) -> Result<&'a [u32], Error> {
    let count = uninit::partition(n, values, Buffers::of_words(indices, workspace))?;
    Ok(&indices[..count])
}

/// Finds `n` of the first `2n − 1` vectors that sum to zero in the group
/// Z_a × Z_b × …, where `orders` is `[a, b, …]` and `n` is their product, in
/// O(n · rank) time. Orders may come in any order, share factors, or be 1.
///
/// `values` holds a row of `orders.len()` coordinates for each vector, and the answer
/// numbers rows. `indices` needs room for `n`, and `workspace` for
/// [`group_workspace_words(orders)`](crate::group_workspace_words).
///
/// # Errors
///
/// There is no order, one is 0, their product is too large, `values` ends inside a row,
/// or a buffer is too short.
///
/// ```
/// let rows = [[0, 0], [0, 0], [0, 0], [1, 0], [0, 1], [1, 1], [2, 3]];
/// let (mut indices, mut workspace) = ([0; 4], [0; egz::group_workspace_words(&[2, 2])]);
/// let chosen = egz::solve_group(&[2, 2], rows.as_flattened(), &mut indices, &mut workspace)?;
/// for coordinate in 0..2 {
///     assert_eq!(chosen.iter().map(|&i| rows[i as usize][coordinate]).sum::<i32>() % 2, 0);
/// }
/// # Ok::<(), egz::Error>(())
/// ```
pub fn solve_group<'a, T: Integer>(
    orders: &[u32],
    values: &[T],
    indices: &'a mut [u32],
    workspace: &mut [u32],
) -> Result<&'a [u32], Error> {
    let count = uninit::solve_group(orders, values, Buffers::of_words(indices, workspace))?;
    Ok(&indices[..count])
}
