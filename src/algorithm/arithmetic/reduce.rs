//! Residues of every primitive integer type.

use super::Modulus;
use crate::algorithm::target::FAST;

/// A primitive integer that can be reduced.
pub trait Reduce: Copy {
    fn residue(self, n: Modulus) -> u32;

    /// Some word with the same residue, for `n < 2^30`, in a form that vectorises.
    fn congruent_word(self, n: Modulus) -> u32;

    /// Fills `residues` by subtraction and returns `true`, if the values lie within n of the
    /// multiple of n that is nearest to the first. If not, it may leave anything there.
    ///
    /// That covers values that are reduced already, small values of either sign, and a narrow
    /// range far from zero. For n = 100, the values 1698, 1703 and 1655 lie within 100 of 1700.
    /// Less 1600 they are 98, 103 and 55, and one correction gives 98, 3 and 55.
    fn reduce_if_close(values: &[Self], residues: &mut [u32], n: Modulus) -> bool;

    /// The residue of the sum of fewer than 2^31 values, with no reduction per value.
    fn residue_of_sum(values: &[Self], n: Modulus) -> u32;
}

/// An unsigned number with the residue of `$value`. If that is negative, it adds a multiple of n
/// that has the top bit set. A mask selects the multiple, because a branch on a random sign would
/// be mispredicted half of the time.
macro_rules! natural {
    ($value:ident, $lane:ty, $unsigned:ty, $n:ident) => {{
        let lift = ($n.top_multiple() as $unsigned) << (<$unsigned>::BITS - 32);
        let sign = if Self::MIN == 0 { 0 } else { $value as $lane >> (<$lane>::BITS - 1) };
        ($value as $unsigned).wrapping_add(lift & sign as $unsigned)
    }};
}

/// `$lane` holds both a value and any modulus. `$unsigned` has as many bits.
macro_rules! reduce {
    ($($t:ty as $lane:ty, $unsigned:ty;)*) => {$(
        impl Reduce for $t {
            #[inline(always)]
            fn residue(self, n: Modulus) -> u32 {
                let natural = natural!(self, $lane, $unsigned, n);
                match <$unsigned>::BITS {
                    32 => n.reduce_in_loop(natural as u32),
                    64 if FAST => n.reduce_wide(natural as u64),
                    64 => n.reduce_in_loop(n.fold_to_word(natural as u64)),
                    _ => (natural % n.get() as $unsigned) as u32,
                }
            }

            #[inline(always)]
            fn congruent_word(self, n: Modulus) -> u32 {
                match <$unsigned>::BITS {
                    32 => natural!(self, $lane, $unsigned, n) as u32,
                    64 => n.shorten(natural!(self, $lane, $unsigned, n) as u64),
                    _ => self.residue(n),
                }
            }

            #[inline(always)]
            fn reduce_if_close(values: &[Self], residues: &mut [u32], n: Modulus) -> bool {
                let [first, .., last] = *values else { return false };
                // The window of 2n values must lie inside the type, or a value could wrap into it.
                let (size, residue) = (n.get() as $lane, first.residue(n) as $lane);
                let Some(below) = (first as $lane).checked_sub(residue) else { return false };
                let lower = below.checked_sub(size).filter(|_| residue < size / 2);
                let start = lower.unwrap_or(below);
                let offset = |value: Self| (value as $lane).wrapping_sub(start) as $unsigned;
                let fits = start.checked_add(size).and_then(|middle| middle.checked_add(size - 1));
                // Testing the last value first rejects most other input before the loop.
                if fits.is_none() || offset(last) >= 2 * size as $unsigned {
                    return false;
                }

                // A value is outside the window if its offset has over 32 bits, or is still not
                // below n after one subtraction. The loop collects both signs without a branch.
                let (mut all_offsets, mut top_bits): ($unsigned, u32) = (0, 0);
                for (residue, &value) in residues.iter_mut().zip(values) {
                    *residue = n.reduce_once(offset(value) as u32);
                    all_offsets |= offset(value);
                    top_bits |= *residue | (n.get() - 1).wrapping_sub(*residue);
                }
                all_offsets >> 31 >> 1 == 0 && top_bits >> 31 == 0
            }

            #[inline(always)]
            fn residue_of_sum(values: &[Self], n: Modulus) -> u32 {
                // To vectorise well, the sums must be no wider than the values. So we sum the
                // values' upper halves exactly, and the whole values with wrapping. The sum of the
                // lower halves fits a word, so the difference of the two gives it.
                match Self::BITS {
                    ..=32 if FAST => {
                        let sum = |part: &[Self]| {
                            let (high, all) = part.iter().fold((0_i32, 0_u32), |(high, all), &v| {
                                (high + (v as i64 >> 16) as i32, all.wrapping_add(v as u32))
                            });
                            (i64::from(high) << 16) + i64::from(all.wrapping_sub((high as u32) << 16))
                        };
                        n.reduce_signed(values.chunks(1 << 15).map(sum).sum())
                    }
                    ..=32 if Self::MIN == 0 => n.reduce_wide(values.iter().map(|&v| v as u64).sum()),
                    ..=32 => n.reduce_signed(values.iter().map(|&v| v as i64).sum()),
                    64 => {
                        // Few vector units can shift a signed 64-bit lane. So each value is made
                        // unsigned by subtracting the type's minimum, which is added back after the
                        // loop.
                        let least = Self::MIN as u64;
                        let (high, all) = values.iter().fold((0_u64, 0_u64), |(high, all), &v| {
                            (high + ((v as u64 ^ least) >> 32), all.wrapping_add(v as u64))
                        });
                        let high = high as i64 - values.len() as i64 * (least >> 32) as i64;
                        let low = all.wrapping_sub((high as u64) << 32);
                        n.reduce_wide((u64::from(n.reduce_signed(high)) << 32) + low)
                    }
                    _ => values.iter().fold(0, |sum, v| n.add(sum, v.residue(n))),
                }
            }
        }
    )*};
}

reduce! {
    u8 as u32, u32;
    u16 as u32, u32;
    u32 as u32, u32;
    u64 as u64, u64;
    usize as u64, u64;
    u128 as u128, u128;
    i8 as i32, u32;
    i16 as i32, u32;
    i32 as i32, u32;
    i64 as i64, u64;
    isize as i64, u64;
    i128 as i128, u128;
}
