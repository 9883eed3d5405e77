//! The linear bounds of `docs/bounds.md`, asserted on counted work.

use super::support::families::{Family, Order};
use super::support::least_prime_factor;
use super::{Cost, solve_linear};
use crate::meter::Event;
use fastrand::Rng;
use std::vec::Vec;

/// The constants c and w. The workspace also has 64 words that do not grow with n.
const C: f64 = 70.0;
const W: usize = 4;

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

/// Solves, and asserts both bounds.
fn bounded(n: usize, values: &[u32]) -> Cost {
    let cost = solve_linear(n, values);
    let work = cost.counts.work() as f64;
    assert!(work <= bound(n as u32) && work <= C * n as f64, "work {work} for n = {n}");
    assert!(cost.workspace <= W * n + 64);
    cost
}

fn families_are_bounded(moduli: &[usize]) {
    for &n in moduli {
        let costs = Family::ALL.map(|family| bounded(n, &family.values(n, 1)));
        let work = costs.iter().map(|cost| cost.counts.work()).max().unwrap() as f64 / n as f64;
        let words = costs.iter().map(|cost| cost.workspace).max().unwrap() as f64 / n as f64;
        println!(
            "n = {n}: work {work:.2} n, bound {:.1} n, {words:.2} n words",
            bound(n as u32) / n as f64
        );
    }
}

#[test]
fn the_bound_is_at_most_c_n() {
    assert!((4..20_000).all(|n| bound(n) <= C * f64::from(n)));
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

/// An input, as the search changes it.
#[derive(Clone)]
struct Candidate {
    n: usize,
    values: Vec<u32>,
}

impl Candidate {
    fn fresh(rng: &mut Rng, moduli: core::ops::Range<usize>) -> Self {
        let (n, family) = (rng.usize(moduli), rng.choice(Family::ALL).unwrap());
        Self { n, values: rng.choice(Order::ALL).unwrap().values(family, n, rng.u64(..)) }
    }

    /// The same pattern of counts, repeated or cut to suit another modulus.
    fn resized(&self, n: usize) -> Self {
        let mut sorted: Vec<usize> = self.values.iter().map(|&v| v as usize % self.n).collect();
        sorted.sort_unstable();
        let at = |i: usize| sorted[i % sorted.len()] + i / sorted.len() * self.n;
        Self { n, values: (0..2 * n - 1).map(|i| (at(i) % n) as u32).collect() }
    }

    fn mutated(&self, rng: &mut Rng, moduli: core::ops::Range<usize>) -> Self {
        let Self { n, mut values } = self.clone();
        let (len, modulus) = (values.len(), n as u32);
        let start = rng.usize(..len);
        let span = start..len.min(start + 1 + (rng.usize(..len) >> rng.u32(..10)));
        let (other, shift) = (values[rng.usize(..len)], rng.u32(..modulus));
        match rng.u8(..8) {
            0 => return Self::fresh(rng, moduli),
            1 => return self.resized(rng.usize(moduli)),
            2 => values[span].fill(other),
            3 => values[span].fill_with(|| rng.u32(..modulus)),
            4 => values[span].iter_mut().for_each(|value| *value = (*value + shift) % modulus),
            5 => values[span].iter_mut().for_each(|value| *value = (*value + 1) % modulus),
            _ => values[start] = (values[start] + [1, modulus - 1][rng.usize(..2)]) % modulus,
        }
        Self { n, values }
    }
}

/// What the search maximises.
type Goal = (&'static str, fn(&Cost) -> u64);

const GOALS: [Goal; 3] = [
    ("work", |cost| cost.counts.work()),
    ("log words", |cost| cost.counts.of(Event::LogWord)),
    ("workspace", |cost| cost.workspace as u64),
];

/// Climbs towards the costliest input for each goal, asserting the bounds at every step
/// and on the winner stretched to each of `scales`.
fn search(moduli: core::ops::Range<usize>, steps: u32, scales: &[usize]) {
    for (name, goal) in GOALS {
        let rng = &mut Rng::with_seed(steps.into());
        let score = |c: &Candidate| goal(&bounded(c.n, &c.values)) as f64 / c.n as f64;
        let (mut best, mut most) = (Candidate::fresh(rng, moduli.clone()), 0.0);
        for _ in 0..steps {
            let next = best.mutated(rng, moduli.clone());
            let score = score(&next);
            if score >= most {
                (best, most) = (next, score);
            }
        }
        let mut counts = vec![0; best.n];
        best.values.iter().for_each(|&value| counts[value as usize % best.n] += 1);
        println!("{name}: {most:.2} n at n = {}, counts {:?}", best.n, &counts[..32]);
        for &n in scales {
            println!("  {:.2} n at n = {n}", score(&best.resized(n)));
        }
    }
}

#[test]
fn a_short_search_stays_within_the_bounds() {
    search(100..200, 3000, &[1009, 10_007]);
}

#[test]
#[ignore = "long"]
fn a_long_search_stays_within_the_bounds() {
    const SCALES: [usize; 6] = [101, 1009, 10_007, 100_003, 1_000_003, 10_000_019];
    search(100..200, 100_000, &SCALES);
    search(2000..5000, 20_000, &SCALES);
    // A costly input seldom stays so when stretched, so larger moduli get their own climb.
    for (n, steps) in [(10_007, 1000), (100_003, 150), (1_000_003, 25)] {
        search(n..n + 1, steps, &[]);
    }
}

#[test]
#[ignore = "long"]
#[cfg(target_pointer_width = "64")]
fn a_hundred_million_values_that_the_shortcut_misses() {
    for n in [100_000_007, 1 << 27] {
        let values = Family::Interval.values(n, 1);
        let (mut indices, mut workspace) = (vec![0; n], vec![0; crate::workspace_words(n)]);
        let counts = crate::meter::record(|| {
            let chosen = crate::solve(n, &values, &mut indices, &mut workspace);
            super::support::check::answer(n, &values, chosen.unwrap());
        });
        assert_eq!(counts.of(Event::ShortcutMiss), 1);
    }
}
