"""Two algorithms for one question: guess and check is XP, and colour coding is FPT."""

import math
from collections.abc import Callable
from functools import partial

import pandas as pd
import streamlit as st

from tardyviz.lessons.complexity import few_jobs
from tardyviz.lessons.complexity.few_jobs_scenes import (
    COLOUR_NAMES,
    Guessing,
    colouring_scene,
    colouring_steps,
)
from tardyviz.lessons.complexity.figures.work import work_figure
from tardyviz.lessons.complexity.findings import SETTLED
from tardyviz.lessons.obstacles import too_large
from tardyviz.model import Instance
from tardyviz.ui import lesson, slides, state
from tardyviz.ui.computing import solved
from tardyviz.ui.controls import control
from tardyviz.ui.player import player
from tardyviz.document.text import counted

SEED = 10
"""Fixed, so that a link shows the same steps. The example's first colouring is then unlucky."""
_JOB_COUNTS = [10**power for power in range(2, 7)]


def obstacle(own: Instance) -> str | None:
    return too_large(own, 12, 4) or ("one job leaves no choice" if len(own.jobs) < 2 else None)


def xp_and_fpt(instance: Instance) -> None:
    words, slider, kind = st.columns([4, 2, 2], vertical_alignment="center")
    with slider:
        counts = range(1, min(len(instance.jobs), len(COLOUR_NAMES)) + 1)
        count = control(st.slider, "The number $q$", state.cell("q", min(3, counts[-1]), counts))
    with kind:
        few = lesson.choice("few", "What is few", {"early": "Few early", "tardy": "Few tardy"})
    with words:
        lesson.say(
            f"Suppose that a best schedule has only $q$ {few} jobs. Which jobs are they? Step "
            "through two ways to find out."
        )
        if best := solved(instance, key="few"):
            actual = len(best.schedule.early if few == "early" else best.schedule.tardy)
            if actual != count:
                lesson.say(
                    f"Here the solver's schedule has {actual}, so try other values of $q$ too."
                )
    guessing, colouring = st.columns(2, gap="large")
    with guessing:
        _guess_and_check(instance, count, tardy=few == "tardy")
    with colouring:
        if few == "early":
            _colour_coding(instance, count)
        else:
            lesson.say(
                "**Colour coding** needs a colour for each *early* job. Here that is $n - q$ "
                "colours, and $2^{n - q}$ sets of them, so it does not help."
            )
    lesson.say(
        "**Why colours help.** Build a **run** of early jobs on one machine, job by job. To use no "
        "job twice, you would have to remember which are in it. But if their colours all differ, "
        "it is enough to remember the colours and the end. So keep only the heaviest run for each "
        "end and each of the $2^q$ sets of colours. Then try every way to share the colours among "
        "the machines, in $3^q$ steps a machine: each colour goes to this machine, to an earlier "
        "one, or to neither.\n\n"
        "This finds the best $q$ jobs if their colours happen to differ, which has the chance "
        "$q!/q^q \\ge e^{-q}$. So colour again, a few times $e^q$ in all. For "
        f"$q = {count}$, the chance of a miss is below {few_jobs.MISS:.0%} after "
        f"{counted(few_jobs.colourings_needed(count), 'colouring')}. A prepared list of colourings "
        "(a perfect hash family) removes even that."
    )
    _work(count)


def _guess_and_check(instance: Instance, count: int, tardy: bool) -> None:
    lesson.say(
        "**Guess and check.** Try every set of $q$ jobs. Testing whether given jobs can all be "
        "early takes polynomial time, as the stages that go deeper show."
    )
    guessing = Guessing(instance, few_jobs.guesses(instance, count, tardy), tardy)
    player("guess", len(guessing.guesses) + 1, guessing.scene, keyboard=tardy)
    slides.steps("guess", title=f"Guess and check, for q = {count}")


def _colour_coding(instance: Instance, count: int) -> None:
    lesson.say(
        "**Colour coding.** Paint the jobs with $q$ colours, and look only for schedules with one "
        "job of each colour."
    )
    attempts = few_jobs.colour_coding(instance, count, SEED)
    player("colour", colouring_steps(attempts), partial(colouring_scene, instance, attempts))
    slides.steps("colour", title=f"Colour coding, for q = {count}")


def _work(count: int) -> None:
    lesson.say("Now count the work as $n$ grows. A line's slope is the exponent of $n$.")
    guessing, colouring = st.columns(2, gap="large")
    with guessing:
        _chart("guess.work", "tests", math.comb, count)
        lesson.say(
            "**Guess and check is XP.** It runs $\\binom{n}{q}$ tests, which grows like $n^q$. A "
            "larger $q$ makes the line steeper."
        )
        slides.figure("guess-work", slides.last_words())
    with colouring:
        _chart("colour.work", "steps, at most", few_jobs.most_steps, count)
        lesson.say(
            "**Colour coding is FPT.** For $q$ early jobs it takes time "
            "$(3e)^q \\cdot n^{O(1)}$. A larger $q$ only lifts the line."
        )
        slides.figure("colour-work", slides.last_words())
    lesson.notice(
        f"**The problem is FPT in the number of early jobs.** That is {SETTLED}. If few jobs are "
        "*tardy*, guessing still works, but the early ones are too many to colour."
    )
    ask = slides.Question("Suppose that only $q$ jobs are *tardy*. Do colours help then too?")
    slides.repeat("result", "Few early, or few tardy", ask=ask)


def _chart(key: str, what: str, work: Callable[[int, int], int], count: int) -> None:
    series = {
        f"q = {each}": [(jobs, float(work(jobs, each))) for jobs in _JOB_COUNTS]
        for each in (count, 2 * count, 3 * count)
    }
    lesson.show(
        work_figure(series, what, highest_power=18 * count),
        key,
        f"The number of {what} as the number of jobs grows, for three values of q.",
        lambda: pd.DataFrame({name: dict(pairs) for name, pairs in series.items()}).reset_index(
            names="jobs"
        ),
    )
