//! Within a version, an input has one answer. These tests also run with `EGZ_TEST_SMALL_CORE` and
//! `EGZ_TEST_BASELINE`, so they show that no switch in `target.rs` changes it.
//!
//! A change that is meant to choose other answers needs a new version, and new digests here.

use super::support::families::Family;
use super::{solve, solve_linear};
use std::vec::Vec;

/// FNV-1a, a word at a time, over the answers to every family at these moduli.
fn digest(moduli: &[usize], answer: impl Fn(usize, &[u32]) -> Vec<u32>) -> u64 {
    let inputs = moduli.iter().flat_map(|&n| Family::ALL.map(|family| (n, family.values(n, 1))));
    let indices = inputs.flat_map(|(n, values)| answer(n, &values));
    indices.fold(0xCBF2_9CE4_8422_2325, |hash, index| {
        (hash ^ u64::from(index)).wrapping_mul(0x100_0000_01B3)
    })
}

#[test]
fn the_full_entry() {
    let moduli = [7, 31, 32, 101, 511, 512, 1009, 4095, 4096, 10_403];
    assert_eq!(digest(&moduli, |n, values| solve(n, values).indices), 0x8BB3_1F4A_8AFD_6901);
}

#[test]
fn the_paper_entry() {
    let moduli = [5, 12, 45, 101, 360, 385, 1009, 31 * 37];
    assert_eq!(digest(&moduli, |n, values| solve_linear(n, values).indices), 0x9596_086B_34E8_142C);
}

#[test]
fn the_compact_entry() {
    let answer = |n: usize, values: &[u32]| {
        let (mut indices, mut workspace) =
            (vec![0; n], vec![0; crate::compact::workspace_words(n)]);
        let values: Vec<u16> = values.iter().map(|&value| (value % n as u32) as u16).collect();
        let chosen = crate::compact::solve(n, &values, &mut indices, &mut workspace).unwrap();
        chosen.iter().map(|&index| index.into()).collect()
    };
    assert_eq!(digest(&[7, 32, 360, 401], answer), 0x612C_C01C_5778_7EC2);
}
