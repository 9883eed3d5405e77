"""One Python object to an integer, or an error that names the cause."""

import operator
from collections.abc import Callable, Sized
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

# The types that are always integers, and have no mask.
INTEGERS = {int, bool, *(np.dtype(code).type for code in np.typecodes["AllInteger"])}


def as_array(thing: Any) -> NDArray[Any]:
    """`thing` as a plain NumPy array, or as a masked one if it has masked values.

    NumPy's own conversion drops the masks of other libraries, and so exposes the values under them.
    A lazy array, such as dask's, shows its mask only once it is computed.
    """
    if hasattr(type(thing), "compute"):
        thing = thing.compute()
    array = np.asanyarray(thing)
    mask = np.ma.getmask(array if isinstance(array, np.ma.MaskedArray) else thing)
    # Only an array of records has a mask of records, and it is refused for its type.
    hides = mask is not np.ma.nomask and mask.dtype == bool and mask.any()
    return np.ma.array(np.asarray(array), mask=mask) if hides else np.asarray(array)


def exact(value: Any) -> int | None:
    """The integer that `value` is, if it is one."""
    if isinstance(value, Decimal):
        # A Decimal that has been rounded has a positive exponent, and one with a point a negative.
        return int(value) if value.as_tuple().exponent == 0 else None
    try:
        index = operator.index(value)
    except TypeError:
        return None
    return None if is_masked(value) else index


def integer(value: Any, name: str) -> int:
    result = value if type(value) is int else exact(value)
    if result is None:
        raise flaw(value, name)
    return result


def plain(items: list[Any], name: Callable[[int], str]) -> list[int]:
    """`items` as Python's own integers. `name` gives the name of the item at a position."""
    if INTEGERS.issuperset(map(type, items)):
        return list(map(operator.index, items))
    results: list[Any] = list(map(exact, items))
    if None in results:
        at = results.index(None)
        raise flaw(items[at], name(at))
    return results


def is_masked(value: Any) -> bool:
    """Whether `value` is an array with no dimensions, whose one value is masked."""
    return getattr(value, "shape", None) == () and bool(np.ma.is_masked(as_array(value)))


def flaw(value: Any, name: str) -> Exception:
    """Why `value` is not an integer."""
    if is_masked(value):
        return ValueError(f"{name} is masked. Fill or drop the masked values")
    if value is None or repr(value) in ("<NA>", "NaT") or is_nan(value):
        return ValueError(f"{name} is missing. Fill or drop the missing values")
    if isinstance(value, Sized) and not isinstance(value, str):
        return ValueError(f"{name} is a sequence, where one integer is wanted: not a matrix")
    return TypeError(f"{name} is {value!r:.40}, a {type(value).__name__} and not an integer")


def is_nan(value: Any) -> bool:
    return isinstance(value, float | np.floating) and bool(np.isnan(value))
