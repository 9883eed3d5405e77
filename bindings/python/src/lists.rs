//! Copies Python's integers, which may be of any size, and NumPy's from a list into an array.
//!
//! Nothing here may run Python code, such as an iterator or `__index__`. That could give up the
//! interpreter, and before 3.14 CPython ends a daemon thread that asks for it back at exit. Ending
//! it inside a Rust call aborts the process.

use crate::arrays::{plain, with_type};
use numpy::prelude::*;
use numpy::{PyReadwriteArray1, dtype};
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyList, PyTuple};

/// Fills `out` from the `items` at `start` and after. They are integers or, if there is a `width`,
/// rows of that many. Returns false if an item is absent or is anything else.
///
/// The integers belong to each of `moduli` in turn, and one that does not fit 64 bits is reduced by
/// its modulus. With no moduli they are indices, and such a one becomes −1, which is as wrong.
#[pyfunction]
pub fn fill(
    mut out: PyReadwriteArray1<'_, i64>,
    items: &Bound<'_, PyList>,
    start: usize,
    moduli: Vec<u32>,
    width: Option<usize>,
) -> PyResult<bool> {
    let (out, mut reader) = (out.as_slice_mut()?, Reader { moduli, all_fit: true });
    let items = (start..).map_while(|at| items.get_item(at).ok());
    let Some(width) = width else {
        return Ok(reader.integers(out, items).is_some());
    };
    let mut rows = items;
    Ok(out.chunks_mut(width).all(|out| rows.next().and_then(|row| reader.row(out, &row)).is_some()))
}

struct Reader {
    moduli: Vec<u32>,
    /// An overflow costs an exception, so after the first one every value is reduced.
    all_fit: bool,
}

impl Reader {
    fn row(&mut self, out: &mut [i64], row: &Bound<'_, PyAny>) -> Option<()> {
        if let Ok(list) = row.cast_exact::<PyList>() {
            (list.len() == out.len()).then(|| self.integers(out, list.iter()))?
        } else if let Ok(tuple) = row.cast::<PyTuple>() {
            (tuple.len() == out.len()).then(|| self.integers(out, tuple.iter()))?
        } else {
            let array =
                plain(row).filter(|array| array.len() == out.len() && array.is_aligned())?;
            with_type!(array => Ok(copy(out, |at| array.get_owned(at)))).ok()?
        }
    }

    fn integers<'py>(
        &mut self,
        out: &mut [i64],
        mut items: impl Iterator<Item = Bound<'py, PyAny>>,
    ) -> Option<()> {
        for (at, out) in out.iter_mut().enumerate() {
            let item = items.next()?;
            *out = if !item.is_exact_instance_of::<PyInt>() {
                is_numpy_integer(&item).then(|| item.extract().ok())??
            } else if self.moduli.is_empty() {
                item.extract().unwrap_or(-1)
            } else if self.all_fit
                && let Ok(value) = item.extract()
            {
                value
            } else {
                self.all_fit = false;
                item.rem(self.moduli[at % self.moduli.len()]).ok()?.extract().ok()?
            };
        }
        Some(())
    }
}

/// Whether `item` has one of NumPy's own integer types, whose `__index__` is written in C.
fn is_numpy_integer(item: &Bound<'_, PyAny>) -> bool {
    let dtypes = [
        dtype::<i64>,
        dtype::<u32>,
        dtype::<i32>,
        dtype::<u64>,
        dtype::<i16>,
        dtype::<u16>,
        dtype::<i8>,
        dtype::<u8>,
    ];
    dtypes.iter().any(|dtype| item.is_exact_instance(&dtype(item.py()).typeobj()))
}

fn copy<T: TryInto<i64>>(out: &mut [i64], value: impl Fn(usize) -> Option<T>) -> Option<()> {
    for (at, out) in out.iter_mut().enumerate() {
        *out = value(at)?.try_into().ok()?;
    }
    Some(())
}
