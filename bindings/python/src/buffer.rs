//! Memory for one call. Clearing it would take longer than most calls do.
#![allow(unsafe_code)]

use numpy::PyArray1;
use numpy::npyffi::{NPY_ARRAY_CARRAY, NPY_ARRAY_OWNDATA};
use numpy::prelude::*;
use pyo3::exceptions::PyRuntimeError;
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
        let array: Bound<'py, PyArray1<u32>> = array.cast_into()?;
        // Python code may have replaced that function, so nothing is taken on trust.
        // SAFETY: `array` is alive, and is a NumPy array.
        let (flags, references) =
            unsafe { ((*array.as_array_ptr()).fields.flags, pyo3::ffi::Py_REFCNT(array.as_ptr())) };
        let wanted = NPY_ARRAY_OWNDATA | NPY_ARRAY_CARRAY;
        if flags & wanted != wanted || array.len() != len || references != 1 {
            return Err(PyRuntimeError::new_err("numpy.empty did not return a new array"));
        }
        Ok(Self(array))
    }

    pub fn words(&mut self) -> &mut [MaybeUninit<u32>] {
        // SAFETY: `new` saw that the array owns its memory, which is contiguous, aligned and
        // writeable, and that `self` holds the only reference to it. `MaybeUninit` asks nothing more.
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
