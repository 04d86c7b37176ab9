"""Heaviest first, beside the optimum."""

import random
from functools import partial

from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import timeline
from tardyviz.model import Instance, Job
from tardyviz.practice.question import (
    Answer,
    Field,
    Question,
    Solution,
    joined,
    number_fault,
    windows_picture,
)
from tardyviz.solvers import solve

_GREEDY, _BEST = "heaviest first earns", "a best schedule earns"


def kept_by_heaviest_first(instance: Instance) -> list[Job]:
    kept: list[Job] = []
    for job in sorted(instance.jobs, key=lambda job: -job.weight):
        if not solve(instance.with_jobs([*kept, job]), "brute-force").tardy_weight:
            kept.append(job)
    return kept


def greedy_question(chance: random.Random) -> Question:
    """The rule fails on three questions in five, so neither outcome can be taken for granted."""
    length, fails = chance.choice([(1, False), (2, False), (2, True), (2, True), (3, True)])
    while True:
        jobs = []
        for name, weight in zip("ABCD", chance.sample(range(2, 10), 4), strict=True):
            release = chance.randint(0, 2 * length)
            jobs.append(Job(name, release, release + length + chance.randint(0, 1), weight))
        instance = Instance(1, length, jobs)
        kept, best = kept_by_heaviest_first(instance), solve(instance, "brute-force")
        earned = sum(job.weight for job in kept)
        if 1 < len(kept) < len(jobs) and (earned < best.early_weight) == fails:
            return ask_greedy(instance)


def ask_greedy(instance: Instance) -> Question:
    kept, best = kept_by_heaviest_first(instance), solve(instance, "brute-force")
    earned, early = sum(job.weight for job in kept), best.schedule.early
    length = instance.processing_time
    if earned < best.early_weight:
        verdict = (
            f"But {joined(item.job.name for item in early)} can all be early, and earn "
            f"{best.early_weight}: one job that the rule keeps can block two."
        )
    elif length == 1:
        verdict = "With $p = 1$ that is always best, since a job takes the place of just one other."
    else:
        verdict = f"No schedule earns more here, but with $p = {length}$ that is luck."
    numbers = {_GREEDY: earned, _BEST: best.early_weight}
    return Question(
        prompt=f"There is one machine, and $p = {length}$. The rule “heaviest first” goes through "
        "the jobs by weight, and keeps a job if all the kept ones can still be early. What does "
        "it earn, and what does a best schedule earn?",
        hint="The rule may move the jobs that it has kept, but never drops one. Afterwards, look "
        "for a kept job that is in the way of two others.",
        fault=partial(number_fault, numbers),
        solution=Solution(
            Answer.of(numbers),
            f"Heaviest first earns {earned}, and a best schedule {best.early_weight}.",
            f"The rule keeps {joined(job.name for job in kept)}, which earn {earned}. {verdict}",
            Picture(
                timeline(instance, early),
                "question",
                "A best schedule.",
                partial(schedule_table, instance, early),
            ),
        ),
        picture=windows_picture(instance),
        fields=(Field(_GREEDY), Field(_BEST)),
    )
