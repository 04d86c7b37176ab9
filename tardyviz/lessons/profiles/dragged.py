"""The profiles that the reader drags. Entry i of x is the value `xi`."""

from collections.abc import Mapping, Sequence

import pandas as pd

from tardyviz.figures.palette import fill
from tardyviz.figures.profiles import entry_name
from tardyviz.model import Instance, relevant_start_times
from tardyviz.solvers.dp.profiles import Profile, broken_profile_rules
from tardyviz.ui import state
from tardyviz.ui.drag import Handle
from tardyviz.ui.text import listed, vector

_FIRST_ENTRY = {"x": 1, "a": 0, "b": 3}
"""Where in 𝒯 each profile begins, until the reader moves it."""
_TIMES_A_BROWSER_HOLDS = range(2**53)


def example(instance: Instance, name: str) -> Profile:
    """A profile that rises where it can."""
    times = relevant_start_times(instance)
    first = times[min(_FIRST_ENTRY[name], len(times) - 1)]
    near = [time for time in times if first <= time <= first + instance.processing_time]
    return tuple(near[entry * len(near) // instance.machines] for entry in range(instance.machines))


def dragged(instance: Instance, name: str) -> Profile:
    """The reader's vector, which may break the rules."""
    return tuple(
        state.value(f"{name}{entry}", time, _TIMES_A_BROWSER_HOLDS)
        for entry, time in enumerate(example(instance, name), start=1)
    )


def legal_x(instance: Instance) -> Profile:
    x = dragged(instance, "x")
    return example(instance, "x") if complaints(instance, "x", x) else x


def handles(instance: Instance, *names: str) -> tuple[list[Handle], tuple[int, int]]:
    """A handle for each entry, and their first and last time. A link can widen that span."""
    examples = [time for name in names for time in example(instance, name)]
    chosen = [time for name in names for time in dragged(instance, name)]
    first = min(max(0, min(examples) - instance.processing_time), *chosen)
    last = max(max(examples) + instance.processing_time, *chosen)
    return [
        Handle(
            f"{name}{entry}",
            f"{entry_name(name, entry)} =",
            time,
            range(first, last + 1),
            row=entry + (number - (len(names) - 1) / 2) / 2,
            colour=fill(number),
        )
        for number, name in enumerate(names)
        for entry, time in enumerate(example(instance, name), start=1)
    ], (first, last)


def complaints(instance: Instance, name: str, profile: Profile) -> list[str]:
    """A sentence for each rule that the vector breaks."""
    units, times = instance.units, set(relevant_start_times(instance))
    strangers = listed(units.time_text(time) for time in sorted(set(profile) - times))
    reasons = {
        "times": f"$\\mathcal{{T}}$ does not contain {strangers}",
        "order": "its entries are not in ascending order",
        "spread": (
            f"its entries are {units.length_text(max(profile) - min(profile))} apart, more than "
            f"$p$ = {units.length_text(instance.processing_time)}"
        ),
    }
    return [
        f"${name}$ = {vector(units, profile)} is **not a profile**: {reasons[rule]}."
        for rule in broken_profile_rules(profile, times, instance.processing_time)
    ]


def entries_table(instance: Instance, profiles: Mapping[str, Sequence[int]]) -> pd.DataFrame:
    columns = {name: list(map(instance.units.time_text, each)) for name, each in profiles.items()}
    return pd.DataFrame({"entry": range(1, instance.machines + 1), **columns})
