//! `egz._core`: the parts of the package that must be quick. `egz/__init__.py` is its interface.
#![deny(unsafe_code)]

mod arrays;
mod buffer;
mod call;
mod lists;
mod order;

use pyo3::prelude::*;

#[pymodule]
fn _core(module: &Bound<'_, PyModule>) -> PyResult<()> {
    // The exception says it all. This module has a Rust runtime of its own, so no other is affected.
    std::panic::set_hook(Box::new(|_| ()));
    module.add("MAX_N", egz::MAX_N)?;
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add_function(wrap_pyfunction!(arrays::is_ready, module)?)?;
    module.add_function(wrap_pyfunction!(lists::fill, module)?)?;
    module.add_function(wrap_pyfunction!(order::ascending, module)?)?;
    module.add_class::<call::Call>()
}
