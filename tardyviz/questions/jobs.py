"""What the kinds share that are about a few jobs."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from random import Random
from typing import Any

from tardyviz.document.question import Answer, Question
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import job_table, schedule_table
from tardyviz.figures.timeline import timeline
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


def windows_picture(instance: Instance, **options: Any) -> Picture:
    return Picture(
        timeline(instance, **options),
        "question",
        "Each job's window, from its release date to its due date.",
        partial(job_table, instance),
    )


def schedule_picture(
    instance: Instance,
    placed: Sequence[Placement],
    description: str = "A best schedule.",
    **options: Any,
) -> Picture:
    figure = timeline(instance, placed, **options)
    return Picture(figure, "question", description, partial(schedule_table, instance, placed))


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
    return schedule_picture(instance, placed, description, weights=False)
