//! Partitions and groups.

mod support;

use egz::Error;
use proptest::prelude::*;
use support::families::Family;
use support::{check, each_multiset, seeded};

fn check_group<T: egz::Integer + Into<i128>>(orders: &[u32], values: &[T]) {
    let mut indices = vec![u32::MAX; orders.iter().product::<u32>() as usize];
    let mut workspace = vec![u32::MAX; egz::group_workspace_words(orders)];
    let rows = egz::solve_group(orders, values, &mut indices, &mut workspace).unwrap();
    check::group(orders, values, rows);
    assert_eq!(egz::verify_group(orders, values, rows), Ok(()));
}

/// Partitions into a buffer of `room` indices, and returns the answer.
fn partitioned<T: egz::Integer + Into<i128>>(room: usize, n: usize, values: &[T]) -> Vec<u32> {
    let mut indices = vec![u32::MAX; room];
    let mut workspace = vec![u32::MAX; egz::partition_workspace_words(n)];
    let answer = egz::partition(n, values, &mut indices, &mut workspace).unwrap().to_vec();
    check::partition_in(room, n, values, &answer);
    assert!(indices[answer.len()..].iter().all(|&unused| unused == u32::MAX));
    let mut seen = vec![u32::MAX; values.len().div_ceil(32)];
    assert_eq!(egz::verify_partition(n, values, &answer, &mut seen), Ok(()));
    assert_eq!(egz::verify_partition(n, values, &indices, &mut seen), Ok(()));
    answer
}

/// The coordinates of the elements with these numbers.
fn coordinates(orders: &[u32], elements: &[u32]) -> Vec<u32> {
    let mut values = Vec::with_capacity(orders.len() * elements.len());
    for mut element in elements.iter().copied() {
        for order in orders {
            values.push(element % order);
            element /= order;
        }
    }
    values
}

#[test]
fn every_multiset_in_every_group_up_to_order_8() {
    let cyclic = [1, 2, 3, 4, 5, 6, 7, 8].map(|order| vec![order]);
    let products = [&[2, 2][..], &[2, 3], &[3, 1, 2], &[2, 4], &[4, 2], &[2, 2, 2]];
    for orders in cyclic.iter().map(Vec::as_slice).chain(products) {
        let n: u32 = orders.iter().product();
        each_multiset(0..n, 2 * n as usize - 1, |set| {
            check_group(orders, &coordinates(orders, set))
        });
    }
}

#[test]
fn larger_groups_in_every_family() {
    for orders in [&[2; 14][..], &[101, 101], &[6, 4, 10], &[1, 1009, 1], &[35, 21]] {
        let n = orders.iter().product::<u32>() as usize;
        for family in Family::ALL {
            check_group(orders, &coordinates(orders, &family.values(n, 1)));
        }
    }
}

#[test]
fn the_values_that_are_left_over_make_a_last_block() {
    assert_eq!(partitioned(20, 10, &[7; 20]).len(), 20);
    assert_eq!(partitioned(9, 3, &[1, 2, 3, 4, 5, 6, 7, 8, 9]).len(), 9);
    assert_eq!(partitioned(9, 3, &[1, 2, 3, 4, 5, 6, 7, 8, 10]).len(), 6);
    assert_eq!(partitioned(3, 1, &[4, 5, 6]).len(), 3);
}

#[test]
fn every_short_stream_in_every_size_of_buffer() {
    for (n, len) in (1..=4).flat_map(|n| (2 * n - 1..=3 * n + 1).map(move |len| (n, len))) {
        each_multiset(0..n as u32, len, |values| {
            for room in (len + 1 - n) / n * n..=len + 1 {
                partitioned(room, n, values);
            }
        });
    }
}

#[test]
fn wrong_groups_are_refused() {
    let (mut out, mut work) = ([99; 2], [0; 92]);
    let mut refuse = |orders: &[u32], len: usize, words: usize| {
        egz::solve_group(orders, &[0; 8][..len], &mut out, &mut work[..words]).unwrap_err()
    };
    assert_eq!(refuse(&[], 6, 92), Error::ZeroRank);
    assert_eq!(refuse(&[u32::MAX, u32::MAX, 0], 6, 92), Error::ZeroOrder { coordinate: 2 });
    assert_eq!(refuse(&[1 << 16, 1 << 15], 6, 92), Error::GroupTooLarge);
    assert_eq!(refuse(&[1 << 16; 4], 8, 92), Error::GroupTooLarge);
    assert_eq!(refuse(&[2, 1], 7, 92), Error::RaggedValues { rank: 2, given: 7 });
    assert_eq!(refuse(&[2, 1], 4, 92), Error::ValuesTooShort { needed: 6, given: 4 });
    assert_eq!(refuse(&[2, 1], 6, 91), Error::WorkspaceTooShort { needed: 92, given: 91 });
    assert_eq!(out, [99; 2]);
}

#[test]
fn wrong_partitions_are_refused() {
    let (mut out, mut work) = ([99; 6], [0; 88]);
    let mut refuse = |n: usize, len: usize, words: usize| {
        egz::partition(n, &[0; 11][..len], &mut out, &mut work[..words]).unwrap_err()
    };
    assert!(matches!(refuse(0, 5, 88), Error::InvalidModulus { given: 0, .. }));
    assert_eq!(refuse(3, 4, 88), Error::ValuesTooShort { needed: 5, given: 4 });
    assert_eq!(refuse(3, 11, 88), Error::IndicesTooShort { needed: 9, given: 6 });
    assert_eq!(refuse(3, 10, 87), Error::WorkspaceTooShort { needed: 88, given: 87 });
    assert_eq!(out, [99; 6]);
}

#[test]
fn wrong_answers_are_named() {
    let verify = |indices: &[u32]| egz::verify_partition(2, &[1, 3, 2, 5, 4], indices, &mut [9]);
    assert_eq!(verify(&[2, 4, 0, 3]), Ok(()));
    assert_eq!(verify(&[0, 1]), Err(Error::IndicesTooShort { needed: 4, given: 2 }));
    assert_eq!(verify(&[0, 1, 2, 3]), Err(Error::NonZeroSum { part: 1, remainder: 1 }));
    assert_eq!(verify(&[0, 1, 4, 2]), Err(Error::NotAscending { position: 3 }));
    assert_eq!(verify(&[0, 3, 1, 3]), Err(Error::SharedIndex { position: 3 }));

    let verify = |rows: &[u32]| egz::verify_group(&[1, 2], &[0, 1, 0, 2, 0, 3], rows);
    assert_eq!(verify(&[0, 1]), Err(Error::NonZeroSum { part: 1, remainder: 1 }));
    assert_eq!(verify(&[0, 3]), Err(Error::IndexOutOfRange { position: 1 }));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_orders_and_values(
        orders in prop::collection::vec(1..12_u32, 1..5),
        (seed, spare_rows) in (any::<u64>(), 0..3_usize),
    ) {
        let rows = 2 * orders.iter().product::<u32>() as usize - 1 + spare_rows;
        let mut rng = fastrand::Rng::with_seed(seed);
        let values: Vec<i64> = (0..rows * orders.len()).map(|_| rng.i64(..)).collect();
        check_group(&orders, &values);
    }

    #[test]
    fn partitions_of_every_family(
        (n, extra) in (1..300_usize, 0..3000_usize),
        family in prop::sample::select(&Family::ALL[..]),
        seed: u64,
    ) {
        let stream = (0..).flat_map(|part| family.values(n, seed.wrapping_add(part / 3)));
        let values: Vec<i64> = stream.map(|v| i64::MIN + i64::from(v)).take(2 * n - 1 + extra).collect();
        partitioned(values.len(), n, &values);
    }

    /// From n blocks on, the stream may be sorted first, so the counts reach past that.
    #[test]
    fn the_last_block_follows_the_same_promised_blocks(
        (n, blocks) in prop_oneof![(2..30_usize, 2..60_usize), (190..230_usize, 2..260_usize)],
        family in prop::sample::select(&Family::ALL[..]),
        seed: u64,
    ) {
        let (len, stream) = (n * blocks, (0..).flat_map(|part| family.values(n, seed ^ part)));
        let mut values: Vec<i64> = stream.map(|v| -i64::from(v)).take(len).collect();
        values[seed as usize % len] -= values.iter().sum::<i64>();
        let whole = partitioned(len, n, &values);
        prop_assert_eq!(whole.len(), len);
        prop_assert_eq!(&whole[..len - n], partitioned(len - 1, n, &values));
        values[len - 1] += 1;
        prop_assert_eq!(&whole[..len - n], partitioned(len + n, n, &values));
    }
}
