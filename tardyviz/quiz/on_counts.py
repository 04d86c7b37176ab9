"""Tasks that count or list. Each function gives None for a draw that is not fair."""

import random
from itertools import accumulate, product
from math import comb, perm

from tardyviz.practice.on_counts import ask_remainders
from tardyviz.practice.on_few_early import ask_work
from tardyviz.practice.on_milp import ask_slots
from tardyviz.practice.question import whole_numbers
from tardyviz.quiz.searches import is_start_time
from tardyviz.quiz.task import Choice, Key, Task, numbers, task_from

_OPTIONS = 10


def work_task(chance: random.Random) -> Task | None:
    count, early = chance.randint(15, 49), chance.randint(3, 5)
    question = ask_work(count, early)

    def second_key() -> Key:
        diagonal = [1] * (count - early + 1)  # Of Pascal's triangle.
        for _ in range(early):
            diagonal = list(accumulate(diagonal))
        colourings = product(range(early), repeat=early)
        return diagonal[-1], sum(len(set(colouring)) == early for colouring in colourings)

    parts = numbers(
        question,
        [
            (perm(count, early), "That counts each set once for each of its orders."),
            (count**early, "That is an upper bound. A set has no order, and no job twice."),
        ],
        [
            (early**early, "Those are all the colourings, also those with a colour twice."),
            (1, "The jobs are told apart, so each order of the colours counts."),
        ],
    )
    prompt = f"{question.prompt} Write the numbers in digits alone, such as 12345."
    return task_from(question, parts, second_key, prompt=prompt)


def remainders_task(chance: random.Random) -> Task | None:
    length, machines = chance.choice((30, 40, 60)), 3
    pool = chance.sample(range(length), chance.randint(3, 6))
    residues = pool + [chance.choice(pool) for _ in range(7 - len(pool))]
    dates = sorted({residue + chance.randrange(4) * length for residue in residues})
    if len(dates) < 7:
        return None
    question, first = ask_remainders(length, machines, dates), dates[-1] + length

    def second_key() -> Key:
        near = [t for t in range(first, first + length + 1) if is_start_time(t, dates, length)]
        return len(near) - 1, sum(one <= other for one, other in product(near, repeat=2))

    times = len(pool) + 1
    parts = numbers(
        question,
        [(len(dates), "That counts the release dates, but some of them share a remainder.")],
        [
            (times**2, "The entries of a profile ascend, so their order does not count."),
            (comb(times, 2), "Entries may be equal, and may lie a whole length after the first."),
        ],
    )
    return task_from(question, parts, second_key)


def slots_task(chance: random.Random) -> Task | None:
    """The wrong options are start times too, and a date of the type cuts some slot short."""
    length, last = 5, 30
    dates = sorted(chance.sample(range(22), 4))
    kind = tuple(sorted(chance.sample(dates, 3)))
    question = ask_slots(length, dates, kind, last)
    right = whole_numbers(question.solution.answer, question.fields[0].label)
    wrong = [t for t in range(last) if is_start_time(t, dates, length) and t not in right]
    if not 4 <= len(right) <= _OPTIONS // 2 or len(right) + len(wrong) < _OPTIONS:
        return None

    def fault(time: int) -> str:
        if not is_start_time(time, kind, length):
            return "That start comes from a release date outside the type."
        if cut := [date for date in kind if time < date < time + length]:
            return f"That slot would not end by the type's next date, {cut[0]}."
        return f"The slots begin anew at the type's date {max(d for d in kind if d <= time)}."

    def second_key() -> Key:
        starts, time = set(), kind[0]
        while time < last:
            if cut := [date for date in kind if time < date < time + length]:
                time = cut[0]
            else:
                starts.add(str(time))
                time += length
        return [starts]

    offered = sorted([*right, *chance.sample(wrong, _OPTIONS - len(right))])
    options = {str(time): None if time in right else fault(time) for time in offered}
    choice = Choice("the available start times", options, several=True)
    return task_from(question, [choice], second_key, essence=kind)
