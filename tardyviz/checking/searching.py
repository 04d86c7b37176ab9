"""Try cases until one fails, and shrink that one."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain
from typing import Any

from tardyviz.checking.calling import Arguments, Call, Reply
from tardyviz.checking.cases import case_text
from tardyviz.checking.failure import Failure
from tardyviz.checking.instances import Instances
from tardyviz.checking.kinds import Declined, Kind
from tardyviz.checking.kinds.conjecture import Conjecture
from tardyviz.checking.kinds.optimum import Optimum
from tardyviz.checking.kinds.reduction import Construction
from tardyviz.checking.kinds.state import State
from tardyviz.checking.report import Report
from tardyviz.checking.task import Task
from tardyviz.solvers import Control, OutOfTime

LEAST_PATIENCE, MOST_PATIENCE = 2.0, 5.0
"""The seconds that one call may take: what is left of the time limit, within these."""
MOMENT = 0.02
_MOST_MOMENTS = 150
_SHRINKING_SECONDS, _MEASURING_SECONDS = 30, 10
_CASES_FOR_THE_RATIO = 500
_ON_INSTANCES: dict[str, Callable[[Instances], Kind]] = {
    "optimum": Optimum,
    "state": State,
    "property": Conjecture,
}


@dataclass(frozen=True)
class _Found:
    """It is `smallest` once every step down from the case has passed."""

    case: Any
    failure: Failure
    smallest: bool = False


def search(task: Task, call: Call) -> Report:
    kind, control = _kind(task), Control(task.time_limit)
    found: _Found | None = None
    too_slow: Failure | None = None
    tried, unsettled, declined, most = 0, 0, 0, task.most_cases or math.inf
    for case in kind.cases():
        if tried + unsettled >= most or control.expired():
            break
        patience = min(max(control.remaining(), LEAST_PATIENCE), MOST_PATIENCE)
        try:
            failure = _judge(kind, call, patience, control, case)
        except OutOfTime as cause:
            if not control.expired():
                unsettled, declined = unsettled + 1, declined + isinstance(cause, Declined)
            continue
        if failure is not None and not failure.reply.finished:
            if found is None and (found := _endless(kind, call, _Found(case, failure))):
                tried += 1
            else:
                too_slow = failure
            break
        tried += 1
        if failure is not None and (found is None or kind.oddity(case) < kind.oddity(found.case)):
            found = _smallest(kind, call, _Found(case, failure))
            if not kind.oddity(found.case):
                has_ratio = isinstance(kind, Optimum) and isinstance(failure.got, int | float)
                most = min(most, tried + unsettled + (_CASES_FOR_THE_RATIO if has_ratio else 0))
    report = Report(
        task,
        tried,
        unsettled,
        declined,
        failure=found.failure if found else None,
        smallest=found is not None and found.smallest,
        worst=kind.worst if isinstance(kind, Optimum) else None,
        too_slow=too_slow,
    )
    if not (report.passed and isinstance(kind, Construction)):
        return report
    answers = {answer: kind.answers[answer] for answer in ("yes", "no")}
    growth = kind.growth(partial(_ask, call, LEAST_PATIENCE, Control(_MEASURING_SECONDS)))
    return replace(report, answers=answers, growth=growth, fault=next(iter(kind.faults), ""))


def _kind(task: Task) -> Kind:
    if task.kind == "reduction":
        return Construction(task.source)
    supply = Instances(task.machines, task.processing_time, task.release, task.weight)
    return _ON_INSTANCES[task.kind](supply)


def _ask(call: Call, patience: float, control: Control, arguments: Arguments) -> Reply:
    control.check()
    try:
        reply = call(arguments, patience)
    except KeyboardInterrupt as interrupt:
        interrupt.add_note(f"Your function was working on {case_text(arguments)}")
        raise
    if reply.declined:
        raise Declined
    return reply


def _judge(kind: Kind, call: Call, patience: float, control: Control, case: Any) -> Failure | None:
    return kind.judge(case, partial(_ask, call, patience, control), control)


def _smallest(kind: Kind, call: Call, found: _Found) -> _Found:
    control = Control(_SHRINKING_SECONDS)

    def fails(case: Any) -> Failure | None:
        failure = _judge(kind, call, LEAST_PATIENCE, control, case)
        return failure if failure and failure.reply.finished else None

    return _shrunk(kind, found, fails, control)


def _endless(kind: Kind, call: Call, found: _Found) -> _Found | None:
    """A failure, unless the function is merely slow, as a right one may be.

    Shrink the case while it takes more than a moment. On what is left, a slow function takes
    little more than that, since every smaller case takes less. An endless loop still does not end.
    """
    moments = 0.0
    control = Control(_SHRINKING_SECONDS, should_stop=lambda: moments > _MOST_MOMENTS)

    def hangs(patience: float, case: Any) -> Failure | None:
        nonlocal moments
        before = control.elapsed()
        failure = _judge(kind, call, patience, control, case)
        moments += min((control.elapsed() - before) / MOMENT, 1)
        return failure if failure and not failure.reply.finished else None

    found = _shrunk(kind, found, partial(hangs, MOMENT), control)
    with suppress(OutOfTime):
        if found.smallest and (failure := hangs(MOST_PATIENCE, found.case)):
            return replace(found, failure=failure)
    return None


def _shrunk(
    kind: Kind, found: _Found, fails: Callable[[Any], Failure | None], control: Control
) -> _Found:
    """After a step it goes on from there in the list, since those before it led nowhere."""
    seen: set[Any] = set()
    place = 0
    _is_new(found.case, seen)
    while True:
        oddity = kind.oddity(found.case)
        steps = [case for case in kind.smaller(found.case) if kind.oddity(case) <= oddity]
        place = min(place, len(steps))
        for index in chain(range(place, len(steps)), range(place)):
            if not _is_new(case := steps[index], seen):
                continue
            try:
                failure = fails(case)
            except OutOfTime:
                if control.expired():
                    return found
                continue
            if failure is not None:
                found, place = _Found(case, failure), index
                break
        else:
            return replace(found, smallest=True)


def _is_new(case: Any, seen: set[Any]) -> bool:
    """It is not, the next time, unless it cannot be hashed, as a user's own question may not."""
    count = len(seen)
    try:
        seen.add(case)
    except TypeError:
        return True
    return len(seen) > count
