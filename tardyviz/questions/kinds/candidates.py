"""List the candidates of a state of the dynamic program."""

from dataclasses import replace
from random import Random

from tardyviz.document.handles import Handle
from tardyviz.document.question import Answer, ChoicePart, Key, Marks, Part, Question
from tardyviz.document.typed import read_profiles
from tardyviz.figures.profiles import staircase
from tardyviz.figures.timeline_pictures import windows_picture
from tardyviz.model import InputError, Instance
from tardyviz.questions.jobs import random_jobs
from tardyviz.questions.kind import Drawn
from tardyviz.questions.searches import is_profile
from tardyviz.questions.states import by_due_date, state_picture
from tardyviz.questions.wording import ANY_ORDER, entry, written
from tardyviz.solvers import Control
from tardyviz.solvers.dp.profiles import (
    Profile,
    after_start,
    broken_profile_rules,
    precedes,
    profiles_from,
)
from tardyviz.solvers.dp.recurrence import Call, Recurrence

_CANDIDATES = "candidates"
_OPTIONS = 8


def practice(chance: Random) -> Question:
    return ask(*_draw(chance, chance.choice((1, 2, 2)), (3, 4)))


def homework(chance: Random) -> Question | None:
    """The wrong options lie near a right one, and at least three of them are profiles."""
    instance, call = _draw(chance, 2, (5, 5))
    question, (_, a, b) = ask(instance, call), call
    job, length = instance.jobs[-1], instance.processing_time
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
        entry(x): None if x in right else question.fault(Answer({_CANDIDATES: entry(x)}))
        for x in sorted(offered)
    }

    def second_key() -> Key:
        starts = range(job.release, job.due - length + 1)
        pairs = ((first, second) for first in starts for second in range(a[1], b[0] + 1))
        fitting = (x for x in pairs if a[0] <= x[0] and x[0] + length <= b[1])
        return [{entry(x) for x in fitting if is_profile(x, dates, length)}]

    return replace(
        question,
        prompt=question.prompt.replace("List all", "Find all"),
        parts=[ChoicePart("the candidates", options, several=True)],
        second_key=second_key,
    )


def early_profiles(solver: Recurrence) -> list[Profile]:
    """Those at which the job that is due last is early."""
    job, length, times = solver.jobs[-1], solver.length, solver.times
    starts = (time for time in times if job.release <= time <= job.due - length)
    return [x for start in starts for x in profiles_from(start, times, solver.machines, length)]


def _draw(chance: Random, machines: int, lengths: tuple[int, int]) -> tuple[Instance, Call]:
    """A state of four jobs, whose length lies between these `lengths`."""
    while True:
        instance = by_due_date(random_jobs(chance, 4, machines, chance.randint(*lengths), 6))
        solver, job = Recurrence(instance, Control()), instance.jobs[-1]
        length, times = solver.length, solver.times
        profiles = [x for time in times for x in profiles_from(time, times, machines, length)]
        call = Call(4, chance.choice(profiles), chance.choice(profiles))
        if not (precedes(call.a, call.b) and solver.members(*call) >> 3):
            continue
        candidates, early = list(solver.candidates(*call)), early_profiles(solver)
        opened = [x for x in early if precedes(call.a, x)]
        # The rules must strike something out, and the limit ℓ ≤ n on the start times must not.
        if (
            2 <= len(candidates) <= 5
            and len(candidates) < len(opened)
            and (machines == 1 or len(opened) < len(early))
            and not set(range(job.release, job.due - length)) <= set(times)
            and job.due <= times[0] + call.k * length
        ):
            return instance, call


def ask(instance: Instance, call: Call) -> Question:
    solver, job = Recurrence(instance, Control()), instance.jobs[-1]
    machines, length, times = instance.machines, solver.length, solver.times
    candidates, early = sorted(solver.candidates(*call)), early_profiles(solver)
    _, a, b = call
    releases = sorted({each.release for each in instance.jobs})
    listed = ", ".join(map(entry, candidates))

    def objection(x: Profile) -> str:
        broken = broken_profile_rules(x, times, length)
        if not job.release <= x[0] <= job.due - length:
            return f"{job.name} cannot start at {x[0]} and be early"
        if "times" in broken:
            return (
                f"{min(set(x) - set(times))} is not in $\\mathcal{{T}}$, the release dates plus "
                "multiples of $p$"
            )
        if broken:
            return "the entries of a profile ascend, and are at most $p$ apart"
        if not precedes(a, x):
            return "it breaks $a \\le x$, so the room has not opened yet"
        return (
            f"it gives $x' = {entry(after_start(x, length))}$, which breaks $x' \\le b$, so the "
            "room closes too soon"
        )

    def fault(answer: Answer) -> str | None:
        if (typed := read_profiles(answer.texts.get(_CANDIDATES, ""), machines)) is None:
            form = "one whole number, such as 0, 3"
            if machines > 1:
                form = "a pair of whole numbers, such as (0, 3), (1, 1)"
            raise InputError(f"Write each candidate as {form}.")
        given = set(typed)
        for x in sorted(given - set(candidates)):
            return f"{entry(x)} is no candidate: {objection(x)}."
        return None if len(given) == len(candidates) else "These are right, but there are more."

    first, last = min(a[0], job.release), max(b[-1], job.due)
    picture = windows_picture(
        instance.with_jobs([job]),
        "question",
        f"The window of {job.name}, above the profiles a and b.",
        placements=(),
        span=(first - 1, last + 1),
        weights=False,
        machine_labels={1: "entry 1", 2: "entry 2"},
        extra_traces=[staircase(a, "a", 0), staircase(b, "b", 1)],
        height=170 + 44 * machines,
    )
    pairs = "Pair each with every $x_2$ in $\\mathcal{T}$ from $x_1$ to $x_1 + p$. "
    pairs, after = ("", "x_1 + p") if machines == 1 else (pairs, "(x_2, x_1 + p)")
    span = range(first, last + 1)
    marks = [Handle(str(row), f"x{'₁₂'[row - 1]} =", at, span, row) for row, at in enumerate(a, 1)]
    solved = state_picture(instance, solver, call, candidates[0], "The first candidate.")
    return Question(
        prompt=f"There {'is one machine' if machines == 1 else 'are two machines'}, and "
        f"$p = {length}$. The four jobs have the release dates {written(releases)}. Job 4 is "
        f"{job.name}, which is released at {job.release} and due at {job.due}. List all "
        f"candidates $x$ of the state $W(4, a, b)$, where $a = {entry(a)}$ and $b = {entry(b)}$.",
        instruction="Drag $x$ to each of them and add it to your list, or type the list.",
        hint="First write down $\\mathcal{T}$: every release date plus every multiple of $p$. Keep "
        f"the starts $x_1$ in it at which {job.name} is early. {pairs}Then strike out those that "
        f"break $a \\le x$ or $x' \\le b$, where $x' = {after}$.",
        parts=[Part(_CANDIDATES, listed)],
        check=fault,
        solution=f"The candidates are {listed}.",
        reason=f"$\\mathcal{{T}}$ begins {written(time for time in times if time <= job.due)}. The "
        f"profiles at which {job.name} is early are {', '.join(map(entry, early))}. Of those, "
        "only the candidates keep both $a \\le x$ and $x' \\le b$.",
        others=ANY_ORDER,
        solution_picture=solved,
        dragged=Marks(picture, marks, _CANDIDATES),
    )


KIND = Drawn("List the candidates", practice, homework)
