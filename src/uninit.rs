//! The solving functions, on buffers that need not be cleared first. Each returns how many indices
//! it wrote. The Python package calls them. They are no part of the promised interface.

use crate::algorithm::{self, arithmetic::Modulus, extensions, paper, room::Room};
use crate::sizes::Needs;
use crate::{Error, Integer};
use core::mem::MaybeUninit;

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

    /// Checks the lengths, and cuts the indices and the workspace to the parts that are used.
    pub(crate) fn carve(
        mut self,
        needs: Needs,
        values: usize,
    ) -> Result<(Room<'a, W>, Room<'a, W>), Error> {
        needs.check(values, self.indices.len(), self.workspace.len())?;
        Ok((self.indices.split_off(needs.indices), self.workspace.split_off(needs.workspace)))
    }
}

/// As [`crate::solve`].
pub fn solve<T: Integer>(n: usize, values: &[T], buffers: Buffers) -> Result<usize, Error> {
    let (indices, workspace) = buffers.carve(Needs::solve(n)?, values.len())?;
    algorithm::solve(Modulus::new(n as u32), &values, indices, workspace);
    Ok(n)
}

/// As [`crate::subset_sum`].
pub fn subset_sum<T: Integer>(
    p: usize,
    values: &[T],
    target: T,
    buffers: Buffers,
) -> Result<usize, Error> {
    let (indices, workspace) = buffers.carve(Needs::subset_sum(p)?, values.len())?;
    let p = Modulus::new(p as u32);
    paper::list::solve(p, &values, target.residue(p), indices, workspace).ok_or_else(|| {
        Error::ZeroStep { index: values.iter().take_while(|value| value.residue(p) != 0).count() }
    })
}

/// As [`crate::partition`].
pub fn partition<T: Integer>(n: usize, values: &[T], buffers: Buffers) -> Result<usize, Error> {
    let needs = Needs::partition(n, values.len())?;
    let (indices, workspace) = buffers.carve(needs, values.len())?;
    extensions::partition::solve(Modulus::new(n as u32), &values, indices, workspace);
    Ok(needs.indices)
}

/// As [`crate::solve_group`].
pub fn solve_group<T: Integer>(
    orders: &[u32],
    values: &[T],
    buffers: Buffers,
) -> Result<usize, Error> {
    let needs = Needs::group(orders, values.len())?;
    let (indices, workspace) = buffers.carve(needs, values.len())?;
    extensions::group::solve(orders, &values, indices, workspace);
    Ok(needs.indices)
}
