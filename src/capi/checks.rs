//! Turns a C caller's pointers into the slices that the checkers take.
//!
//! Every `unsafe fn` here has the contract that opens `calls.rs`. Each reads only the indices of
//! the answer, since the rest of their buffer may be uninitialised.

use super::calls::{check_apart, extent, read_only};
use super::status::{
    EGZ_ERR_INDICES_SHORT, EGZ_ERR_TOO_FEW_BLOCKS, Failure, egz_status, status_of,
};
use crate::Integer;
use crate::sizes::Needs;
use crate::verify::verify_blocks;
use core::slice;

/// A pointer and a length, as C passes them.
type Input<T> = (*const T, usize);

/// All the values, and the first `count` indices or as many as there are.
#[inline(always)]
unsafe fn answer<'a, T, I>(
    values: Input<T>,
    indices: Input<I>,
    count: usize,
) -> Result<(&'a [T], &'a [I]), Failure> {
    // SAFETY: the caller's contract is the same.
    unsafe { Ok((read_only(values.0, values.1)?, read_only(indices.0, indices.1.min(count))?)) }
}

pub unsafe fn block<T: Integer>(n: usize, values: Input<T>, indices: Input<u32>) -> egz_status {
    status_of(|| {
        Needs::solve(n)?;
        // SAFETY: the caller's contract is the same.
        let (values, indices) = unsafe { answer(values, indices, n) }?;
        Ok(crate::verify(n, values, indices)?)
    })
}

pub unsafe fn compact<T: Integer>(n: usize, values: Input<T>, indices: Input<u16>) -> egz_status {
    status_of(|| {
        Needs::compact(n)?;
        // SAFETY: the caller's contract is the same.
        let (values, indices) = unsafe { answer(values, indices, n) }?;
        Ok(crate::compact::verify(n, values, indices)?)
    })
}

pub unsafe fn partition<T: Integer>(
    n: usize,
    values: Input<T>,
    indices: Input<u32>,
    blocks: usize,
    (workspace, workspace_words): (*mut u32, usize),
) -> egz_status {
    status_of(|| {
        let needs = Needs::partition_check(n, values.1)?;
        needs.check(values.1, usize::MAX, workspace_words)?;
        if blocks > indices.1 / n {
            return Err(Failure(EGZ_ERR_INDICES_SHORT));
        }
        let count = blocks * n;
        // SAFETY: the caller's contract is the same.
        let (values, indices) = unsafe { answer(values, indices, count) }?;
        let scratch = extent(workspace, needs.workspace)?;
        if count < needs.indices {
            return Err(Failure(EGZ_ERR_TOO_FEW_BLOCKS));
        }
        check_apart(&scratch, &extent(values.as_ptr(), values.len())?)?;
        check_apart(&scratch, &extent(indices.as_ptr(), count)?)?;
        // SAFETY: the pointer is non-null and aligned, the length is within the one that the caller
        // vouches for, and the words overlap nothing. They are initialised before they are lent.
        let workspace = unsafe {
            workspace.write_bytes(0, needs.workspace);
            slice::from_raw_parts_mut(workspace, needs.workspace)
        };
        Ok(verify_blocks(n, values, indices, workspace)?)
    })
}

pub unsafe fn group<T: Integer>(
    orders: Input<u32>,
    values: Input<T>,
    indices: Input<u32>,
) -> egz_status {
    status_of(|| {
        // SAFETY: the caller's contract is the same.
        let orders = unsafe { read_only(orders.0, orders.1) }?;
        let n = Needs::group(orders, values.1)?.indices;
        // SAFETY: likewise.
        let (values, indices) = unsafe { answer(values, indices, n) }?;
        Ok(crate::verify_group(orders, values, indices)?)
    })
}
