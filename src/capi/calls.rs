//! Turns a C caller's pointers into the checked buffers of a [`Call`].
//!
//! Every `unsafe fn` here has the header's contract: a pointer that is non-null and
//! aligned is valid for the length that comes with it, and no one else writes to any
//! buffer, or reads one that is written, during the call.
//!
//! Output and workspace may be uninitialised, so they become `Room`s. `algorithm/room.rs`
//! says why this is sound.

use super::status::{
    EGZ_ERR_MISALIGNED, EGZ_ERR_NULL, EGZ_ERR_OVERLAP, EGZ_ERR_TOO_LONG, EGZ_ERR_ZERO_STEP,
    Failure, egz_status, status_of,
};
use crate::Integer;
use crate::call::Call;
use crate::sizes::Needs;
use core::mem::MaybeUninit;
use core::ops::Range;
use core::slice;

/// A pointer and a length, as C passes them.
struct Buffer<T> {
    start: *mut T,
    len: usize,
}

/// The three buffers of a solving call.
pub struct Buffers<T, W = u32> {
    values: Buffer<T>,
    indices: Buffer<W>,
    workspace: Buffer<W>,
}

/// No addresses.
const NOTHING: Range<usize> = 0..0;

fn check_pointer<T>(pointer: *const T) -> Result<(), Failure> {
    if pointer.is_null() {
        Err(Failure(EGZ_ERR_NULL))
    } else if !pointer.is_aligned() {
        Err(Failure(EGZ_ERR_MISALIGNED))
    } else {
        Ok(())
    }
}

/// The addresses of `len` elements, if a slice can have them.
pub fn extent<T>(pointer: *const T, len: usize) -> Result<Range<usize>, Failure> {
    check_pointer(pointer)?;
    if len > isize::MAX as usize / size_of::<T>() {
        return Err(Failure(EGZ_ERR_TOO_LONG));
    }
    Ok(pointer.addr()..pointer.addr().saturating_add(len * size_of::<T>()))
}

/// Refuses addresses that are `written` if any of them is `other`'s too.
pub fn check_apart(written: &Range<usize>, other: &Range<usize>) -> Result<(), Failure> {
    if written.start < other.end && other.start < written.end {
        return Err(Failure(EGZ_ERR_OVERLAP));
    }
    Ok(())
}

pub unsafe fn read_only<'a, T>(pointer: *const T, len: usize) -> Result<&'a [T], Failure> {
    extent(pointer, len)?;
    // SAFETY: the pointer is non-null and aligned and the size fits, as just checked.
    // The caller vouches for the memory.
    Ok(unsafe { slice::from_raw_parts(pointer, len) })
}

impl<T: Integer, W: Copy + Default> Buffers<T, W> {
    #[inline(always)]
    pub fn new(
        values: *const T,
        values_len: usize,
        indices: *mut W,
        indices_len: usize,
        workspace: *mut W,
        workspace_words: usize,
    ) -> Self {
        Self {
            values: Buffer { start: values.cast_mut(), len: values_len },
            indices: Buffer { start: indices, len: indices_len },
            workspace: Buffer { start: workspace, len: workspace_words },
        }
    }

    /// The parts that a call with these `needs` uses. The two that it writes must also
    /// lie apart from the addresses in `extra`.
    #[inline(always)]
    unsafe fn carve<'a>(
        self,
        needs: Needs,
        extra: Range<usize>,
    ) -> Result<Call<'a, T, W>, Failure> {
        let Self { values, indices, workspace } = self;
        check_pointer(values.start)?;
        check_pointer(indices.start)?;
        check_pointer(workspace.start)?;
        needs.check(values.len, indices.len, workspace.len)?;
        let output = extent(indices.start, needs.indices)?;
        let input = extent(values.start, needs.values)?;
        check_apart(&output, &input)?;
        check_apart(&output, &extra)?;
        let scratch = extent(workspace.start, needs.workspace)?;
        check_apart(&scratch, &output)?;
        check_apart(&scratch, &input)?;
        check_apart(&scratch, &extra)?;

        let indices: *mut MaybeUninit<W> = indices.start.cast();
        let workspace: *mut MaybeUninit<W> = workspace.start.cast();
        // SAFETY: each pointer is non-null and aligned, each length is within the one
        // that the caller vouches for, and the mutable slices overlap nothing.
        Ok(unsafe {
            Call {
                values: slice::from_raw_parts(values.start, needs.values),
                indices: slice::from_raw_parts_mut(indices, needs.indices).into(),
                workspace: slice::from_raw_parts_mut(workspace, needs.workspace).into(),
            }
        })
    }
}

impl<T: Integer> Buffers<T, u16> {
    pub unsafe fn solve_compact(self, n: usize) -> egz_status {
        status_of(|| {
            // SAFETY: the caller's contract is the same.
            unsafe { self.carve(Needs::compact(n)?, NOTHING) }?.solve_compact(n);
            Ok(())
        })
    }
}

impl<T: Integer> Buffers<T> {
    /// Calls `solve`, and stores its result in `*count`.
    unsafe fn counting(
        self,
        needs: Needs,
        count: *mut usize,
        solve: impl FnOnce(Call<T>) -> Result<usize, Failure>,
    ) -> Result<(), Failure> {
        let place = extent(count, 1)?;
        // SAFETY: the caller's contract is the same.
        let call = unsafe { self.carve(needs, place.clone()) }?;
        check_apart(&place, &extent(call.values.as_ptr(), call.values.len())?)?;
        let result = solve(call)?;
        // SAFETY: `count` is non-null and aligned, and the caller vouches for it.
        unsafe { count.write(result) };
        Ok(())
    }

    pub unsafe fn solve(self, n: usize) -> egz_status {
        status_of(|| {
            // SAFETY: the caller's contract is the same.
            unsafe { self.carve(Needs::solve(n)?, NOTHING) }?.solve(n);
            Ok(())
        })
    }

    pub unsafe fn solve_by_paper(self, n: usize) -> egz_status {
        status_of(|| {
            // SAFETY: the caller's contract is the same.
            unsafe { self.carve(Needs::solve(n)?, NOTHING) }?.solve_by_paper(n);
            Ok(())
        })
    }

    pub unsafe fn subset_sum(self, p: usize, target: T, count: *mut usize) -> egz_status {
        let solve =
            |call: Call<T>| call.subset_sum(p, target).map_err(|_| Failure(EGZ_ERR_ZERO_STEP));
        // SAFETY: the caller's contract is the same.
        status_of(|| unsafe { self.counting(Needs::subset_sum(p)?, count, solve) })
    }

    pub unsafe fn partition(self, n: usize, blocks: *mut usize) -> egz_status {
        status_of(|| {
            let needs = Needs::partition(n, self.values.len, self.indices.len)?;
            // SAFETY: the caller's contract is the same.
            unsafe { self.counting(needs, blocks, |call| Ok(call.partition(n) / n)) }
        })
    }

    pub unsafe fn solve_group(self, orders: *const u32, rank: usize) -> egz_status {
        status_of(|| {
            let place = extent(orders, rank)?;
            // SAFETY: the caller's contract is the same.
            let orders = unsafe { read_only(orders, rank) }?;
            let needs = Needs::group(orders, self.values.len)?;
            // SAFETY: likewise, and nothing that is written overlaps `orders`.
            unsafe { self.carve(needs, place) }?.solve_group(orders);
            Ok(())
        })
    }
}

pub unsafe fn group_workspace_words(orders: *const u32, rank: usize) -> usize {
    // SAFETY: the caller's contract is the same.
    unsafe { read_only(orders, rank) }.map_or(0, crate::group_workspace_words)
}
