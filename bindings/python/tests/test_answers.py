"""Every operation on every kind of input, judged with Python's own integers."""

import array
import collections
import ctypes
import doctest
import itertools
import multiprocessing
import random
from decimal import Decimal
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
    has_last = len(values) % n == 0 and sum(map(int, values)) % n == 0
    assert blocks.shape == (len(values) // n if has_last else (len(values) - n + 1) // n, n)
    assert egz.verify_partition(n, values, blocks) is True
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
    for items in values.tolist(), list(values):
        assert egz.solve(n, values).tolist() == egz.solve(n, items).tolist()


def test_other_sequences():
    small = [3, 200, 7, 7, 1, 90, 41]
    for values in (
        [10**40 + 1, -(2**64), 2**63, -1, 5, np.int8(-7), True],
        np.array([10**30, 2, 3, -(10**25), 5, 6, 7], object),
        tuple(small),
        range(5, 50, 3),
        bytes(small),
        collections.deque(small),
        (ctypes.c_int32 * 7)(*small),
        (ctypes.c_uint16.__ctype_be__ * 7)(*small),
        multiprocessing.Array("q", small),
        multiprocessing.Array("q", small, lock=False),
        [Decimal(value) * 10**20 + 1 for value in small],
        [np.ma.array(value, mask=False) for value in small],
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
        lambda items: pd.Series(pd.arrays.SparseArray(np.array(items, object))),
        lambda items: pd.Series(items, dtype=pd.ArrowDtype(pa.decimal128(38, 0))),
        pl.Series,
        lambda items: pl.Series(items).cast(pl.Decimal(38, 0)),
        lambda items: pa.array(items, pa.decimal128(38, 0)),
        lambda items: pa.chunked_array(
            pa.array(part, pa.int64()).dictionary_encode("encode")
            for part in (items[:2], items[2:])
        ),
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


def test_columns_that_numpy_would_round_are_read_exactly():
    # As floats or cut to 64 bits, these would leave other remainders.
    large = [2**64 - 1, 0, 2**63 + 2, 2**64 - 5, 2**63 + 6, 0, 2**63 + 1]
    for column in (
        pd.Series(np.array(large, np.uint64)).astype("Sparse[uint64]"),
        pl.Series(large, dtype=pl.Int128),
        pl.Series(large, dtype=pl.Int128).cast(pl.Decimal(38, 0)),
        pa.array(large, pa.decimal128(38, 0)),
    ):
        for indices in itertools.combinations(range(7), 3):
            assert egz.verify(3, column, indices) == (sum(large[at] for at in indices) % 3 == 0)


def test_a_column_of_structs_is_a_table():
    rows = pa.array([{"a": 1, "b": 5}, {"a": 0, "b": 7}, {"a": 3, "b": 2}, None])
    for column in (
        rows,
        pa.chunked_array([rows]),
        pl.Series(rows),
        rows.to_pandas(types_mapper=pd.ArrowDtype),
    ):
        assert egz.solve_group([2, 1], column).tolist() == [0, 2]
        with pytest.raises(ValueError, match=r"vectors\[3, 0\] is missing"):
            egz.verify_group([2, 1], column, [0, 3])


def test_columns_that_numpy_cannot_hold():
    rows = [(1, 5), (0, 7), (3, 2)]
    assert egz.solve_group([2, 1], pd.MultiIndex.from_tuples(rows)).tolist() == [0, 2]
    assert egz.solve(2, pl.Series([2**70, 1, 2])).tolist() == [0, 2]
    assert egz.solve_group([2], pl.DataFrame({"a": [2**70, 1, 2]})).tolist() == [0, 2]


def test_a_column_of_lists():
    # As floats, the first coordinates would all be even.
    rows = [[9], [2**60 + 1, 5], [2**60, 7], [2**60 + 1, 2], [1, None], [1, 2, 3], [4], [4, 4]]
    for column in (
        pl.Series(rows),
        pa.array(rows),
        pa.chunked_array([rows[:2], rows[2:]]),
        pa.array(rows, pa.large_list(pa.uint64())),
        pa.array(rows, pa.list_(pa.decimal256(40, 0))),
        pd.array(rows, pd.ArrowDtype(pa.list_(pa.int64()))),
    ):
        assert egz.solve_group([2, 1], column[1:]).tolist() == [0, 2]
        with pytest.raises(ValueError, match=r"vectors\[0\] has 3 coordinates"):
            egz.solve_group([2, 1], column[5:])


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
    matrices = [
        rows,
        np.asfortranarray(rows),
        rows.astype(">u2"),
        rows.astype("u8"),
        rows.astype("i1"),
    ]
    scalars = [tuple(row) for row in rows]
    for vectors in *matrices, *map(list, matrices), pd.DataFrame(rows), huge, scalars:
        indices = egz.solve_group(np.array([4, 6]), vectors).tolist()
        assert len(indices) == 24 and indices == sorted(set(indices))
        exact = np.array([list(map(int, row)) for row in np.array(vectors, object)], object)
        assert (exact[indices].sum(axis=0) % [4, 6]).tolist() == [0, 0]
        assert egz.verify_group([4, 6], vectors, indices[::-1]) is True


def test_the_examples_in_the_docs():
    readme = str(Path(__file__).parents[1] / "README.md")
    for result in doctest.testmod(egz), doctest.testfile(readme, module_relative=False):
        assert result.attempted > 0 and result.failed == 0
