"""Why the test for "all early" does not tell us which jobs to leave tardy."""

from functools import partial

import streamlit as st

from tardyviz.figures.tables import job_table, schedule_table
from tardyviz.figures.timeline import MOST_WINDOWS, timeline
from tardyviz.files.blocks import Block
from tardyviz.lessons.complexity.examples import MIDDLE_MUST_GO
from tardyviz.lessons.complexity.proofs import drop_lightest, named_jobs
from tardyviz.model import Instance, Job, Result
from tardyviz.solvers.all_early import all_early_with
from tardyviz.ui import lesson, slides, state
from tardyviz.ui.computing import compute, solved
from tardyviz.ui.controls import control
from tardyviz.document.text import listed, plain
from tardyviz.lessons.verdicts import setting_in_words

Rounds = list[tuple[list[Job], Job]]


def obstacle(own: Instance) -> str | None:
    if len(own.jobs) > MOST_WINDOWS:
        return "its jobs are too many to follow"
    if (found := _follow_the_rule(own, "own")) is None:
        return "the rule has not been followed on it yet"
    return (
        None if _lost(found[0]) > found[1].tardy_weight else "on it, this stage's rule does no harm"
    )


def which_to_drop(instance: Instance) -> None:
    lesson.say(
        "If the test is so easy, why is the whole problem hard? A no names the jobs that its "
        "needs count. It proves that *one of* them must be tardy, but not which one. A tempting "
        "rule is to drop the lightest of them, and test again until the answer is yes."
    )
    found = _follow_the_rule(instance, "example" if instance == MIDDLE_MUST_GO else "own")
    if found is not None:
        lesson.say(f"With {setting_in_words(instance)}, not all of these jobs can be early.")
        table = partial(job_table, instance)
        lesson.show(timeline(instance), "windows", "The windows of all jobs.", table)
        windows = slides.last_figure()
        _try_it(instance)
        with lesson.fold("The answer, and what the rule drops"):
            _compare(*found, windows)
    lesson.notice(
        "No cleverer rule is both fast and always right, unless P = NP: choosing the tardy jobs "
        "is NP-hard even if all weights are equal (Theorem 3)."
    )
    slides.repeat("hard", "Which to drop?")


def _follow_the_rule(instance: Instance, key: str) -> tuple[Rounds, Result] | None:
    rounds = compute(drop_lightest, instance, key=f"{key}.rule", label="Follow the rule")
    best = solved(instance, key=f"{key}.best")
    return None if rounds is None or best is None else (rounds, best)


def _lost(rounds: Rounds) -> int:
    return sum(job.weight for _, job in rounds)


def _compare(rounds: Rounds, best: Result, windows: Block) -> None:
    instance, weight = best.instance, best.instance.units.weight_text
    lesson.show(
        timeline(instance, best.schedule.early),
        "drop",
        "The windows of all jobs, and the early jobs of a schedule that beats the rule.",
        partial(schedule_table, instance, best.schedule),
    )
    rows = [
        (f"no: it names {listed(job.name for job in named)}", _with_weight(instance, dropped))
        for named, dropped in rounds
    ]
    lesson.text_table(("the test says", "the rule drops"), [*rows, ("yes", "nothing more")])
    lesson.say(
        f"The rule loses weight **{weight(_lost(rounds))}**. The schedule "
        f"in the picture drops {listed(item.job.name for item in best.schedule.tardy)} instead, "
        f"and loses only **{weight(best.tardy_weight)}**. A proof shows one conflict at a time. "
        "It does not show that dropping one job may end several conflicts at once, while "
        "dropping another leaves the next conflict standing."
    )
    slides.figure(
        "drop",
        f"Drop {listed(item.job.name for item in best.schedule.tardy)}. The rule “drop the "
        f"lightest job of each conflict” would lose **{weight(_lost(rounds))}**, because a proof "
        "shows only one conflict at a time.",
        ask=slides.Question(
            f"With {setting_in_words(instance)}, not all of these jobs can be early. What is the "
            "least weight that must be dropped?",
            weight(best.tardy_weight) if best.status == "optimal" else "",
            over=lambda: windows,
        ),
    )


def _with_weight(instance: Instance, job: Job) -> str:
    return f"{plain(job.name)} (weight {instance.units.weight_text(job.weight)})"


def _try_it(instance: Instance) -> None:
    jobs = instance.jobs
    dropped = control(
        st.pills,
        "Try it: drop some jobs, and the test runs on the rest",
        state.cell("dropped", [], range(len(jobs))),
        selection_mode="multi",
        format_func=lambda position: _with_weight(instance, jobs[position]),
    )
    rest = instance.with_jobs(job for at, job in enumerate(jobs) if at not in dropped)
    if (answer := compute(all_early_with, rest, key="rest", label="Test the rest")) is None:
        return
    if answer.proof is None:
        lost = instance.units.weight_text(instance.total_weight - rest.total_weight)
        lesson.say(f"**Yes**, the rest can all be early. You have lost weight {lost}.")
    else:
        named = listed(job.name for job in named_jobs(answer.proof))
        lesson.say(f"**No**, at least one more job must go. The proof names {named}.")
