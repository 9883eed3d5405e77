//! NumPy's arrays of integers, whatever their type.

use numpy::PyUntypedArray;
use numpy::prelude::*;
use pyo3::prelude::*;

/// Evaluates `$result`, a `PyResult`, with `$array` cast to the integer type that it has. It is an
/// error if the array is not flat, or not of native integers.
macro_rules! with_type {
    ($array:ident => $result:expr) => {
        with_type!($array => $result; b'i': i8 i16 i32 i64, b'u': u8 u16 u32 u64)
    };
    ($array:ident => $result:expr; $($kind:literal: $($t:ty)*),*) => {{
        let dtype = $array.dtype();
        match (dtype.kind(), dtype.itemsize()) {
            $($(($kind, size) if size == size_of::<$t>() => {
                $array.cast::<numpy::PyArray1<$t>>().map_err(PyErr::from).and_then(|$array| $result)
            })*)*
            _ => Err(pyo3::exceptions::PyTypeError::new_err("the array must be of integers")),
        }
    }};
}

/// As `with_type`, with `$array` as a slice. The array must be contiguous.
macro_rules! with_slice {
    ($array:ident => $result:expr) => {
        with_type!($array => {
            let borrowed = $array.try_readonly()?;
            let $array = borrowed.as_slice()?;
            $result
        })
    };
}

pub(crate) use {with_slice, with_type};

/// `object`, if it is a plain NumPy array. A subclass, such as a masked array, is not plain.
pub fn plain<'a, 'py>(object: &'a Bound<'py, PyAny>) -> Option<&'a Bound<'py, PyUntypedArray>> {
    let is_plain = object.get_type().is(object.py().get_type::<PyUntypedArray>());
    object.cast().ok().filter(|_| is_plain)
}

/// Whether `values` can be read as they are.
#[pyfunction]
pub fn is_ready(values: &Bound<'_, PyAny>) -> bool {
    plain(values).is_some_and(|array| {
        let dtype = array.dtype();
        matches!(dtype.kind(), b'i' | b'u')
            && dtype.is_native_byteorder() != Some(false)
            && array.ndim() == 1
            && array.is_c_contiguous()
            && array.is_aligned()
    })
}
