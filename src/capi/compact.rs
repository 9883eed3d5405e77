//! The compact solver's exports.

use super::calls::Buffers;
use super::checks;
use super::status::egz_status;

/// The workspace for `egz_compact_solve_*`, in `uint16_t` words: 2n + n/16 + 16, or 0
/// unless 1 <= n <= `EGZ_COMPACT_MAX_N`.
#[unsafe(no_mangle)]
pub extern "C" fn egz_compact_workspace_words(n: usize) -> usize {
    crate::compact::workspace_words(n)
}

/// `egz_solve_u32` for small parts: 16-bit values, indices and workspace. It may choose
/// another answer. Takes `egz_compact_workspace_words(n)` words.
///
/// Its method is not linear: it takes time in proportion to n sqrt(n) at worst. docs/firmware.md
/// gives its measured costs, and a ceiling for programs with a deadline.
///
/// Fails with the common statuses only.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_compact_solve_u16(
    n: usize,
    values: *const u16,
    values_len: usize,
    indices: *mut u16,
    indices_len: usize,
    workspace: *mut u16,
    workspace_words: usize,
) -> egz_status {
    let buffers =
        Buffers::new(values, values_len, indices, indices_len, workspace, workspace_words);
    // SAFETY: the caller keeps the header's contract.
    unsafe { buffers.solve_compact(n) }
}

/// `egz_compact_solve_u16` for `int16_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_compact_solve_i16(
    n: usize,
    values: *const i16,
    values_len: usize,
    indices: *mut u16,
    indices_len: usize,
    workspace: *mut u16,
    workspace_words: usize,
) -> egz_status {
    let buffers =
        Buffers::new(values, values_len, indices, indices_len, workspace, workspace_words);
    // SAFETY: the caller keeps the header's contract.
    unsafe { buffers.solve_compact(n) }
}

/// `egz_verify_u32` for an answer of `egz_compact_solve_u16`, with n up to `EGZ_COMPACT_MAX_N`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_compact_verify_u16(
    n: usize,
    values: *const u16,
    values_len: usize,
    indices: *const u16,
    indices_len: usize,
) -> egz_status {
    // SAFETY: the caller keeps the header's contract.
    unsafe { checks::compact(n, (values, values_len), (indices, indices_len)) }
}

/// `egz_compact_verify_u16` for `int16_t` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn egz_compact_verify_i16(
    n: usize,
    values: *const i16,
    values_len: usize,
    indices: *const u16,
    indices_len: usize,
) -> egz_status {
    // SAFETY: the caller keeps the header's contract.
    unsafe { checks::compact(n, (values, values_len), (indices, indices_len)) }
}
