"""Three ways to write a profile down, and so three bounds on their number."""

from collections import Counter
from functools import partial

from tardyviz.figures.profiles import tally_figure
from tardyviz.lessons.profiles.dragged import entries_table, legal_x
from tardyviz.lessons.time_steps import explain_steps
from tardyviz.model import Instance, relevant_start_times
from tardyviz.solvers.dp.profiles import count_profiles
from tardyviz.ui import lesson
from tardyviz.ui.text import large, vector

_LONGEST_TALLY = 12


def count(instance: Instance) -> None:
    units, machines, length = instance.units, instance.machines, instance.processing_time
    x, times = legal_x(instance), relevant_start_times(instance)
    size, first = len(times), units.time_text(x[0])
    lesson.say(
        "How many profiles are there? If every profile can be written down in some form, then "
        "there are at most as many profiles as ways to fill in that form. We write "
        f"$x$ = {vector(units, x)} down in three forms. Here there are $|\\mathcal{{T}}|$ = "
        f"{size:,} relevant start times, $m$ = {machines} and $p$ = {length:,}."
    )
    explain_steps(instance)
    distances = [time - x[0] for time in x]
    others = f"distances {', '.join(map(str, distances[1:]))}" if x[1:] else "no other entry"
    tally = Counter(distances)
    if length <= _LONGEST_TALLY:
        tally = Counter({distance: tally[distance] for distance in range(length + 1)})
        tally_text = ", ".join(map(str, tally.values()))
    else:
        tally_text = ", ".join(f"{number} at distance {at:,}" for at, number in tally.items())
        tally_text += ", and 0 at every other"
    lesson.show(
        tally_figure(units, x, length, tally),
        "counted",
        "Each entry's distance from the first, and how many entries lie at each time.",
        partial(entries_table, instance, {"x": x}),
    )
    lesson.say(
        f"**1. List the times:** {', '.join(map(units.time_text, x))}. Each of the $m$ entries "
        "is one of the times in $\\mathcal{T}$. So the number of profiles is at most"
    )
    _bound("|\\mathcal{T}|^m", 1, size, machines)
    lesson.say(
        f"**2. Give $x_1$, and how far after it each other entry lies:** {first}, with "
        f"{others}. Only "
        "$x_1$ can be anywhere in $\\mathcal{T}$. By the third rule, each of the other $m - 1$ "
        "entries is at most $p$ later. **All dates and $p$ are whole numbers**, so every time in "
        "$\\mathcal{T}$ is whole, and a distance such as 1.5 cannot occur. That leaves the "
        "$p + 1$ distances $0, 1, \\dots, p$, and gives at most"
    )
    _bound("|\\mathcal{T}| \\cdot (p+1)^{m-1}", size, length + 1, machines - 1)
    lesson.say(
        f"**3. Give $x_1$, and how many entries lie at each distance:** {first}, with counts "
        f"{tally_text}. The counts are the picture's bottom row. They lose nothing, because the "
        "entries are sorted: the counts give back the list. There are $p + 1$ counts, and each is "
        "one of the $m + 1$ numbers $0, 1, \\dots, m$. That gives at most"
    )
    _bound("|\\mathcal{T}| \\cdot (m+1)^{p+1}", size, machines + 1, length + 1)
    lesson.notice(
        "All three bounds hold at once, and may be far too high. Counted exactly, the number of "
        f"profiles here is **{large(count_profiles(times, machines, length))}**. What matters is "
        "where $m$ and $p$ stand. The second form takes $|\\mathcal{T}|$ out of the power, and "
        "the third lets $m$ and $p$ trade places."
    )


def _bound(general: str, factor: int, base: int, exponent: int) -> None:
    here = f"{base}^{{{exponent}}}" if factor == 1 else f"{factor} \\cdot {base}^{{{exponent}}}"
    if exponent < 40 and (value := factor * base**exponent) < 10**12:
        here += f" = {value:,}".replace(",", "{,}")
    lesson.formula(f"{general} = {here}")
