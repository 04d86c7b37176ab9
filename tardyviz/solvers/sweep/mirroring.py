"""A part with time running backwards (Observation 1). It has the same optimum.

The passes tell states apart by the jobs that wait, so one direction may need far fewer of them.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from tardyviz.solvers.arrays import TARDY, Integers
from tardyviz.solvers.sweep.part import InstancePart


class MirroredPart:
    def __init__(self, original: InstancePart) -> None:
        jobs = original.jobs
        self._original, self._end = original, int(jobs.latest.max())
        turned = replace(jobs, release=self._end - jobs.latest, latest=self._end - jobs.release)
        self._order = turned.due_date_order()
        self.part = InstancePart(turned.select(self._order), np.full(len(jobs), TARDY, np.int64))

    def shared(self, steps: Iterator[None]) -> Iterator[None]:
        """Take steps on the mirrored part. The two parts tell each other what they know."""
        self._exchange()
        for _ in steps:
            self._exchange()
            yield
        self._exchange()
        yield

    def _exchange(self) -> None:
        original, part = self._original, self.part
        original.learn(self._turned(part.starts)[np.argsort(self._order)], part.bound)
        part.learn(self._turned(original.starts)[self._order], original.bound)
        part.needed = original.needed

    def _turned(self, starts: Integers) -> Integers:
        return np.where(starts == TARDY, TARDY, self._end - starts)
