//! The solver for microcontrollers: 16-bit indices and workspace, for n up to 32,767.
//!
//! It takes much less RAM and flash than [`crate::solve()`], and its answer may differ. It does no
//! 64-bit arithmetic, and divides only where the core has an instruction for that.
//!
//! Its method is not the paper's, and is **not linear**: it takes Θ(n√n) time at worst, where
//! [`crate::paper::solve`] is proved O(n). `docs/firmware.md` gives its measured costs, and a ceiling
//! for programs with a deadline.
//!
//! ```
//! let samples: [i16; 5] = [0, 1, 1, 3, -3];
//! let (mut indices, mut workspace) = ([0; 3], [0; egz::compact::workspace_words(3)]);
//! assert_eq!(egz::compact::solve(3, &samples, &mut indices, &mut workspace)?, [0, 3, 4]);
//! # Ok::<(), egz::Error>(())
//! ```

use crate::sizes::{self, Needs};
use crate::uninit::Buffers;
use crate::{Error, Integer};

/// The largest modulus: 32,767, or 4,079 on a 16-bit target.
pub const MAX_N: usize = sizes::COMPACT_MAX_N;

/// The `u16` words of workspace that [`solve`] needs, or 0 unless `1 ≤ n ≤ MAX_N`.
///
/// It is `2n + n/16 + 16`. A later release may lower it, and will not raise it.
pub const fn workspace_words(n: usize) -> usize {
    sizes::compact_workspace_words(n)
}

/// Finds `n` of the first `2n − 1` values that sum to a multiple of `n`.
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
    Buffers::of_words(indices, workspace).carve(Needs::compact(n)?, values)?.solve_compact(n);
    Ok(&indices[..n])
}

/// As [`crate::verify()`], for the 16-bit indices that [`solve`] gives. On values of up to 16 bits
/// it does no 64-bit arithmetic.
///
/// # Errors
///
/// `n` is 0 or above [`MAX_N`], a buffer is too short, or the answer is wrong, and how.
///
/// ```
/// let samples: [i16; 5] = [0, 1, 1, 3, -3];
/// assert_eq!(egz::compact::verify(3, &samples, &[0, 3, 4]), Ok(()));
/// assert!(egz::compact::verify(3, &samples, &[0, 1, 2]).is_err());
/// ```
pub fn verify<T: Integer>(n: usize, values: &[T], indices: &[u16]) -> Result<(), Error> {
    crate::verify::verify_compact(n, values, indices)
}

/// A solver for any `n ≤ N` that owns its workspace and its answer, in `7N + 34` bytes at most.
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
    workspace: Workspace<N>,
}

/// At least [`workspace_words(N)`](workspace_words) words, a length that stable Rust cannot write.
#[repr(C)]
struct Workspace<const N: usize> {
    fixed: [u16; 16],
    per_n: [[u16; 2]; N],
    /// Half a word for each n is the least that a type can ask for.
    bit_set: [u8; N],
}

impl<const N: usize> Workspace<N> {
    fn words(&mut self) -> &mut [u16] {
        // SAFETY: `Self` is `repr(C)`, so its fields are one array of initialised bytes, aligned for
        // `u16`. The slice leaves out the padding after an odd N, and takes over the borrow.
        unsafe { core::slice::from_raw_parts_mut((&raw mut *self).cast(), 16 + 2 * N + N / 2) }
    }
}

impl<const N: usize> Solver<N> {
    /// Makes a solver. It does not compile unless `1 ≤ N ≤ MAX_N`.
    pub const fn new() -> Self {
        const { assert!(workspace_words(N) > 0, "N must be from 1 to compact::MAX_N") };
        let workspace = Workspace { fixed: [0; 16], per_n: [[0; 2]; N], bit_set: [0; N] };
        Self { indices: [0; N], workspace }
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
