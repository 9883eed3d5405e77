//! Fast paths that fail must fail cheaply, and alike on every target: these tests also run as a
//! small core and without AVX2.

use super::bounds::bounded_in_all;
use super::solve_linear;
use super::support::families::Family;
use crate::algorithm::meter::{Counts, Event};

const MODULI: [usize; 5] = [20_011, 30_030, 100_003, 1_000_003, 1 << 20];

/// Solves an input that must go on defeating every fast path, or the benchmark's worst case is none.
fn defeated(family: Family, n: usize) -> Counts {
    let values = family.values(n, 1);
    let counts = bounded_in_all(n, &values).counts;
    let events = [Event::ExchangeMiss, Event::LadderStretchesFail, Event::LadderHit];
    assert_eq!(events.map(|event| counts.of(event)), [1, 1, 0], "{family}, n = {n}");
    let wasted = counts.work() - solve_linear(n, &values).counts.work();
    assert!(wasted <= 42 * n as u64 / 10, "{family} wastes {wasted} at n = {n}");
    counts
}

/// With no budget, the ladder would go on and answer it.
#[test]
fn the_adversary_spends_the_whole_budget() {
    for n in MODULI {
        let counts = defeated(Family::Adversary, n);
        assert_eq!(counts.of(Event::LadderSpent), 1, "n = {n}");
        assert!(counts.of(Event::LadderRetry) >= 8, "n = {n}");
        assert!(counts.of(Event::LadderStep) <= 250 * n.isqrt() as u64, "n = {n}");
    }
}

#[test]
fn a_few_strangers_are_read_to_the_end() {
    for n in MODULI {
        let counts = defeated(Family::Strangers, n);
        // Once in search of stretches, and once for the sample.
        assert!(counts.of(Event::LadderValue) > 39 * n as u64 / 10, "n = {n}");
    }
}

/// Here no stage is dear, and only the values that are left out can spend the budget.
#[test]
fn many_strangers_end_the_ladder_early() {
    let n = 100_003;
    let mut values = Family::Strangers.values(n, 1);
    let is_common = |value: &u32| value.wrapping_sub(n as u32 / 2) < 2;
    let stranger = *values.iter().find(|value| !is_common(value)).unwrap();
    let ones = values.iter_mut().filter(|value| **value == n as u32 / 2 + 1);
    ones.skip(n / 100).for_each(|one| *one = stranger);
    let counts = bounded_in_all(n, &values).counts;
    assert_eq!(counts.of(Event::LadderSpent), 1);
    assert!(counts.of(Event::LadderValue) < 5 * n as u64 / 2);
}
