//! The ladder, called directly so that it runs at small n too.

use super::support::families::{Family, Order};
use super::support::kinds::Kind;
use super::support::{adversary, check, each_multiset, seeded};
use super::{DIRT, FAST_EVENTS, families_in_every_order, solve};
use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::fast::ladder;
use crate::algorithm::meter::{self, Counts, Event};
use crate::algorithm::passes::vector::with_best_vectors;
use crate::algorithm::target::FAST;
use proptest::prelude::*;
use std::vec::Vec;

/// The budget of the largest modulus.
fn ample() -> ladder::Budget {
    ladder::Budget::new(i32::MAX as u32)
}

/// Runs the ladder with no limit to speak of, in the words that it is said to take.
/// Checks the answer, if it gives one.
fn climb(n: usize, values: &[u32]) -> Counts {
    let (mut indices, mut workspace) = (vec![DIRT; n], vec![DIRT; 3 * n + 700]);
    meter::record(|| {
        let (output, workspace) = ((&mut indices[..]).into(), (&mut workspace[..]).into());
        if ladder::solve(Modulus::new(n as u32), &values, ample(), output, workspace) {
            check::answer(n, values, &indices);
        }
    })
}

/// Every multiset for each of `moduli`. Nearly all must be answered.
fn every_input(moduli: core::ops::RangeInclusive<usize>) {
    let (mut inputs, mut answered) = (0, 0);
    for n in moduli {
        each_multiset(0..n as u32, 2 * n - 1, |values| {
            inputs += 1;
            let counts = climb(n, values);
            answered += counts.of(Event::LadderHit);
            assert_eq!(counts.of(Event::LadderStretchesFail), 0, "every value is in the sample");
        });
    }
    assert!(10 * answered > 9 * inputs, "{answered} of {inputs}");
}

#[test]
fn every_input_up_to_8() {
    every_input(1..=8);
}

#[test]
#[ignore = "long"]
fn every_input_for_9_and_10() {
    every_input(9..=10);
}

/// No family is left to the paper's algorithm, and between them they take every turn.
#[test]
fn the_fast_paths_answer_every_family_in_every_order() {
    let mut unseen: Vec<Event> = FAST_EVENTS.to_vec();
    for n in [20_011, 1 << 15, 19_683, 181 * 191, 30_030] {
        for (family, order) in families_in_every_order() {
            let counts = solve(n, &order.values(family, n, 1)).counts;
            let hits = counts.of(Event::ExchangeHit) + counts.of(Event::LadderHit);
            assert_eq!(hits, 1, "{family}, {order:?}, n = {n}");
            unseen.retain(|&event| counts.of(event) == 0);
        }
    }
    assert!(unseen.is_empty(), "never reached: {unseen:?}");
}

#[test]
fn a_prime_needs_one_stage() {
    let counts = climb(10_007, &Family::Dice.values(10_007, 1));
    let events = [Event::LadderHit, Event::LadderLaterStage, Event::LadderInOneClass];
    assert_eq!(events.map(|event| counts.of(event)), [1, 0, 0]);
}

#[test]
fn a_narrow_range_is_decided_by_a_small_sample() {
    let n = 1_000_003;
    for family in [Family::Bytes, Family::Adc12, Family::Interval, Family::Three] {
        let cost = solve(n, &family.values(n, 1));
        assert!(cost.counts.of(Event::LadderValue) < 11 * n as u64 / 10, "{family}");
        assert!(cost.workspace < n / 4, "{family}");
    }
}

/// Every kind of signed input, as a type with so many bits. The fast paths must answer it, and
/// just as they answer its residues.
fn solve_kinds<T: crate::Integer + Into<i128>>(n: usize, convert: fn(i64) -> T) -> Vec<Counts> {
    let solve_kind = |kind: Kind| {
        let values = kind.values(n, 1, 8 * size_of::<T>() as u32);
        let values: Vec<T> = values.into_iter().map(convert).collect();
        let residues: Vec<u32> =
            values.iter().map(|&value| value.into().rem_euclid(n as i128) as u32).collect();
        let cost = solve(n, &values);
        assert_eq!(cost.indices, solve(n, &residues).indices, "{kind}");
        cost.counts
    };
    Kind::ALL.map(solve_kind).into()
}

#[test]
fn every_type_gets_the_answer_of_its_residues_by_every_path() {
    let mut calls: Vec<Counts> = Vec::new();
    for n in [1009, 20_011, 1 << 15] {
        calls.extend(solve_kinds(n, |value| value));
        calls.extend(solve_kinds(n, |value| value as u64));
        calls.extend(solve_kinds(n, |value| value as i32));
        calls.extend(solve_kinds(n, |value| value as i16));
        calls.extend(solve_kinds(n, |value| value as i8));
        calls.extend(solve_kinds(n, |value| value as u8));
    }
    let has_avx2 = with_best_vectors(|vectors| vectors.are_wide());
    for (event, is_possible) in [
        (Event::BatchClose, FAST),
        (Event::BatchInLanes, has_avx2),
        (Event::MasksKept, FAST),
        (Event::MasksTooMany, FAST),
    ] {
        assert_eq!(calls.iter().any(|counts| counts.of(event) > 0), is_possible, "{event:?}");
    }
}

/// Error flags need the whole input in the sample, and masks spare it a second reading.
#[test]
fn few_residues_are_read_once() {
    let n = 100_003;
    let read = solve(n, &Kind::Flags.values(n, 1, 64)).counts.of(Event::LadderValue);
    assert!(read > 3 * n as u64 / 2);
    assert_eq!(read <= 2 * n as u64 + 64, FAST);
}

/// Masks get the words that the ladder can spare. How many those are never changes the answer.
#[test]
fn masks_that_do_not_fit_change_nothing() {
    let n = 600;
    let with_words = |family: Family, words: usize| {
        let values = family.values(n, 1);
        let (mut indices, mut workspace) = (vec![DIRT; n], vec![DIRT; words]);
        let counts = meter::record(|| {
            let (output, workspace) = ((&mut indices[..]).into(), (&mut workspace[..]).into());
            assert!(ladder::solve(
                Modulus::new(n as u32),
                &&values[..],
                ample(),
                output,
                workspace
            ));
        });
        (indices, counts.of(Event::MasksNoRoom) > 0)
    };
    for family in [Family::Tight, Family::Dozen] {
        let (roomy, was_short) = with_words(family, 4 * n);
        assert!(!was_short);
        // A piece's masks take up to 37 words, so the room ends at every place within them.
        for words in 1950..1990 {
            assert_eq!(with_words(family, words), (roomy.clone(), FAST), "{family}");
        }
    }
}

/// The first sample holds one class modulo 101, and every other piece has a stranger.
#[test]
fn a_misleading_sample_costs_one_pass() {
    let n = 101 * 103;
    let mut rng = fastrand::Rng::with_seed(1);
    let stranger = |at: usize| at.is_multiple_of(64) && adversary::rank(n as u32, at) >= 4;
    let value = |at: usize| 101 * rng.u32(..103) + u32::from(stranger(at));
    let counts = climb(n, &(0..2 * n - 1).map(value).collect::<Vec<u32>>());
    assert_eq!((counts.of(Event::LadderStretchesFail), counts.of(Event::LadderHit)), (1, 1));
}

/// Under an affine map, a bell's neighbours by residue are seldom its neighbours by value.
#[test]
fn a_bell_is_counted_in_its_own_unit() {
    let n = 100_003;
    for seed in 1..=20 {
        let read = solve(n, &Family::Bell.values(n, seed)).counts.of(Event::LadderValue);
        assert!(read < 17 * n as u64 / 10, "{read} values read with seed {seed}");
    }
}

/// The residues of −2 to 2 lie at both ends of 0..n, and are neighbours all the same.
#[test]
fn values_around_zero_need_no_more_tries_than_positive_ones() {
    for n in [50_021, 177_147, 531_441] {
        let signed = Kind::Ascending.values(n, 1, 64);
        let positive: Vec<i64> = signed.iter().map(|value| value + 2).collect();
        let retries = |values: &[i64]| solve(n, values).counts.of(Event::LadderRetry);
        assert!(retries(&signed) <= retries(&positive), "n = {n}");
    }
}

/// The sample of a ramp is a few clusters of lone values.
#[test]
fn sorted_input_seldom_needs_a_second_try() {
    let moduli = (10_001..50_000).step_by(1000);
    let retries = |n: usize| solve(n, &Family::Stairs.values(n, 1)).counts.of(Event::LadderRetry);
    let retried = moduli.filter(|&n| retries(n) > 0).count();
    assert!(retried <= 8, "{retried} of 40");
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_family_at_any_size(
        n in 1..5000_usize,
        family in prop::sample::select(&Family::ALL[..]),
        order in prop::sample::select(&Order::ALL[..]),
        seed: u64,
    ) {
        climb(n, &order.values(family, n, seed));
    }
}
