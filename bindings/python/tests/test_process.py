"""Memory, signals and threads."""

import re
import subprocess
import sys
import threading
import tracemalloc

import egz
import numpy as np
import pytest


def run(script):
    done = subprocess.run(
        [sys.executable, "-c", script], check=False, capture_output=True, text=True, timeout=100
    )
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def test_a_native_array_is_read_in_place():
    values = np.ones(4_000_000, np.int64)
    tracemalloc.start()
    assert egz.verify(2, values, [0, 3_999_999])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < values.nbytes // 100


def test_lack_of_memory_is_an_exception():
    script = """
import egz, numpy, resource
values = numpy.zeros(1 << 29, numpy.uint8)
resource.setrlimit(resource.RLIMIT_AS, (3 << 30, 3 << 30))
try:
    egz.solve(1 << 28, values)
except MemoryError:
    print(egz.solve(2, [1, 2, 3]))
"""
    assert run(script) == "[0 2]\n"


def test_ctrl_c_stops_the_reading_of_a_sequence():
    # `repeat` is written in C, so only egz can notice the signal. It tells how far egz got.
    script = """
import collections.abc, egz, itertools, operator, signal
items = itertools.repeat(7, 2 * 10**8)
class Long(collections.abc.Sequence):
    __len__, __getitem__, __iter__ = lambda _: 2 * 10**8, None, lambda _: items
signal.signal(signal.SIGVTALRM, signal.default_int_handler)
signal.setitimer(signal.ITIMER_VIRTUAL, 0.05)
try:
    egz.solve(10**8, Long())
except KeyboardInterrupt:
    print(operator.length_hint(items) > 1)
"""
    assert run(script) == "True\n"


def test_other_threads_run_during_a_call():
    values = np.random.default_rng(1).integers(0, 1 << 40, 4_000_000)
    state, seen, go = ["before"], [], threading.Event()
    watcher = threading.Thread(target=lambda: (go.wait(), seen.append(state[0])))
    interval = sys.getswitchinterval()
    # The watcher now runs only when the interpreter is given up.
    sys.setswitchinterval(1000)
    try:
        watcher.start()
        state[0] = "during"
        go.set()
        for _ in range(20):
            egz.partition(1009, values)
        state[0] = "after"
        watcher.join()
    finally:
        sys.setswitchinterval(interval)
    assert seen == ["during"]


def test_the_guard_catches_a_thread_that_writes_to_the_values():
    script = """
import egz, numpy as np, threading, time
rng = np.random.default_rng(1)
size = 60_000
kinds = [rng.integers(1, top, size) for top in (2, 3, 7, 4096, 1 << 40)] + [np.arange(size) % 9973 + 1]
values, writing = kinds[0].copy(), True
def write():
    while writing:
        values[:] = kinds[rng.integers(len(kinds))]
writer = threading.Thread(target=write, daemon=True)
writer.start()
calls = [lambda n=n: egz.solve(n, values) for n in (4099, 6561, 8192, 20011, 30000)]
calls += [lambda n=n: egz.partition(n, values) for n in (2, 12, 101, 4099)]
calls += [lambda: egz.subset_sum(20011, values, 5), lambda: egz.solve_group([6, 2000], values.reshape(-1, 2))]
caught, deadline = [], time.monotonic() + 80
while not caught and time.monotonic() < deadline:
    for call in calls:
        try:
            call()
        except RuntimeError as error:
            caught.append(error)
        except egz.EgzError as error:
            assert "multiple" in str(error)
writing = False
writer.join()
print(caught[0])
"""
    # After the colon comes the text of the check that failed.
    assert re.match(r"the values changed during the call, .*: .{10}", run(script))


def test_an_answer_is_the_callers_own():
    values = np.arange(5, dtype=np.uint32)
    first, second = egz.solve(3, values), egz.solve(3, values)
    first[:] = 9
    assert (second.tolist(), values.tolist()) == ([0, 1, 2], [0, 1, 2, 3, 4])


@pytest.mark.parametrize(
    "call",
    [
        "egz.solve(100_000, [Slow()] * 200_000)",
        "egz.solve(100_000, collections.UserList(range(200_000)))",
        "egz.solve_group([1000, 100], [collections.UserList([1, 2])] * 200_000)",
        "egz.solve(100_000, list(range(200_000)))",
    ],
)
def test_a_daemon_thread_may_be_in_a_call_at_exit(call):
    script = f"""
import collections, egz, threading, time
class Slow:
    def __index__(self):
        return sum(range(20))
def work():
    while True:
        {call}
threading.Thread(target=work, daemon=True).start()
time.sleep(0.1)
"""
    for _ in range(3):
        assert run(script) == ""
