//! Memory for one call. Clearing it would take longer than most calls do.
#![allow(unsafe_code)]

use numpy::PyArray1;
use numpy::prelude::*;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use std::mem::MaybeUninit;

/// A new NumPy array that no one else has seen.
pub struct Buffer<'py>(Bound<'py, PyArray1<u32>>);

impl<'py> Buffer<'py> {
    /// By way of `numpy.empty`, so that lack of memory is a `MemoryError`.
    pub fn new(py: Python<'py>, len: usize) -> PyResult<Self> {
        static EMPTY: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        let array = EMPTY.import(py, "numpy", "empty")?.call1((len, numpy::dtype::<u32>(py)))?;
        Ok(Self(array.cast_into()?))
    }

    pub fn words(&mut self) -> &mut [MaybeUninit<u32>] {
        // SAFETY: a new array is contiguous and aligned, and `self` holds the only reference to it.
        // `MaybeUninit` asks nothing of its contents.
        unsafe { std::slice::from_raw_parts_mut(self.0.data().cast(), self.0.len()) }
    }

    /// The first `count` words, as an array of their own.
    pub fn into_answer(mut self, count: usize) -> PyResult<Bound<'py, PyArray1<u32>>> {
        if count == self.0.len() {
            return Ok(self.0);
        }
        let mut answer = Self::new(self.0.py(), count)?;
        answer.words().copy_from_slice(&self.words()[..count]);
        Ok(answer.0)
    }
}
