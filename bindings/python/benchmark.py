"""Times `egz.solve` beside the C call that it stands for.

make && python bindings/python/benchmark.py build/libegz.so
"""

import ctypes
import sys
import timeit
from functools import partial
from typing import Any

import egz
import numpy as np
from numpy.typing import NDArray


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
    rounds = [[timeit.timeit(call, number=1) for call in (in_c, in_python)] for _ in range(41)]
    c, python = np.median(rounds, axis=0) * 1e9 / n
    print(f"| {n} | {name} | {values.dtype} | {c:.2f} | {python:.2f} | {1.5 * c + 1:.2f} |")


def main() -> None:
    library, rng = ctypes.CDLL(sys.argv[1]), np.random.default_rng(1961)
    print("| n | values | type | C, ns per n | Python | 1.5 C + 1 |\n|---|---|---|---|---|---|")
    for n in 1000003, 1 << 20:
        for name, top in ("uniform", n), ("12-bit", 4096), ("dice", 6), ("coins", 2):
            for dtype in np.int64, np.uint32:
                row(library, name, n, rng.integers(0, top, 2 * n - 1).astype(dtype))


if __name__ == "__main__":
    main()
