//! Solvers that bring their own buffers.

use crate::sizes::FIXED_WORDS;
use crate::{Error, Integer, workspace_words};

/// `[u32; 4 * N + 64]`, which stable Rust cannot write.
#[repr(C)]
struct Workspace<const N: usize>([[u32; 4]; N], [u32; FIXED_WORDS]);

impl<const N: usize> Workspace<N> {
    const ZERO: Self = Self([[0; 4]; N], [0; FIXED_WORDS]);

    fn words(&mut self) -> &mut [u32] {
        // SAFETY: `Self` is `repr(C)` and holds only `u32`s, so it is one array of
        // initialised words with no padding. The slice takes over the borrow of `self`.
        unsafe { core::slice::from_raw_parts_mut((&raw mut *self).cast(), 4 * N + FIXED_WORDS) }
    }
}

/// A solver for any `n ≤ N` that owns its workspace, for firmware with no allocator.
///
/// It is all zeros at first, so in a `static` it costs RAM and no flash.
///
/// ```
/// use std::sync::Mutex; // In firmware, a `critical_section::Mutex` or a `StaticCell`.
///
/// static SOLVER: Mutex<egz::Solver<100>> = Mutex::new(egz::Solver::new());
///
/// let chosen = SOLVER.lock().unwrap().solve(3, &[0, 1, 1, 3, -3])?;
/// assert_eq!(chosen, [0, 3, 4]);
/// # Ok::<(), egz::Error>(())
/// ```
pub struct Solver<const N: usize>(Workspace<N>);

impl<const N: usize> Solver<N> {
    /// Makes a solver. It does not compile unless `1 ≤ N ≤ MAX_N`.
    ///
    /// ```
    /// let solver: egz::Solver<16> = egz::Solver::new();
    /// assert_eq!(size_of_val(&solver), 4 * egz::workspace_words(16));
    /// ```
    pub const fn new() -> Self {
        const { assert!(size_of::<Self>() == 4 * workspace_words(N), "N must be from 1 to MAX_N") };
        Self(Workspace::ZERO)
    }

    /// As [`solve`](crate::solve()). The answer is returned by value, in `4N` bytes.
    ///
    /// # Errors
    ///
    /// `n` is 0 or above `N`, or there are too few values.
    ///
    /// ```
    /// let mut solver = egz::Solver::<2>::new();
    /// assert_eq!(solver.solve(2, &[1, 2, 3])?, [0, 2]);
    /// assert!(solver.solve(3, &[1, 2, 3, 4, 5]).is_err());
    /// # Ok::<(), egz::Error>(())
    /// ```
    pub fn solve<T: Integer>(
        &mut self,
        n: usize,
        values: &[T],
    ) -> Result<heapless::Vec<u32, N>, Error> {
        let mut indices = heapless::Vec::new();
        if n == 0 || indices.resize(n, 0).is_err() {
            return Err(Error::InvalidModulus { limit: N, given: n });
        }
        crate::solve(n, values, &mut indices, self.0.words())?;
        Ok(indices)
    }
}

impl<const N: usize> Default for Solver<N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const N: usize> core::fmt::Debug for Solver<N> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "Solver<{N}>")
    }
}

/// As [`solve`](crate::solve()), allocating the answer and the workspace. Needs the
/// `alloc` feature.
///
/// # Errors
///
/// `n` is invalid or there are too few values. Nothing is allocated then.
///
/// ```
/// assert_eq!(egz::solve_vec(3, &[0, 1, 1, 3, -3])?, [0, 3, 4]);
/// # Ok::<(), egz::Error>(())
/// ```
#[cfg(feature = "alloc")]
pub fn solve_vec<T: Integer>(n: usize, values: &[T]) -> Result<alloc::vec::Vec<u32>, Error> {
    let needs = crate::sizes::Needs::solve(n)?.check(values.len(), usize::MAX, usize::MAX)?;
    let mut indices = alloc::vec![0; needs.indices];
    crate::solve(n, values, &mut indices, &mut alloc::vec![0; needs.workspace])?;
    Ok(indices)
}
