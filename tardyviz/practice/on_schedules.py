"""Schedule some jobs yourself."""

import random

from tardyviz.document import Board
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import timeline
from tardyviz.model import InputError, Instance, Job, broken_rules
from tardyviz.practice.question import Answer, Question, Solution, windows_picture
from tardyviz.solvers import solve
from tardyviz.solvers.earliest_due_date import earliest_due_date


def random_jobs(
    chance: random.Random, count: int, machines: int, length: int, horizon: int
) -> Instance:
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


def schedule_question(chance: random.Random) -> Question:
    while True:
        machines = chance.randint(1, 2)
        instance = random_jobs(chance, 3 + machines, machines, chance.randint(2, 4), 4)
        best = solve(instance, "brute-force")
        if best.tardy_weight and earliest_due_date(instance).early_weight < best.early_weight:
            return ask_schedule(instance)


def ask_schedule(instance: Instance) -> Question:
    machines, best = instance.machines, solve(instance, "brute-force")
    early = sorted(best.schedule.early, key=lambda item: (item.machine, item.start))

    def fault(answer: Answer) -> str | None:
        if broken := schedule_fault(instance, answer):
            return broken
        weight = sum(item.job.weight for item in answer.placements if item.early)
        late = "".join(
            f" {item.job.name} ends at {item.end}, after its due date, so it earns nothing."
            for item in answer.placements
            if not item.early
        )
        if weight < best.early_weight:
            return f"Your early jobs weigh {weight}, and some schedule does better.{late}"
        return None

    places = (
        f"{item.job.name} at {item.start}" + f" on machine {item.machine}" * (machines > 1)
        for item in early
    )
    return Question(
        prompt=f"There {'is 1 machine' if machines == 1 else f'are {machines} machines'}, and "
        f"every job takes $p = {instance.processing_time}$. Give the early jobs a machine and a "
        "start, so that they weigh as much as possible.",
        instruction="Drag each of them from its window onto a machine, and leave the others. A "
        "job's weight is in brackets.",
        hint="Not all the jobs can be early, so first decide which to give up. Starting whichever "
        "job is due first does not work here: a heavier job may be worth the place of a lighter "
        "one, or even worth waiting for.",
        fault=fault,
        solution=Solution(
            Answer(placements=early),
            f"Start {', '.join(places)}.",
            f"The early jobs weigh {best.early_weight}, and no schedule does better.",
            Picture(
                timeline(instance, early),
                "question",
                "A best schedule.",
                lambda: schedule_table(instance, early),
            ),
            others=f"Any other schedule whose early jobs weigh {best.early_weight} is right too.",
        ),
        picture=windows_picture(instance),
        dragged=Board(instance),
        blanks=tuple(
            f"{job.name}: {'start' if machines == 1 else 'machine and start'}, or tardy"
            for job in instance.jobs
        ),
    )
