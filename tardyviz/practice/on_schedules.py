"""Schedule some jobs yourself."""

import random
from collections.abc import Sequence

from tardyviz.figures.tables import job_table, schedule_table
from tardyviz.figures.timeline import timeline
from tardyviz.model import InputError, Instance, Job, Placement, broken_rules
from tardyviz.practice.question import Answers, Field, Marking, Picture, Question, whole_numbers
from tardyviz.solvers import solve
from tardyviz.solvers.earliest_due_date import earliest_due_date

_TARDY = "tardy"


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


def schedule_question(chance: random.Random) -> Question:
    while True:
        machines = chance.randint(1, 2)
        instance = random_jobs(chance, 3 + machines, machines, chance.randint(2, 4), 4)
        best = solve(instance, "brute-force")
        if best.tardy_weight and earliest_due_date(instance).early_weight < best.early_weight:
            break
    length = instance.processing_time
    options = (_TARDY, *(str(machine) for machine in range(1, machines + 1)))

    def picture(placements: Sequence[Placement], whose: str) -> Picture:
        return Picture(timeline(instance, placements), whose, schedule_table(instance, placements))

    def mark(answers: Answers) -> Marking:
        placements = []
        for job in instance.jobs:
            if (machine := answers.get(f"{job.name}: machine") or _TARDY) != _TARDY:
                (start,) = whole_numbers(answers, f"{job.name}: start", 1)
                placements.append(Placement(job, int(machine), start, start + length))
            elif answers.get(f"{job.name}: start", "").strip():
                raise InputError(f"{job.name} has a start, so choose a machine for it too.")
        yours = picture(placements, "Your schedule.")
        for rule in broken_rules(instance, placements, complete=False):
            return Marking(False, f"A rule is broken: {rule}", yours)
        weight = sum(item.job.weight for item in placements if item.early)
        if weight == best.early_weight:
            return Marking(
                True, f"The early jobs weigh {weight}, and no schedule does better.", yours
            )
        late = "".join(
            f" {item.job.name} ends at {item.end}, after its due date."
            for item in placements
            if not item.early
        )
        gap = best.early_weight - weight
        return Marking(
            False,
            f"Your early jobs weigh {weight}, which is {gap} below the optimum of "
            f"{best.early_weight}.{late}",
            yours,
        )

    solution = {}
    for item in best.schedule:
        solution[f"{item.job.name}: machine"] = str(item.machine) if item.early else _TARDY
        solution[f"{item.job.name}: start"] = str(item.start) if item.early else ""
    return Question(
        f"There {'is 1 machine' if machines == 1 else f'are {machines} machines'}, and every job "
        f"takes $p = {length}$. Give the early jobs a machine and a start, so that they weigh as "
        "much as possible.",
        tuple(
            (Field(f"{job.name}: machine", options), Field(f"{job.name}: start"))
            for job in instance.jobs
        ),
        solution,
        mark,
        Picture(
            timeline(instance),
            "Each job's window, from its release date to its due date.",
            job_table(instance),
        ),
    )
