"""Is a vector a profile, and what does a job make of it?"""

import random
from collections.abc import Sequence

from tardyviz.figures.picture import Picture
from tardyviz.figures.profiles import profile_figure
from tardyviz.figures.table import Table
from tardyviz.model import Instance, Units, relevant_start_times
from tardyviz.practice.question import (
    Answer,
    Field,
    Mark,
    Marks,
    Question,
    Solution,
    chosen,
    written,
)
from tardyviz.solvers.dp.profiles import after_start, broken_profile_rules

_VERDICTS = {
    "": "yes",
    "times": "no: an entry is not a start time",
    "order": "no: not ascending",
    "spread": "no: spread over more than p",
}
_VERDICT = Field("Is it a profile?", tuple(_VERDICTS.values()))
_LAST = 21


def start_times(length: int, dates: Sequence[int]) -> Sequence[int]:
    """Those of three jobs for each of two release dates."""
    jobs = [(date, 0, 1) for date in dates] * 3
    return relevant_start_times(Instance.from_triples(3, length, jobs))


def profile_question(chance: random.Random) -> Question:
    wanted = chance.choice(["", "", "", "times", "order", "spread"])
    while True:
        length = chance.randint(4, 6)
        dates = sorted(chance.sample(range(length), 2))
        times = start_times(length, dates)
        x = tuple(chance.randint(2, 14) for _ in range(3))
        if len(set(x)) > 1 and "".join(broken_profile_rules(x, times, length)) == wanted:
            return ask_profile(length, dates, x)


def ask_profile(length: int, dates: Sequence[int], x: tuple[int, ...]) -> Question:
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

    def fault(answer: Answer) -> str | None:
        if (verdict := chosen(answer, _VERDICT)) != _VERDICTS[wanted]:
            return "It breaks a rule." if verdict == _VERDICTS[""] else "It does keep that rule."
        if not wanted and tuple(answer.times) != after:
            return f"It is a profile, but $x'$ is not $({written(answer.times)})$."
        return None

    profiles = {"x": x} if wanted else {"x": x, "x′": after}
    return Question(
        prompt=f"Six jobs of length $p = {length}$ are released at {dates[0]} or {dates[1]}, for "
        f"three machines. Is $x = ({written(x)})$ a resource profile? If so, what is $x'$, once a "
        "job has started at $x_1$?",
        instruction="If it is one, drag the three marks to the entries of $x'$.",
        hint="A profile keeps three rules. Each entry is a release date plus a multiple of $p$. "
        "The entries ascend. The last is at most $p$ after the first. For $x'$, work out when "
        "the machine that takes the job is free again, and sort the entries anew.",
        fault=fault,
        solution=Solution(
            Answer({_VERDICT.label: _VERDICTS[wanted]}, times=after),
            f"{_VERDICTS[wanted].capitalize()}." if wanted else f"Yes, x′ = ({written(after)}).",
            reasons[wanted],
            Picture(
                profile_figure(
                    Units(), profiles, (0, _LAST), times, None if wanted else (x[0], after[-1])
                ),
                "question",
                "The vector as a staircase, above the start times.",
                lambda: Table.of(profiles),
            ),
        ),
        fields=(_VERDICT,),
        dragged=Marks(
            Picture(
                profile_figure(Units(), {"x": x}, (0, _LAST)),
                "question",
                "The vector as a staircase.",
                lambda: Table.of({"x": x}),
            ),
            tuple(
                Mark(f"x′{'₁₂₃'[index]} =", time, range(_LAST), index + 1)
                for index, time in enumerate(x)
            ),
        ),
        blanks=("x′, if it is",),
    )
