"""What each kind of function takes, and how its value is read.

A value is rebuilt from plain parts, so that none of the user's classes is judged or pickled.
"""

import inspect
import math
import reprlib
from collections.abc import Callable, Mapping
from numbers import Integral, Real
from typing import Any, NamedTuple

import numpy as np

from tardyviz.model import InputError, Instance, Job, Placement, Result, Schedule

Starts = dict[str, tuple[float, float]]
"""A machine and a start, by the job's name."""

_TOLERANCE = 1e-4
"""A solver in floating point may give 2.999999 for 3."""


class WrongType(Exception):
    """The message says what was wanted instead."""


def equal(got: float, expected: int) -> bool:
    return abs(got - expected) <= _TOLERANCE


def _is_number(value: Any) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool) and math.isfinite(value)


def _number(value: Any, wanted: str = "a number") -> float:
    if not _is_number(value):
        raise WrongType(wanted)
    return int(value) if isinstance(value, Integral) or value == int(value) else float(value)


def truth(value: Any) -> bool:
    """Strictly, since a forgotten `return` would be false, and most objects are always true."""
    if not isinstance(value, bool | np.bool_):
        raise WrongType("True or False")
    return bool(value)


def _job(job: Job) -> Job:
    return Job(str(job.name), job.release, job.due, job.weight)


def plain_copy(instance: Instance) -> Instance:
    return Instance(instance.machines, instance.processing_time, map(_job, instance.jobs))


def _optimum(value: Any) -> float | Schedule | Starts:
    if isinstance(value, Result):
        value = value.schedule
    if isinstance(value, Schedule):
        return Schedule(tuple(map(_placement, value)))
    if isinstance(value, Mapping):
        return dict(map(_start, value.items()))
    return _number(value, "a number, a Schedule, or {job name: (machine, start)}")


def _placement(item: Any) -> Placement:
    wanted = "a Schedule of Placement(job, machine, start, end), with a Job and three numbers"
    if not (isinstance(item, Placement) and isinstance(item.job, Job)):
        raise WrongType(wanted)
    numbers: list[Any] = [_number(each, wanted) for each in (item.machine, item.start, item.end)]
    return Placement(_job(item.job), *numbers)


def _start(entry: tuple[Any, Any]) -> tuple[str, tuple[float, float]]:
    wanted = "{job name: (machine, start)}, such as {'J1': (1, 0)}"
    match entry:
        case (str(name), (machine, start)):
            return str(name), (_number(machine, wanted), _number(start, wanted))
    raise WrongType(wanted)


def _reduction(value: Any) -> tuple[Instance, float]:
    wanted = "a pair (instance, target) of an Instance and a number"
    match value:
        case (Instance() as instance, target):
            return plain_copy(instance), _number(target, wanted)
    raise WrongType(wanted)


class Form(NamedTuple):
    """`read` gives the plain value, or raises `WrongType`."""

    parameters: tuple[str, ...]
    read: Callable[[Any], Any]

    def fits(self, function: Callable[..., Any]) -> bool:
        try:
            # A decorator may take other arguments than what it wraps. A cache does not.
            signature = inspect.signature(function, follow_wrapped=not inspect.isfunction(function))
        except (TypeError, ValueError):  # Some built-in functions do not tell.
            return True
        try:
            signature.bind(*self.parameters)
        except TypeError:
            return False
        return True


FORMS = {
    "optimum": Form(("instance",), _optimum),
    "state": Form(("instance", "k", "a", "b"), _number),
    "reduction": Form(("question", "k"), _reduction),
    "property": Form(("instance",), truth),
}
FROM_A_SOURCE = Form(("question",), _reduction)


def form_of(kind: str, source: object = None) -> Form:
    if not isinstance(kind, str) or kind not in FORMS:
        raise InputError(f"There is no kind “{kind}”. Choose from {', '.join(FORMS)}.")
    if source is not None and kind != "reduction":
        raise InputError(f"Only the kind “reduction” has a source, and not the kind “{kind}”.")
    return FORMS[kind] if source is None else FROM_A_SOURCE


def require_form(function: Any, form: Form) -> None:
    if not callable(function):
        raise InputError(f"Give the function itself to be checked, not {reprlib.repr(function)}.")
    if form.fits(function):
        return
    others = [f"This one would fit the kind “{k}”." for k in FORMS if FORMS[k].fits(function)]
    if form is FROM_A_SOURCE:
        others = ["With a source, k is a part of the question."]
    elif form is FORMS["reduction"] and FROM_A_SOURCE.fits(function):
        others = ["For one that takes only a question, name its source."]
    raise InputError(
        " ".join([f"The function must take ({', '.join(form.parameters)}).", *others[:1]])
    )
