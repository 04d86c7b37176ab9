"""Linear algebra for a matrix A whose columns read: +1 in two rows, −1 in a third.

`rows[c]` names those three rows of column c, and the spare last row stands for "no entry".
Rows are in time order and a column spans only a window, so A·D·Aᵀ has its entries near the
diagonal. Its Cholesky factor stays within that skyline, and costs time linear in the horizon.
"""

import numpy as np

from tardyviz.solvers.arrays import Floats, IndexRows, Integers
from tardyviz.solvers.kernels import Kernel, helper


class Skyline:
    def __init__(self, rows: Integers, size: int) -> None:
        self.rows, self.size = rows.astype(np.uint32), size
        leftmost = np.arange(size + 1)
        lowest = rows.min(axis=1)
        for entry in range(3):
            np.minimum.at(leftmost, rows[:, entry], lowest)
        self.leftmost = leftmost[:size]
        widths = np.arange(size) - self.leftmost + 1
        self.entries = int(widths.sum())
        # Entry (i, j) is stored at offset[i] + j.
        self.offset = np.cumsum(widths) - widths - self.leftmost
        heights = np.cumsum(np.bincount(self.leftmost, minlength=size)) - np.arange(size)
        self.work = float(np.square(heights, dtype=float).sum()) / 2
        self._factor = np.empty(0)

    def times(self, vector: Floats) -> Floats:
        product = np.zeros(self.size + 1)
        _multiply(self.rows, vector, product)
        return product[:-1]

    def transposed_times(self, vector: Floats) -> Floats:
        product = np.empty(len(self.rows))
        _multiply_transposed(self.rows, np.append(vector, 0.0), product)
        return product

    def factor(self, diagonal: Floats) -> None:
        """Prepare to solve with A·diag(`diagonal`)·Aᵀ."""
        if not len(self._factor):
            self._factor = np.empty(self.entries)
        self._factor.fill(0.0)
        _assemble(self.rows, diagonal, self.offset, self._factor)
        _factor(self.leftmost, self.offset, self._factor)

    def solve(self, vector: Floats) -> Floats:
        solution = vector.copy()
        _substitute(self.leftmost, self.offset, self._factor, solution)
        return solution


@Kernel
def _multiply(rows: IndexRows, vector: Floats, product: Floats) -> None:
    for column in range(len(rows)):
        product[rows[column, 0]] += vector[column]
        product[rows[column, 1]] += vector[column]
        product[rows[column, 2]] -= vector[column]


@Kernel
def _multiply_transposed(rows: IndexRows, vector: Floats, product: Floats) -> None:
    for column in range(len(rows)):
        product[column] = (
            vector[rows[column, 0]] + vector[rows[column, 1]] - vector[rows[column, 2]]
        )


@helper
def _dot(one: Floats, one_from: int, other: Floats, other_from: int, count: int) -> float:
    total = 0.0
    for index in range(count):
        # Unsigned indices spare the test for counting from the end, which blocks vectorising.
        total += one[np.uint64(one_from + index)] * other[np.uint64(other_from + index)]
    return total


@Kernel
def _assemble(rows: IndexRows, diagonal: Floats, offset: Integers, factor: Floats) -> None:
    for column in range(len(rows)):
        for one in range(3):
            for other in range(one + 1):
                row = max(rows[column, one], rows[column, other])
                if row < len(offset):
                    sign = -1.0 if one == 2 and other != 2 else 1.0
                    place = offset[row] + min(rows[column, one], rows[column, other])
                    factor[place] += sign * diagonal[column]


@Kernel
def _factor(leftmost: Integers, offset: Integers, factor: Floats) -> None:
    """Leaves the factor below the diagonal, and the reciprocals of its pivots on it."""
    for row in range(len(offset)):
        here, own = offset[row], leftmost[row]
        for column in range(own, row):
            there, start = offset[column], max(own, leftmost[column])
            shared = _dot(factor, here + start, factor, there + start, column - start)
            factor[here + column] = (factor[here + column] - shared) * factor[there + column]
        pivot = factor[here + row] - _dot(factor, here + own, factor, here + own, row - own)
        # Near the optimum a pivot may drown in rounding. Its row then takes no step.
        factor[here + row] = 1.0 / np.sqrt(pivot) if pivot > 1e-14 * factor[here + row] else 0.0


@Kernel
def _substitute(leftmost: Integers, offset: Integers, factor: Floats, vector: Floats) -> None:
    for row in range(len(offset)):
        here, start = offset[row], leftmost[row]
        vector[row] -= _dot(factor, here + start, vector, start, row - start)
        vector[row] *= factor[here + row]
    for row in range(len(offset) - 1, -1, -1):
        here, start = offset[row], leftmost[row]
        value = vector[row] * factor[here + row]
        vector[row] = value
        source, target = factor[here + start : here + row], vector[start:row]
        for index in range(len(target)):
            target[index] -= value * source[index]
