//! The only code that names vector or cache instructions: baseline SSE2 and NEON.
//! Every routine gives the same result on every target.

/// How many values [`matches`] compares at once.
pub const PIECE: usize = 64;

/// Asks for `words[index]` to be cached. Any `index` will do. It compiles to nothing on
/// targets other than x86-64.
#[inline(always)]
pub fn prefetch<W>(words: &[W], index: usize) {
    let _address: *const W = words.as_ptr().wrapping_add(index);
    #[cfg(all(target_arch = "x86_64", target_feature = "sse"))]
    // SAFETY: the target has SSE, and a prefetch neither reads its address nor faults.
    unsafe {
        use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(_address.cast());
    }
}

/// Bit `i` says whether `piece[i]` is `key`.
#[inline(always)]
#[allow(unreachable_code)]
pub fn matches(piece: &[u32; PIECE], key: u32) -> u64 {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    // SAFETY: the target has SSE2, and each load reads the four words of one chunk.
    return unsafe {
        use core::arch::x86_64::*;
        let (key, fours) = (_mm_set1_epi32(key as i32), piece.as_chunks::<4>().0);
        let four = |at: usize| _mm_cmpeq_epi32(_mm_loadu_si128(fours[at].as_ptr().cast()), key);
        let eight = |at: usize| _mm_packs_epi32(four(2 * at), four(2 * at + 1));
        let sixteen = |at: usize| _mm_packs_epi16(eight(2 * at), eight(2 * at + 1));
        (0..4).fold(0, |mask, at| mask | (_mm_movemask_epi8(sixteen(at)) as u64) << (16 * at))
    };
    #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
    // SAFETY: the target has NEON, and each load reads the four words of one chunk.
    return unsafe {
        use core::arch::aarch64::*;
        let (key, fours) = (vdupq_n_u32(key), piece.as_chunks::<4>().0);
        let bits = vreinterpretq_u8_u64(vdupq_n_u64(0x8040_2010_0804_0201));
        let four = |at: usize| vreinterpretq_u16_u32(vceqq_u32(vld1q_u32(fours[at].as_ptr()), key));
        let eight = |at: usize| vreinterpretq_u8_u16(vuzp1q_u16(four(2 * at), four(2 * at + 1)));
        let sixteen = |at: usize| vandq_u8(vuzp1q_u8(eight(2 * at), eight(2 * at + 1)), bits);
        let sums = vpaddq_u8(vpaddq_u8(sixteen(0), sixteen(1)), vpaddq_u8(sixteen(2), sixteen(3)));
        vgetq_lane_u64::<0>(vreinterpretq_u64_u8(vpaddq_u8(sums, sums)))
    };
    portable_matches(piece, key)
}

/// The twin of [`matches`], for every other target.
pub fn portable_matches(piece: &[u32; PIECE], key: u32) -> u64 {
    piece.iter().rev().fold(0, |mask, &word| mask << 1 | u64::from(word == key))
}
