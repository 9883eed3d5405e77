//! The exports for groups.

use super::calls::{self, Buffers};
use super::status::egz_status;

/// The workspace for `egz_solve_group_*`, in words: 6n + 8a + 64, where n is the product
/// of the orders and a is the largest. 0 if the solver would refuse the orders.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_group_workspace_words(orders: *const u32, rank: usize) -> usize {
    // SAFETY: the caller keeps the header's contract.
    unsafe { calls::group_workspace_words(orders, rank) }
}

/// Finds n of the first 2n - 1 vectors whose sum is zero modulo `orders[c]` in each
/// coordinate c, where n is the product of the `rank` orders, in O(n * rank) time.
/// `values` holds one row of `rank` coordinates for each vector, and `values_len` counts
/// coordinates. Writes n row numbers. Takes `egz_group_workspace_words(orders, rank)` words.
///
/// Also fails with `EGZ_ERR_ZERO_RANK`, `EGZ_ERR_ZERO_ORDER`, `EGZ_ERR_GROUP_TOO_LARGE`
/// or `EGZ_ERR_RAGGED_VALUES`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_solve_group_u32(
    orders: *const u32,
    rank: usize,
    values: *const u32,
    values_len: usize,
    indices: *mut u32,
    indices_len: usize,
    workspace: *mut u32,
    workspace_words: usize,
) -> egz_status {
    let buffers =
        Buffers::new(values, values_len, indices, indices_len, workspace, workspace_words);
    // SAFETY: the caller keeps the header's contract.
    unsafe { buffers.solve_group(orders, rank) }
}

/// `egz_solve_group_u32` for `int32_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_solve_group_i32(
    orders: *const u32,
    rank: usize,
    values: *const i32,
    values_len: usize,
    indices: *mut u32,
    indices_len: usize,
    workspace: *mut u32,
    workspace_words: usize,
) -> egz_status {
    let buffers =
        Buffers::new(values, values_len, indices, indices_len, workspace, workspace_words);
    // SAFETY: the caller keeps the header's contract.
    unsafe { buffers.solve_group(orders, rank) }
}

/// `egz_solve_group_u32` for `uint64_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_solve_group_u64(
    orders: *const u32,
    rank: usize,
    values: *const u64,
    values_len: usize,
    indices: *mut u32,
    indices_len: usize,
    workspace: *mut u32,
    workspace_words: usize,
) -> egz_status {
    let buffers =
        Buffers::new(values, values_len, indices, indices_len, workspace, workspace_words);
    // SAFETY: the caller keeps the header's contract.
    unsafe { buffers.solve_group(orders, rank) }
}

/// `egz_solve_group_u32` for `int64_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_solve_group_i64(
    orders: *const u32,
    rank: usize,
    values: *const i64,
    values_len: usize,
    indices: *mut u32,
    indices_len: usize,
    workspace: *mut u32,
    workspace_words: usize,
) -> egz_status {
    let buffers =
        Buffers::new(values, values_len, indices, indices_len, workspace, workspace_words);
    // SAFETY: the caller keeps the header's contract.
    unsafe { buffers.solve_group(orders, rank) }
}
