//! Seeded searches for the inputs that cost the most. Every step asserts the bounds.

use super::bounds::{bounded, bounded_in_all};
use super::compact;
use super::support::families::{Family, Order};
use super::support::layouts::Layout;
use super::support::{gcd, hard};
use crate::algorithm::meter::Event;
use fastrand::Rng;
use std::vec::Vec;

/// An input, as the search changes it.
#[derive(Clone)]
struct Candidate {
    n: usize,
    values: Vec<u32>,
}

impl Candidate {
    fn fresh(rng: &mut Rng, moduli: core::ops::Range<usize>) -> Self {
        let (n, family) = (rng.usize(moduli), rng.choice(Family::ALL).unwrap());
        let mut candidate = match rng.bool() {
            true => {
                Self { n, values: rng.choice(Order::ALL).unwrap().values(family, n, rng.u64(..)) }
            }
            false => Self::mixture(rng, n),
        };
        if rng.u8(..4) == 0 {
            any_layout(rng).pad(&mut candidate.values);
        }
        candidate
    }

    /// A few progressions, with counts just under n and steps that divide it. Those leave
    /// the fast paths the least to work with.
    fn mixture(rng: &mut Rng, n: usize) -> Self {
        let (modulus, len) = (n as u32, 2 * n - 1);
        let any_size = |rng: &mut Rng| rng.usize(..n) >> rng.u32(..=n.ilog2());
        let mut values: Vec<u32> = Vec::new();
        while values.len() < len {
            let (rest, size) = (len - values.len(), any_size(rng));
            let count = [n - 1, n - 1 - size, size, rest.saturating_sub(size)][rng.usize(..4)];
            let divisor = gcd(modulus, rng.u32(1..=5040));
            let step = [1, divisor, modulus / divisor][rng.usize(..3)];
            let (base, width) = (any_size(rng) as u64, if rng.bool() { 0 } else { any_size(rng) });
            let value = |_| ((base + u64::from(step) * rng.u64(..=width as u64)) % n as u64) as u32;
            values.extend((0..count.clamp(1, rest)).map(value));
        }
        if rng.bool() {
            rng.shuffle(&mut values);
        }
        Self { n, values }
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
        match rng.u8(..12) {
            0 => return Self::fresh(rng, moduli),
            1 => return self.resized(rng.usize(moduli)),
            2 => values[span].fill(other),
            3 => values[span].fill_with(|| rng.u32(..modulus)),
            4 => values[span].iter_mut().for_each(|value| *value = (*value + shift) % modulus),
            5 => values[span].iter_mut().for_each(|value| *value = (*value + 1) % modulus),
            // These change where the values stand, which is what a sample sees.
            6 => values.rotate_left(start),
            7 => values[span].sort_unstable(),
            8 => rng.shuffle(&mut values[span]),
            9 => values = gathered(&values, other, any_layout(rng)),
            _ => values[start] = (values[start] + [1, modulus - 1][rng.usize(..2)]) % modulus,
        }
        Self { n, values }
    }
}

/// One of the benchmark's layouts, or records of any size.
fn any_layout(rng: &mut Rng) -> Layout {
    let (size, percent) = (rng.usize(64..4096) >> rng.u32(..6), rng.usize(5..95));
    let records = [size, size.next_power_of_two()].map(|size| Layout::Header { size, percent });
    if rng.bool() { rng.choice(Layout::all()) } else { rng.choice(records) }.unwrap()
}

/// The same values, with the copies of `padding` moved to where `layout` pads, as far as they go.
fn gathered(values: &[u32], padding: u32, layout: Layout) -> Vec<u32> {
    let (mut pads, mut others): (Vec<u32>, Vec<u32>) = values.iter().partition(|&&v| v == padding);
    let place = |index: usize| match layout.pads(index, values.len()) {
        true => pads.pop().or_else(|| others.pop()),
        false => others.pop().or_else(|| pads.pop()),
    };
    (0..values.len()).filter_map(place).collect()
}

/// What the search maximises.
type Goal = (&'static str, fn(usize, &[u32]) -> u64);

const PAPER_GOALS: [Goal; 2] = [
    ("work", |n, values| bounded(n, values).counts.work()),
    ("log words", |n, values| bounded(n, values).counts.of(Event::LogWord)),
];

/// All work, which is highest where every fast path tries and fails.
const FAST_GOAL: Goal =
    ("work with fast paths", |n, values| bounded_in_all(n, values).counts.work());

/// The values that the ladder reads, once the residues are spread over all of `i64`. The
/// answer must stay the same.
const WIDE_GOAL: Goal = ("i64 values read", |n, values| {
    let (rng, modulus) = (&mut Rng::with_seed(1), n as i64);
    let lift = |&value: &u32| modulus * (rng.i64(..) / modulus / 2) + i64::from(value);
    let cost = bounded_in_all(n, &values.iter().map(lift).collect::<Vec<i64>>());
    assert_eq!(cost.indices, bounded_in_all(n, values).indices);
    cost.counts.of(Event::LadderValue)
});

/// The candidate with the highest `score` that so many seeded `steps` find, and that score.
fn climb(
    start: Candidate,
    score: impl Fn(&Candidate) -> f64,
    moduli: core::ops::Range<usize>,
    steps: u32,
) -> (Candidate, f64) {
    let rng = &mut Rng::with_seed(steps.into());
    let (mut most, mut best) = (score(&start), start);
    for _ in 0..steps {
        let next = best.mutated(rng, moduli.clone());
        let score = score(&next);
        if score >= most {
            (best, most) = (next, score);
        }
    }
    (best, most)
}

/// Climbs towards the costliest input for each goal, asserting the bounds at every step
/// and on the winner stretched to each of `scales`.
fn search(goals: &[Goal], moduli: core::ops::Range<usize>, steps: u32, scales: &[usize]) {
    for (name, goal) in goals {
        let score = |c: &Candidate| goal(c.n, &c.values) as f64 / c.n as f64;
        let start = Candidate::fresh(&mut Rng::with_seed(1), moduli.clone());
        let (best, most) = climb(start, score, moduli.clone(), steps);
        let mut counts = vec![0; best.n];
        best.values.iter().for_each(|&value| counts[value as usize % best.n] += 1);
        println!("{name}: {most:.2} n at n = {}, counts {:?}", best.n, &counts[..32]);
        for &n in scales {
            println!("  {:.2} n at n = {n}", score(&best.resized(n)));
        }
    }
}

/// Climbs towards the most runs of the compact method, and towards the most attempts. It starts
/// from random input and from both hard families, which a climb from random input does not find.
fn search_compact(moduli: core::ops::Range<usize>, steps: u32) {
    let odd = moduli.clone().rfind(|n| n % 2 == 1).unwrap();
    let nested = moduli.clone().filter(|n| n % 2 == 1).max_by_key(|&n| hard::levels(n)).unwrap();
    let starts = [
        ("random input", Candidate::fresh(&mut Rng::with_seed(1), moduli.clone())),
        ("slow steps", Candidate { n: odd, values: hard::slow_steps(odd) }),
        ("nested", Candidate { n: nested, values: hard::nested(nested) }),
    ];
    let count = |c: &Candidate, event: Event| compact::solve(c.n, &c.values).of(event) as f64;
    for (name, start) in starts {
        let runs = |c: &Candidate| count(c, Event::CompactRun) / (c.n as f64).sqrt();
        let (best, most) = climb(start.clone(), runs, moduli.clone(), steps);
        let attempts = |c: &Candidate| count(c, Event::CompactAttempt);
        let attempts = climb(start, attempts, moduli.clone(), steps / 4).1;
        println!("from {name}: {most:.2} √n runs at n = {}; {attempts} attempts", best.n);
        assert!(most < SEEN_RUNS);
    }
}

/// A little over the most runs for each √n that any search has found.
const SEEN_RUNS: f64 = 2.75;

#[test]
fn a_short_search_finds_few_runs() {
    search_compact(100..400, 2000);
}

#[test]
#[ignore = "long"]
fn a_long_search_finds_few_runs() {
    for (moduli, steps) in [(39..100, 100_000), (340..420, 100_000), (3600..4097, 10_000)] {
        search_compact(moduli, steps);
    }
    search_compact(28_000..32_768, 1000);
}

#[test]
fn a_short_search_stays_within_the_bounds() {
    search(&PAPER_GOALS, 100..200, 3000, &[1009, 10_007]);
    search(&[FAST_GOAL, WIDE_GOAL], 512..5000, 600, &[]);
}

#[test]
#[ignore = "long"]
fn a_long_search_stays_within_the_bounds() {
    const SCALES: [usize; 6] = [101, 1009, 10_007, 100_003, 1_000_003, 10_000_019];
    search(&PAPER_GOALS, 100..200, 50_000, &SCALES);
    search(&PAPER_GOALS, 2000..5000, 20_000, &SCALES);
    search(&[FAST_GOAL, WIDE_GOAL], 512..1100, 30_000, &[]);
    search(&[FAST_GOAL, WIDE_GOAL], 4096..12_000, 5000, &[100_003, 1_000_003]);
    // A costly input seldom stays so when stretched, so larger moduli get their own climb.
    for (n, steps) in [(10_007, 1000), (100_003, 150), (1_000_003, 25)] {
        search(&PAPER_GOALS, n..n + 1, steps, &[]);
    }
}

/// Mixtures are hard on the fast paths, and still few may be left to the paper's algorithm.
#[test]
#[ignore = "long"]
fn few_mixtures_miss_every_fast_path() {
    let (rng, mut misses) = (&mut Rng::with_seed(1), 0);
    for n in [1 << 15, 30_030, 32_771, 181 * 191, 19_683].into_iter().cycle().take(10_000) {
        let counts = bounded_in_all(n, &Candidate::mixture(rng, n).values).counts;
        misses += 1 - counts.of(Event::ExchangeHit) - counts.of(Event::LadderHit);
    }
    println!("{misses} of 10,000 mixtures miss every fast path");
    assert!(misses <= 20);
}
