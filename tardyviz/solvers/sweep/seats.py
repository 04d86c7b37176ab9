"""Number intervals so that those which meet differ, with low numbers."""

import numpy as np

from tardyviz.solvers.arrays import Integers
from tardyviz.solvers.kernels import Kernel


def take_seats(first: Integers, last: Integers) -> tuple[Integers, Integers]:
    """Each interval's seat, and 1 more than the highest seat that is taken as it ends.

    `last` must ascend. An interval holds both of its ends.
    """
    seat, taken = np.empty_like(first), np.empty_like(first)
    arrivals = np.lexsort((-last, first))
    _seat(first, last, arrivals, np.zeros(len(first) + 1, dtype=np.int64), seat, taken)
    return seat, taken


@Kernel
def _seat(
    first: Integers,
    last: Integers,
    arrivals: Integers,
    occupied: Integers,
    seat: Integers,
    taken: Integers,
) -> None:
    arrived = lowest_free = height = 0
    for leaving in range(len(last)):
        while arrived < len(arrivals) and first[arrivals[arrived]] <= last[leaving]:
            while occupied[lowest_free]:
                lowest_free += 1
            seat[arrivals[arrived]], occupied[lowest_free] = lowest_free, 1
            height = max(height, lowest_free + 1)
            arrived += 1
        taken[leaving] = height
        occupied[seat[leaving]] = 0
        lowest_free = min(lowest_free, seat[leaving])
        while height and not occupied[height - 1]:
            height -= 1
