"""Complete a proof that not every job can be early."""

from itertools import combinations
from random import Random

from tardyviz.document.question import Key, NumberPart, Question
from tardyviz.figures.timeline_pictures import windows_picture
from tardyviz.model import Instance, Job
from tardyviz.questions.intervals import key_times, must_start, room
from tardyviz.questions.jobs import with_table
from tardyviz.questions.kind import Drawn
from tardyviz.questions.wording import joined


def practice(chance: Random) -> Question:
    machines, length = chance.randint(1, 2), chance.randint(2, 4)
    names = "ABCDE"[: machines + chance.randint(2, 3)]
    while True:
        releases = {name: chance.randint(0, 2 * length) for name in names}
        jobs = [
            Job(name, release, release + length + chance.randint(0, 2 * length))
            for name, release in releases.items()
        ]
        if (times := interlocked(instance := Instance(machines, length, jobs))) is not None:
            return ask(instance, times)


def homework(chance: Random) -> Question | None:
    machines, length, jobs = 2, 2, []
    for name in "ABCDEFGH"[: chance.randint(6, 8)]:
        release = chance.randint(0, 5)
        jobs.append(Job(name, release, release + length + chance.randint(0, 2 * length)))
    instance = Instance(machines, length, jobs)
    times = interlocked(instance)
    return None if times is None else with_table(ask(instance, times), jobs)


def interlocked(instance: Instance) -> tuple[int, ...] | None:
    """Four times whose outer and inner interval need more than the two overlapping ones fit.

    None if one overloaded interval would do. An edition's questions must not change with the
    solver, so this does not ask it for its proof.
    """
    times = key_times(instance)
    need = {pair: len(must_start(instance, *pair)) for pair in combinations(times, 2)}
    fit = {pair: room(instance, *pair) for pair in need}
    if any(need[pair] > fit[pair] for pair in need):
        return None
    for first, second, third, last in combinations(times, 4):
        if need[first, last] + need[second, third] > fit[first, third] + fit[second, last]:
            return first, second, third, last
    return None


def _span(begin: int, end: int) -> str:
    return f"at time {begin}" if end == begin + 1 else f"from {begin} to {end - 1}"


def ask(instance: Instance, times: tuple[int, ...]) -> Question:
    machines, length = instance.machines, instance.processing_time
    first, second, third, last = times
    needs = {
        pair: [job.name for job in must_start(instance, *pair)]
        for pair in ((first, last), (second, third))
    }
    rooms = {pair: room(instance, *pair) for pair in ((first, third), (second, last))}
    needed, fit = sum(map(len, needs.values())), sum(rooms.values())

    def second_key() -> Key:
        starts = [set(range(job.release, job.due - length + 1)) for job in instance.jobs]
        outer, inner = range(first, last), range(second, third)
        needed = sum(own <= set(stretch) for own in starts for stretch in (outer, inner))
        fitting = 0
        for stretch in (range(first, third), range(second, last)):
            free = [stretch.start] * machines
            while (start := min(free)) in stretch:
                free[free.index(start)] += length
                fitting += 1
        return needed, fitting

    once = len(needs[first, last]), "A job that must start in both stretches counts for both."
    on_one = fit // machines, "That is the capacity of one machine, and there are two."
    return Question(
        prompt=f"There {'is one machine' if machines == 1 else 'are two machines'}, and "
        f"$p = {length}$. Prove that these jobs cannot all be early. Add the number of jobs that "
        f"must start {_span(first, last)} to the number that must start {_span(second, third)}. "
        f"Then add the most starts that fit {_span(first, third)} to the most that fit "
        f"{_span(second, last)}. Times are whole, and both ends count.",
        hint="A job must start in a stretch if its release date and its latest start, $p$ before "
        "its due date, both lie in it. It may count for both stretches. The starts on one "
        "machine are at least $p$ apart.",
        parts=[
            NumberPart("starts that are needed, in all", needed, once),
            NumberPart("starts that fit, in all", fit, on_one),
        ],
        second_key=second_key,
        solution=f"{needed} starts are needed, and {fit} fit.",
        reason=" ".join(f"{joined(own)} must start {_span(*pair)}." for pair, own in needs.items())
        + " There is capacity for "
        + " and for ".join(f"{count} {_span(*pair)}" for pair, count in rooms.items())
        + f". Both sums count a start {_span(second, third)} twice, and the other starts "
        f"{_span(first, last)} once. So {needed} would have to be at most {fit}, and some job is "
        "tardy.",
        picture=windows_picture(instance, "question", weights=False),
    )


KIND = Drawn("Prove that a job is tardy", practice, homework)
