//! Inputs and checkers for the tests and the benchmark. Nothing here uses the crate.
#![allow(dead_code, reason = "each test program uses its own part")]

pub mod adversary;
pub mod c;
pub mod check;
pub mod families;
pub mod hard;
pub mod kinds;
pub mod layouts;

/// A property test's settings: seeded, and with no files left behind.
pub fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1961);
    proptest::test_runner::Config {
        cases,
        rng_seed,
        failure_persistence: None,
        ..Default::default()
    }
}

/// Calls `visit` with every non-decreasing list of `len` numbers in `range`.
pub fn each_multiset(range: core::ops::Range<u32>, len: usize, mut visit: impl FnMut(&[u32])) {
    let mut list = vec![range.start; len];
    loop {
        visit(&list);
        let Some(last) = list.iter().rposition(|&value| value + 1 < range.end) else { return };
        let next = list[last] + 1;
        list[last..].fill(next);
    }
}

pub fn least_prime_factor(n: u32) -> u32 {
    (2..=n.isqrt()).find(|&d| n.is_multiple_of(d)).unwrap_or(n)
}

pub fn is_prime(n: u32) -> bool {
    n > 1 && least_prime_factor(n) == n
}

pub fn gcd(a: u32, b: u32) -> u32 {
    if b == 0 { a } else { gcd(b, a % b) }
}
