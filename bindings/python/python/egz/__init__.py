"""Among any 2n - 1 integers, find n that sum to a multiple of n, in linear time.

>>> import egz
>>> egz.solve(3, [0, 1, 1, 3, -3])
array([0, 3, 4], dtype=uint32)

Values are any sequence of integers of any size, a NumPy array of any integer type, or a column
from pandas, polars or pyarrow, which is read by position. Indices count from 0 and ascend.
"""

from collections.abc import Sequence as _Sequence
from typing import Literal as _Literal
from typing import SupportsIndex as _Index

import numpy as _np
from numpy.typing import ArrayLike as _ArrayLike
from numpy.typing import NDArray as _NDArray

from . import _core, _values

__all__ = ["EgzError", "partition", "solve", "solve_group", "subset_sum", "verify"]
__version__: str = _core.VERSION

_Integers = _Sequence[_Index] | _ArrayLike
_Indices = _NDArray[_np.uint32]
_U32_MAX = 2**32 - 1
_INVALID_N = 4


class EgzError(ValueError):
    """The library refused a call. `status` is the `EGZ_ERR_` number that C would get."""

    def __init__(self, message: str, status: int) -> None:
        super().__init__(message, status)
        self.status: int = status

    def __str__(self) -> str:
        return str(self.args[0])


def solve(n: _Index, values: _Integers, *, solver: _Literal["full", "paper"] = "full") -> _Indices:
    """The indices of n of the first 2n - 1 values that sum to a multiple of n.

    The "full" solver tries shortcuts for common input first. The "paper" one is Jo's algorithm alone.

    >>> solve(2, [10**30, 7, -4])
    array([0, 2], dtype=uint32)
    """
    if solver not in ("full", "paper"):
        raise ValueError(f"solver must be 'full' or 'paper', not {solver!r:.40}")
    n = _modulus(n, "n")
    call = _core.Call.Solve(n) if solver == "full" else _core.Call.SolveByPaper(n)
    return call.run(_used(call, values, n))


def verify(n: _Index, values: _Integers, indices: _Integers) -> bool:
    """Whether `indices` are n different positions, in any order, whose values sum to a
    multiple of n. They may name any of the 2n - 1 or more values.

    >>> verify(2, [1, 2, 3], [2, 0]), verify(2, [1, 2, 3], [0, 1])
    (True, False)
    """
    n = _modulus(n, "n")
    chosen = _ascending(indices, n)
    reach = 0 if chosen is None else int(chosen[-1]) + 1
    call = _core.Call.Solve(n)
    used = _used(call, values, n, reach)
    # Too few values are an error, whatever the indices.
    call.uses(len(used))
    return chosen is not None and _core.verify(n, used, chosen)


def subset_sum(p: _Index, values: _Integers, target: _Index) -> _Indices:
    """The indices of some of the first p - 1 values that sum to `target` modulo the prime p.

    None of those values may be a multiple of p.

    >>> subset_sum(3, [2, 2], 1)
    array([0, 1], dtype=uint32)
    """
    p = _modulus(p, "p")
    target = _values.integer(target, "target") % p
    call = _core.Call.SubsetSum(p, target)
    used = _used(call, values, p)
    # The library takes the target in the values' type.
    if target > _np.iinfo(used.dtype).max:
        used = used[: p - 1].astype(_np.int32)
    return call.run(used)


def partition(n: _Index, values: _Integers) -> _Indices:
    """Disjoint blocks of n indices, one a row, whose values each sum to a multiple of n.

    There are (len(values) - n + 1) // n of them, so at most 2n - 2 values are left over.

    >>> partition(2, [1, 3, 2, 5, 4]).shape
    (2, 2)
    """
    n = _modulus(n, "n")
    call = _core.Call.Partition(n)
    return call.run(_used(call, values, n)).reshape(-1, n)


def solve_group(orders: _Integers, vectors: _Sequence[_Integers] | _ArrayLike) -> _Indices:
    """The indices of n of the first 2n - 1 rows that sum to zero in Z_a x Z_b x ...

    `orders` are a, b, ..., and n is their product. A row has one coordinate for each order.

    >>> solve_group([2, 1], [[1, 5], [0, 7], [3, 2]])
    array([0, 2], dtype=uint32)
    """
    given = enumerate(_values.whole(orders, "orders"))
    moduli = [_values.integer(order, f"orders[{at}]") for at, order in given]
    if min(moduli, default=0) < 0:
        raise ValueError(f"an order must be positive, not {min(moduli)}")
    call = _core.Call.SolveGroup([min(order, _U32_MAX) for order in moduli])
    matrix = _values.sized(vectors, "vectors", 2)
    count = call.uses(len(matrix) * len(moduli)) // len(moduli)
    return call.run(_values.coordinates(matrix, count, moduli))


def _modulus(value: _Index, name: str) -> int:
    n = _values.integer(value, name)
    if not 1 <= n <= _core.MAX_N:
        shown = n if abs(n) < 10**40 else "a number of over 40 digits"
        raise EgzError(f"{name} must be from 1 to {_core.MAX_N}, not {shown}", _INVALID_N)
    return n


def _ascending(indices: _Integers, n: int) -> _Indices | None:
    """`indices` in order, or None unless there are n that could be positions."""
    given = _values.whole(indices, "indices")
    if len(given) != n:
        return None
    if isinstance(given, _np.ndarray) and given.dtype != object:
        chosen = _values.native(given, "indices")
    else:
        exact = [_values.integer(index, f"indices[{at}]") for at, index in enumerate(given)]
        chosen = _np.array(exact, object)
    if int(chosen.min()) < 0 or int(chosen.max()) > _U32_MAX:
        return None
    chosen = chosen.astype(_np.uint32)
    if (chosen[1:] < chosen[:-1]).any():
        chosen.sort()
    return chosen


def _used(call: _core.Call, values: _Integers, modulus: int, reach: int = 0) -> _values.Array:
    """An array that starts with the values that `call` uses, and with the first `reach`."""
    if _core.is_ready(values):
        return values
    given = _values.sized(values, "values")
    count = max(call.uses(len(given)), reach if reach <= len(given) else 0)
    return _values.flat(_values.first(given, count, "values"), count, modulus)
