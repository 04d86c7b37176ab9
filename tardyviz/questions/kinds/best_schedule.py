"""Schedule some jobs yourself."""

from dataclasses import replace
from random import Random

from tardyviz.document.board import Board
from tardyviz.document.question import Answer, NumberPart, Question
from tardyviz.figures.timeline_pictures import schedule_picture, windows_picture
from tardyviz.model import Instance
from tardyviz.questions.jobs import random_jobs, schedule_fault, with_table
from tardyviz.questions.kind import Drawn
from tardyviz.questions.searches import most_weight
from tardyviz.solvers import solve
from tardyviz.solvers.earliest_due_date import earliest_due_date


def practice(chance: Random) -> Question:
    while True:
        machines = chance.randint(1, 2)
        instance = random_jobs(chance, 3 + machines, machines, chance.randint(2, 4), 4)
        best = solve(instance, "brute-force")
        if best.tardy_weight and earliest_due_date(instance).early_weight < best.early_weight:
            return ask(instance)


def homework(chance: Random) -> Question | None:
    """Four of six jobs are early, and they are not the four heaviest."""
    length = 3
    instance = random_jobs(chance, 6, 2, length, 4)
    best, weights = solve(instance, "brute-force"), sorted(job.weight for job in instance.jobs)
    by_due_date, heaviest = earliest_due_date(instance).early_weight, sum(weights[-4:])
    if len(best.schedule.early) != 4 or not by_due_date < best.early_weight < heaviest:
        return None
    slips = [
        (by_due_date, "Starting the job that is due first earns that. Another schedule is better."),
        (heaviest, "That is the weight of the four heaviest jobs, but they cannot all be early."),
        (best.tardy_weight, "That is the weight of the tardy jobs in a best schedule."),
    ]
    question = replace(
        ask(instance),
        prompt=f"There are 2 machines, and every job takes $p = {length}$. A job is early if it "
        "runs between its release date and its due date. What is the most that the early jobs of "
        "a schedule can weigh?",
        parts=[NumberPart("the weight of the early jobs", best.early_weight, *slips)],
        check=None,
        second_key=lambda: [most_weight(instance.jobs, length, lambda _: 2)],
    )
    return with_table(question, instance.jobs)


def ask(instance: Instance) -> Question:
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
        f"{item.job.name} at {item.start}" + (f" on machine {item.machine}" if machines > 1 else "")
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
        check=fault,
        moves=Answer(placements=early),
        solution=f"Start {', '.join(places)}.",
        reason=f"The early jobs weigh {best.early_weight}, and no schedule does better.",
        others=f"Any other schedule whose early jobs weigh {best.early_weight} is right too.",
        picture=windows_picture(instance, "question"),
        solution_picture=schedule_picture(instance, early, "question", "A best schedule."),
        dragged=Board(instance),
        blanks=tuple(
            f"{job.name}: {'start' if machines == 1 else 'machine and start'}, or tardy"
            for job in instance.jobs
        ),
    )


KIND = Drawn("Schedule the jobs", practice, homework)
