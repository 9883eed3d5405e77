"""Calls the plain C library through ctypes. The package in bindings/python does more.

make && LD_LIBRARY_PATH=build python3 examples/egz.py
"""

import ctypes
import operator
from array import array
from ctypes import POINTER, c_char_p, c_int32, c_size_t, c_uint32, c_void_p
from typing import Any

_library = ctypes.CDLL("libegz.so.0")
_library.egz_workspace_words.argtypes = [c_size_t]
_library.egz_workspace_words.restype = c_size_t
_library.egz_status_message.argtypes = [c_int32]
_library.egz_status_message.restype = c_char_p

_INVALID_N, _VALUES_SHORT = 4, 5
_WORDS = POINTER(c_uint32)

# By NumPy's code for each type.
_SOLVERS = {
    "u4": _library.egz_solve_u32,
    "i4": _library.egz_solve_i32,
    "u8": _library.egz_solve_u64,
    "i8": _library.egz_solve_i64,
}
for _solver in _SOLVERS.values():
    _solver.argtypes = [c_size_t, c_void_p, c_size_t, _WORDS, c_size_t, _WORDS, c_size_t]
    _solver.restype = c_int32


class EgzError(ValueError):
    """The library refused a call. `status` is the number from egz.h."""

    def __init__(self, status: int) -> None:
        super().__init__(_library.egz_status_message(status).decode())
        self.status = status


def solve(n: int, values: Any) -> "array[int]":
    """Return the indices of n of the first 2n - 1 values that sum to a multiple of n.

    `values` is a sequence of integers of any size. A contiguous NumPy array of 32-bit or
    64-bit integers is read where it lies, with no copy.
    """
    n = operator.index(n)
    # The library checks the rest, but these must not reach the allocations below.
    if not 0 < n <= len(values):
        raise EgzError(_VALUES_SHORT if n > 0 else _INVALID_N)
    if hasattr(values, "to_numpy"):
        # A column is asked for its gaps first, since converting may fill them with other values.
        used = getattr(values, "iloc", values)[: 2 * n - 1]
        ask = getattr(used, "isna", None) or getattr(used, "is_null", None)
        if ask and ask().__array__().any():
            raise ValueError("some values are missing. Fill them in, or drop them")
        values = values.to_numpy()
    elif hasattr(values, "mask") and values.mask.any():
        raise ValueError("some values are masked. Fill them in, or use values.compressed()")
    dtype = getattr(values, "dtype", None)
    native = dtype is not None and dtype.isnative and dtype.str[1:] in _SOLVERS
    if native and values.ndim == 1 and values.flags.c_contiguous and values.flags.aligned:
        solver, address = _SOLVERS[values.dtype.str[1:]], values.ctypes.data
    else:
        values = array("I", (operator.index(value) % n for value in values))
        solver, address = _SOLVERS["u4"], values.buffer_info()[0]

    indices = array("I", bytes(4 * n))
    output = (c_uint32 * n).from_buffer(indices)
    workspace = (c_uint32 * _library.egz_workspace_words(n))()
    status = solver(n, address, len(values), output, n, workspace, len(workspace))
    if status != 0:
        raise EgzError(status)
    return indices


if __name__ == "__main__":
    print(*solve(3, [0, 1, 1, 3, -3]))
