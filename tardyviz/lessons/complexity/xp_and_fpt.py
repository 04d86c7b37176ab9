"""Two algorithms for one question: guess and check is XP, and colour coding is FPT."""

import math
from collections.abc import Callable
from functools import partial

from tardyviz.document.blocks import Blocks, Columns, Prompt, Text
from tardyviz.document.controls import Options, Slider
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, FigureSlide, PlayerSlide, WordsSlide
from tardyviz.document.statements import Point, Statement, WrittenProof
from tardyviz.document.steps import player
from tardyviz.document.text import counted
from tardyviz.figures.picture import Picture
from tardyviz.lessons.complexity import few_jobs
from tardyviz.lessons.complexity.few_jobs_scenes import (
    COLOUR_NAMES,
    Guessing,
    colouring_scene,
    colouring_steps,
)
from tardyviz.lessons.complexity.figures.work import series_table, work_figure
from tardyviz.lessons.complexity.findings import SETTLED
from tardyviz.lessons.obstacles import too_large
from tardyviz.model import Instance

SEED = 10
"""Fixed, so that a link shows the same steps. The example's first colouring is then unlucky."""
_JOB_COUNTS = [10**power for power in range(2, 7)]
_FEW = {"early": "Few early", "tardy": "Few tardy"}

_THEOREM = Statement(
    "theorem",
    "Few early jobs",
    "Given $q$, the most weight that at most $q$ early jobs can earn is found in FPT time. So "
    f"**the problem is FPT in the number of early jobs.** That is {SETTLED}.",
    kind="theorem",
    presented=False,
)


def obstacle(page: Page, own: Instance) -> str | None:
    if reason := too_large(page, own, 12, 4):
        return reason
    return "one job leaves no choice" if len(own.jobs) < 2 else None


def write(page: Page, instance: Instance) -> Blocks:
    counts = range(1, min(len(instance.jobs), len(COLOUR_NAMES)) + 1)
    number, few = page.cell("q", min(3, counts[-1]), counts), page.switch("few", "early", _FEW)
    count, tardy = number.value, few.value == "tardy"
    yield Columns(
        _question(page, instance, count, few.value),
        Slider("The number $q$", number),
        Options("What is few", few, _FEW.__getitem__, look="segments", hide_label=True),
        widths=(4, 2, 2),
        align="center",
    )
    yield Columns(
        _guess_and_check(page, instance, count, tardy),
        _colour_coding(page, instance, count, tardy),
        gap="large",
    )
    yield from (_THEOREM, _why_colours_help(count))
    yield from _work(count)


def _why_colours_help(count: int) -> WrittenProof:
    points = [
        Point(
            "**Remember colours, and not jobs.**",
            "Build a **run** of early jobs on one machine, job by job. To use no job twice, you "
            "would have to remember which are in it. But if their colours all differ, the colours "
            "and the end are enough. So keep only the heaviest run for each end and each of the "
            "$2^q$ sets of colours.",
        ),
        Point(
            "**There are at most $nq$ ends.**",
            "Each job starts as soon as it can, so a run ends 1 to $q$ lengths after a release "
            "date.",
        ),
        Point(
            "**Share the colours among the machines**, in $3^q$ steps a machine.",
            "Add one machine at a time. The best for a set of colours is then its best split: the "
            "new machine's run takes some of them, and the earlier machines take the rest. Over "
            "all sets and splits, each colour is in the run, in the rest, or in neither.",
        ),
        Point(
            "**Colour again, a few times $e^q$ in all.**",
            "We find the best $q$ jobs if their colours happen to differ, which has the chance "
            f"$q!/q^q \\ge e^{{-q}}$. For $q = {count}$, the chance of a miss is below "
            f"{few_jobs.MISS:.0%} after {counted(few_jobs.colourings_needed(count), 'colouring')}. "
            "A prepared list of colourings (a perfect hash family) removes even that.",
        ),
    ]
    return WrittenProof(
        "proof",
        "Why colours help",
        points,
        proves=_THEOREM,
        idea="Colour the jobs at random with $q$ colours. If the early jobs' colours all differ, a "
        "table over sets of colours finds them.",
        presented=False,
    )


def _question(page: Page, instance: Instance, count: int, few: str) -> Blocks:
    yield Text(
        f"The number $q$ comes with the question: **what is the most weight that can be earned "
        f"with at most $q$ {few} jobs?** That is the optimum if some best schedule has no more. "
        "Here are two ways to try exactly $q$ jobs. Each smaller number is tried likewise.",
        Prompt("Step through both."),
    )
    yield (solving := page.solve(instance, key="few"))
    if (best := solving.answer) is not None:
        actual = len(best.schedule.early if few == "early" else best.schedule.tardy)
        if actual != count:
            yield Text(f"Here the solver's schedule has {actual}, so try other values of $q$ too.")


def _guess_and_check(page: Page, instance: Instance, count: int, tardy: bool) -> Blocks:
    yield Text(
        "**Guess and check.** Try every set of $q$ jobs, which makes about $n^q$ sets. Testing "
        "whether given jobs can all be early takes polynomial time. Take that on trust, or read "
        "the optional stages."
    )
    guessing = Guessing(instance, few_jobs.guesses(instance, count, tardy), tardy)
    yield (run := player(page, "guess", len(guessing.guesses) + 1, guessing.scene, keyboard=tardy))
    yield PlayerSlide("guess", run, title=f"Guess and check, for q = {count}")


def _colour_coding(page: Page, instance: Instance, count: int, tardy: bool) -> Blocks:
    if tardy:
        yield Text(
            "**Colour coding** needs a colour for each *early* job. Here that is $n - q$ colours, "
            "and $2^{n - q}$ sets of them, so it does not help."
        )
        return
    yield Text(
        "**Colour coding.** Paint the jobs with $q$ colours, and look only for schedules with one "
        "job of each colour."
    )
    attempts = few_jobs.colour_coding(instance, count, SEED)
    scene = partial(colouring_scene, instance, attempts)
    yield (run := player(page, "colour", colouring_steps(attempts), scene))
    yield PlayerSlide("colour", run, title=f"Colour coding, for q = {count}")


def _work(count: int) -> Blocks:
    yield Text("Now count the work as $n$ grows. A line's slope is the exponent of $n$.")
    tests = _chart("guess.work", "tests", math.comb, count)
    xp = (
        "**Guess and check is XP.** It runs $\\binom{n}{q}$ tests, which grows like $n^q$. A "
        "larger $q$ makes the line steeper."
    )
    steps = _chart("colour.work", "steps, at most", few_jobs.most_steps, count)
    fpt = (
        "**Colour coding is FPT.** For $q$ early jobs it takes time $(3e)^q \\cdot n^{O(1)}$. A "
        "larger $q$ only lifts the line."
    )
    yield Columns([tests, Text(xp)], [steps, Text(fpt)], gap="large")
    yield FigureSlide("guess-work", tests, xp)
    yield FigureSlide("colour-work", steps, fpt)
    tardy = Text(
        "If few jobs are *tardy*, guessing still works, but the early ones are too many to colour."
    )
    yield tardy
    ask = Ask("Suppose that only $q$ jobs are *tardy*. Do colours help then too?")
    yield WordsSlide("result", "Few early, or few tardy", [*_THEOREM.blocks, tardy], ask=ask)


def _chart(key: str, what: str, work: Callable[[int, int], int], count: int) -> Picture:
    series = {
        f"q = {each}": [(jobs, float(work(jobs, each))) for jobs in _JOB_COUNTS]
        for each in (count, 2 * count, 3 * count)
    }
    return Picture(
        work_figure(series, what, highest_power=18 * count),
        key,
        f"The number of {what} as the number of jobs grows, for three values of q.",
        partial(series_table, "jobs", series),
    )
