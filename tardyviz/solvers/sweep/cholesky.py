"""Cholesky's method for a symmetric matrix whose entries lie near the diagonal.

The columns are eliminated from left to right. A row is *open* from its leftmost entry to the
diagonal, and has a numbered seat for that long. What the columns so far have done to the open rows
is a small dense triangle, the *front*. So the cost is linear in the size of the matrix, and the
inner loops run over plain stretches of memory.
"""

import math
from functools import cached_property

import numpy as np

from tardyviz.solvers.arrays import Floats, Integers
from tardyviz.solvers.kernels import Kernel, helper
from tardyviz.solvers.sweep.seats import take_seats

# The columns go in panels, since one visit to the front can serve several.
_PANEL = 4
# Near the optimum a pivot may drown in rounding. Its row then takes no step.
_DROWNED = 1e-14


class Cholesky:
    """Entry (i, j), for i ≥ j, belongs in `entries[offset[j] + seat[i]]`."""

    def __init__(self, leftmost: Integers) -> None:
        size = len(leftmost) + -len(leftmost) % _PANEL
        opening = np.append(leftmost, np.arange(len(leftmost), size)) // _PANEL
        self.seat, taken = take_seats(opening, np.arange(size) // _PANEL)
        self.offset = np.append(0, np.cumsum(np.repeat(taken[::_PANEL], _PANEL)))
        self._seats = int(taken.max())
        self._reciprocal = np.empty(size)

    @cached_property
    def entries(self) -> Floats:
        return np.empty(self.offset[-1])

    def factor(self) -> None:
        """Turn `entries` into the factor."""
        front = np.zeros(self._seats * (self._seats + 1) // 2)
        _factor(self.offset, self.seat, self.entries, self._reciprocal, front)

    def solve(self, vector: Floats) -> Floats:
        solution = np.append(vector, np.zeros(len(self.seat) - len(vector)))
        seated = np.zeros(self._seats)
        _substitute(self.offset, self.seat, self.entries, self._reciprocal, seated, solution)
        return solution[: len(vector)]


@Kernel
def _factor(
    offset: Integers, seat: Integers, entries: Floats, reciprocal: Floats, front: Floats
) -> None:
    """Leaves the factor below the diagonal, 0 on it, and its reciprocals apart."""
    for panel in range(0, len(seat), _PANEL):
        for index in range(panel, panel + _PANEL):
            column, own = entries[offset[index] : offset[index + 1]], seat[index]
            original = column[own]
            _take_from_front(front, own, column)
            for earlier in range(panel, index):
                source = entries[offset[earlier] : offset[earlier + 1]]
                _subtract(source[own], source, column)
            scale = 1.0 / math.sqrt(column[own]) if column[own] > _DROWNED * original else 0.0
            reciprocal[index] = scale
            for row in range(len(column)):
                column[row] *= scale
            for done in range(panel, index + 1):
                column[seat[done]] = 0.0
        _update_front(entries[offset[panel] : offset[panel + _PANEL]], front)
        for index in range(panel, panel + _PANEL):
            _clear_seat(front, seat[index], offset[panel + 1] - offset[panel])


@_factor.until_compiled
def _factor_by_columns(
    offset: Integers, seat: Integers, entries: Floats, reciprocal: Floats, front: Floats
) -> None:
    square = np.zeros((seat.max() + 1,) * 2)
    for index, (begin, end, own) in enumerate(_columns(offset, seat)):
        column, height = entries[begin:end], end - begin
        original = column[own]
        column += square[own, :height]
        pivot, column[own] = column[own], 0.0
        reciprocal[index] = 1.0 / math.sqrt(pivot) if pivot > _DROWNED * original else 0.0
        column *= reciprocal[index]
        square[own] = square[:, own] = 0.0
        square[:height, :height] -= np.einsum("i,j", column, column)


def _columns(offset: Integers, seat: Integers) -> list[tuple[int, int, int]]:
    return list(zip(offset[:-1].tolist(), offset[1:].tolist(), seat.tolist(), strict=True))


@helper
def _take_from_front(front: Floats, own: int, column: Floats) -> None:
    for other in range(len(column)):
        column[other] += front[_place(own, other)]


@helper
def _clear_seat(front: Floats, own: int, height: int) -> None:
    for other in range(height):
        front[_place(own, other)] = 0.0


@helper
def _place(one: int, other: int) -> np.uint64:
    # Unsigned indices spare the test for counting from the end.
    return np.uint64((max(one, other) * (max(one, other) + 1) >> 1) + min(one, other))


@helper
def _update_front(panel: Floats, front: Floats) -> None:
    height = len(panel) // _PANEL
    for row in range(height):
        target = front[row * (row + 1) >> 1 :]
        first, second = panel[row], panel[height + row]
        third, fourth = panel[2 * height + row], panel[3 * height + row]
        for other in range(row + 1):
            target[other] -= (
                first * panel[other]
                + second * panel[np.uint64(height + other)]
                + third * panel[np.uint64(2 * height + other)]
                + fourth * panel[np.uint64(3 * height + other)]
            )


@helper
def _subtract(times: float, source: Floats, target: Floats) -> None:
    for index in range(len(source)):
        target[index] -= times * source[index]


@Kernel
def _substitute(
    offset: Integers,
    seat: Integers,
    entries: Floats,
    reciprocal: Floats,
    seated: Floats,
    vector: Floats,
) -> None:
    for index in range(len(seat)):
        vector[index] = (vector[index] + seated[seat[index]]) * reciprocal[index]
        seated[seat[index]] = 0.0
        _subtract(vector[index], entries[offset[index] : offset[index + 1]], seated)
    for index in range(len(seat) - 1, -1, -1):
        column, rest = entries[offset[index] : offset[index + 1]], vector[index]
        for row in range(len(column)):
            rest -= column[row] * seated[row]
        vector[index] = seated[seat[index]] = rest * reciprocal[index]


@_substitute.until_compiled
def _substitute_by_columns(
    offset: Integers,
    seat: Integers,
    entries: Floats,
    reciprocal: Floats,
    seated: Floats,
    vector: Floats,
) -> None:
    values, scales = vector.tolist(), reciprocal.tolist()
    columns = [
        (index, own, entries[begin:end], seated[: end - begin])
        for index, (begin, end, own) in enumerate(_columns(offset, seat))
    ]
    for index, own, column, open_rows in columns:
        values[index] = (values[index] + seated[own]) * scales[index]
        seated[own] = 0.0
        open_rows -= values[index] * column
    for index, own, column, open_rows in reversed(columns):
        vector[index] = seated[own] = (values[index] - column.dot(open_rows)) * scales[index]
