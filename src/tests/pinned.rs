//! Within a version, an input has one answer. These tests also run with `EGZ_TEST_SMALL_CORE` and
//! `--cfg egz_no_avx2`, so they show that no switch in `target.rs` changes it.
//!
//! A change that is meant to choose other answers needs a new version, and new digests here.

use super::{families_in_every_order, solve, solve_linear};
use std::vec::Vec;

/// FNV-1a, a word at a time, over the answers to every family in every order at these moduli.
fn digest(moduli: &[usize], answer: impl Fn(usize, &[u32]) -> Vec<u32>) -> u64 {
    let mut hash: u64 = 0xCBF2_9CE4_8422_2325;
    for &n in moduli {
        for (family, order) in families_in_every_order() {
            for index in answer(n, &order.values(family, n, 1)) {
                hash = (hash ^ u64::from(index)).wrapping_mul(0x100_0000_01B3);
            }
        }
    }
    hash
}

#[test]
fn the_full_solver() {
    let moduli = [7, 31, 32, 101, 511, 512, 1009, 1155, 1302, 4095, 4096, 10_403];
    assert_eq!(digest(&moduli, |n, values| solve(n, values).indices), 0xDE75_E5B6_F4E4_83BA);
}

#[test]
fn the_paper_solver() {
    let moduli = [5, 12, 45, 101, 360, 385, 1009, 31 * 37];
    assert_eq!(digest(&moduli, |n, values| solve_linear(n, values).indices), 0x756A_B592_7159_04EB);
}

#[test]
fn the_compact_solver() {
    let answer = |n: usize, values: &[u32]| {
        let (mut indices, mut workspace) =
            (vec![0; n], vec![0; crate::compact::workspace_words(n)]);
        let values: Vec<u16> = values.iter().map(|&value| (value % n as u32) as u16).collect();
        let chosen = crate::compact::solve(n, &values, &mut indices, &mut workspace).unwrap();
        chosen.iter().map(|&index| index.into()).collect()
    };
    assert_eq!(digest(&[7, 32, 360, 401], answer), 0x482D_35D2_7984_217E);
}

/// Streams of just over n blocks, which may be sorted first, and of two, which never are.
#[test]
fn partitions() {
    let blocks = |n: usize, stream: &[u32]| {
        let mut indices = vec![0; stream.len()];
        let mut workspace = vec![0; crate::partition_workspace_words(n)];
        crate::partition(n, stream, &mut indices, &mut workspace).unwrap().to_vec()
    };
    let answer = |n: usize, values: &[u32]| {
        [n / 2 + 2, 2].map(|copies| blocks(n, &values.repeat(copies))).concat()
    };
    assert_eq!(digest(&[6, 13, 200], answer), 0x0C0C_49F2_ECC0_15D0);
}
