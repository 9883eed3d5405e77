//! Residues of every primitive integer type.

use super::Modulus;
use crate::algorithm::target::FAST;

/// A primitive integer that can be reduced.
pub trait Reduce: Copy {
    fn residue(self, n: Modulus) -> u32;

    /// Copies the values' low bits, and says whether those are their residues.
    fn copy_if_reduced(values: &[Self], residues: &mut [u32], n: Modulus) -> bool;

    /// The residue of the sum of fewer than 2^31 values, with no reduction per value.
    fn residue_of_sum(values: &[Self], n: Modulus) -> u32;
}

macro_rules! reduce {
    ($($t:ty)*) => {$(
        impl Reduce for $t {
            #[inline]
            fn residue(self, n: Modulus) -> u32 {
                let magnitude = self.abs_diff(0);
                let residue = match Self::BITS {
                    ..=32 => n.reduce(magnitude as u32),
                    64 => n.reduce_wide(magnitude as u64),
                    _ => (magnitude as u128 % u128::from(n.get())) as u32,
                };
                core::hint::select_unpredictable(self.lt(&0), n.sub(0, residue), residue)
            }

            #[inline]
            fn copy_if_reduced(values: &[Self], residues: &mut [u32], n: Modulus) -> bool {
                // A bit from the 31st up is set by a negative value or by one that is too large.
                let (mut bits, mut room): (Self, u32) = (0, 0);
                for (residue, &value) in residues.iter_mut().zip(values) {
                    // The mask keeps this one loop. A plain copy would become a `memcpy`.
                    *residue = value as u32 & u32::MAX >> 1;
                    bits |= value;
                    room |= (n.get() - 1).wrapping_sub(value as u32);
                }
                (bits as u128 | u128::from(room)) >> 31 == 0
            }

            #[inline]
            fn residue_of_sum(values: &[Self], n: Modulus) -> u32 {
                match Self::BITS {
                    ..=32 if FAST => {
                        // Lanes stay 32 bits wide. The upper halves' sum is exact, and what
                        // the lower halves add is below 2^32, so a wrapped total gives it.
                        let sum = |part: &[Self]| {
                            let (high, all) = part.iter().fold((0_i32, 0_u32), |(high, all), &v| {
                                (high + (v as i64 >> 16) as i32, all.wrapping_add(v as u32))
                            });
                            (i64::from(high) << 16) + i64::from(all.wrapping_sub((high as u32) << 16))
                        };
                        values.chunks(1 << 15).map(sum).sum::<i64>().residue(n)
                    }
                    ..=32 if Self::MIN == 0 => n.reduce_wide(values.iter().map(|&v| v as u64).sum::<u64>()),
                    ..=32 => values.iter().map(|&v| v as i64).sum::<i64>().residue(n),
                    64 => {
                        let (high, low) = values.iter().fold((0_i64, 0_u64), |(high, low), &v| {
                            (high + (v as i128 >> 32) as i64, low + u64::from(v as u32))
                        });
                        n.reduce_wide((u64::from(high.residue(n)) << 32) + low)
                    }
                    _ => values.iter().fold(0, |sum, v| n.add(sum, v.residue(n))),
                }
            }
        }
    )*};
}
reduce!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
