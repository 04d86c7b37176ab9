"""What breaks when jobs differ in length: the swap, and the test whether all can be early."""

import random
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import partial
from itertools import combinations

from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import timeline
from tardyviz.model import InputError, Instance, Job, Placement
from tardyviz.practice.question import (
    Answer,
    Field,
    Question,
    Solution,
    joined,
    whole_numbers,
    written,
)
from tardyviz.practice.typed import read_letters

_ORDER, _FIRST_MACHINE = "the order", "lengths on machine 1"


def _in_order(jobs: Sequence[Job], lengths: Mapping[Job, int], machine: int = 1) -> list[Placement]:
    placed, free = [], 0
    for job in jobs:
        start = max(free, job.release)
        free = start + lengths[job]
        placed.append(Placement(job, machine, start, free))
    return placed


def _picture(lengths: Mapping[Job, int], placed: Sequence[Placement]) -> Picture:
    instance = Instance(max(item.machine for item in placed), min(lengths.values()), lengths)
    return Picture(
        timeline(instance, placed, weights=False),
        "question",
        "A schedule in which every job is early.",
        partial(schedule_table, instance, placed),
    )


def stretch_question(chance: random.Random) -> Question:
    return ask_stretch(draw_stretch(chance, chance.randint(2, 4)))


def draw_stretch(chance: random.Random, short: int) -> dict[Job, int]:
    """Three jobs with their lengths, in the only order that works.

    It starts with the job that is due last, though one of length `short` is waiting.
    The middle job cannot move. The waiting job is too long to go before the first, and the first
    is too long to go behind the middle one.
    """
    pinned = chance.randint(1, 3)
    long = short + chance.randint(2, 4)
    release = chance.randint(0, 3)
    start = release + chance.randint(1, short - 1)
    end = start + long + pinned + short
    names = chance.sample("ABC", 3)
    first = Job(names[0], start, end + chance.randint(1, long - short - 1))
    waiting = Job(names[2], release, end)
    return {first: long, Job(names[1], start + long, end - short): pinned, waiting: short}


def ask_stretch(lengths: Mapping[Job, int]) -> Question:
    (first, long), _, (waiting, short) = lengths.items()
    placed = _in_order(list(lengths), lengths)
    by_name = {job.name: job for job in sorted(lengths, key=lambda job: job.name)}

    def fault(answer: Answer) -> str | None:
        names = [name.upper() for name in read_letters(answer.texts.get(_ORDER, "")) or ()]
        if sorted(names) != list(by_name):
            raise InputError("Name each of the three jobs once, such as: A, B, C")
        for item in _in_order([by_name[name] for name in names], lengths):
            if not item.early:
                return f"In that order, {item.job.name} ends at {item.end} at best, which is tardy."
        return None

    rows = (
        f"| {name} | {lengths[job]} | {job.release} | {job.due} |" for name, job in by_name.items()
    )
    order = ", ".join(job.name for job in lengths)
    return Question(
        prompt="These three jobs differ in length, and share one machine. In which order can they "
        "all be early?\n\n| job | length | released | due |\n|---|---|---|---|\n" + "\n".join(rows),
        hint="Start each job as soon as it can. Do not trust the swap: the job that is due last "
        "may have to run before one that is already waiting.",
        fault=fault,
        solution=Solution(
            Answer({_ORDER: order}),
            f"The order is {order}.",
            f"No other order works. {first.name} is due last, and {waiting.name} is released "
            f"before {first.name} starts. With equal lengths they could trade places, and nothing "
            f"else would move. Here {first.name} takes {long} and {waiting.name} takes "
            f"{short}, so the swap breaks.",
            _picture(lengths, placed),
        ),
        fields=(Field(_ORDER),),
    )


def partition_question(chance: random.Random) -> Question:
    while True:
        sizes = sorted(chance.sample(range(2, 16), 6))
        due, odd = divmod(sum(sizes), 2)
        halves = [
            part for count in (2, 3) for part in combinations(sizes, count) if sum(part) == due
        ]
        if halves and not odd:
            return ask_partition(sizes, halves[0])


def ask_partition(sizes: Sequence[int], half: Sequence[int]) -> Question:
    due = sum(half)
    lengths = {Job(f"length {size}", 0, due): size for size in sizes}
    placed = [
        *_in_order([job for job, size in lengths.items() if size in half], lengths),
        *_in_order([job for job, size in lengths.items() if size not in half], lengths, 2),
    ]

    def fault(answer: Answer) -> str | None:
        given = whole_numbers(answer, _FIRST_MACHINE)
        for size in Counter(given) - Counter(sizes):
            return f"There is no {'second ' * (size in sizes)}job of length {size}."
        for machine, load in enumerate((sum(given), 2 * due - sum(given)), start=1):
            if load > due:
                return f"Machine {machine} then works until {load}, so its last job is tardy."
        return None

    return Question(
        prompt=f"Six jobs have the lengths {written(sizes)}. All are released at 0 and due at "
        f"{due}, and there are two machines. Which lengths can machine 1 take, so that every job "
        "is early?",
        hint="Add up all the lengths. How much idle time can the two machines afford?",
        fault=fault,
        solution=Solution(
            Answer({_FIRST_MACHINE: written(half)}),
            f"For example, machine 1 takes {joined(map(str, half))}.",
            f"The lengths add up to $2 \\cdot {due}$, so each machine must get exactly half. That "
            "is the NP-hard problem Partition. So with different lengths, it is hard even to tell "
            "whether every job can be early.",
            _picture(lengths, placed),
            others=f"Any other choice of these lengths that adds up to {due} is right too.",
        ),
        fields=(Field(_FIRST_MACHINE),),
    )
