"""Is a vector a profile, and what does a job make of it?"""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from tardyviz.document.handles import Handle
from tardyviz.document.question import Answer, ChoicePart, Key, Marks, NumberPart, Question
from tardyviz.figures.picture import Picture
from tardyviz.figures.profiles import profile_figure
from tardyviz.figures.table import Table
from tardyviz.model import Instance, Units, relevant_start_times
from tardyviz.questions.kind import Drawn
from tardyviz.questions.searches import is_profile
from tardyviz.questions.wording import entry, written
from tardyviz.solvers.dp.profiles import after_start, broken_profile_rules

_VERDICTS = {
    "": "yes",
    "times": "no: an entry is not a start time",
    "order": "no: not ascending",
    "spread": "no: spread over more than p",
}
_LAST = 21


def start_times(length: int, dates: Sequence[int]) -> Sequence[int]:
    """Those of three jobs for each of two release dates."""
    jobs = [(date, 0, 1) for date in dates] * 3
    return relevant_start_times(Instance.from_triples(3, length, jobs))


def practice(chance: Random) -> Question:
    wanted = chance.choice(["", "", "", "times", "order", "spread"])
    while True:
        length = chance.randint(4, 6)
        dates = sorted(chance.sample(range(length), 2))
        times = start_times(length, dates)
        x = tuple(chance.randint(2, 14) for _ in range(3))
        if len(set(x)) > 1 and "".join(broken_profile_rules(x, times, length)) == wanted:
            return ask(length, dates, x)


def homework(chance: Random) -> Question:
    """One vector is a profile, and each of the other three breaks another rule."""
    length = chance.randint(7, 8)
    dates = sorted(chance.sample(range(length), 2))
    times, vectors = start_times(length, dates), dict[str, tuple[int, ...]]()
    while len(vectors) < 4:
        pool = [time for time in times if time < 3 * length] + [chance.randrange(3 * length)]
        drawn = tuple(chance.choice(pool) for _ in range(3))
        broken = broken_profile_rules(drawn, times, length)
        if len(broken) < 2 and len(set(drawn)) > 1 and drawn[0] < 13:
            vectors.setdefault("".join(broken), drawn)
    x = vectors[""]
    options = {
        entry(vector): ask(length, dates, vector).reason if rule else None
        for rule, vector in chance.sample(sorted(vectors.items()), len(vectors))
    }
    moved = "The machine that takes the job is the last to be free, so its entry moves to the end."
    slips = [
        [(x[0] + length, moved), (x[0], "That machine takes the job, and is no longer free then.")],
        [(x[1], moved)],
        [(x[2], moved), (x[2] + length, "The job takes the machine that is free first.")],
    ]

    def second_key() -> Key:
        profiles = [each for each in vectors.values() if is_profile(each, dates, length)]
        first, *others = profiles[0]
        return [map(entry, profiles), *sorted([first + length, *others])]

    after = after_start(x, length)
    entries = (NumberPart(f"$x'_{at + 1}$", after[at], *slips[at]) for at in range(3))
    return replace(
        ask(length, dates, x),
        prompt=f"Six jobs of length $p = {length}$ are released at {dates[0]} or {dates[1]}, for "
        "three machines. Which of these vectors is a resource profile $x$? And what is $x'$, once "
        "a job has started at $x_1$?",
        parts=[ChoicePart("the profile $x$", options), *entries],
        check=None,
        second_key=second_key,
        essence=(length, *dates, x),
        solution=f"The profile is {entry(x)}, and $x' = {entry(after)}$.",
    )


def ask(length: int, dates: Sequence[int], x: tuple[int, ...]) -> Question:
    """For a vector that breaks at most one rule."""
    times, after = start_times(length, dates), after_start(x, length)
    wanted = "".join(broken_profile_rules(x, times, length))
    reasons = {
        "": (
            f"Every entry is a start time, they ascend, and ${x[-1]} - {x[0]} \\le p$. The job "
            f"takes the machine that is free first, from {x[0]} to {after[-1]}. That machine is "
            "then the last to be free, so its entry moves to the end."
        ),
        "times": (
            f"No release date plus a multiple of $p$ gives {written(sorted(set(x) - set(times)))}."
        ),
        "order": "A profile lists its times in ascending order, and this vector does not.",
        "spread": (
            f"The entries are ${max(x)} - {min(x)}$ apart, but a job that has begun keeps its "
            f"machine for at most $p = {length}$."
        ),
    }

    feedback: dict[str, str | None] = dict.fromkeys(_VERDICTS.values(), "It does keep that rule.")
    feedback |= {"yes": "It breaks a rule.", _VERDICTS[wanted]: None}
    verdict = ChoicePart("Is it a profile?", feedback)

    def fault(answer: Answer) -> str | None:
        if (wrong := verdict.fault(answer)) or wanted or tuple(answer.times) == after:
            return wrong
        return f"It is a profile, but $x'$ is not $({written(answer.times)})$."

    profiles = {"x": x} if wanted else {"x": x, "x′": after}
    job = None if wanted else (x[0], after[-1])
    figure = profile_figure(Units(), {"x": x}, (0, _LAST))
    picture = Picture(figure, "question", "The vector as a staircase.", lambda: Table.of({"x": x}))
    span = range(_LAST)
    marks = [
        Handle(str(row), f"x′{'₁₂₃'[row - 1]} =", at, span, row) for row, at in enumerate(x, 1)
    ]
    return Question(
        prompt=f"Six jobs of length $p = {length}$ are released at {dates[0]} or {dates[1]}, for "
        f"three machines. Is $x = ({written(x)})$ a resource profile? If so, what is $x'$, once a "
        "job has started at $x_1$?",
        instruction="If it is one, drag the three marks to the entries of $x'$.",
        hint="A profile keeps three rules. Each entry is a release date plus a multiple of $p$. "
        "The entries ascend. The last is at most $p$ after the first. For $x'$, work out when "
        "the machine that takes the job is free again, and sort the entries anew.",
        parts=[verdict],
        check=fault,
        moves=Answer(times=after),
        solution=f"{verdict.key.capitalize()}." if wanted else f"Yes, x′ = ({written(after)}).",
        reason=reasons[wanted],
        solution_picture=Picture(
            profile_figure(Units(), profiles, (0, _LAST), times, job),
            "question",
            "The vector as a staircase, above the start times.",
            lambda: Table.of(profiles),
        ),
        dragged=Marks(picture, marks),
        blanks=("x′, if it is",),
    )


KIND = Drawn("Is it a profile?", practice, homework)
