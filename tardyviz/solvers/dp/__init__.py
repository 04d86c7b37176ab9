"""Baptiste's dynamic program (Section 4).

profiles    resource profiles: their rules, their order, and how many there are
plain       the recurrence word for word and its traceback, as the reference
recurrence  the same recurrence with prunings: the solver
plain_run   the record of a run of `plain`
trace       a finished run of either, as a sequence of steps
"""

from tardyviz.model import Instance, Schedule, relevant_start_times
from tardyviz.solvers.control import Control, Outcome, OutOfTime
from tardyviz.solvers.dp.profiles import count_profiles
from tardyviz.solvers.dp.recurrence import MOST_STATES, Recurrence

MOST_JOBS = 150
MOST_PROFILES = 100_000


def refusal(instance: Instance) -> str | None:
    if len(instance.jobs) > MOST_JOBS:
        return f"it has {len(instance.jobs):,} jobs, and the limit is {MOST_JOBS}"
    last_start = max(job.due for job in instance.jobs) - instance.processing_time
    machines = min(instance.machines, len(instance.jobs))
    count = count_profiles(
        relevant_start_times(instance), machines, instance.processing_time, last_start
    )
    if count > MOST_PROFILES:
        size = f"{count:,}" if count < 10**15 else f"about 10^{len(str(count)) - 1}"
        return f"it has {size} resource profiles to try, and the limit is {MOST_PROFILES:,}"
    return None


def solve(instance: Instance, control: Control) -> Outcome:
    recurrence = Recurrence(instance, control)
    try:
        optimum = recurrence.value(recurrence.root)
    except OutOfTime:
        control.check()
        raise OutOfTime(f"The table reached its limit of {MOST_STATES:,} states.") from None
    finally:
        control.work["states"] += len(recurrence.memo)
    return Outcome(Schedule.from_starts(instance, recurrence.starts(recurrence.root)), optimum)
