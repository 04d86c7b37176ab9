"""Three counts of the profiles, and the running times that they give (Theorems 7 and 8)."""

import math

from tardyviz.document.blocks import Blocks, Text, markdown_table
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, FigureSlide, WordsSlide
from tardyviz.document.statements import Point, Statement, WrittenProof
from tardyviz.document.text import vector
from tardyviz.figures.picture import Picture
from tardyviz.figures.profiles import tally_figure
from tardyviz.figures.table import Table
from tardyviz.lessons.jobs import explain_steps
from tardyviz.lessons.obstacles import too_large
from tardyviz.model import Instance, relevant_start_times
from tardyviz.solvers.dp.profiles import rising_profile

_LONGEST = 12
_COUNTS = markdown_table(
    ("write down", "profiles, at most", "so the program is"),
    [
        ("every entry", r"$\lvert\mathcal{T}\rvert^m$", "XP in $m$"),
        ("the distances", r"$\lvert\mathcal{T}\rvert \cdot (p+1)^{m-1}$", "FPT in $m + p$"),
        ("the counts", r"$\lvert\mathcal{T}\rvert \cdot (m+1)^{p+1}$", "XP in $p$"),
    ],
)

RUNNING_TIME = Statement(
    "theorems",
    "The running time",
    "Take $n$ jobs of one length $p$, with release dates, due dates and weights, on $m$ identical "
    "machines. A schedule whose tardy jobs weigh least can be found:\n\n"
    "- in $n^{O(m)}$ time, which is XP in $m$ (Baptiste and others);\n"
    "- in ${(p+1)^{O(m)} \\cdot n^{O(1)}}$ time, and in ${(m+1)^{O(p)} \\cdot n^{O(1)}}$ time, "
    "which is FPT in $m + p$ and XP in $p$ (Heeger and Molter).",
    kind="theorem",
    numbers=(7, 8),
)


def obstacle(page: Page, own: Instance) -> str | None:
    if own.machines < 2 or own.processing_time > _LONGEST:
        return f"it needs several machines, and jobs of at most {_LONGEST} steps of time"
    return too_large(page, own, most_jobs=100, most_machines=9)


def write(page: Page, instance: Instance) -> Blocks:
    units, length, times = instance.units, instance.processing_time, relevant_start_times(instance)
    x = rising_profile(times[1], times, instance.machines, length)
    distances = [time - x[0] for time in x]
    tally = {distance: distances.count(distance) for distance in range(length + 1)}
    first = units.time_text(x[0])
    yield Text(
        "Each way to write a profile down bounds their number, $|\\mathcal{X}|$. Here is "
        f"$x$ = {vector(units, x)}, with $m = {instance.machines}$ and $p = {length}$."
    )
    yield from explain_steps(instance)
    picture = Picture(
        tally_figure(units, x, length, tally),
        "spellings",
        "Each entry's distance from the first, and how many entries lie at each time.",
        lambda: Table.of({"entry": list(map(units.time_text, x)), "distance": distances}),
    )
    yield picture
    yield FigureSlide(
        "spellings",
        picture,
        f"Three ways to write down $x$ = {vector(units, x)}: every entry, or $x_1$ and the "
        "distances from it, or $x_1$ and how many entries lie at each distance.",
        title="How many profiles are there?",
    )
    yield WordsSlide("counts", "Three counts of one program", [Text(_COUNTS)])
    for name, machines, steps in (("long-jobs", 2, 3600), ("many-machines", 100, 2)):
        yield _ask_for_the_smaller(name, machines, steps)
    yield RUNNING_TIME
    ways = [
        Point(
            "**Name every entry.**",
            "Each is a time of $\\mathcal{T}$, so ${|\\mathcal{X}| \\le |\\mathcal{T}|^m}$. The "
            "work is about $n^{6m+1}$. That is polynomial for each fixed $m$, though the exponent "
            "grows with it. Such a time is called **XP** in $m$.",
        ),
        Point(
            "**Name $x_1$, and the others' distances from it:**",
            f"{first}, then {', '.join(map(str, distances[1:]))}. Dates are whole numbers, so each "
            "of the $m - 1$ distances is one of $0, \\dots, p$, and "
            "${|\\mathcal{X}| \\le |\\mathcal{T}| \\cdot (p+1)^{m-1}}$. The work is about "
            "${(p+1)^{3(m-1)} \\cdot n^7}$. The parameters only give a computable factor, in front "
            "of one fixed polynomial. That is **FPT** (fixed-parameter tractable) in $m + p$.",
        ),
        Point(
            "**Name $x_1$, and how many entries lie at each distance:**",
            f"{first}, then {', '.join(map(str, tally.values()))}. That is enough, because the "
            "entries are sorted. Each of the $p + 1$ counts is one of $0, \\dots, m$, so "
            "${|\\mathcal{X}| \\le |\\mathcal{T}| \\cdot (m+1)^{p+1}}$. The work is about "
            "${(m+1)^{3(p+1)} \\cdot n^7}$. More than $n$ machines are of no use, so this is "
            "polynomial for each fixed $p$: **XP in $p$**.",
        ),
    ]
    yield WrittenProof(
        "proof",
        "Three counts of the profiles",
        ways,
        proves=RUNNING_TIME,
        idea="The work is about $n$ times the cube of the number of profiles. Count those by their "
        "entries, by their distances from $x_1$, or by how many entries lie at each distance.",
        lead="The work is about $n \\cdot |\\mathcal{X}|^3$. And $\\mathcal{T}$ has at most $n$ "
        "release dates, each plus $0$ to $n$ lengths, so at most about $n^2$ times.",
        presented=False,
    )
    yield Text(
        "It is one program, counted in three ways. The paper leaves out the + 1, which matters "
        "only at $p = 1$ or $m = 1$. FPT in $m$ alone is unlikely: by the lesson “Reduction”, it "
        "would make Hitting Set FPT in its budget. FPT in $p$ alone is open."
    )


def _ask_for_the_smaller(name: str, machines: int, length: int) -> WordsSlide:
    factors = {
        "The distances": (length + 1) ** (machines - 1),
        "The counts": (machines + 1) ** (length + 1),
    }
    by_distances, by_counts = map(_power_text, factors.values())
    answer = Text(
        f"With $m = {machines}$ and $p = {length}$, the distances give the factor "
        f"$(p+1)^{{m-1}}$ {by_distances}, and the counts $(m+1)^{{p+1}}$ {by_counts}."
    )
    return WordsSlide(
        name,
        "Which count?",
        [answer],
        ask=Ask(
            f"With {machines} machines and $p = {length}$, which gives fewer profiles?",
            min(factors, key=factors.__getitem__),
            list(factors),
            beside=_COUNTS,
        ),
    )


def _power_text(number: int) -> str:
    return f"= {number:,}" if number < 10**12 else f"≈ $10^{{{round(math.log10(number))}}}$"
