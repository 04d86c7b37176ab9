"""Earliest due date first, with barriers that hold a start back.

Number the starts of a schedule in order of time, and call them slots. Each slot opens as soon as
a machine and a job are there, and takes the waiting job that is due first. When some jobs miss
their last start, go back to the last slot whose job could have waited for them. All the jobs
behind it were released after it opened, or it would have taken one of them. They need more slots
than lie behind it, so a barrier holds that slot back until their first release date.

This is a shortest-path search in the difference constraints on Y(t), the number of starts before
t: slot i opening at t says Y(t) ≤ i. Each barrier remembers the one that caused it, and a
barrier that is caused by another at its own time closes a negative cycle.
"""

import math
from dataclasses import dataclass
from heapq import heapify, heappop, heappush

from tardyviz.solvers.control import Control

_STEPS_BETWEEN_CHECKS = 2000


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Barrier:
    """A slot waits for the release date `time`.

    With a `cause`, it does so because too few slots opened from `cause.time` until `end` for the
    jobs that must start in [time, end). Without one, no job was waiting.
    """

    time: int
    end: int = 0
    cause: "Barrier | None" = None
    depth: int = 0


class Contradiction(Exception):
    """Each barrier of `cycle` is caused by the next, and the last by one at the first's time."""

    def __init__(self, cycle: list[Barrier]) -> None:
        super().__init__()
        self.cycle = cycle


def earliest_starts(
    release: list[int], latest: list[int], machines: int, length: int, control: Control
) -> list[int]:
    """A start from `release` to `latest` for each job, or raise `Contradiction`.

    `latest` must be ascending, and nowhere below `release`.
    """
    slots = _Slots(release, latest, machines, length)
    steps = next_check = last_search = 0
    while slots.waiting or slots.coming:
        if steps >= next_check:
            control.check()
            next_check = steps + _STEPS_BETWEEN_CHECKS
        steps += 1
        if late := slots.fill_next():
            barrier = slots.hold_back(late)
            # A search costs the barrier's depth, so this keeps searching to half of the work.
            if steps - last_search >= barrier.depth:
                last_search = steps
                _raise_on_cycle(barrier)
    return [start for _, start in sorted(zip(slots.taken_by, slots.opens, strict=True))]


def _raise_on_cycle(newest: Barrier) -> None:
    chain: list[Barrier] = []
    place_of: dict[int, int] = {}
    barrier: Barrier | None = newest
    while barrier is not None:
        if barrier.time in place_of:
            raise Contradiction(chain[place_of[barrier.time] :])
        place_of[barrier.time] = len(chain)
        chain.append(barrier)
        barrier = barrier.cause


class _Slots:
    """Slot i opens no sooner than `opens[i]`, which follows from the barrier `held_by[i]`.

    Jobs are numbered in order of due date. The job `spare` stands for a slot that nobody needs.
    """

    def __init__(self, release: list[int], latest: list[int], machines: int, length: int) -> None:
        self.machines, self.length = machines, length
        self.spare = len(release)
        self.release, self.latest = [*release, -1], [*latest, math.inf]
        self.opens = [-1] * len(release)
        self.held_by = [Barrier(-1)] * len(release)
        self.taken_by: list[int] = []
        self.waiting: list[int] = []
        self.coming = list(zip(release, range(len(release)), strict=True))
        heapify(self.coming)

    def fill_next(self) -> list[int]:
        """Give the next slot its job, or return the jobs for which it opens too late."""
        slot, opens, held_by = len(self.taken_by), self.opens, self.held_by
        for before, gap in ((slot - 1, 0), (slot - self.machines, self.length)):
            if before >= 0 and opens[before] + gap > opens[slot]:
                opens[slot], held_by[slot] = opens[before] + gap, held_by[before]
        if (job := self._next_job(opens[slot])) is None:
            opens[slot] = self.coming[0][0]
            held_by[slot] = Barrier(opens[slot])
            return []
        if opens[slot] <= self.latest[job]:
            self.taken_by.append(job)
            return []
        late = [job]
        while self.waiting and self.latest[self.waiting[0]] < opens[slot]:
            late.append(heappop(self.waiting))
        return late

    def _next_job(self, now: int) -> int | None:
        waiting, coming = self.waiting, self.coming
        while coming and coming[0][0] <= now:
            heappush(waiting, heappop(coming)[1])
        while waiting:
            job = heappop(waiting)
            if self.release[job] <= now:
                return job
            heappush(coming, (self.release[job], job))  # Time has been turned back since it came.
        return None

    def hold_back(self, late: list[int]) -> Barrier:
        """Empty the slots that the late jobs need, and put a barrier before the first of them."""
        taken_by, cause = self.taken_by, self.held_by[len(self.taken_by)]
        end = int(self.latest[late[-1]]) + 1
        urgent = late.copy()
        while taken_by and self.latest[taken_by[-1]] < end:
            urgent.append(taken_by.pop())
        for job in urgent:
            heappush(self.waiting, job)
        for _ in late:
            if taken_by:
                heappush(self.waiting, taken_by.pop())
            else:
                # The answer is no by now. One more slot in front lets the cycle come to light.
                self.opens.insert(0, -1)
                self.held_by.insert(0, cause)
                heappush(self.waiting, self.spare)
        barrier = Barrier(min(self.release[job] for job in urgent), end, cause, cause.depth + 1)
        self.opens[len(taken_by)], self.held_by[len(taken_by)] = barrier.time, barrier
        return barrier
