//! The compact solver: its hardest inputs, its limit, and the bounds that `docs/bounds.md` proves.

use super::support::families::{Family, Order};
use super::support::{check, gcd, hard, is_prime, least_prime_factor};
use crate::algorithm::meter::{self, Counts, Event};
use fastrand::Rng;
use std::vec::Vec;

/// Solves in dirty buffers of the exact size, checks the answer, and asserts the proved bounds.
pub fn solve(n: usize, values: &[u32]) -> Counts {
    let (mut indices, mut workspace) = (vec![!0; n], vec![!0; crate::compact::workspace_words(n)]);
    let counts = meter::record(|| {
        crate::compact::solve(n, values, &mut indices, &mut workspace).unwrap();
    });
    check::answer(n, values, &indices.iter().map(|&index| index.into()).collect::<Vec<u32>>());

    // Each attempt has at most a third of the residues of the one before.
    let attempts = counts.of(Event::CompactAttempt) as u32;
    assert!(attempts == 1 || n >= 2 * 3_usize.pow(attempts - 1), "{attempts} attempts, n = {n}");
    let ranges = || (0..attempts).map(|attempt| (n / 3_usize.pow(attempt)) as f64);
    let runs = counts.of(Event::CompactRun) as f64;
    assert!(runs <= ranges().map(|m| m.min(17.0 * m.sqrt() + 1.0) + m.log2()).sum());
    assert!(runs <= (1.5 * n as f64).min(41.0 * (n as f64).sqrt()) + 120.0, "n = {n}");
    if is_prime(n as u32) {
        assert!(attempts == 1 && runs <= (8.0 * n as f64).sqrt() + 1.0, "{runs} runs, n = {n}");
    }
    assert!(counts.of(Event::CompactSum) as f64 <= ranges().sum());
    assert!(counts.of(Event::CompactWord) as f64 <= runs * (n / usize::BITS as usize + 3) as f64);
    counts
}

/// One class modulo a divisor of n, and a few strangers that lie close together.
fn coset_mixture(rng: &mut Rng, n: u32) -> Vec<u32> {
    let stride = gcd(n, rng.u32(2..=n));
    let (class, near) = (rng.u32(..stride), rng.u32(..n));
    let inner = [1, least_prime_factor(n / stride)][rng.usize(..2)];
    let strangers = rng.u32(..stride.min(6));
    let value = |i: u32| match i {
        _ if i < strangers => (near + rng.u32(..8)) % n,
        _ if i < strangers + 2 => class + stride * rng.u32(..n / stride),
        _ => class + stride * inner * rng.u32(..n / stride / inner),
    };
    (0..2 * n - 1).map(value).collect()
}

#[test]
fn coset_mixtures_reach_a_second_attempt() {
    let (rng, mut retried) = (&mut Rng::with_seed(1), 0);
    for n in [9, 12, 18, 27, 32, 45, 60, 81, 105, 128].into_iter().cycle().take(40_000) {
        let counts = solve(n as usize, &coset_mixture(rng, n));
        retried += u32::from(counts.of(Event::CompactAttempt) > 1);
    }
    assert!(retried >= 20, "only {retried} inputs needed a second attempt");
}

#[test]
fn the_trap_forces_a_second_attempt() {
    for n in [360, 375, 4095, 181 * 181, 32_766, 32_767] {
        assert_eq!(solve(n, &Family::Trap.values(n, 1)).of(Event::CompactAttempt), 2, "n = {n}");
    }
}

/// These show that the method is not linear, and that the bound for a prime is nearly met.
#[test]
fn slow_steps_take_the_square_root_of_6n_runs() {
    for n in (31..1000).step_by(2).chain([4001, 32_749, 32_767]) {
        let counts = solve(n, &hard::slow_steps(n));
        assert!(counts.of(Event::CompactRun) + 6 >= (6 * n).isqrt() as u64, "n = {n}");
        assert!(counts.of(Event::CompactSum) > 9 * n as u64 / 10, "n = {n}");
    }
}

#[test]
fn nested_clusters_fail_an_attempt_each() {
    for n in (39..1000).step_by(6).chain((729..32_768).step_by(2 * 729)) {
        let attempts = solve(n, &hard::nested(n)).of(Event::CompactAttempt);
        assert_eq!(attempts, hard::levels(n) as u64 + 1, "n = {n}");
    }
    assert_eq!(hard::levels(28_431) + 1, 8);
}

/// Every modulus next to the limit, the largest square and powers of 2 and 3.
#[test]
fn every_family_at_the_limit() {
    let moduli = (32_749..=32_767).chain([181 * 181, 1 << 14, 19_683]);
    for (seed, n) in (0..).zip(moduli) {
        for family in Family::ALL {
            let runs = solve(n, &Order::ALL[seed as usize % 4].values(family, n, seed));
            assert!(runs.of(Event::CompactRun) <= 3 * n.isqrt() as u64, "{family}, n = {n}");
        }
    }
}

/// A ticket counts down through the most values that are taken, and the most that are not.
#[test]
fn tickets_do_not_come_round() {
    let n = crate::compact::MAX_N;
    solve(n, &vec![5; 2 * n - 1]);
    for unwanted in [0, 7] {
        solve(n, &[vec![unwanted; n - 1], vec![4; n]].concat());
        solve(n, &[vec![4; n], vec![unwanted; n - 1]].concat());
    }
}

#[test]
fn the_answer_does_not_depend_on_where_the_workspace_lies() {
    for n in (1..200).chain([1009, 1024]) {
        let values = Family::ALL[n % Family::ALL.len()].values(n, 1);
        let words = crate::compact::workspace_words(n);
        let (mut indices, mut workspace) = (vec![0; n], vec![0; words + 3]);
        let answers = [0, 1, 2, 3].map(|skip| {
            let workspace = &mut workspace[skip..skip + words];
            crate::compact::solve(n, &values, &mut indices, workspace).unwrap().to_vec()
        });
        assert!(answers.iter().all(|answer| *answer == answers[0]), "n = {n}");
    }
}
