"""The lesson's instances, each made to show the point of its stages. Jobs are in due-date order."""

from tardyviz.model import Instance, Job
from tardyviz.solvers.dp.recurrence import Call

ONE_MACHINE = Instance(
    1, 3, [Job("A", 0, 7, 2), Job("B", 2, 10, 3), Job("C", 9, 13, 4), Job("D", 1, 14, 2)]
)
"""Started first, D trades places twice. It then runs while C is released."""

TWO_MACHINES = Instance(
    2,
    4,
    [
        Job("A", 0, 5, 1),
        Job("B", 1, 9, 2),
        Job("C", 7, 11, 5),
        Job("D", 6, 13, 1),
        Job("E", 3, 14, 4),
    ],
)
"""E trades across machines, and then starts while B runs. 𝒯 has no gap from 3 on."""

FIVE_JOBS = Instance(
    2,
    4,
    [
        Job("A", 0, 7, 1),
        Job("B", 4, 10, 2),
        Job("C", 7, 11, 6),
        Job("D", 8, 12, 3),
        Job("E", 7, 13, 4),
    ],
)
"""𝒯 is sparse, so a state's candidates can be listed by hand."""

INNER_STATE = Call(5, (4, 8), (11, 12))
"""Of `FIVE_JOBS`. Each rule strikes something out, and one job is released too early to belong."""

SHORT_RUN = Instance(
    1, 2, [Job("A", 0, 2, 2), Job("B", 4, 7, 1), Job("C", 6, 8, 4), Job("D", 4, 9, 3)]
)
"""The plain run is short and reuses states. The winner has two sides, and a job is tardy."""
