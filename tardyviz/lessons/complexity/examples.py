"""The instances on which the stages open. A name has one window throughout the lesson."""

from tardyviz.model import Instance, Job

INTERLOCKED = Instance(1, 2, [Job("A", 0, 4), Job("B", 1, 3)])
"""A no, although no single interval is overloaded."""

LOOSENED = Instance(1, 2, [Job("B", 1, 3), Job("C", 0, 5)])
"""A yes, but only if the machine waits at first."""

ROOM_FOR_THREE = Instance(
    1,
    2,
    [
        Job("D", 0, 3, 2),
        Job("E", 0, 4, 4),
        Job("F", 1, 3, 6),
        Job("G", 2, 6, 3),
        Job("H", 3, 7, 5),
        Job("K", 4, 6, 1),
    ],
)
"""Three jobs can be early, but not the three heaviest."""

CROWDED = Instance(1, 2, [Job("L", 0, 10), Job("M", 2, 6), Job("N", 3, 7), Job("O", 3, 6)])
"""There is room in all, but not from time 2 to time 5."""

MIDDLE_MUST_GO = Instance(1, 4, [Job("R", 0, 4, 3), Job("S", 2, 6, 5), Job("T", 4, 8, 3)])
