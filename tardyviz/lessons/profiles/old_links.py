"""In version 1 there were six stages in another order, and profiles were typed as text."""

import re
from contextlib import suppress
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
    profiles = {}
    for name, text in typed.items():
        with suppress(ValueError):
            profiles[name] = _parsed(text, instance)
    if stage == _BROWSING_STAGE:
        with suppress(ValueError):
            profiles["x"] = _browsed(int(number), instance)
    return parameters | {
        f"{name}{entry}": str(time)
        for name, profile in profiles.items()
        for entry, time in enumerate(profile, start=1)
    }


def _parsed(text: str, instance: Instance) -> Profile:
    parts = re.split(r"[,;]" if instance.units.kind == "date" else r"[,;\s]+", text.strip(" ()"))
    return tuple(parse_instant(part, instance) for part in parts if part)


def _browsed(number: int, instance: Instance) -> Profile:
    """The profile with this number in dictionary order, or the last if there are fewer."""
    if len(instance.jobs) > _MOST_JOBS or instance.machines > _MOST_MACHINES:
        return ()
    times, shape = relevant_start_times(instance), (instance.machines, instance.processing_time)
    every = (x for first in times for x in profiles_from(first, times, *shape))
    return max(islice(every, min(max(number, 1), _MOST_BROWSED)), default=())
