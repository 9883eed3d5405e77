"""The columns and tables of pandas, polars and pyarrow, without importing any of them.

Each is told by what its type has. The object itself would mislead, since pandas shows every column's
name and every row's label as an attribute.
"""

import re
from typing import Any

import numpy as np
from numpy.typing import NDArray


def has(thing: Any, attribute: str) -> bool:
    return hasattr(type(thing), attribute)


def is_column(values: Any) -> bool:
    return has(values, "__array__") and (has(values, "isna") or has(values, "is_null"))


def is_table(values: Any) -> bool:
    """Whether `values` has several columns, as a pandas MultiIndex and a polars Struct do too."""
    if not has(values, "__array__"):
        return False
    return has(values, "columns") or has(values, "levels") or is_struct(values)


def is_struct(values: Any) -> bool:
    return has(values, "struct") and type_name(values).startswith("Struct(")


def type_name(column: Any) -> str:
    return " ".join(
        str(getattr(column, about)) for about in ("dtype", "type") if has(column, about)
    )


def head(values: Any, count: int) -> Any:
    """The first rows of a column or a table, by position."""
    return (values.iloc if has(values, "iloc") else values)[:count]


def split(table: Any) -> list[Any]:
    """A table's columns, by position. Two may have one name."""
    if has(table, "levels"):
        table = table.to_frame(index=False, name=list(range(table.nlevels)))
    elif is_struct(table):
        table = table.struct.unnest()
    if has(table, "iloc"):
        return [table.iloc[:, place] for place in range(table.shape[1])]
    return list(table.get_columns() if has(table, "get_columns") else table.columns)


def gaps(column: Any) -> NDArray[Any]:
    """Where a column has no value, by its own account."""
    return np.asarray(column.isna() if has(column, "isna") else column.is_null())


def exact(column: Any) -> Any:
    """The column, or a list of its items where NumPy would not keep them.

    NumPy has no 128-bit integers. And a gap inside one row of a column of lists would turn all its
    rows into floats.
    """
    name = type_name(column)
    if name.startswith("Array(") and "Int128" not in name:
        # polars keeps such rows as one matrix. If that is still of integers, it had no gap.
        matrix = np.asarray(column)
        if matrix.dtype.kind in "iu":
            return matrix
    if re.search(r"Int128|List\(|Array\(|list<", name):
        for method in "to_list", "to_pylist":
            if has(column, method):
                return getattr(column, method)()
    return column
