"""Profiles are compared entry by entry, and two may cross."""

from functools import partial

from tardyviz.document.blocks import Blocks, Notice, Prompt, Text
from tardyviz.document.handles import with_handles
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.figures.picture import Picture
from tardyviz.figures.profiles import profile_figure, room
from tardyviz.lessons.profiles.dragged import complaints, dragged, entries_table, handles
from tardyviz.model import Instance, Units, relevant_start_times
from tardyviz.solvers.dp.profiles import Profile, precedes


def write(page: Page, instance: Instance) -> Blocks:
    units, a, b = instance.units, dragged(page, instance, "a"), dragged(page, instance, "b")
    yield Text(
        "A room opens at the profile $a$ and closes at $b$. No machine may close before it opens, "
        "so pair the earliest entries, then the second, and so on. No other pairing could do "
        "better: if by some time more have closed than opened, every pairing fails.",
        Prompt("Drag the entries."),
    )
    marks, span = handles(page, instance, "a", "b")
    profiles = {"a": a, "b": b}
    figure = profile_figure(
        units, profiles, span, relevant_start_times(instance), beneath=[room(a, b)], row_height=60
    )
    description = "The profiles a and b as staircases, and the room between them."
    table = partial(entries_table, instance, profiles)
    shown = with_handles(page, Picture(figure, "compared", description, table), marks, units)
    if broken := complaints(instance, "a", a) + complaints(instance, "b", b):
        verdict = Notice("\n\n".join(broken), "error")
    else:
        verdict = Notice(_verdict(units, a, b), "success" if precedes(a, b) else "warning")
    yield from (shown, verdict)
    yield FigureSlide("compare", shown, verdict.markdown)
    yield Text(
        "So $a \\le b$ if the staircase $a$ is nowhere to the right of the staircase $b$. Unlike "
        "two times, two profiles need not be in either order: the staircases of $(0, 4, 4)$ and "
        "$(2, 2, 2)$ cross."
    )


def _verdict(units: Units, a: Profile, b: Profile) -> str:
    rows = ", ".join(
        f"{units.time_text(one)} {'<' if one < other else '=' if one == other else '>'} "
        f"{units.time_text(other)}"
        for one, other in zip(a, b, strict=True)
    )
    if precedes(a, b):
        verdict = "No entry of $a$ is later than its partner in $b$, so **a ≤ b**."
    elif precedes(b, a):
        verdict = "So **b ≤ a**: the room would end before it begins."
    else:
        verdict = "The rows disagree, so neither a ≤ b nor b ≤ a. The two are **incomparable**."
    return f"Row by row, $a$ against $b$: {rows}. {verdict}"
