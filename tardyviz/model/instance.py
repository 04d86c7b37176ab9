"""Jobs and instances. Both are immutable, and hold whole numbers only."""

import operator
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from tardyviz.model.display import counted, summary_html
from tardyviz.model.errors import InputError, TooLargeError
from tardyviz.model.units import Units

# With these limits every time and every sum of weights fits a 64-bit integer.
LARGEST_TIME = 10**15
LARGEST_LENGTH = 10**12
LARGEST_WEIGHT = 10**12
MOST_MACHINES = 10**12
MOST_JOBS = 1_000_000


def whole_number(value: Any, what: str, least: int, most: int) -> int:
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise InputError(f"{what} must be a whole number, not {value!r}.")
    number = operator.index(value)
    if number < least:
        raise InputError(f"{what} must be at least {least}, not {number}.")
    if number > most:
        raise TooLargeError(f"{what} is too large: the limit is {most:,}.")
    return number


@dataclass(frozen=True, slots=True)
class Job:
    """A job may start at `release` or later, and earns `weight` if it ends by `due`."""

    name: str
    release: int
    due: int
    weight: int = 1

    def __post_init__(self) -> None:
        if not isinstance(self.name, str) or not self.name.strip():
            raise InputError(f"A job's name must be text that is not blank, not {self.name!r}.")
        for field, what, most in (
            ("release", "release date", LARGEST_TIME),
            ("due", "due date", LARGEST_TIME),
            ("weight", "weight", LARGEST_WEIGHT),
        ):
            value = getattr(self, field)
            if type(value) is not int or not 0 <= value <= most:
                number = whole_number(value, f"Job “{self.name}”: the {what}", 0, most)
                object.__setattr__(self, field, number)


@dataclass(frozen=True, init=False)
class Instance:
    """Jobs of one length, `processing_time`, for identical `machines`."""

    machines: int
    processing_time: int
    jobs: tuple[Job, ...]
    units: Units

    def __init__(
        self,
        machines: int,
        processing_time: int,
        jobs: Iterable[Job] = (),
        units: Units | None = None,
    ) -> None:
        vars(self).update(
            machines=whole_number(machines, "The number of machines", 1, MOST_MACHINES),
            processing_time=whole_number(processing_time, "The processing time", 0, LARGEST_LENGTH),
            jobs=tuple(jobs),
            units=units or Units(),
        )
        if len(self.jobs) > MOST_JOBS:
            raise InputError(f"There are {len(self.jobs):,} jobs; the limit is {MOST_JOBS:,}.")
        names = set()
        for job in self.jobs:
            if not isinstance(job, Job):
                raise InputError(f"Each job must be a Job, not {job!r}.")
            if job.name in names:
                raise InputError(f"Two jobs are named “{job.name}”. Each needs its own name.")
            names.add(job.name)
        if self.units.origin is not None:
            self._check_calendar()

    def _check_calendar(self) -> None:
        last_date = max((max(job.release, job.due) for job in self.jobs), default=0)
        try:
            self.units.time_text(last_date + len(self.jobs) * self.processing_time)
        except OverflowError:
            raise InputError("A schedule of these jobs could run past the year 9999.") from None

    @classmethod
    def from_triples(
        cls, machines: int, processing_time: int, triples: Iterable[tuple[int, int, int]]
    ) -> "Instance":
        """Build an instance from (release, due, weight) triples, named J1, J2, …"""
        jobs = (Job(f"J{number}", *triple) for number, triple in enumerate(triples, start=1))
        return cls(machines, processing_time, jobs)

    def _summary(self) -> str:
        return (
            f"Instance: {counted(len(self.jobs), 'job')} on {counted(self.machines, 'machine')}, "
            f"p = {self.units.length_text(self.processing_time)}, "
            f"total weight {self.units.weight_text(self.total_weight)}"
        )

    def __repr__(self) -> str:
        return f"<{self._summary()}>"

    def _repr_html_(self) -> str:
        time, weight = self.units.time_text, self.units.weight_text
        rows = (
            (job.name, time(job.release), time(job.due), weight(job.weight)) for job in self.jobs
        )
        return summary_html(
            self._summary(), ("job", "release", "due", "weight"), rows, len(self.jobs)
        )

    def with_jobs(self, jobs: Iterable[Job]) -> "Instance":
        return replace(self, jobs=tuple(jobs))

    def can_be_early(self, job: Job) -> bool:
        return job.release + self.processing_time <= job.due

    @cached_property
    def total_weight(self) -> int:
        return sum(job.weight for job in self.jobs)

    @cached_property
    def contenders(self) -> tuple[int, ...]:
        """Positions of the jobs that can add weight. No solver needs the others."""
        return tuple(
            position
            for position, job in enumerate(self.jobs)
            if job.weight > 0 and self.can_be_early(job)
        )
