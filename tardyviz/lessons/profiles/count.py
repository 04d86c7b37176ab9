"""The reader's profile in the three forms that the dynamic program's cost counts."""

from collections import Counter
from functools import partial

from tardyviz.document.blocks import Anchor, Blocks, Notice, Text, markdown_table
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide, WordsSlide
from tardyviz.document.text import large, vector
from tardyviz.figures.picture import Picture
from tardyviz.figures.profiles import tally_figure
from tardyviz.lessons.jobs import explain_steps
from tardyviz.lessons.profiles.dragged import complaints, dragged, entries_table, mend_x
from tardyviz.model import Instance, relevant_start_times
from tardyviz.solvers.dp.profiles import count_profiles

_LONGEST_TALLY = 12


def write(page: Page, instance: Instance) -> Blocks:
    units, machines, length = instance.units, instance.machines, instance.processing_time
    if complaints(instance, "x", x := dragged(page, instance, "x")):
        yield from mend_x(page, instance, "the three forms describe only profiles")
        return
    times = relevant_start_times(instance)
    size, first = len(times), units.time_text(x[0])
    yield Text(
        f"We write your $x$ = {vector(units, x)} down in the three forms that gave the dynamic "
        f"program's theorems. Here $|\\mathcal{{T}}|$ = {size:,}, $m$ = {machines} and "
        f"$p$ = {length:,}."
    )
    yield from explain_steps(instance)
    distances = [time - x[0] for time in x]
    others = f"distances {', '.join(map(str, distances[1:]))}" if x[1:] else "no other entry"
    tally = Counter(distances)
    if length <= _LONGEST_TALLY:
        tally = Counter({distance: tally[distance] for distance in range(length + 1)})
        tally_text = ", ".join(map(str, tally.values()))
    else:
        tally_text = ", ".join(f"{number} at distance {at:,}" for at, number in tally.items())
        tally_text += ", and 0 at every other"
    picture = Picture(
        tally_figure(units, x, length, tally),
        "counted",
        "Each entry's distance from the first, and how many entries lie at each time.",
        partial(entries_table, instance, {"x": x}),
    )
    yield picture
    yield FigureSlide(
        "forms",
        picture,
        f"$x$ = {vector(units, x)} is {first} with {others}, or {first} with counts {tally_text}.",
    )
    table = markdown_table(
        ("form", "your profile", "ways to fill it in"),
        [
            (
                "every entry",
                ", ".join(map(units.time_text, x)),
                _bound("\\lvert\\mathcal{T}\\rvert^m", 1, size, machines),
            ),
            (
                "distances",
                f"{first}, with {others}",
                _bound("\\lvert\\mathcal{T}\\rvert (p+1)^{m-1}", size, length + 1, machines - 1),
            ),
            (
                "counts",
                f"{first}, with counts {tally_text}",
                _bound("\\lvert\\mathcal{T}\\rvert (m+1)^{p+1}", size, machines + 1, length + 1),
            ),
        ],
    )
    exact = Notice(
        "These are only bounds. Counted exactly, the number of profiles is "
        f"**{large(count_profiles(times, machines, length))}**."
    )
    yield from (bounds := (Text(table), exact))
    yield WordsSlide("bounds", "Three bounds", bounds)
    yield Anchor(page.address("dp", "theorems"), "Why these forms give the theorems →")


def _bound(general: str, factor: int, base: int, exponent: int) -> str:
    here = f"{base}^{{{exponent}}}" if factor == 1 else f"{factor} \\cdot {base}^{{{exponent}}}"
    if exponent < 40 and (value := factor * base**exponent) < 10**12:
        here += f" = {value:,}".replace(",", "{,}")
    return f"${{{general}}} = {here}$"
