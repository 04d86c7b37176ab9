"""Questions that take several solves to answer."""

import heapq
import json
import math
import statistics
import sys
import time
from dataclasses import astuple, dataclass, replace

from tardyviz.files.links import pack_text, unpack_text
from tardyviz.model import (
    Instance,
    Result,
    Schedule,
    UnsuitableMethodError,
    WorkDone,
    check_schedule,
    generate,
)
from tardyviz.model.instance import LARGEST_WEIGHT
from tardyviz.solvers.control import Control
from tardyviz.solvers.dispatch import METHODS, refusal, solve_with
from tardyviz.solvers.earliest_due_date import earliest_due_date

RULE = "earliest due date"
_MOST_TIE_BROKEN_JOBS = 2000
_LOADING_SECONDS = 3
GROWTH_SECONDS, GROWTH_DRAWS = 3, 5
GROWTH_SIZES = {
    "jobs": (5, 10, 15, 20, 30, 50, 100, 200, 500, 1000),
    "machines": (1, 2, 3, 4, 6, 8),
    "length": (1, 2, 4, 8, 16, 32, 64, 128),
    "dates": (1, 2, 3, 4, 6, 8, 10, 12),
}


@dataclass(frozen=True)
class Trial:
    """One method's numbers, or else why it refused."""

    method: str
    early_weight: int = 0
    bound: int | None = None
    seconds: float = 0
    refused: str | None = None


def _within(seconds: float, control: Control) -> Control:
    """A shorter limit of its own, which does not count as an interruption of `control`."""
    return Control(min(seconds, control.remaining()), should_stop=control.expired)


def _solve_without_loading(
    instance: Instance, method: str, seconds: float, control: Control
) -> Result:
    """A proof that had to load a library is timed again, or the first method would look slow."""
    modules = len(sys.modules)
    result = solve_with(instance, method, control=_within(seconds, control))
    if (
        len(sys.modules) > modules
        and result.status == "optimal"
        and result.seconds < _LOADING_SECONDS
    ):
        again = solve_with(instance, method, control=_within(seconds, control))
        return again if again.status == "optimal" else result
    return result


def compare_methods(instance: Instance, seconds_each: float, *, control: Control) -> list[Trial]:
    started = time.perf_counter()
    schedule = earliest_due_date(instance)
    check_schedule(instance, schedule)
    trials = [Trial(RULE, schedule.early_weight, None, time.perf_counter() - started)]
    for method in METHODS:
        if control.expired():
            break
        if (why := refusal(instance, method)) is not None:
            trials.append(Trial(method, refused=why))
        else:
            result = _solve_without_loading(instance, method, seconds_each, control)
            trials.append(Trial(method, result.early_weight, result.bound, result.seconds))
    return trials


@dataclass(frozen=True)
class Forced:
    """A schedule in which the job is early. If `proven`, none such weighs more."""

    schedule: Schedule
    proven: bool


def force_early(
    instance: Instance, position: int, early: frozenset[int], *, control: Control
) -> Forced | None:
    """Solve again with one job so heavy that it must be early. None if time ran out before that.

    A job can push aside at most two others, so outweighing two is enough. Where the numbers
    allow it, ties go to the jobs in `early`, so that no job gives way without need.
    """
    jobs = instance.jobs
    boost = sum(heapq.nlargest(2, (job.weight for job in jobs))) + 1
    if boost > LARGEST_WEIGHT:
        raise UnsuitableMethodError("The weights are too large to make one outweigh two others.")
    scale = len(jobs) + 1
    if len(jobs) > _MOST_TIE_BROKEN_JOBS or boost * scale > LARGEST_WEIGHT:
        scale, early = 1, frozenset()
    weighted = (
        replace(
            job,
            weight=boost * scale if index == position else job.weight * scale + (index in early),
        )
        for index, job in enumerate(jobs)
    )
    result = solve_with(instance.with_jobs(weighted), control=control)
    schedule = Schedule(
        tuple(replace(item, job=job) for item, job in zip(result.schedule, jobs, strict=True))
    )
    check_schedule(instance, schedule)
    return (
        Forced(schedule, result.status == "optimal")
        if schedule.placements[position].early
        else None
    )


def weight_by_machines(instance: Instance, *, control: Control) -> list[tuple[int, int, int]]:
    """(machines, early weight, bound), for up to twice the machines or until more cannot help."""
    most = max(1, min(len(instance.jobs), max(2 * instance.machines, 6)))
    counts = {*range(1, most + 1, math.ceil(most / 12)), min(instance.machines, most)}
    everything = sum(instance.jobs[position].weight for position in instance.contenders)
    found = []
    for done, machines in enumerate(sorted(counts)):
        if control.expired():
            break
        share = _within(2 * control.remaining() / (len(counts) - done + 1), control)
        result = solve_with(replace(instance, machines=machines), control=share)
        found.append((machines, result.early_weight, result.bound))
        if result.early_weight == everything and machines >= instance.machines:
            break
    if any(weight < bound for _, weight, bound in found):
        control.interrupted = True
    return found


@dataclass(frozen=True)
class Experiment:
    """The field named by `varied` runs through `GROWTH_SIZES`. `dates` is 0 for any number."""

    varied: str
    methods: tuple[str, ...]
    jobs: int
    machines: int
    length: int
    dates: int
    seed: int = 1

    def instance(self, size: int, draw: int) -> Instance:
        sizes = vars(self) | {self.varied: size}
        jobs, machines, dates = sizes["jobs"], sizes["machines"], sizes["dates"] or None
        # Few dates lie far apart, and jobs of different dates should still compete.
        longest = None if dates is None else max(3, min(20, jobs // machines // 2))
        return generate(
            jobs,
            machines,
            sizes["length"],
            seed=self.seed + draw,
            longest_window=longest,
            release_dates=dates,
        )


@dataclass(frozen=True)
class SizeMedians:
    """The medians over the draws of one size."""

    size: int
    seconds: float
    work: WorkDone


@dataclass(frozen=True)
class Growth:
    """`stopped_at` is the first size without a proof, and `refusal` its reason if not the time."""

    method: str
    points: list[SizeMedians]
    stopped_at: int | None = None
    refusal: str | None = None


def pack_growth(experiment: Experiment, found: list[Growth]) -> str:
    """For a link, since no view may start a run of minutes, and a new run has other seconds."""
    return pack_text(json.dumps([repr(experiment), [*map(astuple, found)]], separators=(",", ":")))


def unpack_growth(experiment: Experiment, packed: str) -> list[Growth] | None:
    """None if they are another experiment's measurements. Raises `ValueError` if damaged."""
    try:
        measured, given = json.loads(unpack_text(packed))
        if measured != repr(experiment):
            return None
        return [
            Growth(
                method,
                [
                    SizeMedians(int(size), float(seconds), WorkDone(*map(int, work)))
                    for size, seconds, work in points
                ],
                None if stopped_at is None else int(stopped_at),
                None if why is None else str(why),
            )
            for method, (_, points, stopped_at, why) in zip(experiment.methods, given, strict=True)
        ]
    except (TypeError, OverflowError, RecursionError) as error:
        raise ValueError(packed) from error


def measure_growth(experiment: Experiment, *, control: Control) -> list[Growth]:
    found = [_growth(experiment, method, control) for method in experiment.methods]
    control.expired()  # Marks a run that met the page's own limit, so that it is not kept.
    return found


def _growth(experiment: Experiment, method: str, control: Control) -> Growth:
    points: list[SizeMedians] = []
    for size in GROWTH_SIZES[experiment.varied]:
        if experiment.varied == "dates" and size > experiment.jobs:
            break
        results = []
        for draw in range(GROWTH_DRAWS):
            instance = experiment.instance(size, draw)
            if (why := refusal(instance, method)) is not None:
                return Growth(method, points, size, why)
            results.append(_solve_without_loading(instance, method, GROWTH_SECONDS, control))
            if results[-1].status != "optimal":
                return Growth(method, points, size)
        counts = zip(*(astuple(result.work) for result in results), strict=True)
        seconds = statistics.median(result.seconds for result in results)
        points.append(SizeMedians(size, seconds, WorkDone(*map(statistics.median_low, counts))))
    return Growth(method, points)
