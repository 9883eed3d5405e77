"""Python's objects to flat, native, contiguous arrays of integers, or an error with the cause."""

import array
import operator
from collections.abc import Callable, Iterable, Sequence, Sized
from itertools import chain, islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _columns, _core

Array = NDArray[Any]

# For messages: the place of a table's column, if the values are one.
Within = tuple[int, ...]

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


def element(name: str, place: Iterable[Any]) -> str:
    return f"{name}[{', '.join(map(str, place))}]"


def misshapen(name: str, dimensions: int, shape: tuple[int, ...]) -> Exception:
    wanted = "a list, of one dimension" if dimensions == 1 else "a matrix, of two dimensions"
    return ValueError(f"{name} must be {wanted}, but its shape is {shape}")


def positional(
    values: Any, name: str, dimensions: int = 1, cut_from: int | None = None
) -> Array | Sequence[Any]:
    """`values` as something that is indexed by position. An array is not copied.

    `cut_from` is the length that the caller gave, if these are only its first values.
    """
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
        shape = values.shape if cut_from is None else (cut_from, *values.shape[1:])
        raise misshapen(name, dimensions, shape)
    return values  # type: ignore[no-any-return]


def sized(values: Any, name: str, dimensions: int = 1) -> Any:
    """`values` as something with a length. A column or a table is not converted yet."""
    if _columns.is_table(values):
        if dimensions == 1:
            raise misshapen(name, dimensions, (len(values), len(_columns.split(values))))
        return values
    return values if _columns.is_column(values) else positional(values, name, dimensions)


def first(
    values: Any, count: int, name: str, dimensions: int = 1, within: Within = ()
) -> Array | Sequence[Any]:
    """Something that starts with the first `count` of the `sized` values, which are no table.

    A column is cut and asked for its gaps before it is converted. Conversion turns integers into
    floats if there is a gap anywhere, and may even fill a gap with another value.
    """
    if not _columns.is_column(values):
        return values  # type: ignore[no-any-return]
    head = _columns.head(values, count)
    missing = _columns.gaps(head)
    if missing.any():
        raise flaw(None, element(name, first_place(missing) + within))
    return positional(_columns.exact(head), name, dimensions, cut_from=len(values))


def whole(values: Any, name: str) -> Array | Sequence[Any]:
    """All of a list, indexed by position."""
    given = sized(values, name)
    return first(given, len(given), name)


def first_place(wrong: Array) -> tuple[np.intp, ...]:
    return np.unravel_index(np.argmax(wrong), wrong.shape)


def flat(
    values: Array | Sequence[Any],
    count: int,
    modulus: int,
    name: str = "values",
    within: Within = (),
) -> Array:
    """Integers that are congruent to the first `count` values."""
    if isinstance(values, np.ndarray) and values.dtype != object:
        return native(values[:count], name, within)
    return residues(values, count, [modulus], lambda at: element(name, (at, *within)))


def coordinates(vectors: Any, count: int, orders: list[int]) -> Array:
    """Integers that are congruent to the coordinates of the first `count` `sized` vectors, in turn."""
    if _columns.is_table(vectors):
        return from_columns(_columns.split(_columns.head(vectors, count)), count, orders)
    return from_rows(first(vectors, count, "vectors", 2), count, orders)


def from_columns(columns: list[Any], count: int, orders: list[int]) -> Array:
    """Each is converted alone. Together they would take one type, which may change their values."""
    if len(columns) != len(orders):
        raise wrong_rank(0, len(columns), len(orders))
    converted: list[Array] = []
    for place, (column, order) in enumerate(zip(columns, orders, strict=True)):
        values = first(column, count, "vectors", within=(place,))
        # Beside other columns, one of flags is a coordinate of 0 or 1.
        if isinstance(values, np.ndarray) and values.dtype == bool and len(columns) > 1:
            values = values.astype(np.uint8)
        array = flat(values, count, order, "vectors", (place,))
        # No integer type holds both those and signed ones.
        is_unsigned_64 = array.dtype == np.uint64
        converted.append((array % np.uint64(order)).astype(np.uint32) if is_unsigned_64 else array)
    return np.stack(converted, axis=1).reshape(-1) if converted else np.empty(0, np.uint32)


def wrong_rank(at: int, width: int, rank: int) -> Exception:
    return ValueError(f"vectors[{at}] has {width} coordinates, but there are {rank} orders")


def from_rows(vectors: Array | Sequence[Any], count: int, orders: list[int]) -> Array:
    rank = len(orders)
    numeric = isinstance(vectors, np.ndarray) and vectors.dtype != object
    for at, row in enumerate(islice(vectors, 1 if numeric else count)):
        width = np.shape(vectors)[1] if numeric else len(positional(row, f"vectors[{at}]"))
        if width != rank:
            raise wrong_rank(at, width, rank)
    if numeric:
        return native(np.asanyarray(vectors[:count]), "vectors")
    return residues(
        chain.from_iterable(islice(vectors, count)),
        count * rank,
        orders,
        lambda at: f"vectors[{at // rank}][{at % rank}]",
    )


def native(values: Array, name: str, within: Within = ()) -> Array:
    """The same integers. They are copied only if the library could not read them in place."""

    def first_flaw(wrong: Array) -> Exception:
        place = first_place(wrong)
        return flaw(values[place], element(name, place + within))

    if isinstance(values, np.ma.MaskedArray) and np.ma.is_masked(values):
        raise first_flaw(np.ma.getmaskarray(values))
    if values.dtype.kind == "f":
        for wrong in np.isnan(values), values != np.floor(values):
            if wrong.any():
                raise first_flaw(wrong)
    if values.dtype.kind not in "iu" and values.size > 0:
        subject = element(name, (":", *within)) if within else name
        raise TypeError(
            f"{subject} are of type {values.dtype}, not integers. Convert with astype(int)"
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
