"""The examples of the stages on integrality."""

from fractions import Fraction

from tardyviz.model import Instance, Job

SPLIT_JOBS = Instance(
    1,
    2,
    [
        Job("A", 0, 2, 2),
        Job("B", 0, 4, 5),
        Job("C", 0, 6, 4),
        Job("D", 4, 6, 2),
        Job("E", 7, 11, 3),
    ],
)
SPLIT_TYPES = [(0, 7)]
SPLIT_SHARES = {
    (position, time): Fraction(tenths, 10)
    for position, shares in enumerate(
        [{0: 2}, {0: 5, 2: 5}, {0: 3, 2: 5, 4: 2}, {4: 8}, {7: 6, 9: 4}]
    )
    for time, tenths in shares.items()
}
"""An optimal solution with a cycle, a path between two jobs, and a path between two times."""

SHARES_TO_CHANGE = {
    pair: Fraction(tenths, 10)
    for pair, tenths in {(0, 0): 4, (1, 0): 6, (1, 2): 4, (2, 2): 5, (3, 4): 7, (4, 7): 10}.items()
}
"""Not optimal, so that the direction of the first push matters."""

HALF_MACHINES = Instance(1, 2, [Job("A", 0, 4, 3), Job("B", 1, 3, 4), Job("C", 2, 5, 1)])
