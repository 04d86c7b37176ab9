"""Complete a proof that not every job can be early."""

import random
from functools import partial
from itertools import combinations

from tardyviz.model import Instance, Job
from tardyviz.practice.question import (
    Answer,
    Field,
    Question,
    Solution,
    joined,
    number_fault,
    windows_picture,
)

_NEEDED, _ROOM = "starts that are needed, in all", "starts that fit, in all"


def _must_start(instance: Instance, begin: int, end: int) -> list[str]:
    length = instance.processing_time
    return [job.name for job in instance.jobs if begin <= job.release and job.due - length < end]


def _room(instance: Instance, begin: int, end: int) -> int:
    return instance.machines * len(range(begin, end, instance.processing_time))


def interlocked(instance: Instance) -> tuple[int, ...] | None:
    """Four times whose outer and inner interval need more than the two overlapping ones fit.

    None if one overloaded interval would do. An edition's questions must not change with the
    solver, so this does not ask it for its proof.
    """
    length = instance.processing_time
    times = sorted({time for job in instance.jobs for time in (job.release, job.due - length + 1)})
    need = {pair: len(_must_start(instance, *pair)) for pair in combinations(times, 2)}
    room = {pair: _room(instance, *pair) for pair in need}
    if any(need[pair] > room[pair] for pair in need):
        return None
    for first, second, third, last in combinations(times, 4):
        if need[first, last] + need[second, third] > room[first, third] + room[second, last]:
            return first, second, third, last
    return None


def _span(begin: int, end: int) -> str:
    return f"at time {begin}" if end == begin + 1 else f"from {begin} to {end - 1}"


def proof_question(chance: random.Random) -> Question:
    machines, length = chance.randint(1, 2), chance.randint(2, 4)
    names = "ABCDE"[: machines + chance.randint(2, 3)]
    while True:
        releases = {name: chance.randint(0, 2 * length) for name in names}
        jobs = [
            Job(name, release, release + length + chance.randint(0, 2 * length))
            for name, release in releases.items()
        ]
        if (times := interlocked(instance := Instance(machines, length, jobs))) is not None:
            return ask_proof(instance, times)


def ask_proof(instance: Instance, times: tuple[int, ...]) -> Question:
    machines, length = instance.machines, instance.processing_time
    first, second, third, last = times
    needs = {pair: _must_start(instance, *pair) for pair in ((first, last), (second, third))}
    rooms = {pair: _room(instance, *pair) for pair in ((first, third), (second, last))}
    numbers = {_NEEDED: sum(map(len, needs.values())), _ROOM: sum(rooms.values())}
    return Question(
        prompt=f"There {'is one machine' if machines == 1 else 'are two machines'}, and "
        f"$p = {length}$. Prove that these jobs cannot all be early. Add the number of jobs that "
        f"must start {_span(first, last)} to the number that must start {_span(second, third)}. "
        f"Then add the most starts that fit {_span(first, third)} to the most that fit "
        f"{_span(second, last)}. Times are whole, and both ends count.",
        hint="A job must start in a stretch if its release date and its latest start, $p$ before "
        "its due date, both lie in it. It may count for both stretches. The starts on one "
        "machine are at least $p$ apart.",
        fault=partial(number_fault, numbers),
        solution=Solution(
            Answer.of(numbers),
            f"{numbers[_NEEDED]} starts are needed, and {numbers[_ROOM]} fit.",
            " ".join(f"{joined(each)} must start {_span(*pair)}." for pair, each in needs.items())
            + " There is room for "
            + " and for ".join(f"{room} {_span(*pair)}" for pair, room in rooms.items())
            + f". Both sums count a start {_span(second, third)} twice, and the other starts "
            f"{_span(first, last)} once. So {numbers[_NEEDED]} would have to be at most "
            f"{numbers[_ROOM]}, and some job is tardy.",
        ),
        picture=windows_picture(instance, weights=False),
        fields=(Field(_NEEDED), Field(_ROOM)),
    )
