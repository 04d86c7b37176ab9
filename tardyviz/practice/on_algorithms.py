"""Questions on resource profiles, the dynamic program and machine types."""

import random

import pandas as pd

from tardyviz.figures.calls import call_figure
from tardyviz.figures.palette import job_colours
from tardyviz.figures.profiles import profile_figure
from tardyviz.figures.slots import type_slots
from tardyviz.figures.tables import job_table
from tardyviz.model import InputError, Instance, Units, relevant_start_times
from tardyviz.practice.on_schedules import random_jobs
from tardyviz.practice.question import (
    Answers,
    Field,
    Marking,
    Picture,
    Question,
    whole_numbers,
    written,
)
from tardyviz.solvers import Control
from tardyviz.solvers.dp.profiles import after_start, broken_profile_rules
from tardyviz.solvers.dp.trace import Trace, all_candidates
from tardyviz.solvers.milp.machine_types import available_times

_VERDICTS = {
    "": "yes",
    "times": "no: an entry is not a start time",
    "order": "no: not ascending",
    "spread": "no: spread over more than p",
}


def profile_question(chance: random.Random) -> Question:
    wanted = chance.choice(["", "", "", "times", "order", "spread"])
    while True:
        length = chance.randint(4, 6)
        dates = sorted(chance.sample(range(length), 2))
        times = relevant_start_times(
            Instance.from_triples(3, length, [(date, 0, 1) for date in dates * 3])
        )
        x = tuple(chance.randint(2, 14) for _ in range(3))
        if len(set(x)) > 1 and "".join(broken_profile_rules(x, times, length)) == wanted:
            break
    after = after_start(x, length)
    reasons = {
        "": (
            f"Every entry is a start time, they ascend, and ${x[-1]} - {x[0]} \\le p$. The job "
            f"takes the first machine from {x[0]} to {after[-1]}, and that entry moves to the "
            f"end: $x' = ({written(after)})$."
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

    def mark(answers: Answers) -> Marking:
        if not (verdict := answers.get("a profile?")):
            raise InputError("Say whether it is a profile.")
        correct = verdict == _VERDICTS[wanted]
        if verdict == _VERDICTS[""]:
            correct &= tuple(whole_numbers(answers, "x′, if it is", 3)) == after
        profiles = {"x": x} if wanted else {"x": x, "x′": after}
        figure = profile_figure(
            Units(),
            profiles,
            (0, max(*x, *after) + 1),
            times,
            None if wanted else (x[0], after[-1]),
        )
        return Marking(
            correct,
            reasons[wanted],
            Picture(
                figure, "The vector as a staircase, above the start times.", pd.DataFrame(profiles)
            ),
        )

    return Question(
        f"Six jobs of length $p = {length}$ are released at {dates[0]} or {dates[1]}, for three "
        f"machines. Is $x = ({written(x)})$ a resource profile? If so, what is $x'$, once a job "
        "has started at $x_1$?",
        ((Field("a profile?", ("", *_VERDICTS.values())),), (Field("x′, if it is"),)),
        {"a profile?": _VERDICTS[wanted], "x′, if it is": "" if wanted else written(after)},
        mark,
    )


def step_question(chance: random.Random) -> Question:
    while True:
        instance = random_jobs(chance, 5, 2, chance.randint(2, 3), 5)
        trace = Trace(instance, Control())
        solver = trace.recurrence
        calls = [call for call in trace.ends if solver.members(*call).bit_count() >= 3]
        options = {call: all_candidates(instance, call, control=Control()) for call in calls}
        if suitable := [call for call in calls if 2 <= len(options[call]) <= 4]:
            break
    k, a, b = call = chance.choice(suitable)
    job, length = solver.jobs[k - 1], instance.processing_time
    skipped, value = solver.value(call._replace(k=k - 1)), solver.value(call)
    rows = [
        f"| ({written(x)}) | {left} | ({written(after_start(x, length))}) | {right} |"
        for x, left, right in options[call]
    ]

    def mark(answers: Answers) -> Marking:
        (given,) = whole_numbers(answers, "the value", 1)
        sums = "; ".join(
            f"{left} + {job.weight} + {right} = {left + job.weight + right}"
            for _, left, right in options[call]
        )
        winner = next(
            (x for x, left, right in options[call] if left + job.weight + right == value > skipped),
            (),
        )
        members = [number for number in range(1, k + 1) if solver.members(*call) >> number - 1 & 1]
        ordered = instance.with_jobs(solver.jobs)
        return Marking(
            given == value,
            f"Leaving job {k} tardy gives {skipped}. Each candidate gives its left side, the "
            f"job's weight and its right side: {sums}. The largest of all these is {value}.",
            Picture(
                call_figure(ordered, job_colours(instance), call, members, winner),
                "The call, with its best option.",
                job_table(ordered),
            ),
        )

    return Question(
        f"Let $a = ({written(a)})$, $b = ({written(b)})$ and $p = {length}$. Job {k} has weight "
        f"{job.weight}, and its release date is in the window. You know that $W({k - 1},a,b) = "
        f"{skipped}$, and these are all the candidates $x$. What is $W({k},a,b)$?\n\n"
        f"| $x$ | $W({k - 1},a,x)$ | $x'$ | $W({k - 1},x',b)$ |\n"
        "|---|---|---|---|\n" + "\n".join(rows),
        ((Field("the value"),),),
        {"the value": str(value)},
        mark,
    )


def slots_question(chance: random.Random) -> Question:
    length = chance.randint(3, 4)
    dates = sorted(chance.sample(range(13), 4))
    kind, last = tuple(sorted(chance.sample(dates, chance.randint(2, 3)))), 16
    instance = Instance.from_triples(1, length, [(date, last + length, 1) for date in dates * 2])
    available = [
        time
        for time in available_times(kind, length, relevant_start_times(instance))
        if time < last
    ]

    def mark(answers: Answers) -> Marking:
        given = set(whole_numbers(answers, "start times"))
        wrong, missing = sorted(given - set(available)), sorted(set(available) - given)
        slips = f" Not available: {written(wrong)}." * bool(
            wrong
        ) + f" Missing: {written(missing)}." * bool(missing)
        return Marking(
            not slips,
            f"From each date of the type, go on in steps of {length} while the slot ends by the "
            f"type's next date. That gives {written(available)}.{slips}",
            Picture(
                type_slots(instance, kind, available, last),
                "The slots of the type.",
                pd.DataFrame({"available start": available}),
            ),
        )

    return Question(
        f"Eight jobs of length $p = {length}$ have the release dates {written(dates)}. Which "
        f"start times below {last} are available on a machine of type {{{written(kind)}}}?",
        ((Field("start times"),),),
        {"start times": written(available)},
        mark,
    )
