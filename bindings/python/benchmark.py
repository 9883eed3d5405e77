"""Times every operation on every kind of container, small and large.

It needs egz, pandas, polars and pyarrow. Each figure is the least processor time of several runs.
"read" is NumPy's own copy of the container. In brackets, a solver's time is given over that, and a
checker's over its solver's. A checker gets the answer as it was returned, and then with each block
shuffled. Where the values are in a list, the answer is too.
"""

import array
import time
import timeit
from collections.abc import Callable
from functools import partial
from importlib import import_module
from math import prod
from typing import Any

import egz
import numpy as np

pd, pl, pa = map(import_module, ("pandas", "polars", "pyarrow"))
rng = np.random.default_rng(1961)

# Each makes a container from a NumPy array.
Containers = dict[str, Callable[[Any], Any]]
COLUMNS: Containers = {
    "int64 array": np.asarray,
    "int16 array": lambda values: (values % 10 + 1).astype(np.int16),
    "strided array": lambda values: np.repeat(values, 2)[::2],
    "masked array": lambda values: np.ma.array(values, mask=False),
    "array.array": lambda values: array.array("q", values.tobytes()),
    "list": lambda values: values.tolist(),
    "list of 100-bit ints": lambda values: [value << 60 for value in values.tolist()],
    "list of NumPy ints": list,
    "tuple": lambda values: tuple(values.tolist()),
    "range": lambda values: range(1, len(values) + 1),
    "pandas": pd.Series,
    "pandas, nullable": partial(pd.Series, dtype="Int64"),
    "polars": pl.Series,
    "polars, decimal": lambda values: pl.Series(values).cast(pl.Decimal(38, 0)),
    "pyarrow": pa.array,
}
MATRICES: Containers = {
    "matrix": np.asarray,
    "list of lists": lambda rows: rows.tolist(),
    "list of tuples": lambda rows: list(map(tuple, rows.tolist())),
    "list of arrays": list,
    "pandas frame": pd.DataFrame,
    "polars frame": pl.DataFrame,
    "polars, lists": lambda rows: pl.Series(rows).arr.to_list(),
    "pyarrow table": lambda rows: pa.table({"a": rows[:, 0], "b": rows[:, 1]}),
    "pyarrow, lists": lambda rows: pa.array(rows.tolist()),
}


def micros(call: Callable[..., object], *arguments: object) -> float:
    timer = timeit.Timer(partial(call, *arguments), timer=time.process_time)
    timer.timeit(1)
    number = int(0.002 / timer.timeit(1)) + 1
    return min(timer.repeat(3, number)) / number * 1e6


def cell(taken: float, over: float) -> str:
    return f"{taken:,.1f} ({taken / over:.1f})"


def solve_and_check(
    solver: Callable[..., Any], checker: Callable[..., bool], n: object, values: Any, read: float
) -> list[str]:
    answer, solving = solver(n, values), micros(solver, n, values)
    cells = [cell(solving, read)]
    for indices in answer, rng.permuted(answer, axis=-1):
        given = indices.tolist() if isinstance(values, list) else indices
        if not checker(n, values, given):
            raise SystemExit(f"{checker.__name__} refused an answer")
        cells.append(cell(micros(checker, n, values, given), solving))
    return cells


def print_row(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def print_header(*cells: str) -> None:
    print()
    print_row(*cells)
    print_row(*["---"] * len(cells))


def time_columns(p: int, block: int) -> None:
    """`p` is the prime for one answer, and `block` is the n of a partition of the same values."""
    # A subset sum takes no multiple of p.
    source = rng.integers(1, p, 2 * p - 1) + p * rng.integers(-1000, 1000, 2 * p - 1)
    solvers = "solve", "verify", "shuffled", f"partition by {block}", "verify", "shuffled"
    print_header(f"n = {p}, µs", "read", *solvers, "paper", "subset_sum")
    for name, make in COLUMNS.items():
        values = make(source)
        read = micros(np.array, values)
        print_row(
            name,
            f"{read:,.1f}",
            *solve_and_check(egz.solve, egz.verify, p, values, read),
            *solve_and_check(egz.partition, egz.verify_partition, block, values, read),
            cell(micros(partial(egz.solve, solver="paper"), p, values), read),
            cell(micros(egz.subset_sum, p, values, 1), read),
        )


def time_matrices(orders: list[int]) -> None:
    source = rng.integers(-(10**9), 10**9, (2 * prod(orders) - 1, len(orders)))
    print_header(f"orders {orders}, µs", "read", "solve_group", "verify_group", "shuffled")
    for name, make in MATRICES.items():
        rows = make(source)
        read = micros(np.array, rows)
        cells = solve_and_check(egz.solve_group, egz.verify_group, orders, rows, read)
        print_row(name, f"{read:,.1f}", *cells)


if __name__ == "__main__":
    time_columns(13, 3)
    time_columns(1_000_003, 1000)
    time_matrices([3, 4])
    time_matrices([500, 500])
