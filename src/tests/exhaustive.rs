//! Every small input, through the paper's core and through the public API.

use super::support::{check, each_multiset, families::Family, families::Order, seeded};
use super::{DIRT, PAPER_EVENTS, compact, reach, singly, solve, solve_linear};
use crate::algorithm::meter::{Counts, Event};
use crate::algorithm::paper::subset_sum::Run;
use proptest::prelude::*;
use std::vec::Vec;

/// Every multiset of `p − 1` steps with every target: singly, in runs, and in public.
fn every_subset_sum(p: u32, mut observe: impl FnMut(&Counts)) {
    let size = p as usize;
    let (mut indices, mut workspace) = (vec![DIRT; size], vec![DIRT; crate::workspace_words(size)]);
    each_multiset(1..p, size - 1, |steps| {
        let singles = singly(steps);
        let run = |equal: &[u32]| Run { step: equal[0], copies: equal.len() as u32 };
        let runs: Vec<Run> = steps.chunk_by(u32::eq).map(run).rev().collect();
        for target in 0..p {
            if p > 2 {
                observe(&reach(p, &singles, target));
                observe(&reach(p, &runs, target));
            }
            let chosen = crate::subset_sum(size, steps, target, &mut indices, &mut workspace);
            check::subset(size, steps, target.into(), chosen.unwrap());
        }
    });
}

fn every_input(n: usize) {
    let (mut indices, mut workspace) = (vec![DIRT; n], vec![DIRT; crate::workspace_words(n)]);
    each_multiset(0..n as u32, 2 * n - 1, |values| {
        check::answer(n, values, crate::solve(n, values, &mut indices, &mut workspace).unwrap());
        let by_paper = crate::paper::solve(n, values, &mut indices, &mut workspace);
        check::answer(n, values, by_paper.unwrap());
        compact::solve(n, values);
    });
}

#[test]
fn every_subset_sum_up_to_7() {
    [2, 3, 5, 7].into_iter().for_each(|p| every_subset_sum(p, |_| ()));
}

#[test]
#[ignore = "long"]
fn every_subset_sum_for_11_and_13() {
    let mut general = 0;
    for p in [11, 13] {
        every_subset_sum(p, |counts| general += counts.of(Event::MergeGeneral));
    }
    assert!(general > 0);
}

#[test]
fn every_input_up_to_8() {
    (1..=8).for_each(every_input);
}

#[test]
#[ignore = "long"]
fn every_input_for_9_to_11() {
    (9..=11).for_each(every_input);
}

/// Every n up to 700 and every family. The counters show that nothing is left untried.
#[test]
fn the_families_reach_every_kind_of_merge_and_ending() {
    let mut unseen = [&PAPER_EVENTS[..], &[Event::ExchangeHit, Event::ExchangeMiss]].concat();
    for n in 1..=700 {
        for family in Family::ALL {
            let values = Order::ALL[n / 2 % 4].values(family, n, n as u64);
            let linear = solve_linear(n, &values).counts;
            let public = solve(n, &values).counts;
            unseen.retain(|&event| linear.of(event) + public.of(event) == 0);
        }
    }
    assert!(unseen.is_empty(), "never reached: {unseen:?}");
}

/// Each kind of merge where the table finds the collision, not Euclid.
#[test]
fn the_table_finds_each_kind_of_merge() {
    let cases = [
        (Event::MergeParallel, [(10, 2), (1009 - 10, 3)]),
        (Event::MergeFirstAbsorbed, [(10, 3), (30, 2)]),
        (Event::MergeSecondAbsorbed, [(30, 2), (10, 3)]),
        (Event::MergeGeneral, [(30, 2), (20, 3)]),
    ];
    for (kind, pair) in cases {
        let mut runs = pair.map(|(step, copies)| Run { step, copies }).to_vec();
        runs.push(Run { step: 777, copies: 1008 });
        for target in 0..1009 {
            let counts = reach(1009, &runs, target);
            assert_eq!((counts.of(kind), counts.of(Event::MergeLong)), (1, 0), "{kind:?}");
        }
    }
}

/// Every stream of 11 residues, which is long enough for the counting sort.
#[test]
fn every_short_partition() {
    for n in [1_u32, 2, 3] {
        let (size, mut sorted) = (n as usize, 0);
        let mut workspace = vec![DIRT; crate::partition_workspace_words(size)];
        for number in 0..n.pow(11) {
            let values: [u32; 11] = core::array::from_fn(|at| number / n.pow(at as u32) % n);
            let counts = crate::algorithm::meter::record(|| {
                let mut indices = [DIRT; 11];
                let blocks = crate::partition(size, &values, &mut indices, &mut workspace);
                check::partition(size, &values, blocks.unwrap());
            });
            sorted += counts.of(Event::SortedBlock);
        }
        assert!(sorted >= 2 * u64::from(n.pow(11)));
    }
}

#[test]
fn one_exchange_takes_well_spread_input() {
    for n in [1009, 1 << 14, 100_003] {
        for (seed, order) in (0..24).zip([Order::Plain, Order::Runs].into_iter().cycle()) {
            let cost = solve(n, &order.values(Family::Uniform, n, seed));
            assert_eq!(cost.counts.of(Event::ExchangeHit), 1, "n = {n}, seed {seed}");
            assert!(cost.workspace <= 64 * n.isqrt(), "{} words for n = {n}", cost.workspace);
        }
    }
}

/// The first value is the only one that is worth dropping.
#[test]
fn one_exchange_drops_an_odd_first_value() {
    for n in [1009, 1 << 14, 720_720] {
        let mut values = vec![7; 2 * n - 1];
        values[0] = 3;
        assert_eq!(solve(n, &values).counts.of(Event::ExchangeHit), 1, "n = {n}");
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn the_core_takes_runs_in_any_order(
        p in prop::sample::select(&[3_u32, 17, 61, 127, 509, 2003][..]),
        steps in prop::collection::vec((1..40_u32, 1..4_u32, any::<bool>()), 1..60),
        (unit, target) in any::<(u32, u32)>(),
    ) {
        let run = |&(step, copies, negate): &(u32, u32, bool)| {
            let step = (step * (unit % p) % p).max(1);
            Run { step: if negate { p - step } else { step }, copies: copies.min(p - 1) }
        };
        let runs: Vec<Run> = steps.iter().map(run).cycle().take(p as usize).collect();
        reach(p, &runs, target % p);
    }
}
