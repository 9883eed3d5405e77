//! Turns a C caller's pointers into slices, and calls the algorithm.
//!
//! Every `unsafe fn` here has the header's contract: a pointer that is non-null and
//! aligned is valid for the length that comes with it, and no one else writes to any
//! buffer, or reads one that is written, during the call.
//!
//! Output and workspace may be uninitialised, so they become [`Room`]s. That type's module
//! says why this is sound.

use super::status::{
    EGZ_ERR_MISALIGNED, EGZ_ERR_NULL, EGZ_ERR_OVERLAP, EGZ_ERR_TOO_LONG, EGZ_ERR_ZERO_STEP,
    Failure, egz_status, status_of,
};
use crate::Integer;
use crate::algorithm::arithmetic::{Modulus, SmallModulus};
use crate::algorithm::room::Room;
use crate::algorithm::{self, compact, extensions, paper};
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

/// The parts of those buffers that a call uses, once they have passed its checks.
struct Slices<'a, T, W = u32> {
    values: &'a [T],
    indices: Room<'a, W>,
    workspace: Room<'a, W>,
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
fn extent<T>(pointer: *const T, len: usize) -> Result<Range<usize>, Failure> {
    check_pointer(pointer)?;
    if len > isize::MAX as usize / size_of::<T>() {
        return Err(Failure(EGZ_ERR_TOO_LONG));
    }
    Ok(pointer.addr()..pointer.addr().saturating_add(len * size_of::<T>()))
}

/// Refuses addresses that are `written` if any of them is `other`'s too.
fn check_apart(written: &Range<usize>, other: &Range<usize>) -> Result<(), Failure> {
    if written.start < other.end && other.start < written.end {
        return Err(Failure(EGZ_ERR_OVERLAP));
    }
    Ok(())
}

unsafe fn read_only<'a, T>(pointer: *const T, len: usize) -> Result<&'a [T], Failure> {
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
    unsafe fn slices<'a>(
        self,
        needs: Needs,
        extra: Range<usize>,
    ) -> Result<Slices<'a, T, W>, Failure> {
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
            Slices {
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
            let Slices { values, indices, workspace } =
                unsafe { self.slices(Needs::compact(n)?, NOTHING) }?;
            compact::solve(SmallModulus::new(n), values, indices, workspace);
            Ok(())
        })
    }
}

impl<T: Integer> Buffers<T> {
    /// Calls `solve` on the slices, and stores its result in `*count`.
    unsafe fn counting(
        self,
        needs: Needs,
        count: *mut usize,
        solve: impl FnOnce(Slices<T>) -> Result<usize, Failure>,
    ) -> Result<(), Failure> {
        let place = extent(count, 1)?;
        // SAFETY: the caller's contract is the same.
        let slices = unsafe { self.slices(needs, place.clone()) }?;
        check_apart(&place, &extent(slices.values.as_ptr(), slices.values.len())?)?;
        let result = solve(slices)?;
        // SAFETY: `count` is non-null and aligned, and the caller vouches for it.
        unsafe { count.write(result) };
        Ok(())
    }

    pub unsafe fn solve(self, n: usize) -> egz_status {
        status_of(|| {
            // SAFETY: the caller's contract is the same.
            let Slices { values, indices, workspace } =
                unsafe { self.slices(Needs::solve(n)?, NOTHING) }?;
            algorithm::solve(Modulus::new(n as u32), &values, indices, workspace);
            Ok(())
        })
    }

    pub unsafe fn solve_by_paper(self, n: usize) -> egz_status {
        status_of(|| {
            // SAFETY: the caller's contract is the same.
            let Slices { values, indices, workspace } =
                unsafe { self.slices(Needs::solve(n)?, NOTHING) }?;
            paper::solve(Modulus::new(n as u32), &values, indices, workspace);
            Ok(())
        })
    }

    pub unsafe fn subset_sum(self, p: usize, target: T, count: *mut usize) -> egz_status {
        let solve = |Slices { values, indices, workspace }: Slices<T>| {
            let p = Modulus::new(p as u32);
            let count = paper::list::solve(p, &values, target.residue(p), indices, workspace);
            count.ok_or(Failure(EGZ_ERR_ZERO_STEP))
        };
        // SAFETY: the caller's contract is the same.
        status_of(|| unsafe { self.counting(Needs::subset_sum(p)?, count, solve) })
    }

    pub unsafe fn partition(self, n: usize, blocks: *mut usize) -> egz_status {
        let solve = |Slices { values, indices, workspace }: Slices<T>| {
            let blocks = indices.len() / n;
            extensions::partition::solve(Modulus::new(n as u32), &values, indices, workspace);
            Ok(blocks)
        };
        let values_len = self.values.len;
        // SAFETY: the caller's contract is the same.
        status_of(|| unsafe { self.counting(Needs::partition(n, values_len)?, blocks, solve) })
    }

    pub unsafe fn solve_group(self, orders: *const u32, rank: usize) -> egz_status {
        status_of(|| {
            let place = extent(orders, rank)?;
            // SAFETY: the caller's contract is the same.
            let orders = unsafe { read_only(orders, rank) }?;
            let needs = Needs::group(orders, self.values.len)?;
            // SAFETY: likewise, and nothing that is written overlaps `orders`.
            let Slices { values, indices, workspace } = unsafe { self.slices(needs, place) }?;
            extensions::group::solve(orders, &values, indices, workspace);
            Ok(())
        })
    }
}

pub unsafe fn verify<T: Integer>(
    n: usize,
    (values, values_len): (*const T, usize),
    (indices, indices_len): (*const u32, usize),
) -> egz_status {
    status_of(|| {
        Needs::solve(n)?;
        // SAFETY: the caller's contract is the same, and nothing is written.
        let (values, indices) =
            unsafe { (read_only(values, values_len)?, read_only(indices, indices_len.min(n))?) };
        Ok(crate::verify(n, values, indices)?)
    })
}

pub unsafe fn group_workspace_words(orders: *const u32, rank: usize) -> usize {
    // SAFETY: the caller's contract is the same.
    unsafe { read_only(orders, rank) }.map_or(0, crate::group_workspace_words)
}
