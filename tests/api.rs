//! `solve`, `subset_sum` and `verify`, as a dependent crate sees them.

mod support;

use egz::Error;
use proptest::prelude::*;
use support::families::{Family, Order};
use support::{check, is_prime, seeded};

fn solve_in<T: egz::Integer>(dirt: u32, n: usize, values: &[T]) -> Vec<u32> {
    let (mut indices, mut workspace) = (vec![dirt; n], vec![dirt; egz::workspace_words(n)]);
    egz::solve(n, values, &mut indices, &mut workspace).unwrap().to_vec()
}

fn solved<T: egz::Integer + Into<i128>>(n: usize, values: &[T]) -> Vec<u32> {
    let indices = solve_in(u32::MAX, n, values);
    check::answer(n, values, &indices);
    assert_eq!(egz::verify(n, values, &indices), Ok(()));
    indices
}

#[test]
fn one_value_gives_its_index() {
    assert_eq!(solved(1, &[5]), [0]);
}

#[test]
fn block_sums_past_the_type_do_not_overflow() {
    solved(6, &[0, 1, 0, 2, 5, 0, 3, 3, 1, 4, 7].map(|less| i32::MAX - less));
}

#[test]
fn negative_values_have_non_negative_residues() {
    assert_eq!(solved(3, &[0, 1, 1, 3, -3]), [0, 3, 4]);
    solved(3, &[0, 2, -5, -1, 2]);
}

#[test]
fn a_large_power_of_two() {
    solved(1 << 18, &Family::Extremal.values(1 << 18, 1));
}

#[test]
fn longer_buffers_are_left_alone_past_what_is_used() {
    let words = egz::workspace_words(6);
    let (mut indices, mut workspace) = ([99; 8], vec![99; words + 2]);
    let values = Family::Extremal.values(20, 1);
    check::answer(6, &values, egz::solve(6, &values, &mut indices, &mut workspace).unwrap());
    assert_eq!((&indices[6..], &workspace[words..]), (&[99; 2][..], &[99; 2][..]));
}

#[test]
fn each_wrong_call_says_why_and_writes_nothing() {
    let (values, mut out, mut work) = ([1, 2, 3, 10, 4], [99; 4], [0; 84]);
    let invalid = |given| Error::InvalidModulus { limit: egz::MAX_N, given };
    for n in [0, egz::MAX_N + 1, usize::MAX] {
        assert_eq!(egz::solve(n, &values, &mut out, &mut work), Err(invalid(n)));
    }
    let short = Error::ValuesTooShort { needed: 7, given: 5 };
    assert_eq!(egz::solve(4, &values, &mut out, &mut work), Err(short));
    let short = Error::IndicesTooShort { needed: 3, given: 2 };
    assert_eq!(egz::solve(3, &values, &mut out[..2], &mut work), Err(short));
    let short = Error::WorkspaceTooShort { needed: 76, given: 75 };
    assert_eq!(egz::solve(3, &values, &mut out, &mut work[..75]), Err(short));
    assert_eq!(short.to_string(), "the workspace is too short: 76 words needed, 75 given");
    for given in [1, 4] {
        let refused = egz::subset_sum(given, &values, 0, &mut out, &mut work);
        assert_eq!(refused, Err(Error::NotPrime { given }));
    }
    let refused = egz::subset_sum(5, &values, 0, &mut out, &mut work);
    assert_eq!(refused, Err(Error::ZeroStep { index: 3 }));
    assert_eq!(out, [99; 4]);
}

#[test]
fn verify_names_what_is_wrong() {
    let verify = |indices: &[u32]| egz::verify(3, &[1, 2, 3, 5, -4], indices);
    assert_eq!(verify(&[1, 3, 4]), Ok(()));
    assert_eq!(verify(&[0, 1]), Err(Error::IndicesTooShort { needed: 3, given: 2 }));
    assert_eq!(verify(&[0, 1, 5]), Err(Error::IndexOutOfRange { position: 2 }));
    assert_eq!(verify(&[2, 2, 2]), Err(Error::NotAscending { position: 1 }));
    assert_eq!(verify(&[0, 2, 1]), Err(Error::NotAscending { position: 2 }));
    assert_eq!(verify(&[0, 1, 4]), Err(Error::NonZeroSum { part: 0, remainder: 2 }));
}

#[test]
fn the_compact_solver_takes_any_n_up_to_its_capacity() {
    let mut solver = egz::compact::Solver::<61>::new();
    for n in 1..=61 {
        let values = Family::Trap.values(n, 1);
        let chosen = solver.solve(n, &values).unwrap().iter().map(|&index| index.into());
        check::answer(n, &values, &chosen.collect::<Vec<u32>>());
    }
    assert_eq!(solver.solve(62, &[0; 123]), Err(Error::InvalidModulus { limit: 61, given: 62 }));
}

#[test]
fn the_owning_solver_takes_any_n_up_to_its_capacity() {
    let mut solver = egz::Solver::<60>::new();
    for n in 1..=60 {
        let values = Family::Three.values(n, 1);
        assert_eq!(solver.solve(n, &values).unwrap()[..], solved(n, &values));
    }
    assert_eq!(solver.solve(61, &[0; 121]), Err(Error::InvalidModulus { limit: 60, given: 61 }));
}

/// Values near each end of a type, and near zero, give the answer of their residues.
macro_rules! extremes {
    ($n:expr, $picks:expr, $($t:ty)*) => {$({
        let near = |&(end, step): &(usize, u8)| {
            [<$t>::MIN, <$t>::MAX - 3, 0, <$t>::MAX / 2][end] + step as $t
        };
        let values: Vec<$t> = $picks.iter().map(near).collect();
        let residue = |&value: &$t| match u128::try_from(value) {
            Ok(value) => (value % $n as u128) as u32,
            Err(_) => (value as i128).rem_euclid($n as i128) as u32,
        };
        let indices = solved($n, &values.iter().map(residue).collect::<Vec<u32>>());
        prop_assert_eq!(&solve_in(0, $n, &values), &indices, "{}", stringify!($t));
        prop_assert_eq!(egz::verify($n, &values, &indices), Ok(()));
    })*};
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_family_in_every_order(
        n in 1..30_000_usize,
        family in prop::sample::select(&Family::ALL[..]),
        order in prop::sample::select(&Order::ALL[..]),
        (seed, dirt) in any::<(u64, u32)>(),
    ) {
        let values = order.values(family, n, seed);
        prop_assert_eq!(solved(n, &values), solve_in(dirt, n, &values));
    }

    #[test]
    #[allow(irrefutable_let_patterns, clippy::unnecessary_fallible_conversions)]
    fn the_extremes_of_every_type(picks in prop::collection::vec((0..4_usize, 0..4_u8), 1..700)) {
        let n = picks.len().div_ceil(2);
        extremes!(n, picks, u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    }

    #[test]
    fn subset_sums_of_every_family(
        least in 2..10_000_u32,
        family in prop::sample::select(&Family::ALL[..]),
        (seed, target) in any::<(u64, i64)>(),
    ) {
        let p = (least..).find(|&p| is_prime(p)).unwrap();
        let step = |value: u32| i64::from((value % p).max(1)) - i64::from(p) * (target % 1000);
        let values: Vec<i64> = family.values(p as usize, seed).into_iter().map(step).collect();
        let p = p as usize;
        let (mut indices, mut workspace) = (vec![7; p - 1], vec![7; egz::workspace_words(p)]);
        let chosen = egz::subset_sum(p, &values, target, &mut indices, &mut workspace).unwrap();
        check::subset(p, &values[..p - 1], target.into(), chosen);
    }
}
