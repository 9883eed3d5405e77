//! Calls the library on flat, native, contiguous arrays of integers.

use crate::arrays::{with_slice, with_type};
use crate::buffer::with_room;
use egz::uninit::{self, Buffers};
use egz::{Error, Integer};
use numpy::prelude::*;
use numpy::{Element, PyArray1, PyReadonlyArray1, PyUntypedArray};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use std::panic::{AssertUnwindSafe, catch_unwind};

pyo3::import_exception!(egz, EgzError);

/// A call on fewer values is over before another thread could use the interpreter.
const LONG: usize = 4096;

/// One of the library's solving functions, with its arguments other than the values.
#[pyclass(frozen, module = "egz._core")]
pub enum Call {
    Solve { n: usize },
    SolveByPaper { n: usize },
    SubsetSum { p: usize, target: u32 },
    Partition { n: usize },
    SolveGroup { orders: Vec<u32> },
}

#[pymethods]
impl Call {
    /// How many of `given` values the call would use. Raises what it would refuse them for.
    fn uses(&self, given: usize) -> PyResult<usize> {
        let needed = match self.apply::<u32>(&[], Buffers::new(&mut [], &mut [])) {
            Err(Error::ValuesTooShort { needed, .. }) => needed,
            other => other.map_err(refusal)?,
        };
        match self {
            _ if given < needed => Err(refusal(Error::ValuesTooShort { needed, given })),
            Self::Partition { .. } if u32::try_from(given).is_err() => {
                Err(refusal(Error::TooManyValues { given }))
            }
            Self::Partition { .. } => Ok(given),
            _ => Ok(needed),
        }
    }

    /// The answer's indices.
    fn run<'py>(&self, values: &Bound<'py, PyUntypedArray>) -> PyResult<Bound<'py, PyArray1<u32>>> {
        let py = values.py();
        with_slice!(values => self.run_on(py, values))
    }

    /// Whether `indices`, which ascend in each block, are an answer to the call.
    fn accepts(
        &self,
        values: &Bound<'_, PyUntypedArray>,
        indices: PyReadonlyArray1<'_, u32>,
    ) -> PyResult<bool> {
        let (py, indices) = (values.py(), indices.as_slice()?);
        // Once the call itself is valid, any error of a checker is a fault of the answer.
        self.uses(values.len())?;
        with_slice!(values => guarded(py, indices.len(), || self.check(values, indices))?)
    }
}

impl Call {
    fn run_on<'py, T: Integer + Element + TryFrom<u32> + Sync>(
        &self,
        py: Python<'py>,
        values: &[T],
    ) -> PyResult<Bound<'py, PyArray1<u32>>> {
        // Nothing is allocated for a call that the library refuses.
        let used = self.uses(values.len())?;
        let (indices, workspace) = match *self {
            Self::Solve { n } | Self::SolveByPaper { n } => (n, egz::workspace_words(n)),
            Self::SubsetSum { p, .. } => (p - 1, egz::workspace_words(p)),
            Self::Partition { n } => (used, egz::partition_workspace_words(n)),
            Self::SolveGroup { ref orders } => {
                (orders.iter().product::<u32>() as usize, egz::group_workspace_words(orders))
            }
        };
        // Clearing the buffers would take longer than most calls do.
        let (mut indices, mut workspace) = (with_room(indices)?, with_room(workspace)?);
        let buffers = Buffers::new(indices.spare_capacity_mut(), workspace.spare_capacity_mut());
        let count = guarded(py, used, || self.apply(values, buffers))?.map_err(refusal)?;
        // SAFETY: the library has written `count` indices at the start of the buffer.
        #[allow(unsafe_code)]
        unsafe {
            indices.set_len(count)
        };
        indices.shrink_to_fit();
        Ok(indices.into_pyarray(py))
    }

    fn check<T: Integer>(&self, values: &[T], indices: &[u32]) -> PyResult<bool> {
        let verdict = match *self {
            Self::Solve { n } => egz::verify(n, values, indices),
            Self::SolveGroup { ref orders } => egz::verify_group(orders, values, indices),
            Self::Partition { n } => {
                let words = values.len().div_ceil(32);
                let mut workspace = with_room(words)?;
                workspace.resize(words, 0);
                uninit::verify_blocks(n, values, indices, &mut workspace)
            }
            _ => return Err(PyRuntimeError::new_err("this call has no checker")),
        };
        Ok(verdict.is_ok())
    }

    fn apply<T: Integer + TryFrom<u32>>(
        &self,
        values: &[T],
        buffers: Buffers,
    ) -> Result<usize, Error> {
        match *self {
            Self::Solve { n } => uninit::solve(n, values, buffers),
            Self::SolveByPaper { n } => uninit::solve_by_paper(n, values, buffers),
            Self::SubsetSum { p, target } => {
                let target = T::try_from(target).ok().expect("the values were widened to hold it");
                uninit::subset_sum(p, values, target, buffers)
            }
            Self::Partition { n } => uninit::partition(n, values, buffers),
            Self::SolveGroup { ref orders } => uninit::solve_group(orders, values, buffers),
        }
    }
}

/// Does `work` on so many `values`, and lets other threads run meanwhile if it is long.
///
/// They must not write to the values. One that does is a data race, so nothing can be promised.
/// Most often the answer then fits neither version of the values. Where the solver fails one of its
/// own checks instead, this turns that into an exception.
pub fn guarded<R: Send>(
    py: Python<'_>,
    values: usize,
    work: impl FnOnce() -> R + Send,
) -> PyResult<R> {
    let work = || catch_unwind(AssertUnwindSafe(work));
    let outcome = if values >= LONG { py.detach(work) } else { work() };
    outcome.map_err(|panic| {
        let formatted = panic.downcast_ref::<String>().map(String::as_str);
        let text = formatted.or(panic.downcast_ref::<&str>().copied()).unwrap_or("a panic");
        let cause = "the values changed during the call, or else this is a bug in egz";
        PyRuntimeError::new_err(format!("{cause}: {text}"))
    })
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
