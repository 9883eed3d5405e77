//! The exports for partitions.

use super::calls::Buffers;
use super::status::egz_status;

/// The workspace for `egz_partition_*`, in words, however many values there are: 8n + 64,
/// or 0 if n is 0 or too large.
#[unsafe(no_mangle)]
pub extern "C" fn egz_partition_workspace_words(n: usize) -> usize {
    crate::partition_workspace_words(n)
}

/// Cuts m = `values_len` >= 2n - 1 values into disjoint blocks of n, each with a sum that is a
/// multiple of n, in O(m) time. Writes the blocks' indices one block after another, and the
/// number of blocks to `*blocks`. Takes `egz_partition_workspace_words(n)` words.
///
/// The theorem promises (m - n + 1) / n blocks. If n divides both m and the sum of all the
/// values, the n that are left over are one more. So the result is the most that is possible
/// when n divides m, and otherwise at most one block short of it. Read the count from `*blocks`,
/// and do not compute it. Give `indices` room for m. With less it gets only the promised blocks,
/// and must have room for those.
///
/// To partition a stream in chunks, call this on a buffer of 2n - 1 values or more. At most 2n - 2
/// are in no block. Move those to the front, fill the buffer up again, and repeat. Indices count
/// from the buffer's start, so keep the values' own positions beside them if you need those. A
/// value may be left over every time. If the stream ends with exactly n values left, they are too
/// few for a call, but they are its last block if n divides their sum.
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

/// `egz_partition_u32` for `int32_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_partition_i32(
    n: usize,
    values: *const i32,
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

/// `egz_partition_u32` for `uint64_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_partition_u64(
    n: usize,
    values: *const u64,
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
