//! The linear bounds of `docs/bounds.md`, asserted on counted work.
//!
//! The bound on the workspace needs no assertion. Every test gives the solver exactly the promised
//! words, and taking one more is a panic.

use super::support::families::Family;
use super::support::least_prime_factor;
use super::{Cost, solve, solve_linear};
use crate::algorithm::meter::Event;
use crate::algorithm::target::FAST;

/// A little over the most that the families and the searches have shown, with the fast paths off
/// and on. The proved bounds are too far above these to notice a regression.
const SEEN: f64 = 4.5;
const SEEN_IN_ALL: f64 = 9.0;

/// B(p): the most work in one target subset sum.
fn core_bound(p: u32) -> f64 {
    let p = f64::from(p);
    10.0 * p + (2.0 * p.sqrt() + 3.0) * (21.0 + 8.0 * p.log2())
}

/// The most work for `n ≥ 4`: the pool of each level from 5 up, and the last level.
fn bound(n: u32) -> f64 {
    match least_prime_factor(n) {
        1 => 0.0,
        p @ (2 | 3) => bound(n / p),
        p if p == n => core_bound(p),
        p => f64::from(p - 2) * core_bound(p) + bound(n / p),
    }
}

/// Solves with the fast paths off, and asserts the bounds.
pub fn bounded(n: usize, values: &[u32]) -> Cost {
    let cost = solve_linear(n, values);
    let work = cost.counts.work() as f64;
    assert!(work <= bound(n as u32), "work {work} for n = {n}");
    assert!(work <= SEEN * n as f64, "work {work} for n = {n}");
    cost
}

/// Solves with the fast paths on, and asserts the bounds.
pub fn bounded_in_all<T: crate::Integer + Into<i128>>(n: usize, values: &[T]) -> Cost {
    let cost = solve(n, values);
    assert!(cost.counts.of(Event::LadderValue) <= 8 * n as u64, "n = {n}");
    let work = cost.counts.work() as f64;
    assert!(work <= SEEN_IN_ALL * n as f64, "work {work} for n = {n}");
    cost
}

fn families_are_bounded(moduli: &[usize]) {
    for &n in moduli {
        let costs = Family::ALL.map(|family| bounded(n, &family.values(n, 1)));
        let work = costs.iter().map(|cost| cost.counts.work()).max().unwrap() as f64 / n as f64;
        let in_all =
            Family::ALL.map(|family| bounded_in_all(n, &family.values(n, 1)).counts.work());
        let in_all = in_all.into_iter().max().unwrap() as f64 / n as f64;
        let bound = bound(n as u32) / n as f64;
        println!("n = {n}: work {work:.2} n, bound {bound:.1} n; {in_all:.2} n with fast paths");
    }
}

/// Or every limit here would hold for a meter that had stopped.
#[test]
fn the_meter_counts_each_kind_of_work() {
    use Event::*;
    let paper = bounded(1009, &Family::Star.values(1009, 1)).counts;
    let ladder = bounded_in_all(20_011, &Family::Dice.values(20_011, 1)).counts;
    for (counts, units) in [
        (paper, &[TableOperation, EuclidStep, LogWord][..]),
        (ladder, &[LadderValue, LadderStep, EuclidStep]),
    ] {
        assert!(units.iter().all(|&unit| counts.of(unit) > 0), "{counts:?}");
        assert_eq!(counts.work(), units.iter().map(|&unit| counts.of(unit)).sum());
    }
}

/// A limit still holds if some calls to the meter are lost, so here are its exact counts. A change
/// to the algorithm's work must bring new ones.
#[test]
fn the_meter_counts_every_unit() {
    use Event::*;
    let paper = bounded(1009, &Family::Geometric.values(1009, 1)).counts;
    let events = [TableOperation, SlotTaken, EuclidStep, LogWord, Run, MergeGeneral, MergeLong];
    assert_eq!(events.map(|event| paper.of(event)), [237, 106, 38, 47, 11, 5, 1]);
    let ladder = bounded_in_all(20_011, &Family::Dice.values(20_011, 1)).counts;
    // A small core keeps no masks, so it reads the sample again, and it sorts in another way.
    let expected = if FAST { [26_531, 1072, 5] } else { [41_251, 3576, 5] };
    assert_eq!([LadderValue, LadderStep, EuclidStep].map(|event| ladder.of(event)), expected);
}

#[test]
fn families_from_100_to_100_000() {
    families_are_bounded(&[
        101,
        121,
        1009,
        31 * 37,
        10_007,
        101 * 101,
        100_003,
        2 * 50_021,
        3 * 50_021,
        78_125,
    ]);
}

#[test]
#[ignore = "long"]
fn families_at_a_million_and_ten_million() {
    families_are_bounded(&[1_000_003, 1009 * 1013, 10_000_019, 3163 * 3163]);
}

#[test]
#[ignore = "long"]
#[cfg(target_pointer_width = "64")]
fn two_hundred_million_values_with_and_without_the_fast_paths() {
    for n in [100_000_007, 1 << 27] {
        let values = Family::Interval.values(n, 1);
        bounded(n, &values);
        assert_eq!(solve(n, &values).counts.of(Event::LadderHit), 1);
    }
}
