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
from tardyviz.ui import lesson, state
from tardyviz.ui.controls import control
from tardyviz.ui.player import player

SEED = 0
_JOB_COUNTS = [10**power for power in range(2, 7)]


def obstacle(own: Instance) -> str | None:
    return too_large(own, 12, 4) or ("one job leaves no choice" if len(own.jobs) < 2 else None)


def xp_and_fpt(instance: Instance) -> None:
    words, slider, kind = st.columns([5, 2, 2], gap="medium", vertical_alignment="center")
    with slider:
        counts = range(1, min(len(instance.jobs), len(COLOUR_NAMES)) + 1)
        count = control(st.slider, "$q$", state.cell("q", min(3, counts[-1]), counts))
    with kind:
        tardy = (
            lesson.choice("few", "Few jobs are", {"early": "early", "tardy": "tardy"}) == "tardy"
        )
    with words:
        lesson.say(
            f"Suppose that only $q$ jobs are {'tardy' if tardy else 'early'}. Which choice earns "
            "most? On the left, **guess and check** tries every set of $q$ jobs. On the right is "
            "**colour coding**."
        )
    guessing, colouring = st.columns(2, gap="large")
    with guessing:
        _guess_and_check(instance, count, tardy)
    with colouring:
        if tardy:
            lesson.notice(
                "Colour coding needs a colour for each *early* job. Here that is $n - q$ colours, "
                "and $2^{n - q}$ sets of them. It does not help, and this question is open."
            )
        else:
            _colour_coding(instance, count)
    lesson.notice(
        "**On these charts, a line's slope is the exponent of $n$.** It grows with $q$ in XP. In "
        f"FPT, $q$ only lifts the line. So the number of early jobs, {SETTLED}, gives FPT. For "
        "few *tardy* jobs the early ones are too many to colour, and only guessing is left."
    )


def _guess_and_check(instance: Instance, count: int, tardy: bool) -> None:
    guessing = Guessing(instance, few_jobs.guesses(instance, count, tardy), tardy)
    player("guess", len(guessing.guesses) + 1, guessing.scene, keyboard=False)
    _chart("guess.work", "tests", math.comb, count)
    lesson.say(
        "**Guess and check is XP.** Whether given jobs can all be early is tested in polynomial "
        "time, as “Can all be early?” shows. But there are $\\binom{n}{q}$ guesses, which grows "
        "like $n^q$."
    )


def _colour_coding(instance: Instance, count: int) -> None:
    attempts = few_jobs.colour_coding(instance, count, SEED)
    player("colour", colouring_steps(attempts), partial(colouring_scene, instance, attempts))
    _chart("colour.work", "steps, at most", few_jobs.most_steps, count)
    lesson.say(
        "**Colour coding is FPT.** Use $q$ colours, and look only for one job of each. Then no job "
        "can run twice, so a **run** of jobs on one machine need only remember its colours and its "
        "end. For each of the $2^q$ sets of colours and each end, keep the heaviest run: try every "
        "job after the runs of the other colours. Then share the colours among the machines, in "
        "$3^q$ steps for each.\n\n"
        "This finds the best $q$ jobs if their colours all differ, which has the chance "
        f"$q!/q^q \\ge e^{{-q}}$. So repeat it: here {len(attempts)} times, to miss with a chance "
        f"below {few_jobs.MISS:.0%}. The time is $(3e)^q \\cdot n^{{O(1)}}$, and a known list of "
        "colourings can replace chance."
    )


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
