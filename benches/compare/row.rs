//! Times the contenders on one row of inputs, and checks every answer.

use crate::baselines::{AsPrinted, Baseline, ChoiKangLim, PrimeTarget};
use crate::library::{Call, Library};
use crate::peer::Peer;
use crate::support::check;
use crate::timing::time;
use std::hint::black_box;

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
value!(u32 i32 u64 i64);

/// Inputs with one modulus. Small ones come many to a row, so that the branch predictor
/// cannot learn them.
pub struct Row<T> {
    n: usize,
    values: Vec<T>,
}

impl<T: Value> Row<T> {
    /// `make` gives the input with a number, and `convert` one of its values in this type.
    pub fn new(n: usize, make: impl Fn(u64) -> Vec<i64>, convert: impl Fn(i64) -> T) -> Self {
        let inputs = (100_000 / n).max(1) as u64;
        Self { n, values: (1..=inputs).flat_map(make).map(convert).collect() }
    }

    pub fn residues(&self) -> Row<u32> {
        let residue = |&value: &T| value.into().rem_euclid(self.n as i128) as u32;
        Row { n: self.n, values: self.values.iter().map(residue).collect() }
    }

    fn inputs(&self) -> impl Iterator<Item = &[T]> {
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
        self.in_a_workspace(library.solve(self.n))
    }

    /// egz with the fast paths off.
    pub fn paper_solver(&self, library: &Library) -> f64 {
        self.in_a_workspace(library.solve_by_paper(self.n))
    }

    fn in_a_workspace(&self, solve: impl Fn(Call<T>)) -> f64 {
        let mut workspace: Vec<u32> = vec![1; egz::workspace_words(self.n)];
        self.checked(false, |values, indices| {
            solve(Call { values, indices, workspace: &mut workspace });
        })
    }
}

impl Row<u32> {
    fn baseline<T: PrimeTarget>(&self) -> f64 {
        let mut baseline: Baseline<T> = Baseline::default();
        self.checked(true, |values, indices| baseline.solve(values, indices))
    }

    pub fn as_printed(&self) -> f64 {
        self.baseline::<AsPrinted>()
    }

    pub fn choi_kang_lim(&self) -> f64 {
        self.baseline::<ChoiKangLim>()
    }

    pub fn peer(&self, peer: &Peer) -> f64 {
        peer.time(self.n, &self.inputs().collect::<Vec<&[u32]>>())
    }
}
