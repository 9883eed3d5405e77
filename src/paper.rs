//! Jo's algorithm on its own, with nothing tried first.
//!
//! [`crate::solve()`] tries shortcuts before it, and so is quicker on most input. Call this one for
//! the proof of O(n) time in the least flash, or to study or time the paper.
//!
//! ```
//! let values = [0, 1, 1, 3, -3];
//! let (mut indices, mut workspace) = ([0; 3], [0; egz::workspace_words(3)]);
//! assert_eq!(egz::paper::solve(3, &values, &mut indices, &mut workspace)?, [0, 3, 4]);
//! # Ok::<(), egz::Error>(())
//! ```

use crate::uninit::{self, Buffers};
use crate::{Error, Integer};

/// As [`crate::solve()`], with the same buffers. It may choose another answer.
///
/// # Errors
///
/// `n` is 0 or above [`MAX_N`](crate::MAX_N), or a buffer is too short.
pub fn solve<'a, T: Integer>(
    n: usize,
    values: &[T],
    indices: &'a mut [u32],
    workspace: &mut [u32],
) -> Result<&'a [u32], Error> {
    uninit::solve_by_paper(n, values, Buffers::of_words(indices, workspace))?;
    Ok(&indices[..n])
}
