//! Kinds of signed and wide input, as people hold it. `benches/README.md` describes each.

use super::families::Family;
use fastrand::Rng;
use std::vec::Vec;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Signs,
    Offsets,
    Flags,
    Codes,
    Audio,
    Timestamps,
    Multiples,
    Plateaus,
    Ascending,
    /// A family's residues, each with a random multiple of n that fills the type.
    Lifted(Family),
}

use Kind::*;

impl Kind {
    pub const ALL: [Self; 13] = [
        Signs,
        Offsets,
        Flags,
        Codes,
        Audio,
        Timestamps,
        Multiples,
        Plateaus,
        Ascending,
        Lifted(Family::Uniform),
        Lifted(Family::Adc12),
        Lifted(Family::Bell),
        Lifted(Family::Tight),
    ];

    /// `2n − 1` values that fit a signed integer of so many `bits`, from 8 to 64.
    pub fn values(self, n: usize, seed: u64, bits: u32) -> Vec<i64> {
        let rng = &mut Rng::with_seed(seed);
        let (len, most) = (2 * n - 1, i64::MAX >> (64 - bits));
        let codes: [i64; 5] = core::array::from_fn(|_| rng.i64(-most..most));
        let residues = if let Lifted(family) = self { family.values(n, seed) } else { Vec::new() };
        // A multiple of `step` from anywhere in the type, with room for one more step above it.
        let multiple =
            |rng: &mut Rng, step: i64| step * rng.i64(-(most / step)..(most / step).max(1));
        let mut level: i64 = 0;
        let value = |i: usize| match self {
            Signs => 2 * rng.i64(0..2) - 1,
            Offsets => rng.i64(-3..=2),
            Flags if rng.u32(..10_000) == 0 => -2,
            Flags => -rng.i64(0..2),
            Codes => codes[rng.usize(..5)],
            Audio => (3.0 * (i as f64 / 20.0).sin() + rng.f64() + rng.f64() - 1.0).round() as i64,
            Timestamps => codes[0] / 2 + rng.i64(0..3),
            Multiples => multiple(rng, (n as i64 / 4).max(1)),
            Plateaus => {
                if rng.u32(..1000) == 0 {
                    level = rng.i64(-2..=2);
                }
                level
            }
            Ascending => (5 * i / len) as i64 - 2,
            Lifted(_) => multiple(rng, n as i64) + i64::from(residues[i]) % n as i64,
        };
        (0..len).map(value).map(|value| value.min(most)).collect()
    }
}

impl core::fmt::Display for Kind {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        match self {
            Lifted(family) => write!(f, "lifted-{family}"),
            _ => f.write_str(&std::format!("{self:?}").to_lowercase()),
        }
    }
}
