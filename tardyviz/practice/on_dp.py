"""Questions on the dynamic program: the split, a state's candidates, and its value."""

import random
from dataclasses import replace

from tardyviz.figures.calls import call_figure
from tardyviz.figures.palette import job_colours
from tardyviz.figures.picture import Picture
from tardyviz.figures.profiles import staircase
from tardyviz.figures.tables import job_table
from tardyviz.figures.timeline import timeline
from tardyviz.model import InputError, Instance
from tardyviz.practice.on_schedules import random_jobs
from tardyviz.practice.question import (
    ANY_ORDER,
    Answer,
    Field,
    Mark,
    Marks,
    Question,
    Solution,
    entry,
    joined,
    whole_number,
    written,
)
from tardyviz.practice.typed import read_profiles
from tardyviz.solvers import Control
from tardyviz.solvers.dp.profiles import (
    Profile,
    after_start,
    broken_profile_rules,
    precedes,
    profiles_from,
)
from tardyviz.solvers.dp.recurrence import Call, Recurrence
from tardyviz.solvers.dp.trace import Trace, all_candidates

_CANDIDATES, _VALUE = "candidates", "the value"


def _by_due_date(instance: Instance) -> Instance:
    """The jobs renamed, so that the last letter is due last."""
    ordered = sorted(instance.jobs, key=lambda job: job.due)
    return instance.with_jobs(
        replace(job, name=old.name) for job, old in zip(ordered, instance.jobs, strict=True)
    )


def _state_picture(
    instance: Instance, solver: Recurrence, call: Call, x: Profile, description: str
) -> Picture:
    members = [number for number in range(1, call.k + 1) if solver.members(*call) >> number - 1 & 1]
    ordered = instance.with_jobs(solver.jobs)
    figure = call_figure(ordered, job_colours(instance), call, members, x)
    return Picture(figure, "question", description, lambda: job_table(ordered))


def split_question(chance: random.Random) -> Question:
    return ask_split(*draw_split(chance, 5))


def draw_split(chance: random.Random, count: int) -> tuple[Instance, int]:
    """Jobs, and a release date at which the last of them can start with a job on its left."""
    length = 3
    while True:
        instance = _by_due_date(random_jobs(chance, count, 1, length, count + 1))
        *others, last = instance.jobs
        starts = range(last.release, last.due - length + 1)
        cuts = sorted({job.release for job in others} & set(starts[1:-1]))
        if cuts and last.due > others[-1].due and min(job.release for job in others) < cuts[0]:
            return instance, chance.choice(cuts)


def ask_split(instance: Instance, start: int) -> Question:
    *others, last = instance.jobs
    length, solver = instance.processing_time, Recurrence(instance, Control())
    starts = range(last.release, last.due - length + 1)
    left = [job.name for job in others if job.release < start]
    edge = next(job.name for job in others if job.release == start)

    def fault(answer: Answer) -> str | None:
        (given,) = answer.times
        sent = [job.name for job in others if job.release < given]
        if sent != left:
            return f"A start at {given} sends {joined(sent) if sent else 'no job'} to the left."
        return (
            None if given == start else "These are the right sides, but a later start has them too."
        )

    picture = Picture(
        timeline(instance, (), weights=False),
        "question",
        "Each job's window.",
        lambda: job_table(instance),
    )
    return Question(
        prompt=f"There is one machine, and $p = {length}$. {last.name} is due "
        f"last, so the dynamic program splits the other jobs at its start. What is the latest "
        f"start of {last.name} at which the left side has exactly {joined(left)}?",
        instruction=f"Drag {last.name} there.",
        hint="A job's side depends on its release date alone. Think of a job that is released "
        f"at the very moment when {last.name} starts. Could it start before {last.name}?",
        fault=fault,
        solution=Solution(
            Answer(times=(start,)),
            f"{last.name} starts at {start}.",
            f"A job goes left if it is released before the start, and right otherwise. {edge} is "
            f"released at {start}, so it still goes right, but any later start would send it left.",
            _state_picture(instance, solver, solver.root, (start,), "The two sides."),
        ),
        picture=picture,
        dragged=Marks(
            picture,
            (Mark(f"{last.name} starts at", starts[0], starts, 1, length, f"{last.name} at"),),
        ),
        blanks=("the start",),
    )


def candidates_question(chance: random.Random) -> Question:
    return ask_candidates(*draw_candidates(chance, chance.choice((1, 2, 2)), (3, 4)))


def early_profiles(solver: Recurrence) -> list[Profile]:
    """Those at which the job that is due last is early."""
    job, length, times = solver.jobs[-1], solver.length, solver.times
    starts = (time for time in times if job.release <= time <= job.due - length)
    return [x for start in starts for x in profiles_from(start, times, solver.machines, length)]


def draw_candidates(
    chance: random.Random, machines: int, lengths: tuple[int, int]
) -> tuple[Instance, Call]:
    """A state of four jobs, whose length lies between these `lengths`."""
    while True:
        instance = _by_due_date(random_jobs(chance, 4, machines, chance.randint(*lengths), 6))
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


def ask_candidates(instance: Instance, call: Call) -> Question:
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
    room = timeline(
        instance.with_jobs([job]),
        (),
        span=(first - 1, last + 1),
        weights=False,
        machine_labels={1: "entry 1", 2: "entry 2"},
        extra_traces=[staircase(a, "a", 0), staircase(b, "b", 1)],
        height=170 + 44 * machines,
    )
    return Question(
        prompt=f"There {'is one machine' if machines == 1 else 'are two machines'}, and "
        f"$p = {length}$. The four jobs have the release dates {written(releases)}. Job 4 is "
        f"{job.name}, which is released at {job.release} and due at {job.due}. List all "
        f"candidates $x$ of the state $W(4, a, b)$, where $a = {entry(a)}$ and $b = {entry(b)}$.",
        instruction="Drag $x$ to each of them and add it to your list, or type the list.",
        hint="First write down $\\mathcal{T}$: every release date plus every multiple of $p$. Keep "
        f"the starts $x_1$ in it at which {job.name} is early. "
        + "Pair each with every $x_2$ in $\\mathcal{T}$ from $x_1$ to $x_1 + p$. " * (machines - 1)
        + "Then strike out those that break $a \\le x$ or $x' \\le b$, where $x' = "
        + ("x_1 + p$." if machines == 1 else "(x_2, x_1 + p)$."),
        fault=fault,
        solution=Solution(
            Answer({_CANDIDATES: listed}),
            f"The candidates are {listed}.",
            f"$\\mathcal{{T}}$ begins {written(time for time in times if time <= job.due)}. The "
            f"profiles at which {job.name} is early are {', '.join(map(entry, early))}. Of those, "
            "only the candidates keep both $a \\le x$ and $x' \\le b$.",
            _state_picture(instance, solver, call, candidates[0], "The first candidate."),
            others=ANY_ORDER,
        ),
        fields=(Field(_CANDIDATES),),
        dragged=Marks(
            Picture(
                room,
                "question",
                f"The window of {job.name}, above the profiles a and b.",
                lambda: job_table(instance.with_jobs([job])),
            ),
            tuple(
                Mark(f"x{'₁₂'[index]} =", time, range(first, last + 1), index + 1)
                for index, time in enumerate(a)
            ),
            _CANDIDATES,
        ),
    )


def value_question(chance: random.Random, *, first_edition: bool = False) -> Question:
    """The candidates' totals differ, except in the first edition."""
    while True:
        instance = random_jobs(chance, 5, 2, chance.randint(2, 3), 5)
        trace = Trace(instance, Control())
        solver = trace.recurrence
        calls = [call for call in trace.ends if solver.members(*call).bit_count() >= 3]
        options = {call: all_candidates(instance, call, control=Control()) for call in calls}
        suitable = [
            call
            for call in calls
            if 2 <= len(options[call]) <= 4
            and (first_edition or len({left + right for _, left, right in options[call]}) > 1)
        ]
        if suitable:
            return ask_value(instance, chance.choice(suitable), first_edition=first_edition)


def ask_value(instance: Instance, call: Call, *, first_edition: bool = False) -> Question:
    k, a, b = call
    solver = Recurrence(instance, Control())
    options = all_candidates(instance, call, control=Control())
    job, length = solver.jobs[k - 1], instance.processing_time
    skipped, value = solver.value(call._replace(k=k - 1)), solver.value(call)
    totals = {x: left + job.weight + right for x, left, right in options}
    rows = [
        f"| ({written(x)}) | {left} | ({written(after_start(x, length))}) | {right} |"
        for x, left, right in options
    ]
    sums = "; ".join(f"{left} + {job.weight} + {right} = {totals[x]}" for x, left, right in options)

    def fault(answer: Answer) -> str | None:
        given = whole_number(answer, _VALUE, f"W({k},a,b)")
        if given == value:
            return None
        if given in (skipped, *totals.values()):
            return f"One option earns {given}, but another earns more."
        return f"No option earns {given}."

    winner = next((x for x, total in totals.items() if total == value > skipped), ())
    window = "window" if first_edition else "release window $[a_2 - p, b_1)$"
    return Question(
        prompt=f"Let $a = ({written(a)})$, $b = ({written(b)})$ and $p = {length}$. Job {k} has "
        f"weight {job.weight}, and its release date is in the {window}. You know that "
        f"$W({k - 1},a,b) = {skipped}$, and these are all the candidates $x$. What is "
        f"$W({k},a,b)$?\n\n"
        f"| $x$ | $W({k - 1},a,x)$ | $x'$ | $W({k - 1},x',b)$ |\n"
        "|---|---|---|---|\n" + "\n".join(rows),
        hint=f"A candidate earns left + the weight of job {k} + right. There is one more "
        f"option, in which job {k} is tardy. The state takes the best of them all.",
        fault=fault,
        solution=Solution(
            Answer({_VALUE: str(value)}),
            f"The value is {value}.",
            f"Leaving job {k} tardy gives {skipped}. Each candidate gives its left side, the "
            f"job's weight and its right side: {sums}. The largest of all these is {value}.",
            _state_picture(
                instance, solver, call, winner, f"The state, in which job {k} is {job.name}."
            ),
        ),
        fields=(Field(_VALUE),),
    )
