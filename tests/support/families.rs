//! Families of inputs. `benches/README.md` describes each.

use super::{adversary, gcd, least_prime_factor};
use fastrand::Rng;
use std::vec::Vec;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Uniform,
    Extremal,
    Three,
    Bytes,
    Interval,
    Ramp,
    Star,
    Ratio,
    Geometric,
    Majority,
    Coset,
    Narrow,
    Jitter,
    Spares,
    Outliers,
    Sawtooth,
    Adc12,
    Dice,
    TwoAndDust,
    Dozen,
    Bell,
    Zipf,
    Strides,
    Tight,
    Decoy,
    Stairs,
    Cosets,
    Trap,
    /// `scale` times the sum of two random numbers below `width`.
    Readings {
        width: u32,
        scale: u32,
    },
    /// These two are built against the fast paths, and so are not among [`Self::ALL`].
    Adversary,
    Strangers,
}

use Family::*;

impl Family {
    pub const ALL: [Self; 28] = [
        Uniform, Extremal, Three, Bytes, Interval, Ramp, Star, Ratio, Geometric, Majority, Coset,
        Narrow, Jitter, Spares, Outliers, Sawtooth, Adc12, Dice, TwoAndDust, Dozen, Bell, Zipf,
        Strides, Tight, Decoy, Stairs, Cosets, Trap,
    ];

    /// What the layouts are tried on first: too many residues for a late look to tally them all.
    pub const READINGS: [Self; 4] = [
        Readings { width: 400, scale: 10 },
        Readings { width: 400, scale: 16 },
        Readings { width: 4000, scale: 10 },
        Readings { width: 4000, scale: 16 },
    ];

    /// `2n − 1` values, reduced modulo `n` except in `Bytes`, `Adc12`, `Dice` and `Readings`.
    pub fn values(self, n: usize, seed: u64) -> Vec<u32> {
        let rng = &mut Rng::with_seed(seed);
        let n = n as u32;
        let mut values = match self {
            Adversary => return adversary::star(n, rng),
            Strangers => return adversary::strangers(n, rng),
            _ => self.pattern(n, rng),
        };
        if matches!(self, Extremal | Star | Majority | Coset | Jitter | Spares | Tight | Decoy) {
            rng.shuffle(&mut values);
        }
        if !matches!(
            self,
            Bytes | Ramp | Jitter | Sawtooth | Adc12 | Dice | Stairs | Trap | Readings { .. }
        ) {
            let unit = u64::from((rng.u32(1..=n)..).find(|&unit| gcd(unit, n) == 1).unwrap());
            let shift = u64::from(rng.u32(..n));
            for value in &mut values {
                *value = ((unit * u64::from(*value) + shift) % u64::from(n)) as u32;
            }
        }
        values
    }

    fn pattern(self, n: u32, rng: &mut Rng) -> Vec<u32> {
        let p = least_prime_factor(n);
        let three = [rng.u32(..n), rng.u32(..n), rng.u32(..n)];
        let dozen: Vec<u32> = (0..12 * u32::from(self == Dozen)).map(|_| rng.u32(..n)).collect();
        let odd = n >> n.trailing_zeros();
        let q = if least_prime_factor(odd) == n { 1 } else { least_prime_factor(odd) };
        let half = n / (4 * q) * (2 * q);
        let mut power: u64 = 1;
        let value = |i: u32| match self {
            Uniform => rng.u32(..n),
            Extremal => (i / (n - 1).max(1)).min(2),
            Three => three[rng.usize(..3)],
            Bytes => rng.u32(..256),
            Interval => rng.u32(..n / 64 + 2),
            Ramp => i % n,
            Star if i == 2 * n - 2 => 1,
            Star => (i + 1).saturating_sub(n - 1),
            Ratio | Geometric if i % 2 == 1 => 0,
            Ratio => n.isqrt() / 3 + 1 + u32::from(i >= n),
            Geometric => {
                power = power * 3 % u64::from(n);
                power as u32
            }
            Majority if i < n => 0,
            Majority => rng.u32(..n),
            Coset | Spares | Outliers if p == n => rng.u32(..n),
            Coset if i < p - 1 => 1,
            Coset => p * rng.u32(..n / p),
            Sawtooth => i % (n / 3 + 1) + u32::from(i == 0) * (n / 2),
            Narrow => rng.u32(..n / 8 + 2),
            Jitter => (i / 2 + u32::from(rng.u8(..8) == 0)) % n,
            Spares if i < p * (p - 1) => i % p + p * rng.u32(..n / p / 64 + 2),
            Spares => p * rng.u32(..n / p / 64 + 2),
            Outliers if rng.u32(..n.isqrt() * 8) == 0 => rng.u32(..n),
            Outliers => p * rng.u32(..n / p),
            Tight => u32::from(i >= n / 7) + u32::from(i >= n / 7 + n - n / 512),
            Decoy if i < n / 40 => n / p * rng.u32(..p.min(6)),
            Decoy => 1,
            Stairs => (2 * u64::from((i + 2).saturating_sub(n)) % u64::from(n)) as u32,
            Cosets => (p * rng.u32(..n / p) + i % 3) % n,
            Trap if i < n - 1 => 2 * q * rng.u32(..=half / (2 * q)),
            Trap if i <= n => (half + 2 * (i + 2 - n)) % n,
            Trap => (q + 2 * q * rng.u32(..(n / (2 * q)).max(1))) % n,
            Readings { width, scale } => scale * (rng.u32(..width) + rng.u32(..width)),
            Adversary | Strangers => unreachable!("they are not made a value at a time"),
            Adc12 => rng.u32(..4096),
            Dice => rng.u32(1..=6),
            TwoAndDust if rng.u32(..1000) == 0 => rng.u32(..n),
            TwoAndDust => rng.u32(..2),
            Dozen => dozen[rng.usize(..12)],
            Bell => rng.u64(..).count_ones(),
            Zipf => 1000 / rng.u32(1..=1000),
            Strides => gcd(n, 5040 * p.min(1 << 16)) * rng.u32(..20) + u32::from(rng.u8(..50) == 0),
        };
        (0..2 * n - 1).map(value).collect()
    }
}

impl core::fmt::Display for Family {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        match self {
            Readings { width, scale } => write!(f, "readings-{width}x{scale}"),
            _ => f.write_str(&std::format!("{self:?}").replace("And", "-and-").to_lowercase()),
        }
    }
}

/// How the values of a family are arranged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// As the family makes them.
    Plain,
    Sorted,
    /// Sorted, then cut into pieces of 37 that are shuffled.
    Runs,
    /// The second half comes from `Three`.
    Spliced,
}

impl Order {
    pub const ALL: [Self; 4] = [Self::Plain, Self::Sorted, Self::Runs, Self::Spliced];

    pub fn values(self, family: Family, n: usize, seed: u64) -> Vec<u32> {
        let mut values = family.values(n, seed);
        match self {
            Self::Plain => {}
            Self::Sorted => values.sort_unstable(),
            Self::Runs => {
                values.sort_unstable();
                Rng::with_seed(seed).shuffle(values.as_chunks_mut::<37>().0);
            }
            Self::Spliced => values[n..].copy_from_slice(&Three.values(n, !seed)[n..]),
        }
        values
    }
}
