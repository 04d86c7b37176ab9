"""The instances on which the stages open."""

from tardyviz.model import Instance, Job

INTERLOCKED = Instance(1, 2, [Job("A", 0, 4), Job("B", 1, 3)])
"""A no, although no single interval is overloaded."""

LOOSENED = Instance(1, 2, [Job("A", 0, 5), Job("B", 1, 3)])
"""A yes, but only if the machine waits at first."""
