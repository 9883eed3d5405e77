//! Memory for one call. Rust owns it, and hands an answer's to NumPy with no copy.

use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;

/// An empty vector with room for `len` items. Lack of memory is a `MemoryError`.
pub fn with_room<T>(len: usize) -> PyResult<Vec<T>> {
    let mut buffer = Vec::new();
    buffer.try_reserve_exact(len).map_err(|error| PyMemoryError::new_err(error.to_string()))?;
    #[cfg(target_os = "linux")]
    ask_for_huge_pages(buffer.spare_capacity_mut());
    Ok(buffer)
}

/// NumPy does this for its own large arrays. Without it, page faults take a third of a long call.
#[cfg(target_os = "linux")]
#[allow(unsafe_code)]
fn ask_for_huge_pages<T>(room: &mut [T]) {
    const HUGE_PAGE: usize = 2 << 20;
    let (start, bytes) = (room.as_mut_ptr().cast::<u8>(), size_of_val(room));
    if bytes >= 2 * HUGE_PAGE {
        let skip = start.addr().next_multiple_of(HUGE_PAGE) - start.addr();
        // SAFETY: the range is inside `room`. The advice changes no contents, and may be refused.
        unsafe { libc::madvise(start.add(skip).cast(), bytes - skip, libc::MADV_HUGEPAGE) };
    }
}
