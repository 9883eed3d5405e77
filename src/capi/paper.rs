//! The paper solver's exports.

use super::calls::Buffers;
use super::status::egz_status;

/// `egz_solve_u32` by Jo's algorithm alone, with no shortcut tried first: proved O(n), in less
/// flash. It may choose another answer. Takes `egz_workspace_words(n)` words.
///
/// Fails with the common statuses only.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_paper_solve_u32(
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
    unsafe { buffers.solve_by_paper(n) }
}

/// `egz_paper_solve_u32` for `int32_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_paper_solve_i32(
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
    unsafe { buffers.solve_by_paper(n) }
}

/// `egz_paper_solve_u32` for `uint64_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_paper_solve_u64(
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
    unsafe { buffers.solve_by_paper(n) }
}

/// `egz_paper_solve_u32` for `int64_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_paper_solve_i64(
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
    unsafe { buffers.solve_by_paper(n) }
}
