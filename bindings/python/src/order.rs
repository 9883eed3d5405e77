//! Puts a caller's indices in ascending order, which the library's checkers need.

use crate::arrays::{with_slice, with_type};
use crate::buffer::with_room;
use crate::call::guarded;
use numpy::prelude::*;
use numpy::{PyArray1, PyUntypedArray};
use pyo3::prelude::*;

/// A bit set is quicker than a sort until it has this many 64-bit words for each index.
const MOST_WORDS_PER_INDEX: usize = 2;

/// `indices`, with each block of `n` in order. The result is empty, and so is no answer, if an index
/// is negative or does not fit 32 bits.
#[pyfunction]
pub fn ascending<'py>(
    indices: &Bound<'py, PyUntypedArray>,
    n: usize,
) -> PyResult<Bound<'py, PyArray1<u32>>> {
    let py = indices.py();
    if let Ok(words) = indices.cast::<PyArray1<u32>>()
        && words.try_readonly()?.as_slice()?.chunks(n).all(is_sorted)
    {
        return Ok(words.clone());
    }
    let sorted = with_slice!(indices => guarded(py, indices.len(), || sorted_copy(indices, n))?)?;
    Ok(sorted.into_pyarray(py))
}

/// With no early exit, the compiler vectorises this.
fn is_sorted(block: &[u32]) -> bool {
    block.iter().zip(&block[1..]).fold(true, |all, (a, b)| all & (a <= b))
}

fn sorted_copy<T: Copy + TryInto<u32>>(indices: &[T], n: usize) -> PyResult<Vec<u32>> {
    let (mut words, mut all_fit) = (with_room(indices.len())?, true);
    words.extend(indices.iter().map(|&index| {
        let word = index.try_into().ok();
        all_fit &= word.is_some();
        word.unwrap_or(0)
    }));
    if !all_fit {
        return Ok(Vec::new());
    }
    let mut bits = with_room(MOST_WORDS_PER_INDEX * n)?;
    for block in words.chunks_mut(n).filter(|block| !is_sorted(block)) {
        if !sort_by_bits(block, &mut bits) {
            block.sort_unstable();
        }
    }
    Ok(words)
}

/// Sorts in linear time. Returns false, and leaves `block` as it was, if its indices are far apart
/// or one is repeated.
fn sort_by_bits(block: &mut [u32], bits: &mut Vec<u64>) -> bool {
    let (least, greatest) = block.iter().fold((u32::MAX, 0), |(a, b), &i| (a.min(i), b.max(i)));
    let words = (greatest - least) as usize / 64 + 1;
    if words > MOST_WORDS_PER_INDEX * block.len() {
        return false;
    }
    bits.clear();
    bits.resize(words, 0);
    for offset in block.iter().map(|index| index - least) {
        bits[offset as usize / 64] |= 1 << (offset % 64);
    }
    if bits.iter().map(|word| word.count_ones() as usize).sum::<usize>() < block.len() {
        return false;
    }
    let mut next = 0;
    for (at, mut word) in bits.iter().copied().enumerate() {
        while word != 0 {
            block[next] = least + 64 * at as u32 + word.trailing_zeros();
            next += 1;
            word &= word - 1;
        }
    }
    true
}
