//! The two baselines, and what they share: the paper's PrimeEGZ and product reduction.
//!
//! They differ only in how they solve target subset sum. Both keep their buffers between
//! calls, as egz's caller does, and neither pays to sort its answer.

mod choi_kang_lim;
mod paper;

pub use choi_kang_lim::ChoiKangLim;
pub use paper::AsPrinted;

use crate::support::least_prime_factor;

/// A solver for target subset sum modulo a prime.
pub trait PrimeTarget: Default {
    /// Appends to `chosen` the positions of `steps` that sum to `target` modulo `p`.
    fn solve(&mut self, p: u32, steps: &[u32], target: u32, chosen: &mut Vec<u32>);
}

fn mul(a: u32, b: u32, p: u32) -> u32 {
    (u64::from(a) * u64::from(b) % u64::from(p)) as u32
}

/// The inverse of `a` modulo `n`, by the extended Euclidean algorithm.
fn inverse(a: u32, n: u32) -> u32 {
    let (mut before, mut last) = ((n, 0_i64), (a % n, 1_i64));
    while last.0 > 1 {
        let quotient = before.0 / last.0;
        (before, last) = (last, (before.0 % last.0, before.1 - i64::from(quotient) * last.1));
    }
    (if last.1 < 0 { last.1 + i64::from(n) } else { last.1 }) as u32
}

/// Makes `buffer` hold `len` copies of `value`.
fn reset<T: Clone>(buffer: &mut Vec<T>, len: usize, value: T) {
    buffer.clear();
    buffer.resize(len, value);
}

/// Theorem 9.
#[derive(Default)]
struct PrimeEgz<T> {
    target: T,
    residues: Vec<u32>,
    starts: Vec<u32>,
    /// The paper's π and b: indices and residues, in sorted order.
    sorted: Vec<(u32, u32)>,
    steps: Vec<u32>,
    exchanged: Vec<u32>,
}

impl<T: PrimeTarget> PrimeEgz<T> {
    /// Reorders `sorted` so that the first `p` of its `2p − 1` entries are an answer.
    fn solve(&mut self, p: u32, values: impl Iterator<Item = u32>) -> &[(u32, u32)] {
        let size = p as usize;
        self.residues.clear();
        self.residues.extend(values.map(|value| value % p));
        reset(&mut self.starts, size + 1, 0);
        for &residue in &self.residues {
            self.starts[residue as usize + 1] += 1;
        }
        for residue in 0..size {
            self.starts[residue + 1] += self.starts[residue];
        }
        self.sorted.resize(2 * size - 1, (0, 0));
        for (index, &residue) in (0..).zip(&self.residues) {
            let start = &mut self.starts[residue as usize];
            self.sorted[*start as usize] = (index, residue);
            *start += 1;
        }

        let sorted = &mut self.sorted;
        if let Some(start) = (0..size).find(|&i| sorted[i].1 == sorted[i + size - 1].1) {
            sorted.rotate_left(start);
            return sorted;
        }
        self.steps.clear();
        self.steps.extend((0..size - 1).map(|i| sorted[i + size].1 - sorted[i].1));
        let sum: u64 = sorted[..size].iter().map(|entry| u64::from(entry.1)).sum();
        let target = (p - (sum % u64::from(p)) as u32) % p;
        self.exchanged.clear();
        self.target.solve(p, &self.steps, target, &mut self.exchanged);
        for &i in &self.exchanged {
            sorted.swap(i as usize, i as usize + size);
        }
        sorted
    }
}

/// Theorem 1, with the least prime factor first.
#[derive(Default)]
pub struct Baseline<T>(PrimeEgz<T>);

impl<T: PrimeTarget> Baseline<T> {
    /// Fills the `n` `indices`, in no particular order.
    pub fn solve(&mut self, values: &[u32], indices: &mut [u32]) {
        let n = indices.len();
        let p = least_prime_factor(n as u32);
        let size = p as usize;
        if size == n {
            let sorted = self.0.solve(p, values.iter().copied());
            indices.iter_mut().zip(sorted).for_each(|(index, entry)| *index = entry.0);
            return;
        }

        let blocks = 2 * (n / size) - 1;
        let (mut members, mut means) = (Vec::with_capacity(2 * n), Vec::with_capacity(blocks));
        let (mut pool, mut returned): (Vec<u32>, Vec<u32>) = ((0..p - 1).collect(), Vec::new());
        for block in 1..=blocks as u32 {
            pool.extend(block * p - 1..(block + 1) * p - 1);
            let sorted = self.0.solve(p, pool.iter().map(|&index| values[index as usize]));
            let mut sum: u64 = 0;
            for entry in &sorted[..size] {
                members.push(pool[entry.0 as usize]);
                sum += u64::from(values[pool[entry.0 as usize] as usize]);
            }
            means.push((sum / u64::from(p)) as u32);
            returned.clear();
            returned.extend(sorted[size..].iter().map(|entry| pool[entry.0 as usize]));
            std::mem::swap(&mut pool, &mut returned);
        }
        let mut chosen: Vec<u32> = vec![0; n / size];
        self.solve(&means, &mut chosen);
        for (place, &block) in indices.chunks_exact_mut(size).zip(&chosen) {
            place.copy_from_slice(&members[block as usize * size..][..size]);
        }
    }
}
