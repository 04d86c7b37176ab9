"""Heaviest first, beside the optimum."""

from random import Random

from tardyviz.document.question import Key, NumberPart, Question
from tardyviz.figures.timeline_pictures import schedule_picture, windows_picture
from tardyviz.model import Instance, Job
from tardyviz.questions.jobs import with_table
from tardyviz.questions.kind import Drawn
from tardyviz.questions.searches import most_weight
from tardyviz.questions.wording import joined
from tardyviz.solvers import solve


def kept_by_heaviest_first(instance: Instance) -> list[Job]:
    kept: list[Job] = []
    for job in sorted(instance.jobs, key=lambda job: -job.weight):
        if _all_fit([*kept, job], instance.processing_time, free=0):
            kept.append(job)
    return kept


def _all_fit(jobs: list[Job], length: int, free: int) -> bool:
    """On one machine. A bank asks this 15,000 times, which is too often for a checked solve."""
    ends = [max(free, job.release) + length for job in jobs]
    if any(end > job.due for job, end in zip(jobs, ends, strict=True)):
        return False
    rests = (_all_fit(jobs[:at] + jobs[at + 1 :], length, end) for at, end in enumerate(ends))
    return not jobs or any(rests)


def practice(chance: Random) -> Question:
    """The rule fails on three questions in five, so neither outcome can be taken for granted."""
    length, fails = chance.choice([(1, False), (2, False), (2, True), (2, True), (3, True)])
    return ask(_draw(chance, "ABCD", range(2, 10), length, 2 * length, (2, 3), fails))


def homework(chance: Random) -> Question:
    instance = _draw(chance, "ABCDE", range(2, 13), 2, 6, (3,), fails=chance.random() < 2 / 3)
    return with_table(ask(instance), instance.jobs)


def _draw(
    chance: Random,
    names: str,
    weights: range,
    length: int,
    horizon: int,
    keeps: tuple[int, ...],
    fails: bool,
) -> Instance:
    while True:
        jobs = []
        for name, weight in zip(names, chance.sample(weights, len(names)), strict=True):
            release = chance.randint(0, horizon)
            jobs.append(Job(name, release, release + length + chance.randint(0, 1), weight))
        instance = Instance(1, length, jobs)
        if len(kept := kept_by_heaviest_first(instance)) not in keeps:
            continue
        if (sum(job.weight for job in kept) < solve(instance, "brute-force").early_weight) == fails:
            return instance


def ask(instance: Instance) -> Question:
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

    def second_key() -> Key:
        chosen: list[Job] = []
        for job in sorted(instance.jobs, key=lambda job: job.weight, reverse=True):
            tried = [*chosen, job]
            if most_weight(tried, length, lambda _: 1) == sum(each.weight for each in tried):
                chosen = tried
        return sum(job.weight for job in chosen), most_weight(instance.jobs, length, lambda _: 1)

    heaviest = sum(sorted(job.weight for job in instance.jobs)[-4:])
    too_many = heaviest, "The four heaviest jobs do not fit."
    drops = best.early_weight, "A best schedule earns that, but the rule never drops a job again."
    keeps = earned, "The rule earns that. Drop one of its jobs, and see what fits then."
    return Question(
        prompt=f"There is one machine, and $p = {length}$. The rule “heaviest first” goes through "
        "the jobs by weight, and keeps a job if all the kept ones can still be early. What does "
        "it earn, and what does a best schedule earn?",
        hint="The rule may move the jobs that it has kept, but never drops one. Afterwards, look "
        "for a kept job that is in the way of two others.",
        parts=[
            NumberPart("heaviest first earns", earned, drops, too_many),
            NumberPart("a best schedule earns", best.early_weight, keeps, too_many),
        ],
        second_key=second_key,
        solution=f"Heaviest first earns {earned}, and a best schedule {best.early_weight}.",
        reason=f"The rule keeps {joined(job.name for job in kept)}, which earn {earned}. {verdict}",
        picture=windows_picture(instance, "question"),
        solution_picture=schedule_picture(instance, early, "question", "A best schedule."),
    )


KIND = Drawn("Heaviest first", practice, homework)
