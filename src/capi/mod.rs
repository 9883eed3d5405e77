//! The C exports, from which cbindgen writes `include/egz.h`.
//!
//! The conventions that they share, and the caller's duties, open that header and are
//! kept in `cbindgen.toml`. Each export only names its type: `calls` does the checking.

mod calls;
mod compact;
mod paper;
mod status;

use self::calls::Buffers;
use self::status::egz_status;

/// This header's version: major * 65536 + minor * 256 + patch.
pub const EGZ_VERSION: u32 = 0x00_01_04;

/// The library's version, to compare with `EGZ_VERSION`.
#[unsafe(no_mangle)]
pub extern "C" fn egz_version() -> u32 {
    EGZ_VERSION
}

/// The workspace for `egz_solve_*` and `egz_subset_sum_*`, in `uint32_t` words: 4n + 64,
/// or 0 unless 1 <= n <= `EGZ_MAX_N`.
#[unsafe(no_mangle)]
pub extern "C" fn egz_workspace_words(n: usize) -> usize {
    crate::workspace_words(n)
}

/// Finds n of the first 2n - 1 values that sum to a multiple of n, in O(n) time, and
/// writes their n indices. Takes `egz_workspace_words(n)` words.
///
/// Fails with the common statuses only.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_solve_u32(
    n: usize,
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
    unsafe { buffers.solve(n) }
}

/// `egz_solve_u32` for `int32_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_solve_i32(
    n: usize,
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
    unsafe { buffers.solve(n) }
}

/// `egz_solve_u32` for `uint64_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_solve_u64(
    n: usize,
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
    unsafe { buffers.solve(n) }
}

/// `egz_solve_u32` for `int64_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_solve_i64(
    n: usize,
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
    unsafe { buffers.solve(n) }
}

/// Checks that the first n indices ascend and name values that sum to a multiple of n.
/// They may name any of the 2n - 1 or more values, so a partition's block passes too.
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
    unsafe { calls::verify(n, (values, values_len), (indices, indices_len)) }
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
    unsafe { calls::verify(n, (values, values_len), (indices, indices_len)) }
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
    unsafe { calls::verify(n, (values, values_len), (indices, indices_len)) }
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
    unsafe { calls::verify(n, (values, values_len), (indices, indices_len)) }
}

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

/// The workspace for `egz_partition_*`, in words, however many values there are: 8n + 64,
/// or 0 if n is 0 or too large.
#[unsafe(no_mangle)]
pub extern "C" fn egz_partition_workspace_words(n: usize) -> usize {
    crate::partition_workspace_words(n)
}

/// Cuts m = `values_len` >= 2n - 1 values into (m - n + 1) / n disjoint blocks of n, each
/// with a sum that is a multiple of n, in O(m) time. Writes the blocks' indices one
/// block after another, and the number of blocks to `*blocks`. Room for m indices is
/// always enough. Takes `egz_partition_workspace_words(n)` words.
///
/// Also fails with `EGZ_ERR_TOO_LONG` if m is above 2^32 - 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_partition_u32(
    n: usize,
    values: *const u32,
    values_len: usize,
    indices: *mut u32,
    indices_len: usize,
    blocks: *mut usize,
    workspace: *mut u32,
    workspace_words: usize,
) -> egz_status {
    let buffers =
        Buffers::new(values, values_len, indices, indices_len, workspace, workspace_words);
    // SAFETY: the caller keeps the header's contract.
    unsafe { buffers.partition(n, blocks) }
}

/// `egz_partition_u32` for `int64_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_partition_i64(
    n: usize,
    values: *const i64,
    values_len: usize,
    indices: *mut u32,
    indices_len: usize,
    blocks: *mut usize,
    workspace: *mut u32,
    workspace_words: usize,
) -> egz_status {
    let buffers =
        Buffers::new(values, values_len, indices, indices_len, workspace, workspace_words);
    // SAFETY: the caller keeps the header's contract.
    unsafe { buffers.partition(n, blocks) }
}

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
