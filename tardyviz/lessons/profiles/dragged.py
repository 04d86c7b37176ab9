"""The profiles that the reader drags. Entry i of x is the value `xi`."""

from collections.abc import Mapping, Sequence
from functools import partial

from tardyviz.document.blocks import Blocks, Notice, Prompt, Text
from tardyviz.document.handles import Handle, with_handles
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.document.text import listed, vector
from tardyviz.figures.palette import fill
from tardyviz.figures.picture import Picture
from tardyviz.figures.profiles import entry_name, profile_figure, reach
from tardyviz.figures.table import Table
from tardyviz.model import Instance, relevant_start_times
from tardyviz.solvers.dp.profiles import Profile, broken_profile_rules, rising_profile

_FIRST_ENTRY = {"x": 1, "a": 0, "b": 3}
"""Where in 𝒯 each profile begins, until the reader moves it."""
_TIMES_A_BROWSER_HOLDS = range(2**53)


def example(instance: Instance, name: str) -> Profile:
    """A profile that rises where it can."""
    times = relevant_start_times(instance)
    first = times[min(_FIRST_ENTRY[name], len(times) - 1)]
    return rising_profile(first, times, instance.machines, instance.processing_time)


def dragged(page: Page, instance: Instance, name: str) -> Profile:
    """The reader's vector, which may break the rules."""
    return tuple(
        page.value(f"{name}{entry}", time, _TIMES_A_BROWSER_HOLDS)
        for entry, time in enumerate(example(instance, name), start=1)
    )


def drag_x(page: Page, instance: Instance, key: str) -> Blocks:
    """The reader's x to drag, with the verdict of the rules."""
    units, x = instance.units, dragged(page, instance, "x")
    marks, span = handles(page, instance, "x")
    beneath = [reach(x, instance.processing_time)]
    figure = profile_figure(units, {"x": x}, span, relevant_start_times(instance), beneath=beneath)
    description = "The vector x as a staircase, above the relevant start times."
    table = partial(entries_table, instance, {"x": x})
    shown = with_handles(page, Picture(figure, key, description, table), marks, units)
    if broken := complaints(instance, "x", x):
        verdict = Notice("\n\n".join(broken), "error")
    else:
        verdict = Notice(
            f"$x$ = {vector(units, x)} is a **profile**: it keeps every rule.", "success"
        )
    yield from (shown, verdict)
    yield FigureSlide("vector", shown, verdict.markdown)


def mend_x(page: Page, instance: Instance, need: str) -> Blocks:
    """In place of a stage that has `need` of a profile, while the reader's x breaks a rule."""
    yield Text(
        f"Your vector from “The rules” breaks a rule, and {need}.",
        Prompt("Drag it into a profile."),
    )
    yield from drag_x(page, instance, "mended")


def handles(page: Page, instance: Instance, *names: str) -> tuple[list[Handle], tuple[int, int]]:
    """A handle for each entry, and their first and last time. A link can widen that span."""
    examples = [time for name in names for time in example(instance, name)]
    chosen = [time for name in names for time in dragged(page, instance, name)]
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


def entries_table(instance: Instance, profiles: Mapping[str, Sequence[int]]) -> Table:
    columns = {name: list(map(instance.units.time_text, each)) for name, each in profiles.items()}
    return Table.of({"entry": range(1, instance.machines + 1), **columns})
