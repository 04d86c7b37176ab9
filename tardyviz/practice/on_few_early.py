"""Two algorithms for few early jobs: guess-and-check, and colour coding."""

import random
from dataclasses import replace
from functools import partial
from itertools import product
from math import comb, factorial

from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import timeline
from tardyviz.practice.on_schedules import random_jobs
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

_COLOURS = {"blue": "#56b4e9", "orange": "#e69f00", "green": "#009e73"}
_WEIGHT = "the weight"
_SETS, _LUCKY = "sets to test", "colourings in which they all differ"


def colours_question(chance: random.Random, length: int = 2) -> Question:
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
    numbers = {_WEIGHT: found.early_weight}
    return Question(
        prompt=f"There is one machine, and $p = {length}$. Colour coding has given each job one of "
        "$q = 3$ colours, and may now use at most one job of each colour. What is the most weight "
        "that it can earn with this colouring?",
        hint="The heaviest jobs of the three colours cannot all be early. For each set of colours, "
        "note what can be earned by each time, and then add a job of another colour.",
        fault=partial(number_fault, numbers),
        solution=Solution(
            Answer.of(numbers),
            f"It earns {found.early_weight}.",
            f"{joined(item.job.name[0] for item in early)} differ in colour, and earn "
            f"{found.early_weight}. {luck}",
            Picture(
                timeline(instance, early, colours=colours),
                "question",
                "A best schedule with one job of each colour.",
                partial(schedule_table, instance, early),
            ),
        ),
        picture=windows_picture(instance, colours=colours),
        fields=(Field(_WEIGHT),),
    )


def work_question(chance: random.Random) -> Question:
    return ask_work(chance.randint(6, 14), chance.randint(2, 4))


def ask_work(count: int, early: int) -> Question:
    sets, lucky = comb(count, early), factorial(early)
    numbers = {_SETS: sets, _LUCKY: lucky}
    return Question(
        prompt=f"Of $n = {count}$ jobs, we look for the best $q = {early}$ that can all be early. "
        "How many sets does guess-and-check test? Colour coding instead gives each job one of $q$ "
        f"colours at random. In how many of the {early**early} ways to colour the $q$ best jobs "
        "do they all differ?",
        hint="A set has no order. For the colours, go through the best jobs one by one: how many "
        "colours are still unused?",
        fault=partial(number_fault, numbers),
        solution=Solution(
            Answer.of(numbers),
            f"There are {sets} sets, and {lucky} such colourings.",
            f"There are $\\binom{{{count}}}{{{early}}} = {sets}$ sets, and twice the jobs would "
            f"make {comb(2 * count, early):,}: $q$ is in the exponent of $n$, which is XP. A "
            f"colouring is lucky in $q! = {lucky}$ of {early**early} cases, whatever $n$ is. So "
            "the number of tries depends on $q$ alone, which is FPT.",
        ),
        fields=(Field(_SETS), Field(_LUCKY)),
    )
