"""Bad input raises an error that names the cause."""

import pickle
import re
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import dask.array as da
import egz
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from astropy.table import MaskedColumn
from astropy.utils.masked import Masked

HEADER = (Path(__file__).parents[3] / "include/egz.h").read_text()


@pytest.mark.parametrize(
    "status, cause, call",
    [
        ("INVALID_N", "not 0", lambda: egz.solve(0, [1])),
        ("INVALID_N", "not -1", lambda: egz.partition(-1, [1])),
        ("INVALID_N", "from 1 to", lambda: egz.solve(10**5000, [1])),
        ("VALUES_SHORT", "5 needed, 4 given", lambda: egz.solve(3, [1, 2, 3, 4])),
        ("VALUES_SHORT", "too few", lambda: egz.solve(2**31 - 1, np.broadcast_to(1, 2**31))),
        ("VALUES_SHORT", "too few", lambda: egz.verify(3, [], [0, 1, 2])),
        ("VALUES_SHORT", "too few", lambda: egz.solve_group([2, 2], [[1, 1]])),
        ("VALUES_SHORT", "too few", lambda: egz.verify_partition(3, np.arange(4), [])),
        ("VALUES_SHORT", "too few", lambda: egz.verify_group([2, 2], [[1, 1]], [])),
        ("ZERO_RANK", "at least one", lambda: egz.verify_group([], [], [0])),
        ("ZERO_ORDER", "is 0", lambda: egz.verify_group([2, 0], [], [])),
        ("NOT_PRIME", "9 is not prime", lambda: egz.subset_sum(9, [1] * 8, 1)),
        ("ZERO_STEP", "index 1", lambda: egz.subset_sum(3, [1, 6], 1)),
        ("TOO_LONG", "too many", lambda: egz.partition(2, range(2**32))),
        ("ZERO_RANK", "at least one", lambda: egz.solve_group([], [])),
        ("ZERO_ORDER", "is 0", lambda: egz.solve_group([2, 0], [])),
        ("GROUP_TOO_LARGE", "too large", lambda: egz.solve_group([2**64], [])),
    ],
)
def test_the_librarys_refusals_carry_the_c_status(status, cause, call):
    with pytest.raises(egz.EgzError, match=cause) as caught:
        call()
    number = int(re.search(rf"#define EGZ_ERR_{status} (\d+)", HEADER)[1])
    assert isinstance(caught.value, ValueError)
    assert pickle.loads(pickle.dumps(caught.value)).status == caught.value.status == number


@pytest.mark.parametrize(
    "values, error, cause",
    [
        (np.ma.array([1, 2, 3], mask=[0, 1, 0]), ValueError, r"values\[1\] is masked"),
        (np.ma.array([1, 2, 3], object, mask=[0, 1, 0]), ValueError, r"values\[1\] is masked"),
        ([np.ma.array(1, mask=True), 3, 4], ValueError, r"values\[0\] is masked"),
        ([1, None, 3], ValueError, r"values\[1\] is missing"),
        ([1, 2, float("nan")], ValueError, r"values\[2\] is missing"),
        ([1, pd.NA, 3], ValueError, "missing"),
        (pd.Series([1, None, 3]), ValueError, "missing"),
        (pd.Series([1, None, 3], dtype="Int64"), ValueError, "missing"),
        ([1, 2.5, 3], TypeError, r"values\[1\] is 2.5"),
        ([1, Fraction(1, 2), 3], TypeError, "Fraction"),
        (np.array([1, 2.5, 3]), TypeError, r"values\[1\] is .*2.5"),
        ([1, Decimal("2.5"), 3], TypeError, r"values\[1\] is Decimal"),
        ([1, Decimal(10**40 + 1) + 0, 3], TypeError, r"values\[1\] is Decimal"),
        (pl.Series([1, 2.5, 3], strict=False).cast(pl.Decimal(9, 1)), TypeError, "Decimal"),
        (pd.Series([1.0, 2.0, 3.0]), TypeError, "float(64)? and not an integer$"),
        (np.ones(3), TypeError, "float64, not integers$"),
        (np.ones(3, bool), TypeError, "bool"),
        (np.ones(3, "m8[s]"), TypeError, "timedelta"),
        (np.ones((3, 3), int), ValueError, r"one dimension.*\(3, 3\)"),
        (pd.DataFrame({"a": [1, 2, 3]}), ValueError, "one dimension"),
        ([[1], [2], [3]], ValueError, "matrix"),
        (["1", "2", "3"], TypeError, "str"),
        ("123", TypeError, "not a str"),
        ({1, 2, 3}, TypeError, "not a set"),
        ({0: 1, 1: 2, 2: 3}, TypeError, "not a dict"),
    ],
)
def test_values_that_are_not_integers(values, error, cause):
    for call in egz.solve, egz.partition, lambda n, values: egz.verify(n, values, [0, 2]):
        with pytest.raises(error, match=cause):
            call(2, values)


@pytest.mark.parametrize(
    "error, cause, call",
    [
        (TypeError, "n is 2.0", lambda: egz.solve(2.0, [1, 2, 3])),
        (TypeError, "target is 0.5", lambda: egz.subset_sum(2, [1], 0.5)),
        (TypeError, r"indices\[1\]", lambda: egz.verify(2, [1, 2, 3], [0, 2.0])),
        (TypeError, r"blocks\[0\]\[1\]", lambda: egz.verify_partition(2, [1, 2, 3], [[0, 2.0]])),
        (TypeError, r"blocks\[0\] must be", lambda: egz.verify_partition(2, [1] * 4, [0, 2])),
        (ValueError, "positive", lambda: egz.solve_group([-2], [[1]] * 3)),
        (ValueError, "two dimensions", lambda: egz.solve_group([2], np.arange(3))),
        (ValueError, "3 coordinates", lambda: egz.solve_group([2, 1], np.ones((3, 3), int))),
        (ValueError, r"\[1\] has 1 coord", lambda: egz.solve_group([2, 1], [[1, 1], [1], [1, 1]])),
        (ValueError, r"\[2\]\[0\] is missing", lambda: egz.solve_group([2], [[1], [1], [None]])),
    ],
)
def test_other_arguments(error, cause, call):
    with pytest.raises(error, match=cause):
        call()


@pytest.mark.parametrize(
    "masked",
    [
        np.ma.array,
        Masked,
        MaskedColumn,
        lambda data, mask: da.from_array(np.ma.array(data, mask=mask), chunks=2),
    ],
)
def test_a_masked_value_is_never_used(masked):
    values = masked([0, 1, 1, 3, -3], mask=[0, 0, 0, 1, 0])
    rows = masked([[1, 5], [0, 7], [3, 2]], mask=[[0, 0], [0, 0], [1, 0]])
    for name, call in (
        (r"values\[3\]", lambda: egz.solve(3, values)),
        (r"values\[3\]", lambda: egz.solve(3, list(values))),
        (r"values\[3\]", lambda: egz.partition(2, values)),
        (r"indices\[3\]", lambda: egz.verify(5, range(9), values)),
        (r"orders\[3\]", lambda: egz.solve_group(values, [])),
        ("target", lambda: egz.subset_sum(2, [1], values[3])),
        (r"vectors\[2, 0\]", lambda: egz.solve_group([2, 1], rows)),
        (r"vectors\[2\]\[0\]", lambda: egz.solve_group([2, 1], list(rows))),
        (r"blocks\[2, 0\]", lambda: egz.verify_partition(2, range(8), rows)),
    ):
        with pytest.raises(ValueError, match=f"{name} is masked"):
            call()
    assert egz.solve(2, values).tolist() == egz.solve(2, list(values)).tolist() == [1, 2]


def columns_of(values):
    """Every kind of column that can have a gap. pyarrow fills a dictionary's gap as it converts."""
    dictionary = pa.Table.from_pandas(pd.DataFrame({"v": pd.Categorical(values)}))["v"]
    return [
        dictionary,
        dictionary.chunk(0),
        pa.array(values),
        pa.chunked_array([values[:1], values[1:]]),
        pd.Series(pd.arrays.ArrowExtensionArray(dictionary)),
        pd.Series(values, dtype="Int64"),
        pd.Categorical(values),
        pl.Series(values),
    ]


@pytest.mark.parametrize("column", columns_of([1, None, 4]))
def test_a_gap_in_any_column_is_named(column):
    for call in egz.solve, egz.partition, lambda n, values: egz.verify(n, values, [1, 2]):
        with pytest.raises(ValueError, match=r"values\[1\] is missing"):
            call(2, column)
    with pytest.raises(ValueError, match=r"indices\[1\] is missing"):
        egz.verify(3, range(5), column)
    with pytest.raises(ValueError, match=r"orders\[1\] is missing"):
        egz.solve_group(column, [[0, 0, 0]] * 31)


def test_a_gap_inside_a_row_is_named():
    rows = [[1, 5], [0, None], [3, 2]]
    for column in (
        pa.array(rows),
        pa.array(rows, pa.list_(pa.int64(), 2)),
        pd.Series(rows, dtype=pd.ArrowDtype(pa.list_(pa.int64()))),
        pd.MultiIndex.from_tuples(map(tuple, rows)),
        pl.Series(rows),
        pl.Series(rows, dtype=pl.Array(pl.Int64, 2)),
    ):
        with pytest.raises(ValueError, match=r"vectors\[1(\]\[|, )1\] is missing"):
            egz.solve_group([2, 1], column)


def test_a_gap_in_any_table_is_named():
    frame = pd.DataFrame({"x": [1, 2, 3], "y": pd.Categorical([1, None, 4])})
    arrow = pa.Table.from_pandas(frame)
    polars = pl.DataFrame({"x": [1, 2, 3], "y": [1, None, 4]})
    for table in frame, arrow, arrow.to_batches()[0], polars:
        with pytest.raises(ValueError, match=r"vectors\[1, 1\] is missing"):
            egz.solve_group([1, 2], table)


def test_dates_beside_integers_are_refused():
    columns = {"q": [5, 7, 2], "day": np.arange(3).astype("datetime64[D]")}
    polars = pl.DataFrame(columns)
    for table in pd.DataFrame(columns), pa.table(columns), polars, polars.to_struct():
        with pytest.raises(TypeError, match=r"vectors\[:, 1\] are of type datetime64"):
            egz.solve_group([2, 1], table)


def test_a_wrong_shape_is_given_whole():
    matrix = np.ones((1000, 1), int)
    for table in pd.DataFrame(matrix), pl.DataFrame(matrix), pl.Series(matrix):
        with pytest.raises(ValueError, match=r"shape is \(1000, 1\)"):
            egz.solve(3, table)
    with pytest.raises(ValueError, match=r"shape is \(1000,\)"):
        egz.solve_group([3], pd.Series(range(1000)))


@pytest.mark.parametrize("column", [*columns_of([1, 2, 3, 5, None]), [1, 2, 3, 5, None]])
def test_a_gap_after_the_used_values_is_no_fault(column):
    assert egz.solve(2, column).tolist() == [0, 2]
    assert egz.verify(2, column, [0, 2]) and egz.verify(2, column, [3, 0])
    assert not egz.verify(2, column, [0, 1]) and not egz.verify(2, column, [0, 5])
    with pytest.raises(ValueError, match=r"values\[4\] is missing"):
        egz.verify(2, column, [0, 4])


def test_a_flaw_far_into_a_sequence_is_placed():
    with pytest.raises(TypeError, match=r"values\[20000\] is 0.5"):
        egz.partition(2, [1] * 20_000 + [0.5])
