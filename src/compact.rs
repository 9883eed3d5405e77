//! The solver for microcontrollers: 16-bit indices and workspace, for n up to 32,767.
//!
//! It runs the same linear algorithm as [`crate::solve`], with no fast paths, in half the
//! RAM and well under half the flash. Its answer may differ. With values of up to 32 bits it
//! does no 64-bit arithmetic.
//!
//! ```
//! let samples: [i16; 5] = [0, 1, 1, 3, -3];
//! let (mut indices, mut workspace) = ([0; 3], [0; egz::compact::workspace_words(3)]);
//! assert_eq!(egz::compact::solve(3, &samples, &mut indices, &mut workspace)?, [0, 3, 4]);
//! # Ok::<(), egz::Error>(())
//! ```

use crate::algorithm::{arithmetic::Modulus, paper};
use crate::owned::Workspace;
use crate::sizes::{FIXED_WORDS, Needs};
use crate::{Error, Integer};

/// The largest modulus: 32,767. On a 16-bit target it is 4,079, so that the workspace's
/// size in bytes fits an `isize`.
pub const MAX_N: usize = {
    let fits = (isize::MAX as usize / 2 - FIXED_WORDS) / 4;
    if fits < 32_767 { fits } else { 32_767 }
};

/// The `u16` words of workspace that [`solve`] needs, or 0 unless `1 ≤ n ≤ MAX_N`.
///
/// It is `4n + 64`. A later release may lower it, and will not raise it.
pub const fn workspace_words(n: usize) -> usize {
    if n == 0 || n > MAX_N { 0 } else { 4 * n + FIXED_WORDS }
}

/// Finds `n` of the first `2n − 1` values that sum to a multiple of `n`, in O(n) time.
///
/// `indices` needs room for `n`, and `workspace` for [`workspace_words(n)`](workspace_words).
///
/// # Errors
///
/// `n` is 0 or above [`MAX_N`], or a buffer is too short.
pub fn solve<'a, T: Integer>(
    n: usize,
    values: &[T],
    indices: &'a mut [u16],
    workspace: &mut [u16],
) -> Result<&'a [u16], Error> {
    let (output, workspace) = Needs::compact(n)?.carve(values.len(), indices, workspace)?;
    paper::solve(Modulus::new(n as u32), &values, output, workspace);
    Ok(&indices[..n])
}

/// A solver for any `n ≤ N` that owns its workspace and its answer, in `10N + 128` bytes.
///
/// It is all zeros at first, so in a `static` it costs RAM and no flash.
///
/// ```
/// use egz::compact::Solver;
/// use std::sync::Mutex; // In firmware, a `critical_section::Mutex` or a `StaticCell`.
///
/// static SOLVER: Mutex<Solver<1000>> = Mutex::new(Solver::new());
///
/// let mut solver = SOLVER.lock().unwrap();
/// assert_eq!(solver.solve(3, &[0_i16, 1, 1, 3, -3])?, [0, 3, 4]);
/// # Ok::<(), egz::Error>(())
/// ```
pub struct Solver<const N: usize> {
    indices: [u16; N],
    workspace: Workspace<u16, N>,
}

impl<const N: usize> Solver<N> {
    /// Makes a solver. It does not compile unless `1 ≤ N ≤ MAX_N`.
    pub const fn new() -> Self {
        const { assert!(workspace_words(N) > 0, "N must be from 1 to compact::MAX_N") };
        Self { indices: [0; N], workspace: Workspace::ZERO }
    }

    /// As [`solve`]. The answer stays in the solver, until the next call.
    ///
    /// # Errors
    ///
    /// `n` is 0 or above `N`, or there are too few values.
    pub fn solve<T: Integer>(&mut self, n: usize, values: &[T]) -> Result<&[u16], Error> {
        if n == 0 || n > N {
            return Err(Error::InvalidModulus { limit: N, given: n });
        }
        solve(n, values, &mut self.indices, self.workspace.words())
    }
}

impl<const N: usize> Default for Solver<N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const N: usize> core::fmt::Debug for Solver<N> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "compact::Solver<{N}>")
    }
}
