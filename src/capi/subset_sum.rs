//! The exports for subset sums.

use super::calls::Buffers;
use super::status::egz_status;

/// Finds a subset of the first p - 1 values that sums to `target` modulo the prime p, in
/// O(p) time. Writes its indices, and their number, which may be 0, to `*count`.
/// `indices` needs room for p - 1, and what follows the answer there is unspecified.
/// Takes `egz_workspace_words(p)` words.
///
/// Also fails with `EGZ_ERR_NOT_PRIME`, or with `EGZ_ERR_ZERO_STEP` if one of those
/// values is a multiple of p.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_subset_sum_u32(
    p: usize,
    values: *const u32,
    values_len: usize,
    target: u32,
    indices: *mut u32,
    indices_len: usize,
    count: *mut usize,
    workspace: *mut u32,
    workspace_words: usize,
) -> egz_status {
    let buffers =
        Buffers::new(values, values_len, indices, indices_len, workspace, workspace_words);
    // SAFETY: the caller keeps the header's contract.
    unsafe { buffers.subset_sum(p, target, count) }
}

/// `egz_subset_sum_u32` for `int32_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_subset_sum_i32(
    p: usize,
    values: *const i32,
    values_len: usize,
    target: i32,
    indices: *mut u32,
    indices_len: usize,
    count: *mut usize,
    workspace: *mut u32,
    workspace_words: usize,
) -> egz_status {
    let buffers =
        Buffers::new(values, values_len, indices, indices_len, workspace, workspace_words);
    // SAFETY: the caller keeps the header's contract.
    unsafe { buffers.subset_sum(p, target, count) }
}

/// `egz_subset_sum_u32` for `uint64_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_subset_sum_u64(
    p: usize,
    values: *const u64,
    values_len: usize,
    target: u64,
    indices: *mut u32,
    indices_len: usize,
    count: *mut usize,
    workspace: *mut u32,
    workspace_words: usize,
) -> egz_status {
    let buffers =
        Buffers::new(values, values_len, indices, indices_len, workspace, workspace_words);
    // SAFETY: the caller keeps the header's contract.
    unsafe { buffers.subset_sum(p, target, count) }
}

/// `egz_subset_sum_u32` for `int64_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_subset_sum_i64(
    p: usize,
    values: *const i64,
    values_len: usize,
    target: i64,
    indices: *mut u32,
    indices_len: usize,
    count: *mut usize,
    workspace: *mut u32,
    workspace_words: usize,
) -> egz_status {
    let buffers =
        Buffers::new(values, values_len, indices, indices_len, workspace, workspace_words);
    // SAFETY: the caller keeps the header's contract.
    unsafe { buffers.subset_sum(p, target, count) }
}
