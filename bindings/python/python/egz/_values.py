"""Python's objects to flat, native, contiguous arrays of integers, or an error with the cause."""

import array
import operator
from collections.abc import Callable, Iterable, Sequence, Sized
from itertools import chain, islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core

Array = NDArray[Any]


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
        return ValueError(f"{name} is missing ({value}). Fill or drop the missing values")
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


def exact(column: Any, converted: Array | Sequence[Any], count: int) -> Array | Sequence[Any]:
    """`converted`, or better: the first `count` entries of `column`, converted alone.

    One gap anywhere turns a nullable column of integers into floats, which lose digits. Its head
    still converts to integers, unless the gap lies there.
    """
    has_floats = isinstance(converted, np.ndarray) and converted.dtype.kind == "f"
    if has_floats and count < len(converted) and hasattr(column, "__getitem__"):
        head: Array = np.asanyarray(getattr(column, "iloc", column)[:count])
        return head
    return converted


def flat(values: Array | Sequence[Any], count: int, modulus: int) -> Array:
    """Integers that are congruent to the first `count` values."""
    if isinstance(values, np.ndarray) and values.dtype != object:
        return native(values[:count], "values")
    return residues(lambda: values, count, [modulus], lambda at: f"values[{at}]")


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
        lambda: chain.from_iterable(islice(vectors, count)),
        count * rank,
        orders,
        lambda at: f"vectors[{at // rank}][{at % rank}]",
    )


def native(values: Array, name: str) -> Array:
    """The same integers. They are copied only if the library could not read them in place."""

    def first(wrong: Array) -> Exception:
        place = np.unravel_index(np.argmax(wrong), wrong.shape)
        return flaw(values[place], f"{name}[{', '.join(map(str, place))}]")

    if isinstance(values, np.ma.MaskedArray) and np.ma.is_masked(values):
        raise first(np.ma.getmaskarray(values))
    if values.dtype.kind == "f":
        for wrong in np.isnan(values), values != np.floor(values):
            if wrong.any():
                raise first(wrong)
    if values.dtype.kind not in "iu" and values.size > 0:
        raise TypeError(
            f"{name} are of type {values.dtype}, not integers. Convert with astype(int)"
        )
    dtype = values.dtype.newbyteorder("=") if values.size > 0 else np.dtype(np.uint32)
    return np.require(values, dtype, ["C", "A", "E"]).reshape(-1)


def residues(
    items: Callable[[], Iterable[Any]], count: int, moduli: list[int], name: Callable[[int], str]
) -> Array:
    """Reduces Python's integers, which may be of any size, by each of `moduli` in turn."""
    try:
        return _core.residues(items(), count, moduli)
    except TypeError:
        for at, item in enumerate(islice(items(), count)):
            integer(item, name(at))
        raise
