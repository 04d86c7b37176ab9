"""Two counts: the rounds that the reduction needs, and the profiles with few release dates."""

import random
from collections.abc import Sequence
from functools import partial
from math import comb

from tardyviz.practice.question import Answer, Field, Question, Solution, number_fault, written

_PAPER, _FEWEST = "rounds in the paper", "fewest rounds"
_REMAINDERS, _PROFILES = "remainders", "profiles"


def rounds_question(chance: random.Random) -> Question:
    return ask_rounds(chance.randint(5, 12), chance.randint(1, 4))


def ask_rounds(elements: int, budget: int) -> Question:
    paper, rises = budget * (elements - 1) + 1, budget * (elements - budget)
    numbers = {_PAPER: paper, _FEWEST: rises + 1}
    return Question(
        prompt=f"Hitting Set has $|U| = {elements}$ elements and the budget $k = {budget}$. How "
        "many rounds does the paper's reduction build? And what is the fewest number of rounds "
        "that gives the right answer whatever the sets are?",
        hint="The paper lets each machine climb from the first element to the last. But machines "
        "on the same element are no help to a cheat. If the $k$ machines keep to different "
        "elements, how far can each climb?",
        fault=partial(number_fault, numbers),
        solution=Solution(
            Answer.of(numbers),
            f"The paper builds {paper} rounds, and the fewest is {rises + 1}.",
            f"The paper builds $k(|U| - 1) + 1 = {paper}$. Spread out to $k$ different elements, "
            f"the machines can each climb only $|U| - k = {elements - budget}$ times. A round "
            f"that cheats uses up a climb, so at most {rises} rounds can cheat, and some sets "
            f"allow that many. So exactly $k(|U| - k) + 1 = {rises + 1}$ rounds are needed.",
        ),
        fields=(Field(_PAPER), Field(_FEWEST)),
    )


def remainders_question(chance: random.Random) -> Question:
    length, machines = chance.choice((10, 20, 50, 100)), chance.randint(2, 3)
    pool = chance.sample(range(length), 3)
    dates = sorted({chance.choice(pool) + lap * length for lap in (0, 0, 1, 2, 3)})
    return ask_remainders(length, machines, dates)


def ask_remainders(length: int, machines: int, dates: Sequence[int]) -> Question:
    """For two or three machines, and ascending `dates`."""
    remainders = sorted({date % length for date in dates})
    first = dates[-1] + length
    times = [time for time in range(first, first + length + 1) if time % length in remainders]
    profiles = comb(len(times) + machines - 2, machines - 1)
    numbers = {_REMAINDERS: len(remainders), _PROFILES: profiles}
    choice = "The second entry is any of them"
    if machines == 3:
        choice = "The other two entries are any two of them, in ascending order or equal"
    return Question(
        prompt=f"Twenty jobs of length $p = {length}$ have the release dates {written(dates)}. "
        "How many different remainders modulo $p$ do the start times in $\\mathcal{T}$ have? And "
        f"with $m = {machines}$ machines, how many profiles have the first entry $x_1 = {first}$?",
        hint="A start time is a release date plus a multiple of $p$, so it has that date's "
        "remainder. List the start times from $x_1$ to $x_1 + p$, both included. The entries of a "
        "profile ascend, and may be equal.",
        fault=partial(number_fault, numbers),
        solution=Solution(
            Answer.of(numbers),
            f"The remainders number {len(remainders)}, and the profiles {profiles}.",
            f"The release dates leave only {written(remainders)} modulo $p$. So the start times "
            f"from $x_1$ to $x_1 + p$ are {written(times)}. {choice}, which makes {profiles}. "
            "With $r_\\#$ release dates there are at most $r_\\# + 1$ such times, however large "
            "$p$ is.",
        ),
        fields=(Field(_REMAINDERS), Field(_PROFILES)),
    )
