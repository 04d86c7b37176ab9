"""Schedules: a machine and a start for every job."""

import heapq
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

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
        The other jobs follow the last given job of a machine, and are early if they happen to
        fit there. Nothing is checked here: that is `check_schedule`'s job.
        """
        if machines is None:
            machines = _lowest_free_machines(starts, instance.processing_time)
        jobs, length = instance.jobs, instance.processing_time
        free_at = dict.fromkeys(range(1, min(instance.machines, len(jobs)) + 1), 0)
        placed = {}
        for position, start in starts.items():
            machine = machines[position]
            placed[position] = Placement(jobs[position], machine, start, start + length)
            free_at[machine] = max(free_at.get(machine, 0), start + length)

        queue = sorted((time, machine) for machine, time in free_at.items())
        rest = (position for position in range(len(jobs)) if position not in placed)
        for position in sorted(rest, key=lambda position: jobs[position].release):
            time, machine = queue[0]
            start = max(time, jobs[position].release)
            placed[position] = Placement(jobs[position], machine, start, start + length)
            heapq.heapreplace(queue, (start + length, machine))
        return cls(tuple(placed[position] for position in range(len(jobs))))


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
