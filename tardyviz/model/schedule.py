"""Schedules: a machine and a start for every job."""

import heapq
import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from operator import attrgetter

from tardyviz.model.instance import Instance, Job


@dataclass(frozen=True, slots=True)
class Placement:
    """`job` runs on `machine` (counted from 1) from `start` until `end`."""

    job: Job
    machine: int
    start: int
    end: int

    @property
    def early(self) -> bool:
        return self.end <= self.job.due


@dataclass(frozen=True)
class Schedule:
    """One placement for each job, in the order of the instance's jobs."""

    placements: tuple[Placement, ...]

    def __post_init__(self) -> None:
        object.__setattr__(self, "placements", tuple(self.placements))

    def __iter__(self) -> Iterator[Placement]:
        return iter(self.placements)

    def __len__(self) -> int:
        return len(self.placements)

    @property
    def early(self) -> tuple[Placement, ...]:
        return tuple(placement for placement in self if placement.early)

    @property
    def tardy(self) -> tuple[Placement, ...]:
        return tuple(placement for placement in self if not placement.early)

    @property
    def early_weight(self) -> int:
        return sum(placement.job.weight for placement in self.early)

    @property
    def tardy_weight(self) -> int:
        return sum(placement.job.weight for placement in self.tardy)

    @classmethod
    def from_starts(
        cls,
        instance: Instance,
        starts: Mapping[int, int],
        machines: Mapping[int, int] | None = None,
    ) -> "Schedule":
        """Complete the starts of some jobs, keyed by position, to a schedule of all of them.

        Without `machines`, each job goes to the lowest machine that is free at its start.
        The other jobs, in order of release, each start as soon as a machine has room, and are
        early if they happen to fit there. Nothing is checked here: that is `check_schedule`'s job.
        """
        if machines is None:
            machines = _lowest_free_machines(starts, instance.processing_time)
        jobs, length = instance.jobs, instance.processing_time
        placed = {
            position: Placement(jobs[position], machines[position], start, start + length)
            for position, start in starts.items()
        }
        gaps = _gaps(placed.values(), min(instance.machines, len(jobs)), length)
        rest = (position for position in range(len(jobs)) if position not in placed)
        for position in sorted(rest, key=lambda position: jobs[position].release):
            job = jobs[position]
            # A gap that closes too soon for this job does so for all that are released later.
            while max(gaps[0][0], job.release) + length > gaps[0][2]:
                heapq.heappop(gaps)
            opens, machine, closes = gaps[0]
            start = max(opens, job.release)
            placed[position] = Placement(job, machine, start, start + length)
            heapq.heapreplace(gaps, (start + length, machine, closes))
        return cls(tuple(placed[position] for position in range(len(jobs))))


def _gaps(
    placements: Iterable[Placement], machines: int, length: int
) -> list[tuple[int, int, float]]:
    """The idle stretches that hold a job, ascending, as (from, machine, until)."""
    free_at = dict.fromkeys(range(1, machines + 1), 0)
    gaps: list[tuple[int, int, float]] = []
    for placement in sorted(placements, key=attrgetter("start")):
        opens = free_at.get(placement.machine, 0)
        if opens + length <= placement.start:
            gaps.append((opens, placement.machine, placement.start))
        free_at[placement.machine] = placement.end
    return sorted(gaps + [(opens, machine, math.inf) for machine, opens in free_at.items()])


def _lowest_free_machines(starts: Mapping[int, int], length: int) -> dict[int, int]:
    machines = {}
    busy: list[tuple[int, int]] = []
    idle: list[int] = []
    for start, position in sorted((start, position) for position, start in starts.items()):
        while busy and busy[0][0] <= start:
            heapq.heappush(idle, heapq.heappop(busy)[1])
        machines[position] = heapq.heappop(idle) if idle else len(busy) + 1
        heapq.heappush(busy, (start + length, machines[position]))
    return machines
