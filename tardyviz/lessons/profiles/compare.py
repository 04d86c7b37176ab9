"""Profiles are compared entry by entry, and two may cross."""

from functools import partial

from tardyviz.figures.profiles import entry_labels, entry_name, profile_figure, room
from tardyviz.lessons.profiles.dragged import complaints, dragged, entries_table, handles
from tardyviz.model import Instance, Units, relevant_start_times
from tardyviz.solvers.dp.profiles import Profile, precedes
from tardyviz.ui import lesson
from tardyviz.ui.drag import drag_times
from tardyviz.ui.scene import Picture

_CROSSING = {"a": (0, 4, 4), "b": (2, 2, 2)}


def compare(instance: Instance) -> None:
    units, a, b = instance.units, dragged(instance, "a"), dragged(instance, "b")
    lesson.say(
        "The dynamic program fills the room between two cuts: the machines are free from the "
        "profile $a$, and must be done by the profile $b$. That makes sense only if no machine "
        "has to be done before it is free. So pair the earliest entry of $a$ with the earliest "
        "of $b$, the second with the second, and so on. No other pairing could do better: if "
        "fewer machines are free by some time than must be done by then, every pairing fails. "
        "Drag the entries to change the room."
    )
    marks, span = handles(instance, "a", "b")
    profiles = {"a": a, "b": b}
    figure = profile_figure(
        units, profiles, span, relevant_start_times(instance), beneath=[room(a, b)], row_height=60
    )
    description = "The profiles a and b as staircases, and the room between them."
    table = partial(entries_table, instance, profiles)
    drag_times(Picture(figure, "compared", description, table), marks, units)
    if broken := complaints(instance, "a", a) + complaints(instance, "b", b):
        lesson.notice("\n\n".join(broken), "error")
    else:
        lesson.notice(_verdict(units, a, b), "success" if precedes(a, b) else "warning")
    lesson.say(
        "We write $a \\le b$ if $a_i \\le b_i$ for **every** entry $i$. In the picture, the "
        "staircase $a$ is then nowhere to the right of the staircase $b$.\n\n"
        "Unlike two times, two profiles need not be in either order. Here is an example on three "
        "machines, with $p = 4$, in which the staircases cross."
    )
    _show_crossing()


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


def _show_crossing() -> None:
    instance = Instance(3, 4)
    labels = [
        entry_labels(times, [f"{entry_name(name, i)} = {time}" for i, time in enumerate(times, 1)])
        for name, times in _CROSSING.items()
    ]
    lesson.show(
        profile_figure(instance.units, _CROSSING, (0, 6), beneath=labels),
        "crossing",
        "Two staircases that cross.",
        partial(entries_table, instance, _CROSSING),
    )
    lesson.say(_verdict(instance.units, *_CROSSING.values()))
