"""How large the model would be, found without building it."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from tardyviz.model import Instance, relevant_start_times
from tardyviz.solvers.milp.machine_types import release_dates, useful_times

MOST_DATES = 13
MOST_ASSIGNMENTS = 150_000
MOST_COEFFICIENTS = 1_500_000
_MOST_WRITTEN_OUT = 20_000


def model_times(instance: Instance) -> Sequence[int]:
    """The times that get the rows (2) and (3): all of 𝒯, as in the paper, while that is small.

    In a large model, times at which no job can start are left out. Their rows bind nothing.
    """
    dates = len(release_dates(instance))
    if 2**dates * dates * (len(instance.jobs) + 1) <= _MOST_WRITTEN_OUT:
        return relevant_start_times(instance)
    return useful_times(instance)


def assignment_count(instance: Instance, times: Sequence[int]) -> int:
    """The number of variables x_{j,t}."""
    return sum(
        max(
            0,
            bisect_right(times, job.due - instance.processing_time)
            - bisect_left(times, job.release),
        )
        for job in instance.jobs
    )


def size_refusal(instance: Instance, dates_are: str = "release dates") -> str | None:
    dates = len(release_dates(instance))
    if dates > MOST_DATES:
        return (
            f"{dates:,} different {dates_are} make 2^{dates} machine types, "
            f"and the limit is 2^{MOST_DATES} = {2**MOST_DATES:,}"
        )
    times = model_times(instance)
    if (assignments := assignment_count(instance, times)) > MOST_ASSIGNMENTS:
        return (
            f"{assignments:,} pairs of a job and a start exceed the limit of {MOST_ASSIGNMENTS:,}"
        )
    slots = min(len(times), (times[-1] - times[0]) // instance.processing_time + 1) if times else 0
    if (coefficients := 2**dates * slots) > MOST_COEFFICIENTS:
        return (
            f"{2**dates:,} machine types with up to {slots:,} slots each make {coefficients:,} "
            f"coefficients, and the limit is {MOST_COEFFICIENTS:,}"
        )
    return None
