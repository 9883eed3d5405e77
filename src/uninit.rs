//! What the command line and the Python package call beyond the promised interface: the checker of
//! a whole partition, and the solving functions on buffers that need not be cleared first. Each of
//! those returns how many indices it wrote.

use crate::algorithm::room::Room;
use crate::call::Call;
use crate::sizes::Needs;
use crate::{Error, Integer};
use core::mem::MaybeUninit;

pub use crate::verify::verify_blocks;

/// The indices and the workspace of one call.
pub struct Buffers<'a, W = u32> {
    indices: Room<'a, W>,
    workspace: Room<'a, W>,
}

impl<'a, W: Copy + Default> Buffers<'a, W> {
    /// Buffers that may hold anything, or nothing.
    pub fn new(indices: &'a mut [MaybeUninit<W>], workspace: &'a mut [MaybeUninit<W>]) -> Self {
        Self { indices: indices.into(), workspace: workspace.into() }
    }

    pub(crate) fn of_words(indices: &'a mut [W], workspace: &'a mut [W]) -> Self {
        Self { indices: indices.into(), workspace: workspace.into() }
    }

    /// Checks the lengths, and cuts each buffer to the part that is used.
    pub(crate) fn carve<T>(
        mut self,
        needs: Needs,
        values: &'a [T],
    ) -> Result<Call<'a, T, W>, Error> {
        needs.check(values.len(), self.indices.len(), self.workspace.len())?;
        Ok(Call {
            values: &values[..needs.values],
            indices: self.indices.split_off(needs.indices),
            workspace: self.workspace.split_off(needs.workspace),
        })
    }
}

/// As [`crate::solve()`].
pub fn solve<T: Integer>(n: usize, values: &[T], buffers: Buffers) -> Result<usize, Error> {
    buffers.carve(Needs::solve(n)?, values)?.solve(n);
    Ok(n)
}

/// As [`crate::paper::solve`].
pub fn solve_by_paper<T: Integer>(
    n: usize,
    values: &[T],
    buffers: Buffers,
) -> Result<usize, Error> {
    buffers.carve(Needs::solve(n)?, values)?.solve_by_paper(n);
    Ok(n)
}

/// As [`crate::subset_sum`].
pub fn subset_sum<T: Integer>(
    p: usize,
    values: &[T],
    target: T,
    buffers: Buffers,
) -> Result<usize, Error> {
    let call = buffers.carve(Needs::subset_sum(p)?, values)?;
    call.subset_sum(p, target).map_err(|index| Error::ZeroStep { index })
}

/// As [`crate::partition`].
pub fn partition<T: Integer>(n: usize, values: &[T], buffers: Buffers) -> Result<usize, Error> {
    let needs = Needs::partition(n, values.len(), buffers.indices.len())?;
    Ok(buffers.carve(needs, values)?.partition(n))
}

/// As [`crate::solve_group`].
pub fn solve_group<T: Integer>(
    orders: &[u32],
    values: &[T],
    buffers: Buffers,
) -> Result<usize, Error> {
    let needs = Needs::group(orders, values.len())?;
    buffers.carve(needs, values)?.solve_group(orders);
    Ok(needs.indices)
}
