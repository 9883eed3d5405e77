//! A cache hint. It compiles to nothing on targets other than x86-64.

/// Asks for `words[index]` to be cached. Any `index` will do.
#[inline(always)]
pub fn prefetch(words: &[u32], index: usize) {
    let _address: *const u32 = words.as_ptr().wrapping_add(index);
    #[cfg(all(target_arch = "x86_64", target_feature = "sse"))]
    // SAFETY: the target has SSE, and a prefetch neither reads its address nor faults.
    unsafe {
        use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(_address.cast());
    }
}
