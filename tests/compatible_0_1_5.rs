//! What release 0.1.5 added to C, as a Rust program has it: every operation on `i32` and `u64`,
//! and a partition's workspace as a constant. Every later release must pass it unchanged.

use egz::{Error, Integer};

/// The residues of `values` are 1 0 1 0 0. There is only one right answer, so a release that
/// chooses differently passes too.
fn every_operation<T: Integer + From<bool>>(values: [T; 5]) -> Result<(), Error> {
    let indices = &mut [0_u32; 5][..];
    assert_eq!(egz::paper::solve(3, &values, indices, &mut [0; 76])?, [1, 3, 4]);
    assert_eq!(egz::subset_sum(3, &[true.into(); 2], values[0], indices, &mut [0; 76])?.len(), 1);
    assert_eq!(egz::partition(3, &values, indices, &mut [0; 88])?, [1, 3, 4]);
    let mut by_constant = [0; egz::partition_workspace_words(3)];
    assert_eq!(egz::partition(3, &values, indices, &mut by_constant)?, [1, 3, 4]);
    assert_eq!(egz::solve_group(&[3], &values, indices, &mut [0; 106])?, [1, 3, 4]);
    Ok(())
}

#[test]
fn functions() {
    assert_eq!(every_operation([i32::MIN, 0, i32::MAX, -3, 3]), Ok(()));
    assert_eq!(every_operation([u64::MAX - 2, u64::MAX, 1, 0, 3]), Ok(()));
}
