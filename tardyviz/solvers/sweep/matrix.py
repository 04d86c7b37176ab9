"""Linear algebra for a matrix A whose columns read: +1 in two rows, −1 in a third.

`rows[c]` names those three rows of column c, and the spare last row stands for "no entry".
"""

from functools import cached_property
from itertools import combinations_with_replacement

import numpy as np

from tardyviz.solvers.arrays import Floats, IndexRows, Integers
from tardyviz.solvers.kernels import Kernel
from tardyviz.solvers.sweep.cholesky import Cholesky

_SIGNS = (1.0, 1.0, -1.0)


class Matrix:
    def __init__(self, rows: Integers, size: int) -> None:
        self.rows, self.size = rows.astype(np.uint32), size
        leftmost = np.arange(size + 1)
        lowest = np.minimum(np.minimum(rows[:, 0], rows[:, 1]), rows[:, 2])
        for entry in range(3):
            np.minimum.at(leftmost, rows[:, entry], lowest)
        self._leftmost = leftmost[:size]
        # In this order, the columns go through the factor's memory once.
        self._order = np.argsort(lowest, kind="stable")

    def fits(self, most_work: float, most_entries: int) -> bool:
        """Whether its factor needs at most so many multiplications and so much room."""

        def within(heights: Integers) -> bool:
            work = np.square(heights, dtype=float).sum() / 2
            return bool(work <= most_work and heights.sum() <= most_entries)

        # The first test is quick, and keeps a hopeless factor from being laid out.
        fewest = np.cumsum(np.bincount(self._leftmost, minlength=self.size)) - np.arange(self.size)
        return within(fewest) and within(np.diff(self._cholesky.offset))

    @cached_property
    def _cholesky(self) -> Cholesky:
        return Cholesky(self._leftmost)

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
        cholesky = self._cholesky
        cholesky.entries.fill(0.0)
        _assemble(
            self.rows,
            self._order,
            self.size,
            diagonal,
            cholesky.offset,
            cholesky.seat,
            cholesky.entries,
        )
        cholesky.factor()

    def solve(self, vector: Floats) -> Floats:
        return self._cholesky.solve(vector)


@Kernel
def _multiply(rows: IndexRows, vector: Floats, product: Floats) -> None:
    for column in range(len(rows)):
        product[rows[column, 0]] += vector[column]
        product[rows[column, 1]] += vector[column]
        product[rows[column, 2]] -= vector[column]


@_multiply.until_compiled
def _multiply_at_once(rows: IndexRows, vector: Floats, product: Floats) -> None:
    for entry, sign in enumerate(_SIGNS):
        product += sign * np.bincount(rows[:, entry], vector, len(product))


@Kernel
def _multiply_transposed(rows: IndexRows, vector: Floats, product: Floats) -> None:
    for column in range(len(rows)):
        product[column] = (
            vector[rows[column, 0]] + vector[rows[column, 1]] - vector[rows[column, 2]]
        )


@_multiply_transposed.until_compiled
def _multiply_transposed_at_once(rows: IndexRows, vector: Floats, product: Floats) -> None:
    product[:] = vector[rows[:, 0]] + vector[rows[:, 1]] - vector[rows[:, 2]]


@Kernel
def _assemble(
    rows: IndexRows,
    order: Integers,
    size: int,
    diagonal: Floats,
    offset: Integers,
    seat: Integers,
    entries: Floats,
) -> None:
    for column in order:
        for one in range(3):
            for other in range(one + 1):
                row = max(rows[column, one], rows[column, other])
                if row < size:
                    sign = -1.0 if one == 2 and other != 2 else 1.0
                    place = offset[min(rows[column, one], rows[column, other])] + seat[row]
                    entries[np.uint64(place)] += sign * diagonal[column]


@_assemble.until_compiled
def _assemble_at_once(
    rows: IndexRows,
    order: Integers,
    size: int,
    diagonal: Floats,
    offset: Integers,
    seat: Integers,
    entries: Floats,
) -> None:
    for one, other in combinations_with_replacement(range(3), 2):
        row = np.maximum(rows[:, one], rows[:, other])
        real = row < size
        place = offset[np.minimum(rows[:, one], rows[:, other])[real]] + seat[row[real]]
        np.add.at(entries, place, _SIGNS[one] * _SIGNS[other] * diagonal[real])
