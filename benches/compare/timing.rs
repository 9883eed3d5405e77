//! Times the contenders on one row of inputs, and checks every answer.

use crate::baselines::{Baseline, ChoiKangLim, Paper, PrimeTarget};
use crate::library::{Call, Library};
use crate::support::check;
use std::hint::black_box;
use std::time::{Duration, Instant};

/// The integer types that have rows.
pub trait Value: egz::Integer + Into<i128> {
    /// One read of every value.
    fn read_all(values: &[Self]) -> Self;
}

macro_rules! value {
    ($($t:ty)*) => {$(
        impl Value for $t {
            fn read_all(values: &[Self]) -> Self {
                values.iter().fold(0, |sum, &value| sum.wrapping_add(value))
            }
        }
    )*};
}
value!(u32 u64 i64);

/// The least of up to 15 times, in nanoseconds. Slow actions get 3, and very slow ones 1.
pub fn least_of(mut measure: impl FnMut() -> Duration) -> f64 {
    let (mut least, mut total) = (Duration::MAX, Duration::ZERO);
    for round in 1..=15 {
        let time = measure();
        (least, total) = (least.min(time), total + time);
        if total > Duration::from_millis(if round < 3 { 2000 } else { 100 }) {
            break;
        }
    }
    least.as_secs_f64() * 1e9
}

/// How long `action` takes, in nanoseconds.
pub fn time(mut action: impl FnMut()) -> f64 {
    least_of(|| {
        let start = Instant::now();
        action();
        start.elapsed()
    })
}

/// Inputs with one modulus. Small ones come many to a row, so that the branch predictor
/// cannot learn them.
pub struct Row<T> {
    n: usize,
    values: Vec<T>,
}

impl<T: Value> Row<T> {
    /// `make` gives an input for a seed.
    pub fn new(n: usize, make: impl FnMut(u64) -> Vec<T>) -> Self {
        Self { n, values: (1..=(100_000 / n).max(1) as u64).flat_map(make).collect() }
    }

    pub fn inputs(&self) -> impl Iterator<Item = &[T]> {
        self.values.chunks_exact(2 * self.n - 1)
    }

    /// Nanoseconds per n, and the answers.
    fn run(&self, mut solve: impl FnMut(&[T], &mut [u32])) -> (f64, Vec<u32>) {
        let mut answers: Vec<u32> = vec![u32::MAX; self.inputs().count() * self.n];
        let nanoseconds = time(|| {
            for (values, indices) in self.inputs().zip(answers.chunks_exact_mut(self.n)) {
                solve(black_box(values), black_box(indices));
            }
        });
        (nanoseconds / answers.len() as f64, answers)
    }

    fn checked(&self, sort: bool, solve: impl FnMut(&[T], &mut [u32])) -> f64 {
        let (nanoseconds, mut answers) = self.run(solve);
        for (values, indices) in self.inputs().zip(answers.chunks_exact_mut(self.n)) {
            if sort {
                indices.sort_unstable();
            }
            check::answer(self.n, values, indices);
        }
        nanoseconds
    }

    /// One read of the values and one write of the indices.
    pub fn floor(&self) -> f64 {
        let floor = |values: &[T], indices: &mut [u32]| {
            black_box(T::read_all(values));
            indices.iter_mut().zip(0..).for_each(|(index, position)| *index = position);
        };
        self.run(floor).0
    }

    pub fn egz(&self, library: &Library) -> f64 {
        let solve = library.solve(self.n);
        let mut workspace: Vec<u32> = vec![1; egz::workspace_words(self.n)];
        self.checked(false, |values, indices| {
            solve(Call(values, indices, &mut workspace));
        })
    }

    /// egz with the fast paths off.
    pub fn linear(&self) -> f64 {
        let mut workspace: Vec<u32> = vec![1; egz::workspace_words(self.n)];
        self.checked(false, |values, indices| {
            egz::paper::solve(self.n, values, indices, &mut workspace)
                .expect("the sizes are right");
        })
    }
}

impl Row<u32> {
    fn baseline<T: PrimeTarget>(&self) -> f64 {
        let mut baseline: Baseline<T> = Baseline::default();
        self.checked(true, |values, indices| baseline.solve(values, indices))
    }

    pub fn paper(&self) -> f64 {
        self.baseline::<Paper>()
    }

    pub fn choi_kang_lim(&self) -> f64 {
        self.baseline::<ChoiKangLim>()
    }
}
