//! Sends each operation to its algorithm. The Rust functions and the C exports both end here, once
//! they have checked their arguments.

use crate::Integer;
use crate::algorithm::arithmetic::{Modulus, SmallModulus};
use crate::algorithm::room::Room;
use crate::algorithm::{self, compact, extensions, paper};

/// The buffers of one call, each cut to the length that the operation's
/// [`Needs`](crate::sizes::Needs) give.
pub struct Call<'a, T, W = u32> {
    pub values: &'a [T],
    pub indices: Room<'a, W>,
    pub workspace: Room<'a, W>,
}

impl<T: Integer> Call<'_, T, u16> {
    #[inline(always)]
    pub fn solve_compact(self, n: usize) {
        compact::solve(SmallModulus::new(n), self.values, self.indices, self.workspace);
    }
}

impl<T: Integer> Call<'_, T> {
    #[inline(always)]
    pub fn solve(self, n: usize) {
        algorithm::solve(Modulus::new(n as u32), &self.values, self.indices, self.workspace);
    }

    #[inline(always)]
    pub fn solve_by_paper(self, n: usize) {
        paper::solve(Modulus::new(n as u32), &self.values, self.indices, self.workspace);
    }

    /// Returns how many indices it wrote, or the position of a value that is a multiple of `p`.
    #[inline(always)]
    pub fn subset_sum(self, p: usize, target: T) -> Result<usize, usize> {
        let (p, values) = (Modulus::new(p as u32), self.values);
        paper::given_steps::solve(p, &values, target.residue(p), self.indices, self.workspace)
            .ok_or_else(|| values.iter().take_while(|value| value.residue(p) != 0).count())
    }

    /// Returns how many indices it wrote.
    #[inline(always)]
    pub fn partition(self, n: usize) -> usize {
        let (n, len) = (Modulus::new(n as u32), self.values.len());
        extensions::partition::solve(n, &self.values, len, self.indices, self.workspace)
    }

    #[inline(always)]
    pub fn solve_group(self, orders: &[u32]) {
        extensions::group::solve(orders, &self.values, self.indices, self.workspace);
    }
}
