"""With different lengths, it is hard even to tell whether all jobs can be early."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations
from random import Random

from tardyviz.document.question import Answer, ChoicePart, Key, Part, Question
from tardyviz.document.typed import read_numbers
from tardyviz.model import Job
from tardyviz.questions.jobs import all_early_picture, in_order
from tardyviz.questions.kind import Drawn
from tardyviz.questions.wording import joined, written


def practice(chance: Random) -> Question:
    while True:
        sizes = sorted(chance.sample(range(2, 16), 6))
        due, odd = divmod(sum(sizes), 2)
        halves = [
            part for count in (2, 3) for part in combinations(sizes, count) if sum(part) == due
        ]
        if halves and not odd:
            return ask(sizes, halves[0])


def homework(chance: Random) -> Question | None:
    """There is one split, into three jobs with the longest and four without."""
    *others, longest = sizes = sorted(chance.sample(range(3, 26), 7))
    due, odd = divmod(sum(sizes), 2)
    partners = [
        part
        for count in range(len(others))
        for part in combinations(others, count)
        if longest + sum(part) == due
    ]
    if odd or [len(part) for part in partners] != [2]:
        return None

    def second_key() -> Key:
        loads: list[tuple[int, ...]] = [(longest,)]
        for size in others:
            loads += [(*own, size) for own in loads if sum(own) + size <= due]
        return [{str(size) for own in loads if sum(sizes) - sum(own) <= due for size in own[1:]}]

    options = {
        str(size): None
        if size in partners[0]
        else f"With {longest} and {size}, no other jobs fill the machine exactly to {due}."
        for size in others
    }
    return replace(
        ask(sizes, (*partners[0], longest)),
        prompt=f"Seven jobs have the lengths {written(sizes)}. All are released at 0 and due at "
        f"{due}, and there are two machines. Just one split makes every job early. Which jobs "
        "then share a machine with the longest?",
        parts=[ChoicePart(f"the lengths that share a machine with {longest}", options, True)],
        second_key=second_key,
        solution=f"The longest shares its machine with {joined(map(str, partners[0]))}.",
    )


def ask(sizes: Sequence[int], half: Sequence[int]) -> Question:
    due = sum(half)
    lengths = {Job(f"length {size}", 0, due): size for size in sizes}
    placed = [
        *in_order([job for job, size in lengths.items() if size in half], lengths),
        *in_order([job for job, size in lengths.items() if size not in half], lengths, 2),
    ]

    part = Part("lengths on machine 1", written(half))

    def fault(answer: Answer) -> str | None:
        if (given := read_numbers(part.typed(answer))) is None:
            raise part.unreadable(answer, "whole numbers")
        for size in Counter(given) - Counter(sizes):
            return f"There is no {'second job' if size in sizes else 'job'} of length {size}."
        for machine, load in enumerate((sum(given), 2 * due - sum(given)), start=1):
            if load > due:
                return f"Machine {machine} then works until {load}, so its last job is tardy."
        return None

    return Question(
        prompt=f"Six jobs have the lengths {written(sizes)}. All are released at 0 and due at "
        f"{due}, and there are two machines. Which lengths can machine 1 take, so that every job "
        "is early?",
        hint="Add up all the lengths. How much idle time can the two machines afford?",
        parts=[part],
        check=fault,
        solution=f"For example, machine 1 takes {joined(map(str, half))}.",
        reason=f"The lengths add up to $2 \\cdot {due}$, so each machine must get exactly half. "
        "That is the NP-hard problem Partition. So with different lengths, it is hard even to tell "
        "whether every job can be early.",
        others=f"Any other choice of these lengths that adds up to {due} is right too.",
        solution_picture=all_early_picture(lengths, placed),
    )


KIND = Drawn("Partition on two machines", practice, homework)
