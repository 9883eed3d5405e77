//! The ladder, called directly so that it runs at small n too.

use super::support::families::{Family, Order};
use super::support::{check, each_multiset, seeded};
use super::{DIRT, FAST_EVENTS, solve};
use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::fast::ladder;
use crate::meter::{self, Counts, Event};
use proptest::prelude::*;
use std::vec::Vec;

/// Runs the ladder with no limit on its stages, in the words that it is said to take.
/// Checks the answer, if it gives one.
fn climb(n: usize, values: &[u32]) -> Counts {
    let (mut indices, mut workspace) = (vec![DIRT; n], vec![DIRT; 3 * n + 500]);
    meter::record(|| {
        let (output, workspace) = ((&mut indices[..]).into(), (&mut workspace[..]).into());
        if ladder::solve(Modulus::new(n as u32), &values, usize::MAX, output, workspace) {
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
            answered += climb(n, values).of(Event::LadderHit);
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
        for (family, order) in Family::ALL.into_iter().flat_map(|f| Order::ALL.map(|o| (f, o))) {
            let counts = solve(n, &order.values(family, n, 1)).counts;
            let hits = counts.of(Event::ExchangeHit) + counts.of(Event::LadderHit);
            assert_eq!(hits, 1, "{family}, {order:?}, n = {n}");
            unseen.retain(|&event| counts.of(event) == 0);
        }
    }
    assert!(unseen.is_empty(), "never reached: {unseen:?}");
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

/// The first sample holds one class modulo 101, and every other piece has a stranger.
#[test]
fn a_misleading_sample_costs_one_pass() {
    let n = 101 * 103;
    let mut rng = fastrand::Rng::with_seed(1);
    let stranger = |at: usize| at.is_multiple_of(64) && !at.is_multiple_of(4096);
    let value = |at: usize| 101 * rng.u32(..103) + u32::from(stranger(at));
    let counts = climb(n, &(0..2 * n - 1).map(value).collect::<Vec<u32>>());
    assert_eq!((counts.of(Event::LadderRunsFail), counts.of(Event::LadderHit)), (1, 1));
}

#[test]
fn stages_stop_at_their_budget() {
    let (n, values) = (10_007, Family::Extremal.values(10_007, 1));
    let (mut indices, mut workspace) = (vec![DIRT; n], vec![DIRT; 4 * n]);
    let (output, workspace) = ((&mut indices[..]).into(), (&mut workspace[..]).into());
    assert!(!ladder::solve(Modulus::new(n as u32), &&values[..], 100, output, workspace));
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
