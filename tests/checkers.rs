//! Each checker accepts exactly the right answers, and says what is wrong with the others.

mod support;

use egz::Error;
use egz::uninit::verify_blocks;
use proptest::prelude::*;
use support::seeded;

#[test]
fn a_partition_is_checked_to_its_last_block() {
    let verify = |indices: &[u32]| egz::verify_partition(2, &[1, 3, 2, 4], indices, &mut [9]);
    assert_eq!(verify(&[0, 1, 2, 3]), Ok(()));
    assert_eq!(verify(&[0, 1, 0, 1]), Err(Error::SharedIndex { position: 2 }));
    assert_eq!(verify(&[0, 1, 3, 2]), Err(Error::NotAscending { position: 3 }));
    assert_eq!(verify(&[0, 1, 2, 4]), Err(Error::IndexOutOfRange { position: 3 }));
    // Without room for the last block, the promised one is a whole answer.
    assert_eq!(verify(&[0, 1]), Ok(()));
    assert_eq!(verify(&[0, 1, 99]), Ok(()));
    assert_eq!(verify(&[0]), Err(Error::IndicesTooShort { needed: 2, given: 1 }));
}

#[test]
fn what_follows_a_partition_in_its_buffer_is_ignored() {
    let buffer = [0, 1, 2, 3, 99, 99, 99];
    for values in [&[1, 3, 2, 4][..], &[1, 3, 2, 5], &[1, 3, 2, 4, 7], &[1, 3, 2, 4, 6, 7]] {
        assert_eq!(egz::verify_partition(2, values, &buffer, &mut [9; 3]), Ok(()), "{values:?}");
    }
}

#[test]
fn an_exact_partition_has_only_whole_and_right_blocks() {
    let verify = |indices: &[u32]| verify_blocks(2, &[1, 3, 2, 5], indices, &mut [9]);
    assert_eq!(verify(&[0, 1]), Ok(()));
    assert_eq!(verify(&[]), Err(Error::IndicesTooShort { needed: 2, given: 0 }));
    assert_eq!(verify(&[0, 1, 2]), Err(Error::IndicesTooShort { needed: 4, given: 3 }));
    assert_eq!(verify(&[0, 1, 2, 3]), Err(Error::NonZeroSum { part: 1, remainder: 1 }));
}

#[test]
fn a_partition_takes_a_bit_of_workspace_for_each_value() {
    let (values, indices) = ([0; 33], Vec::from_iter(0..32));
    assert_eq!(egz::verify_partition(2, &values, &indices, &mut [!0; 2]), Ok(()));
    let short = Error::WorkspaceTooShort { needed: 2, given: 1 };
    assert_eq!(egz::verify_partition(2, &values, &indices, &mut [0]), Err(short));
}

/// Consecutive indices are marked a word at a time, so every alignment and distance is tried.
#[test]
fn blocks_of_consecutive_indices_may_touch_but_not_overlap() {
    const N: u32 = 40;
    for (a, b) in (0..=2 * N).flat_map(|a| (0..=2 * N).map(move |b| (a, b))) {
        let indices = Vec::from_iter((a..a + N).chain(b..b + N));
        let position = (N + a.saturating_sub(b)) as usize;
        let expected =
            if a.abs_diff(b) < N { Err(Error::SharedIndex { position }) } else { Ok(()) };
        assert_eq!(
            verify_blocks(N as usize, &[7; 3 * N as usize], &indices, &mut [9; 4]),
            expected
        );
    }
}

#[test]
fn the_compact_checker_names_what_is_wrong() {
    let verify = |n, indices: &[u16]| egz::compact::verify(n, &[1_i16, 2, 3, 5, -4], indices);
    assert_eq!(verify(3, &[1, 3, 4]), Ok(()));
    assert_eq!(verify(3, &[1, 3, 4, 0, 99]), Ok(()));
    assert_eq!(verify(3, &[0, 1]), Err(Error::IndicesTooShort { needed: 3, given: 2 }));
    assert_eq!(verify(3, &[0, 1, 5]), Err(Error::IndexOutOfRange { position: 2 }));
    assert_eq!(verify(3, &[2, 2, 2]), Err(Error::NotAscending { position: 1 }));
    assert_eq!(verify(3, &[0, 1, 4]), Err(Error::NonZeroSum { part: 0, remainder: 2 }));
    assert_eq!(verify(4, &[0, 1, 2, 3]), Err(Error::ValuesTooShort { needed: 7, given: 5 }));
    for given in [0, egz::compact::MAX_N + 1] {
        assert_eq!(verify(given, &[]), Err(Error::InvalidModulus { limit: 32_767, given }));
    }
}

/// Equal values sum to a multiple of n. Lowering one of them by 1 leaves n − 1.
#[test]
fn sums_at_the_ends_of_every_type_do_not_overflow() {
    const N: usize = egz::compact::MAX_N;
    let (wide, narrow) = (Vec::from_iter(0..N as u32), Vec::from_iter(0..N as u16));
    macro_rules! each_type {
        ($($t:ty)*) => {$(for value in [<$t>::MIN + 1, <$t>::MAX] {
            let mut values = vec![value; 2 * N - 1];
            for expected in [Ok(()), Err(Error::NonZeroSum { part: 0, remainder: N as u32 - 1 })] {
                assert_eq!(egz::verify(N, &values, &wide), expected, "{value}");
                assert_eq!(egz::compact::verify(N, &values, &narrow), expected, "{value}");
                assert_eq!(egz::verify_group(&[N as u32], &values, &wide), expected, "{value}");
                assert_eq!(verify_blocks(N, &values, &wide, &mut [0; N / 16 + 1]), expected);
                values[N / 2] = value - 1;
            }
        })*};
    }
    each_type!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
}

proptest! {
    #![proptest_config(seeded(300))]

    /// The blocks mix consecutive indices with scattered ones.
    #[test]
    fn the_remainder_of_a_wrong_block_is_exact(n in 1..300_usize, gaps in 1..100_u32, seed: u64) {
        let mut rng = fastrand::Rng::with_seed(seed);
        let values: Vec<i64> = (0..3 * n).map(|_| rng.i64(..)).collect();
        let step = |next: &mut u32, _| {
            *next += 1 + u32::from(rng.u32(..gaps) == 0);
            Some(*next - 1)
        };
        let block: Vec<u32> = (0..n).scan(0, step).collect();
        let sum: i128 = block.iter().map(|&index| i128::from(values[index as usize])).sum();
        let expected = match sum.rem_euclid(n as i128) as u32 {
            0 => Ok(()),
            remainder => Err(Error::NonZeroSum { part: 0, remainder }),
        };
        prop_assert_eq!(egz::verify(n, &values, &block), expected);
        prop_assert_eq!(egz::verify_group(&[n as u32], &values, &block), expected);
        let narrow: Vec<u16> = block.iter().map(|&index| index as u16).collect();
        prop_assert_eq!(egz::compact::verify(n, &values, &narrow), expected);
    }

    /// Every index is used, so any other in its place is a repeat or is out of range.
    #[test]
    fn no_index_or_value_of_a_whole_partition_can_be_changed(
        (n, blocks, range) in (2..100_usize, 2..12_usize, 1..20_i32),
        seed: u64,
    ) {
        let (mut rng, len) = (fastrand::Rng::with_seed(seed), n * blocks);
        let mut values: Vec<i32> = (0..len).map(|_| rng.i32(0..range)).collect();
        values[0] -= values.iter().sum::<i32>();
        let (mut indices, mut work) = (vec![0; len], vec![0; egz::partition_workspace_words(n)]);
        egz::partition(n, &values, &mut indices, &mut work).unwrap();
        prop_assert_eq!(egz::verify_partition(n, &values, &indices, &mut work), Ok(()));

        let (position, mut wrong) = (rng.usize(..len), indices.clone());
        wrong[position] = (indices[position] + rng.u32(1..=len as u32)) % (len as u32 + 1);
        prop_assert!(egz::verify_partition(n, &values, &wrong, &mut work).is_err());

        values[indices[position] as usize] += 1;
        let expected = Err(Error::NonZeroSum { part: position / n, remainder: 1 });
        prop_assert_eq!(verify_blocks(n, &values, &indices, &mut work), expected);
    }
}
