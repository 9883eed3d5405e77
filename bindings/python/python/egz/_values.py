"""Python's containers to flat, native, contiguous arrays of integers, or an error with the cause.

Where a function takes `moduli`, they belong to the integers in turn, and an integer may be replaced
by one that is congruent to it. Indices have no moduli. One of those that is too large may be replaced
by a negative one.
"""

from collections.abc import Iterable, Sequence
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _columns, _core
from ._integers import as_array, flaw, plain

Array = NDArray[Any]

# For messages: the place of a table's column, if the values are one.
Within = tuple[int, ...]

# A sequence is read this many integers at a time, and Ctrl-C is seen between the pieces.
PIECE = 8192


class WrongWidth(ValueError):
    """A row is too short or too long. For vectors that is an error, and for blocks a wrong answer."""


def check_width(at: int, width: int, wanted: int) -> None:
    if width != wanted:
        raise WrongWidth(f"vectors[{at}] has {width} coordinates, but there are {wanted} orders")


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
    if hasattr(values, "__array__"):
        array = as_array(values)
    else:
        try:
            # A `multiprocessing.Array` keeps its buffer inside.
            array = np.asarray(
                memoryview(values.get_obj() if hasattr(values, "get_obj") else values)
            )
        except TypeError:
            if isinstance(values, Sequence) and not isinstance(values, str):
                return values
            kind = type(values).__name__
            raise TypeError(f"{name} must be a sequence or an array, not a {kind}") from None
    # An array of objects may hold rows, as a list does, and an empty one has no rows to show.
    may_be_flat = array.dtype == object or array.size == 0
    if array.ndim not in (dimensions, 1 if may_be_flat else dimensions):
        shape = array.shape if cut_from is None else (cut_from, *array.shape[1:])
        raise misshapen(name, dimensions, shape)
    return array


def sized(values: Any, name: str, dimensions: int = 1) -> Any:
    """`values` as something with a length. A column or a table is not converted yet."""
    if type(values) in (list, tuple) or (type(values) is np.ndarray and values.ndim == dimensions):
        return values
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
    if type(values) is list:
        return values
    given = sized(values, name)
    return first(given, len(given), name)


def first_place(wrong: Array) -> tuple[np.intp, ...]:
    return np.unravel_index(np.argmax(wrong), wrong.shape)


def flat(
    values: Array | Sequence[Any], count: int, moduli: list[int], name: str, within: Within = ()
) -> Array:
    """The first `count` values."""
    if isinstance(values, np.ndarray) and values.dtype != object:
        return native(values[:count], name, within)
    return from_items(values, count, None, moduli, name, within)


def matrix(rows: Any, count: int, width: int, moduli: list[int], name: str) -> Array:
    """The first `count` of the `sized` rows, one after another. Each must have `width` integers."""
    if (
        type(rows) is np.ndarray
        and rows.shape == (count, width)
        and _core.is_ready(cells := rows.ravel())
    ):
        return cells
    if _columns.is_table(rows):
        columns = _columns.split(rows)
        check_width(0, len(columns), width)
        return from_columns(columns, count, moduli, name)
    rows = first(rows, count, name, 2)
    if isinstance(rows, np.ndarray) and rows.dtype != object:
        check_width(0, rows.shape[1], width)
        return native(rows[:count], name)
    return from_items(rows, count, width, moduli, name)


def from_columns(columns: list[Any], count: int, moduli: list[int], name: str) -> Array:
    """Each is converted alone. Together they would take one type, which may change their values."""
    result = np.empty((count, len(columns)), np.int64)
    for place, column in enumerate(columns):
        values, modulus = first(column, count, name, within=(place,)), moduli[place : place + 1]
        # Beside other columns, one of flags is a coordinate of 0 or 1.
        if isinstance(values, np.ndarray) and values.dtype == bool and len(columns) > 1:
            values = values.astype(np.uint8)
        array = flat(values, count, modulus, name, (place,))
        may_not_fit = array.dtype == np.uint64 and modulus
        result[:, place] = array % np.uint64(modulus[0]) if may_not_fit else array
    return result.reshape(-1)


def native(values: Array, name: str, within: Within = ()) -> Array:
    """The same integers. They are copied only if the library could not read them in place."""

    def first_flaw(wrong: Array) -> Exception:
        place = first_place(wrong)
        return flaw(values[place], element(name, place + within))

    raveled = values.ravel()
    if _core.is_ready(raveled):
        return raveled
    if np.ma.is_masked(values):
        raise first_flaw(np.ma.getmaskarray(values))
    if values.dtype.kind == "f":
        for wrong in np.isnan(values), values != np.floor(values):
            if wrong.any():
                raise first_flaw(wrong)
    if values.dtype.kind not in "iu" and values.size > 0:
        subject = element(name, (":", *within)) if within else name
        raise TypeError(f"{subject} are of type {values.dtype}, not integers")
    dtype = values.dtype.newbyteorder("=") if values.size > 0 else np.dtype(np.uint32)
    return np.require(raveled, dtype, ["C", "A", "E"])


def from_items(
    items: Iterable[Any],
    count: int,
    width: int | None,
    moduli: list[int],
    name: str,
    within: Within = (),
) -> Array:
    """The first `count` items, which are integers or, if there is a `width`, rows of them."""
    each = width or 1
    result, rest, size = np.empty(count * each, np.int64), iter(items), PIECE // each or 1
    for done in range(0, count, size):
        length = min(size, count - done)
        out = result[done * each : (done + length) * each]
        # A list is read in place. Copying its pieces would take nearly as long again.
        piece, start = (items, done) if type(items) is list else (list(islice(rest, length)), 0)
        if not _core.fill(out, piece, start, moduli, width):
            ints = plain_piece(piece[start : start + length], done, width, name, within)
            if not _core.fill(out, ints, 0, moduli, None):
                raise RuntimeError("the values changed during the call")
    return result


def plain_piece(
    items: list[Any], start: int, width: int | None, name: str, within: Within
) -> list[int]:
    """The slow way, for items that `_core.fill` cannot read. The first has the position `start`."""
    if width is None:
        return plain(items, lambda at: element(name, (start + at, *within)))
    cells: list[Any] = []
    for at, item in enumerate(items, start):
        row = whole(item, f"{name}[{at}]")
        check_width(at, len(row), width)
        cells.extend(row)
    return plain(cells, lambda at: f"{name}[{start + at // width}][{at % width}]")
