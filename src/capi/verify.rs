//! The checker's exports.

use super::calls;
use super::status::egz_status;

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
