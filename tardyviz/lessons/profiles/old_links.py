"""In version 1 there were six stages in another order, and profiles were typed as text."""

import re
from itertools import islice

from tardyviz.files.links import unpack_instance
from tardyviz.files.schedules import parse_instant
from tardyviz.model import Instance, relevant_start_times
from tardyviz.model.examples import THREE_DELIVERIES
from tardyviz.solvers.dp.profiles import Profile, profiles_from

_STAGES = {"2": "3", "3": "5", "4": "2", "5": "6", "6": "7"}
_BROWSING_STAGE = "5"
_MOST_BROWSED = 100_000
_MOST_JOBS, _MOST_MACHINES = 100, 9


def from_version_1(parameters: dict[str, str]) -> dict[str, str]:
    typed = {name: parameters.pop(name) for name in "xab" if name in parameters}
    number, stage = parameters.pop("profile", "1"), parameters.get("stage", "1")
    parameters = {"start": "1", **parameters, "stage": _STAGES.get(stage, stage)}
    try:
        instance = unpack_instance(parameters["i"]) if "i" in parameters else THREE_DELIVERIES
    except ValueError:
        return parameters  # The page says what is wrong with it.
    if stage == _BROWSING_STAGE:
        typed["x"] = number
    for name, text in typed.items():
        browsed = (stage, name) == (_BROWSING_STAGE, "x")
        try:
            profile = _browsed(int(text), instance) if browsed else _parsed(text, instance)
        except ValueError:
            parameters[name] = text  # For `report_unread_profiles`.
        else:
            parameters |= {f"{name}{entry}": str(time) for entry, time in enumerate(profile, 1)}
    return parameters


def _parsed(text: str, instance: Instance) -> Profile:
    parts = re.split(r"[,;]" if instance.units.kind == "date" else r"[,;\s]+", text.strip(" ()"))
    profile = tuple(parse_instant(part, instance) for part in parts if part)
    if len(profile) != instance.machines:
        raise ValueError(text)
    return profile


def _browsed(number: int, instance: Instance) -> Profile:
    """The profile with this number in dictionary order, or the last if there are fewer."""
    if len(instance.jobs) > _MOST_JOBS or instance.machines > _MOST_MACHINES:
        return ()
    times, shape = relevant_start_times(instance), (instance.machines, instance.processing_time)
    every = (x for first in times for x in profiles_from(first, times, *shape))
    return max(islice(every, min(max(number, 1), _MOST_BROWSED)), default=())
