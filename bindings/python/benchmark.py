"""Times `egz.solve` beside the C call that it stands for, and beside NumPy.

make && python bindings/python/benchmark.py build/libegz.so
"""

import ctypes
import sys
import timeit
from collections.abc import Callable
from functools import partial
from typing import Any

import egz
import numpy as np
from numpy.typing import NDArray

Call = Callable[[], object]


def medians(first: Call, second: Call, repeats: int) -> tuple[float, float]:
    """The seconds that each call takes, from rounds that alternate."""
    rounds = [[timeit.timeit(call, number=repeats) for call in (first, second)] for _ in range(21)]
    times = np.median(rounds, axis=0) / repeats
    return float(times[0]), float(times[1])


def row(library: ctypes.CDLL, name: str, n: int, values: NDArray[Any]) -> None:
    # The C caller keeps its buffers from one call to the next.
    buffers = [values, np.zeros(n, np.uint32), np.zeros(4 * n + 64, np.uint32)]
    arguments: list[object] = [ctypes.c_size_t(n)]
    for buffer in buffers:
        arguments += [ctypes.c_void_p(buffer.ctypes.data), ctypes.c_size_t(len(buffer))]
    in_c = partial(library[f"egz_solve_{values.dtype.kind}{8 * values.itemsize}"], *arguments)
    in_python = partial(egz.solve, n, values)
    if in_c() != 0 or not np.array_equal(in_python(), buffers[1]):
        sys.exit(f"{name}: the answers differ")
    c, python = medians(in_c, in_python, 1)
    print(f"| {n} | {name} | {values.dtype} | {c * 1e3:.2f} | {python * 1e3:.2f} |")


def beside_numpy(name: str, theirs: Call, ours: Call, repeats: int) -> None:
    numpy, python = medians(theirs, ours, repeats)
    print(f"| {name} | {numpy * 1e6:.2f} | {python * 1e6:.2f} | {python / numpy:.2f} |")


def main() -> None:
    library, rng = ctypes.CDLL(sys.argv[1]), np.random.default_rng(1961)
    n = 1000003
    print("| n | values | type | C, ms | Python, ms |\n|---|---|---|---|---|")
    for name, low, high in (
        ("uniform", 0, n),
        ("12-bit", 0, 4096),
        ("coins", 0, 2),
        ("-3 to 2", -3, 3),
    ):
        for dtype in np.int64, np.uint32 if low == 0 else np.int32:
            row(library, name, n, rng.integers(low, high, 2 * n - 1).astype(dtype))

    print("\n| case | NumPy, us | egz, us | ratio |\n|---|---|---|---|")
    five = np.array([0, 1, 1, 3, -3])
    beside_numpy("n = 3, argsort", partial(np.argsort, five), partial(egz.solve, 3, five), 5000)
    for name, top in ("a list of small ints", 2), ("a list of 62-bit ints", 2**62):
        items = rng.integers(-top, top, 2 * n - 1).tolist()
        beside_numpy(f"{name}, array", partial(np.array, items), partial(egz.solve, n, items), 1)


if __name__ == "__main__":
    main()
