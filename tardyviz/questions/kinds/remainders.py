"""Count the profiles, if there are few release dates."""

from collections.abc import Sequence
from itertools import product
from math import comb
from random import Random

from tardyviz.document.question import Key, NumberPart, Question
from tardyviz.questions.kind import Drawn
from tardyviz.questions.searches import is_start_time
from tardyviz.questions.wording import written


def practice(chance: Random) -> Question:
    length, machines = chance.choice((10, 20, 50, 100)), chance.randint(2, 3)
    pool = chance.sample(range(length), 3)
    dates = sorted({chance.choice(pool) + lap * length for lap in (0, 0, 1, 2, 3)})
    return ask(length, machines, dates)


def homework(chance: Random) -> Question | None:
    length = chance.choice((30, 40, 60))
    pool = chance.sample(range(length), chance.randint(3, 6))
    residues = pool + [chance.choice(pool) for _ in range(7 - len(pool))]
    dates = sorted({residue + chance.randrange(4) * length for residue in residues})
    return ask(length, 3, dates) if len(dates) == 7 else None


def ask(length: int, machines: int, dates: Sequence[int]) -> Question:
    """For two or three machines, and ascending `dates`."""
    remainders = sorted({date % length for date in dates})
    first = dates[-1] + length
    times = [time for time in range(first, first + length + 1) if time % length in remainders]
    profiles = comb(len(times) + machines - 2, machines - 1)
    choice = "The second entry is any of them"
    if machines == 3:
        choice = "The other two entries are any two of them, in ascending order or equal"

    def second_key() -> Key:
        near = [t for t in range(first, first + length + 1) if is_start_time(t, dates, length)]
        return len(near) - 1, sum(list(x) == sorted(x) for x in product(near, repeat=machines - 1))

    shared = len(dates), "That counts the release dates, but some of them share a remainder."
    ordered, different = len(times) ** (machines - 1), comb(len(times), machines - 1)
    slips = [
        (ordered, "The entries of a profile ascend, so their order does not count."),
        (different, "Entries may be equal, and may lie a whole length after the first."),
    ]
    return Question(
        prompt=f"Twenty jobs of length $p = {length}$ have the release dates {written(dates)}. "
        "How many different remainders modulo $p$ do the start times in $\\mathcal{T}$ have? And "
        f"with $m = {machines}$ machines, how many profiles have the first entry $x_1 = {first}$?",
        hint="A start time is a release date plus a multiple of $p$, so it has that date's "
        "remainder. List the start times from $x_1$ to $x_1 + p$, both included. The entries of a "
        "profile ascend, and may be equal.",
        parts=[
            NumberPart("remainders", len(remainders), shared),
            NumberPart("profiles", profiles, *slips),
        ],
        second_key=second_key,
        solution=f"The remainders number {len(remainders)}, and the profiles {profiles}.",
        reason=f"The release dates leave only {written(remainders)} modulo $p$. So the start times "
        f"from $x_1$ to $x_1 + p$ are {written(times)}. {choice}, which makes {profiles}. With "
        "$r_\\#$ release dates there are at most $r_\\# + 1$ such times, however large $p$ is.",
    )


KIND = Drawn("Profiles with few release dates", practice, homework)
