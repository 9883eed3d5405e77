"""The Python example, against an installed libegz.so."""

import tracemalloc
import unittest

import egz
import numpy as np
import pandas as pd


class Solve(unittest.TestCase):
    def check(self, n, values):
        indices = list(egz.solve(n, values))
        self.assertEqual(indices, sorted(set(indices)))
        self.assertEqual(len(indices), n)
        self.assertEqual(sum(int(values[i]) for i in indices) % n, 0)
        return indices

    def test_lists_of_any_size_of_integer(self):
        self.assertEqual(self.check(3, [0, 1, 1, 3, -3]), [0, 3, 4])
        self.check(100, [(-7) ** i for i in range(199)])

    def test_every_kind_of_array_gives_the_answer_of_its_list(self):
        values = np.random.default_rng(1).integers(-100, 100, 2 * 2017)
        for dtype in ["u4", "i4", "u8", "i8", "i2", ">i8"]:
            for array in [values.astype(dtype), values.astype(dtype)[::2]]:
                self.assertEqual(self.check(1009, array), self.check(1009, array.tolist()))

    def test_an_array_is_not_copied(self):
        values = np.arange(1_000_000)
        values.flags.writeable = False
        tracemalloc.start()
        self.check(100, values)
        self.assertLess(tracemalloc.get_traced_memory()[1], 100_000)
        tracemalloc.stop()

    def test_a_small_numpy_integer_as_n(self):
        values = list(range(199))
        for same in [values, np.array(values)]:
            self.assertEqual(list(egz.solve(np.int8(100), same)), self.check(100, values))

    def test_a_series_and_an_unaligned_array_are_solved_by_position(self):
        values = [0, 1, 1, 3, -3]
        unaligned = np.frombuffer(b"\0" + np.array(values).tobytes(), np.int64, offset=1)
        index = [9, 3, 2, 1, 0]
        for same in [unaligned, pd.Series(values, index), pd.Series(values, index, "Int64")]:
            self.assertEqual(list(egz.solve(3, same)), [0, 3, 4])

    def test_masked_values_are_refused(self):
        with self.assertRaisesRegex(ValueError, "masked"):
            egz.solve(2, np.ma.array([1, 2, 3], mask=[0, 1, 0]))
        self.check(2, np.ma.array([1, 2, 3]))

    def test_gaps_are_refused(self):
        with self.assertRaisesRegex(ValueError, "missing"):
            egz.solve(2, pd.Series(pd.Categorical([1, None, 4])))

    def test_bad_calls_raise(self):
        for n, status in [(0, 4), (3, 5), (2**70, 5)]:
            with self.assertRaises(egz.EgzError) as caught:
                egz.solve(n, [1, 2, 3, 4])
            self.assertEqual(caught.exception.status, status)
        self.assertEqual(str(caught.exception), "there are too few values")
        for values in [[1.5, 2, 3], np.ones(3), np.ones((3, 3), dtype=int)]:
            self.assertRaises(TypeError, egz.solve, 2, values)


if __name__ == "__main__":
    unittest.main()
