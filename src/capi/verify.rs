//! The checkers' exports.

use super::checks;
use super::status::egz_status;

/// Checks that the first n indices ascend and name values that sum to a multiple of n. They may
/// name any of the 2n - 1 or more values, so one block of a partition passes too. To check all
/// its blocks, call `egz_verify_partition_*`.
///
/// A wrong answer gives `EGZ_ERR_INDEX_RANGE`, `EGZ_ERR_INDEX_ORDER` or
/// `EGZ_ERR_NONZERO_SUM`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_verify_u32(
    n: usize,
    values: *const u32,
    values_len: usize,
    indices: *const u32,
    indices_len: usize,
) -> egz_status {
    // SAFETY: the caller keeps the header's contract.
    unsafe { checks::block(n, (values, values_len), (indices, indices_len)) }
}

/// `egz_verify_u32` for `int32_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_verify_i32(
    n: usize,
    values: *const i32,
    values_len: usize,
    indices: *const u32,
    indices_len: usize,
) -> egz_status {
    // SAFETY: the caller keeps the header's contract.
    unsafe { checks::block(n, (values, values_len), (indices, indices_len)) }
}

/// `egz_verify_u32` for `uint64_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_verify_u64(
    n: usize,
    values: *const u64,
    values_len: usize,
    indices: *const u32,
    indices_len: usize,
) -> egz_status {
    // SAFETY: the caller keeps the header's contract.
    unsafe { checks::block(n, (values, values_len), (indices, indices_len)) }
}

/// `egz_verify_u32` for `int64_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_verify_i64(
    n: usize,
    values: *const i64,
    values_len: usize,
    indices: *const u32,
    indices_len: usize,
) -> egz_status {
    // SAFETY: the caller keeps the header's contract.
    unsafe { checks::block(n, (values, values_len), (indices, indices_len)) }
}

/// Checks the first `blocks` blocks in `indices`, where `blocks` is the count that
/// `egz_partition_*` gave. Each must pass `egz_verify_*`, and no two may share an index. Takes one
/// bit of workspace for each value: (`values_len` + 31) / 32 words. Unlike the partition's own
/// workspace, that grows with the number of values.
///
/// A wrong answer gives a status of `egz_verify_*`, which is `EGZ_ERR_INDEX_ORDER` for a shared
/// index, or `EGZ_ERR_TOO_FEW_BLOCKS` if there are fewer than (`values_len` - n + 1) / n.
/// Also fails with `EGZ_ERR_INDICES_SHORT` if `indices_len` is less than `blocks` * n, and with
/// `EGZ_ERR_TOO_LONG` if `values_len` is above 2^32 - 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_verify_partition_u32(
    n: usize,
    values: *const u32,
    values_len: usize,
    indices: *const u32,
    indices_len: usize,
    blocks: usize,
    workspace: *mut u32,
    workspace_words: usize,
) -> egz_status {
    // SAFETY: the caller keeps the header's contract.
    unsafe {
        checks::partition(
            n,
            (values, values_len),
            (indices, indices_len),
            blocks,
            (workspace, workspace_words),
        )
    }
}

/// `egz_verify_partition_u32` for `int32_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_verify_partition_i32(
    n: usize,
    values: *const i32,
    values_len: usize,
    indices: *const u32,
    indices_len: usize,
    blocks: usize,
    workspace: *mut u32,
    workspace_words: usize,
) -> egz_status {
    // SAFETY: the caller keeps the header's contract.
    unsafe {
        checks::partition(
            n,
            (values, values_len),
            (indices, indices_len),
            blocks,
            (workspace, workspace_words),
        )
    }
}

/// `egz_verify_partition_u32` for `uint64_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_verify_partition_u64(
    n: usize,
    values: *const u64,
    values_len: usize,
    indices: *const u32,
    indices_len: usize,
    blocks: usize,
    workspace: *mut u32,
    workspace_words: usize,
) -> egz_status {
    // SAFETY: the caller keeps the header's contract.
    unsafe {
        checks::partition(
            n,
            (values, values_len),
            (indices, indices_len),
            blocks,
            (workspace, workspace_words),
        )
    }
}

/// `egz_verify_partition_u32` for `int64_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_verify_partition_i64(
    n: usize,
    values: *const i64,
    values_len: usize,
    indices: *const u32,
    indices_len: usize,
    blocks: usize,
    workspace: *mut u32,
    workspace_words: usize,
) -> egz_status {
    // SAFETY: the caller keeps the header's contract.
    unsafe {
        checks::partition(
            n,
            (values, values_len),
            (indices, indices_len),
            blocks,
            (workspace, workspace_words),
        )
    }
}

/// Checks an answer of `egz_solve_group_*`: that the first n indices ascend and name rows whose
/// sum is zero modulo `orders[c]` in each coordinate c.
///
/// A wrong answer gives a status of `egz_verify_*`, and a wrong group one of `egz_solve_group_*`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_verify_group_u32(
    orders: *const u32,
    rank: usize,
    values: *const u32,
    values_len: usize,
    indices: *const u32,
    indices_len: usize,
) -> egz_status {
    // SAFETY: the caller keeps the header's contract.
    unsafe { checks::group((orders, rank), (values, values_len), (indices, indices_len)) }
}

/// `egz_verify_group_u32` for `int32_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_verify_group_i32(
    orders: *const u32,
    rank: usize,
    values: *const i32,
    values_len: usize,
    indices: *const u32,
    indices_len: usize,
) -> egz_status {
    // SAFETY: the caller keeps the header's contract.
    unsafe { checks::group((orders, rank), (values, values_len), (indices, indices_len)) }
}

/// `egz_verify_group_u32` for `uint64_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_verify_group_u64(
    orders: *const u32,
    rank: usize,
    values: *const u64,
    values_len: usize,
    indices: *const u32,
    indices_len: usize,
) -> egz_status {
    // SAFETY: the caller keeps the header's contract.
    unsafe { checks::group((orders, rank), (values, values_len), (indices, indices_len)) }
}

/// `egz_verify_group_u32` for `int64_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_verify_group_i64(
    orders: *const u32,
    rank: usize,
    values: *const i64,
    values_len: usize,
    indices: *const u32,
    indices_len: usize,
) -> egz_status {
    // SAFETY: the caller keeps the header's contract.
    unsafe { checks::group((orders, rank), (values, values_len), (indices, indices_len)) }
}
