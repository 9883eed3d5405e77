//! `egz._core`: calls the library on arrays that `egz/_values.py` has made native and contiguous.
#![forbid(unsafe_code)]

use egz::{Error, Integer};
use numpy::prelude::*;
use numpy::{Element, PyArray1, PyReadonlyArray1, PyUntypedArray};
use pyo3::exceptions::{PyRuntimeError, PyTypeError};
use pyo3::prelude::*;
use std::panic::{AssertUnwindSafe, catch_unwind};

pyo3::import_exception!(egz, EgzError);

/// A call on fewer values is over before another thread could use the interpreter.
const LONG: usize = 4096;

type Indices<'py> = Bound<'py, PyArray1<u32>>;

/// One of the library's functions, with its arguments other than the values.
#[pyclass(frozen, module = "egz._core")]
enum Call {
    Solve { n: usize },
    Verify { n: usize },
    SubsetSum { p: usize, target: u32 },
    Partition { n: usize },
    SolveGroup { orders: Vec<u32> },
}

#[pymethods]
impl Call {
    /// How many of `given` values the call would use. Raises what it would refuse them for.
    fn uses(&self, given: usize) -> PyResult<usize> {
        let needed = match self.apply::<u32>(&[], &mut [], &mut []) {
            Err(Error::ValuesTooShort { needed, .. }) => needed,
            other => other.map_err(refusal)?,
        };
        match self {
            _ if given < needed => Err(refusal(Error::ValuesTooShort { needed, given })),
            Self::Partition { .. } if u32::try_from(given).is_err() => {
                Err(refusal(Error::TooManyValues { given }))
            }
            Self::Partition { .. } | Self::Verify { .. } => Ok(given),
            _ => Ok(needed),
        }
    }

    /// Returns the buffer of indices and how many it holds. `Verify` reads `indices`, and
    /// returns 0 for a wrong answer. The others replace it if it is too short.
    fn run<'py>(
        &self,
        values: &Bound<'py, PyUntypedArray>,
        indices: Indices<'py>,
    ) -> PyResult<(Indices<'py>, usize)> {
        macro_rules! dispatch {
            ($($t:ty)*) => {$(
                if let Ok(values) = values.cast::<PyArray1<$t>>() {
                    return self.run_on(values.try_readonly()?, indices);
                }
            )*};
        }
        dispatch!(i64 u32 i32 u64 i16 u16 i8 u8);
        Err(PyTypeError::new_err("the values must be a flat array of native integers"))
    }
}

impl Call {
    fn apply<T: Integer + TryFrom<u32>>(
        &self,
        values: &[T],
        indices: &mut [u32],
        workspace: &mut [u32],
    ) -> Result<usize, Error> {
        let answer = match *self {
            Self::Solve { n } => egz::solve(n, values, indices, workspace),
            Self::Verify { n } => return egz::verify(n, values, indices).map(|()| n),
            Self::SubsetSum { p, target } => {
                let target = T::try_from(target).ok().expect("the values were widened to hold it");
                egz::subset_sum(p, values, target, indices, workspace)
            }
            Self::Partition { n } => egz::partition(n, values, indices, workspace),
            Self::SolveGroup { ref orders } => egz::solve_group(orders, values, indices, workspace),
        };
        answer.map(<[u32]>::len)
    }

    /// The library says what each buffer lacks, so nothing is allocated for a call that it refuses.
    fn run_on<'py, T: Integer + Element + TryFrom<u32> + Sync>(
        &self,
        values: PyReadonlyArray1<'py, T>,
        mut indices: Indices<'py>,
    ) -> PyResult<(Indices<'py>, usize)> {
        let (py, values) = (values.py(), values.as_slice()?);
        let (mut workspace, judging) = (empty(py, 0)?, matches!(self, Self::Verify { .. }));
        loop {
            let (mut output, mut scratch) = (indices.try_readwrite()?, workspace.try_readwrite()?);
            let buffers = (output.as_slice_mut()?, scratch.as_slice_mut()?);
            let long = values.len() >= LONG && (judging || !buffers.1.is_empty());
            // Another thread may write to the values meanwhile. The solver checks every index, so
            // values that contradict what it read before end in a panic or a meaningless answer.
            let mut call =
                || catch_unwind(AssertUnwindSafe(|| self.apply(values, buffers.0, buffers.1)));
            let outcome = if long { py.detach(call) } else { call() };
            drop((output, scratch));
            match outcome
                .map_err(|_| PyRuntimeError::new_err("the values changed during the call"))?
            {
                Ok(count) => return Ok((indices, count)),
                Err(_) if judging => return Ok((indices, 0)),
                Err(Error::IndicesTooShort { needed, .. }) => indices = empty(py, needed)?,
                Err(Error::WorkspaceTooShort { needed, .. }) => workspace = empty(py, needed)?,
                Err(error) => return Err(refusal(error)),
            }
        }
    }
}

/// By way of Python, so that lack of memory is a `MemoryError`. Nothing is cleared.
fn empty(py: Python<'_>, len: usize) -> PyResult<Indices<'_>> {
    let array = py.import("numpy")?.call_method1("empty", (len, numpy::dtype::<u32>(py)))?;
    Ok(array.cast_into()?)
}

/// With the status that `egz.h` gives the error.
fn refusal(error: Error) -> PyErr {
    let status: i32 = match error {
        Error::InvalidModulus { .. } => 4,
        Error::ValuesTooShort { .. } => 5,
        Error::NotPrime { .. } => 8,
        Error::ZeroStep { .. } => 9,
        Error::TooManyValues { .. } => 13,
        Error::ZeroRank => 14,
        Error::ZeroOrder { .. } => 15,
        Error::GroupTooLarge => 16,
        _ => return PyRuntimeError::new_err(error.to_string()),
    };
    EgzError::new_err((error.to_string(), status))
}

#[pymodule]
fn _core(module: &Bound<'_, PyModule>) -> PyResult<()> {
    // The exception says it all. This module has a Rust runtime of its own, so no other is affected.
    std::panic::set_hook(Box::new(|_| ()));
    module.add("MAX_N", egz::MAX_N)?;
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<Call>()
}
