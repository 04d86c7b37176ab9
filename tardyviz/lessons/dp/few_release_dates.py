"""A fourth count of the profiles: the closing remark of Section 4."""

from tardyviz.document.blocks import Blocks, Prompt, Text
from tardyviz.document.handles import Handle, handle_times, with_handles
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.document.statements import Point, Statement, WrittenProof
from tardyviz.document.text import counted, large, listed
from tardyviz.figures.base import bands
from tardyviz.figures.palette import GOOD, faded, fill
from tardyviz.figures.picture import Picture
from tardyviz.figures.profiles import MOST_DATES, MOST_LAPS, start_time_origins
from tardyviz.figures.table import Table
from tardyviz.lessons.jobs import explain_steps
from tardyviz.lessons.obstacles import too_large
from tardyviz.model import Instance, relevant_start_times
from tardyviz.solvers.dp.profiles import count_profiles, times_within

_RESULT = Statement(
    "result",
    "Few release dates",
    "The same program is FPT in $m + r_\\#$, and XP in $r_\\#$ (the end of Section 4). With time "
    "running backwards, the same holds for the number of due dates.",
)
_PROOF = WrittenProof(
    "proof",
    "Few times lie within p",
    [
        Point(
            "A row's times are $p$ apart, so it has at most one from $x_1$ up to just before "
            "$x_1 + p$. With $x_1 + p$ itself, that makes **at most $r_\\# + 1$ times**, however "
            "long the jobs are."
        ),
        Point(
            "So $r_\\# + 1$ can replace $p + 1$ in the second and the third count: "
            "${|\\mathcal{X}| \\le |\\mathcal{T}| \\cdot (r_\\# + 1)^{m-1}}$, and "
            "${|\\mathcal{X}| \\le |\\mathcal{T}| \\cdot (m + 1)^{r_\\# + 1}}$."
        ),
    ],
    proves=_RESULT,
    idea="Only $r_\\# + 1$ times of $\\mathcal{T}$ lie between $x_1$ and $x_1 + p$.",
    look="paragraphs",
    presented=False,
)


def _dates(instance: Instance) -> int:
    return len({job.release for job in instance.jobs})


def obstacle(page: Page, own: Instance) -> str | None:
    if own.machines < 2 or _dates(own) > min(MOST_DATES, own.processing_time - 1):
        return f"it needs several machines, and at most {MOST_DATES} release dates, fewer than $p$"
    return too_large(page, own, most_jobs=MOST_LAPS, most_machines=9)


def write(page: Page, instance: Instance) -> Blocks:
    units, machines, length = instance.units, instance.machines, instance.processing_time
    times, dates = relevant_start_times(instance), _dates(instance)
    yield Text(
        f"With $p$ = {length:,}, we allowed {length + 1:,} distances from $x_1$. But these jobs "
        f"have only {counted(dates, 'release date')}, a number that we call $r_\\#$. Each row "
        "shows the times that one of them adds to $\\mathcal{T}$.",
        Prompt("Drag $x_1$."),
        "How many different times can lie in the green band, from $x_1$ to $x_1 + p$?",
    )
    yield from explain_steps(instance)
    handles = [Handle("first", "x₁ =", times[len(times) // 3], times, colour=fill(2))]
    (first,) = handle_times(page, handles)
    near = list(map(units.time_text, times_within(first, times, length)))
    figure = start_time_origins(instance, times[-1])
    band = bands([(dates / 2, first, first + length)], faded(GOOD, 0.2), width=dates + 1)
    picture = Picture(
        figure | {"data": [band, *figure["data"]]},
        "remainders",
        "The times of each release date, and a band of length p that begins at x₁.",
        lambda: Table.of({"time in the band": near}),
    )
    yield (dragged := with_handles(page, picture, handles, units))
    yield FigureSlide(
        "band",
        dragged,
        f"The band from $x_1$ to $x_1 + p$ holds {counted(len(near), 'time')}. It can hold "
        "**at most $r_\\# + 1$**, for $r_\\#$ release dates, however long the jobs are.",
    )
    yield Text(f"This band holds {counted(len(near), 'time')}: {listed(near)}.")
    yield from (_RESULT, _PROOF)
    by_length, by_dates = (len(times) * (each + 1) ** (machines - 1) for each in (length, dates))
    yield Text(
        f"Here, on {machines} machines, the bound by distances falls from {large(by_length)} to "
        f"{large(by_dates)}. There are {large(count_profiles(times, machines, length))} profiles."
    )
    yield Text("The lesson “MILP” does better: FPT in $r_\\#$ alone.")
