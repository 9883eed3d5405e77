//! The only code that names vector or cache instructions: SSE2, AVX2 and NEON.
//!
//! Other files write plain loops, and leave them to the compiler to vectorise. This file has what
//! the compiler cannot do, or does badly: prefetching, comparing 64 words into a bit mask, reducing
//! eight words at once, and choosing AVX2 at run time. Each routine has a portable version with the
//! same result, and `src/tests/arithmetic.rs` compares them.

use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::target::CHOOSES_AVX2;

/// The values in a *piece*, which [`Vectors::matches`] compares at once: one for each bit of a
/// `u64`.
pub const PIECE: usize = 64;

/// Asks for `words[index]` to be cached. Any `index` will do. It compiles to nothing on
/// targets other than x86-64.
#[inline(always)]
pub fn prefetch<T>(words: &[T], index: usize) {
    let _address: *const T = words.as_ptr().wrapping_add(index);
    #[cfg(all(target_arch = "x86_64", target_feature = "sse", not(miri)))]
    // SAFETY: the target has SSE, and a prefetch neither reads its address nor faults.
    unsafe {
        use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(_address.cast());
    }
}

/// A token that says which vector instructions may be used. Only a processor with AVX2 ever gets a
/// token that allows AVX2, which is what makes the methods safe.
#[derive(Clone, Copy)]
pub struct Vectors {
    /// Only [`with_best_vectors`] sets this, after it has asked the processor.
    avx2: bool,
}

/// Runs `work`, compiled for AVX2 if the processor has it, and for the target's baseline if not.
/// Only code that is inlined into `work` gets the AVX2 copy, so callers mark it
/// `#[inline(always)]`.
#[inline(always)]
pub fn with_best_vectors<R>(work: impl FnOnce(Vectors) -> R) -> R {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    if CHOOSES_AVX2 && x86::has_avx2() {
        // SAFETY: the processor has the features.
        return unsafe { x86::with_avx2(work) };
    }
    work(Vectors::BASELINE)
}

impl Vectors {
    /// The instructions that every processor of the target has.
    pub const BASELINE: Self = Self { avx2: false };

    /// Whether the vectors have 256 bits, as AVX2's do.
    #[inline(always)]
    pub fn are_wide(self) -> bool {
        self.avx2
    }

    /// Replaces each word with its residue.
    #[inline(always)]
    pub fn reduce(self, mut words: &mut [u32], n: Modulus) {
        if CHOOSES_AVX2 && self.avx2 {
            let (_eights, rest) = words.as_chunks_mut::<8>();
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            // SAFETY: `self` shows that the processor has AVX2.
            unsafe {
                x86::reduce_by_avx2(_eights, n);
            }
            words = rest;
        }
        for word in words {
            *word = n.reduce(*word);
        }
    }

    /// Bit `i` says whether `piece[i]` is `key`.
    #[inline(always)]
    #[allow(unreachable_code)]
    pub fn matches(self, piece: &[u32; PIECE], key: u32) -> u64 {
        if CHOOSES_AVX2 && self.avx2 {
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            // SAFETY: `self` shows that the processor has AVX2.
            return unsafe { x86::matches_by_avx2(piece, key) };
        }
        if cfg!(miri) {
            return portable_matches(piece, key);
        }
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
            let four =
                |at: usize| vreinterpretq_u16_u32(vceqq_u32(vld1q_u32(fours[at].as_ptr()), key));
            let eight =
                |at: usize| vreinterpretq_u8_u16(vuzp1q_u16(four(2 * at), four(2 * at + 1)));
            let sixteen = |at: usize| vandq_u8(vuzp1q_u8(eight(2 * at), eight(2 * at + 1)), bits);
            let sums =
                vpaddq_u8(vpaddq_u8(sixteen(0), sixteen(1)), vpaddq_u8(sixteen(2), sixteen(3)));
            vgetq_lane_u64::<0>(vreinterpretq_u64_u8(vpaddq_u8(sums, sums)))
        };
        portable_matches(piece, key)
    }
}

/// [`Vectors::matches`] in plain Rust, for targets with none of those instructions.
pub fn portable_matches(piece: &[u32; PIECE], key: u32) -> u64 {
    piece.iter().rev().fold(0, |mask, &word| mask << 1 | u64::from(word == key))
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86 {
    use super::{Modulus, PIECE, Vectors};
    use core::arch::x86_64::*;
    use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

    /// Whether AVX2 may be used. The `cpuid` instruction takes microseconds in a virtual machine,
    /// so the answer is cached. Threads that race here all store the same answer.
    #[inline(always)]
    pub fn has_avx2() -> bool {
        const UNKNOWN: u8 = 2;
        static ANSWER: AtomicU8 = AtomicU8::new(UNKNOWN);
        if ANSWER.load(Relaxed) == UNKNOWN {
            ANSWER.store(ask_processor().into(), Relaxed);
        }
        ANSWER.load(Relaxed) == 1
    }

    /// Whether the processor has every feature that [`with_avx2`] enables, and the operating system
    /// saves the 256-bit registers when it switches threads.
    #[cold]
    #[allow(unused_unsafe, reason = "`cpuid` is safe in newer versions of Rust")]
    fn ask_processor() -> bool {
        const POPCNT_XGETBV_AVX: u32 = 1 << 23 | 1 << 27 | 1 << 28;
        const BMI1_AVX2_BMI2: u32 = 1 << 3 | 1 << 5 | 1 << 8;
        const SAVES_XMM_YMM: u64 = 0b110;
        // SAFETY: every x86-64 has `cpuid`, and `xgetbv` runs only if `cpuid` has said that it is
        // enabled.
        unsafe {
            __cpuid(0).eax >= 7
                && __cpuid(1).ecx & POPCNT_XGETBV_AVX == POPCNT_XGETBV_AVX
                && __cpuid_count(7, 0).ebx & BMI1_AVX2_BMI2 == BMI1_AVX2_BMI2
                && _xgetbv(0) & SAVES_XMM_YMM == SAVES_XMM_YMM
        }
    }

    #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
    pub fn with_avx2<R>(work: impl FnOnce(Vectors) -> R) -> R {
        work(Vectors { avx2: true })
    }

    /// [`Modulus::reduce`] on eight words at a time. The compiler vectorises that only four at a
    /// time.
    #[inline]
    #[target_feature(enable = "avx2")]
    pub fn reduce_by_avx2(eights: &mut [[u32; 8]], n: Modulus) {
        let reciprocal = _mm256_set1_epi32(n.word_reciprocal() as i32);
        let n = _mm256_set1_epi32(n.get() as i32);
        for eight in eights {
            // SAFETY: the load reads the eight words of one chunk.
            let words = unsafe { _mm256_loadu_si256(eight.as_ptr().cast()) };
            // The instruction multiplies only the even lanes, into 64-bit products. So the odd
            // lanes are shifted down for a second one, and the upper halves of both are blended.
            let even = _mm256_mul_epu32(words, reciprocal);
            let odd = _mm256_mul_epu32(_mm256_srli_epi64::<32>(words), reciprocal);
            let quotients = _mm256_blend_epi32::<0b1010_1010>(_mm256_srli_epi64::<32>(even), odd);
            let rest = _mm256_sub_epi32(words, _mm256_mullo_epi32(quotients, n));
            // The remainder is below 2n. If it is below n, subtracting n wraps, and the minimum
            // keeps it.
            let residues = _mm256_min_epu32(rest, _mm256_sub_epi32(rest, n));
            // SAFETY: the store writes the same eight words.
            unsafe { _mm256_storeu_si256(eight.as_mut_ptr().cast(), residues) };
        }
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    pub fn matches_by_avx2(piece: &[u32; PIECE], key: u32) -> u64 {
        let (key, eights) = (_mm256_set1_epi32(key as i32), piece.as_chunks::<8>().0);
        // SAFETY: the load reads the eight words of one chunk.
        let load = |at: usize| unsafe { _mm256_loadu_si256(eights[at].as_ptr().cast()) };
        let eight = |at: usize| _mm256_cmpeq_epi32(load(at), key);
        let sixteen = |at: usize| _mm256_packs_epi32(eight(2 * at), eight(2 * at + 1));
        // AVX2 packs each half of a register separately. This permutation restores the order.
        let order = _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7);
        let half = |at: usize| {
            let bytes = _mm256_packs_epi16(sixteen(2 * at), sixteen(2 * at + 1));
            u64::from(_mm256_movemask_epi8(_mm256_permutevar8x32_epi32(bytes, order)) as u32)
        };
        half(1) << 32 | half(0)
    }
}
