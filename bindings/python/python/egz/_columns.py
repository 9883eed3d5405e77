"""The columns and tables of pandas, polars and pyarrow, without importing any of them.

Each is recognised by the attributes of its type. The object's own would mislead, since pandas shows
every column's name and every row's label as an attribute. narwhals cannot do this job: it refuses
pyarrow's plain arrays, pandas' indexes and repeated column names, and rounds sparse integers.
"""

from contextlib import suppress
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray


@lru_cache(maxsize=1024)
def type_has(kind: Any, attribute: str) -> bool:
    """This is cached because `hasattr` makes an exception for each miss."""
    return hasattr(kind, attribute)


def has(thing: Any, attribute: str) -> bool:
    return type_has(type(thing), attribute)  # type: ignore[arg-type]


def is_column(values: Any) -> bool:
    return has(values, "__array__") and (has(values, "isna") or has(values, "is_null"))


def is_table(values: Any) -> bool:
    """Whether `values` has several columns, as a pandas MultiIndex and a column of structs do too."""
    if not has(values, "__array__"):
        return False
    return has(values, "columns") or has(values, "levels") or is_struct(values)


def type_of(column: Any) -> Any:
    return column.dtype if has(column, "dtype") else getattr(column, "type", None)


def is_struct(values: Any) -> bool:
    return is_column(values) and str(type_of(values)).startswith(("Struct(", "struct<"))


def head(column: Any, count: int) -> Any:
    """A column's first values, by position. Those of pandas come without their labels."""
    values = column.array if has(column, "array") else column
    return values if len(values) == count else values[:count]


def split(table: Any) -> list[Any]:
    """A table's columns, by position. Two may have one name."""
    if has(table, "levels"):
        table = table.to_frame(index=False, name=list(range(table.nlevels)))
    elif is_struct(table):
        if not has(table, "struct"):
            return list(table.flatten())
        table = table.struct.explode() if has(table, "iloc") else table.struct.unnest()
    if has(table, "iloc"):
        return [column for _, column in table.items()]
    return list(table.get_columns() if has(table, "get_columns") else table.columns)


def gaps(column: Any) -> NDArray[Any]:
    """Where a column has no value, by its own account. The result may be empty if it has all."""
    # Counting is quicker than listing, but misses the gaps in a dictionary of values.
    if has(column, "null_count") and str(type_of(column)).lower().startswith(("int", "uint")):
        count = column.null_count
        if (count() if callable(count) else count) == 0:
            return np.empty(0, bool)
    return np.asarray(column.isna() if has(column, "isna") else column.is_null())


def exact(column: Any) -> Any:
    """A column with no gaps as a NumPy array, or as a list where that could change its values.

    NumPy turns integers into floats for many reasons, such as a gap inside a row. So floats are
    never taken from it.
    """
    kind = type_of(column)
    name = str(kind).lower()
    # Where a quick conversion fails, each library raises its own class of error.
    with suppress(Exception):
        if has(column, "cast") and (name == "int128" or getattr(kind, "scale", None) == 0):
            # The cast fails if a value does not fit 64 bits.
            return np.asarray(column.cast(int if has(column, "dtype") else "int64"))
        # NumPy cannot hold 128 bits.
        if "128" not in name:
            array = as_matrix(column) if "list" in name else np.asarray(column)
            if array.dtype.kind != "f":
                return array
    method = next(name for name in ("to_pylist", "to_list", "tolist") if has(column, name))
    return getattr(column, method)()


def as_matrix(column: Any) -> NDArray[Any]:
    """A column of lists, converted at once. This fails unless they all have one length."""
    if has(column, "list"):
        return np.asarray(column.list.to_array(len(column[0])))
    lists = column.combine_chunks() if has(column, "combine_chunks") else column
    widths, cells = np.asarray(lists.value_lengths()), lists.flatten()
    if np.ptp(widths) != 0 or gaps(cells).any():
        raise ValueError("the lists are ragged, or have gaps")
    return np.asarray(cells).reshape(len(widths), widths[0])
