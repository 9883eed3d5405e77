//! The two hardest families known for the compact method. `tests/firmware/hard.c` makes the same.
//!
//! For an odd n, that method takes the residues in the order 0, 2, 4, …, so these are laid out by
//! *place*: the place x holds the residue 2x. The first n values in that order are *in*.

use std::vec::Vec;

/// Places, from the lowest up.
#[derive(Default)]
struct Places(Vec<usize>);

impl Places {
    fn put(&mut self, place: usize, copies: usize) {
        self.0.extend(core::iter::repeat_n(place, copies));
    }

    /// `2k` values at `median`, and `k` single ones `apart` on either side. If half of all these
    /// are in, they pair into the steps 1, 2, …, k times `apart`, twice over. That is 2k runs,
    /// which reach only k(k + 1) sums.
    fn put_cluster(&mut self, median: usize, k: usize, apart: usize) {
        for i in 0..=2 * k {
            self.put(median - k * apart + i * apart, if i == k { 2 * k } else { 1 });
        }
    }

    /// Fills up with `top`. The lowest place comes last, so that listing reads every value.
    fn into_values(mut self, n: usize, top: usize) -> Vec<u32> {
        self.0.resize(2 * n - 1, top);
        self.0.iter().rev().map(|&place| (2 * place % n) as u32).collect()
    }
}

/// About √(6n) runs, for an odd n from 31: a cluster, and then the steps −(k + 2), …, −3, −2, −1.
/// The target is the last sum that they reach.
pub fn slow_steps(n: usize) -> Vec<u32> {
    let reach = |k: usize| k * (k + 1) + (k + 2) * (k + 3) / 2;
    let k = (1..).take_while(|&k| reach(k) < n).last().expect("n is large enough");
    let target = k * (k + 1) + 1;
    // The values that are in sum to ones + k + 2k · median.
    let ones = |median: usize| (n - (target + k + 2 * k * median) % n) % n;
    let median = (0..n - k - 1).rfind(|&median| ones(median) < n - 3 * k).expect("they differ");

    let mut places = Places::default();
    places.put(0, n - 3 * k - ones(median));
    places.put(1, ones(median));
    (2..k + 2).for_each(|place| places.put(place, 1));
    places.put_cluster(median, k, 1);
    places.into_values(n, n - 1)
}

/// How many attempts of [`nested`] fail: one for each factor 3 of n that leaves room for its cluster.
pub fn levels(n: usize) -> usize {
    (1..).take_while(|&j| n.is_multiple_of(3_usize.pow(j)) && n / 3_usize.pow(j) >= 13).count()
}

/// Many attempts, for an odd multiple of 3.
///
/// The attempt on the multiples of b finds a cluster of strangers to the multiples of 3b. They pair
/// among themselves, and slowly fill that subgroup. The target lies outside it, so the attempt fails,
/// and the next takes the multiples of 3b. All other values are multiples of every b.
pub fn nested(n: usize) -> Vec<u32> {
    let levels = levels(n);
    let deepest = 3_usize.pow(levels as u32);
    let top = n - deepest;
    let (mut places, mut end, mut b) = (Places::default(), 0_usize, 1);
    // How many values this attempt has yet to take in.
    let mut wanted = n;
    for level in 0..levels {
        let filler = end.next_multiple_of(deepest);
        let room = top.saturating_sub(filler) / (levels - level) / (3 * b);
        let k = ((n / (3 * b)).isqrt() - 1).min(room.saturating_sub(2) / 2).min(wanted / 2);
        // With k of 2 modulo 3, one more stranger doubles the sums and still misses the target.
        let k = if k < 2 { 1 } else { k - (k + 1) % 3 };
        let start = if wanted > 2 * k { filler } else { end.next_multiple_of(3 * b) };
        places.put(filler, wanted - 2 * k);
        let median = start + b + 3 * b * k;
        places.put_cluster(median, k, 3 * b);
        end = median + 3 * b * (k + usize::from(k > 1));
        places.put(end, usize::from(k > 1));
        (wanted, b) = (2 * k, 3 * b);
    }
    places.into_values(n, top)
}
