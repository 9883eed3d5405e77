//! The mathematics. Callers have checked every size. Each layer knows only those below it:
//!
//! ```text
//! extensions    partitions and groups, which call `solve` on a pool
//! solve         what is tried, in which order
//! fast          our fast paths, each of which may decline
//! paper         Jo's algorithm, which always answers
//! passes        the loops over the input
//! arithmetic    reduction, Euclid, factors
//! ```

pub mod arithmetic;
pub mod extensions;
pub mod fast;
pub mod paper;
pub mod passes;

use self::arithmetic::Modulus;
use self::fast::{exchange, kernel};
use self::passes::values::Values;

/// Fills the `n` `indices` with a zero-sum choice among the first `2n − 1` values.
#[forbid(unsafe_code)]
pub fn solve(n: Modulus, values: &dyn Values, indices: &mut [u32], workspace: &mut [u32]) {
    if !kernel::solve(n, values, indices, workspace)
        && !exchange::solve(n, values, indices, workspace)
    {
        paper::solve(n, values, indices, workspace);
    }
}
