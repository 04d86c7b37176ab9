"""The instances on which the stages open."""

from tardyviz.model import Instance, Job
from tardyviz.model.examples import HEAVIEST_LOSES

INTERLOCKED = Instance(1, 2, [Job("A", 0, 4), Job("B", 1, 3)])
"""A no, although no single interval is overloaded."""

LOOSENED = Instance(1, 2, [Job("A", 0, 5), Job("B", 1, 3)])
"""A yes, but only if the machine waits at first."""

USUAL = "Two jobs that clash", INTERLOCKED
OF_STAGE = {5: ("Two jobs that just fit", LOOSENED), 6: ("The heaviest job loses", HEAVIEST_LOSES)}
