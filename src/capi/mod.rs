//! The C exports, from which cbindgen writes `include/egz.h`.
//!
//! The conventions that they share, and the caller's duties, open that header and are
//! kept in `cbindgen.toml`. Each export only names its type: `calls` and `checks` test
//! the arguments.

mod calls;
mod checks;
mod compact;
mod group;
mod paper;
mod partition;
mod status;
mod subset_sum;
mod verify;

use self::calls::Buffers;
use self::status::egz_status;

/// This header's version: major * 65536 + minor * 256 + patch.
pub const EGZ_VERSION: u32 = 0x00_01_06;

/// The library's version, to compare with `EGZ_VERSION`.
#[unsafe(no_mangle)]
pub extern "C" fn egz_version() -> u32 {
    EGZ_VERSION
}

/// The workspace for `egz_solve_*`, `egz_paper_solve_*` and `egz_subset_sum_*`, in `uint32_t`
/// words: 4n + 64, or 0 unless 1 <= n <= `EGZ_MAX_N`.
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
