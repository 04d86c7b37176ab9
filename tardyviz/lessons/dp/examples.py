"""The lesson's instances, each made to show the point of its stages.

Jobs are in due-date order, and a name has one set of dates in the whole lesson.
"""

from tardyviz.model import Instance, Job
from tardyviz.solvers.dp.recurrence import Call

ONE_MACHINE = Instance(
    1, 3, [Job("A", 0, 7, 2), Job("B", 2, 10, 3), Job("C", 9, 13, 4), Job("D", 1, 14, 2)]
)
"""Started first, D trades places twice. It then runs while C is released."""

SHORT_RUN = Instance(
    1, 2, [Job("E", 0, 2, 2), Job("F", 4, 7, 1), Job("G", 6, 8, 4), Job("H", 4, 9, 3)]
)
"""The plain run is short and reuses states. The winner has two sides, and a job is tardy."""

TO_STRETCH = Instance(1, 2, [Job("X", 5, 7, 1), Job("Y", 0, 9, 1), Job("Z", 1, 10, 1)])
"""If Z takes 4, all are early only in the order Z, X, Y."""

TWO_MACHINES = Instance(
    2,
    4,
    [
        Job("J", 0, 5, 1),
        Job("K", 1, 9, 2),
        Job("L", 7, 11, 5),
        Job("M", 6, 13, 1),
        Job("N", 3, 14, 4),
    ],
)
"""N trades across machines, and then starts while K runs. 𝒯 has no gap from 3 on."""

FIVE_JOBS = Instance(
    2,
    4,
    [
        Job("Q", 0, 7, 1),
        Job("R", 4, 10, 2),
        Job("S", 7, 11, 6),
        Job("T", 8, 12, 3),
        Job("V", 7, 13, 4),
    ],
)
"""𝒯 is sparse, so a state's candidates can be listed by hand."""

INNER_STATE = Call(5, (4, 8), (11, 12))
"""Of `FIVE_JOBS`. Each rule strikes something out, and one job is released too early to belong."""

FOUR_JOBS = Instance(
    2, 3, [Job("Ash", 0, 4, 5), Job("Elm", 3, 7, 2), Job("Fir", 4, 9, 4), Job("Oak", 3, 10, 3)]
)
SECOND_STATE = Call(4, (3, 6), (6, 9))
"""Of `FOUR_JOBS`. One machine closes just as the other opens."""

THREE_JOBS = FIVE_JOBS.with_jobs(FIVE_JOBS.jobs[2:])
"""The plain run on two machines is short, and a job is tardy."""

FIVE_MACHINES = Instance.from_triples(5, 3, [(0, 6, 1)] * 6 + [(2, 8, 1)] * 6)
LONG_JOBS = Instance(
    4, 60, (Job(f"L{j}", r, r + 100) for j, r in enumerate((0, 0, 25, 25, 100, 100), start=1))
)
