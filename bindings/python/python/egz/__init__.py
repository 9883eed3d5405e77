"""Among any 2n - 1 integers, find n that sum to a multiple of n, in linear time.

>>> import egz
>>> egz.solve(3, [0, 1, 1, 3, -3])
array([0, 3, 4], dtype=uint32)

Values are any sequence of integers of any size, a NumPy array of any integer type, or a column
from pandas, polars or pyarrow, which is read by position. Indices count from 0 and ascend.
"""

from collections.abc import Sequence as _Sequence
from math import prod as _prod
from typing import Literal as _Literal
from typing import SupportsIndex as _Index

import numpy as _np
from numpy.typing import ArrayLike as _ArrayLike
from numpy.typing import NDArray as _NDArray

from . import _core, _integers, _values

__all__ = [
    "EgzError",
    "partition",
    "solve",
    "solve_group",
    "subset_sum",
    "verify",
    "verify_group",
    "verify_partition",
]
__version__: str = _core.VERSION

_Integers = _Sequence[_Index] | _ArrayLike
_Rows = _Sequence[_Integers] | _ArrayLike
_Indices = _NDArray[_np.uint32]
_U32_MAX = 2**32 - 1
_INVALID_N = 4
_NO_ANSWER = _np.empty(0, _np.uint32)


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
    call, chosen = _core.Call.Solve(n), _ascending(indices, n)
    return call.accepts(_used(call, values, n, _reach(chosen)), chosen)


def subset_sum(p: _Index, values: _Integers, target: _Index) -> _Indices:
    """The indices of some of the first p - 1 values that sum to `target` modulo the prime p.

    None of those values may be a multiple of p.

    >>> subset_sum(3, [2, 2], 1)
    array([0, 1], dtype=uint32)
    """
    p = _modulus(p, "p")
    target = _integers.integer(target, "target") % p
    call = _core.Call.SubsetSum(p, target)
    used = _used(call, values, p)
    # The library takes the target in the values' type.
    if target > _np.iinfo(used.dtype).max:
        used = used[: p - 1].astype(_np.int32)
    return call.run(used)


def partition(n: _Index, values: _Integers) -> _Indices:
    """Disjoint blocks of n indices, one a row, whose values each sum to a multiple of n.

    At most 2n - 2 values are left over. There are as many blocks as possible if n divides the
    number of values, and otherwise at most one fewer.

    >>> partition(2, [1, 3, 2, 5, 4]).shape
    (2, 2)
    """
    n = _modulus(n, "n")
    call = _core.Call.Partition(n)
    return call.run(_used(call, values, n)).reshape(-1, n)


def verify_partition(n: _Index, values: _Integers, blocks: _Rows) -> bool:
    """Whether `verify` accepts each of `blocks`, no two share an index, and there are at least the
    (len(values) - n + 1) // n that always exist.

    >>> verify_partition(2, [1, 3, 2, 5, 4], [[4, 2], [0, 1]])
    True
    """
    n = _modulus(n, "n")
    call = _core.Call.Partition(n)
    used = _used(call, values, n)
    return call.accepts(used, _ascending_blocks(blocks, n, len(used)))


def solve_group(orders: _Integers, vectors: _Rows) -> _Indices:
    """The indices of n of the first 2n - 1 rows that sum to zero in Z_a x Z_b x ...

    `orders` are a, b, ..., and n is their product. A row has one coordinate for each order.

    >>> solve_group([2, 1], [[1, 5], [0, 7], [3, 2]])
    array([0, 2], dtype=uint32)
    """
    moduli = _orders(orders)
    call = _core.Call.SolveGroup(moduli)
    return call.run(_used_rows(call, vectors, moduli))


def verify_group(orders: _Integers, vectors: _Rows, indices: _Integers) -> bool:
    """Whether `indices` are n different positions, in any order, whose rows sum to zero in the
    group. They may name any of the 2n - 1 or more rows.

    >>> verify_group([2, 1], [[1, 5], [0, 7], [3, 2]], [2, 0])
    True
    """
    moduli = _orders(orders)
    call, chosen = _core.Call.SolveGroup(moduli), _ascending(indices, _prod(moduli))
    return call.accepts(_used_rows(call, vectors, moduli, _reach(chosen)), chosen)


def _modulus(value: _Index, name: str) -> int:
    n = _integers.integer(value, name)
    if not 1 <= n <= _core.MAX_N:
        shown = n if abs(n) < 10**40 else "a number of over 40 digits"
        raise EgzError(f"{name} must be from 1 to {_core.MAX_N}, not {shown}", _INVALID_N)
    return n


def _orders(orders: _Integers) -> list[int]:
    moduli = _integers.plain(list(_values.whole(orders, "orders")), "orders[{}]".format)
    for order in moduli:
        if order < 0:
            raise ValueError(f"an order must be positive, not {order}")
    return [min(order, _U32_MAX) for order in moduli]


def _ascending(indices: _Integers, n: int) -> _Indices:
    """`indices` in order. The result is empty unless there are n that could be positions."""
    given = indices if _core.is_ready(indices) else _values.whole(indices, "indices")
    if n == 0 or len(given) != n:
        return _NO_ANSWER
    return _core.ascending(_values.flat(given, n, [], "indices"), n)


def _ascending_blocks(blocks: _Rows, n: int, most: int) -> _Indices:
    """The indices of `blocks`, with each block in order. The result is empty unless each block has
    n that could be positions, and there are no more than `most` in all."""
    given = _values.sized(blocks, "blocks", 2)
    if not 0 < len(given) * n <= most:
        return _NO_ANSWER
    try:
        return _core.ascending(_values.matrix(given, len(given), n, [], "blocks"), n)
    except _values.WrongWidth:
        return _NO_ANSWER


def _reach(ascending: _Indices) -> int:
    """How many values it takes to include the last of these indices."""
    return ascending.item(-1) + 1 if len(ascending) > 0 else 0


def _used(call: _core.Call, values: _Integers, modulus: int, reach: int = 0) -> _values.Array:
    """An array that starts with the values that `call` uses, and with the first `reach`."""
    if _core.is_ready(values):
        return values
    given = _values.sized(values, "values")
    count = max(call.uses(len(given)), reach if reach <= len(given) else 0)
    return _values.flat(_values.first(given, count, "values"), count, [modulus], "values")


def _used_rows(
    call: _core.Call, vectors: _Rows, orders: list[int], reach: int = 0
) -> _values.Array:
    """The coordinates of the rows that `call` uses, and of the first `reach`, row by row."""
    given, rank = _values.sized(vectors, "vectors", 2), len(orders)
    count = max(call.uses(len(given) * rank) // rank, reach if reach <= len(given) else 0)
    return _values.matrix(given, count, rank, orders, "vectors")
