//! Independent checkers, in plain 128-bit arithmetic. Each panics on a wrong answer.

/// Ascending `indices` name values that sum to `target` modulo `modulus`.
#[track_caller]
pub fn subset<T: Copy + Into<i128>>(modulus: usize, values: &[T], target: i128, indices: &[u32]) {
    assert!(indices.is_sorted_by(|a, b| a < b), "indices do not ascend");
    let sum: i128 = indices.iter().map(|&index| values[index as usize].into()).sum();
    assert_eq!((sum - target) % modulus as i128, 0, "wrong sum modulo {modulus}");
}

/// `indices` is an answer for the first `2n − 1` values.
#[track_caller]
pub fn answer<T: Copy + Into<i128>>(n: usize, values: &[T], indices: &[u32]) {
    assert_eq!(indices.len(), n);
    subset(n, &values[..2 * n - 1], 0, indices);
}

/// `indices` holds the full number of disjoint zero-sum blocks.
#[track_caller]
pub fn partition<T: Copy + Into<i128>>(n: usize, values: &[T], indices: &[u32]) {
    assert_eq!(indices.len(), (values.len() + 1 - n) / n * n);
    let mut used = vec![false; values.len()];
    for &index in indices {
        assert!(!core::mem::replace(&mut used[index as usize], true), "{index} is used twice");
    }
    for block in indices.chunks(n) {
        subset(n, values, 0, block);
    }
}

/// `indices` is an answer for the first `2n − 1` rows, in the group with these `orders`.
#[track_caller]
pub fn group<T: Copy + Into<i128>>(orders: &[u32], values: &[T], indices: &[u32]) {
    let n = orders.iter().product::<u32>() as usize;
    assert_eq!(indices.len(), n);
    for (coordinate, &order) in orders.iter().enumerate() {
        let column = values[coordinate..].iter().step_by(orders.len()).take(2 * n - 1);
        subset(order as usize, &column.copied().collect::<std::vec::Vec<T>>(), 0, indices);
    }
}
