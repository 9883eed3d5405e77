//! The merge and its inverse, against brute force and against 128-bit arithmetic.

use super::support::{gcd, seeded};
use crate::algorithm::arithmetic::Modulus;
use crate::algorithm::paper::subset_sum::coefficients::Coefficients;
use crate::algorithm::paper::subset_sum::merge::{Collision, Component, Merge, nearest};
use crate::algorithm::paper::subset_sum::table::OwnerTable;
use proptest::prelude::*;
use std::collections::HashSet;

/// The two largest primes that the solver takes.
const LARGEST: [u32; 2] = [2_147_483_647, 2_147_483_629];

fn coefficients(length: i64) -> impl Iterator<Item = i64> + Clone {
    (-length..=length).step_by(2)
}

/// Undoes `merge` at `t` as the log does, and checks the children's coefficients.
fn check_inverse(merge: Merge, t: i64) {
    let Merge { x, y, first_length, second_length, .. } = merge;
    let (first, second) = if x == 1 {
        let first = i64::from(nearest(t as i32, y, first_length));
        (first, t - first * i64::from(y))
    } else if y == 1 {
        let second = i64::from(nearest(t as i32, x, second_length));
        (t - second * i64::from(x), second)
    } else {
        let (first, second) = merge.split(t as i32);
        (first.into(), second.into())
    };
    assert_eq!(i128::from(first) * i128::from(y) + i128::from(second) * i128::from(x), t.into());
    for (coefficient, length) in [(first, first_length), (second, second_length)] {
        assert!(coefficient.abs() <= length.into(), "{merge:?} at {t}");
        assert_eq!((coefficient - i64::from(length)) % 2, 0, "{merge:?} at {t}");
    }
}

#[test]
fn every_small_merge_matches_brute_force() {
    let sides = || (1..=14_u32).flat_map(|length| (1..=length).map(move |at| (at, length)));
    for (x, first_length) in sides() {
        for (y, second_length) in sides().filter(|&(y, _)| gcd(x, y) == 1) {
            let merge = Merge { direction: 1, x, y, first_length, second_length };
            let reached: HashSet<i64> = coefficients(first_length.into())
                .flat_map(|a| coefficients(second_length.into()).map(move |b| (a, b)))
                .map(|(a, b)| a * i64::from(y) + b * i64::from(x))
                .collect();
            let length = merge.length() as i64;
            assert!(!reached.contains(&(length + 2)), "{merge:?} could be longer");
            for t in coefficients(length) {
                assert!(reached.contains(&t), "{merge:?} does not reach {t}");
                check_inverse(merge, t);
            }
        }
    }
}

#[test]
fn a_component_is_long_from_the_square_root_on() {
    for p in [3, 17, 1009, 65_537, LARGEST[0]] {
        let is_long = |length| Component { direction: 1, length }.is_long(Modulus::new(p));
        assert!(!is_long(p.isqrt() - 1) && is_long(p.isqrt()) && is_long(p), "p = {p}");
    }
}

#[test]
fn a_total_past_p_keeps_its_residue_and_parity() {
    let p = LARGEST[0] as i32;
    for (a, b) in [(p, p), (p, 1), (p - 1, 4), (p, -p), (5, 9)] {
        for sign in [1, -1] {
            let mut slots = [0_u32; 2];
            let mut totals = Coefficients::new(Modulus::new(p as u32), &mut slots);
            totals.add(1, 1, sign * a);
            totals.add(p as u32 - 1, 1, -sign * b);
            let sum = i64::from(sign) * (i64::from(a) + i64::from(b));
            assert_eq!(totals.is_spent(), sum % (2 * i64::from(p)) == 0);
            let taken = totals.take(1, 1, p as u32 - u32::from(sum % 2 == 0));
            assert_eq!((i64::from(taken) - sum) % (2 * i64::from(p)), 0);
            assert!(totals.is_spent());
        }
    }
}

/// Every other test relies on this assertion to notice a damaged table.
#[test]
fn a_damaged_table_is_not_consistent() {
    let is_consistent = |mut slots: [u32; 9], length: u32| {
        let mut table = OwnerTable::new(Modulus::new(17), &mut slots);
        assert!(table.claim(Component { direction: 1, length }, 0).is_none());
        table.is_consistent()
    };
    assert!(is_consistent([0; 9], 3));
    assert!(!is_consistent([0; 9], 4), "a long component");
    assert!(!is_consistent([0, 0, 0, 0, 0, 0, 0, 0, 2], 3), "a slot with no owner");
}

/// A length from 1 to `p`, of any magnitude, and often at the top.
fn length(p: u32) -> impl Strategy<Value = u32> {
    prop_oneof![p - 3..=p, (0..31_u32, 1..=p).prop_map(|(shift, length)| (length >> shift).max(1))]
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn largest_merges_match_wide_arithmetic(
        (p, l, m) in prop::sample::select(&[LARGEST[0], LARGEST[1], 32_749][..])
            .prop_flat_map(|p| (Just(p), length(p), length(p))),
        [v, w, x, y, t] in any::<[u32; 5]>(),
    ) {
        let (modulus, wide) = (Modulus::new(p), i128::from(p));
        let first = Component { direction: v % (p - 1) + 1, length: l };
        let mut second = Component { direction: w % (p - 1) + 1, length: m };
        let (x, y) = (x % l.min(p - 1) + 1, y % m.min(p - 1) + 1);
        let collision = if gcd(x, y) == 1 {
            second.direction = modulus.div(modulus.mul(first.direction, x), y);
            Collision { x, y }
        } else if (i128::from(l) + 1) * (i128::from(m) + 1) > wide {
            Collision::by_euclid(p, modulus.div(first.direction, second.direction), m)
        } else {
            return Ok(());
        };
        let merge = Merge::new(modulus, first, second, collision);
        let merged = merge.component(modulus);

        let [g, x, y, l, m] = [merged.direction, merge.x, merge.y, l, m].map(i128::from);
        for (multiple, child) in [(y * g, first), (x * g, second)] {
            let direction = i128::from(child.direction);
            prop_assert!([direction, wide - direction].contains(&(multiple % wide)));
        }
        let exact = l * y + m * x - 2 * (x - 1) * (y - 1);
        prop_assert_eq!(i128::from(merge.length()), exact);
        prop_assert_eq!(i128::from(merged.length), exact.min(wide - 1 + exact % 2));
        let top = i64::from(merged.length);
        for t in [top, -top, top % 2, top - 2 * (i64::from(t) % (top + 1))] {
            check_inverse(merge, t);
        }
    }
}

/// The whole core at the largest prime, in a few long runs. The table takes 4 GiB.
#[test]
#[ignore = "long"]
#[cfg(target_pointer_width = "64")]
fn core_at_the_largest_prime() {
    use crate::algorithm::paper::subset_sum::{self, Run, SubsetSum};
    let p = LARGEST[0];
    let mut table = vec![0; subset_sum::table_words(p as usize)];
    let mut log = [0; 64];
    let half = p / 2;
    let cases: [&[(u32, u32)]; 3] = [
        &[(5, 40_000), (p - 5, p - 40_001)],
        &[(1, half), (half, 1), (7, half - 1)],
        &[(3, 9), (123_456_789, 50_000), (987_654_321, 50_000), (p - 1, p - 100_010)],
    ];
    for (runs, target) in cases.into_iter().zip([p - 1, 0, half]) {
        let mut sums =
            SubsetSum::new(Modulus::new(p), (&mut table[..]).into(), (&mut log[..]).into());
        for &(step, copies) in runs {
            if !sums.covers_all() {
                sums.push(Run { step, copies });
            }
        }
        let mut sum = 0;
        for (&(step, copies), &taken) in runs.iter().zip(sums.reach(target)) {
            assert!(taken <= copies);
            sum += u128::from(step) * u128::from(taken);
        }
        assert_eq!(sum % u128::from(p), target.into());
    }
}
