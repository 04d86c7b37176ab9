"""List the candidates of one state, and work out its value."""

from functools import lru_cache

from tardyviz.document.blocks import Blocks, Prompt, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, PlayerSlide, WordsSlide
from tardyviz.document.steps import Scene, player
from tardyviz.document.text import listed
from tardyviz.lessons.dp.hand_states import worked_state
from tardyviz.lessons.dp.listing import (
    broken_rule,
    profiles_in_window,
    rules_table,
    starts_in_window,
)
from tardyviz.lessons.dp.states import States
from tardyviz.model import Instance
from tardyviz.solvers.dp.profiles import Profile
from tardyviz.solvers.dp.recurrence import Call

RULES = (
    "1. **Job $k$ is early.** $x_1$ is in $\\mathcal{T}$, from its release date $r_k$ to its due "
    "date $d_k$ less $p$.\n"
    "2. **$x$ is a profile.** Its other entries are in $\\mathcal{T}$ too, and "
    "$x_1 \\le \\dots \\le x_m \\le x_1 + p$.\n"
    "3. **The room has opened.** $a \\le x$, entry by entry.\n"
    "4. **The room has not closed.** $x' \\le b$, where $x' = (x_2, \\dots, x_m, x_1 + p)$."
)


def write(page: Page, instance: Instance) -> Blocks:
    name, scenes = worked(instance)
    yield Text(
        f"Let us work out one state by hand, **{name}**. First we list its **candidates**, the "
        "profiles $x$ to try. Then we compare its options.",
        Prompt("Press Next to go through it."),
    )
    grid = [["state", "words"]]
    yield (run := player(page, "hand", len(scenes), scenes.__getitem__, grid=grid, widths=(1, 1)))
    yield WordsSlide("rules", "The candidates of a state", [Text(RULES)])
    yield PlayerSlide("by-hand", run, title=f"By hand: {name}", ask=_questions(instance))
    yield Text(
        "**The recipe.** If job $k$ is released in $[a_m - p,\\ b_1)$, its candidates are the $x$ "
        f"that pass four rules:\n\n{RULES}\n\n"
        "One option is that job $k$ is tardy, which earns $W(k-1,a,b)$. Each candidate is another, "
        "and earns left + $w_k$ + right. The left side has the state's other jobs that are "
        "released before $x_1$, and the right side has the rest. **The value is the largest "
        "total.**\n\n"
        "You can see a small side by eye. Count its room's machines, and pick the heaviest set of "
        "its jobs that fits, with starts in $\\mathcal{T}$. If these jobs also end in "
        "$\\mathcal{T}$, their weight is the side's $W$. If not, $W$ can be less: the end of a job "
        "that still runs is an entry of the next profile, and entries must lie in $\\mathcal{T}$. "
        "The optimum is safe, since a schedule that was slid left needs no other times."
    )


def _questions(instance: Instance) -> dict[int, Ask]:
    """By the index of the step that answers each."""
    states, call = States(instance), worked_state(instance)
    a, b = states.equation("a", call.a), states.equation("b", call.b)
    return {
        4: Ask(f"Rule 3 asks for $a \\le x$, with {a}. Which profiles does it strike?"),
        5: Ask(
            f"Rule 4 asks for $x' \\le b$, with {b} and {states.length_text()}. Which of the rest "
            "does it strike?"
        ),
    }


@lru_cache(maxsize=16)
def worked(instance: Instance) -> tuple[str, list[Scene]]:
    states, call = States(instance), worked_state(instance)
    parts = _setting(states, call, instance), _striking(states, call), _comparing(states, call)
    return states.name(call), [scene for part in parts for scene in part]


def _setting(states: States, call: Call, instance: Instance) -> list[Scene]:
    outside = listed(
        job.name for job in states.solver.jobs[: call.k] if job not in states.jobs(call)
    )
    releases = sorted({job.release for job in instance.jobs})
    jobs = (
        f"**Which jobs does it have?** With {states.equation('a', call.a)} and "
        f"{states.equation('b', call.b)}, the room has {states.room(call)}.\n\n"
        "The release window opens p before the last entry of a, and closes at the first of b. So "
        f"of jobs 1 to {call.k}, the state has those {states.released(call)}: "
        f"{states.job_names(call)}."
        + (f" That leaves out {outside}." if outside else "")
        + f"\n\nJob {call.k}, {states.last_name(call)}, is among them, so we decide on it."
    )
    caption = (
        f"**Which jobs does it have?** Of jobs 1 to {call.k}, those {states.released(call)}: "
        f"{states.job_names(call)}. We decide on {states.last_name(call)}."
    )
    start_times = (
        f"**Which times are worth trying?** The release dates, {listed(map(states.time, releases))}"
        f", each plus 0 to n = {len(instance.jobs)} lengths of "
        f"p = {instance.units.length_text(states.length)}:\n\n𝒯 = {states.times_text(instance)}."
    )
    every = states.picture(call, times=dict.fromkeys(states.solver.times, True))
    return [
        Scene([states.picture(call)], [Text(jobs)], caption=caption),
        Scene([every], [Text(start_times)]),
    ]


def _striking(states: States, call: Call) -> list[Scene]:
    job, name, time = states.last(call), states.last_name(call), states.time
    starts, profiles = starts_in_window(states, call), profiles_in_window(states, call)
    early = states.picture(call, times={each: each in starts for each in states.solver.times})
    every = states.picture(call, times=dict.fromkeys(states.solver.times, True))

    def struck(rule: int) -> str:
        out = [states.profile(x) for x in profiles if broken_rule(states, call, x) == rule]
        return f"That strikes out {', '.join(out) or 'nothing here'}."

    others = (
        "Each other entry is a time of 𝒯 from x₁ to x₁ + p, both included. Rule 1 does not bind "
        f"it, since {name} does not start then."
    )
    rules = [
        f"**Rule 1: {name} must be early.** It is released at {time(job.release)} and due at "
        f"{time(job.due)}, so it must start by {time(job.due - states.length)}.\n\n"
        f"Of 𝒯, that leaves {listed(map(time, starts), len(starts))} for x₁.",
        "**Rule 2: x must be a profile.** "
        + (others if len(call.a) > 1 else "On one machine, every time of 𝒯 is one."),
        "**Rule 3: a ≤ x.** No machine can be handed over before the room has it. Compare x with "
        f"{states.equation('a', call.a)}, entry by entry. {struck(3)}",
        f"**Rule 4: x′ ≤ b.** With {name} running, the machines must still be free by "
        f"{states.equation('b', call.b)}. To get x′, drop x₁ and put x₁ + p at the end. "
        f"{struck(4)} What is left are the **candidates**.",
    ]
    scenes = [Scene([early], [Text(rules[0])])]
    for rule, words in enumerate(rules[1:], start=2):
        table = rules_table(states, call, rule)
        blocks = [Text(f"{words}\n\n{table}")]
        scenes.append(Scene([every], blocks, caption=words, beside=table))
    return scenes


def _comparing(states: States, call: Call) -> list[Scene]:
    last, options, rest = states.last_name(call), states.options(call), call._replace(k=call.k - 1)
    rows, winner = states.all_rows(call)
    early = listed(states.solver.jobs[number - 1].name for number in sorted(states.starts([rest])))

    def scene(x: Profile, words: str, shown: int, marked: int) -> Scene:
        table = states.table(call, rows[:shown], marked)
        picture = states.picture(call, x, filled=True)
        blocks = [Text(f"{words}\n\n{table}")]
        return Scene([picture], blocks, caption=words.partition("\n")[0], beside=table)

    tardy = (
        f"**The first option: {last} is tardy.** That leaves the state {states.name(rest)}, with "
        f"{states.job_names(rest)}. The best that the splits find is to run {early or 'nothing'}."
    )
    scenes = [scene((), tardy, 1, 0)]
    for number, option in enumerate(options, start=1):
        left, right = map(states.name, call.sides(option.x, states.length))
        start = states.time(option.x[0])
        words = (
            f"**The candidate x = {states.profile(option.x)}.** {last} starts at {start}, so jobs "
            f"released before {start} go left. The sides are {left} and {right}.\n\n"
            f"{states.sides_text(call, option.x)}"
        )
        if number == 1 and len(call.a) > 1:
            words += (
                f"\n\nOnly the counts matter, so the picture always puts {last} on the top row."
            )
        scenes.append(scene(option.x, words, number + 1, number))
    value = states.weight(states.solver.value(call))
    ending = f"**The best option wins: {states.name(call)} = {value}.**"
    return [*scenes, scene(options[winner - 1].x if winner else (), ending, len(rows), winner)]
