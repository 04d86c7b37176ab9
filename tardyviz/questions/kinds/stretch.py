"""The swap breaks when jobs differ in length."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import permutations, product
from random import Random

from tardyviz.document.question import Answer, ChoicePart, Key, NumberPart, Part, Question
from tardyviz.document.typed import read_letters
from tardyviz.model import InputError, Job
from tardyviz.questions.jobs import all_early_picture, in_order
from tardyviz.questions.kind import Drawn

_ORDER = "the order"


def practice(chance: Random) -> Question:
    return ask(_draw(chance, chance.randint(2, 4)))


def homework(chance: Random) -> Question:
    lengths = _draw(chance, chance.randint(5, 7))
    question, orders = ask(lengths), map(", ".join, permutations("ABC"))
    options = {order: question.fault(Answer({_ORDER: order})) for order in orders}
    (first, long), _, (last, short) = lengths.items()
    slips = [
        (last.release, f"{last.name} is released then, but must wait for the other two."),
        (first.due - long, f"{first.name} is due last, but cannot run last."),
    ]

    def second_key() -> Key:
        found = list(_early_starts(lengths))
        orders = {", ".join(job.name for job in sorted(own, key=own.__getitem__)) for own in found}
        return orders, max(max(own.values()) for own in found)

    start = NumberPart("the start of the job that runs last", last.due - short, *slips)
    parts = ChoicePart(_ORDER, options), start
    return replace(
        question,
        parts=parts,
        check=None,
        second_key=second_key,
        essence=tuple((job.release, job.due, length) for job, length in lengths.items()),
    )


def _draw(chance: Random, short: int) -> dict[Job, int]:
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


def _early_starts(lengths: Mapping[Job, int]) -> Iterator[dict[Job, int]]:
    """Every way to start all these jobs on one machine, so that they are early."""
    for starts in product(*(range(job.release, job.due - lengths[job] + 1) for job in lengths)):
        found = dict(zip(lengths, starts, strict=True))
        busy = [found[job] + step for job in lengths for step in range(lengths[job])]
        if len(set(busy)) == len(busy):
            yield found


def ask(lengths: Mapping[Job, int]) -> Question:
    (first, long), _, (waiting, short) = lengths.items()
    placed = in_order(list(lengths), lengths)
    by_name = {job.name: job for job in sorted(lengths, key=lambda job: job.name)}

    def fault(answer: Answer) -> str | None:
        names = [name.upper() for name in read_letters(answer.texts.get(_ORDER, "")) or ()]
        if sorted(names) != list(by_name):
            raise InputError("Name each of the three jobs once, such as: A, B, C")
        for item in in_order([by_name[name] for name in names], lengths):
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
        parts=[Part(_ORDER, order)],
        check=fault,
        solution=f"The order is {order}.",
        reason=f"No other order works. {first.name} is due last, and {waiting.name} is released "
        f"before {first.name} starts. With equal lengths they could trade places, and nothing "
        f"else would move. Here {first.name} takes {long} and {waiting.name} takes {short}, so the "
        "swap breaks.",
        solution_picture=all_early_picture(lengths, placed),
    )


KIND = Drawn("Order jobs of different lengths", practice, homework)
