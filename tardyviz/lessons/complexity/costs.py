"""The size of each method's search on an instance, found without running it."""

import math

from tardyviz.model import Instance, relevant_start_times
from tardyviz.solvers import dp
from tardyviz.solvers.arrays import JobArrays
from tardyviz.solvers.control import Control
from tardyviz.solvers.dispatch import METHODS, refusal
from tardyviz.solvers.dp.profiles import count_profiles
from tardyviz.solvers.start_times import Grid, usable_start_times

_MOST_TIMES = 1_000_000


def _power_of_ten(exponent: float) -> str:
    return f"{round(10**exponent):,}" if exponent < 9 else f"about 10^{int(exponent):,}"


def method_costs(instance: Instance, *, control: Control) -> list[tuple[str, str, str | None]]:
    """(method, its size in words, why it refuses or None). Needs p ≥ 1 and a contender."""
    jobs = JobArrays.of(instance)
    times = usable_start_times(jobs, _MOST_TIMES)
    time_count = f"over {_MOST_TIMES:,}" if times is None else f"{len(times):,}"
    pairs = f"over {_MOST_TIMES:,}" if times is None else f"{Grid.over(jobs, times).pairs:,}"
    dates = min(len(set(jobs.release.tolist())), len(set(jobs.latest.tolist())))
    profiles = "too many jobs to count the profiles"
    if len(instance.jobs) <= dp.MOST_JOBS:
        count = count_profiles(relevant_start_times(instance), jobs.machines, jobs.length)
        table = _power_of_ten(math.log10(len(jobs) * count**2))
        profiles = f"{_power_of_ten(math.log10(count))} resource profiles, so up to {table} entries"
    sizes = {
        "dp": profiles,
        "milp": f"{_power_of_ten(dates * math.log10(2))} integer variables",
        "time-indexed": f"{time_count} integer and {pairs} continuous variables",
        "sweep": f"{time_count} possible start times",
        "assignment": f"{len(jobs):,} jobs to match",
        "brute-force": f"up to {_power_of_ten(math.lgamma(len(jobs) + 1) / math.log(10))} "
        "orders of all the jobs",
    }
    methods = (method for method in METHODS if method != "auto")
    return [(method, sizes[method], refusal(instance, method)) for method in methods]
