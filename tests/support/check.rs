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

/// `indices` is the answer of a partition that had room for an index for each value.
#[track_caller]
pub fn partition<T: Copy + Into<i128>>(n: usize, values: &[T], indices: &[u32]) {
    partition_in(values.len(), n, values, indices);
}

/// `indices` holds disjoint zero-sum blocks: those that the theorem promises, and the last block
/// too if there is one and `room` indices hold it.
#[track_caller]
pub fn partition_in<T: Copy + Into<i128>>(room: usize, n: usize, values: &[T], indices: &[u32]) {
    let (len, sum) = (values.len(), values.iter().map(|&value| value.into()).sum::<i128>());
    let is_whole = len % n == 0 && sum % n as i128 == 0 && room >= len;
    assert_eq!(indices.len(), if is_whole { len } else { (len + 1 - n) / n * n });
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
