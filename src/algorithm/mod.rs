//! The mathematics. Callers have checked every size. Each layer knows only those below it:
//!
//! ```text
//! extensions    partitions and groups, which call `solve` on a pool
//! solve         what is tried, in which order
//! fast          our fast paths, each of which may decline
//! paper         Jo's algorithm, which always answers
//! compact       the solver for small parts, which stands alone
//! passes        the loops over the input, and what makes them fast
//! room          buffers that may be uninitialised
//! arithmetic    reduction, Euclid, factors
//! meter         counts of the work done, which only the tests keep
//! target        the switches that depend on the target
//! ```

pub mod arithmetic;
pub mod compact;
pub mod extensions;
pub mod fast;
pub mod meter;
pub mod paper;
pub mod passes;
pub mod room;
pub mod target;

use self::arithmetic::Modulus;
use self::fast::ladder::Budget;
use self::fast::{exchange, kernel, ladder};
use self::passes::values::Values;
use self::room::Room;

/// Fills the `n` `indices` with a zero-sum choice among the first `2n − 1` values.
#[forbid(unsafe_code)]
pub fn solve(n: Modulus, values: &dyn Values, mut indices: Room, mut workspace: Room) {
    // A prime below 32: O(1).
    let solved = kernel::solve(n, values, indices.lend(), workspace.lend())
        // Well-spread input: one sum and O(√n) samples.
        || exchange::solve(n, values, indices.lend(), workspace.lend())
        // Few values, or a narrow range: a budget of one pass and O(√n) more.
        || ladder::is_worth_trying(n, values)
            && ladder::solve(n, values, Budget::new(n.get()), indices.lend(), workspace.lend());
    if !solved {
        // Anything: O(n).
        paper::solve(n, values, indices, workspace);
    }
}
