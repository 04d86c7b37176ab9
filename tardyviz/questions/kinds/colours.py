"""What colour coding earns with one colouring."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from random import Random

from tardyviz.document.question import NumberPart, Question
from tardyviz.figures.timeline_pictures import schedule_picture, windows_picture
from tardyviz.model import Job
from tardyviz.questions.jobs import random_jobs, with_table
from tardyviz.questions.kind import Drawn
from tardyviz.questions.searches import most_weight
from tardyviz.questions.wording import joined
from tardyviz.solvers import solve

_COLOURS = {"blue": "#56b4e9", "orange": "#e69f00", "green": "#009e73"}


def practice(chance: Random) -> Question:
    return _draw(chance, 2)[0]


def homework(chance: Random) -> Question:
    return with_table(*_draw(chance, 3))


def _draw(chance: Random, length: int) -> tuple[Question, Sequence[Job]]:
    """Some colourings lose the best schedule, and some keep it."""
    loses = chance.random() < 2 / 3
    while True:
        plain = random_jobs(chance, 6, 1, length, 2 * length)
        painted = chance.sample([*_COLOURS] * 2, 6)
        named = {
            replace(job, name=f"{job.name} {colour}"): colour
            for job, colour in zip(plain.jobs, painted, strict=True)
        }
        instance = plain.with_jobs(named)
        classes = [[job for job in named if named[job] == colour] for colour in _COLOURS]
        found = max(
            (solve(instance.with_jobs(jobs), "brute-force") for jobs in product(*classes)),
            key=lambda result: result.early_weight,
        )
        best, early = solve(instance, "brute-force"), found.schedule.early
        heaviest = sum(max(job.weight for job in jobs) for jobs in classes)
        if (
            len(best.schedule.early) == len(early) == len(_COLOURS)
            and found.early_weight < heaviest
            and (found.early_weight < best.early_weight) == loses
        ):
            break
    colours = {job.name: _COLOURS[colour] for job, colour in named.items()}
    luck = (
        f"A best schedule earns {best.early_weight}, but two of its jobs share a colour. That is "
        "why the algorithm tries many colourings."
        if loses
        else "This colouring is lucky: no schedule at all earns more."
    )
    slips = [
        (heaviest, "The heaviest jobs of the three colours cannot all be early."),
        (best.early_weight, "A best schedule earns that, but two of its jobs share a colour."),
    ]
    description = "A best schedule with one job of each colour."
    question = Question(
        prompt=f"There is one machine, and $p = {length}$. Colour coding has given each job one of "
        "$q = 3$ colours, and may now use at most one job of each colour. What is the most weight "
        "that it can earn with this colouring?",
        hint="The heaviest jobs of the three colours cannot all be early. For each set of colours, "
        "note what can be earned by each time, and then add a job of another colour.",
        parts=[NumberPart("the weight", found.early_weight, *slips)],
        second_key=lambda: [
            max(most_weight(own, length, lambda _: 1) for own in product(*classes))
        ],
        solution=f"It earns {found.early_weight}.",
        reason=f"{joined(item.job.name[0] for item in early)} differ in colour, and earn "
        f"{found.early_weight}. {luck}",
        picture=windows_picture(instance, "question", colours=colours),
        solution_picture=schedule_picture(
            instance, early, "question", description, colours=colours
        ),
    )
    return question, instance.jobs


KIND = Drawn("Colour coding", practice, homework)
