"""The way in to every method: choose it, run it, check what it returns."""

import importlib
import time
from collections.abc import Callable
from types import ModuleType

from tardyviz.model import (
    InputError,
    Instance,
    Result,
    Schedule,
    UnsuitableMethodError,
    WorkDone,
    check_schedule,
)
from tardyviz.solvers.control import Control, Outcome, OutOfTime, Progress
from tardyviz.solvers.earliest_due_date import earliest_due_date, earliest_due_date_weight

METHODS = ("auto", "dp", "milp", "time-indexed", "sweep", "assignment", "brute-force")
_FINISHING_SECONDS_A_JOB = 1e-5
"""About what it takes to place a job in the final schedule, and to check it."""


def solve(
    instance: Instance,
    method: str = "auto",
    time_limit: float | None = None,
    *,
    target: int | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> Result:
    """Maximise the weight of the early jobs.

    After `time_limit` seconds, or once `should_stop()` is true, the best schedule so far comes
    back, as `feasible` unless it is proven. With a `target`, the solve may end as soon as
    `early_weight >= target` or `bound < target`. `on_progress` hears of each improvement.

    Raises `UnsuitableMethodError` at once if the method cannot take the instance. The `reason` of
    a result that is not proven says what ended the solve.
    """
    control = Control(time_limit, on_progress, should_stop)
    return solve_with(instance, method, target, control=control)


def solve_with(
    instance: Instance, method: str = "auto", target: int | None = None, *, control: Control
) -> Result:
    """`solve` under a control that the caller may share between solves."""
    started = time.perf_counter()
    reason = ""
    if method == "auto":
        method, reason = choose_method(instance)
    if (why := refusal(instance, method)) is not None:
        raise UnsuitableMethodError(
            f"The method {method} cannot take this instance: {why}. "
            f"The method {choose_method(instance)[0]} can."
        )
    control.target = target
    control.reserve = _FINISHING_SECONDS_A_JOB * len(instance.jobs)
    control.work.clear()
    outcome = _run(instance, method, control)
    check_schedule(instance, outcome.schedule)

    bound = sum(instance.jobs[position].weight for position in instance.contenders)
    if outcome.bound is not None:
        bound = min(bound, outcome.bound)
    weight = outcome.schedule.early_weight
    if weight > bound:
        raise RuntimeError(f"{method} gave the bound {bound} and a schedule that beats it.")
    sentences = [reason, _why_unproven(weight, bound, control), outcome.limit]
    reason = " ".join(filter(None, sentences))
    control.report(weight, bound)
    seconds, work = time.perf_counter() - started, WorkDone(**control.work)
    return Result(instance, outcome.schedule, bound, method, seconds, reason, work)


def _why_unproven(weight: int, bound: int, control: Control) -> str:
    if weight == bound:
        return ""
    if control.target is not None and not weight < control.target <= bound:
        return "It stopped once it knew whether the target can be met."
    if not control.interrupted:
        return ""
    stop = "The solve was cancelled" if control.cancelled else "The time limit passed"
    if control.compiling:
        return f"{stop} while the solver's loops were being compiled, so it had not got far."
    return f"{stop} before a proof was found."


def choose_method(instance: Instance) -> tuple[str, str]:
    """The method that `auto` runs, and why."""
    if _needs_no_search(instance):
        return "assignment", "No job can get in the way of another, so nothing is left to search."
    if refusal(instance, "assignment") is None:
        return "assignment", (
            "All release dates are a multiple of p apart, as they are for p = 1 or a single "
            "release date, so the jobs only need assigning to slots."
        )
    return (
        "sweep",
        "No easy case applies, so the general method runs. If it is stopped, it still gives its "
        "best schedule, and a limit on how much better any can be.",
    )


def refusal(instance: Instance, method: str) -> str | None:
    """The size that rules `method` out, or None if it can take the instance."""
    if method not in METHODS:
        raise InputError(f"There is no method “{method}”. Choose from {', '.join(METHODS)}.")
    if method == "auto" or _needs_no_search(instance):
        return None
    return _module(method).refusal(instance)


def _needs_no_search(instance: Instance) -> bool:
    return instance.processing_time == 0 or not instance.contenders


def _run(instance: Instance, method: str, control: Control) -> Outcome:
    if _needs_no_search(instance):
        starts = {position: instance.jobs[position].release for position in instance.contenders}
        return Outcome(Schedule.from_starts(instance, starts), None)
    try:
        outcome = _module(method).solve(instance, control)
    except OutOfTime as limit:
        fallback = (
            f"{limit} The method {method} had no schedule yet, so this one comes from the "
            "earliest-due-date rule."
        )
        return Outcome(earliest_due_date(instance), None, fallback.lstrip())
    weight = outcome.schedule.early_weight
    if weight == outcome.bound or weight >= earliest_due_date_weight(instance):
        return outcome
    fallback = (
        f"{outcome.limit} The method {method} had only a worse schedule, so this one comes from "
        "the earliest-due-date rule."
    )
    return Outcome(earliest_due_date(instance), outcome.bound, fallback.lstrip())


def _module(method: str) -> ModuleType:
    # Imported on demand, so that opening the app loads neither PuLP nor HiGHS.
    return importlib.import_module(f"tardyviz.solvers.{method.replace('-', '_')}")
