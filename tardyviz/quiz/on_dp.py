"""Tasks on the dynamic program. Each function gives None for a draw that is not fair."""

import random
from dataclasses import replace
from itertools import islice

from tardyviz.model import Instance
from tardyviz.practice.on_dp import (
    ask_candidates,
    ask_split,
    ask_value,
    draw_candidates,
    draw_split,
)
from tardyviz.practice.on_profiles import ask_profile, start_times
from tardyviz.practice.on_schedules import random_jobs
from tardyviz.practice.question import Answer, entry
from tardyviz.quiz.searches import is_profile, most_weight
from tardyviz.quiz.task import Choice, Key, Number, Task, numbers, task_from
from tardyviz.solvers import Control
from tardyviz.solvers.dp.profiles import after_start, broken_profile_rules
from tardyviz.solvers.dp.recurrence import Call, Recurrence

_OPTIONS = 8


def split_task(chance: random.Random) -> Task | None:
    instance, start = draw_split(chance, 7)
    *others, last = instance.jobs
    left = {job for job in others if job.release < start}
    if not 2 <= len(left) <= 4:
        return None

    def second_key() -> Key:
        starts = range(last.release, last.due - instance.processing_time + 1)
        return [max(t for t in starts if all((j.release < t) == (j in left) for j in others))]

    slips = [
        (start - 1, "A job that is released at the very moment of the start still goes right."),
        (start + 1, f"A job is released at {start}, so a later start sends it left as well."),
        (max(job.release for job in left), "A job goes left only if it is released before then."),
    ]
    if start - 1 in {job.release for job in left}:
        del slips[0]
    return task_from(
        ask_split(instance, start),
        [Number(f"the start of {last.name}", start, slips)],
        second_key,
        jobs=[replace(job, weight=1) for job in instance.jobs],
    )


def candidates_task(chance: random.Random) -> Task | None:
    """The wrong options lie near a right one, and at least three of them are profiles."""
    instance, call = draw_candidates(chance, 2, (5, 5))
    question, (_, a, b) = ask_candidates(instance, call), call
    (field,), job, length = question.fields, instance.jobs[-1], instance.processing_time
    solver = Recurrence(instance, Control())
    right = sorted(solver.candidates(*call))
    steps = range(-2, 3)
    near = {(x[0] + across, x[1] + down) for x in right for across in steps for down in steps}
    dates = [each.release for each in instance.jobs]
    wrong = sorted(x for x in near - set(right) if 0 <= x[0] <= x[1])
    profiles = [x for x in wrong if not broken_profile_rules(x, solver.times, length)]
    if len(right) > _OPTIONS // 2 or len(profiles) < 3 or len(wrong) < _OPTIONS:
        return None
    offered = [*right, *chance.sample(profiles, 3)]
    offered += chance.sample([x for x in wrong if x not in offered], _OPTIONS - len(offered))
    options = {
        entry(x): None if x in right else question.fault(Answer({field.label: entry(x)}))
        for x in sorted(offered)
    }

    def second_key() -> Key:
        starts = range(job.release, job.due - length + 1)
        pairs = ((first, second) for first in starts for second in range(a[1], b[0] + 1))
        fitting = (x for x in pairs if a[0] <= x[0] and x[0] + length <= b[1])
        return [{entry(x) for x in fitting if is_profile(x, dates, length)}]

    return task_from(
        question,
        [Choice("the candidates", options, several=True)],
        second_key,
        prompt=question.prompt.replace("List all", "Find all"),
    )


def value_task(chance: random.Random) -> Task | None:
    """Three candidates, which do not all earn the same, and of which some use both sides.

    The job adds nothing to the value, or all of its weight, or most often a part. So no
    shortcut is right for most.
    """
    length, wanted = 4, chance.choice(("nothing", "all", "a part", "a part"))
    while True:
        instance = random_jobs(chance, 6, 2, length, 10)
        solver = Recurrence(instance, Control())
        solver.value(solver.root)
        calls = [Call(*key) for key in sorted(solver.memo) if solver.members(*key).bit_count() > 3]
        for call in chance.sample(calls, len(calls)):
            if len(candidates := list(islice(solver.candidates(*call), 4))) != 3:
                continue
            sides = [[solver.value(side) for side in call.sides(x, length)] for x in candidates]
            sums, weight = [sum(pair) for pair in sides], solver.jobs[call.k - 1].weight
            skipped, early = solver.value(call._replace(k=call.k - 1)), max(sums) + weight
            is_plain = len(set(sums)) == 1 or not any(map(all, sides)) or skipped == early
            gain = "nothing" if early < skipped else "all" if skipped in sums else "a part"
            if not is_plain and gain == wanted:
                return _value_task(instance, call, sums, skipped)


def _value_task(instance: Instance, call: Call, sums: list[int], skipped: int) -> Task:
    k, a, b = call
    length, ordered = instance.processing_time, sorted(instance.jobs, key=lambda job: job.due)
    weight = ordered[k - 1].weight

    def second_key() -> Key:
        """From what the state means, and not from the table."""
        members = [job for job in ordered[:k] if a[-1] - length <= job.release < b[0]]
        rooms = list(map(range, a, b))
        return [most_weight(members, length, lambda time: sum(time in room for room in rooms))]

    slips = [
        (max(sums) + weight, f"The best candidate earns that, but job {k} may also be tardy."),
        (skipped, f"That is the value with job {k} tardy, but a candidate earns more."),
        (max(sums), f"That is left plus right. A candidate also earns the weight of job {k}."),
        (skipped + weight, f"Job {k} needs room, so its weight cannot just be added."),
        *((each + weight, "One candidate earns that, but another earns more.") for each in sums),
    ]
    question = ask_value(instance, call)
    return task_from(question, numbers(question, slips), second_key)


def profile_task(chance: random.Random) -> Task | None:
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
    x, question = vectors[""], ask_profile(length, dates, vectors[""])
    options = {
        entry(vector): ask_profile(length, dates, vector).solution.reason if rule else None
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

    entries = zip(after_start(x, length), slips, strict=True)
    task = task_from(
        question,
        [
            Choice("the profile $x$", options),
            *(Number(f"$x'_{at}$", *pair) for at, pair in enumerate(entries, start=1)),
        ],
        second_key,
        prompt=f"Six jobs of length $p = {length}$ are released at {dates[0]} or {dates[1]}, for "
        "three machines. Which of these vectors is a resource profile $x$? And what is $x'$, once "
        "a job has started at $x_1$?",
        essence=(length, *dates, x),
    )
    found = f"The profile is {entry(x)}, and $x' = {entry(after_start(x, length))}$."
    return replace(task, solution=f"{found} {question.solution.reason}")
