"""The checkers, on right and wrong answers of every shape."""

import random

import egz
import numpy as np
import pandas as pd
import pytest


def test_verdicts():
    values = [0, 1, 1, 3, -3, 6]
    for right in [0, 3, 4], (4, 0, 3), np.array([5, 3, 0], ">i2"):
        assert egz.verify(3, values, right) is True
    for wrong in [], [0, 3], [0, 3, 4, 5], [0, 1, 2], [0, 3, 3], [0, 3, 6], [0, 3, -1]:
        assert egz.verify(3, values, wrong) is False
        assert egz.verify(3, values, np.array(wrong)) is False
    for past in 2**32 + 4, 10**30:
        assert egz.verify(3, values, [0, 3, past]) is False


def test_verdicts_on_a_group():
    rows = [[1, 0], [0, 0], [1, 0], [0, 1], [0, 1], [0, 0], [1, 1], [2, -2]]
    for vectors in rows, np.array(rows), pd.DataFrame(rows):
        for right in [0, 2, 3, 4], (5, 2, 1, 0), np.array([7, 0, 3, 6]):
            assert egz.verify_group([2, 2], vectors, right) is True
        for last in [], [4, 1], [1], [6], [3], [8], [-4], [2**32 + 4], [10**30]:
            assert egz.verify_group([2, 2], vectors, [0, 2, 3, *last]) is False
        assert egz.verify_group([2, 2], vectors, [0, 2, 3, 4, 1, 5, 7, 6]) is False


@pytest.mark.parametrize(
    "verdict, blocks",
    [
        (True, [[0, 1], [2, 3], [4, 5]]),
        (True, [[5, 4], [1, 0]]),
        (False, []),
        (False, [[0, 1]]),
        (False, [[0, 1], [2, 4]]),
        (False, [[0, 1], [1, 4]]),
        (False, [[0, 1], [2, 2]]),
        (False, [[0, 1], [2, 6]]),
        (False, [[0, 1], [2, -3]]),
        (False, [[0, 1], [2, 2**32 + 3]]),
        (False, [[0, 1], [2, 10**30]]),
        (False, [[0, 1], [2, 3], [4, 0]]),
        (False, [[0, 1], [2, 3], [4, 4]]),
        (False, [[0, 1], [2, 3], [4]]),
        (False, [[0, 1], [2, 3], []]),
        (False, [[0, 1, 2], [3]]),
        (False, [[0, 1, 2, 3]]),
        (False, [[0], [1], [2], [3]]),
        (False, [[0, 1], [2, 3], [4, 5], [0, 1]]),
    ],
)
def test_verdicts_on_a_partition(verdict, blocks):
    forms = [blocks, tuple(map(tuple, blocks)), [np.array(block) for block in blocks]]
    if len(set(map(len, blocks))) <= 1:
        forms += [np.array(blocks), pd.DataFrame(blocks)]
    for form in forms:
        assert egz.verify_partition(2, [1, 3, 2, 4, 5, 7], form) is verdict


def test_the_last_block_is_checked():
    assert egz.verify_partition(2, [1, 3, 2, 4, 5, 6], [[0, 1], [2, 3], [4, 5]]) is False


@pytest.mark.parametrize("n, count", [(3, 20), (70, 300), (70, 100_000), (5000, 20_000)])
def test_indices_in_any_order_close_together_or_far_apart(n, count):
    rng = random.Random(1961)
    for _ in range(10):
        values, indices = np.ones(count, np.int64), rng.sample(range(count), n)
        values[indices] = [rng.randrange(10**9) * n for _ in indices]
        assert egz.verify(n, values, indices)
        assert not egz.verify(n, values, [indices[-1], *indices[1:]])
        values[rng.choice(indices)] += 1
        assert not egz.verify(n, values, indices)


def test_a_checker_leaves_the_indices_as_they_were():
    blocks = np.array([[1, 0], [3, 2]], np.uint32)
    assert egz.verify_partition(2, [1] * 4, blocks) and egz.verify(2, [1] * 4, blocks[0])
    assert blocks.tolist() == [[1, 0], [3, 2]]
