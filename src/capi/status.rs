//! Status numbers. A number never changes its meaning.

use crate::Error;
use core::ffi::c_char;

/// `EGZ_OK`, or one of the `EGZ_ERR_` numbers. Later releases may add numbers.
#[allow(non_camel_case_types)]
pub type egz_status = i32;

/// Success.
pub const EGZ_OK: egz_status = 0;
/// A pointer is null.
pub const EGZ_ERR_NULL: egz_status = 1;
/// A pointer is not aligned for its type.
pub const EGZ_ERR_MISALIGNED: egz_status = 2;
/// A buffer that is written overlaps another buffer.
pub const EGZ_ERR_OVERLAP: egz_status = 3;
/// The modulus is 0 or too large.
pub const EGZ_ERR_INVALID_N: egz_status = 4;
/// `values_len` is too small.
pub const EGZ_ERR_VALUES_SHORT: egz_status = 5;
/// `indices_len` is too small.
pub const EGZ_ERR_INDICES_SHORT: egz_status = 6;
/// `workspace_words` is less than the function takes.
pub const EGZ_ERR_WORKSPACE_SHORT: egz_status = 7;
/// A subset sum's modulus is not prime.
pub const EGZ_ERR_NOT_PRIME: egz_status = 8;
/// A subset sum's value is a multiple of the modulus.
pub const EGZ_ERR_ZERO_STEP: egz_status = 9;
/// An answer's index is past the last value, or in a group past the last row.
pub const EGZ_ERR_INDEX_RANGE: egz_status = 10;
/// An answer's indices repeat, within a block or across two, or do not ascend.
pub const EGZ_ERR_INDEX_ORDER: egz_status = 11;
/// An answer's sum is not a multiple of the modulus.
pub const EGZ_ERR_NONZERO_SUM: egz_status = 12;
/// A partition has over 2^32 - 1 values, or a buffer would pass `PTRDIFF_MAX` bytes.
pub const EGZ_ERR_TOO_LONG: egz_status = 13;
/// A group's rank is 0.
pub const EGZ_ERR_ZERO_RANK: egz_status = 14;
/// One of a group's orders is 0.
pub const EGZ_ERR_ZERO_ORDER: egz_status = 15;
/// The product of a group's orders is too large.
pub const EGZ_ERR_GROUP_TOO_LARGE: egz_status = 16;
/// A group's `values_len` is not a multiple of its rank.
pub const EGZ_ERR_RAGGED_VALUES: egz_status = 17;
/// A partition has fewer blocks than the theorem promises.
pub const EGZ_ERR_TOO_FEW_BLOCKS: egz_status = 18;

impl From<Error> for Failure {
    #[inline(always)]
    fn from(error: Error) -> Self {
        Self(match error {
            Error::InvalidModulus { .. } => EGZ_ERR_INVALID_N,
            Error::ValuesTooShort { .. } => EGZ_ERR_VALUES_SHORT,
            Error::IndicesTooShort { .. } => EGZ_ERR_INDICES_SHORT,
            Error::WorkspaceTooShort { .. } => EGZ_ERR_WORKSPACE_SHORT,
            Error::NotPrime { .. } => EGZ_ERR_NOT_PRIME,
            Error::ZeroStep { .. } => EGZ_ERR_ZERO_STEP,
            Error::IndexOutOfRange { .. } => EGZ_ERR_INDEX_RANGE,
            Error::NotAscending { .. } | Error::SharedIndex { .. } => EGZ_ERR_INDEX_ORDER,
            Error::NonZeroSum { .. } => EGZ_ERR_NONZERO_SUM,
            Error::TooManyValues { .. } => EGZ_ERR_TOO_LONG,
            Error::ZeroRank => EGZ_ERR_ZERO_RANK,
            Error::ZeroOrder { .. } => EGZ_ERR_ZERO_ORDER,
            Error::GroupTooLarge => EGZ_ERR_GROUP_TOO_LARGE,
            Error::RaggedValues { .. } => EGZ_ERR_RAGGED_VALUES,
        })
    }
}

/// A status other than `EGZ_OK`.
pub(super) struct Failure(pub egz_status);

/// Runs the body of an export.
#[inline(always)]
pub(super) fn status_of(body: impl FnOnce() -> Result<(), Failure>) -> egz_status {
    body().map_or_else(|failure| failure.0, |()| EGZ_OK)
}

/// A static description of `s`. Never null, for an unknown number too.
/// On an AVR its texts take RAM, as docs/firmware.md says.
#[unsafe(no_mangle)]
pub extern "C" fn egz_status_message(s: egz_status) -> *const c_char {
    let message = match s {
        EGZ_OK => c"success",
        EGZ_ERR_NULL => c"a pointer is null",
        EGZ_ERR_MISALIGNED => c"a pointer is not aligned for its type",
        EGZ_ERR_OVERLAP => c"two buffers overlap",
        EGZ_ERR_INVALID_N => c"the modulus is 0 or too large",
        EGZ_ERR_VALUES_SHORT => c"there are too few values",
        EGZ_ERR_INDICES_SHORT => c"the buffer of indices is too short",
        EGZ_ERR_WORKSPACE_SHORT => c"the workspace is too short",
        EGZ_ERR_NOT_PRIME => c"the modulus is not prime",
        EGZ_ERR_ZERO_STEP => c"a value is a multiple of the modulus",
        EGZ_ERR_INDEX_RANGE => c"an index is past the last value",
        EGZ_ERR_INDEX_ORDER => c"the indices repeat or do not ascend",
        EGZ_ERR_NONZERO_SUM => c"the sum is not a multiple of the modulus",
        EGZ_ERR_TOO_LONG => c"a length is past the limit",
        EGZ_ERR_ZERO_RANK => c"the group's rank is 0",
        EGZ_ERR_ZERO_ORDER => c"one of the group's orders is 0",
        EGZ_ERR_GROUP_TOO_LARGE => c"the product of the group's orders is too large",
        EGZ_ERR_RAGGED_VALUES => c"the number of coordinates is not a multiple of the rank",
        EGZ_ERR_TOO_FEW_BLOCKS => c"there are too few blocks",
        _ => c"unknown status",
    };
    message.as_ptr()
}
