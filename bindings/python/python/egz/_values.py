"""Python's objects to flat, native, contiguous arrays of integers, or an error with the cause."""

import array
import operator
import re
from collections.abc import Callable, Iterable, Sequence, Sized
from itertools import chain, islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core

Array = NDArray[Any]

# A sequence is reduced so many values at a time. They stay in the cache, and Ctrl-C is seen between.
PIECE = 8192


def integer(value: Any, name: str) -> int:
    try:
        return operator.index(value)
    except TypeError:
        raise flaw(value, name) from None


def flaw(value: Any, name: str) -> Exception:
    """Why `value` is not an integer."""
    if value is np.ma.masked:
        return ValueError(f"{name} is masked. Fill or drop the masked values")
    if value is None or repr(value) in ("<NA>", "NaT") or is_nan(value):
        return ValueError(f"{name} is missing. Fill or drop the missing values")
    if isinstance(value, Sized) and not isinstance(value, str):
        return ValueError(f"{name} is a sequence, where one integer is wanted: not a matrix")
    return TypeError(f"{name} is {value!r:.40}, a {type(value).__name__} and not an integer")


def is_nan(value: Any) -> bool:
    return isinstance(value, float | np.floating) and bool(np.isnan(value))


def positional(values: Any, name: str, dimensions: int = 1) -> Array | Sequence[Any]:
    """`values` as something that is indexed by position. An array is not copied."""
    if isinstance(values, array.array | bytes | bytearray | memoryview):
        values = np.asarray(memoryview(values))
    elif hasattr(values, "__array__"):
        values = np.asanyarray(values)
    elif isinstance(values, Sequence) and not isinstance(values, str):
        return values
    else:
        raise TypeError(f"{name} must be a sequence or an array, not a {type(values).__name__}")
    # An array of objects may hold rows, as a list does.
    if values.ndim not in (dimensions, 1 if values.dtype == object else dimensions):
        wanted = "a list, of one dimension" if dimensions == 1 else "a matrix, of two dimensions"
        raise ValueError(f"{name} must be {wanted}, but its shape is {values.shape}")
    return values  # type: ignore[no-any-return]


def is_column(values: Any) -> bool:
    """Whether `values` is a column or a table from pandas, polars or pyarrow."""
    marks = ("isna", "is_null", "columns")
    return hasattr(values, "__array__") and any(hasattr(values, mark) for mark in marks)


def gaps(column: Any) -> Array:
    """Where a column or a table has no value, by its own account."""
    if hasattr(column, "levels"):
        # A pandas MultiIndex can answer only as a table.
        column = column.to_frame()
    for question in "isna", "is_null":
        if hasattr(column, question):
            return np.asarray(getattr(column, question)())
    columns = column.get_columns() if hasattr(column, "get_columns") else column.columns
    return np.array([gaps(each) for each in columns]).T


def sized(values: Any, name: str, dimensions: int = 1) -> Any:
    """`values` as something with a length, for `first`. A column is not converted yet."""
    return values if is_column(values) else positional(values, name, dimensions)


def first(values: Any, count: int, name: str, dimensions: int = 1) -> Array | Sequence[Any]:
    """Something that starts with the first `count` of the `sized` values.

    A column is cut and asked for its gaps before it is converted. Conversion turns integers into
    floats if there is a gap anywhere, and may even fill a gap with another value.
    """
    if not is_column(values):
        return values  # type: ignore[no-any-return]
    head = getattr(values, "iloc", values)[:count]
    missing = gaps(head)
    if missing.any():
        raise flaw(None, f"{name}[{', '.join(map(str, first_place(missing)))}]")
    return positional(exact(head), name, dimensions)


def exact(column: Any) -> Any:
    """The column, or a list of its items where NumPy would not keep them.

    NumPy has no 128-bit integers. And a gap inside one row of a column of lists would turn all its
    rows into floats.
    """
    types = " ".join(str(getattr(column, about, "")) for about in ("dtype", "dtypes", "type"))
    if re.search(r"Int128|List\(|Array\(|list<", types):
        for method in "to_list", "to_pylist", "rows":
            if hasattr(column, method):
                return getattr(column, method)()
    return column


def whole(values: Any, name: str) -> Array | Sequence[Any]:
    """All of a list, indexed by position."""
    given = sized(values, name)
    return first(given, len(given), name)


def first_place(wrong: Array) -> tuple[np.intp, ...]:
    return np.unravel_index(np.argmax(wrong), wrong.shape)


def flat(values: Array | Sequence[Any], count: int, modulus: int) -> Array:
    """Integers that are congruent to the first `count` values."""
    if isinstance(values, np.ndarray) and values.dtype != object:
        return native(values[:count], "values")
    return residues(values, count, [modulus], lambda at: f"values[{at}]")


def rows(vectors: Array | Sequence[Any], count: int, orders: list[int]) -> Array:
    """Integers that are congruent to the coordinates of the first `count` rows, in turn."""
    rank = len(orders)
    numeric = isinstance(vectors, np.ndarray) and vectors.dtype != object
    for at, row in enumerate(islice(vectors, 1 if numeric else count)):
        width = np.shape(vectors)[1] if numeric else len(positional(row, f"vectors[{at}]"))
        if width != rank:
            raise ValueError(f"vectors[{at}] has {width} coordinates, but there are {rank} orders")
    if numeric:
        return native(np.asanyarray(vectors[:count]), "vectors")
    return residues(
        chain.from_iterable(islice(vectors, count)),
        count * rank,
        orders,
        lambda at: f"vectors[{at // rank}][{at % rank}]",
    )


def native(values: Array, name: str) -> Array:
    """The same integers. They are copied only if the library could not read them in place."""

    def first_flaw(wrong: Array) -> Exception:
        place = first_place(wrong)
        return flaw(values[place], f"{name}[{', '.join(map(str, place))}]")

    if isinstance(values, np.ma.MaskedArray) and np.ma.is_masked(values):
        raise first_flaw(np.ma.getmaskarray(values))
    if values.dtype.kind == "f":
        for wrong in np.isnan(values), values != np.floor(values):
            if wrong.any():
                raise first_flaw(wrong)
    if values.dtype.kind not in "iu" and values.size > 0:
        raise TypeError(
            f"{name} are of type {values.dtype}, not integers. Convert with astype(int)"
        )
    dtype = values.dtype.newbyteorder("=") if values.size > 0 else np.dtype(np.uint32)
    return np.require(values, dtype, ["C", "A", "E"]).reshape(-1)


def residues(
    items: Iterable[Any], count: int, moduli: list[int], name: Callable[[int], str]
) -> Array:
    """Reduces Python's integers, which may be of any size, by each of `moduli` in turn."""
    result: Array = np.empty(count, np.uint32)
    rest, size = iter(items), max(PIECE // len(moduli), 1) * len(moduli)
    for done in range(0, count, size):
        length = min(size, count - done)
        # A list is read in place. Copying its pieces would take nearly as long again.
        piece, start = (items, done) if type(items) is list else (list(islice(rest, length)), 0)
        reduced = _core.residues(piece, start, start + length, moduli)
        if reduced is None:
            ints = plain_ints(piece[start : start + length], done, name)
            reduced = _core.residues(ints, 0, length, moduli)
        if reduced is None or len(reduced) < length:
            raise RuntimeError("the values changed during the call")
        result[done : done + length] = reduced
    return result


def plain_ints(items: list[Any], start: int, name: Callable[[int], str]) -> list[int]:
    try:
        return list(map(operator.index, items))
    except TypeError:
        return [integer(item, name(at)) for at, item in enumerate(items, start)]
