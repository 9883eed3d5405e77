"""Every operation on every kind of input, judged with Python's own integers."""

import array
import collections
import doctest
import random
from pathlib import Path

import egz
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

TYPES = [order + kind + size for order in "<>" for kind in "iu" for size in "1248"]


def check(n, values, indices, count=None, target=0):
    assert isinstance(indices, np.ndarray) and indices.dtype == np.uint32
    chosen, exact = indices.tolist(), [int(value) for value in values]
    assert chosen == sorted(set(chosen)) and len(chosen) == (n if count is None else count)
    assert (sum(exact[index] for index in chosen) - target) % n == 0


def check_all(n, values):
    check(n, values, egz.solve(n, values))
    assert egz.verify(n, values, egz.solve(n, values)) is True
    blocks = egz.partition(n, values)
    assert blocks.shape == ((len(values) - n + 1) // n, n)
    assert len(set(blocks.flat)) == blocks.size
    for block in blocks:
        check(n, values, block)


def spread(dtype, count):
    limits, rng = np.iinfo(dtype), random.Random(1961)
    rest = [rng.randint(limits.min, limits.max) for _ in range(count - 2)]
    return np.array([limits.min, limits.max, *rest], dtype)


@pytest.mark.parametrize("dtype", [*TYPES, np.longlong, np.uintp])
@pytest.mark.parametrize("n", [1, 12, 1009])
def test_arrays_of_every_type_and_layout(dtype, n):
    values = spread(dtype, 6 * n)
    unaligned = np.frombuffer(b"\0" + values.tobytes(), dtype, offset=1)
    read_only = np.frombuffer(values.tobytes(), dtype)
    repeated = np.broadcast_to(values[1], 2 * n)
    for layout in values, values[::2], values[::-3], unaligned, read_only, repeated:
        check_all(n, layout)
    assert egz.solve(n, values).tolist() == egz.solve(n, values.tolist()).tolist()


def test_other_sequences():
    small = [3, 200, 7, 7, 1, 90, 41]
    for values in (
        [10**40 + 1, -(2**64), 2**63, -1, 5, np.int8(-7), True],
        np.array([10**30, 2, 3, -(10**25), 5, 6, 7], object),
        tuple(small),
        range(5, 50, 3),
        bytes(small),
        collections.deque(small),
        np.ma.array(small, mask=False),
        *(array.array(code, small) for code in "BhHiIlLqQ"),
        *(pd.Series(small, range(70, 0, -10), dtype) for dtype in ("int16", "Int64", object)),
    ):
        check_all(4, values)


@pytest.mark.parametrize(
    "column",
    [
        lambda items: pd.Series(items, range(90, 90 - len(items), -1), dtype="Int64"),
        lambda items: pd.Series(items, dtype="int64[pyarrow]"),
        lambda items: pd.Series(pd.array(items, "UInt64")).astype("category"),
        lambda items: pd.array(items, "UInt64"),
        lambda items: pd.Index(items, dtype="Int64"),
        pl.Series,
        pa.array,
        lambda items: pa.chunked_array([items[:1], items[1:]], pa.int64()),
    ],
)
def test_a_nullable_column_keeps_every_digit(column):
    # As floats, all three would be even.
    odd, even = 2**60 + 1, 2**60
    assert egz.solve(2, column([odd, even, odd, None])).tolist() == [0, 2]
    assert egz.subset_sum(2, column([odd, None]), 1).tolist() == [0]
    with pytest.raises(ValueError, match=r"values\[1\] is missing"):
        egz.solve(2, column([odd, None, odd, even]))


@pytest.mark.parametrize("frame", [lambda data: pd.DataFrame(data, dtype="Int64"), pl.DataFrame])
def test_a_nullable_frame_keeps_every_digit(frame):
    vectors = frame({"a": [2**60 + 1, 2**60, 2**60 + 1, None]})
    assert egz.solve_group([2], vectors).tolist() == [0, 2]


def test_columns_that_numpy_cannot_hold():
    rows = [(1, 5), (0, 7), (3, 2)]
    assert egz.solve_group([2, 1], pd.MultiIndex.from_tuples(rows)).tolist() == [0, 2]
    assert egz.solve(2, pl.Series([2**70, 1, 2])).tolist() == [0, 2]
    assert egz.solve_group([2], pl.DataFrame({"a": [2**70, 1, 2]})).tolist() == [0, 2]
    for lists in pl.Series(rows), pa.array(rows):
        assert egz.solve_group([2, 1], lists).tolist() == [0, 2]


@pytest.mark.parametrize("name", ["levels", "rows", "List(x)", "dtype", "type", "iloc", "is_null"])
def test_no_name_changes_how_a_table_is_read(name):
    for table in pd.DataFrame, pl.DataFrame, pa.table:
        assert egz.solve_group([2, 1], table({name: [1, 0, 3], "b": [5, 7, 2]})).tolist() == [0, 2]
    assert egz.solve(2, pd.Series([1, 0, 3], [name, "columns", "b"])).tolist() == [0, 2]


def test_a_table_is_read_by_position():
    rows = [(1, 5), (0, 7), (3, 2)]
    for names in ["a", "a"], [1, 0]:
        for table in pd.MultiIndex.from_tuples(rows, names=names), pd.DataFrame(rows, None, names):
            assert egz.solve_group([2, 1], table).tolist() == [0, 2]


@pytest.mark.parametrize("table", [pd.DataFrame, pl.DataFrame, pa.table])
def test_each_column_keeps_its_own_type(table):
    # As floats, all three would be even.
    large = np.array([2**64 - 1, 2**64 - 2, 2**64 - 3], np.uint64)
    for other in np.array([-5, 7, 2]), np.array([True, False, False]):
        assert egz.solve_group([2, 1], table({"a": large, "b": other})).tolist() == [0, 2]


def test_a_column_of_arrays_is_read_as_one_matrix(monkeypatch):
    monkeypatch.setattr(pl.Series, "to_list", None)
    assert egz.solve_group([2, 1], pl.Series(np.array([[1, 5], [0, 7], [3, 2]]))).tolist() == [0, 2]


def test_the_paper_solver():
    # The full solver takes the first n, whose sum will do.
    values = np.arange(73)
    assert egz.solve(37, values, solver="full").tolist() == list(range(37))
    by_paper = egz.solve(37, values, solver="paper")
    check(37, values, by_paper)
    assert by_paper.tolist() != list(range(37))
    for same in values.tolist(), values.astype(np.int8), values - 37 * 2**40:
        assert egz.solve(37, same, solver="paper").tolist() == by_paper.tolist()
    with pytest.raises(ValueError, match="'full' or 'paper', not 'compact'"):
        egz.solve(37, values, solver="compact")


def test_n_may_be_a_numpy_integer():
    values = np.arange(199)
    assert values[egz.solve(np.int8(100), values)].sum() % 100 == 0


def test_only_the_values_that_are_used_are_read():
    for endless in range(10**15), np.broadcast_to(7, 10**15):
        check(3, endless[:5], egz.solve(3, endless))


@pytest.mark.parametrize("dtype", ["i1", "u1", ">i2", "u8", object])
def test_subset_sums(dtype):
    values = (np.arange(1008) % 100 + 1).astype(dtype)
    for target in 0, 1, 1000, -1, 10**30, np.int8(-5):
        indices = egz.subset_sum(1009, values, target)
        check(1009, values, indices, len(indices), int(target))


def test_groups():
    rows = spread("i8", 94).reshape(47, 2)
    huge = [(a * 10**20 + 1, b) for a, b in rows.tolist()]
    for vectors in rows, np.asfortranarray(rows), rows.astype(">u2"), pd.DataFrame(rows), huge:
        indices = egz.solve_group(np.array([4, 6]), vectors).tolist()
        assert len(indices) == 24 and indices == sorted(set(indices))
        assert (np.array(vectors, object)[indices].sum(axis=0) % [4, 6]).tolist() == [0, 0]


def test_verdicts():
    values = [0, 1, 1, 3, -3, 6]
    for right in [0, 3, 4], (4, 0, 3), np.array([5, 3, 0], ">i2"):
        assert egz.verify(3, values, right) is True
    for wrong in [], [0, 3], [0, 3, 4, 5], [0, 1, 2], [0, 3, 3], [0, 3, 6], [0, 3, -1]:
        assert egz.verify(3, values, wrong) is False
        assert egz.verify(3, values, np.array(wrong)) is False
    for past in 2**32 + 4, 10**30:
        assert egz.verify(3, values, [0, 3, past]) is False


def test_the_examples_in_the_docs():
    readme = str(Path(__file__).parents[1] / "README.md")
    for result in doctest.testmod(egz), doctest.testfile(readme, module_relative=False):
        assert result.attempted > 0 and result.failed == 0
