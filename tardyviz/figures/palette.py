"""The one palette. Every colour reads on a light and on a dark page."""

from itertools import cycle

from tardyviz.model import Instance

FILLS = (
    "#7fb2e5",
    "#f2a477",
    "#6cc9a8",
    "#e9d673",
    "#c9a3e6",
    "#f5a3b8",
    "#8fdcf0",
    "#b9cf62",
    "#d4b08c",
    "#a9b4f5",
)
"""Light enough to carry `INK`."""

INK = "#16191d"
NEUTRAL = "#868e98"
NEUTRAL_FILL = "#c3c8cf"
ACCENT = "#3583d6"
SECOND_ACCENT = "#d9822b"
GOOD = "#2a9d6a"
BAD = "#e0524d"


def fill(number: int) -> str:
    return FILLS[number % len(FILLS)]


def job_colours(instance: Instance) -> dict[str, str]:
    """Each job's colour by name. Take it from the whole instance when drawing a part.

    The contenders choose first, so they keep their colours where the others are set aside.
    """
    order = dict.fromkeys((*instance.contenders, *range(len(instance.jobs))))
    return dict(zip((instance.jobs[position].name for position in order), cycle(FILLS)))


def faded(colour: str, opacity: float = 0.25) -> str:
    red, green, blue = bytes.fromhex(colour.removeprefix("#"))
    return f"rgba({red},{green},{blue},{opacity})"


def stroke(number: int) -> dict[str, str]:
    """A colour and a dash for the lines of a chart, so that neither is the only signal."""
    colours = (ACCENT, SECOND_ACCENT, GOOD, "#a266d1", BAD, NEUTRAL, "#b39b12")
    dashes = ("solid", "dash", "dot", "dashdot", "longdash")
    return {"color": colours[number % len(colours)], "dash": dashes[number % len(dashes)]}
