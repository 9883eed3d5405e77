//! Python's integers, which may be of any size, as residues.

use numpy::{IntoPyArray, PyArray1};
use pyo3::exceptions::{PyMemoryError, PyOverflowError};
use pyo3::prelude::*;

/// Ctrl-C is looked for once in so many values.
const BETWEEN_SIGNALS: usize = 1 << 12;

/// The first `count` items, each reduced by the next of `moduli` in turn.
#[pyfunction]
pub fn residues<'py>(
    items: &Bound<'py, PyAny>,
    count: usize,
    moduli: Vec<u32>,
) -> PyResult<Bound<'py, PyArray1<u32>>> {
    let py = items.py();
    let mut residues: Vec<u32> = Vec::new();
    residues.try_reserve_exact(count).map_err(|error| PyMemoryError::new_err(error.to_string()))?;
    let index = py.import("operator")?.getattr("index")?;
    // An overflow costs an exception, so after one the values take Python's own `%`.
    let mut all_fit = true;
    for (item, &modulus) in items.try_iter()?.take(count).zip(moduli.iter().cycle()) {
        if residues.len().is_multiple_of(BETWEEN_SIGNALS) {
            py.check_signals()?;
        }
        let item = item?;
        if all_fit {
            match item.extract::<i64>() {
                Ok(value) => {
                    residues.push(value.rem_euclid(modulus.into()) as u32);
                    continue;
                }
                Err(error) if error.is_instance_of::<PyOverflowError>(py) => all_fit = false,
                Err(error) => return Err(error),
            }
        }
        let is_int = item.is_exact_instance_of::<pyo3::types::PyInt>();
        let integer = if is_int { item } else { index.call1((item,))? };
        residues.push(integer.rem(modulus)?.extract()?);
    }
    Ok(residues.into_pyarray(py))
}
