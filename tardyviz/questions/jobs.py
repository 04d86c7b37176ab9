"""What the kinds share that are about a few jobs."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from random import Random

from tardyviz.document.question import Answer, Question
from tardyviz.figures.picture import Picture
from tardyviz.figures.timeline_pictures import schedule_picture
from tardyviz.model import InputError, Instance, Job, Placement, broken_rules
from tardyviz.questions.wording import table


def random_jobs(chance: Random, count: int, machines: int, length: int, horizon: int) -> Instance:
    jobs = []
    for name in "ABCDEFGH"[:count]:
        release = chance.randint(0, horizon)
        jobs.append(
            Job(name, release, release + length + chance.randint(0, length), chance.randint(1, 9))
        )
    return Instance(machines, length, jobs)


def schedule_fault(instance: Instance, answer: Answer) -> str | None:
    """What is wrong with the jobs on a board, however few they are."""
    if not answer.placements:
        raise InputError("Drag some jobs onto a machine first.")
    for rule in broken_rules(instance, answer.placements, complete=False):
        return f"A rule is broken: {rule}"
    return None


def with_table(question: Question, jobs: Sequence[Job]) -> Question:
    """For homework, whose numbers must stand in its text too."""
    rows: dict[str, Iterable[object]] = {
        "job": [job.name for job in jobs],
        "released": [job.release for job in jobs],
        "due": [job.due for job in jobs],
    }
    if any(job.weight != 1 for job in jobs):
        rows["weight"] = [job.weight for job in jobs]
    dates = tuple(sorted((job.release, job.due, job.weight) for job in jobs))
    return replace(question, prompt=f"{question.prompt}\n\n{table(rows)}", essence=dates)


def in_order(jobs: Sequence[Job], lengths: Mapping[Job, int], machine: int = 1) -> list[Placement]:
    placed, free = [], 0
    for job in jobs:
        start = max(free, job.release)
        free = start + lengths[job]
        placed.append(Placement(job, machine, start, free))
    return placed


def all_early_picture(lengths: Mapping[Job, int], placed: Sequence[Placement]) -> Picture:
    """For jobs that differ in length."""
    instance = Instance(max(item.machine for item in placed), min(lengths.values()), lengths)
    description = "A schedule in which every job is early."
    return schedule_picture(instance, placed, "question", description, weights=False)
