//! Python's integers, which may be of any size, as residues.
//!
//! Nothing here may run Python code, such as an iterator or `__index__`. That could give up the
//! interpreter, and before 3.14 CPython ends a daemon thread that asks for it back at exit. Ending
//! it inside a Rust call aborts the process.

use numpy::{IntoPyArray, PyArray1};
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyList};

/// The items from `start` up to `stop`, each reduced by the next of `moduli` in turn, or `None` if
/// one is not a plain `int`.
#[pyfunction]
pub fn residues<'py>(
    items: &Bound<'py, PyList>,
    start: usize,
    stop: usize,
    moduli: Vec<u32>,
) -> PyResult<Option<Bound<'py, PyArray1<u32>>>> {
    let places = start..stop.min(items.len());
    let mut residues: Vec<u32> = Vec::with_capacity(places.len());
    // An overflow costs an exception, so after one the values take Python's own `%`.
    let mut all_fit = true;
    for (at, &modulus) in places.zip(moduli.iter().cycle()) {
        let item = items.get_item(at)?;
        if !item.is_exact_instance_of::<PyInt>() {
            return Ok(None);
        }
        if all_fit && let Ok(value) = item.extract::<i64>() {
            residues.push(value.rem_euclid(modulus.into()) as u32);
        } else {
            all_fit = false;
            residues.push(item.rem(modulus)?.extract()?);
        }
    }
    Ok(Some(residues.into_pyarray(items.py())))
}
