//! Modular arithmetic against the language's own operators.

use super::support::{gcd, is_prime, least_prime_factor, seeded};
use crate::algorithm::arithmetic::{
    Modulus, Reduce, ReduceSmall, SmallModulus, euclid, inverse, least_factor, long_division,
};
use crate::algorithm::passes::values::Residues;
use crate::algorithm::passes::vector::{PIECE, Vectors, portable_matches, with_best_vectors};
use proptest::prelude::*;

/// Moduli of every size, with the powers of two and their neighbours.
fn modulus() -> impl Strategy<Value = u32> {
    prop_oneof![
        (1..32_u32, 0..2_u32).prop_map(|(bits, less)| ((1 << bits) - less).min(i32::MAX as u32)),
        (0..31_u32, 1..1_u32 << 31).prop_map(|(shift, n)| (n >> shift).max(1)),
    ]
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn reduction_is_exact(n in modulus(), random: u64, shift in 0..64_u32) {
        let modulus = Modulus::new(n);
        let wide = u64::from(n);
        let multiple = (random >> shift) / wide * wide;
        let tops = [u64::MAX, u32::MAX.into(), u64::from(u32::MAX / n * n - 1), 0xFFFF, 0x1_0000];
        for value in [random >> shift, multiple, multiple.wrapping_sub(1)].into_iter().chain(tops) {
            prop_assert_eq!(u64::from(modulus.reduce_wide(value)), value % wide);
            if n < 1 << 28 {
                prop_assert_eq!(long_division(value, n), (value / wide, (value % wide) as u32));
            }
            let value = value as u32;
            prop_assert_eq!(modulus.reduce(value), value % n);
            prop_assert_eq!(u64::from(modulus.mul(value, value)), u64::from(value).pow(2) % wide);
            prop_assert_eq!(u64::from(modulus.mul(value, 3)), u64::from(value) * 3 % wide);
            prop_assert!(n == 1 || modulus.quotient(value) == value / n);
        }
    }

    #[test]
    fn small_reduction_is_exact_for_every_type(n in modulus(), random: i128, shift in 0..128_u32) {
        let n = (n % (1 << 15)).max(1);
        macro_rules! check {
            ($($t:ty)*) => {$(
                for value in [(random >> shift) as $t, <$t>::MIN, <$t>::MAX] {
                    let residue = value.small_residue(SmallModulus::new(n as usize));
                    prop_assert_eq!(residue as i128, (value as i128).rem_euclid(n.into()));
                }
            )*};
        }
        check!(u8 u16 u32 u64 usize i8 i16 i32 i64 i128 isize);
        let residue = (random as u128).small_residue(SmallModulus::new(n as usize));
        prop_assert_eq!(residue as u128, random as u128 % u128::from(n));
    }

    #[test]
    fn the_vector_compare_equals_its_twin(places: u64, key: u32, flips: [u8; PIECE]) {
        let word = |at: usize| key ^ ((!places >> at & 1) as u32) << (flips[at] % 32);
        let piece = core::array::from_fn(word);
        prop_assert_eq!(portable_matches(&piece, key), places);
        prop_assert_eq!(Vectors::BASELINE.matches(&piece, key), places);
        prop_assert_eq!(with_best_vectors(|vectors| vectors.matches(&piece, key)), places);
    }

    #[test]
    fn vector_reduction_equals_its_twin(n in modulus(), words: [u32; 19]) {
        let (mut baseline, mut best) = (words, words);
        Vectors::BASELINE.reduce(&mut baseline, Modulus::new(n));
        with_best_vectors(|vectors| vectors.reduce(&mut best, Modulus::new(n)));
        prop_assert_eq!([baseline, best], [words.map(|word| word % n); 2]);
    }

    /// Values near one centre, which may be an end of the type, with one that may lie far off.
    #[test]
    fn every_way_of_reducing_is_exact(n in modulus(), seed: u64) {
        let (rng, modulus) = (&mut fastrand::Rng::with_seed(seed), Modulus::new(n));
        macro_rules! check {
            ($($t:ty)*) => {$(
                let anywhere = (rng.i128(..) >> rng.u32(..128)) as $t;
                let centre = [0, <$t>::MIN, <$t>::MAX, anywhere][rng.usize(..4)];
                let width = (4 * i64::from(n)) >> rng.u32(..6);
                let near = |_| centre.wrapping_add((rng.i64(0..=width) - width / 2) as $t);
                let mut values: [$t; 40] = core::array::from_fn(near);
                let stray = [0, 1_i128 << 31, 1 << 32, -1 << 32, 1 << 63, 1 << 64][rng.usize(..6)];
                values[17] = values[17].wrapping_add(stray as $t);

                let exact = values.map(|value| match value.lt(&0) {
                    true => (value as i128).rem_euclid(n.into()) as u32,
                    false => (value as u128 % u128::from(n)) as u32,
                });
                let mut residues = [0; 40];
                (&values[..]).read(0, &mut residues, modulus);
                prop_assert_eq!(residues, exact);
                prop_assert_eq!(values.map(|value| value.residue(modulus)), exact);
                if n < 1 << 30 {
                    prop_assert_eq!(values.map(|value| value.congruent_word(modulus) % n), exact);
                }
                let sum = exact.iter().fold(0, |sum, &residue| (sum + residue) % n);
                prop_assert_eq!(<$t>::residue_of_sum(&values, modulus), sum);
            )*};
        }
        check!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    }

    #[test]
    fn euclid_keeps_its_bounds(n in modulus(), a: u32, limit in modulus()) {
        let a = (a % n).max(1);
        if n > 1 && gcd(a, n) == 1 {
            let (r, c) = euclid(a, n, limit);
            prop_assert!((1..=limit).contains(&r));
            prop_assert!((1..=(n / (limit + 1)).max(1)).contains(&c.unsigned_abs()));
            prop_assert_eq!((i64::from(c) * i64::from(a) - i64::from(r)) % i64::from(n), 0);
            prop_assert_eq!(u64::from(inverse(a, n)) * u64::from(a) % u64::from(n), 1);
        }
    }
}

/// Otherwise the tests of the vector code could be comparing the baseline with itself.
#[test]
#[cfg(target_arch = "x86_64")]
fn avx2_is_used_where_the_standard_library_finds_it() {
    use crate::algorithm::target::CHOOSES_AVX2;
    use std::is_x86_feature_detected as has;
    let has_all = has!("avx2") && has!("bmi1") && has!("bmi2") && has!("popcnt");
    assert_eq!(with_best_vectors(Vectors::are_wide), CHOOSES_AVX2 && has_all);
}

/// A sum is kept in 32-bit lanes, which the largest values must not overflow.
#[test]
fn long_sums_of_the_largest_values_are_exact() {
    fn check<T: Reduce + Into<i128>>(value: T) {
        let (n, len) = (1_000_003, 200_000);
        let sum = T::residue_of_sum(&vec![value; len], Modulus::new(n));
        assert_eq!(i128::from(sum), (value.into() * len as i128).rem_euclid(n.into()));
    }
    check(u32::MAX);
    check(i32::MIN);
    check(i32::MAX);
    check(u64::MAX);
    check(i64::MIN);
    check(i64::MAX);
}

#[test]
fn least_factors() {
    for n in (1..5000).chain([46_337 * 46_337, i32::MAX as u32 - 2, i32::MAX as u32]) {
        assert_eq!(least_factor(n), least_prime_factor(n));
    }
    assert!(is_prime(least_factor(i32::MAX as u32)));
}

/// Run with `EGZ_TEST_SMALL_CORE=1`, this checks the reciprocal. `make test-long` does both.
#[test]
#[ignore = "long"]
fn every_16_bit_value_by_every_small_modulus() {
    for n in 1..1 << 15 {
        let (small, full) = (SmallModulus::new(n as usize), Modulus::new(n));
        let is_exact = |bits: u16| {
            let (unsigned, signed) =
                (u32::from(bits) % n, i32::from(bits as i16).rem_euclid(n as i32));
            bits.small_residue(small) == unsigned as usize
                && (bits as i16).small_residue(small) == signed as usize
                && bits.residue(full) == unsigned
                && (bits as i16).residue(full) == signed as u32
        };
        assert!((0..=u16::MAX).all(is_exact), "n = {n}");
    }
}
